"""Elements in n variables meet those of other families, and Sage's polynomials."""

from itertools import permutations
from operator import add, mul, sub

import pytest
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from sage_macbinom import (
    InterpolationMacdonald,
    InterpolationMacdonaldBC,
    Jacobi,
    Koornwinder,
    PoleError,
    ShiftedJack,
    ShiftedJackBC,
    ShiftedSchur,
    SymmetricMacdonaldPolynomials,
)
from sage_macbinom.prompt import GF, QQ

ALIKE = {
    "type A": lambda: (
        InterpolationMacdonald(q=q, t=3).in_variables(2).Pstar()[2, 1] for q in (2, 5)
    ),
    "nonsymmetric": lambda: (
        F.nonsymmetric(2).Estar()[1, 2] for F in (InterpolationMacdonald(q=2, t=3), ShiftedSchur())
    ),
    "Koornwinder": lambda: (Koornwinder(2, QQ, q, 3, q + 3, 7, 11, 13)[2, 1] for q in (2, 5)),
    "modular": lambda: (Koornwinder(2, GF(10007), 2, 3, s, 7, 11, 13)[2] for s in (5, 17)),
    "root systems": lambda: (SymmetricMacdonaldPolynomials([x, 2, 1], QQ, 2, 3)[2] for x in "BC"),
    "Jacobi": lambda: (Jacobi(2, QQ, theta, 1, 2)[2, 1] for theta in (2, 3)),
}


@pytest.mark.parametrize("name", ALIKE)
def test_other_families_enter_by_their_polynomials(name):
    for f, g in permutations(ALIKE[name]()):
        p, r = f.polynomial(), g.polynomial()
        assert f != g and f.parent()(g) == g
        for operation in (add, sub, mul):
            h = operation(f, g)
            assert h.parent() is f.parent() and h.polynomial() == operation(p, r)


def test_koornwinder_s_four_parameters_commute():
    first, *others = (Koornwinder(2, QQ, 2, 3, *four)[2, 1] for four in permutations((5, 7, 0, 13)))
    assert all(first == f for f in others)
    assert Koornwinder(2)[1, 1] == Koornwinder(2, t0="t3", t3="t0")[1, 1]


def test_a_special_family_enters_the_generic_one():
    M = InterpolationMacdonald()
    N, f = M.nonsymmetric(2), M.subs(q=2).nonsymmetric(2).E()[0, 1]
    assert N.E()(f) != N.E()[0, 1] and N.E()(f).subs(q=2) == f
    assert N.T(1)(f).polynomial() == N.T(1).on_polynomial(f.polynomial())


def test_other_symmetries_do_not_coerce():
    types_a = [InterpolationMacdonald(q=2, t=3), InterpolationMacdonald(q=2, t=5)]
    families = [*types_a, ShiftedJack(theta=3)]
    families += [InterpolationMacdonaldBC(QQ, 2, 3, 5), ShiftedJackBC(QQ, 2, 3)]
    for F, G in permutations(families, 2):
        assert not F.in_variables(2).Pstar().has_coerce_map_from(G.in_variables(2).Pstar())


def test_a_pole_on_the_way_is_named():
    with pytest.raises(PoleError, match=r"a \+ b \+ 2"):
        Jacobi(1, QQ, 2, 0, 0)(Jacobi(1, QQ, 1, -1, -1)[1])


@pytest.mark.parametrize("name", list(ALIKE)[1:])
def test_an_element_equals_its_polynomial(name):
    f, g = ALIKE[name]()
    p = f.polynomial()
    assert f == p and p == f and g != p and p != g
    assert p * g == f * g == g * p and p - g == f - g


@pytest.mark.parametrize("names", ["x1,x2", "x2,x1", "c,x1,x2", "x1,t,x2"])
def test_polynomials_of_other_rings(names):
    m = InterpolationMacdonaldBC().in_variables(2).m()
    x = InterpolationMacdonald().nonsymmetric(2).monomial()
    squares = ShiftedJackBC().in_variables(2).m()
    for ring in (QQ[names].fraction_field(), LaurentPolynomialRing(QQ, names)):
        x1, x2 = (ring.gens_dict()[name] for name in ("x1", "x2"))
        assert m[1] == x1 + 1 / x1 + x2 + 1 / x2 == m[1]
        assert squares[1] == x1**2 + x2**2 and x[1, 2] == x1 * x2**2 and x[1, 0] != 1 / x1


def test_in_type_a_the_variables_are_new_scalars():
    P = ShiftedSchur().in_variables(2).Pstar()
    p = P[1].polynomial()
    assert list((p * P[2]).support()) == [[2]]
    x1, x2 = LaurentPolynomialRing(QQ, "x1,x2").gens()
    P = ShiftedJack().in_variables(2).Pstar()
    assert P(x1 + x2) == P[1]


@pytest.mark.parametrize(
    "make",
    [
        lambda K: K["a"].fraction_field(),
        lambda K: QQ["x"].fraction_field(),
        lambda K: QQ["a"],
    ],
    ids=["tower", "a scalar named x", "no field"],
)
def test_the_coefficients_of_a_polynomial_extend_the_ring(make):
    monomial = InterpolationMacdonald().nonsymmetric(2).monomial()
    scalars = make(monomial.base_ring())
    c, x1 = scalars.gen(), scalars["x1,x2"].gen()
    product, total = (c * x1) * monomial[0, 1], c * x1 + monomial[0, 1]
    assert len(product) == 1 and product[1, 1] == c
    assert len(total) == 2 and (total[1, 0], total[0, 1]) == (c, 1)
