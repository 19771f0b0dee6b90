"""Polynomials on their way in and out."""

import pytest

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur
from sage_macbinom.prompt import GF, QQ, RR, ZZ, PolynomialRing


def test_no_value_travels_as_text():
    P = ShiftedSchur().in_variables(2).Pstar()
    with pytest.raises(TypeError, match="modulo 7"):
        P(sum(GF(7)["x2,x1,w"].gens()[:2]) * 3)
    with pytest.raises(TypeError, match="approximate"):
        P(sum(RR["x2,x1,w"].gens()[:2]))
    c = RR(1) / 3 + RR(2) ** -53
    floats = ShiftedSchur(RR).in_variables(2).Pstar()
    assert floats(c * sum(RR["x2,x1,w"].gens()[:2])).coefficient([1]) == c


def test_thousands_of_terms():
    A = InterpolationMacdonald(GF(2**31 - 1), 16807, 48271).in_variables(1)
    coefficients = {(k, 0): k + 1 for k in range(3600)}
    p = PolynomialRing(ZZ, "x1,w")(coefficients)
    x = A.polynomial_ring().gen()
    assert A.D_k(0).on_polynomial(p) == sum((k + 1) * x**k for k in range(3600))


def test_alphabets(M):
    f, s = M.Pstar()[2, 1], M.symmetric_function_ring().s()
    for n, alphabet in [(2, "y"), (2, "x"), (1, "y"), (3, "a,b,c"), (2, ["u", "v"]), (2, "uv")]:
        p = f.polynomial(n, alphabet=alphabet)
        assert p.parent() is s[1].expand(n, alphabet).parent()
        assert p.dict() == f.polynomial(n).dict()
        assert M.in_variables(n).Pstar()(p) == f.restrict(n)
    for alphabet, problem in [("q,y", "has a variable q"), ("a,b,c", "2 variables"), (3, "name")]:
        with pytest.raises((TypeError, ValueError), match=problem):
            f.polynomial(2, alphabet)


def test_variables_from_zero(M):
    P, t = M.in_variables(2).Pstar(), M.t
    assert P("x0 + x1/t") == P("x1 + x2/t") == P[1] + 1 + 1 / t
    with pytest.raises(ValueError, match="not shifted symmetric"):
        P(QQ["x0,x1"].gen(1))
    with pytest.raises(TypeError, match="not a polynomial in"):
        P(sum(QQ["x0,x1,x2"].gens()))
    e = M.symmetric_function_ring().e()[1].expand(2)
    assert M.from_symmetric_form(e, 2, "q^la*t^(n-i)") == P[1] + 1 + t
    with pytest.raises(TypeError, match="not a polynomial in"):
        M.in_variables(1).Pstar()(QQ["q,t,a"].gen(2))


@pytest.mark.parametrize(
    "F",
    [
        InterpolationMacdonald(),
        InterpolationMacdonald(ZZ["q"]["t"]),
        InterpolationMacdonald(GF(7)["q,t"]),
        InterpolationMacdonald(q=2, t=3),
        ShiftedJack(),
    ],
    ids=range(5),
)
@pytest.mark.parametrize("alphabet", [None, "y"])
def test_cleared(F, alphabet):
    f, P = F.Pstar()[2, 1] / 2 + F.Pstar()[2], F.in_variables(2).Pstar()
    top, bottom = f.polynomial(2, alphabet, cleared=True)
    assert top.parent() is bottom.parent() and top.base_ring().is_prime_field()
    assert top // top == 1 and top.gcd(bottom).is_constant() and top.factor().value() == top
    assert P(top) / bottom == f.restrict(2)
    if top.parent().ngens() > 2:
        assert P(top / bottom) == f.restrict(2)
    assert F.Pstar().zero().polynomial(2, cleared=True) == (0, 1)
    assert F.Pstar()(3).polynomial(0, cleared=True) == (3, 1)


def test_a_cleared_polynomial_takes_substitutions(M):
    top, bottom = M.Pstar()[2].polynomial(2, cleared=True)
    q = top.parent().gen()
    tied = M.subs(t=M.q).Pstar()[2].polynomial(2, cleared=True)
    assert top.subs(t=q) / bottom.subs(t=q) == tied[0] / tied[1]


def test_from_polynomial(M):
    B, m = M.Pstar(), M.symmetric_function_ring().m()
    x, y = QQ["x,y"].gens()
    assert B.from_polynomial(x * y * (x + y) + 3) == m[2, 1] + 3
    assert B.from_polynomial((M.q * m[2]).expand(3), check=False) == M.q * m[2]
    shifted = B[2].polynomial(2)
    for call in (B.from_polynomial, B, lambda p: M.from_symmetric_form(p, 2, "q^la*t^(n-i)")):
        with pytest.raises((TypeError, ValueError), match=r"in_variables\(2\)\.Pstar\(\)\(p\)"):
            call(shifted)
    with pytest.raises(ValueError, match=r"x and y changes it$"):
        B.from_polynomial(x)
