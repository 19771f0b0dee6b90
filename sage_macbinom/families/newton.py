r"""
Internal: gather the data of an interpolation problem, and solve it in the right field.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: from sage_macbinom.families.newton import interpolate
    sage: interpolate(ShiftedSchur(), sum, 2r, None, 'explicit')
    Pstar[1]
"""

from __future__ import annotations

from typing import Any

from ..aliases import AnyFamily, Element
from ..bases.shifted import ShiftedElement
from ..bases.terms import element_of
from ..display.formulas import Formula
from ..inputs.data import as_data, as_values
from ..kernel import costs
from ..kernel.symmetric import interpolation


def interpolate(family: AnyFamily, f: Any, d: int, n: int | None, algorithm: str) -> Element:
    """The element of ``P*`` with the given values."""
    costs.interpolation(family._engine.weights, d, n, algorithm).check("this interpolation")
    f = f.value() if isinstance(f, Formula) else f
    data = as_data(f.at if isinstance(f, ShiftedElement) else f, family.knots(d, n))
    field, values = as_values(family.base_ring(), data)
    family = family if field is family.base_ring() else family.change_ring(field)
    engine = family._engine
    lifted = engine.lift(values)
    row = engine.directly(interpolation.ALGORITHMS[algorithm], lifted)
    if row is None:
        # A divisor vanished. The weights of (2.8) are then specialised one by one.
        row = engine.newton(interpolation.newton_weights, lifted)
    return element_of(family.Pstar(), engine.lower(row))
