"""The basis Ch, against characters of the symmetric groups and Sage's own J in power sums."""

from math import comb, prod

import pytest
from sage.arith.misc import falling_factorial
from sage.combinat.partition import Partition, Partitions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RR

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack, ShiftedSchur
from sage_macbinom.kernel.symmetric import characters, lax

Q, T = QQ(2) / 3, QQ(5) / 7


def up_to(d):
    return [la for k in range(d + 1) for la in Partitions(k)]


def padded(mu, size):
    return Partition(list(mu) + [1] * (size - sum(mu)))


def test_schur_gives_the_normalised_characters_of_the_symmetric_groups():
    Ch, sym = ShiftedSchur().Ch(), SymmetricFunctions(QQ)
    for mu in up_to(5):
        values = Ch[mu].values(7)
        for n in range(8):
            traces = sym.s()(sym.p()[padded(mu, n)])
            for la in Partitions(n):
                expected = falling_factorial(n, mu.size()) * traces[la] / la.dimension()
                assert values[la] == expected == Ch[mu].at(la)


def test_jack_values_are_coefficients_of_sages_j_in_power_sums(J):
    p, theirs = J.symmetric_function_ring().p(), J.sage_family().J()
    for la in up_to(5):
        terms = p(theirs[la])
        for mu in up_to(5):
            spare, ones = la.size() - mu.size(), list(mu).count(1)
            scale = comb(spare + ones, ones) * mu.aut() if spare >= 0 else 0
            assert J.Ch()[mu].at(la) == scale * terms[padded(mu, la.size())]


def test_macdonald_j_star_has_the_coefficients_of_sages_j_in_power_sums(M):
    p, theirs = M.symmetric_function_ring().p(), M.sage_family().J()
    for la in up_to(4):
        assert dict(M.Ch()(M.Jstar()[la])) == dict(p(theirs[la]))


def test_macdonald_values_are_scalar_products():
    F = InterpolationMacdonald(q=Q, t=T)
    p, theirs = F.symmetric_function_ring().p(), F.sage_family().J()
    series = sum(p[rho] / rho.aut() / prod(1 - Q**k for k in rho) for rho in up_to(4))
    for mu in up_to(4):
        twisted = sum(
            c
            * (-1) ** nu.size()
            * Q ** nu.conjugate().weighted_size()
            / T ** nu.weighted_size()
            * p(theirs[nu])
            for nu, c in theirs(p[mu])
        )
        left = series * twisted
        for la in up_to(4):
            pairing = sum(left[rho] * c * rho.aut(t=T, q=Q) for rho, c in p(theirs[la]))
            assert F.Ch()[mu].at(la) == pairing / T ** la.weighted_size()


def test_macdonald_tends_to_jack():
    F, J = InterpolationMacdonald(t="q^2"), ShiftedJack(theta=2)
    for mu in up_to(4):
        for la in ([3, 2], [2, 2, 1, 1]):
            limit = (F.Ch()[mu].at(la) / (F.q - 1) ** mu.size())(1)
            assert limit == J.alpha ** (len(mu) - mu.size()) * J.Ch()[mu].at(la)


def test_the_top_degree_is_a_power_sum(M, J):
    for F, unit in ((M, 1), (J, J.alpha)):
        p = F.symmetric_function_ring().p()
        for mu in up_to(5):
            top = p(F.Ch()[mu]).homogeneous_component(mu.size())
            assert top == unit ** (mu.size() - len(mu)) * p[mu]
    p = M.symmetric_function_ring().p()
    assert M.Ch()[2] == p[2] - (1 + M.q) * p[1]


FAMILIES = [ShiftedJack, ShiftedSchur, InterpolationMacdonald, lambda: ShiftedJack(GF(101), 40)]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_short_ways_agree_with_the_way_through_p_star(family):
    F = family()
    Ch, Pstar, sym = F.Ch(), F.Pstar(), F.symmetric_function_ring()
    for basis in (sym.m(), sym.s(), sym.e(), sym.h(), sym.p()):
        for la in [[], [1], [3], [2, 2], [3, 1, 1]]:
            assert dict(basis(Ch[la])) == dict(basis(Pstar(Ch[la])))
            assert dict(Ch(basis[la])) == dict(Ch(Pstar(basis[la])))
    assert Ch(F.estar()(Ch[2, 1])) == Ch[2, 1]
    assert Ch(F.sage_family().P()(Ch[2, 1])) == Ch[2, 1]


