"""Koornwinder and Jacobi polynomials against their operators, their series and their measures."""

import cmath
from itertools import combinations, permutations, product
from math import pi, prod

import bc_reference as reference
import pytest
from bc_reference import shapes, terms

from sage_macbinom import Jacobi, Koornwinder, LimitError, PoleError, ShiftedJackBC
from sage_macbinom.prompt import GF, QQ, RBF, RIF, RR, PolynomialRing, dumps, factorial, loads

SIX = tuple(map(QQ, ["2/3", "5/7", "11/13", "-3/5", "7/19", "4/17"]))
THREE = tuple(map(QQ, ["3/7", "5/11", "-2/13"]))
BOTH = pytest.mark.parametrize(
    "make", [lambda n: Koornwinder(n, QQ, *SIX), lambda n: Jacobi(n, QQ, *THREE)], ids="KJ"
)
SIZES = pytest.mark.parametrize("n, d", [(1, 5), (2, 5), (3, 4)])


@SIZES
def test_the_eigenfunctions_of_D(n, d):
    K, (x,) = Koornwinder(n, QQ, *SIX), reference.points(1, n)
    D, m = K.operator(), K.realization_of().m()
    for la in shapes(d, n):
        expected = reference.koornwinder(la, n, *SIX)
        assert terms(K[la]) == expected and K(m.from_coefficients(expected)) == K[la]
        assert K[la].evaluate(x) == reference.value(expected, x)
        knot = reference.knot((), n, *SIX[:3])
        assert K.principal(la) == K[la].at([]) == reference.value(expected, knot)
        image = reference.D(lambda y, f=expected: reference.value(f, y), x, *SIX)
        assert image == D.eigenvalue(la) * reference.value(expected, x)
        image = reference.D(lambda y, la=la: reference.m(la, y), x, *SIX)
        assert D(m[la]).evaluate(x) == D.on_polynomial(m[la].polynomial())(*x) == image


@SIZES
def test_the_eigenfunctions_of_L(n, d):
    J = Jacobi(n, QQ, *THREE)
    L, m = J.operator(), J.realization_of().m()
    for la in shapes(d, n):
        expected, p = reference.jacobi(la, n, *THREE), J[la].polynomial()
        assert terms(J[la]) == expected and J(p) == J[la]
        assert J.principal(la) == J[la].evaluate([0] * n) == expected[()]
        assert reference.L(p, *THREE) == L.eigenvalue(la) * p
        p = m[la].polynomial()
        assert L(m[la]).polynomial() == L.on_polynomial(p) == reference.L(p, *THREE)


def test_symbolic_parameters():
    K = Koornwinder(2)
    _, t, *four = K.base_ring().gens()
    e1, e3, e4 = (sum(map(prod, combinations(four, k))) for k in (1, 3, 4))
    assert terms(K[1]) == {(1,): 1, (): (1 + t) * (t * e3 - e1) / (1 - t**2 * e4)}
    found = {la: c(*SIX) for la, c in terms(K[2, 1]).items()}
    assert found == reference.koornwinder((2, 1), 2, *SIX)
    J = Jacobi(3)
    found = {la: c(*THREE) for la, c in terms(J[2, 1, 1]).items()}
    assert found == reference.jacobi((2, 1, 1), 3, *THREE)


def test_the_four_parameters_may_be_permuted():
    expected = reference.koornwinder((2, 1), 2, *SIX)
    for four in permutations(SIX[2:]):
        assert terms(Koornwinder(2, QQ, *SIX[:2], *four)[2, 1]) == expected


@pytest.mark.parametrize("d", range(7))
def test_the_series_of_askey_wilson_and_of_gauss(d):
    q, _, a, b, c, e = SIX
    x, total = QQ(9) / 4, a * b * c * e

    def rising(k, *values):
        return prod(1 - z * q**j for z in values for j in range(k)) * QQ(1)

    upper, lower = (q**-d, total * q ** (d - 1), a * x, a / x), (a * b, a * c, a * e)
    series = sum(rising(k, *upper) / rising(k, q, *lower) * q**k for k in range(d + 1))
    scale = rising(d, *lower) / rising(d, upper[1]) / a**d
    assert Koornwinder(1, QQ, *SIX)[[d]].evaluate([x]) == scale * series
    _, a, b = THREE
    ratios = [(k - d) * (k + d + a + b + 1) / (k + a + 1) * x for k in range(d)]
    series, J = (
        sum(prod(ratios[:k], start=QQ(1)) / factorial(k) for k in range(d + 1)),
        Jacobi(1, QQ, *THREE),
    )
    assert J[[d]].evaluate([x]) == J.principal([d]) * series


