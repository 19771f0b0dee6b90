r"""
The base field of a family, and its parameters as elements of that field.

EXAMPLES::

    sage: from sage_macbinom.inputs.parameters import as_parameters
    sage: as_parameters(None, {'q': 2, 't': 't'})
    (Fraction Field of Univariate Polynomial Ring in t over Rational Field, 2, t)
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain, count

from sage.categories.commutative_rings import CommutativeRings
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import Element, get_coercion_model

from ..aliases import Ring, RingLike, Scalar, ScalarLike
from .conversion import used_names
from .expressions import names_in
from .scalars import as_scalar, fits, plain
from .towers import (
    SERIES_RINGS,
    constants_of,
    embeds,
    flat_field,
    free_names,
    generators,
    is_symbolic,
    storeys,
    variable_names,
)


def as_field(base: RingLike) -> Ring:
    """The field of fractions of a ring, or of the base of a ring of symmetric functions."""
    if isinstance(base, SymmetricFunctions):
        base = base.base_ring()
    if base not in CommutativeRings():
        raise TypeError(
            f"the base must be a ring, such as QQ['q,t'], or its SymmetricFunctions, not {base!r}"
        )
    if base.is_field():
        return base
    if not base.is_integral_domain():
        raise ValueError(f"the base must be a field or an integral domain, and {base} is neither")
    return base.fraction_field()


def sage_ring(rings: Iterable[Ring]) -> Ring | None:
    """Sage's common ring, unless it renames a variable or has two of one name."""
    rings = list(rings)
    try:
        found = get_coercion_model().common_parent(*rings)
    except TypeError:
        return None
    names = free_names(found)
    clash = len(set(names)) < len(names) or set(names) & generators(constants_of(found)).keys()
    is_sound = all(embeds(found, ring) for ring in rings) and (found in rings or not clash)
    return found if is_sound else None


def joined(rings: Iterable[Ring]) -> Ring | None:
    """A field around all the rings. Sage guesses no order for variables, so new ones come last."""
    rings = list(rings)
    if (found := sage_ring(rings)) is not None:
        return as_field(found)
    constants = sage_ring(map(constants_of, rings))
    names = list(dict.fromkeys(name for ring in rings for name in free_names(ring)))
    has_series = any(isinstance(level, SERIES_RINGS) for ring in rings for level in storeys(ring))
    if constants is None or has_series or set(names) & generators(constants).keys():
        return None
    if constants is QQ or constants.fraction_field() is QQ:
        return with_variables(as_field(rings[0]), names)
    return flat_field(as_field(constants), names)


def rings_of(values: Iterable[ScalarLike], what: str) -> list[Ring]:
    """The rings that the values lie in."""
    rings: dict[Ring, None] = {}
    for value in map(plain, values):
        if not isinstance(value, Element) or value.parent() not in CommutativeRings():
            raise TypeError(f"{what} must be an element of a ring, not {value!r}")
        rings[value.parent()] = None
    return list(rings)


def common_field(start: Ring | None, values: Iterable[ScalarLike], what: str) -> Ring:
    """A field around the ring ``start``, if any, and the values, with the variables of strings."""
    values = list(values)
    rings = [start] * (start is not None)
    rings += rings_of((x for x in values if not isinstance(x, str)), what)
    field = joined(dict.fromkeys(rings)) if rings else QQ
    if field is None:
        names = " and ".join(map(str, dict.fromkeys(rings)))
        raise TypeError(f"{what} must lie in a common ring, and Sage has none for {names}")
    return with_variables(field, sorted({v for x in values if type(x) is str for v in names_in(x)}))


def _has_variable(ring: Ring, name: str) -> bool:
    """Whether ``name`` already means something in ``ring``."""
    is_imaginary = name in ("I", "i") and not ring.is_exact() and fits(ring, name)
    return is_symbolic(constants_of(ring)) or name in generators(ring) or is_imaginary


def with_variables(field: Ring, wanted: Iterable[str]) -> Ring:
    """The field with a new variable for each name that means nothing in it yet."""
    names = [name for name in wanted if not _has_variable(field, name)]
    if not names:
        return field
    known = variable_names(field)
    if known and known == field.variable_names():
        return flat_field(QQ, [*known, *names])
    return PolynomialRing(field, names).fraction_field()


def fresh_name(field: Ring, parameters: Iterable[Scalar], choices: str, reuse: bool = False) -> str:
    """The first letter that is new to ``field``; with ``reuse``, or is a variable that is idle."""
    taken = set(generators(field)) - ({choices[0]} & set(free_names(field)) if reuse else set())
    taken = taken.union(*map(used_names, parameters))
    numbered = (f"{choices[0]}{k}" for k in count(1))
    return next(name for name in chain(choices, numbered) if name not in taken)


def as_listed_parameters(
    base: RingLike, values: dict[str, ScalarLike]
) -> tuple[Ring | Scalar, ...]:
    """:func:`as_parameters`, where new variables come in the order of the parameters."""
    if base is None:
        texts = [x for x in values.values() if type(x) is str]
        base = common_field(None, [x for x in values.values() if type(x) is not str], "a parameter")
        base = with_variables(base, dict.fromkeys(name for x in texts for name in names_in(x)))
    return as_parameters(base, values)


def as_parameters(base: RingLike, values: dict[str, ScalarLike]) -> tuple[Ring | Scalar, ...]:
    """The field, then each parameter as an element of it."""
    field = common_field(None, values.values(), "a parameter") if base is None else as_field(base)
    return (field, *(as_scalar(field, value, name) for name, value in values.items()))
