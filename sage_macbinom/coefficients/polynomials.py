r"""
Sage polynomials in `x_1, \dots, x_n`, to and from the kernel's monomial symmetric rows.

EXAMPLES::

    sage: from sage_macbinom.coefficients.polynomials import polynomial_ring
    sage: polynomial_ring(QQ, 2r)
    Multivariate Polynomial Ring in x1, x2 over Rational Field
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import parent

from ..guard import check_work
from ..kernel import polynomials, rows, shapes
from ..kernel.rows import Row
from .engine import Engine
from .inputs import as_scalar


def polynomial_ring(base: Any, n: int) -> Any:
    """The ring in ``x1, ..., xn``. It is multivariate for every ``n``."""
    check_work(n * n * 50, "a polynomial ring in this many variables")
    return PolynomialRing(base, n, [f"x{i}" for i in range(1, n + 1)])


def to_polynomial(engine: Engine, symmetric: Row, n: int, shifted: bool = True) -> Any:
    """The polynomial of a row: in ``x`` if ``shifted``, else in the symmetric variables."""
    if shifted:
        terms = engine.lower(polynomials.in_x(engine.weights, symmetric, n))
    else:
        terms = polynomials.spread(engine.lower(symmetric), n)
    ring = polynomial_ring(engine.base, n)
    return ring(terms) if n else ring(terms.get((), 0))


def _terms(ring: Any, p: Any) -> dict[tuple[int, ...], Any]:
    """The terms of ``p`` in ``ring``: by the names of its variables, or else by their order."""
    home, base = parent(p), ring.base_ring()
    if not isinstance(p, (Polynomial, MPolynomial)) or base.has_coerce_map_from(home):
        try:
            p = ring(as_scalar(ring, p, "p"))
        except TypeError:
            raise TypeError(f"{p!r} is not a polynomial in {ring}") from None
    elif ring.has_coerce_map_from(home):
        p = ring(p)
    else:
        ours = set(ring.gens_dict_recursive())
        if all(str(v) in ours for v in p.variables()):
            p = as_scalar(ring, str(p), "p")
        elif home.ngens() != ring.ngens() or ours & set(home.variable_names()):
            raise TypeError(
                f"{p} is not a polynomial in {ring}; use those variables, or {ring.ngens()} others"
            )
    keys = [(e,) for e in p.exponents()] if isinstance(p, Polynomial) else p.exponents()
    return {
        tuple(map(int, key)): as_scalar(base, c, "a coefficient")
        for key, c in zip(keys, p.coefficients())
        if c
    }


def from_polynomial(engine: Engine, p: Any, n: int, shifted: bool = True) -> Row:
    """Undo :func:`to_polynomial`, after a check of the symmetry."""
    ring = polynomial_ring(engine.base, n)
    terms = engine.lift(_terms(ring, p))
    names: Any = ring.variable_names()
    if shifted:
        terms = polynomials.in_y(engine.weights, terms, n)
        moves = ("", "/t", "/t^{}") if engine.kind.sign < 0 else ("", " - theta", " - {}*theta")
        names = [name + moves[min(k, 2)].format(k) for k, name in enumerate(names)]
    wanted = "shifted symmetric" if shifted else "symmetric"
    negligible = engine.bridge.negligible(terms.values())
    return polynomials.gather(engine.arithmetic, terms, names, wanted, negligible)


def solve_monomials(
    engine: Engine, symmetric: Row, n: int, basis: Callable[..., Row], *arguments: Any
) -> Row:
    """Expand a row in the triangular basis ``basis(weights, mu, n, *arguments)``."""
    degree = max(map(sum, symmetric), default=0)
    check_work(shapes.count_knots(degree, n) ** 2, "the expansion of this polynomial")
    return rows.preimage(
        engine.arithmetic,
        symmetric,
        lambda mu: engine.run(
            f"the polynomial of Pstar{{}} in {n} variables", basis, mu, n, *arguments
        ),
        sorted(shapes.knots(degree, n), key=lambda mu: -sum(mu)),
        skip_zeros=True,
    )
