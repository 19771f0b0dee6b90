"""The one rule in type BC: the generic answer, in lowest terms, with the parameters put in."""

from functools import cache
from itertools import product
from math import prod
from random import Random

import bc_reference as reference
import pytest
from bc_reference import shapes, terms

from sage_macbinom import InterpolationMacdonaldBC, Jacobi, Koornwinder, PoleError, ShiftedJackBC
from sage_macbinom.kernel.bc.measures import Koornwinder as Weights
from sage_macbinom.prompt import GF, QQ, RBF, RR, QuadraticField

HALF = QQ(1) / 2


def coefficients(f):
    return {tuple(la): c for la, c in f}


def bases(K):
    A = K.realization_of()
    return A.m(), A.Pstar()


# Each call takes an orthogonal basis, and gives a dictionary.
CALLS = {
    "polynomial": lambda K: terms(K[2, 1]),
    "row": lambda K: terms(K[2]),
    "binomial formula": lambda K: coefficients(bases(K)[1](K[2, 1])),
    "inverse formula": lambda K: coefficients(K(bases(K)[1][1, 1])),
    "star": lambda K: terms(bases(K)[1][2, 1]),
    "product": lambda K: coefficients(K[1] * K[1]),
    "star product": lambda K: coefficients(bases(K)[1][2] * bases(K)[1][1]),
    "operator": lambda K: coefficients(K.operator()(bases(K)[0][2])),
    "eigenvalue": lambda K: {(): K.operator().eigenvalue([2, 1])},
    "integral": lambda K: {(): K.integral(bases(K)[0][2])},
    "principal": lambda K: {(): K.principal([2, 1])},
    "norm": lambda K: {(): K.norm([1, 1])},
    "value": lambda K: {(): K[2].at([1])},
    "binomial": lambda K: {(): K.realization_of().binomial([3, 1], [1, 1])},
    "inverse": lambda K: {(): K.realization_of().inverse_binomial([2, 1], [1])},
}
# A basis element with a pole can make these differ from the rule: they are expanded afresh.
EXPANSIONS = {"binomial formula", "inverse formula", "product", "star product"}


def koornwinder(base, q, t, s, *three):
    return InterpolationMacdonaldBC(base, q, t, s).in_variables(2).Koornwinder(*three)


def jacobi(base, theta, sigma, a, b):
    return ShiftedJackBC(base, theta, sigma).in_variables(2).Jacobi(a, b)


@cache
def generic(make, name):
    ring = QQ["q,t,t0,t1,t2,t3" if make is koornwinder else "theta,sigma,a,b"]
    found = CALLS[name](make(ring, *ring.gens())).items()
    scales = {la: (c.numerator().denominator() * c.denominator().denominator()) for la, c in found}
    pairs = {la: (c.numerator() * scales[la], c.denominator() * scales[la]) for la, c in found}
    common = {
        la: QQ(0).content([*f.coefficients(), *g.coefficients()]) for la, (f, g) in pairs.items()
    }
    return {la: (f / common[la], g / common[la]) for la, (f, g) in pairs.items()}


def check(make, base, point):
    point = list(map(base, point))
    K = make(base, *point)
    for name, call in CALLS.items():
        pairs = {
            la: [f.change_ring(base)(*point) for f in x] for la, x in generic(make, name).items()
        }
        try:
            found = {la: c for la, c in call(K).items() if c}
        except PoleError:
            found = None
        expected = None
        if all(bottom for _, bottom in pairs.values()):
            expected = {la: top / bottom for la, (top, bottom) in pairs.items() if top}
        if found != expected and name in EXPANSIONS and expected and len(expected) < len(pairs):
            with pytest.raises(PoleError):
                for la, basis in product(pairs.keys() - expected.keys(), (K, bases(K)[1])):
                    basis[la].polynomial()
        else:
            assert found == expected, (name, point)


@pytest.mark.parametrize(
    "changes",
    [
        {0: 0},
        {1: 0},
        {0: 1},
        {1: 1},
        {0: -1},
        {1: -1},
        {0: 0, 1: 0},
        {0: 1, 1: 1},
        {0: 1, 1: 0},
        {1: HALF},
        {0: 4, 1: HALF},
        {2: 0},
        {2: 0, 3: 0, 4: 0, 5: 0},
        {0: 0, 2: 0, 3: 0},
        {2: 1, 3: 1},
        {2: 1, 3: HALF},
        {2: 1, 3: 1, 4: 1, 5: 1},
        {2: 1, 3: -1, 4: 1, 5: -HALF},
        {2: 1, 3: 1, 4: 3, 5: QQ(1) / 27},
    ],
    ids=str,
)
def test_special_koornwinder_parameters(changes):
    check(koornwinder, QQ, [changes.get(k, x) for k, x in enumerate([2, 3, 5, 7, 11, 13])])


@pytest.mark.parametrize("theta", [0, 1, -1, -HALF, -2])
def test_special_jacobi_parameters(theta):
    for rest in [(0, -HALF, -HALF), (-HALF, -1, -1), (-1, -1, 2), (HALF, 0, -3)]:
        check(jacobi, QQ, [theta, *rest])


