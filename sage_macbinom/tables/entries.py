r"""
The entries of the binomial matrix and of the multiplication table, put together from blocks.

EXAMPLES::

    sage: from sage_macbinom.engine import Engine
    sage: from sage_macbinom.tables.entries import product_entries
    sage: from sage_macbinom.kernel.symmetric.jack import Jack
    sage: product_entries(Engine(QQ, Jack, (QQ(1),)), 2r, None, None, None)[(1,), (1,)]
    {(1,): 1, (1, 1): 1, (2,): 1}
"""

from __future__ import annotations

from concurrent.futures import Executor
from typing import Any

from ..engine import Engine
from ..inputs.choices import check_schedule
from ..kernel import costs, shapes
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from ..kernel.symmetric.binomials import binomial_column
from ..kernel.symmetric.products import product_block
from ..rings.mirror import mirror_of
from .executors import compute


def binomial_entries(
    engine: Engine,
    d: int,
    n: int | None,
    inverse: bool,
    executor: Executor | None,
    progress: bool | None,
) -> dict[tuple[Shape, Shape], Any]:
    """The nonzero entries of the binomial matrix. Where it can, duality (2.12) gives half."""
    check_schedule(executor, progress)
    costs.binomial_matrix(engine.weights, d, n).check("this binomial matrix")
    conjugates = {la: shapes.conjugate(la) for la in shapes.knots(d, n)}
    mirror = mirror_of(engine.bridge, engine.parameters) if n is None or n >= d else None
    entries: dict[tuple[Shape, Shape], Any] = {}

    def take(mu: Shape, row: Row) -> None:
        if mirror is None:
            entries.update({(mu, la): x for la, x in engine.lower(row).items()})
        else:
            for la, x in row.items():
                entries[mu, la], entries[conjugates[mu], conjugates[la]] = mirror(x)

    work = [
        (mu, d, n, inverse, mirror is not None and mu == conjugate)
        for mu, conjugate in conjugates.items()
        if mirror is None or mu >= conjugate
    ]
    what = "the row {} of the binomial matrix"
    compute(engine, what, binomial_column, work, executor, progress, take)
    return entries


def product_entries(
    engine: Engine, d: int, n: int | None, executor: Executor | None, progress: bool | None
) -> dict[tuple[Shape, Shape], dict[Shape, Any]]:
    """The terms of each product up to degree ``d``, by its greater and its lesser factor."""
    check_schedule(executor, progress)
    costs.multiplication_table(engine.weights, d, n).check("this multiplication table")
    # The blocks arrive in any order, and the result keeps one.
    found: dict[Shape, dict[Any, Any]] = {mu: {} for mu in shapes.knots(d // 2, n)}

    def take(mu: Shape, row: Row) -> None:
        for (la, nu), c in engine.lower(row).items():
            found[mu].setdefault((la, mu), {})[nu] = c

    work = [(mu, d, n) for mu in found]
    compute(engine, "a product with Pstar{}", product_block, work, executor, progress, take)
    return {pair: terms for block in found.values() for pair, terms in block.items()}
