r"""
The bases of the algebra in `n` variables, indexed by the partitions with at most `n` parts.
"""

from __future__ import annotations

from functools import partial
from operator import methodcaller
from typing import Any

from sage.categories.algebras import Algebras
from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.realizations import Category_realization_of_parent
from sage.categories.rings import Rings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.structure.unique_representation import UniqueRepresentation

from ..aliases import (
    AnyAlgebra,
    AnyFamily,
    Basis,
    Element,
    ElementLike,
    SageMap,
    SageParent,
    SagePartition,
    ScalarLike,
)
from ..bases import scaling
from ..bases.coercions import fitted, is_symmetric_function
from ..bases.definitions import DEFINITIONS
from ..bases.polynomials import from_polynomial, solve_monomials
from ..bases.shifted import ShiftedBasis, ShiftedElement
from ..bases.terms import element_of, terms_of
from ..inputs.choices import as_choice
from ..inputs.scalars import as_scalar, as_scalars, plain, precision_of, same_scalar
from ..inputs.shapes import as_partition, is_index
from ..inputs.towers import embeds
from ..kernel.symmetric.branching import symmetric_terms


class _Bases(Category_realization_of_parent):
    """The category of the bases of one algebra."""

    def super_categories(self) -> list[Any]:
        algebras = Algebras(self.base().base_ring()).Commutative().WithBasis().Filtered()
        return [self.base().Realizations(), algebras]


def _coerce(target: FiniteBasis, f: Element) -> Element:
    """An element of another basis, or of the algebra over another field, in ``target``."""
    source, base = f.parent(), target.base_ring()
    terms = fitted(base, terms_of(f), source.prefix())
    scalars = [(name, as_scalar(base, a, name)) for name, a in source._scalars]
    pairs = zip(scalars, target._scalars)
    if source._definition is target._definition and all(
        same_scalar(a, b) for (_, a), (_, b) in pairs
    ):
        return element_of(target, terms)
    scalars += [("b" if scalars else name, a) for name, a in target._scalars]
    return element_of(
        target, target._convert(terms, source._definition, target._definition, scalars)
    )


class FiniteElement(ShiftedElement, CombinatorialFreeModule.Element):
    r"""
    A shifted symmetric polynomial in `n` variables.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald
        sage: A = InterpolationMacdonald().in_variables(2)
        sage: A.P()[1].polynomial()
        x1 + 1/t*x2
        sage: A.P()[1] - A.Pstar()[1]
        ((t+1)/t)*P[]
    """


class FiniteBasis(ShiftedBasis, CombinatorialFreeModule):
    r"""
    One basis of the algebra in `n` variables. It has coercions from all the others.

    It also converts a shifted symmetric polynomial: in ``x1, ..., xn``, in ``x0, ..., x(n-1)``, or
    in any `n` other variables in their order.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald
        sage: M = InterpolationMacdonald(q=2, t=3); A = M.in_variables(2)
        sage: x1, x2 = A.polynomial_ring().gens()
        sage: A.Pstar()(x1 + x2/3)
        4/3*Pstar[] + Pstar[1]
        sage: A.Pstar()(x1 + x2)
        Traceback (most recent call last):
        ...
        ValueError: the polynomial is not shifted symmetric: the exchange of x1 and x2/t changes
        it

    There are two natural maps from ``Sym``, so neither is a coercion::

        sage: A.Pstar()(M.Pstar()[1])
        Traceback (most recent call last):
        ...
        TypeError: there are two natural maps from Sym: use f.restrict(n) for the shifted
        symmetric function f, or A.from_symmetric(f) for f(x1, x2/t, ...)
    """

    Element = FiniteElement

    @staticmethod
    def __classcall__(cls: Any, algebra: AnyAlgebra, tag: str, *a: ScalarLike) -> Basis:
        names = DEFINITIONS[as_choice(tag, "the basis", list(DEFINITIONS))].scalars
        normal = algebra.family()._engine.bridge.normal
        scalars = [normal(x) for x in as_scalars(algebra.base_ring(), a, names)]
        precision = tuple(map(precision_of, scalars))
        return UniqueRepresentation.__classcall__(cls, algebra, tag, *scalars, _precision=precision)

    def __init__(
        self, algebra: AnyAlgebra, tag: str, *a: ScalarLike, _precision: object = None
    ) -> None:
        self._family, self._n, self._definition = algebra.family(), algebra._n, DEFINITIONS[tag]
        self._scalars = list(zip(self._definition.scalars, a))
        CombinatorialFreeModule.__init__(
            self,
            algebra.base_ring(),
            self._family.knots(None, self._n),
            category=_Bases(algebra),
            prefix=self._definition.prefix,
            bracket="",
        )

    def __reduce__(self) -> tuple[Any, ...]:
        algebra, name = self.realization_of(), self._definition.name
        scalars = [a for _, a in self._scalars]
        if name in algebra._shorthands:
            return methodcaller(name, *scalars), (algebra,)
        return FiniteBasis, (algebra, name, *scalars)

    def _in_family(self, family: AnyFamily, *scalars: ScalarLike) -> Basis:
        algebra, name = family.in_variables(self._n), self._definition.name
        if name in algebra._shorthands:  # which checks the scalars
            return getattr(algebra, name)(*scalars)
        return FiniteBasis(algebra, name, *scalars)

    def _repr_(self) -> str:
        at = "".join(f" at {name}={a}" for name, a in self._scalars)
        return f"{self.realization_of()} in the {self._definition.name} basis{at}"

    def _coerce_map_from_(self, source: SageParent) -> SageMap:
        if not isinstance(source, FiniteBasis):
            return scaling.coercion(self, source)
        if source._n != self._n or not embeds(self.base_ring(), source.base_ring()):
            return None
        if not self._family._agrees_with(source._family):
            return None
        return SetMorphism(Hom(source, self, Rings()), partial(_coerce, self))

    def _from_other_algebra(self, f: ElementLike) -> ElementLike:
        """An element of an algebra that differs from this one in its field alone."""
        source = f.parent()
        if source._n == self._n and source.base_ring() is not self.base_ring():
            moved = self.family()._agrees_with(source._family, reduced=True)
            if moved and source.base_ring().characteristic() != self.base_ring().characteristic():
                return self(f.change_ring(self.base_ring()))
            if moved:
                return _coerce(self, source.realization_of().Pstar()(f) if source._scalars else f)
        raise TypeError(
            f"{f} belongs to another algebra; use restrict(n) for fewer variables, "
            "subs for other parameters, or convert its polynomial()"
        )

    def _element_constructor_(self, x: ElementLike) -> ElementLike:
        if is_index(x):
            return self[x]
        x = plain(x)
        if is_symmetric_function(x):
            raise TypeError(
                "there are two natural maps from Sym: use f.restrict(n) for the shifted symmetric "
                "function f, or A.from_symmetric(f) for f(x1, x2/t, ...)"
            )
        if isinstance(x, FiniteElement):
            return self(x) if self.has_coerce_map_from(x.parent()) else self._from_other_algebra(x)
        engine, n = self._family._engine, self.realization_of()._n
        row = solve_monomials(engine, from_polynomial(engine, x, n), n, symmetric_terms)
        return self(element_of(self.realization_of().Pstar(), engine.lower(row)))

    def one_basis(self) -> SagePartition:
        r"""
        Return the index of the element 1: the empty partition.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().in_variables(2).Pstar().one_basis()
            []
        """
        return as_partition(())
