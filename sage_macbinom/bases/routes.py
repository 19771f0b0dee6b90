r"""
Internal: the way from one basis to another, and products, as kernel rows.

A basis is named by a tag: ``Pstar``, ``Jstar``, ``estar``, ``hstar``, the ordinary ``P``,
``reflected``, or a classical letter. ``n`` is the number of variables, or ``None``. The value
`a` of each ``reflected`` tag comes first among the scalars.

A whole route runs inside one kernel function, so that a pole of a basis on the way cancels
before the parameters are substituted.

EXAMPLES::

    sage: from sage_macbinom.bases.routes import convert
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.weights import Macdonald
    sage: sorted(convert(Macdonald(Arithmetic(1), 2, 3), (1r, 1r), 'Pstar', 's', None).items())
    [((1,), 1), ((1, 1), 1)]
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from ..coefficients.classical import CLASSICAL, transition
from ..kernel import binomial_theorem, pieri, rows, shapes
from ..kernel.arithmetic import Value
from ..kernel.closed_forms import integral_scale
from ..kernel.ordinary import ordinary
from ..kernel.products import product
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from ..kernel.weights import Macdonald, Weights, memoised

_MULTIPLICATIVE = ("estar", "hstar")


def _classical(w: Weights, row: Row, source: str, target: str) -> Row:
    """A row in one classical basis, in another."""
    if source == target:
        return row
    return rows.image(w.arithmetic, row, lambda rho: transition(w, rho, source, target))


@memoised
def _multiplicative_to_star(w: Weights, la: Shape, tag: str, n: int | None) -> Row:
    """A product of one-column or one-row ``P*``."""
    if not la:
        return {(): w.arithmetic.one}
    if len(la) > 1:
        pieri.afford_degree(w, la, n)
    last = (1,) * la[-1] if tag == "estar" else la[-1:]
    for length in range(1, len(la) - 1):  # so that the recursion stays shallow
        _multiplicative_to_star(w, la[:length], tag, n)
    before = _multiplicative_to_star(w, la[:-1], tag, n)
    return rows.image(w.arithmetic, before, lambda mu: product(w, mu, last, n))


@memoised
def _star_to_multiplicative(w: Weights, la: Shape, tag: str, n: int | None) -> Row:
    """The triangular inverse. The leading shape of ``estar[rho]`` is the conjugate of ``rho``."""
    pieri.afford_degree(w, la, n)
    label = shapes.conjugate if tag == "estar" else tuple
    order = sorted(shapes.knots(sum(la), n), key=lambda mu: (-sum(mu), label(mu)))
    solution = rows.preimage(
        w.arithmetic,
        {la: w.arithmetic.one},
        lambda mu: _multiplicative_to_star(w, label(mu), tag, n),
        order,
    )
    return {label(mu): x for mu, x in solution.items()}


@memoised
def _star_to_monomials(w: Weights, la: Shape) -> Row:
    """The stable ``P*`` in monomials, by (1.12)."""
    pieri.afford_degree(w, la, None)
    in_ordinary = binomial_theorem.star_to_ordinary(w, la, None)
    return rows.image(w.arithmetic, in_ordinary, lambda mu: ordinary(w, mu))


def to_star(w: Weights, la: Shape, tag: str, n: int | None, *a: Value) -> Row:
    """One element of a basis, in ``P*``."""
    field = w.arithmetic
    if tag == "Pstar":
        return {la: field.one}
    if tag == "Jstar":
        return {la: integral_scale(w, la)}
    if tag in _MULTIPLICATIVE:
        return _multiplicative_to_star(w, la, tag, n)
    if tag == "reflected" and n is not None:
        return binomial_theorem.reflected_to_star(w, la, n, *a)
    if tag == "P" and isinstance(w, Macdonald):
        return binomial_theorem.ordinary_to_star(w, la, n)
    row = _classical(w, ordinary(w, la), "m", "e") if tag == "P" else transition(w, la, tag, "e")
    return rows.image(field, row, lambda rho: pieri.from_elementary(w, rho, n))


def _classical_to_ordinary(w: Weights, row: Row, tag: str) -> Row:
    """A row in a classical basis, in ``P``."""
    in_e = _classical(w, row, tag, "e")
    return rows.image(w.arithmetic, in_e, lambda rho: pieri.ordinary_from_elementary(w, rho))


def from_star(w: Weights, la: Shape, tag: str, n: int | None, *a: Value) -> Row:
    """One ``P*``, in another basis."""
    field = w.arithmetic
    if tag == "Pstar":
        return {la: field.one}
    if tag == "Jstar":
        return {la: field.divide(field.one, integral_scale(w, la))}
    if tag in _MULTIPLICATIVE:
        return _star_to_multiplicative(w, la, tag, n)
    if tag == "reflected" and n is not None:
        return binomial_theorem.star_to_reflected(w, la, n, *a)
    if isinstance(w, Macdonald):
        if tag == "P":
            return binomial_theorem.star_to_ordinary(w, la, n)
        return _classical(w, _star_to_monomials(w, la), "m", tag)
    in_e = pieri.to_elementary(w, la)
    return _classical_to_ordinary(w, in_e, "e") if tag == "P" else _classical(w, in_e, "e", tag)


def convert(w: Weights, la: Shape, source: str, target: str, n: Any, *a: Value) -> Row:
    """One element of the basis ``source``, in the basis ``target``."""
    field = w.arithmetic
    if source in CLASSICAL and target == "P":
        return _classical_to_ordinary(w, {la: field.one}, source)
    if (source, target) == ("P", "reflected"):
        return binomial_theorem.ordinary_to_reflected(w, la, n, *a)
    if source == "reflected" and target != "Pstar":
        row = binomial_theorem.reflected_to_ordinary(w, la, n, a[0])
        if target == "P":
            return row
        return rows.image(field, row, lambda mu: convert(w, mu, "P", target, n, a[1]))
    return through(w, la, source, n, Step(from_star, (target, n)), *a)


class Step(NamedTuple):
    """A kernel function that gives a row for each ``P*``, with its further arguments."""

    function: Callable[..., Row]
    arguments: tuple[Any, ...]


def through(w: Weights, la: Shape, tag: str, n: int | None, step: Step, *scalars: Value) -> Row:
    """The linear map ``step``, on one element of any basis."""
    own = int(tag == "reflected")
    return rows.image(
        w.arithmetic,
        to_star(w, la, tag, n, *scalars[:own]),
        lambda mu: step.function(w, mu, *step.arguments, *scalars[own:]),
    )


def multiply(w: Weights, la: Shape, mu: Shape, tag: str, n: int | None) -> Row:
    """The product of two elements of a basis, in that basis."""
    field = w.arithmetic
    if tag in _MULTIPLICATIVE:
        return {shapes.merged(la, mu): field.one}
    row = product(w.inverse() if tag == "reflected" else w, la, mu, n)
    if tag == "P":
        return {nu: x for nu, x in row.items() if sum(nu) == sum(la) + sum(mu)}
    if tag == "Jstar":
        scale = integral_scale(w, la) * integral_scale(w, mu)
        return {nu: field.divide(x * scale, integral_scale(w, nu)) for nu, x in row.items()}
    return row