@pytest.mark.parametrize("family", FAMILIES)
def test_a_product_has_the_product_of_the_values(family):
    Ch = family().Ch()
    for mu, nu in (([], [2]), ([1], [1, 1]), ([3], [2, 1]), ([2, 1], [2, 2])):
        d = sum(mu) + sum(nu)
        left, right = Ch[mu].values(d), Ch[nu].values(d)
        assert (Ch[mu] * Ch[nu]).values(d) == {la: left[la] * right[la] for la in left}


def test_long_cycles_and_many_fixed_points():
    Ch, la = ShiftedJack(alpha=3).Ch(), [60, 2]
    assert (Ch[40] * Ch[1]).at([41]) == 41 * Ch[40].at([41]) != 0
    assert dict(Ch[100] * Ch[1]) == {Partition([100]): 100, Partition([100, 1]): 1}
    assert Ch(Ch.realization_of().e()[[1] * 60]).at(la) == 62**60
    assert (Ch[1] ** 70).at([3, 2]) == 5**70
    assert Ch[[1] * 50].at(la) == falling_factorial(62, 50)
    assert ShiftedSchur().Ch()[200].at([199, 1]) * 199 == -falling_factorial(200, 200)


def test_each_route_to_a_value(J):
    w = J._engine.weights
    for mu in ((), (1,), (5,), (3, 2), (2, 2, 1)):
        for la in ((5,), (3, 3), (9, 9, 4, 1, 1)):
            assert not lax.value(w, mu, la) - characters._by_shapes(w, mu, la)


def test_the_polynomial_has_the_values(M, J):
    assert J.Ch()[2, 1].polynomial(3)(4, 2, 1) == J.Ch()[2, 1].at([4, 2, 1])
    assert M.Ch()[3].evaluate([M.q**3, M.q]) == M.Ch()[3].at([3, 1])


@pytest.mark.parametrize("family", FAMILIES)
def test_the_row_of_a_table(family):
    F = family()
    for mu in Partitions(4):
        row = F._engine.lower(F._engine.run("a row", characters.character_row, tuple(map(int, mu))))
        assert row == {tuple(nu): x for nu in Partitions(4) if (x := F.Ch()[mu].at(nu))}


def test_it_behaves_like_the_other_bases(M, J):
    for F in (M, J, ShiftedSchur()):
        f = F.Ch()[2, 1] / 2 + F.Ch()[[]]
        assert loads(dumps(F.Ch())) is F.Ch()
        assert loads(dumps(f)) == f == f.factored()
        assert f + F.Pstar()[1] - F.symmetric_function_ring().s()[1] == f
    assert latex(J.Ch()[2, 1]) == r"\mathrm{Ch}_{2,1}"
    assert (J.Ch()[2] ** 3).subs(alpha=2) == ShiftedJack(alpha=2).Ch()[2] ** 3
    assert J.Ch()[3, 1].dual().at([2, 2, 1]) == J.Ch()[3, 1].at([3, 2])


def test_floats_are_rounded_once():
    exact = ShiftedJack(theta=RR(0.3).exact_rational())
    assert ShiftedJack(theta=RR(0.3)).Ch()[3, 2].at([5, 3]) == RR(exact.Ch()[3, 2].at([5, 3]))


def test_a_character_is_finite_where_its_p_star_are_not(J):
    F = ShiftedJack(theta=-1)
    assert F.Ch()[2, 2].at([3, 2]) == J.Ch()[2, 2].at([3, 2])(-1)
    with pytest.raises(PoleError, match=r"Ch\[2\] in the basis Pstar.*theta \+ 1"):
        F.Pstar()(F.Ch()[2])
    with pytest.raises(PoleError, match=r"Ch\[2\] at \[2\].*factor theta"):
        ShiftedJack(theta=0).Ch()[2].at([2])
