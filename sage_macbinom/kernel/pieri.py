r"""
Multiplication by an elementary symmetric function, and the changes of basis that follow from it.

With `y_i(\mu)` the symmetric variables at the knot of `\mu`,

.. MATH::

    \prod_i (1 + z y_i) \, P^*_\mu = \sum_\nu \psi'_{\nu/\mu} \, z^{|\nu/\mu|}
    \prod_{i : \nu_i = \mu_i} (1 + z y_i(\mu)) \, P^*_\nu,

over the vertical strips `\nu/\mu`. The `e_k` of the stable algebra come from dividing both sides
by `\prod_i (1 + z y_i(\emptyset))`. The terms of top degree are Macdonald's Pieri rule.

EXAMPLES::

    sage: from sage_macbinom.kernel import pieri
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.weights import Macdonald
    sage: sorted(pieri.from_elementary(Macdonald(Arithmetic(1), 2, 3), (2,), None).items())
    [((1,), -1), ((1, 1), 1)]
"""

from __future__ import annotations

from . import rows, shapes
from .arithmetic import Value
from .closed_forms import psi_vertical
from .rows import Row
from .shapes import Shape
from .weights import Weights, memoised


def afford_degree(w: Weights, la: Shape, n: int | None) -> None:
    """Refuse a triangular change of basis on all knots up to the size of ``la``, if hopeless."""
    size = sum(la)
    rows_used = size if n is None else min(n, size)
    hook = (size, *[1] * (rows_used - 1)) if size else ()
    w.afford("this change of basis", shapes.count_knots(size, n) ** 2 // 20, size // 2, hook)


@memoised
def _series(w: Weights, kept: tuple[tuple[int, int], ...], rows_used: int, k: int) -> Value:
    """The ``k``-th coefficient of the product over the ``kept`` rows, over that of empty rows."""
    field = w.arithmetic
    if not k:
        return field.one
    if kept:
        pairs = [
            (_series(w, kept[:i], rows_used, k - 1), w.content(*s)) for i, s in enumerate(kept)
        ]
        return field.dot([*pairs, (_series(w, (), rows_used, k), field.one)])
    return field.dot([(_series(w, (), i + 1, k - 1), -w.content(i, 0)) for i in range(rows_used)])


@memoised
def _times_elementary(w: Weights, mu: Shape, k: int, n: int | None) -> Row:
    """``e[k] * P*[mu]``, in the stable algebra or in ``n`` variables."""
    result = {}
    for nu in shapes.strips_added(mu, k, n):
        length = len(nu) if n is None else n
        old, new = (la + (0,) * (length - len(la)) for la in (mu, nu))
        kept = tuple((i, part) for i, part in enumerate(old) if part == new[i])
        degree = k - (sum(nu) - sum(mu))
        if degree and n is None and not nu:
            continue
        result[nu] = _series(w, kept, length if n is None else 0, degree) * psi_vertical(w, nu, mu)
    return result


def _times_elementary_top(w: Weights, mu: Shape, k: int) -> Row:
    """``e[k] * P[mu]``."""
    size = sum(mu) + k
    return {
        nu: psi_vertical(w, nu, mu) for nu in shapes.strips_added(mu, k, None) if sum(nu) == size
    }


@memoised
def from_elementary(w: Weights, rho: Shape, n: int | None) -> Row:
    """``e[rho]`` in the basis ``P*``."""
    field = w.arithmetic
    if not rho:
        return {(): field.one}
    afford_degree(w, rho, n)
    for length in range(1, len(rho) - 1):
        from_elementary(w, rho[:length], n)
    before = from_elementary(w, rho[:-1], n)
    return rows.image(field, before, lambda mu: _times_elementary(w, mu, rho[-1], n))


@memoised
def ordinary_from_elementary(w: Weights, rho: Shape) -> Row:
    """``e[rho]`` in the basis ``P``."""
    field = w.arithmetic
    if not rho:
        return {(): field.one}
    afford_degree(w, rho, None)
    before = ordinary_from_elementary(w, rho[:-1])
    return rows.image(field, before, lambda mu: _times_elementary_top(w, mu, rho[-1]))


@memoised
def to_elementary(w: Weights, la: Shape) -> Row:
    """``P*[la]`` in the basis ``e``: put its first column back, and take off the other terms."""
    field = w.arithmetic
    if not la:
        return {(): field.one}
    afford_degree(w, la, None)
    k, mu = len(la), shapes.trimmed(part - 1 for part in la)
    scaled = [(field.one, {shapes.merged(rho, (k,)): c for rho, c in to_elementary(w, mu).items()})]
    others = _times_elementary(w, mu, k, None)
    # Small and low shapes first, so that the recursion stays shallow.
    for nu in sorted(others, key=lambda nu: (sum(nu), nu)):
        if nu != la:
            scaled.append((-others[nu], to_elementary(w, nu)))
    return rows.combination(field, scaled)
