"""The link to Sage's modified Macdonald polynomials and nabla, as the conventions state it."""

from math import prod

from sage.combinat.partition import Partitions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ

from sage_macbinom import InterpolationMacdonald

q, t = QQ(2) / 3, QQ(5) / 7
SYM = SymmetricFunctions(QQ)
p, Ht, F = SYM.p(), SYM.macdonald(q=q, t=t).Ht(), InterpolationMacdonald(q=q, t=1 / t)
SHAPES = [la for k in range(5) for la in Partitions(k)]


def substituted(f, image):
    return p.sum(c * p.prod(map(image, rho)) for rho, c in p(f))


def test_ht_is_a_plethysm_of_j():
    for la in SHAPES:
        moved = substituted(F.ordinary(la, form="J", basis=p), lambda k: p[k] / (1 - t**-k))
        assert t ** la.weighted_size() * moved == p(Ht[la])


def test_a_translate_of_ht_has_the_binomial_coefficients():
    for la in SHAPES:
        found = Ht(substituted(Ht[la], lambda k: p[k] + 1))
        assert dict(found) == {mu: c for mu in SHAPES if (c := F.binomial(la, mu))}


def test_p_star_comes_from_nabla():
    for mu in SHAPES:
        hooks = [(mu.arm_length(*s), mu.leg_length(*s)) for s in mu.cells()]
        norm = prod((q**a - t ** (b + 1)) * (t**b - q ** (a + 1)) for a, b in hooks)
        delta = Ht(substituted(Ht[mu], lambda k: p[k] - (-1) ** k)).nabla(power=-1) / norm
        expected = substituted(delta, lambda k: (t**k - 1) * p[k] - 1)
        assert p(F.Pstar()[mu]) / F.normalization(mu) == expected
