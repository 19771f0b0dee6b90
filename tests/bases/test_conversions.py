"""Between rings, and to and from the other parents of Sage."""

from importlib.util import find_spec

import pytest

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack, ShiftedSchur
from sage_macbinom.bases.stable import StableBasis
from sage_macbinom.finite.bases import FiniteBasis
from sage_macbinom.prompt import (
    GF,
    QQ,
    ZZ,
    QuasiSymmetricFunctions,
    SymmetricFunctions,
    dumps,
    loads,
    polygen,
)

S = ShiftedSchur()


@pytest.mark.parametrize("ring", [ZZ, GF(5), ZZ["y"]], ids=str)
@pytest.mark.parametrize("name", ["s", "m", "e", "h", "f"])
def test_to_a_smaller_ring(ring, name):
    ours, theirs = (getattr(SymmetricFunctions(R), name)() for R in (QQ, ring))
    for f in (S.Pstar()[2], S.estar()[2, 1]):
        assert dict(theirs(f)) == {la: ring(c) for la, c in ours(f) if ring(c)}


def test_the_coefficient_that_does_not_fit_is_named(M, J):
    assert SymmetricFunctions(QQ).s()(M.Pstar()[1, 1]) == M.Pstar()[1, 1]
    assert SymmetricFunctions(ZZ["q,t"]).m()(M.Jstar()[2]) == M.Jstar()[2]
    for ring, f in [
        (ZZ, S.Pstar()[1] / 2),
        (QQ, M.Pstar()[1] * M.q),
        (QQ["z"], J.Pstar()[1] * J.theta),
    ]:
        with pytest.raises(TypeError, match=r"the coefficient of s\[1\] = "):
            SymmetricFunctions(ring).s()(f)


def test_from_a_larger_ring(M):
    large = M.change_ring(QQ["q,t,a"])
    Sym, a = large.symmetric_function_ring(), large.base_ring().gen(2)
    for f in (Sym.s()[2, 1], large.Pstar()[2], large.sage_family().P()[2], large.dual().hstar()[2]):
        assert large.Pstar()(M.Pstar()(f)) == f
        with pytest.raises(TypeError, match=r"coefficient of .* no variable a"):
            M.Pstar()(a * f)
    A, P = large.in_variables(2), M.in_variables(2).P()
    assert P(A.reflected(a)(A.Pstar()[2])) == P(A.Pstar()[2]) == M.Pstar()[2].restrict(2)
    assert S.Pstar()(M.Pstar()[1, 1]) == M.Pstar()[1, 1]
    with pytest.raises(TypeError, match="another algebra"):
        P(M.dual().in_variables(2).P()[1])


def test_reduction_modulo_a_prime():
    F, p = InterpolationMacdonald(q=2, t=3), SymmetricFunctions(QQ).p()
    small, square = F.change_ring(GF(7)), F.Pstar()[1] ** 2
    assert small.Pstar()(square) == small.Pstar()[1] ** 2 == square.change_ring(GF(7))
    assert small.in_variables(2).P()(square.restrict(2)) == (small.Pstar()[1] ** 2).restrict(2)
    two = ShiftedSchur(GF(2))
    assert two.Pstar()((p[1, 1] + p[2]) / 2) == two.symmetric_function_ring().h()[2]
    for f in (square, 5 * F.Pstar()[2]):
        with pytest.raises(PoleError, match="Finite Field of size 5"):
            f.change_ring(GF(5))


@pytest.mark.parametrize("p", [2, 3])
def test_schur_in_small_characteristic(p):
    s = ShiftedSchur(GF(p)).Pstar()
    for la, mu in (([1], [1]), ([2, 1], [2]), ([2, 1], [2, 1])):
        expected = {nu: GF(p)(c) for nu, c in S.Pstar()[la] * S.Pstar()[mu] if c % p}
        assert dict(s[la] * s[mu]) == expected


