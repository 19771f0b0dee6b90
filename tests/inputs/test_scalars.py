"""A scalar enters by the names of its variables, extends the ring, or is refused."""

from importlib.util import find_spec

import pytest

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur, prompt, qt_binomial
from sage_macbinom.prompt import (
    GF,
    QQ,
    RR,
    ZZ,
    CyclotomicField,
    FunctionField,
    Integer,
    LaurentPolynomialRing,
    LaurentSeriesRing,
    NumberField,
    PowerSeriesRing,
    Qp,
    QuadraticField,
    RealField,
    SymmetricFunctions,
    cache_info,
    polygen,
)

symbolic = pytest.mark.skipif(not find_spec("sage.symbolic.expression"), reason="needs SR")

FOREIGN = [
    polygen(QQ, "z"),
    1 / polygen(QQ, "z"),
    QQ["z,w"].fraction_field().gen(),
    LaurentPolynomialRing(QQ, "z").gen() ** -1,
    LaurentPolynomialRing(QQ, "z,w").gen(),
    FunctionField(QQ, "z").gen(),
    PowerSeriesRing(QQ, "z").gen(),
    QuadraticField(2, "z").gen(),
    NumberField(polygen(QQ) ** 3 - 2, "z").gen(),
]


def takers(F):
    """Each call that takes a scalar of the base ring."""
    K, A = F.base_ring(), F.in_variables(2)
    calls = [F.Pstar(), A.Pstar(), lambda c: F.Pstar().from_coefficients({(1,): c})]
    calls += [lambda c: F.Pstar()[1].theta_qt(c, 0), lambda c: ShiftedJack(K, c)]
    calls += [lambda c: InterpolationMacdonald(K, c, 2)]
    calls += [lambda c, B=B: B[1].map_coefficients(lambda _: c) for B in calls[:2]]
    for call in (F.Pstar(), A.from_symmetric):
        calls += [lambda c, call=call: call(SymmetricFunctions(c.parent()).s()[1] * c)]
    if isinstance(F, InterpolationMacdonald):
        calls += [A.reflected, A.D, A.operators(), lambda c: A.S_matrix(c, 1)]
        calls += [lambda c: A.D_mu([1], c), lambda c: A.D(1) * c, lambda c: A.D(1) / c]
    return calls


@pytest.mark.parametrize("z", FOREIGN, ids=lambda z: type(z).__name__)
def test_a_foreign_variable_is_never_renamed(M, J, z):
    for F in (M, J, InterpolationMacdonald(t=2)):
        for call in takers(F):
            with pytest.raises(TypeError):
                call(z)
        f = F.Pstar()[1]
        for compute in (
            lambda f=f: f.evaluate([z]),
            lambda f=f: z * f,
            lambda f=f: f * z,
            lambda f=f: f.restrict(2) * z,
            lambda f=f: f / z,
            lambda f=f: f + z,
            lambda F=F: F.interpolate(lambda la: z, 0),
        ):
            try:
                assert "z" in repr(compute())
            except TypeError as error:
                assert "z" in str(error)


def test_foreign_variables_extend_the_ring(M, J):
    z = polygen(QQ, "z")
    assert J.Pstar()[1].evaluate([1 / z]) == 1 / z
    value = J.Pstar()[1, 1].evaluate([1 / z, z])
    theta, z = value.parent().gens()
    assert value == 1 + theta * z
    a = QQ["a,u"].fraction_field().gen()
    c = M.interpolate(lambda la: a ** la.size(), 1).coefficient([1])
    q, _, a, _ = c.parent().gens()
    assert c.parent().variable_names() == ("q", "t", "a", "u") and c == (a - 1) / (q - 1)
    r = QuadraticField(2, "r").gen()
    assert J.Pstar()[2].evaluate([r]).numerator()[0] == 2 - r
    assert (r * J.Pstar()[1]).coefficient([1]).numerator()[0] == r
    modular = ShiftedJack(GF(7)["theta"]).Pstar()[1, 1].evaluate([0, 1 / polygen(GF(7), "z")])
    assert repr(modular) == "theta/z"


def test_evaluate_keeps_sages_common_ring(M):
    z = polygen(M.base_ring(), "z")
    assert M.Pstar()[1].evaluate([z]).parent() is M.base_ring()["z"]
    flat = QQ["q,t,z"].fraction_field()  # Sage has no ring around the base and QQ['z']
    value = M.Pstar()[1].evaluate([polygen(QQ, "z")])
    assert value.parent() is flat and value == flat.gen(2) - 1
    assert ShiftedSchur().Pstar()[2].evaluate([RR(3)]).parent() is RR
    q, z = QQ["q,z"].gens()
    assert M.Pstar()[2].evaluate([q + z])(z=0) == 0


def test_variables_enter_by_name(M):
    K = M.base_ring()
    for ring in (QQ["t,q"], ZZ["z,t"]["q"], QQ["t"].fraction_field()["w,q"]):
        q, t = ring("q"), ring("t")
        assert InterpolationMacdonald(K, t**2, (q + 1) / t).t == (M.q + 1) / M.t
    assert InterpolationMacdonald(K, LaurentPolynomialRing(QQ, "t").gen() ** -1).q == 1 / M.t
    series = LaurentSeriesRing(QQ, "t").gen()
    assert InterpolationMacdonald(K, 1 + 1 / series).q == 1 + 1 / M.t
    halves = (M.q + QQ(1) / 2) / (M.t + QQ(3) / 2)
    assert InterpolationMacdonald(GF(2)["q,t"], halves).q == 1


