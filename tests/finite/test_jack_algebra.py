"""The ordinary basis of the Jack algebra in n variables."""

import pytest
from sage.misc.persist import dumps, loads

from sage_macbinom import ShiftedJack, ShiftedSchur


@pytest.mark.parametrize("n", [1, 2, 3])
def test_p_is_sages_jack_polynomial_of_the_symmetric_variables(J, n):
    A, theirs = J.in_variables(n), J.sage_family().P()
    y = [x - J.theta * i for i, x in enumerate(A.polynomial_ring().gens())]
    for la in J.knots(4, n):
        assert A.P()[la].polynomial() == theirs[list(la)].expand(n)(*y)
        assert dict(A.P()(A.Pstar()(A.P()[la]))) == dict(A.P()[la])


def test_products_pickles_and_subs(J):
    A = J.in_variables(2)
    f, g = A.P()[2, 1] + A.P()[1], A.P()[2]
    assert (f * g).polynomial() == f.polynomial() * g.polynomial()
    assert loads(dumps(A.P())) is A.P()
    assert loads(dumps(f)) == f
    assert (
        A.P()(A.Pstar()[2, 1]).subs(alpha=2) == ShiftedJack(alpha=2).in_variables(2).Pstar()[2, 1]
    )
    assert J.in_variables(0).P().one().polynomial() == 1


def test_a_high_degree_in_two_variables():
    A = ShiftedSchur().in_variables(2)
    x1, x2 = A.polynomial_ring().gens()
    difference = x1**21 * (x2 - 1) ** 7 - x1**7 * (x2 - 1) ** 21
    assert A.P()[20, 7].polynomial() * (x1 - x2 + 1) == difference
    assert dict(A.Pstar()(A.P()(A.Pstar()[14, 7]))) == dict(A.Pstar()[14, 7])
