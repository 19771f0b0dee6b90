r"""
Substitute the parameters into a generic answer in lowest terms, or say which factor forbids it.

EXAMPLES::

    sage: from sage_macbinom.coefficients.specialise import Substitution
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.factored import FactoredArithmetic
    sage: generic = FactoredArithmetic(1r); q, = generic.variables
    sage: x = generic.divide(generic.one - q**3r, generic.one - q)
    sage: Substitution(generic, Arithmetic(1), [1], ['q'])(x)
    3
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..kernel.arithmetic import Arithmetic, Value
from ..kernel.factored import Factored, FactoredArithmetic
from ..kernel.irreducibles import Polynomial, terms
from ..kernel.powers import unpack


class VanishingFactorError(Exception):
    """A factor of a reduced denominator is zero. If the numerator is too, there is no limit."""

    def __init__(self, factor: str, indeterminate: bool) -> None:
        super().__init__(factor)
        self.factor = factor
        self.indeterminate = indeterminate


class Substitution:
    """Sends the variables of ``source``, which are called ``names``, to values in ``target``."""

    def __init__(
        self,
        source: FactoredArithmetic,
        target: Arithmetic,
        images: Sequence[Value],
        names: Sequence[str],
    ) -> None:
        self._table = source.table
        self._target = target
        self._images = images
        self._names = names
        self._monomials: dict[tuple[int, ...], Value] = {}
        self._factors: dict[int, Value] = {}

    def _monomial(self, key: tuple[int, ...]) -> Value:
        """The image of a monomial."""
        if key not in self._monomials:
            self._monomials[key] = self._target.product(
                x**e for x, e in zip(self._images, key) if e
            )
        return self._monomials[key]

    def _polynomial(self, poly: Polynomial) -> Value:
        """The image of a polynomial or an integer."""
        target = self._target
        if type(poly) is int:
            return target.rational(poly)
        return target.dot([(target.rational(c), self._monomial(key)) for key, c in terms(poly)])

    def _factor(self, index: int) -> Value:
        """The image of an irreducible factor."""
        if index not in self._factors:
            image = self._polynomial(self._table.polynomials[index])
            self._factors[index] = self._target.split(image)
        return self._factors[index]

    def _text(self, poly: Polynomial) -> str:
        """A polynomial, in the names of the variables."""
        return re.sub(r"x(\d+)", lambda match: self._names[int(match[1])], str(poly))

    def __call__(self, x: Factored) -> Value:
        target = self._target
        upper, lower = (unpack(packed) for packed in x.signed_powers())
        numerator = target.product(
            [self._polynomial(x.poly), *(self._factor(i) ** e for i, e in upper)]
        )
        below = [(x.denominator, target.rational(x.denominator), 1)]
        below += [(self._table.polynomials[i], self._factor(i), e) for i, e in lower]
        for poly, image, _ in below:
            if target.vanishes(image):
                raise VanishingFactorError(self._text(poly), target.vanishes(numerator))
        return target.divide(numerator, target.product(image**e for _, image, e in below))
