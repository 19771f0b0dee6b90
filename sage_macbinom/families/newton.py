r"""
Internal: gather the data of an interpolation problem, and solve it in the right field.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: from sage_macbinom.families.newton import interpolate
    sage: interpolate(ShiftedSchur(), sum, 2r, None, 'explicit')
    Pstar[1]
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..bases.shifted import ShiftedElement
from ..bases.terms import element_of
from ..inputs.parameters import common_field
from ..inputs.scalars import as_scalar
from ..inputs.shapes import as_shape
from ..kernel import costs, shapes
from ..kernel.shapes import Shape
from ..kernel.symmetric import interpolation


def _data(family: Any, f: Any, d: int, n: int | None) -> dict[Shape, Any]:
    """The value at each knot, by size."""
    if isinstance(f, Mapping):
        given = {as_shape(la): value for la, value in f.items()}
        try:
            return {la: given[la] for la in shapes.knots(d, n)}
        except KeyError as error:
            raise ValueError(
                f"the dictionary has no value at the knot {list(error.args[0])}"
            ) from None
    if isinstance(f, ShiftedElement):
        f = f.at  # calling it would be plethysm
    if not callable(f):
        raise TypeError(f"f must be a function of a partition, or a dictionary, not {f!r}")
    return {as_shape(la): f(la) for la in family.knots(d, n)}


def interpolate(family: Any, f: Any, d: int, n: int | None, algorithm: str) -> Any:
    """The element of ``P*`` with the given values."""
    if algorithm not in family._algorithms:
        raise ValueError(f"algorithm must be one of {family._algorithms}, not {algorithm!r}")
    costs.interpolation(family._engine.weights, d, n, algorithm).check("this interpolation")
    data = _data(family, f, d, n)
    try:
        values = {la: as_scalar(family.base_ring(), x, "a value") for la, x in data.items()}
    except (TypeError, ValueError):
        family = family.change_ring(common_field(family.base_ring(), data.values(), "a value"))
        values = {la: family.base_ring()(x) for la, x in data.items()}
    engine = family._engine
    lifted = engine.lift(values)
    row = engine.directly(interpolation.ALGORITHMS[algorithm], lifted)
    if row is None:
        # A divisor vanished. The weights of (2.8) are then specialised one by one.
        row = {}
        for la in lifted:
            weights = engine.run("the Newton coefficient at {}", interpolation.newton_weights, la)
            row[la] = engine.arithmetic.dot([(lifted[mu], x) for mu, x in weights.items()])
    return element_of(family.Pstar(), engine.lower(row))
