"""Every basis and every value, against the definitions solved by linear algebra."""

from itertools import permutations
from random import Random

import pytest
from nonsymmetric_reference import Definitions, compositions, top

from sage_macbinom.prompt import QQ

NAMES = ["Estar", "E", "Fstar", "F", "monomial", "reflected"]
SIZES = [(1, 5), (2, 5), (3, 4), (4, 3)]


@pytest.mark.parametrize("n, d", SIZES)
def test_polynomials(numeric, n, d):
    N, R = numeric(n)
    for alpha in compositions(d, n):
        assert N.Estar()[alpha].polynomial() == R.star(alpha)
        assert N.E()[alpha].polynomial() == top(R.star(alpha))
        assert N.Fstar()[alpha].polynomial() == R.permuted(alpha)
        assert N.F()[alpha].polynomial() == top(R.permuted(alpha))
        assert N.reflected()[alpha].polynomial() == R.reflected(alpha)
        assert N.monomial()[alpha].polynomial() == R.ring({alpha: 1})


def test_symbolic_polynomials_and_binomials(M, J):
    for F, point in ((M, (QQ(2), QQ(3))), (J, (QQ(3),))):
        N, R = F.nonsymmetric(3), Definitions(3, *point)
        for alpha in compositions(3, 3):
            for basis, wanted in ((N.Estar(), R.star(alpha)), (N.Fstar(), R.permuted(alpha))):
                found = basis[alpha].polynomial().dict()
                assert R.ring({key: c(*point) for key, c in found.items()}) == wanted
            assert N.binomial((2, 1, 3), alpha)(*point) == R.binomial((2, 1, 3), alpha)


def test_the_values_that_pin_the_convention(M, J):
    q, t, N = M.q, M.t, M.nonsymmetric(2)
    (x1, x2), c = N.polynomial_ring().gens(), (1 - t) / (1 - q * t)
    assert N.Estar()[1, 0].polynomial() == x1 - 1 and N.Fstar()[0, 1].polynomial() == x2 - t
    assert N.Estar()[0, 1].polynomial() == x2 - t + c * (x1 - 1)
    assert N.Fstar()[0, 2].polynomial() == (x2 - q * t) * (x2 - t + c * (x1 - 1))
    assert N.binomial([2, 0], [0, 1]) == q * c
    N = M.subs(q=1).nonsymmetric(3)
    x1, x2, x3 = N.polynomial_ring().gens()
    wanted = (x1 - 1) * (x3 - t) * (x1 + x2 + x3 - 1 - t - t**2)
    assert (N.Fstar()[2, 0, 1] + N.Fstar()[1, 0, 2]).polynomial() == wanted
    theta, (x1, x2) = J.theta, J.nonsymmetric(2).polynomial_ring().gens()
    assert J.nonsymmetric(2).Estar()[0, 1].polynomial() == x2 + theta / (1 + theta) * x1 - theta


def test_the_other_convention(numeric):
    N, R = numeric(3, lowered=True)
    ours, knots = (
        ("la+theta*(n-i)", "la+theta*(1-i)") if R.is_jack else ("q^la*t^(n-i)", "q^la*t^(1-i)")
    )
    for alpha in compositions(3, 3):
        assert N.Estar()[alpha].polynomial(knots) == R.star(alpha)
        assert N.Fstar()[alpha].polynomial(knots=knots) == R.permuted(alpha)
        assert N.E()[alpha].polynomial(knots) == top(R.star(alpha))
        assert N.reflected()[alpha].polynomial(knots) == R.reflected(alpha)
        assert N.Estar()[alpha].polynomial(ours) == N.Estar()[alpha].polynomial()
        assert N.binomial((1, 0, 3), alpha) == R.binomial((1, 0, 3), alpha)


@pytest.mark.parametrize("n, d", SIZES)
def test_binomials(numeric, n, d):
    N, R = numeric(n)
    knots = [tuple(alpha) for alpha in N.knots(d)]
    wanted = [[R.binomial(alpha, beta) for alpha in knots] for beta in knots]
    N._engine.clear()
    pairs = [(i, j) for i in range(len(knots)) for j in range(len(knots))]
    for i, j in Random(n).sample(pairs, min(len(pairs), 150)):
        assert N.binomial(knots[j], knots[i]) == wanted[i][j]
    B = N.binomial_matrix(d)
    assert [list(row) for row in B] == wanted
    assert B * N.binomial_matrix(d, inverse=True) == 1
    for knot, alpha in zip(N.knots(d), knots):
        assert list(knot.point()) == R.knot(alpha)
        assert N.normalization(alpha) == knot.normalization() == R.star(alpha)(R.knot(alpha))


