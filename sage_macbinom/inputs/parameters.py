r"""
The base field of a family, and its parameters as elements of that field.

EXAMPLES::

    sage: from sage_macbinom.inputs.parameters import as_parameters
    sage: as_parameters(None, {'q': 2, 't': 't'})
    (Fraction Field of Univariate Polynomial Ring in t over Rational Field, 2, t)
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from sage.categories.commutative_rings import CommutativeRings
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, get_coercion_model

from .scalars import as_scalar
from .towers import variable_names


def as_field(base: Any) -> Any:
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


def common_field(start: Any, values: Iterable[Any], what: str) -> Any:
    """The least field that Sage finds around the ring ``start``, if any, and all the values."""
    rings = dict.fromkeys([start] if start is not None else [])
    for value in map(py_scalar_to_element, values):
        if not isinstance(value, Element) or value.parent() not in CommutativeRings():
            raise TypeError(f"{what} must be an element of a ring, not {value!r}")
        rings[value.parent()] = None
    try:
        return as_field(get_coercion_model().common_parent(*rings) if rings else QQ)
    except TypeError:
        # Sage does not guess an order for unrelated variables. Put the new ones last.
        first, *others = rings
        found = [variable_names(ring) for ring in others]
        if None not in found:
            field = with_variables(as_field(first), dict.fromkeys(sum(filter(None, found), ())))
            if all(map(field.has_coerce_map_from, rings)):
                return field
        names = " and ".join(map(str, rings))
        raise TypeError(
            f"{what} must lie in a common ring, and Sage has none for {names}"
        ) from None


def _has_variable(ring: Any, name: str) -> bool:
    """Whether ``name`` already means something in ``ring``."""
    try:
        as_scalar(ring, name, name)
    except ValueError:
        return False
    return True


def with_variables(field: Any, wanted: Iterable[str]) -> Any:
    """The field with a new variable for each name that means nothing in it yet."""
    names = [name for name in wanted if not _has_variable(field, name)]
    if not names:
        return field
    known = variable_names(field)
    if known and known == field.variable_names():
        return PolynomialRing(QQ, [*known, *names]).fraction_field()
    return PolynomialRing(field, names).fraction_field()


def _inferred(values: dict[str, Any]) -> Any:
    """The field of the given elements, with the variables that the given strings name."""
    elements = [value for value in values.values() if not isinstance(value, str)]
    words = (re.findall(r"\b[A-Za-z]\w*", v) for v in values.values() if isinstance(v, str))
    names = sorted({name for found in words for name in found})
    return with_variables(common_field(None, elements, "a parameter"), names)


def as_parameters(base: Any, values: dict[str, Any]) -> tuple[Any, ...]:
    """The field, then each parameter as an element of it."""
    field = _inferred(values) if base is None else as_field(base)
    return (field, *(as_scalar(field, value, name) for name, value in values.items()))
