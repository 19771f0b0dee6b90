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

from ..coefficients.classical import CLASSICAL
from .shifted import ShiftedBasis, _element, _terms

# Sage converts between these and its P by a diagonal map.
_MULTIPLES_OF_P = (
    macdonald.MacdonaldPolynomials_p,
    macdonald.MacdonaldPolynomials_q,
    macdonald.MacdonaldPolynomials_j,
    jack.JackPolynomials_p,
    jack.JackPolynomials_q,
    jack.JackPolynomials_j,
)


def meeting_point(family: Any, basis: Any) -> tuple[str, Any]:
    """The tag, and the basis, at which the routes of ``family`` come nearest to ``basis``."""
    sym = basis.realization_of()
    if isinstance(basis, ShiftedBasis):
        return (basis._tag, basis) if family._agrees_with(basis._family) else ("m", sym.m())
    if isinstance(basis, _MULTIPLES_OF_P):
        theirs = basis.jack_family() if hasattr(basis, "jack_family") else basis.macdonald_family()
        if family._agrees_with(theirs):
            return "P", theirs.P()
    for tag in CLASSICAL:
        if basis is getattr(sym, tag)():
            return tag, basis
    return "s", sym.s()


def terms_over(family: Any, f: Any) -> tuple[str, dict[Any, Any]]:
    """A symmetric function at its meeting point: the tag, and coefficients in our base ring."""
    base = family.base_ring()
    if not isinstance(f, SymmetricFunctionAlgebra_generic.Element):
        raise TypeError(f"{f!r} is not a symmetric function; give an element of a basis of Sym")
    if not base.has_coerce_map_from(f.base_ring()):
        raise TypeError(f"the coefficients of {f} do not lie in {base}; use a larger base ring")
    tag, near = meeting_point(family, f.parent())
    return tag, {la: x for la, c in _terms(near(f)).items() if (x := base(c))}


def _into_ours(target: Any, f: Any) -> Any:
    """Any symmetric function, in one of our bases."""
    tag, terms = terms_over(target._family, f)
    return _element(
        target, terms if tag == target._tag else target._convert(terms, tag, target._tag)
    )


def _into_sage(target: Any, f: Any) -> Any:
    """An element of one of our bases, in one of Sage's."""
    source, base = f.parent(), target.base_ring()
    tag, near = meeting_point(source._family, target)
    terms = source._convert(_terms(f), source._tag, tag)
    if base is not source.base_ring():
        terms = {la: x for la, c in terms.items() if (x := base(c))}
    return target(_element(near, terms))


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
