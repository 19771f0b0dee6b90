r"""
The ordinary Macdonald and Jack polynomials in monomials, by the strips of (1.7).

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.ordinary import ordinary
    sage: from sage_macbinom.kernel.weights import Jack
    sage: ordinary(Jack(Arithmetic(1), 1), (2, 1))
    {(1, 1, 1): 2, (2, 1): 1}
"""

from __future__ import annotations

from collections import defaultdict

from . import shapes
from .arithmetic import Value
from .closed_forms import psi
from .rows import Row
from .shapes import Shape
from .weights import Weights, memoised


@memoised
def _strips(w: Weights, la: Shape) -> dict[int, list[Shape]]:
    """The shapes that are ``la`` less a horizontal strip, by the size of the strip."""
    by_size = defaultdict(list)
    size = sum(la)
    for nu in shapes.strips_removed(la):
        by_size[size - sum(nu)].append(nu)
    return by_size


@memoised
def _kostka(w: Weights, la: Shape, rho: Shape) -> Value:
    """The coefficient of ``m[rho]`` in ``P[la]``, where ``la`` dominates ``rho``."""
    if la == rho:
        return w.arithmetic.one
    rest = rho[:-1]
    return w.arithmetic.dot(
        [
            (_kostka(w, nu, rest), psi(w, la, nu))
            for nu in _strips(w, la)[rho[-1]]
            if shapes.dominates(nu, rest)
        ]
    )


@memoised
def ordinary(w: Weights, la: Shape) -> Row:
    """``P[la]`` in the monomial basis."""
    size = sum(la)
    steps = shapes.count_knots(size, None) * shapes.count_interval((), la)
    w.afford("this expansion in monomials", steps, size, la)
    return {
        rho: _kostka(w, la, rho) for rho in shapes.partitions(size) if shapes.dominates(la, rho)
    }
