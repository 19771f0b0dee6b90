"""P* of type BC against its definition, and against the formulas that it must satisfy."""

from itertools import product
from math import prod

import bc_reference as reference
import pytest
from bc_reference import shapes, terms

from sage_macbinom import InterpolationMacdonald, InterpolationMacdonaldBC, ShiftedJackBC
from sage_macbinom.prompt import GF, QQ, Partition, SymmetricFunctions

q, t, s, theta, sigma = map(QQ, ["2/3", "5/7", "11/13", "3/7", "5/11"])
B, J = InterpolationMacdonaldBC(q=q, t=t, s=s), ShiftedJackBC(theta=theta, sigma=sigma)
BOTH = pytest.mark.parametrize("F", [B, J], ids=["Macdonald", "Jack"])


def star(F, mu, n):
    return reference.star(mu, n, q, t, s) if F is B else reference.jack_star(mu, n, theta, sigma)


def knot(F, la, n):
    return reference.knot(la, n, q, t, s) if F is B else reference.jack_knot(la, n, theta, sigma)


def value(F, f, x):
    return reference.value(f, x) if F is B else reference.value(f, [c**2 for c in x], False)


@BOTH
@pytest.mark.parametrize("n, d", [(1, 6), (2, 6), (3, 5), (4, 4)])
def test_the_definition(F, n, d):
    A, (x,) = F.in_variables(n), reference.points(1, n)
    for mu in shapes(d, n):
        f, expected = A.Pstar()[mu], star(F, mu, n)
        assert terms(f) == expected
        assert A.Pstar()(A.m().from_coefficients(expected)) == f == A.Pstar()(f.polynomial())
        assert f.evaluate(x) == f.polynomial()(*x) == A.m()(f).evaluate(x) == value(F, expected, x)


def test_the_values_that_pin_the_convention():
    F = InterpolationMacdonaldBC()
    A, (q, t, s) = F.in_variables(2), F.base_ring().gens()
    u1, u2 = (x + 1 / x for x in A.polynomial_ring().gens())
    assert A.Pstar()[1].polynomial() == u1 + u2 - (s + 1 / s + t * s + 1 / (t * s))
    assert A.Pstar()[1, 1].polynomial() == (u1 - s - 1 / s) * (u2 - s - 1 / s)
    assert A.binomial([2], [1]) == (1 + q) * (1 - (q * t * s) ** 2) / (q * (1 - q * (t * s) ** 2))
    F = ShiftedJackBC()
    x1, x2 = F.in_variables(2).polynomial_ring().gens()
    assert F.in_variables(2).Pstar()[1, 1].polynomial() == (x1**2 - F.sigma**2) * (
        x2**2 - F.sigma**2
    )


@BOTH
@pytest.mark.parametrize("n", [1, 2, 3])
def test_values_binomials_and_their_inverse(F, n):
    A, knots = F.in_variables(n), shapes(5, n)
    matrix, inverse = A.binomial_matrix(5), A.binomial_matrix(5, inverse=True)
    assert matrix * inverse == 1
    assert [list(la.point()) for la in A.knots(5)] == [knot(F, la, n) for la in knots]
    for (i, mu), (j, la) in product(enumerate(knots), repeat=2):
        x, own = (value(F, star(F, mu, n), knot(F, nu, n)) for nu in (la, mu))
        assert A.Pstar()[mu].at(la) == x and A.normalization(mu) == own
        assert A.binomial(la, mu) == matrix[i, j] == x / own
        assert A.inverse_binomial(la, mu) == inverse[i, j]


@BOTH
def test_interpolation_and_values_undo_each_other(F):
    A = F.in_variables(3)
    data = {la: QQ(sum(la) ** 2 + 1) / (len(la) + 2) for la in shapes(5, 3)}
    f = A.interpolate(data, 5)
    assert {la: value(F, terms(f), knot(F, la, 3)) for la in data} == data
    for g in (f, A.m()(f)):
        assert {tuple(la): x for la, x in g.values(5).items()} == data
        assert A.interpolate(g, 5) == f == A.interpolate(g.at, 5)
    z = QQ["z"].gen()
    assert A.interpolate(lambda la: z * data[tuple(la)], 5).subs(z=3) == 3 * f


@BOTH
@pytest.mark.parametrize(
    "n, la, mu",
    [
        (1, (4,), (3,)),
        (2, (3, 1), (2, 2)),
        (3, (3, 2, 1), (2, 1)),
        (3, (4,), (1, 1, 1)),
        (4, (2, 2), (2, 1, 1)),
        (5, (1, 1), (1, 1, 1)),
    ],
)
def test_products(F, n, la, mu):
    A, (x,) = F.in_variables(n), reference.points(1, n)
    P, m = A.Pstar(), A.m()
    assert m(P[la] * P[mu]) == m(P[la]) * m(P[mu])
    assert value(F, terms(m[la] * m[mu]), x) == value(F, {la: 1}, x) * value(F, {mu: 1}, x)
    assert (P[1] + 2) ** 3 == (P[1] + 2) * (P[1] + 2) * (P[1] + 2)


