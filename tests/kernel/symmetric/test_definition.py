"""Section 1 of the paper, against the tableau sum and the defining interpolation problem."""

from math import prod

import pytest
import reference as ref
from sage.combinat.partition import Partition, Partitions
from sage.combinat.q_analogues import q_binomial
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald, qt_binomial


@pytest.mark.parametrize("n", [1, 2, 3])
def test_tableau_sum(M, n):
    x = ref.ring(M.base_ring(), n).gens()
    for mu in ref.shapes(4):
        assert M.Pstar()[mu].polynomial(n) == ref.star(mu, x, M.q, M.t)


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_solves_the_interpolation_problem(n):
    N = InterpolationMacdonald(q=QQ(3) / 2, t=QQ(5) / 7)
    x = ref.ring(QQ, n).gens()
    for mu in ref.shapes(5, n):
        assert N.Pstar()[mu].polynomial(n) == ref.solved(mu, x, N.q, N.t)


def test_solves_the_symbolic_interpolation_problem(M):
    x = ref.ring(M.base_ring(), 2).gens()
    for mu in ref.shapes(3, 2):
        assert M.Pstar()[mu].polynomial(2) == ref.solved(mu, x, M.q, M.t)


@pytest.mark.parametrize("mu", ref.shapes(4, 3), ids=str)
def test_defining_properties_extra_vanishing_and_stability(M, mu):
    q, t = M.q, M.t
    p = M.Pstar()[mu].polynomial(3)
    x1, x2, x3 = p.parent().gens()
    assert p(x2 / t, x1 * t, x3) == p == p(x1, x3 / t, x2 * t)
    assert p.degree() == mu.size()
    assert p(*ref.knot(mu, 3, q)) == ref.normalization(mu, q, t) == M.normalization(mu)
    for la in ref.shapes(6, 3):
        assert bool(p(*ref.knot(la, 3, q))) == la.contains(mu)
    assert p(x1, x2, 1) == M.Pstar()[mu].polynomial(2)(x1, x2)


def test_top_layer_1_8_and_principal_value_1_9(M):
    q, t = M.q, M.t
    P = M.symmetric_function_ring().macdonald().P()
    x = ref.ring(M.base_ring(), 3).gens()
    a = q**2 + 5 * t
    for mu in ref.shapes(4, 3)[1:]:
        sages = P[mu].expand(3)
        top = sages(x[0], x[1] / t, x[2] / t**2)
        assert (M.Pstar()[mu].polynomial(3) - top).degree() < mu.size()
        cells = prod(a - q**j / t**i for i, j in mu.cells())
        assert M.Pstar()[mu].evaluate([a] * 3) == sages(1, 1 / t, 1 / t**2) * cells


def test_ordinary_1_7(M):
    x = ref.ring(M.base_ring(), 3).gens()
    for mu in ref.shapes(5)[1:]:
        found = M.ordinary(mu).expand(3)(x[0], x[1] / M.t, x[2] / M.t**2)
        assert found == ref.ordinary(mu, x, M.q, M.t)


def test_values_at_points_and_knots(M):
    q, t = M.q, M.t
    point = [q + 1, 1 / (t + 3), QQ(2) / 3]
    for mu in ref.shapes(3):
        assert M.Pstar()[mu].evaluate(point) == ref.star(mu, point, q, t)
        for la in ref.shapes(4):
            assert M.Pstar()[mu].at(la) == ref.star(mu, ref.knot(la, len(la), q), q, t)
            assert M.binomial(la, mu) == ref.binomial(la, mu, q, t)


def test_large_shapes_over_small_ones():
    q, t = QQ(2), QQ(3) / 5
    for mu in ([1], [2, 1], [2, 2]):
        assert qt_binomial([15, 12, 9, 4], mu, q, t) == ref.binomial([15, 12, 9, 4], mu, q, t)
    assert qt_binomial([15, 12, 9, 4], [2, 1])(q, t) == ref.binomial([15, 12, 9, 4], [2, 1], q, t)


