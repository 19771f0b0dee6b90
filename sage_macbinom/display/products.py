r"""
Internal: take a rational function apart into its irreducible factors.

EXAMPLES::

    sage: from sage_macbinom.display.products import factored_scalar
    sage: factored_scalar(QQ['q,t']('q*t - q'))
    -q (1 - t)
"""

from __future__ import annotations

from sage.misc.latex import latex

from ..aliases import Ring, Scalar
from ..inputs.towers import variable_names
from ..kernel.arithmetic import Value
from ..rings.bridge import Bridge
from ..rings.function_fields import FunctionField
from . import notation
from .factorization import FactoredCoefficient


def factored_product(
    field: Ring, pieces: list[tuple[Scalar, int]], value: Scalar = None
) -> FactoredCoefficient:
    """The product of powers of nonzero rational functions over Q, each factored by itself."""
    bridge = FunctionField(field)
    arithmetic = bridge.arithmetic
    x = arithmetic.product(arithmetic.split(bridge.lift(field(f))) ** e for f, e in pieces)
    return _of_factors(bridge, *notation.taken_apart(arithmetic, x), value)


def _of_factors(
    bridge: FunctionField, unit: Scalar, powers: list[tuple[int, int]], value: Scalar = None
) -> FactoredCoefficient:
    """A rational number times powers of numbered irreducibles."""
    written = [(bridge.arithmetic.irreducible(index), e) for index, e in powers]
    factors = [(bridge.factor(index), e) for index, e in powers]
    texts = notation.quotient(unit, written, bridge.names)
    return FactoredCoefficient(factors, bridge.base(unit), texts, value)


def factored_value(bridge: Bridge, x: Value) -> FactoredCoefficient:
    """A value of the kernel. A rational function over Q is not multiplied out."""
    if not x or not isinstance(bridge, FunctionField):
        return factored_scalar(bridge.lower(x))
    field = bridge.arithmetic
    unit, powers = notation.taken_apart(field, field.split(x))
    return _of_factors(bridge, unit, sorted(powers, key=lambda pair: field.irreducible(pair[0])))


def factored_scalar(x: Scalar) -> FactoredCoefficient:
    """An element of any ring. Only a rational function over Q is taken apart."""
    if x and variable_names(x.parent()):
        return factored_product(x.parent().fraction_field(), [(x, 1)], x)
    return FactoredCoefficient([], x, (repr(x), str(latex(x))), x)