def test_what_sages_own_P_converts(M):
    Sym, B, P = M.symmetric_function_ring(), M.Pstar(), M.sage_family().P()
    for k in (Sym.kschur(3, 1), Sym.kschur(3), Sym.khomogeneous(3)):
        assert B(k[2, 1]) == P(k[2, 1]) and k[1] + B[2] == B[1] + B[2]
        assert M.in_variables(2).from_symmetric(k[2]) == M.in_variables(2).from_symmetric(P(k[2]))
    k = Sym.kschur(3, 1)
    assert B(k(B[2, 1])) == B[2, 1]
    assert B(SymmetricFunctions(QQ).kschur(2, 1)[2]) == Sym.s()[2]
    others = [Sym.hall_littlewood().Qp(), Sym.w(), Sym.sp(), Sym.zonal()]
    if find_spec("sage.symbolic.expression"):  # Sage's LLT polynomials need SR
        others.append(Sym.llt(2).hspin())
    for other in others:
        assert P(B(other[2])) == P(other[2]) and B(other(B[2])) == B[2]
    monomial = QuasiSymmetricFunctions(M.base_ring()).M()
    assert monomial(B[1, 1]) == monomial[1] + monomial[1, 1]
    for basis in (B, P, Sym.s()):
        with pytest.raises(TypeError, match="finitely many variables"):
            basis(B[1].restrict(2))


def test_scalars_of_other_rings(M):
    y, s = polygen(QQ, "y"), S.Pstar()
    for basis in (s, M.Pstar(), S.in_variables(2).Pstar()):
        assert (y * basis[1]).list() == (basis[1] * y).list() == [0, basis[1]]
        assert (y + basis[1]).list() == [basis[1], 1]
        assert (basis[1] / y).coefficient([1]) * y == 1
    w = QQ["y,w"].gen(1)
    assert (w * s[1]).coefficient([1]) == (s[1] * w).coefficient([1]) == w
    a = QQ["q,t,a"].gen(2)
    assert (a * M.Pstar()[1]).coefficient([1]) == a
    assert (s[1] / 0.5).base_ring() is (s[1] * 2.0).base_ring() is not QQ
    assert s[2] / s(2) == s[2] / "2" == s[2] / 2
    with pytest.raises(ZeroDivisionError):
        s[2] / 0


def test_fractions(M):
    B = M.Pstar()
    if not hasattr(B, "fraction_field"):
        with pytest.raises(TypeError, match="only a scalar can divide"):
            B[2] / B[1]
        return
    x = B[2] / B[1]
    assert x * B[1] == B[1] * x == B[2] == B(x * B[1]) and x + 1 == (B[2] + B[1]) / B[1]
    assert B[2] / x == B[1] and (x * M.q).parent() is x.parent()
    assert M.hstar()(x * B[1]) == B[2]
    for basis, problem in [(B, "must have unit denominator"), (M.hstar(), "is a fraction")]:
        with pytest.raises(TypeError, match=problem):
            basis(x)


def test_bases_that_have_no_accessor(M):
    J = ShiftedJack()
    for basis, Pstar in [
        (StableBasis(M, "P"), M.Pstar()),
        (FiniteBasis(M.in_variables(2), "Jstar"), M.in_variables(2).Pstar()),
        (FiniteBasis(J.in_variables(2), "Jstar"), J.in_variables(2).Pstar()),
    ]:
        f, name = basis[2] + basis[1], basis.base_ring().variable_names()[0]
        assert basis(Pstar(f)) == f != Pstar[2] + Pstar[1] and Pstar(f * f) == Pstar(f) ** 2
        assert loads(dumps(f)).parent() is basis
        assert f.subs({name: 2}) == Pstar(f).subs({name: 2})
        assert f.change_ring(QQ["theta,q,t"]) == f
    assert FiniteBasis(M.in_variables(2), "reflected", "2") is M.in_variables(2).reflected(2)
    with pytest.raises(TypeError, match="takes the scalars"):
        FiniteBasis(M.in_variables(2), "reflected")
    with pytest.raises(ValueError, match="must be one of"):
        StableBasis(M, "reflected")