def test_one_variable_1_1_to_1_4():
    N = InterpolationMacdonald(QQ["q,t,a"])
    q, a = N.q, N.base_ring().gen(2)
    (x,) = ref.ring(N.base_ring(), 1).gens()
    newton = [N.Pstar()[k].polynomial(1) for k in range(5)]
    inverse = [N.inverse().Pstar()[k].polynomial(1) for k in range(5)]
    for k in range(5):
        assert newton[k] == prod(x - q**j for j in range(k))
        ups = [N.binomial([k], [m]) for m in range(k + 1)]
        downs = [N.inverse().binomial([k], [m]) for m in range(k + 1)]
        assert ups == [q_binomial(k, m)(q) for m in range(k + 1)]
        assert x**k == sum(c * p for c, p in zip(ups, newton))
        taylor = sum(
            (-1) ** (k - m) * c * x**m / q ** (m * (m - 1) // 2) for m, c in enumerate(downs)
        )
        assert newton[k] / q ** (k * (k - 1) // 2) == taylor
        right = sum(a**m * c * inverse[m] / newton[m](a) for m, c in enumerate(downs))
        assert newton[k](a * x) / newton[k](a) == right
        assert downs == [inverse[m](q**-k) / inverse[m](q**-m) for m in range(k + 1)]


@pytest.mark.parametrize("n", [None, 0, 2])
def test_binomial_matrix_2_3_and_inversion_2_6(M, n):
    knots = ref.shapes(4, n)
    B = M.binomial_matrix(4, n)
    assert B.list() == [ref.binomial(la, mu, M.q, M.t) for mu in knots for la in knots]
    assert B * M.binomial_matrix(4, n, inverse=True) == 1


def test_duality_2_12(M):
    for la in ref.shapes(6):
        for mu in ref.shapes(4):
            assert M.binomial(la, mu) == M.dual().binomial(la.conjugate(), mu.conjugate())


def test_omega_and_recurrence_5_2(M):
    q, t = M.q, M.t
    for la in ref.shapes(4)[1:]:
        for i, j in la.corners():
            nu = la.remove_cell(i)
            assert M.omega(nu, la) == q**j / t**i * ref.binomial(la, nu, 1 / q, 1 / t)
        for mu in ref.shapes(2):
            left = sum(M.omega(nu, la) * ref.binomial(nu, mu, 1 / q, 1 / t) for nu in la.down())
            gap = M.binomial(la, [1]) - M.binomial(mu, [1])
            assert left == gap * ref.binomial(la, mu, 1 / q, 1 / t)


def test_pinned_conventions(M):
    q, t, Pstar = M.q, M.t, M.Pstar()
    Sym = M.symmetric_function_ring()
    s, P = Sym.s(), Sym.macdonald().P()
    x1, x2 = ref.ring(M.base_ring(), 2).gens()
    assert Pstar[1].polynomial(2) == (x1 - 1) + (x2 - 1) / t
    assert Pstar[1, 1].polynomial(2) == (x1 - 1 / t) * (x2 - 1) / t
    assert s(Pstar[1, 1]) == s[1] + s[1, 1]
    assert Pstar(P[2]) == Pstar[2] + t * (q**2 - 1) / (q * t - 1) * Pstar[1]
    middle = (q - 1) * (t + 1) / (q * t - 1)
    assert Pstar[1] ** 2 == Pstar[2] + middle * Pstar[1, 1] + (q - 1) * Pstar[1]
    assert Pstar[2, 1].at([2, 1]) == q * (q - 1) ** 2 * (q**2 * t - 1) / t**2
    assert M.binomial([2, 1], [1]) == 1 + q + 1 / t
    assert M.binomial([2, 1], [2]) == (q * t**2 - 1) / (t * (q * t - 1))


def test_knots(M):
    knots = M.knots(5, 3)
    assert isinstance(knots, Partitions) and all(isinstance(la, Partition) for la in knots)
    assert list(knots) == ref.shapes(5, 3) and knots.cardinality() == len(ref.shapes(5, 3))
    assert set(knots) == set(ref.shapes(5, 3))
    la = knots([3, 1])
    assert la.point() == (M.q**3, M.q, 1)
    assert la.normalization() == ref.normalization([3, 1], M.q, M.t)
    assert la.complement([4, 4, 4]) == [4, 3, 1]
    assert la.conjugate() == [2, 1, 1] and la.hook_lengths() == [[4, 2, 1], [1]]
    assert M.Pstar()[la].support()[0].parent() is Partitions()
