r"""
Exponent vectors packed into one integer, and cached products of powers.

The exponent of factor ``i`` is the signed digit of weight ``2**(64*i)``, so that multiplying two
products is one integer addition.

EXAMPLES::

    sage: from sage_macbinom.kernel.powers import Products, unit, unpack
    sage: packed = int(3) * unit(0) + unit(2); unpack(packed)
    [(2, 1), (0, 3)]
    sage: Products([2, 3, 5].__getitem__, 1, lambda x: 1)[packed]
    40
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

# The number of terms that a cache of products may hold before it starts again.
_BUDGET = 4_000_000


def unit(index: int) -> int:
    """The packed vector of one factor to the first power."""
    return 1 << (int(index) << 6)


def unpack(packed: int) -> list[tuple[int, int]]:
    """The pairs (factor, exponent) of a vector with no negative entry."""
    found = []
    while packed:
        shift = (packed.bit_length() - 1) & -64
        exponent = packed >> shift
        found.append((shift >> 6, exponent))
        packed -= exponent << shift
    return found


class Products(dict[int, Any]):
    """Maps a packed vector with no negative entry to its product, sharing partial products."""

    def __init__(self, factor: Callable[[int], Any], one: Any, size: Callable[[Any], int]) -> None:
        self._factor = factor
        self._one = one
        self._size = size
        self._held = 0

    def __missing__(self, packed: int) -> Any:
        if self._held > _BUDGET:
            self.clear()
            self._held = 0
        # The earliest factors are the commonest and vary most, so they are multiplied last.
        chain = []
        while packed and packed not in self:
            shift = ((packed & -packed).bit_length() - 1) & -64
            exponent = (packed >> shift) & 0xFFFFFFFFFFFFFFFF
            chain.append((packed, shift >> 6, exponent))
            packed -= exponent << shift
        result = self[packed] if packed else self._one
        for key, index, exponent in reversed(chain):
            factor = self._factor(index)
            result = result * (factor if exponent == 1 else factor**exponent)
            self._held += self._size(result) + 16
            self[key] = result
        return result
