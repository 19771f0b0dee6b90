r"""
Internal: gather the values at the knots, and find the polynomial that has them.

EXAMPLES::

    sage: from sage_macbinom import ShiftedSchur
    sage: from sage_macbinom.nonsymmetric.newton import interpolate
    sage: interpolate(ShiftedSchur().nonsymmetric(2), sum, 2r)
    Estar[0, 1] + 1/2*Estar[1, 0]
"""

from __future__ import annotations

from typing import Any

from ..aliases import AnyAlgebra, Element
from ..display.formulas import Formula
from ..inputs.data import as_data, as_values
from ..kernel.costs import nonsymmetric as costs
from ..kernel.nonsymmetric import binomials
from .elements import NonsymmetricElement


def interpolate(algebra: AnyAlgebra, f: Any, d: int) -> Element:
    """The element of ``E*`` with the given values."""
    costs.binomial_matrix(algebra._engine.weights, d, algebra._n).check("this interpolation")
    f = f.value() if isinstance(f, Formula) else f
    read = algebra.Estar()._read_index
    data = as_data(f.values(d) if isinstance(f, NonsymmetricElement) else f, algebra.knots(d), read)
    field, values = as_values(algebra.base_ring(), data)
    if field is not algebra.base_ring():
        algebra = algebra.family().change_ring(field).nonsymmetric(algebra._n)
    engine = algebra._engine
    lifted, row = engine.lift(values), {}
    for alpha in lifted:
        weights = engine.run("the Newton coefficient at {}", binomials.newton_weights, alpha)
        row[alpha] = engine.arithmetic.dot([(lifted[beta], x) for beta, x in weights.items()])
        if not row[alpha]:
            algebra.Estar()._check_finite(alpha)
    return algebra.Estar()._element(row)
