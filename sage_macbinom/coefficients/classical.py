r"""
Sage's rational transition matrices between the classical bases, as kernel rows.

EXAMPLES::

    sage: from sage_macbinom.coefficients.classical import transition
    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.weights import Jack
    sage: sorted(transition(Jack(Arithmetic(1), 1), (2,), 'e', 'p').items())
    [((1, 1), 1/2), ((2,), -1/2)]
"""

from __future__ import annotations

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ

from ..guard import check_work
from ..kernel.rows import Row
from ..kernel.shapes import Shape, count_knots
from ..kernel.weights import Weights, memoised
from .inputs import as_partition

CLASSICAL = ("m", "s", "e", "h", "p")


@memoised
def transition(w: Weights, la: Shape, source: str, target: str) -> Row:
    """``source[la]`` in the basis ``target``."""
    if source == target or not la:
        return {la: w.arithmetic.one}
    check_work(count_knots(sum(la), None) ** 2 // 2, "this change of basis")
    sym = SymmetricFunctions(QQ)
    image = getattr(sym, target)()(getattr(sym, source)().monomial(as_partition(la)))
    return {
        tuple(map(int, mu)): w.arithmetic.rational(int(c.numerator()), int(c.denominator()))
        for mu, c in image.monomial_coefficients(copy=False).items()
    }
