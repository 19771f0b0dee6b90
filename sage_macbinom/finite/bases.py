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
from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic

from ..bases.definitions import DEFINITIONS
from ..bases.polynomials import from_polynomial, solve_monomials
from ..bases.shifted import ShiftedBasis, ShiftedElement
from ..bases.terms import element_of, terms_of
from ..inputs.shapes import as_partition, is_index
from ..kernel.symmetric.branching import symmetric_terms


class _Bases(Category_realization_of_parent):
    """The category of the bases of one algebra."""

    def super_categories(self) -> list[Any]:
        algebras = Algebras(self.base().base_ring()).Commutative().WithBasis().Filtered()
        return [self.base().Realizations(), algebras]


def _coerce(target: FiniteBasis, f: Any) -> Any:
    """An element of another basis, or of the algebra over a smaller field, in ``target``."""
    source, base = f.parent(), target.base_ring()
    terms = {la: x for la, c in terms_of(f).items() if (x := base(c))}
    scalars = [(name, base(a)) for name, a in source._scalars]
    if source._definition is target._definition and scalars == list(target._scalars):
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

    def degree(self) -> int:
        r"""
        Return the degree of the polynomial. As in ``Sym``, that of zero is 0.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: s = ShiftedSchur().in_variables(2).Pstar()
            sage: (s[2, 1] + s[1]).degree()
            3
        """
        return self._degree()


class FiniteBasis(ShiftedBasis, CombinatorialFreeModule):
    r"""
    One basis of the algebra in `n` variables. It has coercions from all the others.

    It also converts a shifted symmetric polynomial.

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

    def __init__(self, algebra: Any, tag: str, *a: Any) -> None:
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
        return methodcaller(self._definition.name, *(a for _, a in self._scalars)), (
            self.realization_of(),
        )

    def _repr_(self) -> str:
        at = "".join(f" at {name}={a}" for name, a in self._scalars)
        return f"{self.realization_of()} in the {self._definition.name} basis{at}"

    def _coerce_map_from_(self, source: Any) -> Any:
        if not isinstance(source, FiniteBasis):
            return None
        if source._n != self._n or not self.base_ring().has_coerce_map_from(source.base_ring()):
            return None
        if not self._family._agrees_with(source._family):
            return None
        return SetMorphism(Hom(source, self, Rings()), partial(_coerce, self))

    def _element_constructor_(self, x: Any) -> Any:
        if is_index(x):
            return self[x]
        if isinstance(x, SymmetricFunctionAlgebra_generic.Element):
            raise TypeError(
                "there are two natural maps from Sym: use f.restrict(n) for the shifted symmetric "
                "function f, or A.from_symmetric(f) for f(x1, x2/t, ...)"
            )
        if isinstance(x, FiniteElement):
            raise TypeError(
                f"{x} belongs to another algebra; use restrict(n) for fewer variables, "
                "or convert its polynomial()"
            )
        engine, n = self._family._engine, self.realization_of()._n
        row = solve_monomials(engine, from_polynomial(engine, x, n), n, symmetric_terms)
        return self(element_of(self.realization_of().Pstar(), engine.lower(row)))

    def change_ring(self, ring: Any) -> Any:
        r"""
        Return the same basis over another ring, which must contain the parameters.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().in_variables(2).Pstar().change_ring(GF(7)).base_ring()
            Finite Field of size 7
        """
        method, _ = self.__reduce__()
        return method(self._family.change_ring(ring).in_variables(self._n))

    def one_basis(self) -> Any:
        r"""
        Return the index of the element 1: the empty partition.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().in_variables(2).Pstar().one_basis()
            []
        """
        return as_partition(())

    def degree_on_basis(self, la: Any) -> Any:
        r"""
        Return the degree `|\lambda|` of an element of the basis.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().in_variables(2).Pstar().degree_on_basis([2, 1])
            3
        """
        return sum(la)
