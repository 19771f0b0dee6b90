"""The form in which a rational function leaves a factored arithmetic."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple, SupportsIndex, TypeAlias

Exponents = tuple[int, ...]
Terms = list[tuple[Exponents, int]]  # an integer polynomial

# A product of powers of irreducible polynomials. It is hashable, and only its arithmetic reads it.
Product: TypeAlias = Any

# An integer; or the exponents of each term, to be read once, and then the coefficients.
Rest: TypeAlias = int | tuple[Iterable[tuple[SupportsIndex, ...]], list[int]]


class Parts(NamedTuple):
    """The value ``rest * upper / (lower * divisor)``, in lowest terms."""

    rest: Rest
    upper: Product
    lower: Product
    divisor: int
