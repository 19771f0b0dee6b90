"""The operators: their formulas, their relations, and the equality of their normal forms."""

from copy import copy
from math import prod
from random import Random

import pytest
from nonsymmetric_reference import compositions
from sage.categories.morphism import Morphism
from sage.misc.latex import latex

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack
from sage_macbinom.prompt import GF, QQ


def generators(N, R):
    n = R.n
    found = [(N.raising(), R.Phi)]
    found += [(N.T(i), lambda f, i=i: R.T(i, f)) for i in range(1, n)]
    return found + [(N.cherednik(i), lambda f, i=i: R.Xi(i, f)) for i in range(1, n + 1)]


@pytest.mark.parametrize("n", [1, 2, 3])
def test_generators_on_every_basis(numeric, n):
    (N, R), random = numeric(n), Random(n)
    bases = N.Estar(), N.E(), N.Fstar(), N.F(), N.monomial(), N.reflected(), N.reflected(3)
    for operator, formula in generators(N, R):
        assert isinstance(operator, Morphism) and operator.domain() is operator.codomain() is N
        for basis in bases:
            f = sum(
                k * basis[alpha] for k, alpha in enumerate(random.sample(compositions(4, n), 4))
            )
            image = operator(f)
            assert image.parent() is basis and image.polynomial() == formula(f.polynomial())
        p = R.x[0] ** 9 + 2 * R.x[-1] ** 8 * R.x[0] + sum(R.x) ** 9
        assert operator.on_polynomial(p) == formula(p)


@pytest.mark.parametrize("n", [1, 2, 3, 4])
def test_a_normal_form_acts_as_its_factors_do(numeric, n):
    (N, R), random = numeric(n), Random(n)
    for _ in range(12):
        word = random.choices(generators(N, R), k=6)
        alpha = random.choice(compositions(2, n))
        p = R.star(alpha)
        for _, formula in reversed(word):
            p = formula(p)
        operator = prod(factor for factor, _ in word)
        assert operator.on_polynomial(R.star(alpha)) == p == operator(N.Estar()[alpha]).polynomial()
        assert operator == prod(factor for factor, _ in word[:3]) * prod(f for f, _ in word[3:])


def test_relations(M, J):
    for F, t in ((M, M.t), (J, J.base_ring().one())):
        N = F.nonsymmetric(4)
        T, Phi, Xi = N.T, N.raising(), N.cherednik
        for i in (1, 2, 3):
            assert (T(i) - t) * (T(i) + 1) == 0 and not (T(i) - t) * (1 + T(i))
            assert T(i) ** -1 * T(i) == 1 == T(i) ** 2 * T(i) ** -2
        assert T(1) * T(2) * T(1) == T(2) * T(1) * T(2) and T(1) * T(3) == T(3) * T(1)
        assert T(1) * T(2) != T(2) * T(1) and T(1) * Xi(1) != Xi(1) * T(1)
        assert Phi * T(1) == T(2) * Phi and Phi**2 * T(3) == T(1) * Phi**2
        assert Xi(1) * Xi(3) == Xi(3) * Xi(1) and Xi(2) * Phi == Phi * Xi(1)
        assert (Xi(1) + Xi(2)) * T(1) == T(1) * (Xi(1) + Xi(2))
        assert ~(3 * T(1) * T(2)) * T(1) * T(2) == QQ("1/3")
        assert len({T(1) * T(2) * T(1), T(2) * T(1) * T(2), copy(T(1)), T(1)}) == 2
        assert hash(T(1) ** 2 - (t - 1) * T(1)) == hash(t)
    N = M.nonsymmetric(2)
    assert N.T(1) * N.cherednik(2) * N.T(1) == M.t * N.cherednik(1)
    assert N.cherednik(1) * N.raising() == N.raising() * N.cherednik(2) / M.q


def test_eigenvalues(M, J):
    for alpha in compositions(3, 3):
        for F, power in ((M, -1), (J, 1)):
            N = F.nonsymmetric(3)
            f, point = N.Estar()[alpha], N.knots()(alpha).point()
            for i in (1, 2, 3):
                assert N.cherednik(i)(f) == point[i - 1] ** power * f
            assert (
                N.cherednik(2).on_polynomial(f.polynomial()) == point[1] ** power * f.polynomial()
            )


def test_equality_is_that_of_maps_when_shifts_have_finite_order():
    N = InterpolationMacdonald(q=-1, t=3).nonsymmetric(2)
    Xi = N.cherednik(1) * N.cherednik(2)  # (-1)^degree / 3 on each E*
    assert Xi**2 == QQ("1/9") and hash(Xi**2) == hash(QQ("1/9")) and not Xi**2 - QQ("1/9")
    assert Xi != QQ("1/3") and N.cherednik(1) ** 2 != 1
    N = InterpolationMacdonald(GF(7), 2, 3).nonsymmetric(1)
    assert N.cherednik(1) ** 3 == 1 and N.cherednik(1) ** 2 != 1 and N.raising() ** 3 != 1
    N = ShiftedJack(GF(3), 1).nonsymmetric(1)
    assert N.cherednik(1) ** 3 == N.cherednik(1) != N.cherednik(1) ** 2


def test_matrices(numeric):
    N, _ = numeric(3)
    T, Phi = N.T(2), N.raising()
    assert N.cherednik(2).matrix(3).is_diagonal()
    assert (T * Phi).matrix(2, N.F()) == T.matrix(3, N.F()) * Phi.matrix(2, N.F())
    assert list(Phi.matrix(0).column(0)) == [0, 1, 0, 0]


def test_substitution_and_display(M):
    N = M.nonsymmetric(2)
    D = M.q * N.raising() + N.cherednik(1) * N.T(1)
    special = M.subs(q=2, t=3).nonsymmetric(2)
    assert D.subs(q=2, t=3) == 2 * special.raising() + special.cherednik(1) * special.T(1)
    assert D.subs(q=2, t=3).change_ring(GF(7)).domain().base_ring() is GF(7)
    assert N.operators().from_coefficients(D.coefficients()) == D
    assert latex(N.raising() ** 2 * N.T(1) * N.cherednik(2)) == r"\Phi^{2} T_{1} \Xi_{2}"
    with pytest.raises(PoleError, match="the factor q vanishes"):
        D.subs(q=0)
    N = M.subs(q=0).nonsymmetric(2)
    assert N.raising()(N.Estar()[1, 0]) == N.Estar()[1, 1]
    for call in (lambda: N.raising()(N.Estar()[0, 1]), lambda: N.cherednik(1) * N.raising()):
        with pytest.raises(PoleError, match="the factor q vanishes"):
            call()
