r"""
Compute the blocks of a large table, here or on an executor, with a progress bar.

EXAMPLES::

    sage: from sage_macbinom.coefficients.engine import Engine
    sage: from sage_macbinom.coefficients.tables import product_entries
    sage: from sage_macbinom.kernel.weights import Jack
    sage: product_entries(Engine(QQ, Jack, (QQ(1),)), 2r, None, None, None)[(1,), (1,)]
    {(1,): 1, (1, 1): 1, (2,): 1}
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator
from concurrent.futures import Executor, as_completed
from contextlib import closing
from typing import Any

from sage.rings.rational_field import QQ

from ..guard import limits
from ..kernel import blocks, shapes
from ..kernel.binomials import binomial_column
from ..kernel.factored import FactoredArithmetic
from ..kernel.products import product_block
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from .engine import Engine
from .mirror import mirror_of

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


def _compute(
    engine: Engine,
    what: str,
    function: Callable[..., Row],
    work: list[_Block],
    executor: Executor | None,
    progress: bool | None,
    take: Callable[[Shape, Row], None],
) -> None:
    """Hand ``take`` the shape that each block starts with, and ``function(weights, *block)``."""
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
    with closing(results):
        shown: Any = results
        if progress or (progress is None and _at_a_prompt()):
            from tqdm import tqdm

            options: Any = {} if progress else {"delay": 2, "leave": False}
            shown = tqdm(results, total=len(work), unit="block", **options)
        for number, row in shown:
            take(work[number][0], row)


def binomial_entries(
    engine: Engine,
    d: int,
    n: int | None,
    inverse: bool,
    executor: Executor | None,
    progress: bool | None,
) -> dict[tuple[Shape, Shape], Any]:
    """The nonzero entries of the binomial matrix. Where it can, duality (2.12) gives half."""
    conjugates = {la: shapes.conjugate(la) for la in shapes.knots(d, n)}
    mirror = mirror_of(engine) if n is None or n >= d else None
    entries: dict[tuple[Shape, Shape], Any] = {}

    def take(mu: Shape, row: Row) -> None:
        if mirror is None:
            entries.update({(mu, la): x for la, x in engine.lower(row).items()})
        else:
            for la, x in row.items():
                entries[mu, la], entries[conjugates[mu], conjugates[la]] = mirror.lower(x)

    work = [
        (mu, d, n, inverse, mirror is not None and mu == conjugate)
        for mu, conjugate in conjugates.items()
        if mirror is None or mu >= conjugate
    ]
    what = "the row {} of the binomial matrix"
    _compute(engine, what, binomial_column, work, executor, progress, take)
    return entries


def product_entries(
    engine: Engine, d: int, n: int | None, executor: Executor | None, progress: bool | None
) -> dict[tuple[Shape, Shape], dict[Shape, Any]]:
    """The terms of each product up to degree ``d``, by its greater and its lesser factor."""
    # The blocks arrive in any order, and the result keeps one.
    found: dict[Shape, dict[Any, Any]] = {mu: {} for mu in shapes.knots(d // 2, n)}

    def take(mu: Shape, row: Row) -> None:
        for (la, nu), c in engine.lower(row).items():
            found[mu].setdefault((la, mu), {})[nu] = c

    work = [(mu, d, n) for mu in found]
    _compute(engine, "a product with Pstar{}", product_block, work, executor, progress, take)
    return {pair: terms for block in found.values() for pair, terms in block.items()}
