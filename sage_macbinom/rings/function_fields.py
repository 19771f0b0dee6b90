r"""
Between the factored arithmetic and Sage's rational functions over `\QQ`, towers included.

Results are built in lowest terms, so Sage never takes a gcd of them. A denominator is primitive
with a positive leading coefficient, or monic where Sage makes its own so.

EXAMPLES::

    sage: from sage_macbinom.rings.function_fields import FunctionField
    sage: K = QQ['q,t'].fraction_field(); q, t = K.gens()
    sage: bridge = FunctionField(K)
    sage: bridge.lower(bridge.lift((1 - q^2) / (2 - 2*q*t)))
    (1/2*q^2 - 1/2)/(q*t - 1)
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from math import lcm
from operator import methodcaller
from typing import Any

from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..aliases import Ring, SagePolynomial, Scalar
from ..guard import watch_memory
from ..inputs.towers import is_univariate, variable_names
from ..kernel import costs
from ..kernel.arithmetic import Value
from ..kernel.arithmetic.cores import rational_functions
from ..kernel.arithmetic.factored import FactoredArithmetic
from ..kernel.arithmetic.parts import Parts, Terms, terms_of
from .bridge import Bridge


def _nested(ring: Ring, polynomial: Terms) -> Any:
    """An integer polynomial as an element of a tower."""
    if ring is QQ or ring is ZZ:
        return ring(sum(c for _, c in polynomial))
    if isinstance(ring, FractionField_generic):
        return ring(_nested(ring.ring(), polynomial))
    outer = ring.ngens()
    groups = defaultdict(list)
    for key, c in polynomial:
        groups[key[-1] if is_univariate(ring) else key[-outer:]].append((key[:-outer], c))
    return ring({key: _nested(ring.base_ring(), group) for key, group in groups.items()})


class FunctionField(Bridge):
    """Lifts the elements of ``base`` into a factored arithmetic of its own, and lowers them."""

    arithmetic: FactoredArithmetic

    def __init__(self, base: Ring) -> None:
        self.base = base
        self.names = variable_names(base) or ()
        self.arithmetic = rational_functions(len(self.names))
        self._ring = ring = base.ring()
        self._flat = ring.base_ring() is QQ or ring.base_ring() is ZZ
        self._univariate = is_univariate(ring)
        self._over_field = ring.base_ring().is_field()
        self._fraction = type(base.one())
        self._factors: dict[int, Any] = {}
        self._products = self.arithmetic.products(
            ring.one(), self.factor, methodcaller("number_of_terms")
        )
        self.number = lru_cache(2**12)(type(ring.base_ring().one())) if self._flat else int

    def lift(self, x: Scalar) -> Value:
        """The kernel value of an element."""
        return self._lift(self.base, x)

    def _lift(self, ring: Ring, x: Scalar) -> Value:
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
        keys = ((e,) for e in entries) if is_univariate(ring) else entries
        keys = [(0,) * before + tuple(map(int, key)) + padding for key in keys]
        costs.parameter(len(keys), max(map(sum, keys), default=0)).check("a scalar of this degree")
        if not before:
            scale = lcm(*(int(c.denominator()) for c in entries.values()))
            numerator = {key: int(c * scale) for key, c in zip(keys, entries.values())}
            return field.from_terms(numerator, scale)
        return field.dot(
            (self._lift(inner, c), field.from_terms({key: 1}))
            for key, c in zip(keys, entries.values())
        )

    def _polynomial(self, terms: dict[Any, Any]) -> SagePolynomial:
        """The element of the Sage polynomial ring whose coefficients :attr:`number` has made."""
        ring = self._ring
        if not self._flat:
            return _nested(ring, terms_of(terms, 0))
        if not self._univariate:
            return ring._element_constructor_(terms, False)
        if len(terms) * 4 <= (degree := max(terms)[0]):
            return ring({int(e): c for (e,), c in terms.items()})
        line = [self.number(0)] * (degree + 1)
        for (e,), c in terms.items():
            line[e] = c
        return ring.element_class(ring, line, False)

    def factor(self, number: int) -> SagePolynomial:
        """An irreducible factor in Sage."""
        if number not in self._factors:
            terms = {key: self.number(c) for key, c in self.arithmetic.irreducible(number)}
            self._factors[number] = self._polynomial(terms)
        return self._factors[number]

    def lower(self, x: Value) -> Scalar:
        """The element of a kernel value."""
        return self.assemble(self.arithmetic.parts(x, self.number))

    def assemble(self, parts: Parts) -> Scalar:
        """The element with these parts. Only the unfactored one crosses term by term."""
        watch_memory()
        rest, upper, lower, divisor = parts
        numerator, denominator = self._products[upper], self._products[lower]
        if not isinstance(rest, int):
            numerator = numerator * self._polynomial(rest) if upper else self._polynomial(rest)
        elif rest != 1:
            numerator = numerator * Integer(rest)
        if divisor != 1:
            if self._over_field:
                numerator = numerator * ~self._ring.base_ring()(divisor)
            else:
                denominator = denominator * Integer(divisor)
        if self._over_field and (self._univariate or not self._flat):
            leading = denominator.leading_coefficient() if self._univariate else denominator.lc()
            if not leading.is_one():
                numerator, denominator = numerator * ~leading, denominator * ~leading
        return self._fraction(self.base, numerator, denominator, False, False)

    def normal(self, x: Scalar) -> Scalar:
        """The one form that all equal elements share, so that they hash alike."""
        return self.lower(self.lift(x))
