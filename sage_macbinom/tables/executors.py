r"""
Compute the blocks of a table, here or on an executor, with a progress bar.

EXAMPLES::

    sage: from sage_macbinom.engine import Engine
    sage: from sage_macbinom.kernel.symmetric.binomials import binomial_column
    sage: from sage_macbinom.kernel.symmetric.jack import Jack
    sage: from sage_macbinom.tables.executors import compute
    sage: work = [((1r,), 2r, 1r, False)]
    sage: compute(Engine(QQ, Jack, (QQ(1),)), 'a row', binomial_column, work, None, False, print)
    (1,) {(1,): 1, (2,): 2}
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator
from concurrent.futures import Executor, as_completed
from contextlib import closing
from typing import Any

from .. import _environment  # noqa: F401

# isort: split
from sage.rings.rational_field import QQ

from .._memory import without_collections
from ..engine import Engine
from ..guard import limits
from ..kernel.arithmetic.cores import rational_functions
from ..kernel.arithmetic.encoding import decode, encode
from ..kernel.arithmetic.factored import FactoredArithmetic
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from . import blocks

_Block = tuple[Any, ...]
_Results = Generator[tuple[int, Row], None, None]


def _at_a_prompt() -> bool:
    """Whether a person is watching: a prompt or a notebook, and no doctest."""
    if getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False):
        return False
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    return shell is not None or hasattr(sys, "ps1")


def _described(engine: Engine) -> tuple[Any, Any]:
    """The field and the parameters of a job. Workers give the generic answer for other fields."""
    base, field = engine.base, engine.arithmetic
    parameters = dict(enumerate(engine.parameters))
    if isinstance(field, FactoredArithmetic):
        return ("factored", len(field.variables)), encode(field, engine.lift(parameters))
    if base is QQ:
        return ("rational",), {k: (int(x.numer()), int(x.denom())) for k, x in parameters.items()}
    if base.is_finite() and base.order() == base.characteristic():
        return ("modular", int(base.order())), {k: int(x) for k, x in parameters.items()}
    return None, None


def _remotely(
    engine: Engine, what: str, function: Callable[..., Row], work: list[_Block], executor: Executor
) -> _Results:
    """Each block with its number, as the workers finish them."""
    field, parameters = _described(engine)
    generic = rational_functions(len(engine.parameters))
    kind = f"{engine.kind.__module__}:{engine.kind.__qualname__}"
    futures = {}
    try:
        for number, block in enumerate(work):
            job = (kind, field, parameters, function.__name__, block, (limits.work, limits.memory))
            futures[executor.submit(blocks.run, job)] = number
        for future in as_completed(futures):
            number = futures.pop(future)
            direct, data = future.result()
            if not direct:
                row = engine.specialise(what, generic, decode(generic, data), work[number])
            elif isinstance(engine.arithmetic, FactoredArithmetic):
                row = decode(engine.arithmetic, data)
            else:
                row = engine.lift({key: engine.base(x) for key, x in data.items()})
            yield number, row
    finally:
        for future in futures:
            future.cancel()


def compute(
    engine: Engine,
    what: str,
    function: Callable[..., Row],
    work: list[_Block],
    executor: Executor | None,
    progress: bool | None,
    take: Callable[[Shape, Row], None],
) -> None:
    """Hand ``take`` the shape that each block starts with, and ``function(weights, *block)``."""
    results: _Results
    if executor is None:
        results = ((k, engine.run(what, function, *block)) for k, block in enumerate(work))
    else:
        results = _remotely(engine, what, function, work, executor)
    with closing(results), without_collections():
        shown: Any = results
        if progress or (progress is None and _at_a_prompt()):
            from tqdm import tqdm

            options: Any = {} if progress else {"delay": 2, "leave": False}
            shown = tqdm(results, total=len(work), unit="block", **options)
        for number, row in shown:
            take(work[number][0], row)
