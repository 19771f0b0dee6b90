r"""
Read a result at the dual parameters off the result itself, on its way into Sage.

Where the parameters are variables, `(q, t) \mapsto (1/t, 1/q)` and `\theta \mapsto 1/\theta`
only move exponents. That is much cheaper than a second run of a recurrence.

EXAMPLES::

    sage: from sage_macbinom.coefficients.engine import Engine
    sage: from sage_macbinom.coefficients.mirror import mirror_of
    sage: from sage_macbinom.kernel.weights import Macdonald
    sage: K = QQ['q,t'].fraction_field(); q, t = K.gens()
    sage: engine = Engine(K, Macdonald, (q, t))
    sage: mirror_of(engine).lower(engine.bridge.lift((q + 2) / (1 - q*t)))
    ((-q - 2)/(q*t - 1), (2*q*t + q)/(q*t - 1))
    sage: mirror_of(Engine(K, Macdonald, (q, q^2))) is None
    True
"""

from __future__ import annotations

from collections.abc import Iterator
from operator import neg
from typing import Any

from ..kernel.factored import Factored
from ..kernel.irreducibles import flat_terms
from ..kernel.powers import Products, unit
from .engine import Engine
from .function_fields import FunctionField

_Keys = Iterator[tuple[int, ...]]


class Mirror:
    """Sends variable ``i`` to one over variable ``partners[i]``. The pairing is mutual."""

    def __init__(self, bridge: FunctionField, partners: list[int]) -> None:
        self._bridge = bridge
        self._table = bridge.arithmetic.table
        self._partners = partners
        self._products = Products(
            (1, 0), self._image_of_power, lambda x, y: (x[0] * y[0], x[1] + y[1]), lambda x: 0
        )

    def _exponents(self, flat: list[int]) -> tuple[_Keys, _Keys, int]:
        """The exponents by term; their images, cleared by a monomial; that monomial, packed."""
        columns = [flat[j :: len(self._partners)] for j in range(len(self._partners))]
        images, cleared = [], 0
        for i, j in enumerate(self._partners):
            top = max(columns[j])
            images.append([top - e for e in columns[j]])
            cleared += top * unit(i)
        return zip(*columns), zip(*images), cleared

    def _image_of_power(self, index: int, e: int) -> tuple[int, int]:
        """The image of a power of an irreducible factor: a sign, and packed powers."""
        if e > 1:
            sign, packed = self._products[unit(index)]
            return sign**e, packed * e
        table = self._table
        flat, coefficients = flat_terms(table.polynomials[index])
        _, keys, cleared = self._exponents(flat)
        sign, packed = table.factor(table.context.from_dict(dict(zip(keys, coefficients))))
        return sign, packed - cleared

    def lower(self, x: Factored) -> tuple[Any, Any]:
        """The element of a kernel value, and its image."""
        bridge = self._bridge
        (a, upper), (b, lower) = map(self._products.__getitem__, x.signed_powers())
        if type(x.poly) is int:
            part, image, cleared = x.poly, x.poly * a * b, 0
        else:
            flat, coefficients = flat_terms(x.poly)
            keys, mirrored, cleared = self._exponents(flat)
            part = bridge.polynomial(keys, coefficients)
            image = bridge.polynomial(mirrored, coefficients if a == b else map(neg, coefficients))
        return (
            bridge.fraction(part, x.powers, x.denominator),
            bridge.fraction(image, upper - lower - cleared, x.denominator),
        )


def mirror_of(engine: Engine) -> Mirror | None:
    """The map to the dual parameters, for values that involve the parameters alone, or None."""
    bridge = engine.bridge
    if not isinstance(bridge, FunctionField):
        return None
    partners = list(range(len(bridge.names)))
    variables = [bridge.lower(x) for x in bridge.arithmetic.variables]
    places = [i for x in engine.parameters for i in partners if x == variables[i]]
    if len(set(places)) < len(engine.parameters):
        return None
    for i, j in zip(places, reversed(places)):
        partners[i] = j
    return Mirror(bridge, partners)
