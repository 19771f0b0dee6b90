"""The same answers over every kind of base ring."""

from importlib.util import find_spec

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack, prompt, qt_binomial
from sage_macbinom.prompt import QQ, RBF, RR, RealField

# The ring, then q and t in its generators.
EXACT = [
    ("QQ", "2/3", "5"),
    ("ZZ", "2", "3"),
    ("ZZ['q,t']", "q", "t"),
    ("ZZ['q']", "q", "2*q"),
    ("QQ['t,q']", "q", "t"),
    ("QQ['a,b,c']", "c", "a"),
    ("PolynomialRing(QQ, 'q,t', order='lex')", "q", "t"),
    ("QQ['q']['t']", "q", "t"),
    ("QQ['q'].fraction_field()['t']", "q", "t"),
    ("QQ['q,t'].fraction_field()['a']", "q", "t"),
    ("QQ['q'].fraction_field()['t,a']", "q", "t"),
    ("LaurentPolynomialRing(QQ, 'q,t')", "q", "t"),
    ("LaurentPolynomialRing(ZZ, 'q')", "q", "q^2"),
    ("GF(101)", "2", "5"),
    ("GF(2**127 - 1)", "2", "3"),
    ("GF(13**3, 'z')", "z", "z + 1"),
    ("GF(7)['q,t']", "q", "t"),
    ("GF(7)['q']", "q", "q^2"),
    ("QuadraticField(2, 'r')", "r", "3"),
    ("CyclotomicField(5, 'z')", "z", "2"),
    ("CyclotomicField(3, 'z')['t']", "z", "t"),
    ("QQbar", "2", "3"),
    ("SR", "q", "t"),
    ("SR", "sqrt(2)", "t"),
]
INEXACT = ["RR", "RDF", "RealField(200)", "CC", "CDF", "RBF", "CBF", "RIF", "CIF"]


def ring(text):
    if text == "SR" and not find_spec("sage.symbolic.expression"):
        pytest.skip("this Sage has no symbolic ring")
    return eval(text, vars(prompt))


def coefficients(F):
    """A sample of every kind of result."""
    Sym, Pstar, A = F.symmetric_function_ring(), F.Pstar(), F.in_variables(2)
    elements = [
        Pstar[2] * Pstar[1, 1],
        Sym.s()(Pstar[2, 1]),
        Pstar(Sym.m()[2, 1]),
        F.ordinary([3]),
        F.interpolate(lambda la: len(la), 2),
        A.reflected(3)(A.Pstar()[2, 1]),
        A.D(2)(A.P()[2]),
    ]
    found = {(k, la): c for k, f in enumerate(elements) for la, c in f}
    p = Pstar[2].polynomial(2)
    found |= {("x", tuple(key)): c for key, c in zip(p.exponents(), p.coefficients())}
    assert all(found.values()), "a zero is stored"
    found |= {("B", k): c for k, c in enumerate(F.binomial_matrix(3).list())}
    found |= {("S", k): c for k, c in enumerate(A.S_matrix(7, 1).list())}
    found["point"], found["knot"] = Pstar[2, 1].evaluate([4, 6]), Pstar[2].at([3, 1])
    assert all(c.parent() is F.base_ring() for c in found.values())
    return found


def substituted(x, q, t):
    top, bottom = (
        sum(
            q.parent()(c) * q ** int(i) * t ** int(j)
            for (i, j), c in zip(f.exponents(), f.coefficients())
        )
        for f in (x.numerator(), x.denominator())
    )
    return top / bottom


@pytest.mark.parametrize(("name", "q", "t"), EXACT)
def test_exact_rings(M, name, q, t):
    F = InterpolationMacdonald(ring(name), q, t)
    assert F.base_ring().is_field()
    found = coefficients(F)
    for key, x in coefficients(M).items():
        assert found.pop(key, 0) == substituted(x, F.q, F.t)
    assert not found
    f = F.in_variables(2).Pstar()[2, 1]
    assert dict(f.parent()(f.polynomial())) == dict(f)


@pytest.mark.parametrize(("name", "theta"), sorted({(name, t) for name, _, t in EXACT}))
def test_jack_over_exact_rings(name, theta):
    F = ShiftedJack(ring(name), theta)
    for mu in ref.shapes(3):
        assert not F.Pstar()[mu].at([4, 2, 1]) - ref.jack_star(mu, [4, 2, 1], F.theta)
    square = F.Pstar()[1] ** 2
    assert not square.coefficient([1, 1]) - 2 / (1 + F.theta) and len(square) == 3


def test_roots_of_unity(M):
    z = ring("CyclotomicField(3, 'z')").gen()
    assert qt_binomial([6], [3], z, 2) == 2 and qt_binomial([6], [2], z, 2) == 0
    assert qt_binomial([4, 1], [2], z, z) == substituted(M.binomial([4, 1], [2]), z, z)
    with pytest.raises(PoleError, match=r"no limit.*q\^2\*t - 1"):
        qt_binomial([3, 3], [2, 1], z, z)
    with pytest.raises(PoleError, match=r"q\*t - 1"):
        qt_binomial([2, 1], [2], z, z**2)


@pytest.mark.parametrize("name", INEXACT)
def test_inexact_rings(name):
    R = ring(name)
    F = InterpolationMacdonald(R, QQ(3) / 8, QQ(5) / 4)
    exact = coefficients(InterpolationMacdonald(QQ, QQ(3) / 8, QQ(5) / 4))
    for key, x in coefficients(F).items():
        if hasattr(x, "contains_zero"):
            assert (x - R(exact.get(key, 0))).contains_zero()
            assert RR((x - R(exact.get(key, 0))).abs().upper()) < 1e-9
        else:
            assert x == R(exact[key])
    f = InterpolationMacdonald(R, QQ(1) / 3, QQ(7) / 5).in_variables(3).Pstar()[2, 1]
    assert abs(f.parent()(f.polynomial()).coefficient([2, 1]) - 1) < QQ(10) ** -9


@pytest.mark.parametrize("gap", [1e-3, 1e-12])
def test_floats_are_correctly_rounded_even_beside_a_pole(gap):
    q, t = RR(2) + gap, RR(0.5)
    found = InterpolationMacdonald(RR, q, t).binomial_matrix(5)
    exact = q.exact_rational(), t.exact_rational()
    shapes = ref.shapes(5)
    assert found.list() == [RR(ref.binomial(la, mu, *exact)) for mu in shapes for la in shapes]


def test_complex_parameters():
    CC, wide = ring("CC"), ring("ComplexField(300)")
    q, t = CC(0.3, 0.7), CC(-1.1, 0.2)
    assert qt_binomial([3, 2], [2, 1], q, t) == CC(ref.binomial([3, 2], [2, 1], wide(q), wide(t)))


def test_inexact_divisors():
    assert qt_binomial([2, 1], [1], RR(2), RR(-0.5)) == 1
    with pytest.raises(PoleError):
        qt_binomial([2, 1], [2], RR(2), RR(0.5))
    assert qt_binomial([2, 1], [1], RBF(3), RBF(-1) / 3).contains_exact(1)
    with pytest.raises(PoleError):
        qt_binomial([2, 1], [2], RBF(3), RBF(1) / 3)
    assert qt_binomial([2], [1], 0.5, RealField(100)(2)) == 1.5


def test_symbolic_zeros_are_not_stored():
    SR = ring("SR")
    F = InterpolationMacdonald(SR, SR.var("q"), SR.var("t"))
    f = F.Pstar()(F.symmetric_function_ring().m()(F.Pstar()[2, 1]))
    assert dict(f) == dict(F.Pstar()[2, 1])
