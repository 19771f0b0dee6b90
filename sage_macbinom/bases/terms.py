"""Internal: between Sage's elements and dictionaries of their coefficients."""

from __future__ import annotations

from collections.abc import Mapping

from ..aliases import Basis, Element, Scalar
from ..inputs.shapes import as_partition, as_shape
from ..kernel.shapes import Shape


def terms_of(f: Element) -> dict[Shape, Scalar]:
    """The coefficients of an element of any basis that is indexed by partitions."""
    return {as_shape(la): c for la, c in f.monomial_coefficients(copy=False).items()}


def element_of(basis: Basis, terms: Mapping[Shape, Scalar]) -> Element:
    """Undo :func:`terms_of`, for nonzero coefficients in the base ring."""
    return basis._from_dict({as_partition(la): c for la, c in terms.items()}, remove_zeros=False)
