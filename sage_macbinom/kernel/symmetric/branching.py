r"""
`P^*_\mu` in finitely many variables, one horizontal strip at a time.

In the symmetric variables, the tableau sum (1.6) gives the strip that holds `y_k` the weight
`\psi \prod (y_k - \mathrm{content}(i + k, j))`. Summing over shapes, not over tableaux, gives the
polynomial, its value at a point, and its value at a knot.

EXAMPLES::

    sage: from sage_macbinom.kernel.symmetric import branching
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.symmetric.jack import Jack
    sage: branching.value_at_knot(Jack(Arithmetic(1), 1), (2, 1), (3, 2))
    24
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from ...guard import watch_memory
from .. import costs, shapes
from ..arithmetic import Value
from ..memo import memoised
from ..rows import Row, times_linear
from ..shapes import Cell, Shape
from .closed_forms import psi
from .weights import Weights


def _branch(w: Weights, mu: Shape, n: int, strip: Callable[[int, list[Cell]], list[Value]]) -> Row:
    """
    The coefficients of the monomials in ``y`` whose exponents form a partition.

    ``strip(k, cells)`` lists the coefficients of a strip's weight in ``y_k``, from degree 0 up.
    """
    if len(mu) > n:
        return {}
    field, size = w.arithmetic, sum(mu)
    # plan[k]: each shape left for the variables from k on, with the shapes one strip smaller
    plan = []
    left = {mu}
    for k in range(n):
        watch_memory()
        plan.append({la: list(shapes.strips_removed(la, n - k - 1)) for la in left})
        left = {nu for inner in plan[-1].values() for nu in inner}
    layer: dict[Shape, Row] = {(): {(): field.one}}
    for k in reversed(range(n)):
        outer = {}
        for la, inner in plan[k].items():
            pairs = defaultdict(list)
            for nu in inner:
                weight = psi(w, la, nu)
                for power, c in enumerate(strip(k, shapes.cells(la, nu))):
                    if k * power > size - sum(la):
                        break  # the earlier variables could not match this exponent
                    c = c * weight
                    for rho, x in layer[nu].items():
                        if power >= shapes.width(rho):
                            pairs[(power, *rho) if power else ()].append((x, c))
            outer[la] = {rho: field.dot(terms) for rho, terms in pairs.items()}
        layer = outer
    return layer[mu]


@memoised
def symmetric_terms(w: Weights, mu: Shape, n: int) -> Row:
    """``P*`` in ``n`` variables, in the monomial symmetric polynomials of ``y``."""
    costs.symmetric_terms(w, mu, n).check("this polynomial")

    def strip(k: int, cells: list[Cell]) -> list[Value]:
        line = [w.arithmetic.one]
        for i, j in cells:
            line = times_linear(w.arithmetic, line, -w.content(i + k, j))
        return line[::-1]

    return _branch(w, mu, n, strip)


def _value(w: Weights, mu: Shape, n: int, gap: Callable[[int, int, int], Value]) -> Value:
    """The value where ``y_k - content(i + k, j)`` is ``gap(k, i, j)``."""
    field = w.arithmetic
    row = _branch(w, mu, n, lambda k, cells: [field.product([gap(k, i, j) for i, j in cells])])
    return row.get((), field.zero)


def value_at_point(w: Weights, mu: Shape, *x: Value) -> Value:
    """``P*`` at the point ``x``."""
    costs.value_at_point(w, mu, x).check("this value")
    y = [a * xk + b for xk, (a, b) in zip(x, map(w.shift, range(len(x))))]
    gaps: dict[tuple[int, int, int], Value] = {}

    def gap(k: int, i: int, j: int) -> Value:
        if (k, i, j) not in gaps:
            gaps[k, i, j] = y[k] - w.content(i + k, j)
        return gaps[k, i, j]

    return _value(w, mu, len(x), gap)


def value_at_knot(w: Weights, mu: Shape, la: Shape) -> Value:
    """``P*`` at the knot of ``la``, where each linear factor is a bracket."""

    def gap(k: int, i: int, j: int) -> Value:
        return w.signed(w.bracket(la[k] - j, i) * w.monomial(j, -i - k), 1)

    return _value(w, mu, len(la), gap)