@BOTH
def test_orthogonality_and_norms(make):
    K = make(2)
    A, D = K.realization_of(), K.operator()
    for la, mu in combinations(shapes(3, 2), 2):
        assert K.integral(K[la] * K[mu]) == 0 == K.integral(A.m()(K[la]) * A.m()(K[mu]))
    for la in shapes(4, 2):
        assert K.norm(la) == K.integral(K[la] ** 2) == K.integral(K[la].polynomial() ** 2)
        assert K.integral(D.on_polynomial(A.m()[la].polynomial())) == 0
        assert K.integral(A.Pstar()[la]) == K(A.Pstar()[la]).coefficient([])
    K = make(3)
    assert K.norm([2, 1, 1]) == K.integral(K[2, 1, 1] ** 2)


def test_the_norms_against_the_torus_integral():
    parameters = tuple(map(QQ, ["1/5", "3/10", "2/5", "-1/4", "1/3", "1/7"]))
    K, (q, t, *four) = Koornwinder(2, QQ, *parameters), map(float, parameters)

    def infinite(z):
        return prod(1 - z * q**j for j in range(30))

    def density(x, y):
        found = prod(infinite(z * z) / prod(infinite(a * z) for a in four) for z in (x, y))
        return abs(found * prod(infinite(z) / infinite(t * z) for z in (x * y, x / y))) ** 2

    # On the torus the rectangle rule converges geometrically, here as 0.4**48.
    circle = [cmath.exp(2j * pi * (k + 0.5) / 48) for k in range(24)]
    grid = {x: density(*x) for x in product(circle, repeat=2)}
    values = {}
    for la in shapes(3, 2):
        f = {mu: float(c) for mu, c in terms(K[la]).items()}
        values[la] = [reference.value(f, x).real for x in grid]
    for la, mu in product(values, repeat=2):
        mean = sum(map(prod, zip(values[la], values[mu], grid.values()))) / sum(grid.values())
        assert mean == pytest.approx(float(K.norm(la)) * (la == mu), abs=1e-11)


def test_the_jacobi_integral_is_selberg_s():
    J = Jacobi(3, theta=2, a=1, b=2)
    ys = J.realization_of().polynomial_ring().gens()
    weight = prod(y * (1 - y) ** 2 for y in ys) * prod((y - z) ** 4 for y, z in combinations(ys, 2))

    def integral(p):
        return sum(c / prod(e + 1 for e in key) for key, c in (p * weight).dict().items())

    for la in shapes(3, 3):
        p, monomial = J[la].polynomial(), J.realization_of().m()[la]
        assert J.norm(la) == integral(p * p) / integral(1)
        assert J.integral(monomial) == integral(monomial.polynomial()) / integral(1)


@pytest.mark.parametrize(
    "K",
    [
        lambda: Koornwinder(2, QQ, *SIX),
        lambda: Koornwinder(2, GF(10007), 2, 3, 5, 7, 11, 13),
        lambda: Koornwinder(2, q=2, t=3, t0=5, t1=7, t2="u", t3="2*u/35"),
        lambda: Koornwinder(2, QQ, 2, 3, 5, 7, 1, 1).realization_of().paired_Koornwinder(7, -11),
    ],
)
def test_duality(K):
    K = K()
    L = K.dual()
    K = K.change_ring(L.base_ring())
    for la, mu in product(shapes(3, 2), repeat=2):
        assert K[la].at(mu) / K.principal(la) == L[mu].at(la) / L.principal(mu)
    assert L.dual(K.family().s) is K


@pytest.mark.parametrize("base", [RR, RBF, RIF], ids=range(3))
def test_a_real_family_may_have_a_complex_dual(base):
    K = Koornwinder(2, base, 2, 3, -1, 2, 3, 5)
    L = K.dual()
    sides = K[2].at([1]) / K.principal([2]), L[1].at([2]) / L.principal([1])
    assert all(abs(x) * 10**9 < 1 for x in (L.family().s ** 2 + 15, sides[1] / sides[0] - 1))


def test_where_there_is_no_dual():
    with pytest.raises(ValueError, match="has no square root"):
        Koornwinder(2).dual()
    with pytest.raises(ValueError, match="u = 2 is no square root"):
        Koornwinder(2, QQ, *SIX).dual(2)
    with pytest.raises(PoleError, match="vanishes"):
        Koornwinder(2, t3=0).dual()
    assert Koornwinder(2, RR, 0.5, 0.3, 0.2, 0.4, 0.5, 0.5).dual().family().s == pytest.approx(0.2)


