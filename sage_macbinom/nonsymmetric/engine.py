r"""
Internal: the engine of the nonsymmetric weights, whose kernel functions take whole rows.

Such a function is linear in each row. It runs once, at the parameters. If that divides by zero, it
is taken through one element of the basis at a time, each by the rule for special parameters.

EXAMPLES::

    sage: from sage_macbinom import InterpolationMacdonald
    sage: from sage_macbinom.kernel.nonsymmetric import explicit
    sage: engine = InterpolationMacdonald(q=0, t=3).nonsymmetric(1)._engine
    sage: engine.linear('q Phi x{}', explicit.raising, [{(1r,): 5/1}], 1r)
    {(1,): -5, (2,): 5}
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from ..engine import Engine, Scalars
from ..kernel.nonsymmetric.weights import NonsymmetricWeights
from ..kernel.rows import Row


@dataclass(frozen=True)
class _OnKeys:
    """A function of so many rows, as a function of one key of each."""

    function: Callable[..., Row]
    rows: int

    def __call__(self, w: NonsymmetricWeights, *arguments: Any) -> Row:
        units = ({key: w.arithmetic.one} for key in arguments[: self.rows])
        return self.function(w, *units, *arguments[self.rows :])


class NonsymmetricEngine(Engine):
    """The arithmetic and memo tables of one nonsymmetric algebra."""

    kind: type[NonsymmetricWeights]
    weights: NonsymmetricWeights

    def linear(
        self,
        what: str,
        function: Callable[..., Row],
        vectors: Sequence[Row],
        *arguments: Any,
        scalars: Scalars = (),
    ) -> Row:
        """``function(weights, *vectors, *arguments, *scalars)``."""
        lifted = [self.bridge.lift(x) for _, x in scalars]
        row: Row | None = self.directly(function, *vectors, *arguments, *lifted)
        if row is None:
            on_keys = _OnKeys(function, len(vectors))
            return self.image(what, on_keys, vectors, *arguments, scalars=scalars)
        return row
