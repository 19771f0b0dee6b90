r"""
Send each variable to one over a variable. That only moves exponents.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic.factored import FactoredArithmetic
    sage: from sage_macbinom.kernel.arithmetic.reflection import Reflection
    sage: field = FactoredArithmetic(2r); q, t = field.variables
    sage: _, image = Reflection(field, [1r, 0r]).parts(q)
    sage: image == field.parts(t**-1r)
    True
"""

from __future__ import annotations

from collections.abc import Iterator
from operator import neg

from .factored import Factored, FactoredArithmetic
from .irreducibles import flat_terms
from .parts import Parts, Rest
from .powers import Products, unit

_Keys = Iterator[tuple[int, ...]]


class Reflection:
    """Sends variable ``i`` to one over variable ``partners[i]``. The pairing is mutual."""

    def __init__(self, field: FactoredArithmetic, partners: list[int]) -> None:
        self._table = field.table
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

    def parts(self, x: Factored) -> tuple[Parts, Parts]:
        """The parts of a value, and those of its image."""
        positive = self._table.positive
        upper = positive(x.powers)
        lower = upper - x.powers
        (a, above), (b, below) = self._products[upper], self._products[lower]
        rest: Rest
        image: Rest
        if type(x.poly) is int:
            rest, image, cleared = x.poly, x.poly * a * b, 0
        else:
            flat, coefficients = flat_terms(x.poly)
            keys, mirrored, cleared = self._exponents(flat)
            signed = coefficients if a == b else list(map(neg, coefficients))
            rest, image = (keys, coefficients), (mirrored, signed)
        powers = above - below - cleared
        above = positive(powers)
        return (
            Parts(rest, upper, lower, x.denominator),
            Parts(image, above, above - powers, x.denominator),
        )