def test_knops_order_is_the_support_of_the_generic_binomials(M):
    N = M.nonsymmetric(3)
    knots, B = N.knots(4).list(), N.binomial_matrix(4)
    for i, beta in enumerate(knots):
        for j, alpha in enumerate(knots):
            assert bool(B[i, j]) == beta.precedes(alpha) == alpha.contains(beta)


def some(basis, random, d, terms=3):
    chosen = random.sample(compositions(d, basis._n), terms)
    return basis.from_coefficients({alpha: random.randint(1, 9) for alpha in chosen})


def bases(N):
    return [getattr(N, name)() for name in NAMES] + [N.reflected(QQ("3/2")), N.reflected(-2)]


@pytest.mark.parametrize("n", [1, 2, 3])
def test_every_change_of_basis_keeps_the_polynomial(numeric, n):
    N, random = numeric(n)[0], Random(n)
    for source, target in permutations(bases(N), 2):
        f = some(source, random, 4)
        g = target.coerce(f)
        assert g.parent() is target and g.polynomial() == f.polynomial()
        assert source(g).monomial_coefficients() == f.monomial_coefficients()
        assert target(f.polynomial()).monomial_coefficients() == g.monomial_coefficients()


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_products_powers_and_values(numeric, n):
    (N, R), random = numeric(n), Random(n)
    for basis in bases(N):
        f, g = some(basis, random, 3), some(basis, random, 2, 2)
        p, point = f.polynomial(), [QQ(random.randint(-9, 9)) for _ in range(n)]
        assert (f * g).parent() is basis and (f * g).polynomial() == p * g.polynomial()
        assert n > 3 or (g**3).polynomial() == g.polynomial() ** 3
        assert f.evaluate(point) == p(point)
        assert f.values(2) == {alpha: p(R.knot(alpha)) for alpha in compositions(2, n)}
        for alpha in random.sample(compositions(6, n), 3):
            assert f.at(alpha) == p(R.knot(alpha))


def test_interpolation(numeric):
    (N, R), random = numeric(3), Random(0)
    data = {alpha: QQ(random.randint(-9, 9)) for alpha in compositions(3, 3)}
    f = N.interpolate(data, 3)
    assert f.parent() is N.Estar() and f.degree() == 3
    assert {alpha: f.polynomial()(R.knot(alpha)) for alpha in data} == data
    assert N.interpolate(lambda alpha: data[alpha], 3) == N.interpolate(N.F()(f), 4) == f
    z = QQ["z"].gen()
    g = N.interpolate(lambda alpha: z ** alpha.size(), 2)
    assert g.at([1, 0, 1]) == z**2 and g.parent() is not N.Estar()


@pytest.mark.parametrize("a", ["3/2", 1, 0, "2/3", "-5/7"])
def test_the_binomial_formula(numeric, a):
    (N, R), a = numeric(3), QQ(a)
    if not a and not R.is_jack:
        with pytest.raises(ZeroDivisionError, match="a must not be 0"):
            N.binomial_theorem([0, 1, 0], a)
        return
    moved = [a + x if R.is_jack else a * x for x in R.x]
    for alpha in compositions(3, 3):
        terms = N.binomial_theorem(alpha, a).terms
        found = sum(c.value() * R.reflected(beta) for beta, c in terms.items())
        assert found == R.star(alpha)(moved)
        assert N.reflected(a)[alpha].polynomial()(moved) == R.reflected(alpha)


def test_the_binomial_formula_has_the_binomials_at_the_inverse_parameters(M):
    N = M.change_ring(QQ["q,t,a"]).nonsymmetric(2)
    a, alpha = N.base_ring().gen(2), (1, 2)
    origin = [a * x for x in N.knots(0)[0].point()]
    terms = M.nonsymmetric(2).binomial_theorem(alpha).terms
    assert len(terms) == 7
    for beta, c in terms.items():
        scale = N.Estar()[alpha].evaluate(origin) / N.Estar()[beta].evaluate(origin)
        binomial = N.family().inverse().nonsymmetric(2).binomial(alpha, beta)
        assert c == a ** sum(beta) * binomial * scale
