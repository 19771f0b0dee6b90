r"""
Internal: the stationary distribution of the exclusion process, at a rate in any field.

EXAMPLES::

    sage: from sage_macbinom.kernel.nonsymmetric.weights import NonsymmetricMacdonald
    sage: from sage_macbinom.nonsymmetric.exclusion import distribution
    sage: distribution(NonsymmetricMacdonald, (1r, 0r), 1/2)
    {(0, 1): 1/2, (1, 0): 1/2}
"""

from __future__ import annotations

from ..aliases import Index, Scalar
from ..engine import Engine
from ..inputs.compositions import as_index
from ..kernel.nonsymmetric import asep
from ..kernel.nonsymmetric.compositions import Composition
from ..kernel.nonsymmetric.weights import NonsymmetricWeights


def distribution(
    kind: type[NonsymmetricWeights], la: Composition, t: Scalar
) -> dict[Index, Scalar]:
    """The probability of each rearrangement of ``la``, in falling lexicographic order."""
    engine = Engine(t.parent(), kind, (t.parent().one(), t))
    row = engine.run("the stationary distribution of {}", asep.stationary, la)
    found: dict[Composition, Scalar] = {}
    for alpha, x in row.items():
        found.update(dict.fromkeys(asep.rotations(alpha), engine.bridge.lower(x)))
    return {as_index(alpha): found[alpha] for alpha in sorted(found, reverse=True)}
