"""The estimates for compositions against counted work, and the limits that they enforce."""

import pytest
from flint import nmod

from sage_macbinom import InterpolationMacdonald, LimitError, ShiftedJack, limits
from sage_macbinom.kernel.arithmetic import Arithmetic
from sage_macbinom.kernel.arithmetic.field import Scale
from sage_macbinom.kernel.costs import nonsymmetric as costs
from sage_macbinom.kernel.nonsymmetric import (
    asep,
    binomials,
    compositions,
    graph,
    orbits,
    polynomials,
)
from sage_macbinom.kernel.nonsymmetric.products import times_polynomial
from sage_macbinom.kernel.nonsymmetric.weights import NonsymmetricJack, NonsymmetricMacdonald
from sage_macbinom.prompt import GF, prod

SLACK = 30
PRIME = 2**61 - 1


class Counting(Arithmetic):
    """A prime field that counts the products in its sums."""

    count = 1

    def dot(self, pairs, divisor=None):
        pairs = list(pairs)
        self.count += len(pairs)
        return super().dot(pairs, divisor)


def product(w, alpha, beta, top):
    return times_polynomial(w, {alpha: w.arithmetic.one}, {beta: w.arithmetic.one}, top)


def matrix(w, d, n):
    return [binomials.row(w, beta, d) for beta in compositions.knots(d, n)]


SHAPES = [
    (0, 20),
    (0, 3, 2, 4),
    (0, 0, 0, 0, 0, 4),
    (0,) * 5 + (1,) * 4,
    (2, 0, 1, 0, 2, 1),
    (40, 0),
]
CASES = [
    (function, cost, (alpha, top))
    for function, cost in (
        (polynomials.eigenfunction, costs.polynomial),
        (
            polynomials.permuted,
            lambda w, alpha, top: costs.permuted(w, alpha, top).plus(
                costs.polynomial(w, compositions.dominant(alpha), top)
            ),
        ),
    )
    for alpha in SHAPES[:5]
    for top in (False, True)
]
CASES += [(binomials.column, costs.binomial_column, (alpha,)) for alpha in SHAPES]
CASES += [
    (orbits.from_permuted, costs.orbit_row, (alpha,)) for alpha in (*SHAPES[3:5], (*range(6),))
]
CASES += [
    (binomials.binomial, costs.binomial, ((15, 6, 12, 4), (5, 4, 2, 6))),
    (binomials.binomial, costs.binomial, ((100, 30), (10, 50))),
    (matrix, costs.binomial_matrix, (6, 4)),
    (matrix, costs.binomial_matrix, (2, 12)),
    (asep.stationary, costs.asep, ((5, 4, 3, 2, 1, 0),)),
    (asep.stationary, costs.asep, ((2, 2, 2, 1, 1, 1, 0, 0, 0),)),
]
CASES += [
    (product, lambda w, alpha, beta, top: costs.product(w, [alpha], [beta], top), arguments)
    for arguments in (
        ((0, 3, 1, 2), (2, 0, 3, 1), False),
        ((0, 30), (0, 0), False),
        ((1, 1) + (0,) * 18, (1, 1) + (0,) * 18, True),
        ((0,) * 7 + (1,), (*range(8),), False),
    )
]


@pytest.mark.parametrize("function, cost, arguments", CASES)
def test_estimates_are_near_the_counts(function, cost, arguments):
    for kind in (NonsymmetricMacdonald, NonsymmetricJack):
        field = Counting(nmod(1, PRIME), Scale(grows=False))
        w = kind(field, *(nmod(x, PRIME) for x in (16807, 48271)[: len(kind.names)]))
        function(w, *arguments)
        assert 1 / SLACK < cost(w, *arguments).operations / field.count < SLACK


def test_the_length_of_a_path_and_the_box_of_a_polynomial():
    w = NonsymmetricMacdonald(Arithmetic(nmod(1, PRIME)), nmod(16807, PRIME), nmod(48271, PRIME))
    for alpha in compositions.knots(4, 4):
        length, beta = 0, alpha
        while edge := graph.towards_zero(beta):
            length, beta = length + 1, edge[0]
        assert costs.path_length(alpha) == length
        columns = list(zip(*polynomials.eigenfunction(w, alpha, True)))
        assert costs._box(alpha) == (list(map(min, columns)), list(map(max, columns)))


M, J = InterpolationMacdonald(), ShiftedJack()
P = InterpolationMacdonald(GF(PRIME), 16807, 48271)


