r"""
Internal: computing with the rows of one basis, at the parameters of a family.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: coordinates = ShiftedSchur().nonsymmetric(1).Estar()._coordinates
    sage: coordinates.expanded({(2r,): 1/1})
    {(1,): 1, (2,): 1}
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..engine import Scalars
from ..errors import PoleError
from ..guard import check_size
from ..kernel import rows
from ..kernel.costs import nonsymmetric as costs
from ..kernel.nonsymmetric import compositions
from ..kernel.nonsymmetric.compositions import Composition
from ..kernel.rows import Row
from .definitions import MONOMIAL, Definition, convert
from .engine import NonsymmetricEngine

# An elimination may end at once, so it is estimated only when it has taken so many polynomials.
_LUCKY = 8


class Coordinates(NamedTuple):
    """A basis with the values of its scalars. Rows are in the working arithmetic of the engine."""

    engine: NonsymmetricEngine
    definition: Definition
    scalars: Scalars = ()

    def monomials(self, row: Row) -> Row:
        """The polynomial of a row."""
        engine, definition, scalars = self
        what = f"the polynomial of {definition.prefix}{{}}"
        return engine.linear(what, definition.to_monomials, [row], scalars=scalars)

    def check_finite(self, alpha: Composition) -> None:
        """Raise ``PoleError`` if this element of the basis has a pole."""
        if self.definition.may_have_pole(self.engine.weights, alpha):
            self.monomials({alpha: self.engine.arithmetic.one})

    def _sound(self, row: Row, polynomial: Callable[[], Row]) -> Row:
        """
        A result, given a way to its polynomial.

        A coefficient may vanish where its element of the basis has a pole. Their product need not
        vanish, so the polynomial is then expanded afresh.
        """
        try:
            for alpha in [alpha for alpha, x in row.items() if not x]:
                self.check_finite(alpha)
        except PoleError:
            return self._eliminated(polynomial())
        return row

    def _eliminated(self, terms: Row) -> Row:
        """A polynomial in this basis, one leading monomial after another."""
        weights, field, taken = self.engine.weights, self.engine.arithmetic, []

        def polynomial(alpha: Composition) -> Row:
            taken.append(alpha)
            if len(taken) == _LUCKY:
                costs.elimination(weights, terms, self.definition.is_graded).check("this expansion")
            return self.monomials({alpha: field.one})

        return rows.preimage(field, terms, polynomial, compositions.descending, skip_zeros=True)

    def expanded(self, terms: Row) -> Row:
        """A polynomial in this basis: by Horner's rule if it is sparse, or else by elimination."""
        engine, definition, scalars = self
        if definition is MONOMIAL:
            return terms
        length = costs.written_length(engine.weights, definition.is_graded, terms)
        if definition.is_walked and 4 * len(terms) >= length:
            return self._eliminated(terms)
        lifted = [engine.bridge.lift(a) for _, a in scalars]
        row = engine.directly(convert, terms, MONOMIAL, definition, *lifted)
        return self._eliminated(terms) if row is None else self._sound(row, lambda: terms)

    def converted(self, given: Row, source: Definition, scalars: Scalars) -> Row:
        """A row of another basis in this one. ``scalars`` are those of both, in that order."""
        if source is MONOMIAL:
            return self.expanded(given)
        engine, target, _ = self
        what = f"{source.prefix}{{}} in the basis {target.name}"
        row = engine.linear(what, convert, [given], source, target, scalars=scalars)
        other = Coordinates(engine, source, scalars[: len(source.scalars)])
        return self._sound(row, lambda: other.monomials(given))

    def acted(self, operator: Row, given: Row) -> Row:
        """The image of a row under a combination of words."""
        engine, definition, scalars = self
        what = f"this operator on {definition.prefix}{{}}"
        row = engine.linear(what, definition.action, [given, operator], scalars=scalars)
        plain = Coordinates(engine, MONOMIAL)
        return self._sound(row, lambda: plain.acted(operator, self.monomials(given)))

    def product(self, left: Row, right: Row) -> Row:
        """The product of two rows."""
        engine, definition, scalars = self
        what = f"the product {definition.prefix}{{}} * {definition.prefix}{{}}"
        row = engine.linear(what, definition.product, [left, right], scalars=scalars)
        plain = Coordinates(engine, MONOMIAL)
        return self._sound(row, lambda: plain.product(self.monomials(left), self.monomials(right)))

    def power(self, row: Row, exponent: int) -> Row:
        """A positive power, by one small factor after another."""
        engine, definition, _ = self
        check_size(max(map(sum, row), default=0) * exponent, "the degree of this power")
        is_plain = definition is MONOMIAL
        if len(row) <= 1 and (is_plain or not any(map(any, row))):
            return {tuple(e * exponent for e in key): x**exponent for key, x in row.items()}
        if exponent > 2:
            cost = costs.power(engine.weights, row, exponent, definition.is_graded, is_plain)
            cost.check("this power")
        result = row
        for _ in range(exponent - 1):
            result = {key: x for key, x in self.product(row, result).items() if x}
        return result
