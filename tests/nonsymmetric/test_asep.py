"""The stationary distribution, against the Markov chain itself and against the polynomials."""

import pytest
from nonsymmetric_reference import orbit, stationary

from sage_macbinom import InterpolationMacdonald, PoleError
from sage_macbinom.prompt import GF, QQ, RR, Partition

STATES = [(1, 0), (2, 1, 0), (3, 2, 1, 0), (2, 2, 1, 0, 0), (7, 3, 3, 1, 0), (2, 2, 1, 1, 0, 0)]
STATES += [(4, 3, 2, 1, 0), (2, 2, 2, 1, 0, 0), (1, 1, 0, 0), (5, 5, 5), (3, 3, 2, 1, 1)]


@pytest.mark.parametrize("la", STATES)
def test_the_null_vector_of_the_generator(M, la):
    N, t = M.nonsymmetric(len(la)), QQ("2/5")
    wanted = stationary(la, t)
    assert M.subs(t=t).nonsymmetric(len(la)).asep(la) == N.asep(la[::-1], t=t) == wanted
    generic = N.asep(Partition(la))
    assert {alpha: p.subs(t=t) for alpha, p in generic.items()} == wanted
    assert N.asep(la, t=0) == stationary(la, QQ(0))
    assert N.asep(la, t=1) == dict.fromkeys(wanted, 1 / QQ(len(wanted)))


def test_it_is_proportional_to_the_polynomials_at_one(M):
    for la in ((2, 1, 0), (3, 1, 1, 0), (2, 2, 1, 0)):
        n = len(la)
        F = M.subs(q=1).nonsymmetric(n).F()
        weights = {alpha: F[alpha].evaluate([1] * n) for alpha in orbit(la)}
        total = sum(weights.values())
        assert M.nonsymmetric(n).asep(la) == {alpha: x / total for alpha, x in weights.items()}


def test_rates_in_other_fields(M, J):
    N, la, s = M.nonsymmetric(4), (2, 1, 1, 0), QQ["s"].fraction_field().gen()
    assert N.asep(la, t=s**2) == N.asep(la, t="s^2") == stationary(la, s**2)
    assert all(p.parent() is QQ for p in N.asep(la, t=3).values())
    assert N.asep(la, t=RR(0.25)) == {a: RR(p) for a, p in stationary(la, QQ("1/4")).items()}
    modular = InterpolationMacdonald(GF(101), 1, 7).nonsymmetric(4)
    assert (
        N.asep(la, t=GF(101)(7))
        == modular.asep(la)
        == modular.asep(la, t=7)
        == stationary(la, GF(101)(7))
    )
    assert InterpolationMacdonald(q=1, t=1).nonsymmetric(4).asep(la)[la] == QQ("1/12")
    with pytest.raises(PoleError, match=r"the factor t \+ 1 vanishes"):
        M.nonsymmetric(3).asep([2, 1], t=-1)
    with pytest.raises(TypeError, match="rate t"):
        J.nonsymmetric(3).asep([2, 1])
    with pytest.raises(ValueError, match="length"):
        N.asep([2, 1, 1, 1, 1])


def test_small_and_long_rings(M):
    assert M.nonsymmetric(0).asep([]) == {(): 1} and M.nonsymmetric(1).asep([4]) == {(4,): 1}
    found = M.nonsymmetric(300).asep([1])
    assert len(found) == 300 and set(found.values()) == {M.base_ring()(QQ("1/300"))}