def test_the_limit_from_koornwinder_to_jacobi():
    z = QQ["z"].fraction_field().gen()
    K, J = Koornwinder(2, None, z, z**2, z**2, -(z**4), 1, -1), Jacobi(2, theta=2, a=1, b=3)
    x = [QQ(5), QQ(7) / 3]
    for la in shapes(3, 2):
        expected = J[la].evaluate([(2 - c - 1 / c) / 4 for c in x]) * (-4) ** sum(la)
        assert K[la].evaluate(x)(1) == expected


@BOTH
def test_products_and_other_parameters(make):
    K = make(2)
    A = K.realization_of()
    assert A.m()(K[2, 1] * K[1, 1]) == A.m()(K[2, 1]) * A.m()(K[1, 1])
    other = A.Jacobi(2, 3) if K.prefix() == "J" else A.Koornwinder(2, 3, 5)
    f = other(K[3, 1])
    assert f.parent() is other and terms(f) == terms(K[3, 1]) and K(f) == K[3, 1] == f
    assert K.operator()(f) == K.operator().eigenvalue([3, 1]) * f
    assert K.integral(f + 2) == 2


@BOTH
@pytest.mark.parametrize("la", [(7,), (6, 1), (5, 3), (5, 5), (4, 3, 3), (5, 2, 1)], ids=str)
def test_a_product_with_a_narrow_factor(make, la):
    """Only the shapes near the wider factor are computed."""
    K = make(len(la))
    f, g = K[la], K[(2, 1)[: len(la)]] - K[[1] * len(la)] / 2 + 3
    for x, y in [(f, K[1]), (K[[1] * len(la)], f), (f, g), (f + K[(la[0] + 1, *la[1:])], g)]:
        assert (x * y).polynomial() == x.polynomial() * y.polynomial()


@BOTH
def test_the_pieri_rule_far_out(make):
    K = make(2)
    f = K[90, 40] * K[1]
    assert sorted(f.support()) == [[89, 40], [90, 39], [90, 40], [90, 41], [91, 40]]
    assert f[89, 40] == K.norm([90, 40]) / K.norm([89, 40])
    assert sum(c * K.principal(la) for la, c in f) == K.principal([90, 40]) * K.principal([1])


def test_a_factored_norm_is_not_multiplied_out():
    K, point = Koornwinder(3), [GF(2**61 - 1)(x) for x in SIX]
    modular = Koornwinder(3, point[0].parent(), *point)
    for name in ("norm", "principal"):
        found, small = (getattr(K, name)(la, factored=True) for la in ([9, 6, 3], [1, 1]))
        value = prod(f.change_ring(point[0].parent())(*point) ** e for f, e in found)
        assert value * point[0].parent()(QQ(found.unit())) == getattr(modular, name)([9, 6, 3])
        expected = getattr(K, name)([1, 1])
        assert small == expected and hash(small) == hash(expected) and loads(dumps(small)) == small
    with pytest.raises(LimitError, match="multiplying these factors out"):
        K.norm([9, 6, 3], factored=True).value()


@BOTH
def test_the_operator_is_a_morphism(make):
    K = make(2)
    A, D = K.realization_of(), K.operator()
    E = (D - 1) * (D + 2) / 3
    assert D.domain() is D.codomain() is A and D**2 + D - 2 == 3 * E != D
    for basis in (A.Pstar(), A.m(), K):
        f = basis[2, 1] + 5 * basis[1]
        assert E(f).parent() is basis and 3 * E(f) == D(D(f)) + D(f) - 2 * f
        assert E(f).polynomial() == E.on_polynomial(f.polynomial())
        assert E.matrix(3, basis).diagonal() == [E.eigenvalue(la) for la in A.knots(3)]
    assert D.matrix(3, K).is_diagonal() and not D.matrix(3).is_diagonal()


def test_jacobi_polynomials_in_either_variables():
    B = ShiftedJackBC(theta=THREE[0], sigma=QQ(1) / 3)
    J, in_y = B.in_variables(2).Jacobi(*THREE[1:]), Jacobi(2, QQ, *THREE)
    x1, x2 = PolynomialRing(QQ, 2, "x1,x2").gens()
    p = in_y[2, 1].polynomial()
    assert J[2, 1].polynomial() == p(x1**2, x2**2)
    assert J[2, 1].evaluate([2, 3]) == in_y[2, 1].evaluate([4, 9])
    assert J[2, 1].at([1]) == p(*(x**2 for x in B.knots(1, 2)([1]).point()))
    assert J(p) == J[2, 1] == B.in_squares(2).Jacobi(*THREE[1:])[2, 1]
    assert in_y(J[2, 1].polynomial()) == in_y[2, 1]
    for f in (p, J[2, 1].polynomial()):
        assert J.operator().on_polynomial(f) == J.operator().eigenvalue([2, 1]) * f
