"""Factored views of whole elements, and other formulas to be read."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import RingElement
from sage.structure.sage_object import SageObject

from .factorization import FactoredCoefficient, factored_scalar
from .notation import Texts, signed_sum


class Formula(SageObject):
    r"""
    A sum to be read: as text at the prompt, typeset in Jupyter, and through ``latex``.

    The attribute ``terms`` maps the index of each term to its coefficient, a ``Factorization``.

    EXAMPLES::

        sage: from sage_macbinom import ShiftedJack
        sage: view = (ShiftedJack().Pstar()[1]^2).factored(); view
        Pstar[1] + 2 / (1 + theta) * Pstar[1, 1] + Pstar[2]
        sage: view.terms[Partition([1, 1])].value()
        2/(theta + 1)
    """

    def __init__(self, lines: Iterable[Texts], terms: dict[Any, Any]) -> None:
        self._lines = list(lines)
        self.terms = terms

    def _repr_(self) -> str:
        return "\n".join(text for text, _ in self._lines)

    def _latex_(self) -> str:
        if len(self._lines) == 1:
            return self._lines[0][1]
        rows = r" \\ ".join(rf"\displaystyle {tex}" for _, tex in self._lines)
        return rf"\begin{{array}}{{l}} {rows} \end{{array}}"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._latex_()}$"


def scaled_term(coefficient: FactoredCoefficient, symbol: Texts) -> Texts:
    """One term of a sum."""
    text, tex = coefficient._texts
    if text in ("1", "-1"):
        return text[:-1] + symbol[0], text[:-1] + symbol[1]
    if not len(coefficient) and any(sign in text[1:] for sign in "+-"):
        text, tex = f"({text})", rf"\left({tex}\right)"
    return f"{text} * {symbol[0]}", rf"{tex} \, {symbol[1]}"


def sum_lines(terms: list[Texts], left: Texts | None = None) -> list[Texts]:
    """A sum, or an equation for it: on one line if that is short, or else a line for each term."""
    heads = [f"{side} = " for side in left] if left else ["", ""]
    text, tex = (heads[k] + signed_sum([term[k] for term in terms]) for k in (0, 1))
    if len(text) <= 88:
        return [(text, tex)]
    lines = [(heads[0].rstrip(), heads[1])] if left else []
    for k, term in enumerate(terms):
        text, tex = (signed_sum(["", part]).lstrip() if k else part for part in term)
        lines.append((f"  {text}", rf"\quad {tex}") if left else (text, rf"{{}} {tex}"))
    return lines


def linear_combination(f: Any, left: Texts | None = None) -> Formula:
    """An element of a module with a basis, with each coefficient factored."""
    basis = f.parent()
    terms = {key: factored_scalar(c) for key, c in f._sorted_items_for_printing()}
    written = [
        scaled_term(c, (basis._repr_term(k), basis._latex_term(k))) for k, c in terms.items()
    ]
    return Formula(sum_lines(written, left), terms)


def factored(x: Any) -> Any:
    r"""
    Return a coefficient, or an element of a module with a basis, in factored form.

    A rational function over `\QQ` gives a :class:`~.factorization.FactoredCoefficient`.
    A number has nothing to show and is its own unit, and so is an element of any other field.
    A symmetric function, ours or Sage's, gives a :class:`Formula`.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald, factored
        sage: M = InterpolationMacdonald()
        sage: factored(M.normalization([2, 1]))
        -q (1 - q)^2 (1 - q^2 t) / t^2
        sage: factored(M.ordinary([3]))
        (1 + q) (1 - t)^2 (1 + q + q^2) / ((1 - q t) (1 - q^2 t)) * m[1, 1, 1]
        + (1 - t) (1 + q + q^2) / (1 - q^2 t) * m[2, 1]
        + m[3]
    """
    x = py_scalar_to_element(x)
    if isinstance(x, IndexedFreeModuleElement):
        return linear_combination(x)
    if not isinstance(x, RingElement):
        raise TypeError(f"{x!r} is neither a coefficient nor a symmetric function")
    return factored_scalar(x)
