"""The algebra in n variables, and the identities of section 2."""

import random
from itertools import permutations

import pytest
import reference as ref
from sage.combinat.partition import Partition
from sage.misc.sage_unittest import TestSuite as Suite
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.infinity import infinity
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack

SYMBOLIC = InterpolationMacdonald(QQ["q,t,a"])
FIELD = GF(2**31 - 1)


def references(A, x, values):
    """Each basis, with its elements at x from the tableau sums."""
    q, t = A.family().q, A.family().t
    found = {
        A.Pstar(): lambda mu: ref.star(mu, x, q, t),
        A.P(): lambda mu: ref.ordinary(mu, x, q, t),
    }
    for a in values:
        found[A.reflected(a)] = lambda mu, a=a: ref.star(mu, [c / a for c in x[::-1]], 1 / q, 1 / t)
    return found


def check_all_coercions(A, x, values, shapes):
    table = {B: {mu: f(mu) for mu in shapes} for B, f in references(A, x, values).items()}
    for source, target in permutations(table, 2):
        assert target.has_coerce_map_from(source)
        for la in shapes:
            assert sum(c * table[target][mu] for mu, c in target(source[la])) == table[source][la]
    return table


@pytest.mark.parametrize("n", [0, 1, 2, 3])
def test_coercions_as_symbolic_polynomials(n):
    A = SYMBOLIC.in_variables(n)
    a = A.base_ring().gen(2)
    table = check_all_coercions(A, A.polynomial_ring().gens(), [a], ref.shapes(4, n))
    for basis, polynomials in table.items():
        for la, p in polynomials.items():
            assert basis[la].polynomial() == p
            assert basis(p) == basis[la]


@pytest.mark.parametrize("n", [1, 2, 3])
def test_printed_forms_of_the_theorem_1_10_1_11_1_12(n):
    q, t, a = SYMBOLIC.base_ring().gens()
    A, shapes = SYMBOLIC.in_variables(n), ref.shapes(4, n)
    at_a = {mu: ref.star(mu, [a] * n, q, t) for mu in shapes}
    at_inverse = {mu: ref.star(mu, [1 / a] * n, 1 / q, 1 / t) for mu in shapes}
    at_zero = {mu: ref.star(mu, [0 * q] * n, q, t) for mu in shapes}
    at_one = {mu: ref.ordinary(mu, [q**0] * n, q, t) for mu in shapes}
    for la in shapes:
        theorem, up, down = (
            A.reflected(a)(A.Pstar()[la]),
            A.Pstar()(A.P()[la]),
            A.P()(A.Pstar()[la]),
        )
        for mu in shapes:
            size, b = mu.size(), ref.binomial(la, mu, 1 / q, 1 / t)
            sign = (-1) ** size * t ** mu.weighted_size() / q ** mu.conjugate().weighted_size()
            left = theorem.coefficient(mu) / at_a[la]
            assert left == (a / t ** (n - 1)) ** size * b / at_a[mu] == sign * b / at_inverse[mu]
            assert up.coefficient(mu) / at_one[la] == ref.binomial(la, mu, q, t) / at_one[mu]
            assert down.coefficient(mu) / at_zero[la] == b / at_zero[mu]


@pytest.mark.parametrize(("n", "d"), [(2, 8), (4, 6)])
def test_larger_shapes_at_random_points(n, d):
    draw = random.Random(n)
    q, t, a, b, *x = (FIELD(draw.randrange(2, 2**30)) for _ in range(n + 4))
    A = InterpolationMacdonald(FIELD, q, t).in_variables(n)
    table = check_all_coercions(A, x, [a, b, FIELD(1), q**2, 1 / t], ref.shapes(d, n))
    for basis, values in table.items():
        product = basis[2, 1] * basis[1, 1]
        assert product.parent() is basis
        assert product.evaluate(x) == values[Partition([2, 1])] * values[Partition([1, 1])]


def test_values_of_a_that_give_zero_over_zero(M):
    A = M.in_variables(2)
    check_all_coercions(A, A.polynomial_ring().gens(), [M.q**0, M.q**2], ref.shapes(3, 2))
    with pytest.raises(ValueError, match=r"P\(\)"):
        A.reflected(0)


def test_arithmetic_across_bases(M):
    A = M.in_variables(2)
    f, g = A.P()[2, 1] + 3, A.reflected(5)[1, 1]
    assert (f + g).polynomial() == f.polynomial() + g.polynomial()
    assert (g * f).polynomial() == f.polynomial() * g.polynomial()
    assert f == A.reflected(2)(f) != g
    assert f.at([3, 1]) == f.polynomial()(M.q**3, M.q)
    assert f in A and g in A and A.one() == 1
    assert SYMBOLIC.in_variables(2).Pstar()(g).polynomial() == g.polynomial()


def test_polynomials_in_other_rings_and_without_the_symmetry(M):
    A = M.in_variables(3)
    x1, x2, x3 = A.polynomial_ring().gens()
    with pytest.raises(ValueError, match="x2/t and x3/t"):
        A.Pstar()(x1 + x2 / M.t + x3)
    B = M.in_variables(2)
    _, t, y1, y2 = QQ["q,t,x1,x2"].gens()
    assert B.P()(t * y1 + y2) == M.t * B.P()[1]
    u, v = QQ["u,v"].gens()
    assert B.P()(u * v) == M.t * B.P()[1, 1]
    assert M.in_variables(1).P()(QQ["z"].gen() ** 2) == M.in_variables(1).P()[2]
    with pytest.raises(TypeError, match="not a polynomial in"):
        A.Pstar()(u * v)


