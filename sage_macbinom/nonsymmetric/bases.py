r"""
The bases of the polynomials in `n` variables, indexed by the compositions of length `n`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from sage.categories.algebras import Algebras
from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.rings import Rings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.latex import latex
from sage.structure.coerce_exceptions import CoercionException

from ..aliases import (
    AnyAlgebra,
    ElementLike,
    Index,
    PolynomialLike,
    SageMap,
    SageParent,
    Scalar,
    ScalarLike,
    ShapeLike,
)
from ..aliases import Element as AnyElement
from ..bases.coercions import is_symmetric_function
from ..bases.realizations import RealizedBasis
from ..bases.shifted import ShiftedElement
from ..bases.terms import element_of
from ..display.nonsymmetric import subscript
from ..engine import Scalars
from ..errors import PoleError
from ..guard import check_size
from ..inputs.compositions import as_composition, as_index, is_composition
from ..inputs.polynomials import has_variables, is_ring_of_variables, polynomial_terms
from ..inputs.scalars import as_scalar, plain
from ..kernel import rows
from ..kernel.costs import nonsymmetric as costs
from ..kernel.nonsymmetric import compositions
from ..kernel.nonsymmetric.compositions import Composition
from ..kernel.rows import Row
from .definitions import DEFINITIONS, MONOMIAL, Definition, convert
from .elements import NonsymmetricElement
from .engine import NonsymmetricEngine

Terms = Mapping[Composition, Scalar]

# An elimination may end at once, so it is estimated only when it has taken so many polynomials.
_LUCKY = 8


def _printing_order(alpha: Index) -> tuple[Any, ...]:
    """By size, and then lexicographically."""
    return sum(alpha), *alpha


class NonsymmetricBasis(RealizedBasis, CombinatorialFreeModule):
    r"""
    One basis of the polynomials in `n` variables.

    An index is a list or a tuple of exactly `n` nonnegative integers. The other bases coerce into
    this one, and so do the polynomials in ``x1, ..., xn``. A polynomial in ``x0, ..., x(n-1)``, or
    in any `n` other variables in their order, converts.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald
        sage: N = InterpolationMacdonald(q=2, t=3).nonsymmetric(2); Estar = N.Estar()
        sage: x1, x2 = N.polynomial_ring().gens()
        sage: Estar(x2)
        3*Estar[0, 0] + Estar[0, 1] - 2/5*Estar[1, 0]
        sage: (x2 - 3) * Estar[1, 0]
        -2*Estar[1, 0] + Estar[1, 1]
        sage: latex(N.Fstar()[0, 2])
        f^{*}_{0,2}
        sage: Estar[1, -1]
        Traceback (most recent call last):
        ...
        ValueError: [1, -1] is not a composition: its parts must not be negative
    """

    Element = NonsymmetricElement
    _n: int
    _definitions = DEFINITIONS
    _advice = "use subs for other parameters, or convert its polynomial()"

    def __init__(
        self, algebra: AnyAlgebra, tag: str, *a: ScalarLike, _precision: object = None
    ) -> None:
        options, base = self._realize(algebra, tag, a), algebra.base_ring()
        self._engine: NonsymmetricEngine = algebra._engine
        if self._definition.is_graded:
            options["category"] &= Algebras(base).WithBasis().Graded()
        CombinatorialFreeModule.__init__(
            self, base, algebra.knots(None), sorting_key=_printing_order, **options
        )

    def _read_index(self, index: ShapeLike) -> Composition:
        return as_composition(index, self._n)

    def _make_index(self, key: Composition) -> Index:
        return as_index(key)

    def __getitem__(self, index: ShapeLike) -> AnyElement:
        return self._monomial(index if is_composition(index) else [index])

    def _monomial(self, index: ShapeLike) -> AnyElement:
        return element_of(self, {self._read_index(index): self.base_ring().one()})

    def term(self, index: ShapeLike, coeff: ScalarLike = None) -> AnyElement:
        r"""
        Return a multiple of one element of the basis.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().nonsymmetric(2).E().term([0, 2], 1/2)
            1/2*E[0, 2]
        """
        c = as_scalar(self.base_ring(), 1 if coeff is None else coeff, "a coefficient")
        key = self._read_index(index)
        return element_of(self, {key: c} if c else {})

    def one_basis(self) -> Index:
        r"""
        Return the index of the element 1.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().nonsymmetric(2).E().one_basis()
            (0, 0)
        """
        return as_index((0,) * self._n)

    def _repr_term(self, alpha: Index) -> str:
        return f"{self.prefix()}{list(alpha)}"

    def _latex_term(self, alpha: Index) -> str:
        symbol: str = self._definition.symbol % tuple(latex(a) for _, a in self._scalars)
        return symbol + subscript(alpha)

    def _monomials(self, row: Row, source: Definition, scalars: Scalars) -> Row:
        """The polynomial of a row of some basis of this algebra."""
        what = f"the polynomial of {source.prefix}{{}}"
        return self._engine.linear(what, source.to_monomials, [row], scalars=scalars)

    def _polynomial_of(self, alpha: Composition) -> Row:
        """The polynomial of one element of this basis."""
        unit = {alpha: self._engine.arithmetic.one}
        return self._monomials(unit, self._definition, self._scalars)

    def _check_finite(self, key: Composition) -> None:
        if self._definition.may_have_pole(self._engine.weights, key):
            self._polynomial_of(key)

    def _sound(self, row: Row, polynomial: Callable[[], Row]) -> Row:
        """
        A result in this basis, given a way to its polynomial.

        A coefficient may vanish where its element of the basis has a pole. Their product need not
        vanish, so the polynomial is then expanded afresh.
        """
        try:
            for alpha in [alpha for alpha, x in row.items() if not x]:
                self._check_finite(alpha)
        except PoleError:
            return self._eliminated(polynomial())
        return row

    def _element(self, row: Row) -> AnyElement:
        """The element of a row."""
        return element_of(self, self._engine.lower(row))

    def _eliminated(self, terms: Row) -> Row:
        """A polynomial in this basis, one leading monomial after another."""
        engine, taken = self._engine, []

        def polynomial(alpha: Composition) -> Row:
            taken.append(alpha)
            if len(taken) == _LUCKY:
                top = self._definition.is_graded
                costs.elimination(engine.weights, terms, top).check("this expansion")
            return self._polynomial_of(alpha)

        return rows.preimage(engine.arithmetic, terms, polynomial, compositions.descending, True)

    def _expanded(self, terms: Row) -> Row:
        """A polynomial in this basis: by Horner's rule if it is sparse, or else by elimination."""
        engine, definition = self._engine, self._definition
        if definition is MONOMIAL:
            return terms
        length = costs.written_length(engine.weights, definition.is_graded, terms)
        if definition.is_walked and 4 * len(terms) >= length:
            return self._eliminated(terms)
        scalars = [engine.bridge.lift(a) for _, a in self._scalars]
        row = engine.directly(convert, terms, MONOMIAL, definition, *scalars)
        return self._eliminated(terms) if row is None else self._sound(row, lambda: terms)

    def _converted(self, terms: Terms, source: Definition, scalars: Scalars) -> AnyElement:
        engine, target = self._engine, self._definition
        given = engine.lift(terms)
        if source is MONOMIAL:
            return self._element(self._expanded(given))
        what = f"{source.prefix}{{}} in the basis {target.name}"
        row = engine.linear(what, convert, [given], source, target, scalars=scalars)
        polynomial = partial(self._monomials, given, source, scalars[: len(source.scalars)])
        return self._element(self._sound(row, polynomial))

    def _from_polynomial(self, p: PolynomialLike) -> AnyElement:
        """Any polynomial in ``n`` variables."""
        terms = polynomial_terms(self.realization_of().polynomial_ring(), p)
        check_size(max(map(sum, terms), default=0), "the degree of the polynomial")
        return self._converted(terms, MONOMIAL, self._scalars)

    def _coerce_map_from_(self, source: SageParent) -> SageMap:
        if is_ring_of_variables(source, self.base_ring(), self._n):
            return SetMorphism(Hom(source, self, Rings()), partial(_polynomial_in, self))
        return super()._coerce_map_from_(source)

    def _pushout_(self, other: SageParent) -> SageParent:
        """Sage would take an ``x1`` for a new scalar, or for a variable over this basis."""
        if not has_variables(other, self.base_ring(), self._n):
            return super()._pushout_(other)
        for basis in (self, super()._pushout_(other.base_ring())):
            if basis is not None and is_ring_of_variables(other, basis.base_ring(), self._n):
                return basis
        raise CoercionException(f"{other} has more than the polynomials of {self}")

    def _element_constructor_(self, x: ElementLike) -> AnyElement:
        if is_composition(x):
            return self[x]
        x = plain(x)
        if isinstance(x, NonsymmetricElement):
            return self._from_same_kind(x)
        if isinstance(x, ShiftedElement) or is_symmetric_function(x):
            raise TypeError(
                "a symmetric function does not convert; use N.from_shifted(f), or convert one of "
                "its polynomials"
            )
        return self._from_polynomial(x)

    def _times(self, left: Row, right: Row) -> Row:
        """The product of two rows."""
        engine, definition, scalars = self._engine, self._definition, self._scalars
        what = f"the product {definition.prefix}{{}} * {definition.prefix}{{}}"
        row = engine.linear(what, definition.product, [left, right], scalars=scalars)

        def polynomial() -> Row:
            factors = (self._monomials(side, definition, scalars) for side in (left, right))
            return MONOMIAL.product(engine.weights, *factors)

        return self._sound(row, polynomial)

    def _product(self, left: Terms, right: Terms) -> Terms:
        engine = self._engine
        terms: Terms = engine.lower(self._times(engine.lift(left), engine.lift(right)))
        return terms

    def _power(self, terms: Terms, exponent: int) -> Terms:
        engine, is_plain = self._engine, self._definition is MONOMIAL
        check_size(max(map(sum, terms), default=0) * exponent, "the degree of this power")
        if len(terms) <= 1 and (is_plain or not any(map(any, terms))):
            return {tuple(e * exponent for e in key): c**exponent for key, c in terms.items()}
        if exponent > 2:
            top = self._definition.is_graded
            costs.power(engine.weights, terms, exponent, top, is_plain).check("this power")
        result = factor = engine.lift(terms)
        for _ in range(exponent - 1):
            result = {key: x for key, x in self._times(factor, result).items() if x}
        found: Terms = engine.lower(result)
        return found


def _polynomial_in(basis: NonsymmetricBasis, p: PolynomialLike) -> AnyElement:
    """The coercion of a polynomial."""
    return basis._from_polynomial(p)
