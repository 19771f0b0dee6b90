r"""
Internal: the coercions between our bases of ``Sym`` and Sage's.

They are found on demand, through ``_coerce_map_from_``, and not with ``register_coercion``.
A map registered on Sage's monomial basis would keep its domain alive for good, so a sweep over
parameters would grow without bound. Sage could also route a conversion between two of its own
bases through ours, and meet a pole there. Sage's bases have no hook for a map that its *domain*
offers, so :func:`install` gives their common class one. It acts only on maps out of our bases.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: S = ShiftedSchur()
    sage: S.symmetric_function_ring().m().coerce_map_from(S.Pstar())
    Generic morphism:
      From: Symmetric Functions over Rational Field in the shifted Schur Pstar basis
      To:   Symmetric Functions over Rational Field in the monomial basis
"""

from __future__ import annotations

from functools import partial
from typing import Any

from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.rings import Rings
from sage.combinat.sf import jack, macdonald
from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic

from .definitions import DEFINITIONS, Definition
from .definitions.classical import Classical
from .shifted import ShiftedBasis
from .terms import element_of, terms_of

# Sage converts between these and its P by a diagonal map.
_MULTIPLES_OF_P = (
    macdonald.MacdonaldPolynomials_p,
    macdonald.MacdonaldPolynomials_q,
    macdonald.MacdonaldPolynomials_j,
    jack.JackPolynomials_p,
    jack.JackPolynomials_q,
    jack.JackPolynomials_j,
)


def meeting_point(family: Any, basis: Any) -> tuple[Definition, Any]:
    """The definition and the basis where the routes of ``family`` come nearest to ``basis``."""
    sym = basis.realization_of()
    if isinstance(basis, ShiftedBasis):
        if family._agrees_with(basis._family):
            return basis._definition, basis
        return DEFINITIONS["m"], sym.m()
    if isinstance(basis, _MULTIPLES_OF_P):
        theirs = basis.jack_family() if hasattr(basis, "jack_family") else basis.macdonald_family()
        if family._agrees_with(theirs):
            return DEFINITIONS["P"], theirs.P()
    for name, definition in DEFINITIONS.items():
        if isinstance(definition, Classical) and basis is getattr(sym, name)():
            return definition, basis
    return DEFINITIONS["s"], sym.s()


def terms_over(family: Any, f: Any) -> tuple[Definition, dict[Any, Any]]:
    """A symmetric function at its meeting point: its definition, and our coefficients."""
    base = family.base_ring()
    if not isinstance(f, SymmetricFunctionAlgebra_generic.Element):
        raise TypeError(f"{f!r} is not a symmetric function; give an element of a basis of Sym")
    if not base.has_coerce_map_from(f.base_ring()):
        raise TypeError(f"the coefficients of {f} do not lie in {base}; use a larger base ring")
    met, near = meeting_point(family, f.parent())
    return met, {la: x for la, c in terms_of(near(f)).items() if (x := base(c))}


def _into_ours(target: Any, f: Any) -> Any:
    """Any symmetric function, in one of our bases."""
    met, terms = terms_over(target._family, f)
    return element_of(
        target,
        terms if met is target._definition else target._convert(terms, met, target._definition),
    )


def _into_sage(target: Any, f: Any) -> Any:
    """An element of one of our bases, in one of Sage's."""
    source, base = f.parent(), target.base_ring()
    met, near = meeting_point(source._family, target)
    terms = source._convert(terms_of(f), source._definition, met)
    if base is not source.base_ring():
        terms = {la: x for la, c in terms.items() if (x := base(c))}
    return target(element_of(near, terms))


def install() -> None:
    """Make every basis of ``Sym`` find the maps that start or end in one of ours."""
    inherited = SymmetricFunctionAlgebra_generic._coerce_map_from_

    def _coerce_map_from_(self: Any, source: Any) -> Any:
        ours = isinstance(self, ShiftedBasis) or isinstance(source, ShiftedBasis)
        if not ours or not isinstance(source, SymmetricFunctionAlgebra_generic):
            return inherited(self, source)
        if not self.base_ring().has_coerce_map_from(source.base_ring()):
            return None
        # The function must not refer to the source, which Sage holds only weakly.
        function = partial(_into_ours if isinstance(self, ShiftedBasis) else _into_sage, self)
        return SetMorphism(Hom(source, self, Rings()), function)

    SymmetricFunctionAlgebra_generic._coerce_map_from_ = _coerce_map_from_
