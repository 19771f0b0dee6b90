r"""
Square Sage matrices whose rows and columns are indexed by knots.

EXAMPLES::

    sage: from sage_macbinom.coefficients.matrices import knot_matrix
    sage: knot_matrix(QQ, [(), (1,)], {((), (1,)): 5})
    [0 5]
    [0 0]
"""

from __future__ import annotations

from typing import Any

from sage.matrix.constructor import matrix

from ..guard import check_work
from ..kernel import shapes
from ..kernel.shapes import Shape


def table_knots(d: int, n: int | None, what: str) -> list[Shape]:
    """The knots of a square table, unless it is hopelessly large."""
    check_work(shapes.count_knots(d, n) ** 2 * 10, what)
    return shapes.knots(d, n)


def knot_matrix(base: Any, knots: list[Shape], entries: dict[tuple[Shape, Shape], Any]) -> Any:
    """The dense matrix with the given entries, keyed by row and column."""
    place = {la: k for k, la in enumerate(knots)}
    result = matrix(base, len(knots), len(knots))
    for (row, column), x in entries.items():
        result[place[row], place[column]] = x
    return result
