"""The shifted Jack and Schur families."""

from math import factorial, prod

import pytest
import reference as ref
from sage.combinat.partition import Partition
from sage.matrix.constructor import matrix
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur, jack_binomial


@pytest.mark.parametrize("n", [1, 2, 3])
def test_tableau_sum(J, n):
    x = ref.ring(J.base_ring(), n).gens()
    for mu in ref.shapes(4):
        p = ref.jack_star(mu, x, J.theta)
        assert J.Pstar()[mu].polynomial(n) == p
        assert J.Pstar()[mu].evaluate([5, 3, 7][:n]) == ref.jack_star(mu, [5, 3, 7][:n], J.theta)


@pytest.mark.parametrize("theta", [1, 2, 3])
def test_limit_of_macdonald_values(J, theta):
    q = QQ["q"].gen()
    M = InterpolationMacdonald(q=q, t=q**theta)
    for la in ref.shapes(5):
        for mu in ref.shapes(3):
            assert (
                J.binomial(la, mu)(theta) == M.binomial(la, mu)(1) == jack_binomial(la, mu, theta)
            )
            assert J.Pstar()[mu].at(la)(theta) == (M.Pstar()[mu].at(la) / (q - 1) ** mu.size())(1)
        for nu in la.down():
            assert J.omega(nu, la)(theta) == M.omega(nu, la)(1)


def test_inverse_matrix_and_large_shapes(J):
    assert J.binomial_matrix(5) * J.binomial_matrix(5, inverse=True) == 1
    la, mu = [20, 13, 8, 5], [2, 1]
    assert J.Pstar()[mu].at(la) == ref.jack_star(mu, la, J.theta)


def test_shifted_schur_is_a_ratio_of_determinants():
    x = ref.ring(QQ, 3).gens()

    def determinant(mu):
        powers = [part + 2 - j for j, part in enumerate(ref.padded(mu, 3))]
        rows = [[prod(c + 2 - i - k for k in range(e)) for e in powers] for i, c in enumerate(x)]
        return matrix(x[0].parent(), rows).det()

    for mu in ref.shapes(5, 3):
        assert ShiftedSchur().Pstar()[mu].polynomial(3) * determinant([]) == determinant(mu)


def test_schur_trinomial_counts_tableaux():
    beta = Partition([3, 3, 3])
    inside = [la for la in ref.shapes(4) if beta.contains(la)]
    for la in inside:
        for nu in inside:
            rest = Partition([3 - part for part in ref.padded(nu, 3)[::-1]])
            skew = rest.dimension(smaller=la)
            sizes = la.size(), nu.size(), 9 - la.size() - nu.size()
            ways = QQ(factorial(9)) / prod(map(factorial, sizes))
            expected = ways * la.dimension() * nu.dimension() / beta.dimension() * skew
            assert ShiftedSchur().trinomial(beta, la, nu) == expected


@pytest.mark.parametrize("n", [1, 2, 3])
def test_translate_is_substitution(J, n):
    Sym = J.symmetric_function_ring()
    P = Sym.jack(t=J.alpha).P()
    for f in (P[2, 1], P[3] + 2, Sym.s()[2, 2], Sym.p()[3, 1], J.Pstar()[2]):
        p = Sym.m()(f).expand(n)
        translated = J.translate(f, n)
        assert translated.parent() is P
        assert Sym.m()(translated).expand(n) == p(*(1 + x for x in p.parent().gens()))


def test_published_values(J):
    """The structure constants are from Alexandersson and Feray's table."""
    assert J.binomial([3, 1], [2]) == (5 * J.theta + 3) / (J.theta + 1)
    assert ShiftedSchur().Pstar()[2, 1].at([3, 2]) == 24
    family = ShiftedJack(alpha="alpha")
    a = family.alpha

    def hooks(la, last):
        la = Partition(la)
        return prod(a * la.arm_length(*s) + la.leg_length(*s) + last for s in la.cells())

    for la, nu, value in [
        ([2], [3], 24 * a**3 * (1 + a) ** 2),
        ([2], [2, 1], 4 * a**3 * (2 + a)),
        ([2, 1], [3, 1], 2 * a**2 * (2 + a) ** 2 * (1 + 3 * a) * (1 + 4 * a)),
        ([2, 1], [3, 2, 1], 6 * a**4 * (2 + a) * (1 + 2 * a) * (2 + 11 * a + 2 * a**2)),
    ]:
        assert family.structure_constant(la, la, nu) * hooks(la, 1) ** 2 * hooks(nu, a) == value


def test_theta_or_alpha():
    with pytest.raises(ValueError, match="not both"):
        ShiftedJack(QQ, theta=2, alpha=QQ(1) / 2)
    with pytest.raises(ValueError, match="alpha must not be 0"):
        ShiftedJack(alpha=0)


def test_schur_constants_of_top_degree_are_those_of_the_recurrence():
    S, J = ShiftedSchur(), ShiftedJack(theta=1)
    for la in ref.shapes(3):
        for mu in ref.shapes(3):
            for nu in ref.shapes(6):
                assert S.structure_constant(la, mu, nu) == J.structure_constant(la, mu, nu)
