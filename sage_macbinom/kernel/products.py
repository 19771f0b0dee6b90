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
    sage: from sage_macbinom.kernel.products import product
    sage: from sage_macbinom.kernel.weights import Jack
    sage: product(Jack(Arithmetic(1), 1), (1,), (1,), None)
    {(1,): 1, (1, 1): 1, (2,): 1}
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import zip_longest

from . import shapes
from .arithmetic import Value
from .binomials import Edges, binomial_column_on, knots_around, skew_sum
from .closed_forms import normalization, psi_vertical
from .rows import Row
from .shapes import Shape
from .weights import Weights, memoised


@memoised
def _pi(w: Weights, up: Shape, down: Shape) -> Value:
    """The weight of an edge, which is Macdonald's ``psi'`` over ``H(1)``."""
    return w.arithmetic.divide(psi_vertical(w, up, down), normalization(w, (1,)))


@memoised
def _edges_down(w: Weights, nu: Shape) -> Edges:
    """The shapes one cell below ``nu``, with ``-pi``."""
    return [(kappa, -_pi(w, nu, kappa)) for kappa, _ in shapes.below(nu)]


@memoised
def _constants(w: Weights, mu: Shape, la: Shape) -> Row:
    """The known coefficients of ``P*[la] * P*[mu]``."""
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
    dot = w.arithmetic.dot
    targets = [nu for nu in order if shapes.contains(nu, mu)]
    binomials = binomial_column_on(w, mu, targets)
    around, visited = shapes.sieve(targets), set(order)
    for kappa in reversed(order):
        known = _constants(w, mu, kappa)
        missing = [nu for nu in around(kappa) if nu not in known]
        ups = [up for up, _ in shapes.above(kappa) if up in visited] if missing else []
        upward = [(_constants(w, mu, up), _pi(w, up, kappa)) for up in ups]
        for nu in missing:
            if nu == kappa:
                known[nu] = binomials[nu] * normalization(w, mu)
                continue
            pairs = [(row[nu], pi) for row, pi in upward if nu in row]
            pairs += [(known[down], pi) for down, pi in _edges_down(w, nu) if down in known]
            known[nu] = dot(pairs, skew_sum(w, nu, kappa))
    known = _constants(w, mu, la)
    return {nu: known[nu] for nu in targets}


def _ordered(la: Shape, mu: Shape) -> tuple[Shape, Shape]:
    """The larger factor first: it leaves the fewer shapes to visit."""
    return (la, mu) if (sum(la), la) >= (sum(mu), mu) else (mu, la)


def product(w: Weights, la: Shape, mu: Shape, n: int | None) -> Row:
    """``P*[la] * P*[mu]``, on the shapes with at most ``n`` rows."""
    la, mu = _ordered(la, mu)
    if not mu:
        return {la: w.arithmetic.one}
    # The shapes between la and la + mu, and one for each way to put mu's cells under la.
    top = tuple(x + y for x, y in zip_longest(la, mu, fillvalue=0))
    spare = len(mu) if n is None else min(len(mu), max(n - len(la), 1))
    count = max(shapes.count_interval(la, top), shapes.count_knots(sum(mu), spare))
    w.afford("this product", count**2, sum(mu), top)
    return _solve(w, la, mu, shapes.grown(la, _support(la, mu, n)))


def structure_constant(w: Weights, la: Shape, mu: Shape, nu: Shape) -> Value:
    """The coefficient of ``P*[nu]`` in ``P*[la] * P*[mu]``, from the shapes inside ``nu`` alone."""
    la, mu = _ordered(la, mu)
    if not (shapes.contains(nu, la) and shapes.contains(nu, mu) and _support(la, mu, None)(nu)):
        return w.arithmetic.zero
    w.afford("this structure constant", shapes.count_interval(la, nu) ** 2, sum(mu), nu)
    return _solve(w, la, mu, shapes.interval(la, nu))[nu]


def product_block(w: Weights, mu: Shape, d: int, n: int | None) -> Row:
    """The entries ``(la, nu)`` of the products up to degree ``d`` with lesser factor ``mu``."""
    return {
        (la, nu): c
        for la in knots_around(w, d - sum(mu), n)(())
        if _ordered(la, mu) == (la, mu)
        for nu, c in product(w, la, mu, n).items()
    }
