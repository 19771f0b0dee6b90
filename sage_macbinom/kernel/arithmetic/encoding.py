r"""
Factored values as plain data, for another process.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic.encoding import decode, encode
    sage: from sage_macbinom.kernel.arithmetic.factored import FactoredArithmetic
    sage: field = FactoredArithmetic(1r); q, = field.variables
    sage: decode(FactoredArithmetic(1r), encode(field, {'key': (field.one + q)**-1r}))
    {'key': (1)/(x0 + 1)}
"""

from __future__ import annotations

from typing import Any

from .factored import Factored, FactoredArithmetic
from .irreducibles import Polynomial, flat_terms
from .powers import unit, unpack

Row = dict[Any, Factored]


def _unflat(context: Any, exponents: list[int], coefficients: list[int]) -> Polynomial:
    """Undo :func:`flat_terms`."""
    keys = zip(*[iter(exponents)] * context.nvars())
    return context.from_dict(dict(zip(keys, coefficients)))


def encode(field: FactoredArithmetic, row: Row) -> tuple[Any, Any]:
    """A row of factored values, with the irreducible factors that it mentions."""
    entries = {}
    used: set[int] = set()
    for key, x in zip(row, map(field.to_flint, row.values())):
        upper = field.table.positive(x.powers)
        powers = unpack(upper) + [(index, -e) for index, e in unpack(upper - x.powers)]
        used.update(index for index, _ in powers)
        poly = x.poly if type(x.poly) is int else flat_terms(x.poly)
        entries[key] = (poly, x.mark, powers, x.denominator)
    return {index: flat_terms(field.table.polynomials[index]) for index in used}, entries


def decode(field: FactoredArithmetic, data: tuple[Any, Any]) -> Row:
    """Undo :func:`encode`, in any arithmetic with as many variables."""
    factors, entries = data
    context = field.table.context
    units = {index: unit(field.table.index(_unflat(context, *f))) for index, f in factors.items()}
    return {
        key: field.from_flint(
            Factored(
                field.flint,
                poly if type(poly) is int else _unflat(context, *poly),
                mark,
                sum(units[index] * e for index, e in powers),
                denominator,
            )
        )
        for key, (poly, mark, powers, denominator) in entries.items()
    }
