"""The binomial matrix and the multiplication table, as Sage objects."""

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, ShiftedJack
from sage_macbinom.prompt import QQ, ZZ


@pytest.mark.parametrize("n", [None, 2])
def test_multiplication_table(M, n):
    basis = M.Pstar() if n is None else M.in_variables(n).Pstar()
    shapes = ref.shapes(5, n)
    pairs = [(la, mu) for la in shapes for mu in shapes if la.size() + mu.size() <= 5]
    assert M.multiplication_table(5, n) == {(la, mu): basis[la] * basis[mu] for la, mu in pairs}


@pytest.mark.parametrize(
    "family",
    [
        InterpolationMacdonald(),
        InterpolationMacdonald(QQ["t,a,q"]),
        InterpolationMacdonald(ZZ["q,t"], "t", "q"),
        InterpolationMacdonald(QQ["q"].fraction_field()["t"]),
        InterpolationMacdonald(QQ["q,t"], "q", "q"),
        InterpolationMacdonald(QQ["q,t"], "q", "1/t"),
        InterpolationMacdonald(QQ["q,t"], "q", "2*t"),
        ShiftedJack(),
        ShiftedJack(QQ["a,b"], "b"),
    ],
    ids=str,
)
@pytest.mark.parametrize("n", [None, 3, 6])
def test_the_half_that_duality_gives_is_what_the_recurrence_gives(family, n):
    def parts(x):
        return x.numerator(), x.denominator()

    knots = list(family.knots(6, n))
    table = family.binomial_matrix(6, n)
    single = [family.binomial(la, mu) for mu in knots for la in knots]
    assert list(map(parts, table.list())) == list(map(parts, single))
    assert family.binomial_matrix(4, n, inverse=True) * family.binomial_matrix(4, n) == 1


def test_progress(M, capsys):
    M.binomial_matrix(4)
    assert capsys.readouterr() == ("", "")
    M.binomial_matrix(4, progress=True)
    assert "8/8" in capsys.readouterr().err
