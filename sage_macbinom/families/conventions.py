r"""
Internal: the forms of `P^*_\mu` that are symmetric polynomials, named by their knots.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: from sage_macbinom.families.conventions import to_form
    sage: to_form(ShiftedSchur(), [1], 2r, 'la+theta*(n-i)')
    x1 + x2 - 1
"""

from __future__ import annotations

from typing import Any

from ..bases.polynomials import from_polynomial, solve_monomials, to_polynomial
from ..bases.terms import element_of
from ..inputs.shapes import is_index
from ..kernel import costs
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from ..kernel.symmetric import polynomials
from ..kernel.symmetric.branching import symmetric_terms
from ..kernel.symmetric.weights import Weights


def _form(w: Weights, mu: Shape, n: int, knots: str) -> Row:
    """The monic form of ``P*`` with these knots, in monomial symmetric polynomials."""
    if "-la" in knots:
        return symmetric_terms(w.inverse(), mu, n)
    row = symmetric_terms(w, mu, n)
    if "n-i" not in knots:
        return row
    # The symmetric variables of the paper are these ones, moved as the last variable is.
    scale, offset = w.shift(max(n - 1, 0))
    field = w.arithmetic
    moved = polynomials.substitute(field, polynomials.spread(row, n), [(scale, offset)] * n)
    unit = field.divide(field.one, scale) ** sum(mu)
    return {rho: x * unit for rho, x in polynomials.sorted_terms(moved).items()}


def _checked(family: Any, knots: Any) -> str:
    """The name of a convention of this family, without its spaces."""
    name = "".join(knots.split()) if isinstance(knots, str) else knots
    if name not in family._conventions:
        raise ValueError(f"knots must be one of {family._conventions}, not {knots!r}")
    return str(name)


def to_form(family: Any, f: Any, n: int, knots: Any) -> Any:
    """The symmetric polynomial of a partition or an element."""
    name = _checked(family, knots)
    if is_index(f):
        f = family.Pstar()[f]
    elif getattr(f.parent() if hasattr(f, "parent") else None, "_n", None) is None:
        f = family.Pstar()(f)
    if f.parent()._family is not family:
        raise ValueError(f"{f} belongs to another family")
    costs.polynomial(family._engine.weights, f._highest(), f._variables(n)).check("this polynomial")
    row = f._image("the symmetric form of {}", _form, n, name)
    return to_polynomial(family._engine, row, n, shifted=False)


def from_form(family: Any, p: Any, n: int, knots: Any) -> Any:
    """Undo :func:`to_form`."""
    name, engine = _checked(family, knots), family._engine
    row = solve_monomials(engine, from_polynomial(engine, p, n, shifted=False), n, _form, name)
    return element_of(family.in_variables(n).Pstar(), engine.lower(row))
