r"""
Between the factored arithmetic and Sage's rational functions over `\QQ`, towers included.

Results are built in lowest terms, so Sage never takes a gcd of them. A denominator is primitive
with a positive leading coefficient, or monic where Sage makes its own so.

EXAMPLES::

    sage: from sage_macbinom.coefficients.function_fields import FunctionField
    sage: K = QQ['q,t'].fraction_field(); q, t = K.gens()
    sage: bridge = FunctionField(K)
    sage: bridge.lower(bridge.lift((1 - q^2) / (2 - 2*q*t)))
    (1/2*q^2 - 1/2)/(q*t - 1)
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from math import lcm
from operator import mul
from typing import Any

from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ

from ..kernel.factored import Factored, FactoredArithmetic
from ..kernel.powers import Products
from .bridge import Bridge

Terms = list[tuple[tuple[int, ...], int]]


def _is_univariate(ring: Any) -> bool:
    """Whether ``ring`` is a univariate polynomial ring, whose class changed its name in Sage 10."""
    return isinstance(ring.zero(), Polynomial)


def variable_names(ring: Any) -> tuple[str, ...] | None:
    """The variables of a tower of polynomial rings and fractions over Q, from the inside out."""
    if ring is QQ or ring is ZZ:
        return ()
    if isinstance(ring, FractionField_generic):
        return variable_names(ring.ring())
    if isinstance(ring, MPolynomialRing_base) or _is_univariate(ring):
        inner = variable_names(ring.base_ring())
        return None if inner is None else inner + tuple(ring.variable_names())
    return None


def _nested(ring: Any, polynomial: Terms) -> Any:
    """An integer polynomial as an element of a tower."""
    if ring is QQ or ring is ZZ:
        return ring(sum(c for _, c in polynomial))
    if isinstance(ring, FractionField_generic):
        return ring(_nested(ring.ring(), polynomial))
    outer = ring.ngens()
    groups = defaultdict(list)
    for key, c in polynomial:
        groups[key[-1] if _is_univariate(ring) else key[-outer:]].append((key[:-outer], c))
    return ring({key: _nested(ring.base_ring(), group) for key, group in groups.items()})


class FunctionField(Bridge):
    """Lifts the elements of ``base`` into a factored arithmetic of its own, and lowers them."""

    arithmetic: FactoredArithmetic

    def __init__(self, base: Any) -> None:
        self.base = base
        self.names = variable_names(base) or ()
        self.arithmetic = FactoredArithmetic(len(self.names))
        self._ring = ring = base.ring()
        self._flat = ring.base_ring() is QQ or ring.base_ring() is ZZ
        self._univariate = _is_univariate(ring)
        self._over_field = ring.base_ring().is_field()
        self._fraction = type(base.one())
        self._factors: dict[int, Any] = {}
        self._products = Products(
            ring.one(), lambda index, e: self.factor(index) ** e, mul, lambda f: f.number_of_terms()
        )
        self._integer = lru_cache(2**12)(ring.base_ring())

    def lift(self, x: Any) -> Factored:
        """The kernel value of an element."""
        return self._lift(self.base, x)

    def _lift(self, ring: Any, x: Any) -> Factored:
        """The kernel value of an element of one storey of the tower."""
        field = self.arithmetic
        if x.is_one():
            return field.one
        if isinstance(ring, FractionField_generic):
            upper, lower = (self._lift(ring.ring(), f) for f in (x.numerator(), x.denominator()))
            return field.divide(upper, lower)
        inner = ring.base_ring()
        before = len(variable_names(inner) or ())
        padding = (0,) * (len(self.names) - before - ring.ngens())
        entries = x.dict() if not hasattr(x, "monomial_coefficients") else x.monomial_coefficients()
        keys = ((e,) for e in entries) if _is_univariate(ring) else entries
        keys = [(0,) * before + tuple(map(int, key)) + padding for key in keys]
        from_dict = field.table.context.from_dict
        if not before:
            scale = lcm(*(int(c.denominator()) for c in entries.values()))
            numerator = from_dict({k: int(c * scale) for k, c in zip(keys, entries.values())})
            return field.polynomial(numerator, scale)
        return field.dot(
            (self._lift(inner, c), field.polynomial(from_dict({key: 1})))
            for key, c in zip(keys, entries.values())
        )

    def polynomial(self, keys: Iterable[Any], coefficients: Iterable[Any]) -> Any:
        """The element of the Sage polynomial ring with these FLINT exponents and coefficients."""
        integers = map(int, coefficients)
        if not self._flat:
            return _nested(self._ring, [(tuple(map(int, k)), c) for k, c in zip(keys, integers)])
        if self._univariate:
            keys = [int(e) for (e,) in keys]
        return self._ring(dict(zip(keys, map(self._integer, integers))), check=False)

    def factor(self, index: int) -> Any:
        """An irreducible factor in Sage."""
        if index not in self._factors:
            poly = self.arithmetic.table.polynomials[index]
            self._factors[index] = self.polynomial(poly.monoms(), poly.coeffs())
        return self._factors[index]

    def lower(self, x: Factored) -> Any:
        """The element of a kernel value. Only its unfactored part crosses term by term."""
        poly = x.poly
        part = poly if type(poly) is int else self.polynomial(poly.monoms(), poly.coeffs())
        return self.fraction(part, x.powers, x.denominator)

    def fraction(self, part: Any, powers: int, divisor: int) -> Any:
        """A Sage polynomial or an integer, times powers, over an integer: all in lowest terms."""
        upper = self.arithmetic.table.positive(powers)
        numerator = self._products[upper]
        denominator = self._products[upper - powers]
        if type(part) is not int:
            numerator = numerator * part
        elif part != 1:
            numerator = numerator * Integer(part)
        if divisor != 1:
            if self._over_field:
                numerator = numerator * ~self._ring.base_ring()(divisor)
            else:
                denominator = denominator * Integer(divisor)
        if self._over_field and (self._univariate or not self._flat):
            leading = denominator.leading_coefficient() if self._univariate else denominator.lc()
            if not leading.is_one():
                numerator, denominator = numerator * ~leading, denominator * ~leading
        return self._fraction(self.base, numerator, denominator, coerce=False, reduce=False)

    def normal(self, x: Any) -> Any:
        """The one form that all equal elements share, so that they hash alike."""
        return self.lower(self.lift(x))
