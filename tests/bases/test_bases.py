"""Our bases inside Sage's symmetric functions."""

import pytest
import reference as ref
from sage.categories.tensor import tensor
from sage.combinat.partition import Partitions
from sage.combinat.sf import jack, macdonald
from sage.combinat.sf.sf import SymmetricFunctions
from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic
from sage.misc.latex import latex
from sage.misc.sage_unittest import TestSuite as Suite
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur

OURS = ["Pstar", "Jstar", "estar", "hstar"]
FAMILIES = [InterpolationMacdonald, ShiftedJack]


def by_power_sums(family, f, n):
    """The polynomial of f, through the identification of p_k that the manual states."""
    x = ref.ring(family.base_ring(), n).gens()
    if isinstance(family, ShiftedJack):
        y, empty = (
            [x[i] - family.theta * i for i in range(n)],
            [-family.theta * i for i in range(n)],
        )
    else:
        y, empty = [x[i] / family.t**i for i in range(n)], [family.t**-i for i in range(n)]
    total = 0
    for rho, c in family.symmetric_function_ring().p()(f):
        for k in rho:
            c *= sum(a**k - b**k for a, b in zip(y, empty))
        total += c
    return total


def sages(family):
    Sym = family.symmetric_function_ring()
    return Sym.jack(t=family.alpha) if isinstance(family, ShiftedJack) else Sym.macdonald()


def test_identification_with_sym(M, J):
    x, z = (ref.ring(family.base_ring(), 3).gens() for family in (M, J))
    for mu in ref.shapes(4):
        assert by_power_sums(M, M.Pstar()[mu], 3) == ref.star(mu, x, M.q, M.t)
        assert by_power_sums(J, J.Pstar()[mu], 3) == ref.jack_star(mu, z, J.theta)


@pytest.mark.parametrize("make", FAMILIES)
@pytest.mark.parametrize("ours", OURS)
def test_classical_bases_both_ways(make, ours):
    family = make()
    Sym, basis = family.symmetric_function_ring(), getattr(family, ours)()
    for other in (Sym.m(), Sym.s(), Sym.e(), Sym.h(), Sym.p()):
        assert basis.has_coerce_map_from(other) and other.has_coerce_map_from(basis)
        for la in ref.shapes(4):
            assert other(basis(other[la])) == other[la]
            assert other(basis[la]) == other(Sym.m()(basis[la]))
    assert basis(Sym.s()[2, 1]).polynomial(2) == by_power_sums(family, Sym.s()[2, 1], 2)


@pytest.mark.parametrize("make", FAMILIES)
def test_sages_own_bases(make):
    family = make()
    theirs, Pstar, m = sages(family), family.Pstar(), family.symmetric_function_ring().m()
    for la in ref.shapes(5):
        P = theirs.P()[la]
        assert family.ordinary(la) == m(P) == m(Pstar[la]).restrict_degree(la.size())
        assert m(family.Jstar()[la]).restrict_degree(la.size()) == m(theirs.J()[la])
    names = ["P", "Q", "J"] + (["Qp"] if make is ShiftedJack else ["H", "Ht", "S"])
    for basis in (getattr(theirs, name)() for name in names):
        for la in ref.shapes(3):
            assert m(Pstar(basis[la])) == m(basis[la])
            assert m(basis(Pstar[la])) == m(Pstar[la])


@pytest.mark.parametrize("make", FAMILIES)
def test_sages_slow_code_is_not_called(make, monkeypatch):
    def forbidden(*args):
        raise AssertionError("went through Sage's own expansion")

    monkeypatch.setattr(macdonald.MacdonaldPolynomials_j, "_s_cache", forbidden)
    monkeypatch.setattr(jack.JackPolynomials_p, "_m_cache", forbidden)
    family = make()
    Sym, Pstar = family.symmetric_function_ring(), family.Pstar()
    for basis in (
        Sym.m(),
        Sym.s(),
        Sym.e(),
        Sym.h(),
        Sym.p(),
        sages(family).P(),
        sages(family).J(),
    ):
        assert Pstar(basis(Pstar[4, 2, 1])) == Pstar[4, 2, 1]


def test_other_parameters_are_not_mistaken_for_ours(M):
    Sym = M.symmetric_function_ring()
    swapped = Sym.macdonald(q=M.t, t=M.q).P()
    assert Sym.m()(M.Pstar()(swapped[2, 1])) == Sym.m()(swapped[2, 1])
    assert Sym.m()(M.Pstar()(M.dual().Pstar()[2, 1])) == Sym.m()(M.dual().Pstar()[2, 1])
    jack_family = ShiftedJack(M.base_ring(), theta=M.t)
    assert Sym.m()(M.Pstar()(jack_family.Pstar()[2])) == Sym.m()(jack_family.Pstar()[2])


