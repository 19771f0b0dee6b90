r"""
Exponent vectors packed into one integer, and cached products of powers.

The exponent of factor ``i`` is the signed digit of weight ``2**(64*i)``, so that multiplying two
products is one integer addition.

EXAMPLES::

    sage: from sage_macbinom.kernel.powers import Products, unit, unpack
    sage: packed = int(3) * unit(0) + unit(2); unpack(packed)
    [(2, 1), (0, 3)]
    sage: Products(1, lambda x, index, e: x * [2, 3, 5][index]^e, lambda x: 1)[packed]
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

    def __init__(
        self, one: Any, times: Callable[[Any, int, int], Any], size: Callable[[Any], int]
    ) -> None:
        self._one = one
        self._times = times  # a product times the factor of an index to a power
        self._size = size
        self._held = 0

    def __missing__(self, packed: int) -> Any:
        if self._held > _BUDGET:
            self.clear()
            self._held = 0
        # The earliest factors are the commonest and vary most, so they are multiplied last.
        chain = []
        result = None
        while packed and result is None:
            shift = ((packed & -packed).bit_length() - 1) & -64
            exponent = (packed >> shift) & 0xFFFFFFFFFFFFFFFF
            chain.append((packed, shift >> 6, exponent))
            packed -= exponent << shift
            result = self.get(packed)
        if result is None:
            result = self[0] = self._one
        times = self._times
        for key, index, exponent in reversed(chain):
            result = self[key] = times(result, index, exponent)
        self._held += (self._size(result) + 16) * len(chain)
        return result