@pytest.mark.parametrize("ring", [ZZ["q,t"], ZZ["q"]["t"]], ids=str)
def test_rationals_enter_the_fractions_of_an_integral_ring(M, ring):
    F, half = InterpolationMacdonald(ring), QQ(1) / 2
    assert 2 * InterpolationMacdonald(ring, half).q == 1 == 2 * F.subs(q=half).q
    assert F.Pstar()[1].evaluate([half]) * 2 == -1 and F.Pstar()(half) * 2 == 1
    assert F.Pstar()(M.Pstar()[1] * (M.q + half)) * 2 == F.Pstar()[1] * (2 * F.q + 1)
    with pytest.raises(TypeError, match="coefficient of"):
        SymmetricFunctions(ring).s()(F.Pstar()[1] / 2)


def test_algebraic_numbers():
    x, i = polygen(QQ), CyclotomicField(4).gen()
    assert ShiftedJack(CyclotomicField(12), i).theta ** 2 == -1
    assert ShiftedJack(RR, QuadraticField(2).gen()).theta == RR(QuadraticField(2).gen())
    a, b, c = (NumberField(x**3 - k, name).gen() for k, name in [(2, "a"), (2, "b"), (3, "a")])
    assert ShiftedJack(QQ, a**3).theta == 2
    assert ShiftedJack(Qp(5), prompt.AA(2)).theta == 2
    assert ShiftedJack(GF(3), GF(9, "z")(2)).theta == 2
    for ring, value in [
        (a.parent(), b),
        (a.parent(), c),
        (QQ["a"], a),
        (GF(3)["z"], GF(9, "z").gen()),
        (GF(9, "z"), polygen(GF(3), "w")),
        (a.parent(), polygen(QQ, "w")),
    ]:
        with pytest.raises(TypeError, match="not in the base ring"):
            ShiftedJack(ring, value)


@pytest.mark.parametrize(
    "x", [0.5, polygen(RR, "q") / 2, Qp(5)(2), PowerSeriesRing(QQ, "q")([1, 1], 5)], ids=str
)
def test_approximations_stay_out_of_exact_rings(M, x):
    for call in (M.Pstar(), M.in_variables(1).D, lambda c: ShiftedJack(M.base_ring(), c)):
        with pytest.raises(TypeError, match="approximate"):
            call(x)


@symbolic
def test_symbolic_expressions(M):
    q, t, z = prompt.SR.var("q t z")
    assert InterpolationMacdonald(M.base_ring(), (q + 1) ** 2 / t).q == (M.q + 1) ** 2 / M.t
    for x, problem in [(z, "no variable z"), (q / 2.0, "approximate"), (q.sqrt(), "not in the")]:
        with pytest.raises(TypeError, match=problem):
            ShiftedJack(QQ["q"], x)


def test_precision_tells_families_apart():
    series = LaurentSeriesRing(QQ, "s").gen()
    pairs = [(RR(2), RealField(100)(2)), (Qp(5)(2, 3), Qp(5)(2, 10))]
    pairs += [(Qp(5, 10)(2), Qp(5, 20)(2)), (2 + series.add_bigoh(3), 2 + series.add_bigoh(9))]
    pairs += [(polygen(RR, "s"), polygen(RealField(100), "s"))]
    if find_spec("sage.symbolic.expression"):
        pairs += [tuple(map(prompt.SR, pair)) for pair in (pairs[0], (RR(2), 2))]
    for low, high in pairs:
        first, second = (InterpolationMacdonald(q=x, t=3) for x in (low, high))
        assert first is not second and first is InterpolationMacdonald(q=low, t=3)
        assert ShiftedJack(theta=low) is not ShiftedJack(theta=high)
        assert repr(second.q) == repr(high)
    assert qt_binomial([2], [1], Qp(5)(2, 10), 3).precision_absolute() == 10
    A = InterpolationMacdonald(Qp(5), 2, 3).in_variables(1)
    assert A.reflected(Qp(5)(2, 3)) is not A.reflected(Qp(5)(2, 10))


def test_counts_are_sage_integers(M):
    for basis in (M.Pstar(), M.in_variables(2).P()):
        for f in (basis[2, 1], basis.one(), basis.zero()):
            assert type(f.degree()) is type(f.length()) is Integer
        assert type(basis.one().maximal_degree()) is type(basis.degree_on_basis([])) is Integer
        assert (basis[1].degree() / basis[2, 1].degree()).parent() is QQ
    assert {type(k) for la in M.knots(2) for k in (la.size(), la.length(), *la)} == {Integer}
    M.ordinary([2, 1])
    assert set(map(type, cache_info().values())) == {Integer}


def test_large_numeric_parameters(M):
    found = InterpolationMacdonald(q=100).normalization([10, 1, 1])
    assert found == M.normalization([10, 1, 1])(100, found.parent().gen())


def test_default_names_are_not_captured():
    F = InterpolationMacdonald(QQ["a,b"], "a", "b")
    formula = F.in_variables(1).binomial_theorem([1])
    assert str(formula).startswith("P*[1](c x1; a, b) =") and "1/a, 1/b" in str(formula)
    c = QQ["a,b,c"].gen(2)
    assert list(formula.terms.values()) == [c - 1, c]
    idle = InterpolationMacdonald(QQ["q,t,a"]).in_variables(1)
    assert idle.binomial_theorem([2]) == idle.binomial_theorem([2], "a")
    root = InterpolationMacdonald(QuadraticField(2, "a"), 2, 3).in_variables(1)
    assert str(root.binomial_theorem([1])).startswith("P*[1](b x1; 2, 3)")
    assert InterpolationMacdonald(q="z").generating_function("e", 1).variable() == "w"
