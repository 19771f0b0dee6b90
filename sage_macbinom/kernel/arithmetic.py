r"""
What a recurrence needs of its numbers, and the plain implementation for any field.

Values support ``+``, ``-``, ``*`` and integer powers. Division goes through the arithmetic,
which raises ``ZeroDivisionError`` for a divisor that is, or may be, zero.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: field = Arithmetic(GF(7).one())
    sage: field.dot([(2, 3), (1, 4)]), field.rational(1, 2)
    (3, 4)
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

Value = Any


class Arithmetic:
    """Arithmetic by the operators of a field's own elements."""

    def __init__(self, one: Value, grows: bool = True) -> None:
        self.one = one
        self.zero = one - one
        self.grows = grows  # whether a value takes more room as its formula gets longer

    def vanishes(self, x: Value) -> bool:
        """Whether ``x`` is unfit to divide by."""
        return not x

    def rational(self, numerator: int, denominator: int = 1) -> Value:
        """The image of a fraction."""
        x = self.one * numerator
        return x if denominator == 1 else self.divide(x, self.one * denominator)

    def split(self, x: Value) -> Value:
        """``x`` again, prepared for use as a factor in many products."""
        return x

    def divide(self, x: Value, y: Value) -> Value:
        """``x / y``."""
        if self.vanishes(y):
            raise ZeroDivisionError("the divisor vanishes")
        return x / y

    def product(self, values: Iterable[Value]) -> Value:
        """The product of ``values``."""
        result = self.one
        for x in values:
            result = result * x
        return result

    def dot(self, pairs: Iterable[tuple[Value, Value]], divisor: Value = None) -> Value:
        """The sum of ``x * y`` over ``pairs``, over ``divisor`` if there is one."""
        total = self.zero
        for x, y in pairs:
            total = total + x * y
        return total if divisor is None else self.divide(total, divisor)

    def stored(self) -> int:
        """How many results this arithmetic has cached."""
        return 0
