"""The generating functions of the Jack families, against their products at knots."""

from math import prod

import pytest
from sage.combinat.partition import Partition
from sage.rings.power_series_ring import PowerSeriesRing

from sage_macbinom import ShiftedJack, ShiftedSchur


@pytest.mark.parametrize("F", [ShiftedJack(), ShiftedSchur(), ShiftedJack(theta=0)], ids=str)
@pytest.mark.parametrize("form", ["product", "newton"])
def test_each_side_is_the_product_at_a_knot(F, form):
    z, theta, la = PowerSeriesRing(F.base_ring(), "z", default_prec=6).gen(), F.theta, [4, 2, 2, 1]
    contents = [j - theta * i for i, j in Partition(la).cells()]
    expected = {
        "e": prod((1 + (x - theta * i) * z) / (1 - theta * i * z) for i, x in enumerate(la)),
        "h": prod((1 - (c - theta) * z) / (1 - c * z) for c in contents),
    }
    for kind, series in expected.items():
        found = F.generating_function(kind, 5, form)
        assert [found[k].at(la) for k in range(6)] == [series[k] for k in range(6)]


def test_both_sides_agree_in_a_classical_basis(J):
    p = J.symmetric_function_ring().p()
    assert J.generating_function("h", 4, basis=p) == J.generating_function("h", 4, "newton", p)
