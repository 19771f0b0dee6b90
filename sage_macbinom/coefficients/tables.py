r"""
Compute the blocks of a large table, here or on an executor, with a progress bar.

EXAMPLES::

    sage: from sage_macbinom.coefficients.engine import Engine
    sage: from sage_macbinom.coefficients.tables import compute_blocks
    sage: from sage_macbinom.kernel.binomials import binomial_column
    sage: from sage_macbinom.kernel.weights import Jack
    sage: block = ((1r,), 2r, None, False)
    sage: engine = Engine(QQ, Jack, (QQ(1),))
    sage: compute_blocks(engine, 'a column', binomial_column, [block], None, None)
    [{(1,): 1, (1, 1): 2, (2,): 2}]
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator
from concurrent.futures import Executor, as_completed
from contextlib import closing
from typing import Any

from sage.rings.rational_field import QQ

from ..guard import limits
from ..kernel import blocks
from ..kernel.factored import FactoredArithmetic
from ..kernel.rows import Row
from .engine import Engine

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
        return ("factored", len(field.variables)), blocks.encode(field, engine.lift(parameters))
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
    generic = FactoredArithmetic(len(engine.parameters))
    futures = {}
    try:
        for number, block in enumerate(work):
            job = (engine.kind.__name__, field, parameters, function.__name__, block, limits.work)
            futures[executor.submit(blocks.run, job)] = number
        for future in as_completed(futures):
            number = futures.pop(future)
            direct, data = future.result()
            if not direct:
                row = engine.specialise(what, generic, blocks.decode(generic, data), work[number])
            elif isinstance(engine.arithmetic, FactoredArithmetic):
                row = blocks.decode(engine.arithmetic, data)
            else:
                row = {key: engine.base(x) for key, x in data.items()}
            yield number, row
    finally:
        for future in futures:
            future.cancel()


def compute_blocks(
    engine: Engine,
    what: str,
    function: Callable[..., Row],
    work: list[_Block],
    executor: Executor | None,
    progress: bool | None,
) -> list[dict[Any, Any]]:
    """The nonzero entries of ``function(weights, *block)`` for each block of ``work``, in order."""
    if progress not in (None, True, False):
        raise TypeError(f"progress must be True, False or None, not {progress!r}")
    results: _Results
    if executor is None:
        results = ((k, engine.run(what, function, *block)) for k, block in enumerate(work))
    elif isinstance(executor, Executor):
        results = _remotely(engine, what, function, work, executor)
    else:
        raise TypeError(
            f"executor must be a concurrent.futures.Executor, not {executor!r}; "
            "for Dask, pass client.get_executor()"
        )
    done: list[dict[Any, Any]] = [{} for _ in work]
    with closing(results):
        shown: Any = results
        if progress or (progress is None and _at_a_prompt()):
            from tqdm import tqdm

            options: Any = {} if progress else {"delay": 2, "leave": False}
            shown = tqdm(results, total=len(work), unit="block", **options)
        for number, row in shown:
            done[number] = engine.lower(row)
    return done
