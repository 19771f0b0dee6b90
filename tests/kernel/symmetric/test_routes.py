"""The shortcuts for small answers, each against a route that shares nothing with it."""

from math import prod

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, ShiftedJack, limits
from sage_macbinom.kernel import shapes
from sage_macbinom.kernel.arithmetic import Arithmetic
from sage_macbinom.kernel.symmetric import binomials, few_variables, monomials, ordinary
from sage_macbinom.kernel.symmetric.jack import Jack
from sage_macbinom.kernel.symmetric.macdonald import Macdonald
from sage_macbinom.prompt import GF, QQ, Partition, SymmetricFunctions

Q, T, THETA = QQ(3) / 2, QQ(5) / 7, QQ(4) / 9
SYM = SymmetricFunctions(QQ)


@pytest.fixture(scope="module")
def F():
    return InterpolationMacdonald(GF(2**31 - 1), 16807, 48271)


def element(basis, row):
    return basis.sum(c * basis(list(la)) for la, c in row.items())


@pytest.mark.parametrize("route", binomials.ROUTES, ids=lambda route: route.function.__name__)
def test_each_route_to_a_value(route):
    knots = [(3, 3, 3), (4, 4)] + [(4, 2, 1), (3, 2, 2, 1)] * (route is not binomials.ROUTES[1])
    for w, value in [
        (Macdonald(Arithmetic(QQ(1)), Q, T), lambda mu, la: ref.star(mu, [Q**p for p in la], Q, T)),
        (Jack(Arithmetic(QQ(1)), THETA), lambda mu, la: ref.jack_star(mu, la, THETA)),
    ]:
        for la in knots:
            for mu in shapes.knots(4)[1:]:
                if shapes.contains(la, mu):
                    scale = 1 if route.is_value else value(mu, mu)
                    assert route.function(w, mu, la) * scale == value(mu, la)


def test_the_two_recurrences_for_jack_polynomials():
    w, P = Jack(Arithmetic(QQ(1)), THETA), SYM.jack(t=1 / THETA).P()
    for la in shapes.knots(10)[1:]:
        assert ordinary.by_operator(w, la) == ordinary.by_strips(w, la)
    for la in shapes.partitions(5):
        assert element(SYM.m(), ordinary.by_operator(w, la)) == P(list(la))


def test_monomial_and_elementary_functions():
    w, m, e = Jack(Arithmetic(QQ(1)), THETA), SYM.m(), SYM.e()
    for la in shapes.knots(7):
        assert element(e, monomials.in_elementary(w, la)) == m(list(la))
        assert element(m, monomials.of_elementary(w, la)) == e(list(la))


@pytest.mark.parametrize(
    "name, function", [*zip("mshp", ["monomial", "schur", "complete", "power_sums"])]
)
def test_classical_functions_in_few_variables(name, function):
    w, e = Jack(Arithmetic(QQ(1)), THETA), SYM.e()
    for n in (1, 2, 3):
        for la in shapes.knots(6):
            row = few_variables.as_row(w, getattr(few_variables, function)(w, la, n))
            assert element(e, row) == e(getattr(SYM, name)()(list(la))).restrict_parts(n)


@pytest.mark.parametrize("la", [[10] * 10, [500], [1] * 200, range(14, 0, -1)], ids=len)
@pytest.mark.parametrize("mu", [[1], [2, 1]], ids=str)
def test_products_with_a_small_factor_have_the_right_values(F, la, mu):
    limits.work = 10**6
    star, la = F.Pstar(), list(la)
    product = star[la] * star[mu]
    top = max(product.support())
    assert F.structure_constant(la, mu, top) == product.coefficient(top) == 1
    for nu in (top, min(product.support()), Partition([*top, 1]).add_cell(0)):
        assert product.at(nu) == star[la].at(nu) * star[mu].at(nu)


def test_few_variables_and_long_columns_are_not_refused(F):
    x = [QQ(7), QQ(-3), QQ(11) / 2]
    p = ShiftedJack(alpha=2).Pstar()[10, 6, 4].polynomial(3)
    assert p(*x) == ref.jack_star([10, 6, 4], x, QQ(1) / 2)
    e = F.symmetric_function_ring().e()
    # With the knot of one cell, the generating function of the e is (1 + q z) / (1 + z).
    assert F.Pstar()(e[30]).at([1]) == 1 - F.q


def test_a_power_is_the_repeated_product(F):
    f = F.Pstar()[2, 1] + 3
    assert f**4 == prod([f] * 4)


def test_a_power_sum_at_a_large_staircase(J):
    la, theta = range(60, 0, -1), J.theta
    expected = sum((part - theta * i) ** 10 - (theta * i) ** 10 for i, part in enumerate(la))
    assert J.Pstar()(J.symmetric_function_ring().p()[10]).at(la) == expected


def test_a_symmetric_function_in_many_variables(F):
    limits.work = 10**6
    A = F.in_variables(30000)
    total = (1 - F.t**-30000) / (1 - 1 / F.t)
    assert A.from_symmetric(F.symmetric_function_ring().e()[1]) == A.Pstar()[1] + total
