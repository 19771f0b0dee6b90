r"""
Sage polynomials in `x_1, \dots, x_n`, to and from the kernel's monomial symmetric rows.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..engine import Engine
from ..inputs.polynomials import polynomial_ring, polynomial_terms
from ..kernel import costs, rows, shapes
from ..kernel.rows import Row
from ..kernel.symmetric import polynomials


def to_polynomial(engine: Engine, symmetric: Row, n: int, shifted: bool = True) -> Any:
    """The polynomial of a row: in ``x`` if ``shifted``, else in the symmetric variables."""
    if shifted:
        terms = engine.lower(polynomials.in_x(engine.weights, symmetric, n))
    else:
        terms = polynomials.spread(engine.lower(symmetric), n)
    ring = polynomial_ring(engine.base, n)
    return ring(terms) if n else ring(terms.get((), 0))


def from_polynomial(engine: Engine, p: Any, n: int, shifted: bool = True) -> Row:
    """Undo :func:`to_polynomial`, after a check of the symmetry."""
    ring = polynomial_ring(engine.base, n)
    terms = engine.lift(polynomial_terms(ring, p))
    names: Any = ring.variable_names()
    if shifted:
        terms = polynomials.in_y(engine.weights, terms, n)
        names = [engine.weights.shifted_name(name, k) for k, name in enumerate(names)]
    wanted = "shifted symmetric" if shifted else "symmetric"
    negligible = engine.bridge.negligible(terms.values())
    return polynomials.gather(engine.arithmetic, terms, names, wanted, negligible)


def solve_monomials(
    engine: Engine, symmetric: Row, n: int, basis: Callable[..., Row], *arguments: Any
) -> Row:
    """Expand a row in the triangular basis ``basis(weights, mu, n, *arguments)``."""
    costs.polynomial_expansion(engine.weights, symmetric, n).check("this expansion")
    return rows.preimage(
        engine.arithmetic,
        symmetric,
        lambda mu: engine.run(
            f"the polynomial of Pstar{{}} in {n} variables", basis, mu, n, *arguments
        ),
        shapes.descending,
        skip_zeros=True,
    )
