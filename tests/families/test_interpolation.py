"""Newton interpolation, generating functions and duality."""

import random
from math import prod

import pytest
import reference as ref
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack, ShiftedSchur

ALGORITHMS = ["recurrence", "explicit", "triangular"]


def arbitrary(d, n=None):
    draw = random.Random(d)
    return {la: QQ(draw.randrange(-20, 20)) for la in ref.shapes(d, n)}


@pytest.mark.parametrize("n", [None, 0, 2])
def test_algorithms_2_7_2_8_5_1_reproduce_arbitrary_data(M, J, n):
    data = arbitrary(4, n)
    for family, extra in ((M, []), (J, ["fast"]), (ShiftedSchur(), ["fast"])):
        f = family.interpolate(data, 4, n)
        assert all(family.interpolate(data.get, 4, n, name) == f for name in ALGORITHMS + extra)
        assert f.degree() <= 4 and f.values(4, n) == data
        for la, value in data.items():
            if family is M:
                total = sum(c * ref.star(mu, ref.knot(la, len(la), M.q), M.q, M.t) for mu, c in f)
            else:
                total = sum(c * ref.jack_star(mu, list(la), family.theta) for mu, c in f)
            assert total == value


def test_interpolation_inverts_values(M):
    f = M.Pstar()[3, 1] / (M.q + 2) + M.t * M.Pstar()[1, 1] + 1
    assert M.interpolate(f.values(5), 5) == f == M.interpolate(f, 4)


def test_expansion_of_a_homogeneous_polynomial(M):
    Sym = M.symmetric_function_ring()
    p = Sym.s()[2, 1].expand(3)
    f = M.interpolate(lambda la: p(*(c / M.t**i for i, c in enumerate(la.point()))), 3, 3)
    assert dict(f.restrict_degree(3)) == dict(Sym.macdonald().P()(Sym.s()[2, 1]))


@pytest.mark.parametrize("make", [InterpolationMacdonald, ShiftedJack, ShiftedSchur])
def test_values_in_a_larger_ring(make):
    family = make()
    for z in (family.base_ring()["z"].gen(), QQ["z"].gen()):
        f = family.interpolate(lambda la, z=z: z ** la.size() + len(la), 3)
        assert all(f.at(la) == f.base_ring()(z) ** la.size() + len(la) for la in ref.shapes(3))


def test_bad_data(M):
    with pytest.raises(ValueError, match=r"\[1, 1\]"):
        M.interpolate({(): 1, (1,): 2, (2,): 3}, 2)
    with pytest.raises(ValueError, match="algorithm"):
        M.interpolate(len, 2, algorithm="fast")
    with pytest.raises(TypeError, match="value"):
        M.interpolate(lambda la: None, 2)
    with pytest.raises(TypeError, match="function"):
        M.interpolate([1, 2], 1)


def test_special_parameters():
    data = arbitrary(3)
    family = InterpolationMacdonald(q=2, t=QQ(-1) / 2)  # a divisor of the recurrence vanishes
    for name in ALGORITHMS:
        assert family.interpolate(data, 3, algorithm=name).values(3) == data
    with pytest.raises(PoleError, match=r"\[1\].*q - 1"):
        InterpolationMacdonald(q=1, t=3).interpolate(data, 3)


def test_jack_at_degree_25_over_a_prime_field():
    family = ShiftedJack(GF(2**31 - 1), theta=123456)
    f = family.interpolate(lambda la: la.size() * (la.size() - 1) if la.size() < 25 else 0, 25)
    assert f.restrict_degree(24, exact=False) == family.Pstar()[1] * (family.Pstar()[1] - 1)
    assert f.coefficient([25]) * family.normalization([25]) == -600
    assert len(f.restrict_degree(25)) == 1958


@pytest.mark.parametrize("form", ["product", "newton"])
def test_generating_functions_2_9_2_10(M, form):
    q, t, order = M.q, M.t, 4
    R = ref.ring(M.base_ring(), 2)
    z = PowerSeriesRing(R, "z", default_prec=order + 1).gen()

    def ratio(y):
        """(y z; q) / (y z / t; q), by the q-binomial theorem."""
        return sum(
            (y / t) ** k * prod((1 - t * q**j) / (1 - q ** (j + 1)) for j in range(k)) * z**k
            for k in range(order + 1)
        )

    pairs = [(x / t**i, R(t**-i)) for i, x in enumerate(R.gens())]
    expected = {
        "e": prod((1 + y * z) / (1 + c * z) for y, c in pairs),
        "h": prod(ratio(y) / ratio(c) for y, c in pairs),
    }
    for kind, series in expected.items():
        found = M.generating_function(kind, order, form)
        assert found.prec() == order + 1
        assert [c.polynomial(2) for c in found.list()] == series.padded_list(order + 1)
        m = M.symmetric_function_ring().m()
        assert M.generating_function(kind, order, form, m).list() == [m(c) for c in found.list()]


@pytest.mark.parametrize("make", [InterpolationMacdonald, ShiftedJack, ShiftedSchur])
def test_duality_is_an_isomorphism(make):
    family = make()
    f, g = family.Pstar()[2, 1] + 3 * family.Pstar()[2], family.hstar()[2] - 1
    assert f.dual().parent() is family.dual().Pstar() and f.dual().dual() == f
    assert (f * g).dual() == f.dual() * g.dual()
    for la in ref.shapes(5):
        assert f.dual().at(la.conjugate()) == f.at(la)
