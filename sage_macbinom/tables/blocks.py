r"""
One block of a large table, computed anywhere. The job and the answer are plain data.

A job is ``(kind, field, parameters, function, arguments, limits)``. The kind is the
place of a class of weights, and the limits are those on work and memory. The field is
``('factored', variables)``, ``('rational',)``, ``('modular', p)``, or ``None`` when only the
generic answer is wanted. A worker needs python-flint and this package, but no Sage.

EXAMPLES::

    sage: from sage_macbinom.tables.blocks import limits, run
    sage: block = (1r,), 2r, None, False
    sage: kind, bounds = 'sage_macbinom.kernel.symmetric.jack:Jack', (limits.work, limits.memory)
    sage: run((kind, ('modular', 7r), {0r: 1r}, 'binomial_column', block, bounds))
    (True, {(1,): 1, (1, 1): 2, (2,): 2})
"""

from __future__ import annotations

import threading
from math import log2
from pkgutil import resolve_name
from typing import Any

from flint import fmpq, fmpz_mod_ctx, nmod

from ..guard import limits
from ..kernel.arithmetic import Arithmetic
from ..kernel.arithmetic.cores import prime_field, rational_functions
from ..kernel.arithmetic.encoding import decode, encode
from ..kernel.arithmetic.field import Scale
from ..kernel.arithmetic.sizes import Height
from ..kernel.symmetric.binomials import binomial_column
from ..kernel.symmetric.products import product_block
from ..kernel.symmetric.weights import Weights

_FUNCTIONS: dict[str, Any] = {f.__name__: f for f in (binomial_column, product_block)}

# Each thread keeps the weights of its last job, so that its blocks share their memo tables.
_LOCAL = threading.local()


def height_of_fraction(x: fmpq) -> Height:
    """How large a fraction is."""
    return Height(bits=log2(max(abs(int(x.p)), 1) * int(x.q)))


def _new_weights(kind: type[Weights], field: Any, parameters: Any) -> Weights:
    """The weights that a job describes."""
    if field is None:
        return kind.generic(0)
    if field[0] == "factored":
        factored = rational_functions(field[1])
        return kind(factored, *decode(factored, parameters).values())
    if field[0] == "rational":
        return kind(
            Arithmetic(fmpq(1), Scale(height=height_of_fraction)), *(fmpq(*x) for x in parameters.values())
        )
    p = field[1]
    ring: Any = (lambda x: nmod(x, p)) if p < 2**63 else fmpz_mod_ctx(p)
    residues = prime_field(p) or Arithmetic(ring(1), Scale(grows=False))
    return kind(residues, *map(residues.rational, parameters.values()))


def _weights(slot: str, kind: str, field: Any, parameters: Any) -> Weights:
    """The same, kept while the jobs of this thread stay alike."""
    description = (kind, field, parameters)
    if getattr(_LOCAL, slot, (None,))[0] != description:
        setattr(_LOCAL, slot, (description, _new_weights(resolve_name(kind), field, parameters)))
    weights: Weights = getattr(_LOCAL, slot)[1]
    return weights


def run(job: tuple[Any, ...]) -> tuple[bool, Any]:
    """Whether the block could be done at the parameters themselves, and the encoded row."""
    kind, field, parameters, name, arguments, (limits.work, limits.memory) = job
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