@pytest.mark.parametrize("p", [2, 3, 7, 13])
def test_small_fields(p):
    random = Random(p)
    for _ in range(3):
        check(koornwinder, GF(p), [random.randrange(p) for _ in range(6)])
        check(jacobi, GF(p), [random.randrange(p) for _ in range(4)])


def test_a_limit_that_depends_on_the_path_is_refused():
    with pytest.raises(
        PoleError, match=r"has no limit at .*a = -1, b = -1: the factor a \+ b \+ 2"
    ):
        Jacobi(1, a=-1, b=-1)[1].polynomial()
    with pytest.raises(PoleError, match=r"has no limit .* the factor t0\*t1\*t2\*t3 - 1"):
        Koornwinder(1, QQ, 2, 3, 1, 1, 1, 1)[1].polynomial()


@pytest.mark.parametrize("n, la", [(1, (4,)), (2, (3, 1)), (3, (2, 1)), (3, (1, 1, 1)), (4, (2,))])
def test_the_factors_that_can_divide_a_koornwinder_polynomial(n, la):
    """The way along a line rests on this list."""
    K = Koornwinder(n)
    q, t, *four = K.base_ring().ring().gens()
    allowed = [1 - q ** (a + 1) * t ** (b + 1) for a in range(la[0]) for b in range(len(la))]
    hooks = product(range(2 * la[0] - 1), range(2 * len(la) - 1))
    allowed += [1 - q**a * t ** (2 * n - 2 - b) * prod(four) for a, b in hooks]
    for c in terms(K[la]).values():
        assert all(any(f.divides(g) for g in allowed) for f, _ in c.denominator().factor())


@pytest.mark.parametrize(
    "base", [QQ, GF(10007), GF(2**89 - 1), RR, QuadraticField(2, "r"), QQ["z,u"]], ids=range(6)
)
def test_one_symbol_does_where_there_can_be_no_pole(base, monkeypatch):
    generic = terms(Koornwinder(2)[2, 1])
    monkeypatch.setattr(Weights, "generic", None)
    monkeypatch.setattr("sage_macbinom.engine._GENERIC", {})
    for point in [
        (0, 3, 5, 7),
        (2, 0, 5, 7),
        (2, 1, 5, 7),
        (1, 3, 5, 7),
        (0, 0, 0, 0),
        (2, 3, 0, 0),
    ]:
        point += (0, 0) if not point[2] else (11, 13)
        K = Koornwinder(2, base, *point)
        assert terms(K[2, 1]) == {la: base(c(*point)) for la, c in generic.items() if c(*point)}
        assert base is RR or K(bases(K)[0](K[2] * K[1])) == K[2] * K[1]


def test_t0_may_be_zero():
    q, t, a, b = map(QQ, ["2/3", "5/7", "3/11", "-4/13"])
    for four in [(0, a, b, 2), (0, 0, a, b), (0, 0, 0, a), (0, 0, 0, 0)]:
        K = Koornwinder(2, QQ, q, t, *four)
        assert K.family().s == next((x for x in four if x), 0)
        for la in shapes(3, 2):
            assert terms(K[la]) == reference.koornwinder(la, 2, q, t, *map(QQ, four))
            assert K.integral(K[la].polynomial() ** 2) == K.norm(la)
    with pytest.raises(PoleError, match="the factor s vanishes"):
        bases(K)[1][1].polynomial()
    f = Koornwinder(2)[2, 1]
    assert f.subs(t0=0).polynomial() == Koornwinder(2, f.base_ring(), t0=0)[2, 1].polynomial()


def test_a_vanishing_coefficient_does_not_hide_a_pole():
    P = InterpolationMacdonaldBC(q=4, t=HALF, s=3).in_variables(3).Pstar()
    with pytest.raises(PoleError, match=r"Pstar\[2, 1\] has a pole"):
        P[2, 1].polynomial()
    assert (P[2] * P[1]).polynomial() == P[2].polynomial() * P[1].polynomial()
    assert (P[2] * P[1])[1, 1, 1] != 0  # which the generic product lacks


def test_floats_are_rounded_once_and_balls_enclose():
    point = [0.5, 0.3, 0.1, -0.7, 0.25, 0.9]
    exact = Koornwinder(2, QQ, *(RR(x).exact_rational() for x in point))
    floats, balls = Koornwinder(2, RR, *point), Koornwinder(2, RBF, *point)
    assert terms(floats[3, 1]) == {la: RR(c) for la, c in terms(exact[3, 1]).items()}
    assert floats.norm([3, 1]) == RR(exact.norm([3, 1]))
    assert floats[3, 1].evaluate([2, 4]) == RR(exact[3, 1].evaluate([2, 4]))
    assert balls[3, 1].evaluate([2, 4]).contains_exact(exact[3, 1].evaluate([2, 4]))
    assert floats(floats[2].polynomial()).coefficient([2]) == 1
