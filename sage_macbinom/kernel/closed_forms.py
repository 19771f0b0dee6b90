r"""
The quantities that are plain products of brackets.

EXAMPLES::

    sage: from sage_macbinom.kernel import closed_forms
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.weights import Jack
    sage: closed_forms.normalization(Jack(Arithmetic(1), 1), (3, 2))
    24
"""

from __future__ import annotations

from . import shapes
from .arithmetic import Value
from .shapes import Cell, Shape
from .weights import Weights, memoised

_Brackets = list[tuple[int, int]]


def _lower_hooks(la: Shape) -> _Brackets:
    """The brackets of Macdonald's ``c``."""
    return [(arm, leg + 1) for arm, leg in shapes.hooks(la)]


def _signed(x: Value, sign: int, times: int) -> Value:
    """``x * sign**times``."""
    return -x if sign < 0 and times % 2 else x


@memoised
def normalization(w: Weights, mu: Shape) -> Value:
    """``H(mu)`` of (1.5)."""
    size = sum(mu)
    w.afford("this normalization", size, size, mu)
    columns, rows = shapes.moments(mu)
    hooks = w.arithmetic.product([w.bracket(arm + 1, leg) for arm, leg in shapes.hooks(mu)])
    return _signed(hooks * w.monomial(columns, -2 * rows), w.sign, size)


@memoised
def integral_scale(w: Weights, mu: Shape) -> Value:
    """The quotient ``J / P``."""
    size = sum(mu)
    w.afford("this integral form", size, size, mu)
    return w.ratio(_lower_hooks(mu), ()) * w.arithmetic.product([w.integral_unit()] * size)


def dual_scale(w: Weights, mu: Shape) -> Value:
    """The multiple of the dual ``P*`` of the conjugate shape to which duality sends ``P*``."""
    return w.arithmetic.divide(normalization(w, mu), normalization(w.dual(), shapes.conjugate(mu)))


def inversion_scale(w: Weights, la: Shape, mu: Shape) -> Value:
    """``C(la) / C(mu)`` of (2.6)."""
    (a, b), (c, d) = shapes.moments(la), shapes.moments(mu)
    return _signed(w.monomial(a - c, d - b), -1, sum(la) - sum(mu))


def omega_brackets(nu: Shape, cell: Cell) -> tuple[_Brackets, _Brackets]:
    """The brackets above and below the line in ``omega``: one for each other corner of ``nu``."""
    i, j = cell
    return (
        [(j + 1 - c, r - i - 1) for r, c in shapes.addable(nu) if r != i],
        [(j - c, r - i) for r, c in shapes.removable(nu)],
    )


def omega(w: Weights, nu: Shape, la: Shape) -> Value:
    """The weight of the Appendix, where ``la`` is ``nu`` and one cell."""
    return w.ratio(*omega_brackets(nu, shapes.cells(la, nu)[0]))


def _strip_brackets(la: Shape, nu: Shape) -> tuple[_Brackets, _Brackets]:
    """The brackets of ``psi``: from the cells in a row, but in no column, of the strip."""
    outer, inner = shapes.conjugate(la), shapes.conjugate(nu)
    untouched = [(j, height) for j, height in enumerate(inner) if height == outer[j]]
    upper: _Brackets = []
    lower: _Brackets = []
    for i, (long, short) in enumerate(zip(la, nu)):
        if long > short:
            for j, height in untouched:
                if j >= short:
                    break
                leg = height - i - 1
                upper += (short - j - 1, leg + 1), (long - j, leg)
                lower += (short - j, leg), (long - j - 1, leg + 1)
    return upper, lower


@memoised
def psi(w: Weights, la: Shape, nu: Shape) -> Value:
    """Macdonald's weight of the horizontal strip ``la / nu``."""
    return w.ratio(*_strip_brackets(la, nu))


@memoised
def psi_vertical(w: Weights, la: Shape, nu: Shape) -> Value:
    """Macdonald's ``psi'`` of the vertical strip ``la / nu``."""
    upper, lower = _strip_brackets(shapes.conjugate(la), shapes.conjugate(nu))
    return w.ratio([(b, a) for a, b in upper], [(b, a) for a, b in lower])


@memoised
def principal(w: Weights, la: Shape, mu: Shape, n: int) -> Value:
    """
    ``N(la) / N(mu)``, where ``N = P(1, 1/t, ..., t**(1 - n))``, or ``P(1, ..., 1)`` for Jack.

    With the cells of ``mu`` cancelled, ``n = 0`` gives the ratio for the stable basis.
    """
    skew = shapes.cells(la, mu)
    w.afford("this principal specialization", sum(la), len(skew), la)
    upper = [(j, n - i) for i, j in skew] + _lower_hooks(mu)
    return w.ratio(upper, _lower_hooks(la)) * w.monomial(0, sum(i + 1 - n for i, _ in skew))
