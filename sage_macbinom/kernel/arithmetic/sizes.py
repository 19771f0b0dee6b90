"""How large values are, for the estimates of cost."""

from __future__ import annotations

from typing import NamedTuple


class Height(NamedTuple):
    """A parameter: how much each multiplication by it adds to a value."""

    degrees: tuple[int, ...] = ()  # in each variable, of numerator and denominator together
    bits: float = 0
    is_monomial: bool = True


class Bulk(NamedTuple):
    """A value: its number of terms, the bits of a coefficient, and its total degree."""

    terms: float = 1
    bits: float = 0
    degree: float = 0
