r"""
Read a result at the dual parameters off the result itself, on its way into Sage.

Where the parameters are variables, `(q, t) \mapsto (1/t, 1/q)` and `\theta \mapsto 1/\theta`
only move exponents. That is much cheaper than a second run of a recurrence.

EXAMPLES::

    sage: from sage_macbinom.rings.fields import bridge_to
    sage: from sage_macbinom.rings.mirror import mirror_of
    sage: K = QQ['q,t'].fraction_field(); q, t = K.gens(); bridge = bridge_to(K)
    sage: mirror_of(bridge, (q, t))(bridge.lift((q + 2) / (1 - q*t)))
    ((-q - 2)/(q*t - 1), (2*q*t + q)/(q*t - 1))
    sage: mirror_of(bridge, (q, q^2)) is None
    True
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..aliases import Scalar
from ..kernel.arithmetic import Value
from ..kernel.arithmetic.reflection import Reflection
from .bridge import Bridge
from .function_fields import FunctionField

Mirror = Callable[[Value], tuple[Scalar, ...]]


def mirror_of(bridge: Bridge, parameters: Sequence[Scalar]) -> Mirror | None:
    """The map from a value in the parameters alone to its element and its dual, if there is one."""
    if not isinstance(bridge, FunctionField):
        return None
    partners = list(range(len(bridge.names)))
    variables = [bridge.lower(x) for x in bridge.arithmetic.variables]
    places = [i for x in parameters for i in partners if x == variables[i]]
    if len(set(places)) < len(parameters):
        return None
    for i, j in zip(places, reversed(places)):
        partners[i] = j
    reflection = Reflection(bridge.arithmetic, partners)
    return lambda x: tuple(map(bridge.assemble, reflection.parts(x, bridge.number)))
