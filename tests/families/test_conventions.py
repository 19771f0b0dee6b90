"""Each symmetric form is checked against the conditions that define it."""

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, ShiftedJack

M, J = InterpolationMacdonald(), ShiftedJack()
q, t, theta = M.q, M.t, J.theta

KNOTS = [
    (M, "q^la*t^(n-i)", lambda part, i, n: q**part * t ** (n - i)),
    (M, "q^la * t^(1-i)", lambda part, i, n: q**part * t ** (1 - i)),
    (M, "q^(-la)*t^(i-1)", lambda part, i, n: q**-part * t ** (i - 1)),
    (J, "la+theta*(n-i)", lambda part, i, n: part + theta * (n - i)),
    (J, "la+theta*(1-i)", lambda part, i, n: part + theta * (1 - i)),
]


@pytest.mark.parametrize("n", [1, 2, 3])
@pytest.mark.parametrize(("F", "name", "coordinate"), KNOTS, ids=[name for _, name, _ in KNOTS])
def test_vanishing_conditions(F, name, coordinate, n):
    for mu in ref.shapes(4, n):
        p = F.symmetric_form(mu, n, name)
        x = p.parent().gens()
        assert p == p(*x[1:], x[0]) == p(*x[:2][::-1], *x[2:])
        assert p.degree() == mu.size() and p[tuple(ref.padded(mu, n))] == 1
        for la in ref.shapes(mu.size(), n):
            knot = [coordinate(part, i, n) for i, part in enumerate(ref.padded(la, n), 1)]
            assert bool(p(*knot)) == (la == mu)
        assert F.from_symmetric_form(p, n, name) == F.in_variables(n).Pstar()[mu]


@pytest.mark.parametrize(("F", "name"), [row[:2] for row in KNOTS], ids=range(len(KNOTS)))
def test_elements_convert_linearly(F, name):
    f = 3 * F.Pstar()[2, 1] - F.Pstar()[1] + F.Pstar()[1, 1, 1]
    expected = 3 * F.symmetric_form([2, 1], 2, name) - F.symmetric_form([1], 2, name)
    assert (
        F.symmetric_form(F.estar()(f), 2, name)
        == F.symmetric_form(f.restrict(2), 2, name)
        == expected
    )
    with pytest.raises(ValueError, match="not symmetric"):
        F.from_symmetric_form(expected.parent().gen(0), 2, name)
