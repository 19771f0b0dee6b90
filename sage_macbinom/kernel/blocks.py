r"""
One block of a large table, computed anywhere. The job and the answer are plain data.

A job is ``(kind, field, parameters, function, arguments, work limit)``. The field is
``('factored', variables)``, ``('rational',)``, ``('modular', p)``, or ``None`` when only the
generic answer is wanted. A worker needs python-flint and this package, but no Sage.

EXAMPLES::

    sage: from sage_macbinom.kernel.blocks import run
    sage: block = (1r,), 2r, None, False
    sage: run(('Jack', ('modular', 7r), {0r: 1r}, 'binomial_column', block, 10r**9r))
    (True, {(1,): 1, (1, 1): 2, (2,): 2})
"""

from __future__ import annotations

import threading
from typing import Any

from flint import fmpq, fmpz_mod_ctx, nmod

from ..guard import limits
from .arithmetic import Arithmetic
from .binomials import binomial_column
from .factored import Factored, FactoredArithmetic
from .irreducibles import Polynomial, flat_terms
from .powers import unit, unpack
from .products import product_block
from .rows import Row
from .weights import Jack, Macdonald, Weights, generic_weights

_KINDS = {kind.__name__: kind for kind in (Macdonald, Jack)}
_FUNCTIONS: dict[str, Any] = {f.__name__: f for f in (binomial_column, product_block)}

# Each thread keeps the weights of its last job, so that its blocks share their memo tables.
_LOCAL = threading.local()


def _unflat(context: Any, exponents: list[int], coefficients: list[int]) -> Polynomial:
    """Undo :func:`flat_terms`."""
    keys = zip(*[iter(exponents)] * context.nvars())
    return context.from_dict(dict(zip(keys, coefficients)))


def encode(field: FactoredArithmetic, row: Row) -> tuple[Any, Any]:
    """A row of factored values, with the irreducible factors that it mentions."""
    entries = {}
    used: set[int] = set()
    for key, x in row.items():
        upper, lower = map(unpack, x.signed_powers())
        powers = upper + [(index, -e) for index, e in lower]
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
        key: Factored(
            field,
            poly if type(poly) is int else _unflat(context, *poly),
            mark,
            sum(units[index] * e for index, e in powers),
            denominator,
        )
        for key, (poly, mark, powers, denominator) in entries.items()
    }


def _new_weights(kind: type[Weights], field: Any, parameters: Any) -> Weights:
    """The weights that a job describes."""
    if field is None:
        return generic_weights(kind, 0)
    if field[0] == "factored":
        factored = FactoredArithmetic(field[1])
        return kind(factored, *decode(factored, parameters).values())
    if field[0] == "rational":
        return kind(Arithmetic(fmpq(1)), *(fmpq(*x) for x in parameters.values()))
    p = field[1]
    ring: Any = (lambda x: nmod(x, p)) if p < 2**63 else fmpz_mod_ctx(p)
    return kind(Arithmetic(ring(1), grows=False), *map(ring, parameters.values()))


def _weights(slot: str, kind: str, field: Any, parameters: Any) -> Weights:
    """The same, kept while the jobs of this thread stay alike."""
    description = (kind, field, parameters)
    if getattr(_LOCAL, slot, (None,))[0] != description:
        setattr(_LOCAL, slot, (description, _new_weights(_KINDS[kind], field, parameters)))
    weights: Weights = getattr(_LOCAL, slot)[1]
    return weights


def run(job: tuple[Any, ...]) -> tuple[bool, Any]:
    """Whether the block could be done at the parameters themselves, and the encoded row."""
    kind, field, parameters, name, arguments, limits.work = job
    w: Any
    if field is not None:
        w = _weights("direct", kind, field, parameters)
        try:
            row = _FUNCTIONS[name](w, *arguments)
        except ZeroDivisionError:
            pass
        else:
            if field[0] == "factored":
                return True, encode(w.arithmetic, row)
            if field[0] == "rational":
                return True, {key: (int(x.p), int(x.q)) for key, x in row.items()}
            return True, {key: int(x) for key, x in row.items()}
    w = _weights("generic", kind, None, None)
    return False, encode(w.arithmetic, _FUNCTIONS[name](w, *arguments))
