r"""
Linear algebra on rows: dictionaries from keys to values.

EXAMPLES::

    sage: from sage_macbinom.kernel import rows
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: table = {(1,): {(1,): 2, (): 1}, (): {(): 1}}
    sage: rows.image(Arithmetic(1), {(1,): 3, (): 1}, table.get)
    {(): 4, (1,): 6}
    sage: rows.preimage(Arithmetic(1), _, table.get, [(1,), ()])
    {(): 1, (1,): 3}
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from .arithmetic import Arithmetic, Value
from .shapes import Shape

Row = dict[Any, Value]


def combination(field: Arithmetic, scaled: Iterable[tuple[Value, Row]]) -> Row:
    """The sum of ``scale * row``, with each entry added up in one go."""
    scaled = list(scaled)
    if len(scaled) == 1 and scaled[0][0] is field.one:
        return scaled[0][1]
    pairs = defaultdict(list)
    for scale, row in scaled:
        for key, x in row.items():
            pairs[key].append((x, scale))
    return {key: field.dot(terms) for key, terms in pairs.items()}


def image(field: Arithmetic, vector: Row, row: Callable[[Any], Row]) -> Row:
    """The image of ``vector`` under the linear map that sends ``key`` to ``row(key)``."""
    return combination(field, [(scale, row(key)) for key, scale in vector.items()])


def preimage(
    field: Arithmetic,
    vector: Row,
    row: Callable[[Shape], Row],
    order: Iterable[Shape],
    skip_zeros: bool = False,
) -> Row:
    """
    Undo :func:`image` when ``row(key)`` holds only ``key`` and keys later in ``order``.

    Zeros may be skipped only where the vector is a constant, and no limit of generic ones.
    """
    pending = defaultdict(list, {key: [(x, field.one)] for key, x in vector.items()})
    result = {}
    for key in order:
        if key in pending and ((total := field.dot(pending.pop(key))) or not skip_zeros):
            entries = row(key)
            result[key] = field.divide(total, entries[key])
            scale = -result[key]
            for other, x in entries.items():
                if other != key:
                    pending[other].append((x, scale))
    return result


def times_linear(field: Arithmetic, coefficients: list[Value], constant: Value) -> list[Value]:
    """Multiply a polynomial in ``z``, from degree 0 up, by ``1 + constant * z``."""
    return [
        field.dot(((x, field.one), (before, constant)))
        for x, before in zip([*coefficients, field.zero], [field.zero, *coefficients])
    ]
