"""The ties to P*."""

from functools import reduce
from math import prod

import pytest
from nonsymmetric_reference import compositions, orbit
from sage.combinat.q_analogues import q_factorial

from sage_macbinom.prompt import QQ, Partitions


def own_knots(F):
    return "q^la*t^(n-i)" if hasattr(F, "q") else "la+theta*(n-i)"


def padded(la, n):
    return (*la, *[0] * (n - len(la)))


def test_from_shifted_is_the_symmetric_form(M, J):
    for F in (M, J):
        N, A = F.nonsymmetric(3), F.in_variables(3)
        for f in (
            [2, 1],
            [3],
            [],
            F.estar()[2, 1],
            A.Pstar()[2] + 3,
            F.in_variables(4).Pstar()[1, 1],
        ):
            assert N.from_shifted(f).polynomial() == F.symmetric_form(f, 3, own_knots(F))
        assert N.from_shifted([1, 1, 1, 1]) == 0
        f = A.Pstar()[2, 1] * A.Pstar()[1]
        for basis in (N.Estar(), N.Fstar(), N.F(), N.monomial()):
            assert basis(N.from_shifted(f)).symmetrize() == f
        assert not N.Estar().has_coerce_map_from(A.Pstar())
        for g in (f, F.Pstar()[1], F.symmetric_function_ring().s()[1]):
            with pytest.raises(TypeError, match="from_shifted"):
                N.Estar()(g)
        with pytest.raises(ValueError, match="has 2 variables"):
            N.from_shifted(F.in_variables(2).Pstar()[1])


def test_symmetrize_is_the_mean_of_the_hecke_operators(numeric):
    N, R = numeric(3)
    F, words = N.family(), [(), (1,), (2,), (1, 2), (2, 1), (1, 2, 1)]
    divisor = q_factorial(3)(1 if R.is_jack else F.t)
    for alpha in compositions(3, 3):
        for basis in (N.Estar(), N.Fstar(), N.E(), N.reflected(2)):
            p, image = basis[alpha].polynomial(), basis[alpha].symmetrize()
            total = sum(reduce(lambda f, i: R.T(i, f), word, p) for word in words)
            assert image.parent() is F.in_variables(3).Pstar()
            assert F.symmetric_form(image, 3, own_knots(F)) == total / divisor


def test_the_symmetric_polynomial_in_the_eigenbasis(M):
    N, t = M.nonsymmetric(3), M.t
    for la in ((2, 1, 0), (2, 0, 0), (3, 1, 1)):
        wanted = {}
        for alpha in orbit(la):
            x = N.knots()(alpha).point()
            pairs = [(x[i], x[h]) for h in range(3) for i in range(h) if alpha[i] > alpha[h]]
            wanted[alpha] = prod((u - t * v) / (u - v) for u, v in pairs)
        assert N.Estar()(N.from_shifted(la)).monomial_coefficients() == wanted


def test_binomials_add_up_over_an_orbit(M, J):
    for F in (M, J):
        N = F.nonsymmetric(4)
        for alpha in ((1, 0, 3, 2), (0, 4, 0, 1), (2, 2, 0, 2)):
            for mu in [*Partitions(2), *Partitions(4)]:
                total = sum(N.binomial(alpha, beta) for beta in orbit(padded(mu, 4)))
                assert total == F.binomial(sorted(alpha, reverse=True), mu)


def test_one_variable(M, J):
    for F in (M, J):
        N, A = F.nonsymmetric(1), F.in_variables(1)
        assert N.Estar()[7].polynomial() == A.Pstar()[7].polynomial()
        assert N.binomial([12], [5]) == F.binomial([12], [5])
        assert N.normalization([6]) == F.normalization([6])
    assert M.subs(q=2, t=3).nonsymmetric(1).Estar()[3].at([5]) == QQ(31 * 30 * 28)
