r"""
Binomial coefficients, by the recurrence (5.2):

.. MATH::

    \Bigl(\sum_{(i,j) \in \lambda/\mu} q^{-j} t^i\Bigr) [\lambda; \mu]
    = \sum_{\nu \nearrow \lambda} \omega(\nu \nearrow \lambda; 1/q, 1/t) \, [\nu; \mu].

For Jack the left factor is `|\lambda/\mu|`. The recurrence stays inside one column `\mu`.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.binomials import binomial_row
    sage: from sage_macbinom.kernel.weights import Macdonald
    sage: binomial_row(Macdonald(Arithmetic(1), 2, 3), (2, 1))
    {(): 1, (1,): 10/3, (1, 1): 11/5, (2,): 17/15, (2, 1): 1}
"""

from __future__ import annotations

from collections.abc import Callable

from . import branching, shapes
from .arithmetic import Value
from .closed_forms import inversion_scale, normalization, omega
from .rows import Row
from .shapes import Shape
from .weights import Weights, memoised

Edges = list[tuple[Shape, Value]]


@memoised
def omegas(w: Weights, la: Shape) -> Edges:
    """Each shape one cell below ``la``, with its ``omega``."""
    return [(nu, omega(w, nu, la)) for nu, _ in shapes.below(la)]


@memoised
def _row_sum(w: Weights, part: int) -> Value:
    """The sum of ``monomial(j, 0)`` over a row of this length, by halving."""
    field = w.arithmetic
    if part <= 1:
        return field.rational(part)
    half = part // 2
    return field.dot(
        ((_row_sum(w, half), field.one), (_row_sum(w, part - half), w.monomial(half, 0)))
    )


@memoised
def _cell_sum(w: Weights, la: Shape) -> Value:
    """The sum of ``monomial(j, -i)`` over the cells."""
    return w.arithmetic.dot([(_row_sum(w, part), w.monomial(0, -i)) for i, part in enumerate(la)])


def skew_sum(w: Weights, la: Shape, mu: Shape) -> Value:
    """The sum of ``monomial(j, -i)`` over ``la / mu``: the divisor of (5.2)."""
    if w.sign > 0:
        return _row_sum(w, sum(la) - sum(mu))
    return _cell_sum(w, la) - _cell_sum(w, mu)


def extend(
    w: Weights, column: Row, mu: Shape, order: list[Shape], edges: Callable[[Weights, Shape], Edges]
) -> Row:
    """Continue a solution of (5.2) from ``column[mu]`` to ``order``: larger shapes, by size."""
    dot = w.arithmetic.dot
    for la in order:
        if la not in column:
            pairs = [(column[nu], weight) for nu, weight in edges(w, la) if nu in column]
            column[la] = dot(pairs, skew_sum(w, la, mu))
    return column


@memoised
def _column(w: Weights, mu: Shape) -> Row:
    """The known ``[la; mu]``. With each shape it holds all between that shape and ``mu``."""
    return {mu: w.arithmetic.one}


def _filled(w: Weights, mu: Shape, order: list[Shape]) -> Row:
    """The column of ``mu``, known at least on ``order``."""
    return extend(w.inverse(), _column(w, mu), mu, order, omegas)


def binomial_column_on(w: Weights, mu: Shape, targets: list[Shape]) -> Row:
    """``[la; mu]`` at least for each ``la`` of ``targets``, which all contain ``mu``."""
    column = _column(w, mu)
    needed = {la for la in targets if la not in column}
    layer = set(needed)
    while layer:
        lower = {nu for la in layer for nu, _ in shapes.below(la)} - needed
        layer = {nu for nu in lower if nu not in column and shapes.contains(nu, mu)}
        needed |= layer
    return _filled(w, mu, sorted(needed, key=sum))


def binomial(w: Weights, la: Shape, mu: Shape) -> Value:
    """``[la; mu]``, by the recurrence or as ``P*(la) / H(mu)``, whichever is shorter."""
    field = w.arithmetic
    if not shapes.contains(la, mu):
        return field.zero
    if not mu:
        return field.one
    column = _column(w, mu)
    if la in column:
        return column[la]
    steps = shapes.count_interval(mu, la) * len(la)
    if steps > 1000 and steps > branching.steps(mu, len(la)):
        return field.divide(branching.value_at_knot(w, mu, la), normalization(w, mu))
    w.afford("this binomial coefficient", steps, min(sum(mu), sum(la) - sum(mu)), la)
    return binomial_column_on(w, mu, [la])[la]


@memoised
def binomial_row(w: Weights, la: Shape) -> Row:
    """``[la; mu]`` for every ``mu`` inside ``la``."""
    w.afford("this change of basis", shapes.count_interval((), la) ** 2 // 4, sum(la), la)
    inside = shapes.interval((), la)
    around = shapes.sieve(inside)
    return {mu: _filled(w, mu, around(mu))[la] for mu in inside}


def inverse_entry(w: Weights, la: Shape, mu: Shape) -> Value:
    """The entry ``(mu, la)`` of the inverse binomial matrix, by (2.6)."""
    return binomial(w.inverse(), la, mu) * inversion_scale(w, la, mu)


def binomial_column(
    w: Weights, mu: Shape, d: int, n: int | None, inverse: bool, halved: bool = False
) -> Row:
    """
    ``[la; mu]``, or the entry of the inverse matrix, for the knots ``la`` around ``mu``.

    If ``halved``, of two conjugate knots only the greater is kept.
    """
    order = knots_around(w, d, n)(mu)
    source = w.inverse() if inverse else w
    if halved:
        order = [la for la in order if la >= shapes.conjugate(la)]
        column = binomial_column_on(source, mu, order)
    else:
        column = _filled(source, mu, order)
    return {la: inverse_entry(w, la, mu) if inverse else column[la] for la in order}


@memoised
def knots_around(w: Weights, d: int, n: int | None) -> Callable[[Shape], list[Shape]]:
    """The sieve of the knots, made once for all the columns of a table."""
    return shapes.sieve(shapes.knots(d, n))


def value_at(w: Weights, mu: Shape, la: Shape) -> Value:
    """``P*[mu]`` at the knot of ``la``."""
    if not shapes.contains(la, mu):
        return w.arithmetic.zero
    return binomial(w, la, mu) * normalization(w, mu)


def trinomial(w: Weights, beta: Shape, la: Shape, nu: Shape) -> Value:
    """The trinomial coefficient of two shapes inside the rectangle ``beta``."""
    rest = shapes.complement(nu, shapes.width(beta), len(beta))
    if not shapes.contains(rest, la):
        return w.arithmetic.zero
    return binomial(w, beta, nu) * binomial(w, rest, la)
