r"""
The structure constants of `P^*`, by the recurrence that multiplication by `P^*_1` gives.

Let `e(i, j) = q^j t^{-i}`, or 1 for Jack, and
`\pi(\kappa \nearrow \kappa') = e(\kappa'/\kappa) [\kappa'; \kappa] H(\kappa) / H(\kappa')`. Then
`c^\lambda_{\lambda\mu} = P^*_\mu(q^\lambda)` and

.. MATH::

    \Bigl(\sum_{\nu/\lambda} e\Bigr) c^\nu_{\lambda\mu}
    = \sum_{\lambda \nearrow \kappa} \pi(\lambda \nearrow \kappa) \, c^\nu_{\kappa\mu}
    - \sum_{\kappa \nearrow \nu} \pi(\kappa \nearrow \nu) \, c^\kappa_{\lambda\mu}.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.symmetric.products import product
    sage: from sage_macbinom.kernel.symmetric.jack import Jack
    sage: product(Jack(Arithmetic(1), 1), (1,), (1,), None)
    {(1,): 1, (1, 1): 1, (2,): 1}
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import zip_longest

from .. import costs, shapes, walks
from ..arithmetic import Value
from ..memo import indexed, memoised
from ..rows import Row
from ..shapes import Shape
from .binomials import knots_around, values_on
from .closed_forms import normalization
from .weights import Weights, energies


class _Numbers(dict[Shape, int]):
    """Numbers the shapes as they turn up. A larger shape has a larger number."""

    def __init__(self) -> None:
        self.shapes: dict[int, Shape] = {}

    def __missing__(self, la: Shape) -> int:
        number = sum(la) << 32 | len(self)
        self.shapes[number] = la
        self[la] = number
        return number


@memoised
def _numbers(w: Weights) -> _Numbers:
    """The recurrence visits each shape many times, and a number is quicker to look up."""
    return _Numbers()


@indexed
def _edges_down(w: Weights, number: int) -> list[tuple[int, Value]]:
    """The shapes one cell below, with ``-pi``. That is Macdonald's ``psi'`` over ``-H(1)``."""
    numbers, field = _numbers(w), w.arithmetic
    nu, scale = numbers.shapes[number], field.divide(-field.one, normalization(w, (1,)))
    return [
        (numbers[kappa], w.ratio(*walks.vertical_brackets(nu, kappa)) * scale)
        for kappa, _ in shapes.below(nu)
    ]


@memoised
def _constants(w: Weights, mu: Shape, number: int) -> Row:
    """The known coefficients of the product of ``P*[mu]`` and a numbered shape."""
    return {}


def _support(la: Shape, mu: Shape, n: int | None) -> Callable[[Shape], bool]:
    """A test that every shape of the product passes, and with it every shape inside that one."""
    size = sum(la) + sum(mu)
    bounds = []
    for a, b in ((la, mu), (shapes.conjugate(la), shapes.conjugate(mu))):
        pairs = list(zip_longest(a, b, fillvalue=0))
        # A factor adds no more cells to a row than it has columns.
        reach = [min(x + shapes.width(b), y + shapes.width(a)) for x, y in pairs]
        bounds.append((tuple(x + y for x, y in pairs), reach))

    def allowed(nu: Shape) -> bool:
        if sum(nu) > size or (n is not None and len(nu) > n):
            return False
        return all(
            shapes.dominates(top, shape) and all(p <= most for p, most in zip(shape, reach))
            for (top, reach), shape in zip(bounds, (nu, shapes.conjugate(nu)))
        )

    return allowed


def _solve(w: Weights, la: Shape, mu: Shape, order: list[Shape]) -> Row:
    """The coefficients of ``P*[la] * P*[mu]`` on ``order``, shapes above ``la`` by size."""
    numbers, edges, field = _numbers(w), _edges_down(w), w.arithmetic
    seeds = values_on(w, mu, [nu for nu in order if shapes.contains(nu, mu)])
    energy = {numbers[nu]: energies(w)[nu] for nu in seeds}
    # For each shape yet to come: the shapes above it that matter, and the rows one cell above it.
    around: dict[int, set[int]] = {numbers[kappa]: set() for kappa in order}
    sides: dict[int, list[tuple[Row, Value]]] = {number: [] for number in around}
    for kappa in reversed(order):
        number = numbers[kappa]
        known, above = _constants(w, mu, number), around.pop(number)
        if kappa in seeds:
            known[number] = seeds[kappa]
            above.add(number)
        if missing := sorted(above.difference(known)):
            divisors = w.skew_sums(list(map(energy.__getitem__, missing)), energies(w)[kappa])
            walks.extend(field, known, missing, divisors, edges, sides[number])
        for down, weight in edges[number] if kappa != la else ():
            if down in around:
                around[down] |= above
                sides[down].append((known, -weight))
    return {nu: known[numbers[nu]] for nu in seeds}


def _ordered(la: Shape, mu: Shape) -> tuple[Shape, Shape]:
    """The larger factor first: it leaves the fewer shapes to visit."""
    return (la, mu) if (sum(la), la) >= (sum(mu), mu) else (mu, la)


def product(w: Weights, la: Shape, mu: Shape, n: int | None) -> Row:
    """``P*[la] * P*[mu]``, on the shapes with at most ``n`` rows."""
    return _product(w, *_ordered(la, mu), n)


@memoised
def _product(w: Weights, la: Shape, mu: Shape, n: int | None) -> Row:
    """The same, where ``mu`` is the lesser factor."""
    if not mu:
        return {la: w.arithmetic.one}
    costs.product(w, la, mu, n).check("this product")
    return _solve(w, la, mu, shapes.grown(la, _support(la, mu, n)))


def structure_constant(w: Weights, la: Shape, mu: Shape, nu: Shape) -> Value:
    """The coefficient of ``P*[nu]`` in ``P*[la] * P*[mu]``, from the shapes inside ``nu`` alone."""
    la, mu = _ordered(la, mu)
    if not (shapes.contains(nu, la) and shapes.contains(nu, mu) and _support(la, mu, None)(nu)):
        return w.arithmetic.zero
    costs.structure_constant(w, la, mu, nu).check("this structure constant")
    return _solve(w, la, mu, shapes.interval(la, nu))[nu]


def product_block(w: Weights, mu: Shape, d: int, n: int | None) -> Row:
    """The entries ``(la, nu)`` of the products up to degree ``d`` with lesser factor ``mu``."""
    return {
        (la, nu): c
        for la in knots_around(w, d - sum(mu), n)(())
        if _ordered(la, mu) == (la, mu)
        for nu, c in product(w, la, mu, n).items()
    }
