r"""
The inner loops of the recurrences: the brackets of a strip, and the sums along a sweep.

They serve every arithmetic and every kind of weights.

EXAMPLES::

    sage: from sage_macbinom.kernel import walks
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: edges = {k: [(k - 1, 2), (k - 2, 2)] for k in range(2, 6)}
    sage: walks.extend(Arithmetic(1), {0: 1, 1: 1}, [2, 3, 4, 5], [2] * 4, edges, [])
    {0: 1, 1: 1, 2: 2, 3: 3, 4: 5, 5: 8}
    sage: walks.vertical_brackets((1r, 1r), (1r,))
    ([(1, 0), (0, 2)], [(1, 1), (0, 1)])
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from importlib import import_module
from typing import Any

from .arithmetic import Arithmetic, Value
from .arithmetic.cores import IS_COMPILED

__all__ = ["combination", "extend", "horizontal_brackets", "ratio", "vertical_brackets"]

Shape = tuple[int, ...]
Row = dict[Any, Value]
Brackets = list[tuple[int, int]]


def extend(
    field: Arithmetic,
    row: dict[Any, Value],
    order: list[Any],
    divisors: list[Value],
    edges: Mapping[Any, list[tuple[Any, Value]]],
    sides: list[tuple[Row, Value]],
) -> Row:
    """
    Give ``row`` an entry at each key of ``order``, in turn: a weighted sum over its divisor.

    The sum takes the entries of ``row`` along the edges of the key, and the entries of the rows
    ``sides`` at the key itself. An entry that is absent counts as zero.
    """
    dot = field.dot
    for k in range(len(order)):
        key = order[k]
        pairs = []
        for other, weight in edges[key]:
            x = row.get(other)
            if x is not None:
                pairs.append((x, weight))
        for side, weight in sides:
            x = side.get(key)
            if x is not None:
                pairs.append((x, weight))
        row[key] = dot(pairs, divisors[k])
    return row


def combination(field: Arithmetic, scaled: Iterable[tuple[Value, Row]]) -> Row:
    """The sum of ``scale * row``, with each entry added up in one go."""
    found: dict[Any, Value] = {}
    for scale, row in scaled:
        for key, x in row.items():
            pairs = found.get(key)
            if pairs is None:
                found[key] = [(x, scale)]
            else:
                pairs.append((x, scale))
    dot = field.dot
    return {key: dot(pairs) for key, pairs in found.items()}


def ratio(
    field: Arithmetic,
    values: Mapping[tuple[int, int], Value],
    upper: Iterable[tuple[int, int]],
    lower: Iterable[tuple[int, int]],
) -> Value:
    """A quotient of two products of brackets. Equal brackets cancel before they can vanish."""
    counts: dict[tuple[int, int], int] = {}
    for key in upper:
        counts[key] = counts.get(key, 0) + 1
    above, below = [], []
    for key in lower:
        times = counts.get(key, 0)
        if times:
            counts[key] = times - 1
        else:
            below.append(values[key])
    for key, times in counts.items():
        for _ in range(times):
            above.append(values[key])
    return field.quotient(above, below)


def horizontal_brackets(la: Shape, nu: Shape) -> tuple[Brackets, Brackets]:
    """
    The brackets above and below the line in Macdonald's ``psi`` of the strip ``la / nu``.

    They come from the cells in a row, but in no column, of the strip. Along columns of equal
    height the product telescopes, and only its ends are listed.
    """
    upper, lower = [], []
    moved: list[int] = []  # the rows of the strip so far
    for r in range(len(nu)):
        high, low = nu[r], la[r + 1] if r + 1 < len(la) else 0
        if la[r] > high:
            moved.append(r)
        if high > low:
            for i in moved:
                long, short, leg = la[i], nu[i], r - i
                for k in range(min(long - short, high - low)):
                    near, far = short - high + k + 1, long - low - k
                    upper.append((near - 1, leg + 1))
                    upper.append((far, leg))
                    lower.append((near, leg))
                    lower.append((far - 1, leg + 1))
    return upper, lower


def vertical_brackets(la: Shape, nu: Shape) -> tuple[Brackets, Brackets]:
    """The same for ``psi'``: each cell of the strip meets each run of equal rows above it."""
    upper, lower = [], []
    runs: list[tuple[int, int, int]] = []  # the first row, the row after the last, and the part
    start = 0
    for i in range(len(la)):
        part = nu[i] if i < len(nu) else 0
        if la[i] > part:
            for first, last, length in runs:
                arm = length - part
                upper.append((arm, i - last))
                upper.append((arm - 1, i - first + 1))
                lower.append((arm, i - first))
                lower.append((arm - 1, i - last + 1))
            start = i + 1
        elif i + 1 == len(nu) or nu[i + 1] < part:
            runs.append((start, i + 1, part))
            start = i + 1
    return upper, lower


# setup.py compiles this very file under another name, whose functions then take the place of these.
if IS_COMPILED and not __name__.endswith("_walks"):
    _compiled = import_module("._walks", __package__)
    globals().update({name: getattr(_compiled, name) for name in __all__})