def test_coercions_across_base_rings(M):
    Pstar, large = M.Pstar(), M.change_ring(QQ["q,t,a"])
    a = large.base_ring().gen(2)
    assert Pstar(SymmetricFunctions(QQ).s()[1, 1]) == Pstar[1, 1] - Pstar[1]
    assert Pstar[1] + SymmetricFunctions(QQ).e()[1] == 2 * Pstar[1]
    assert (a * Pstar[2]).parent() is large.Pstar()
    assert Pstar[2] + large.Pstar()[2] == 2 * large.Pstar()[2]
    assert large.symmetric_function_ring().e()(Pstar[1, 1]) == large.Pstar()[1, 1]
    assert Pstar[1] / (1 - M.q) * (1 - M.q) == Pstar[1]


def test_products_are_products_of_polynomials(M, J):
    point = [QQ(3), QQ(5) / 2, QQ(-7), QQ(11), QQ(1) / 3]
    for family, value in (
        (M, lambda mu: ref.star(mu, point, QQ(2), QQ(7))),
        (J, lambda mu: ref.jack_star(mu, point, QQ(2))),
    ):
        at = (2, 7) if family is M else (2,)
        values = {mu: value(mu) for mu in ref.shapes(5)}
        for la in ref.shapes(3):
            for mu in ref.shapes(2):
                product = family.Pstar()[la] * family.Pstar()[mu]
                assert sum(c(*at) * values[nu] for nu, c in product) == values[la] * values[mu]
                for nu in ref.shapes(6):
                    assert family.structure_constant(la, mu, nu) == product.coefficient(nu)


@pytest.mark.parametrize("make", FAMILIES)
def test_top_degree_structure_constants_are_sages(make):
    family = make()
    P = sages(family).P()
    for la, mu in (([2], [2]), ([2, 1], [1, 1]), ([3, 1], [1])):
        for nu in Partitions(sum(la) + sum(mu)):
            assert family.structure_constant(la, mu, nu) == (P[la] * P[mu]).coefficient(nu)


def test_larger_products_against_power_sums():
    family = InterpolationMacdonald(GF(1000003), q=1234, t=4321)
    p = family.symmetric_function_ring().p()
    for name in OURS:
        basis = getattr(family, name)()
        for la, mu in (([3, 2], [3, 1, 1]), ([4], [1, 1, 1, 1]), ([2, 2, 2], [4])):
            assert p(basis[la] * basis[mu]) == p(basis[la]) * p(basis[mu])
        assert p((basis[2] + 1) ** 3) == (p(basis[2]) + 1) ** 3


def test_generators_of_the_multiplicative_bases(M):
    Pstar = M.Pstar()
    assert M.estar()[3, 2] == Pstar[1, 1, 1] * Pstar[1, 1]
    assert M.hstar()[3, 2] == Pstar[3] * Pstar[2]


@pytest.mark.parametrize("ours", OURS)
def test_inherited_methods(M, ours):
    basis, s = getattr(M, ours)(), M.symmetric_function_ring().s()
    f = basis[2, 1] + M.q * basis[1] + 3
    g = s(f)
    assert isinstance(basis, SymmetricFunctionAlgebra_generic)
    assert f.degree() == 3 and f.counit() == g.counit()
    assert s(f.omega()) == g.omega() and s(f.antipode()) == g.antipode()
    assert f.scalar(basis[2]) == g.scalar(s(basis[2])) and f.scalar_qt(f) == g.scalar_qt(g)
    assert s(basis[2](basis[2])) == s(basis[2])(s(basis[2]))
    assert (
        sum(c * tensor([s(basis[a]), s(basis[b])]) for (a, b), c in f.coproduct()) == g.coproduct()
    )
    assert s(f.skew_by(basis[1])) == g.skew_by(s(basis[1]))
    with pytest.warns(UserWarning, match=r"polynomial\(n\)"):
        assert f.expand(2) == g.expand(2)


def test_printing(M):
    assert repr(M.Pstar()[2, 1]) == "Pstar[2, 1]"
    assert latex(M.Pstar()[2, 1] + M.Pstar()[10]) == "P^{*}_{2,1} + P^{*}_{10}"
    assert latex(M.estar()[2]) == "e^{*}_{2}"


def test_unique_representation(M):
    K = M.base_ring()
    q, t = K.gens()
    assert (
        M
        is InterpolationMacdonald(QQ["q,t"])
        is InterpolationMacdonald(SymmetricFunctions(K), q, t)
    )
    assert InterpolationMacdonald(K, -q / -t, 2 / (2 * t)) is InterpolationMacdonald(
        K, q / t, "1/t"
    )
    assert M.inverse().inverse() is M is M.dual().dual()
    assert ShiftedJack(alpha=2) is ShiftedJack(QQ, theta=QQ(1) / 2)


@pytest.mark.parametrize("make", [*FAMILIES, ShiftedSchur])
@pytest.mark.parametrize("ours", OURS)
def test_suite(make, ours):
    basis = getattr(make(), ours)()
    Suite(basis).run(raise_on_failure=True)
    Suite(basis[2, 1] + 1).run(raise_on_failure=True)


@pytest.mark.parametrize("bounds", [(3, None), (4, 2), (None, 2), (None, 0)])
def test_suite_of_knots(M, bounds):
    Suite(M).run(raise_on_failure=True)
    Suite(M.knots(*bounds)).run(raise_on_failure=True)