def element(family, alpha, name="Estar"):
    return getattr(family.nonsymmetric(len(alpha)), name)()[alpha]


def moved(family, alpha, source, target):
    return getattr(family.nonsymmetric(len(alpha)), target)()(element(family, alpha, source))


def test_hopeless_work_is_refused():
    N, N1 = M.nonsymmetric(3), M.subs(q=1).nonsymmetric(12)
    for call in [
        lambda: M.nonsymmetric(10**6),
        lambda: element(M, (0, 10**6)),
        lambda: element(M, (0, 100, 200)).polynomial(),
        lambda: element(J, (10000,)).polynomial(),
        lambda: element(P, range(12), "F").polynomial(),
        lambda: element(P, (0,) * 30 + (1,) * 30, "E").evaluate([1] * 60),
        lambda: element(M, (0, 1, 0)).values(3000),
        lambda: element(M, range(60)).symmetrize(),
        lambda: element(M, (30, 20, 10, 0)) ** 2,
        lambda: element(M, (0, 1)) ** 10000,
        lambda: (N.monomial()[1, 0, 0] + N.monomial()[0, 1, 0] + 1) ** 5000,
        lambda: element(P, range(40)) * element(P, (0,) * 39 + (1,)),
        lambda: moved(M, (0, 50, 20, 40), "E", "Estar"),
        lambda: moved(P, (0, 500, 200, 400), "monomial", "Estar"),
        lambda: moved(P, range(14), "Fstar", "Estar"),
        lambda: N.binomial([5000, 0, 3000], [1000, 0, 2000]),
        lambda: P.nonsymmetric(40).binomial(range(40), [i // 2 for i in range(40)]),
        lambda: N.normalization([10**5, 0, 0]),
        lambda: N.binomial_matrix(200),
        lambda: N.binomial_theorem([50, 40, 30]),
        lambda: N.interpolate(sum, 200),
        lambda: N.knots(10**4).list(),
        lambda: N.T(1).matrix(200),
        lambda: (N.T(1) + N.raising() + N.cherednik(1)) ** 1000,
        lambda: (N.raising() ** 3000).on_polynomial(1),
        lambda: N1.cherednik(1).on_polynomial("x2^5000"),
        lambda: prod(map(N1.cherednik, range(1, 13))) == M.t**-66,
        lambda: M.nonsymmetric(14).asep(range(14)),
        lambda: M.nonsymmetric(30).from_shifted([5, 4, 3, 3, 2, 2, 1, 1]),
    ]:
        with pytest.raises(LimitError, match=r"raise sage_macbinom\.limits"):
            call()


def test_large_indices_with_small_answers_are_not_refused():
    N, x = M.nonsymmetric(2), P.nonsymmetric(60).monomial()
    assert x(element(P, (0,) * 30 + (1,) * 30, "F")) == x[(0,) * 30 + (1,) * 30]
    assert len(x(element(P, (0,) * 54 + (1,) * 6, "Fstar"))) == 2**6
    assert len(moved(P, (1,) * 20 + (0,) * 20, "monomial", "E")) == 1
    assert len(N.Estar()[0, 5000] * N.Estar()[1, 0]) == 2
    assert N.reflected()[0, 5000] * N.reflected().one() == N.reflected()[0, 5000]
    assert N.binomial([5000, 0], [1, 0]) == (1 - M.q**5000 * M.t) / (1 - M.q * M.t)
    assert N.raising() ** 5000 != 1
    # The path of this beta doubles its knots fifty times, and its polynomial has 101 terms.
    alpha, beta = [0, 1] * 50, [0] * 99 + [1]
    algebra = P.nonsymmetric(100)
    value = algebra.Estar()[beta].evaluate(algebra.knots()(alpha).point())
    assert algebra.binomial(alpha, beta) == value / algebra.normalization(beta)


def test_a_call_that_runs_out_of_memory_leaves_sound_tables():
    N = InterpolationMacdonald(q=3, t=7).nonsymmetric(3)
    f = N.Estar()[0, 3, 2]
    limits.memory = 10**7
    for call in (f.polynomial, lambda: N.binomial_matrix(3), lambda: N.asep([2, 1]), lambda: f * f):
        with pytest.raises(LimitError, match="this process has reached"):
            call()
    limits.reset()
    assert f.polynomial()(N.knots()([0, 3, 2]).point()) == N.normalization([0, 3, 2])