def test_the_family_has_the_binomials_of_every_number_of_variables():
    for n in (2, 4):
        for F, G in (
            (B, InterpolationMacdonaldBC(q=q, t=t, s=s / t ** (n - 1))),
            (J, ShiftedJackBC(theta=theta, sigma=sigma - theta * (n - 1))),
        ):
            for la, mu in product(shapes(4, n), repeat=2):
                assert F.binomial(la, mu) == G.in_variables(n).binomial(la, mu)
                assert F.inverse_binomial(la, mu) == G.in_variables(n).inverse_binomial(la, mu)


def test_conjugate_shapes():
    F = InterpolationMacdonaldBC(QQ["a,b,s"], "a^2", "b^2")
    dual = InterpolationMacdonaldBC(QQ["a,b,s"], "1/b^2", "1/a^2", "a*b*s")
    for la, mu in product(map(Partition, shapes(4, 4)), repeat=2):
        assert F.binomial(la, mu) == dual.binomial(la.conjugate(), mu.conjugate())


def test_long_and_thin_shapes():
    F = InterpolationMacdonaldBC(GF(2**61 - 1), 16807, 48271, 69621)
    q, S = F.q, F.s**2

    def rising(a, k):
        return prod(1 - a * q**j for j in range(k))

    for k in (1, 300, 599):
        expected = (
            rising(q**-600, k) * rising(q**600 * S, k) / (rising(q**-k, k) * rising(q**k * S, k))
        )
        assert F.binomial([600], [k]) == expected
    root = next(x for x in (F.q * F.t * k for k in (1, -1)) if x.is_square())
    G = InterpolationMacdonaldBC(F.base_ring(), F.q, root / F.q, F.s)
    dual = InterpolationMacdonaldBC(F.base_ring(), 1 / G.t, 1 / G.q, root.sqrt() * G.s)
    for k in (2, 198):
        assert G.binomial([1] * 200, [1] * k) == dual.binomial([200], [k])


def test_symmetries_and_restriction():
    (x,), mu = reference.points(1, 3), [3, 1]

    def at(point, *parameters):
        family = InterpolationMacdonaldBC(QQ, *parameters)
        return family.in_variables(len(point)).Pstar()[mu].evaluate(point)

    assert at(x, q, t, s) == at(x, 1 / q, 1 / t, 1 / s) == at([-c for c in x], q, t, -s)
    assert at([*x[:2], s], q, t, s) == at(x[:2], q, t, t * s)


def test_the_principal_specialization():
    n, z, la = 3, QQ(17) / 5, Partition([3, 2])
    rho, cells = t ** (n - 1) * s, la.cells()
    top = prod(1 - q**j * t**-i * a for i, j in cells for a in (t**n, rho * z, s / z))
    bottom = prod(1 - q ** la.arm_length(*c) * t ** (la.leg_length(*c) + 1) for c in cells)
    unit = prod(t ** (2 * i) * q**-j / -rho for i, j in cells)
    assert B.in_variables(n).Pstar()[la].evaluate([z * t**2, z * t, z]) == unit * top / bottom


def test_the_terms_of_top_degree_are_of_type_A():
    Sym, top = SymmetricFunctions(QQ), [la for la in shapes(4, 3) if sum(la) == 4]
    for F, la in product((B, J), top):
        ordinary = {tuple(mu): c for mu, c in Sym.m()(F.sage_family().P()[la]) if len(mu) <= 3}
        assert {
            mu: c for mu, c in terms(F.in_variables(3).Pstar()[la]).items() if mu in top
        } == ordinary
        if F is J:
            assert terms(J.in_variables(3).P()[la]) == ordinary


def test_the_limit_to_type_A():
    z = QQ["z"].fraction_field().gen()
    F, M = InterpolationMacdonaldBC(q=q, t=t, s=1 / z), InterpolationMacdonald(q=q, t=t)
    (x,), rho = reference.points(1, 3), t**2 / z
    for la in shapes(4, 3):
        found = F.in_variables(3).Pstar()[la].evaluate([rho * c / t**k for k, c in enumerate(x)])
        assert (found / rho ** sum(la))(0) == M.Pstar()[la].evaluate(x)
    F, M = InterpolationMacdonaldBC(s=0), InterpolationMacdonald().inverse()
    for inverse in (False, True):
        assert F.binomial_matrix(4, inverse=inverse) == M.binomial_matrix(4, inverse=inverse)


def test_the_limit_to_jack():
    z = QQ["z"].fraction_field().gen()
    F, G = InterpolationMacdonaldBC(q=z, t=z**2, s=z**3), ShiftedJackBC(theta=2, sigma=3)
    for la in shapes(3, 2):
        found = F.in_variables(2).Pstar()[la].evaluate([z**11, z**-4]) / (1 - z) ** (2 * sum(la))
        assert found(1) == G.in_variables(2).Pstar()[la].evaluate([11, -4])