@pytest.mark.parametrize("family", [InterpolationMacdonald(), ShiftedJack()], ids=["qt", "jack"])
def test_the_two_maps_from_sym(family):
    Sym, A = family.symmetric_function_ring(), family.in_variables(2)
    x1, x2 = A.polynomial_ring().gens()
    is_jack = isinstance(family, ShiftedJack)
    y = (x1, x2 - family.theta) if is_jack else (x1, x2 / family.t)
    P = Sym.jack(t=family.alpha).P() if is_jack else Sym.macdonald().P()
    for f in (Sym.s()[2, 1] + 2, Sym.p()[3], Sym.e()[3], P[2, 1] + P[1, 1, 1], family.Pstar()[2]):
        assert A.from_symmetric(f).polynomial() == Sym.m()(f).expand(2)(*y)
        g = family.Pstar()(f)
        assert g.restrict(2).polynomial() == g.polynomial(2)
        assert g.restrict(3).restrict(2) == g.restrict(2) == A.Pstar()(g.polynomial(2))
        with pytest.raises(TypeError, match=r"restrict.*from_symmetric"):
            A.Pstar()(f)


def test_restriction_of_any_basis_sets_the_last_variable_to_one(M):
    x1, x2 = M.in_variables(2).polynomial_ring().gens()
    for f in (M.in_variables(3).P()[2, 1, 1], M.in_variables(3).reflected(3)[2, 1]):
        assert f.restrict(2).polynomial() == f.polynomial()(x1, x2, 1)


@pytest.mark.parametrize("n", [1, 2, 3])
def test_S_from_its_definition_and_gauss_decomposition_2_2(n):
    q, t, a = SYMBOLIC.base_ring().gens()
    A, shapes = SYMBOLIC.in_variables(n), ref.shapes(3, n)
    S = A.S_matrix(a, 3)
    assert S.list() == [
        ref.star(la, [a * c for c in ref.knot(nu, n, 1 / q)[::-1]], q, t)
        / ref.star(la, [a] * n, q, t)
        for la in shapes
        for nu in shapes
    ]
    lower, diagonal, upper = A.gauss_decomposition(a, 3)
    assert lower * diagonal * upper == S == S.transpose() and lower == upper.transpose()
    assert upper.list() == [ref.binomial(la, mu, 1 / q, 1 / t) for mu in shapes for la in shapes]


def test_macdonald_koornwinder_symmetry_2_1(M):
    q, t, shapes = M.q, M.t, ref.shapes(3, 3)
    assert M.inverse().in_variables(3).S_matrix(infinity, 3).list() == [
        ref.ordinary(la, ref.knot(nu, 3, q), q, t) / ref.ordinary(la, [q**0] * 3, q, t)
        for la in shapes
        for nu in shapes
    ]


def test_S_at_a_power_of_q_2_4(M):
    q, t, shapes = M.q, M.t, ref.shapes(3, 2)
    assert M.in_variables(2).S_matrix(q**3, 3).list() == [
        ref.star(la, [q ** (3 - p) for p in ref.padded(nu, 2)[::-1]], q, t)
        / ref.star(la, [q**3] * 2, q, t)
        for la in shapes
        for nu in shapes
    ]
    with pytest.raises(PoleError, match=r"\[3\].*q\^2 - a"):
        M.in_variables(2).S_matrix(q**2, 3)


def test_symmetry_II_and_binomial_theorem_II_2_5(M):
    q, t, beta = M.q, M.t, Partition([3, 3])
    inside = [la for la in ref.shapes(6) if beta.contains(la)]
    up = {la: ref.binomial(beta, la, q, t) for la in inside}
    down = {(la, mu): ref.binomial(la, mu, 1 / q, 1 / t) for la in inside for mu in inside}
    for la in inside:
        for nu in inside:
            total = sum(
                (-1) ** mu.size()
                * t ** mu.weighted_size()
                / q ** mu.conjugate().weighted_size()
                * down[la, mu]
                * down[nu, mu]
                / down[beta, mu]
                for mu in inside
            )
            assert M.trinomial(beta, la, nu) == M.trinomial(beta, nu, la) == up[la] * up[nu] * total


@pytest.mark.parametrize("n", [1, 2, 3])
def test_link(M, n):
    q, t, one = M.q, M.t, M.q**0
    for la in ref.shapes(4, n):
        weights = M.in_variables(n).link(la)
        for mu in ref.shapes(3, n - 1):
            ratio = ref.ordinary(mu, [one] * (n - 1), q, t) / ref.ordinary(mu, [one] * n, q, t)
            right = sum(W * ref.star(mu, ref.knot(nu, n - 1, q), q, t) for nu, W in weights.items())
            assert ref.star(mu, ref.knot(la, n, q), q, t) * ratio == right


@pytest.mark.parametrize("n", [0, 1, 2])
def test_suite(M, J, n):
    A = M.in_variables(n)
    for parent in (
        A,
        A.Pstar(),
        A.P(),
        A.reflected(M.q),
        J.in_variables(n),
        J.in_variables(n).Pstar(),
    ):
        Suite(parent).run(raise_on_failure=True)
        Suite(parent.an_element()).run(raise_on_failure=True)
