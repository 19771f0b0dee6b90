r"""
Exponent vectors packed into one integer, and cached products of powers.

The exponent of factor ``i`` is the signed digit of weight ``2**(64*i)``, so that multiplying two
products is one integer addition.

EXAMPLES::

    sage: import operator
    sage: from sage_macbinom.kernel.arithmetic.powers import Products, unit, unpack
    sage: packed = int(3) * unit(0) + unit(2); unpack(packed)
    [(2, 1), (0, 3)]
    sage: Products(1, lambda index, e: [2, 3, 5][index]^e, operator.mul, lambda x: 1)[packed]
    40
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...guard import watch_memory

# The number of terms that a cache of products may hold before it starts again.
_BUDGET = 4_000_000
# Modulo this, a packed vector is the sum of its exponents.
_DIGIT = 2**64 - 1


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
        self,
        one: Any,
        power: Callable[[int, int], Any],
        times: Callable[[Any, Any], Any],
        size: Callable[[Any], int],
        at_once: Callable[[int], Any] = lambda packed: None,
    ) -> None:
        self._one = one
        self._power = power  # the factor of an index, to an exponent
        self._times = times
        self._size = size
        self._at_once = at_once  # a product of many factors, if it has a better way to one
        self._held = 0

    def __missing__(self, packed: int) -> Any:
        if self._held > _BUDGET:
            self.clear()
            self._held = 0
        if packed % _DIGIT >= 24 and (whole := self._at_once(packed)) is not None:
            self._held += self._size(whole)
            self[packed] = whole
            return whole
        # The earliest factors are the commonest and vary most, so they are multiplied last.
        chain = []
        result = None
        while packed and result is None:
            shift = ((packed & -packed).bit_length() - 1) & -64
            lowest = packed & (0xFFFFFFFFFFFFFFFF << shift)
            if lowest == packed:
                result = self[packed] = self._power(shift >> 6, packed >> shift)
            else:
                chain.append((packed, lowest))
                packed -= lowest
                result = self.get(packed)
        if result is None:
            result = self[0] = self._one
        times = self._times
        for key, lowest in reversed(chain):
            result = times(result, self[lowest])
            self._held += self._size(result) + 16
            if self._held <= _BUDGET:
                self[key] = result
            watch_memory()
        return result
