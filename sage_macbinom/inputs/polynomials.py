r"""
Polynomials in `x_1, \dots, x_n` as people type them.

EXAMPLES::

    sage: from sage_macbinom.inputs.polynomials import polynomial_ring
    sage: polynomial_ring(QQ, 2r)
    Multivariate Polynomial Ring in x1, x2 over Rational Field
"""

from __future__ import annotations

from typing import Any

from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import parent

from ..kernel import costs
from .scalars import as_scalar


def polynomial_ring(base: Any, n: int) -> Any:
    """The ring in ``x1, ..., xn``. It is multivariate for every ``n``."""
    costs.polynomial_ring(n).check("a polynomial ring in this many variables")
    return PolynomialRing(base, n, [f"x{i}" for i in range(1, n + 1)])


def polynomial_terms(ring: Any, p: Any) -> dict[tuple[int, ...], Any]:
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
