r"""
The bases of type BC, indexed by the partitions with at most `n` parts.
"""

from __future__ import annotations

from sage.combinat.free_module import CombinatorialFreeModule

from ..aliases import AnyAlgebra, Basis, PolynomialLike, ScalarLike
from ..aliases import Element as AnyElement
from ..bases.partitions import PartitionBasis
from ..bases.products import Coefficients
from ..bases.terms import element_of, terms_of
from ..bases.unshifted import UnshiftedBasis
from ..engine import Engine, Scalars
from ..errors import PoleError
from .coordinates import BCCoordinates
from .definitions import DEFINITIONS, ORBITS, Definition
from .elements import BCElement


class BCBasis(UnshiftedBasis, PartitionBasis, CombinatorialFreeModule):
    r"""
    One basis of an algebra of type BC. It has coercions from all the others.

    It also converts a polynomial that has the symmetry: in ``x1, ..., xn``, in ``x0, ..., x(n-1)``,
    or in any `n` other variables in their order. For Jack, ``y1, ..., yn`` are always the squares
    of ``x1, ..., xn``.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonaldBC
        sage: A = InterpolationMacdonaldBC(q=2, t=3, s=1).in_variables(2)
        sage: x1, x2 = A.polynomial_ring().gens()
        sage: A.Pstar()(x1 + 1/x1 + x2 + 1/x2)
        16/3*Pstar[] + Pstar[1]
        sage: A.Pstar()(x1 + x2)
        Traceback (most recent call last):
        ...
        ValueError: the polynomial is not symmetric of type BC: the inversion of x1 changes it
    """

    Element = BCElement
    _n: int
    _definitions = DEFINITIONS
    _advice = "use subs for other parameters, or convert its polynomial()"
    _from_functions = "convert a polynomial that has the symmetry of type BC"

    def __init__(
        self, algebra: AnyAlgebra, tag: str, *a: ScalarLike, _precision: object = None
    ) -> None:
        options, engine = self._realize(algebra, tag, a), algebra.family()._engine
        if a:
            engine = Engine(engine.base, self._definition.kind, (*engine.parameters, *a))
        self._coordinates = BCCoordinates(engine, self._definition, (), (self._n,))
        CombinatorialFreeModule.__init__(self, engine.base, algebra.knots(), **options)

    def _latex_symbol(self) -> str:
        return str(self._definition.symbol)

    def _converted(self, terms: Coefficients, source: Definition, scalars: Scalars) -> AnyElement:
        coordinates = self._coordinates
        if source.scalars:  # only its engine has its parameters
            own = (a for _, a in scalars[: len(source.scalars)])
            basis = getattr(self.realization_of(), source.name)(*own)
            if self._scalars:
                return self._connected(element_of(basis, terms))
            coordinates = basis._coordinates.of(self._definition)
        engine = coordinates.engine
        return element_of(self, engine.lower(coordinates.converted(engine.lift(terms), source)))

    def _connected(self, f: AnyElement) -> AnyElement:
        """An element of an orthogonal basis with other parameters, by way of one without any."""
        algebra = self.realization_of()
        try:
            middle = getattr(algebra, self._definition.lower.name)()(f)
            return self._converted(terms_of(middle), self._definition.lower, ())
        except PoleError:
            return self._converted(terms_of(algebra.m()(f)), ORBITS, ())

    def _from_polynomial(self, p: PolynomialLike) -> AnyElement:
        variables = self.realization_of()._variables_of(p)
        return self._element(self._coordinates.expanded(variables.read(self._engine, p, self._n)))

    def _has_polynomials_of(self, source: Basis) -> bool:
        return bool(self._engine.kind.is_laurent == source._engine.kind.is_laurent)
