"""The other side of each case: Sage itself, or symfn. None of it calls the package."""

from functools import cache
from math import prod
from typing import Any

import symfn

from sage_macbinom.prompt import QQ, Partition, Partitions, SymmetricFunctions, matrix


def binomials(d: int) -> Any:
    """Recurrence (5.2) in Sage's own fractions, with every value and weight memoised."""
    field = QQ["q,t"].fraction_field()
    q, t = field.gens()

    @cache
    def steps(la: tuple[int, ...]) -> list[tuple[tuple[int, ...], Any]]:
        found = []
        for i, j in Partition(la).corners():
            nu = Partition(la).remove_cell(i)
            upper = [
                1 - q ** (c - j - 1) * t ** (i + 1 - r) for r, c in nu.addable_cells() if r != i
            ]
            lower = [1 - q ** (c - j) * t ** (i - r) for r, c in nu.corners()]
            found.append((tuple(map(int, nu)), field(prod(upper)) / prod(lower)))
        return found

    @cache
    def contents(la: tuple[int, ...]) -> Any:
        return sum((t**i / q**j for i, part in enumerate(la) for j in range(part)), field.zero())

    def contains(la: tuple[int, ...], mu: tuple[int, ...]) -> bool:
        return len(la) >= len(mu) and all(a >= b for a, b in zip(la, mu))

    knots = [tuple(map(int, la)) for k in range(d + 1) for la in Partitions(k)]
    result = matrix(field, len(knots), len(knots))
    for row, mu in enumerate(knots):
        known = {mu: field.one()}
        result[row, row] = 1
        for column, la in enumerate(knots):
            if column > row and contains(la, mu):
                total = sum(weight * known[nu] for nu, weight in steps(la) if nu in known)
                result[row, column] = known[la] = total / (contents(la) - contents(mu))
    return result


def empty_ring() -> Any:
    """What Sage spends before any basis of ours can exist."""
    return SymmetricFunctions(QQ["q,t"].fraction_field())


def star_in_monomials(d: int) -> Any:
    sym = SymmetricFunctions(QQ["q,t"].fraction_field())
    m, ordinary = sym.m(), sym.macdonald().P()
    return [m(ordinary[la]) for la in Partitions(d)]


def ordinary(d: int) -> Any:
    return [symfn.macdonald_p(la) for la in symfn.partitions(d)]


def product(la: list[int], mu: list[int]) -> Any:
    return [symfn.macdonald.P(la) * symfn.macdonald.P(mu)]


def jack_product(la: list[int], mu: list[int]) -> Any:
    return [symfn.jack.P(la) * symfn.jack.P(mu)]


def classical_in_star(d: int) -> Any:
    sym = SymmetricFunctions(QQ["q,t"].fraction_field())
    ordinary = sym.macdonald().P()
    return [ordinary(basis[la]) for basis in (sym.m(), sym.s()) for la in Partitions(d)]
