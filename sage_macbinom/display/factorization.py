"""Coefficients as factorizations that print the way the literature writes them."""

from __future__ import annotations

from typing import Any

from sage.misc.latex import latex
from sage.rings.rational_field import QQ
from sage.structure.factorization import Factorization

from ..inputs.towers import variable_names
from ..rings.function_fields import FunctionField
from . import notation


class FactoredCoefficient(Factorization):
    r"""
    A Sage ``Factorization`` into irreducible polynomials, with a readable display.

    The display lists terms by rising degree, and joins cyclotomic factors into binomials
    `1 - q^a t^b`. Iteration gives the irreducible factors, and ``value()`` the element.

    EXAMPLES::

        sage: from sage_macbinom import qt_binomial
        sage: F = qt_binomial([3, 1], [3], factored=True); F
        (1 - q^2 t^2) / (t (1 - q^2 t))
        sage: latex(F)
        \frac{(1 - q^{2} t^{2})}{t (1 - q^{2} t)}
        sage: F.value() == qt_binomial([3, 1], [3])
        True
    """

    def __init__(self, factors: list[tuple[Any, int]], unit: Any, texts: notation.Texts) -> None:
        Factorization.__init__(self, factors, unit=unit, sort=False, simplify=False)
        self._texts = texts

    def __repr__(self) -> str:
        return self._texts[0]

    def _repr_(self) -> str:
        return self._texts[0]

    def _latex_(self) -> str:
        return self._texts[1]

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._latex_()}$"


def factored_product(field: Any, pieces: list[tuple[Any, int]]) -> FactoredCoefficient:
    """The product of powers of nonzero rational functions over Q, each factored by itself."""
    bridge = FunctionField(field)
    arithmetic = bridge.arithmetic
    x = arithmetic.product(arithmetic.split(bridge.lift(field(f))) ** e for f, e in pieces)
    constant, upper, lower, divisor = arithmetic.parts(x)
    powers = arithmetic.factors(upper) + [(index, -e) for index, e in arithmetic.factors(lower)]
    unit = QQ((constant, divisor))
    written = [(arithmetic.irreducible(index), e) for index, e in powers]
    factors = [(bridge.factor(index), e) for index, e in powers]
    return FactoredCoefficient(factors, field(unit), notation.quotient(unit, written, bridge.names))


def factored_scalar(x: Any) -> FactoredCoefficient:
    """An element of any ring. Only a rational function over Q is taken apart."""
    if x and variable_names(x.parent()):
        return factored_product(x.parent().fraction_field(), [(x, 1)])
    return FactoredCoefficient([], x, (repr(x), str(latex(x))))
