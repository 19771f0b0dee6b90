r"""
Polynomials in `x_1, \dots, x_n` as people type them.

EXAMPLES::

    sage: from sage_macbinom.inputs.polynomials import polynomial_ring, polynomial_terms
    sage: R = polynomial_ring(QQ, 2r); R
    Multivariate Polynomial Ring in x1, x2 over Rational Field
    sage: polynomial_terms(R, QQ['x0,x1'].gen(1))
    {(0, 1): 1}
"""

from __future__ import annotations

from collections.abc import Sequence

from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.category_object import normalize_names
from sage.structure.element import parent

from ..aliases import PolynomialLike, Ring, SageParent, Scalar
from ..kernel import costs
from .conversion import Converter, Exponents, UnfitError, terms, used_names
from .counts import as_list
from .expressions import names_in, parse
from .scalars import as_scalar, plain, refusal
from .towers import (
    POLYNOMIAL_RINGS,
    constants_of,
    embeds,
    flat_field,
    free_names,
    generators,
    is_fraction_field,
    is_laurent,
    is_scalar_ring,
    storeys,
)


def _numbered(stem: str, first: int, n: int) -> list[str]:
    return [f"{stem}{i}" for i in range(first, first + n)]


def polynomial_ring(base: Ring, n: int, names: Sequence[str] | None = None) -> Ring:
    """The ring in ``x1, ..., xn``, or in ``names``. It is multivariate for every ``n``."""
    costs.polynomial_ring(n).check("a polynomial ring in this many variables")
    return PolynomialRing(base, n, _numbered("x", 1, n) if names is None else names)


def laurent_ring(ring: Ring) -> Ring:
    """The Laurent polynomials in the variables of a ring. Sage has none without variables."""
    names = ring.variable_names()
    return LaurentPolynomialRing(ring.base_ring(), len(names), names) if names else ring


def letter_of(base: Ring, n: int, p: PolynomialLike) -> str | None:
    """The ``y`` of a polynomial in some of ``y1, ..., yn`` and no other variables."""
    used = set(names_in(p) if isinstance(p, str) else used_names(p)) - generators(base).keys()
    letter = min(used, default=" ")[0]
    return letter if used and used <= set(_numbered(letter, 1, n)) else None


def has_variables(ring: SageParent, base: Ring, n: int, letter: str = "x") -> bool:
    """Whether ``ring`` has one of ``x1, ..., xn``, and ``base`` does not."""
    names = free_names(ring) if is_scalar_ring(ring) else ()
    return bool({*names} & {*_numbered(letter, 1, n)} - generators(base).keys())


def is_ring_of_variables(ring: SageParent, base: Ring, n: int, letter: str) -> bool:
    """Whether ``ring`` has only rational functions over ``base`` of some of ``x1, ..., xn``."""
    ring = next(storeys(ring))
    if not isinstance(ring, POLYNOMIAL_RINGS):
        return False
    new = set(ring.variable_names()) - generators(base).keys()
    inner = ring.base_ring()
    is_inside = embeds(base, inner) or is_ring_of_variables(inner, base, n, letter)
    is_scalar = ring.ngens() and not has_variables(ring, base, n, letter)
    return is_inside and new <= set(_numbered(letter, 1, n)) and not is_scalar


def without_variables(ring: Ring, letters: Sequence[str]) -> Ring:
    """The scalars of ``ring``, if each of these letters names variables, with any number."""
    names = [name for name in free_names(ring) if name.rstrip("0123456789") not in letters]
    return flat_field(constants_of(ring), names) if names else constants_of(ring)


def as_alphabet(base: Ring, n: int, alphabet: object) -> list[str]:
    """The names of ``n`` variables that are new to ``base``, read as Sage's ``expand`` does."""
    letters = alphabet if isinstance(alphabet, str) else as_list(alphabet)
    if alphabet is None:
        letters = _numbered("x", 1, n)
    elif letters is None:
        raise TypeError(
            f"alphabet must be a name such as 'y', or a list of names, not {alphabet!r}"
        )
    try:
        names = list(normalize_names(n, letters))
    except (IndexError, ValueError, TypeError) as error:
        raise ValueError(
            f"the alphabet {alphabet!r} does not name {n} variables: {error}"
        ) from None
    if clash := sorted(set(names) & generators(base).keys()):
        raise ValueError(f"the base ring has a variable {clash[0]}; choose another alphabet")
    return names


def own_variables(base: Ring, p: PolynomialLike) -> list[str]:
    """The variables of the ring of a polynomial that do not belong to its coefficients."""
    home = parent(p)
    if not isinstance(home, POLYNOMIAL_RINGS):
        raise TypeError(f"{p!r} is not a polynomial")
    if home.base_ring() is base:
        return list(home.variable_names())
    taken = generators(base)
    return [name for name in free_names(home) if name not in taken]


def _variables(ring: Ring, p: PolynomialLike) -> list[str]:
    """The names in ``p`` that stand for the variables of ``ring``, in their order."""
    home, n, ours = parent(p), ring.ngens(), list(ring.variable_names())
    taken = generators(ring.base_ring()).keys()
    used = set(names_in(p) if isinstance(p, str) else used_names(p)) - taken
    spare = [name for name in free_names(home) if name not in taken]
    shifted = _numbered("x", 0, n)
    has_shifted = n and set(shifted) <= set(spare) and f"x{n}" not in spare
    if has_shifted or ("x0" in used and used <= set(shifted)):
        return shifted
    if used <= set(ours) or not spare:
        return ours
    if isinstance(home, POLYNOMIAL_RINGS) or (is_laurent(ring) and is_fraction_field(home)):
        outer = list(home.variable_names())
        if len(outer) == n and not set(outer) & {*ours, *taken}:
            return outer
    stem = spare[0].rstrip("0123456789")
    if spare in (_numbered(stem, 0, n), _numbered(stem, 1, n)):
        return spare
    raise TypeError(f"{p} is not a polynomial in {ring}; use those variables, or {n} others")


def polynomial_terms(
    ring: Ring, p: PolynomialLike, names: Sequence[str] | None = None
) -> dict[Exponents, Scalar]:
    """The terms of ``p`` in ``ring``: by the names of its variables, or else by their order."""
    p, base = plain(p), ring.base_ring()
    home = parent(p)
    if names is None:
        names = ring.variable_names() if home is ring else _variables(ring, p)
    is_alike = isinstance(home, POLYNOMIAL_RINGS) and (is_laurent(ring) or not is_laurent(home))
    if is_alike and tuple(names) == home.variable_names():
        found = ((key, as_scalar(base, c, "a coefficient")) for key, c in terms(p))
        return {key: c for key, c in found if c}
    renamed = dict(zip(names, ring.gens()))
    try:
        if p is None or isinstance(p, (list, tuple, dict)):
            raise UnfitError
        image = parse(ring, p, renamed) if isinstance(p, str) else Converter(ring, renamed)(p)
    except UnfitError as error:
        if isinstance(p, str) or type(error) is not UnfitError:
            raise refusal(ring, p, "p", error) from None
        reason = f": {error}" if str(error) else ""
        raise TypeError(f"{p!r} is not a polynomial in {ring}{reason}") from None
    return {key: c for key, c in terms(image) if c}
