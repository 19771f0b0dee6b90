"""From Sage's families to ours, and back."""

import pytest

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur, jack_binomial
from sage_macbinom.prompt import QQ


def test_both_ways(M, J):
    Sym = M.symmetric_function_ring()
    for F in (M, M.dual(), InterpolationMacdonald(q=2, t=3), J, ShiftedSchur()):
        theirs, make = F.sage_family(), type(F)
        assert make(theirs) is make(theirs.J()) is F
        assert F.ordinary([2, 1]) == theirs.P()[2, 1]
    assert InterpolationMacdonald(Sym.macdonald()) is M
    assert ShiftedJack(Sym.jack()).alpha == M.t and ShiftedJack(Sym.zonal()).alpha == 2
    littlewood = Sym.hall_littlewood()
    assert InterpolationMacdonald(littlewood).ordinary([2, 1]) == littlewood.P()[2, 1]
    assert InterpolationMacdonald(littlewood.Q()) is M.subs(q=0)
    assert ShiftedSchur(Sym.s()) is ShiftedSchur(Sym)


def test_mismatches(M):
    Sym = M.symmetric_function_ring()
    for call, problem in [
        (lambda: InterpolationMacdonald(Sym.jack()), "give them to ShiftedJack"),
        (lambda: ShiftedJack(Sym.macdonald().P()), "give them to InterpolationMacdonald"),
        (lambda: ShiftedSchur(Sym.jack()), "not Schur functions"),
        (lambda: InterpolationMacdonald(Sym.macdonald(), t=2), "leave out t"),
        (lambda: ShiftedJack(Sym.jack(), alpha=2), "leave out alpha"),
        (lambda: jack_binomial([2], [1], 2, alpha=2), "not both"),
    ]:
        with pytest.raises((TypeError, ValueError), match=problem):
            call()


def test_alpha():
    assert jack_binomial([3, 1], [2], alpha=2) == jack_binomial([3, 1], [2], QQ(1) / 2)
    alpha = QQ["alpha"].gen()
    assert jack_binomial([2, 1], [2], alpha="alpha") == (alpha + 2) / (alpha + 1)
