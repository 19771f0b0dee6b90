"""The estimates of the characters and the series: against counted operations, and at the limits."""

import pytest
from sage.rings.finite_rings.finite_field_constructor import GF

from sage_macbinom import InterpolationMacdonald, LimitError, ShiftedJack
from sage_macbinom.kernel.arithmetic import Arithmetic
from sage_macbinom.kernel.costs import characters as character_costs
from sage_macbinom.kernel.costs import matrix_argument as series_costs
from sage_macbinom.kernel.symmetric import characters, cumulants, hypergeometric, lax, truncated
from sage_macbinom.kernel.symmetric.jack import Jack

FIELD = GF(2**31 - 1)
A, B, X = [FIELD(5), FIELD(77)], [FIELD(1234)], [FIELD(k) for k in (2, 3, 4)]


def summed(name):
    function, cost = getattr(hypergeometric, name), getattr(series_costs, name)
    return lambda w, d: function(w, 2, 1, d, 3, *A, *B, *X), lambda w, d: cost(w, A, B, d, X)


GRID = [
    (characters.in_power_sums, character_costs.in_power_sums, [(6, 4, 2)]),
    (characters.in_power_sums, character_costs.in_power_sums, [(1,) * 18]),
    (characters.character_row, character_costs.character_row, [(6, 4)]),
    (characters.character_row, character_costs.character_row, [(14,)]),
    (lax.to_boolean, character_costs.by_lax_operator, [(11,)]),
    (lax.to_boolean, character_costs.by_lax_operator, [(2,) * 7]),
    (lax.to_boolean, character_costs.by_lax_operator, [(2, *[1] * 30)]),
    (lax.product, character_costs.product_by_lax_operator, [(20,), (5,)]),
    (lambda w, k: cumulants.cumulant(w, k, "free"), character_costs.cumulant, [10]),
    (truncated.by_operator, series_costs.truncated_by_operator, [(20, 12, 8), 4]),
    (truncated.by_strips, series_costs.truncated_by_strips, [(16, 8, 4), 4]),
    (*summed("sum_by_pieri"), [25]),
    (*summed("sum_by_branching"), [20]),
    (
        lambda w: hypergeometric.in_monomials(w, 2, 1, 18, 3, *A, *B),
        lambda w: series_costs.in_monomials(w, A, B, 18, 3),
        [],
    ),
    (hypergeometric.laguerre, series_costs.laguerre, [(9, 5, 2), 3, A[0]]),
]


@pytest.mark.parametrize(("function", "cost", "arguments"), GRID)
def test_an_estimate_is_near_the_operations(function, cost, arguments):
    field, sizes = Arithmetic(FIELD.one()), []

    def counted(method):
        return lambda terms, *rest: (sizes.append(len(t := list(terms))), method(t, *rest))[1]

    field.dot, field.product = counted(field.dot), counted(field.product)
    w = Jack(field, FIELD(48271))
    function(w, *arguments)
    assert 1 / 30 < cost(w, *arguments).operations / sum(sizes) < 30


J, M, Z = ShiftedJack(), InterpolationMacdonald(), ShiftedJack(alpha=2)
HOPELESS = [
    lambda: J.Ch()[60].in_cumulants(),
    lambda: J.Pstar()[40, 20].in_cumulants(),
    lambda: J.Ch()[50] * J.Ch()[50],
    lambda: M.Ch()[15] * M.Ch()[15],
    lambda: M.Pstar()(M.Ch()[30, 20]),
    lambda: M.Ch()[50, 50].at([70, 60]),
    lambda: J.Ch()(J.symmetric_function_ring().s()[50, 40]),
    lambda: J.Ch()[30].at_rectangles(list("abcde"), list("fghij")),
    lambda: J.cumulant(60),
    lambda: Z.ordinary([80], basis=Z.symmetric_function_ring().p()),
    lambda: Z.ordinary([500, 300], 8),
    lambda: M.ordinary([2000], 2),
    lambda: Z.hypergeometric([1], [], 100),
    lambda: M.hypergeometric([2, 2], [3], 10**5, 1),
    lambda: M.hypergeometric_sum([2, 2], [3], [1], 10**5),
    lambda: Z.hypergeometric_sum([1], [], [0.1] * 5, 10**4),
    lambda: Z.hypergeometric_sum([1], [], [0.1] * 10**5, 10**3),
    lambda: Z.laguerre([5000, 3000], 1, 3),
    lambda: J.in_variables(3).P()(J.in_variables(3).Pstar()[5000, 10]),
]


@pytest.mark.parametrize("call", HOPELESS)
def test_hopeless_work_is_refused(call):
    with pytest.raises(LimitError, match="would"):
        call()


def test_work_of_some_seconds_passes():
    jack, macdonald, zonal = (F._engine.weights for F in (J, M, Z))
    for cost in (
        character_costs.by_lax_operator(jack, (23,)),
        character_costs.by_lax_operator(jack, (2,) * 15),
        character_costs.product_by_lax_operator(jack, (9, 8, 7, 5, 3, 2), (5, 3)),
        character_costs.character_row(macdonald, (10, 7)),
        series_costs.truncated_by_operator(zonal, (2,) * 2000, 3000),
        series_costs.truncated_by_strips(macdonald, (70,), 2),
    ):
        assert cost.steps < 10**9
        assert cost.room < 2 * 10**9
