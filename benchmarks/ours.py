"""Our side of each case. Every function starts from nothing, and ends in ordinary Sage objects."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from random import Random
from typing import Any

from sage_macbinom import InterpolationMacdonald, ShiftedJack
from sage_macbinom.prompt import GF, Partitions

PRIME = 2**31 - 1


def binomials(d: int) -> Any:
    return InterpolationMacdonald().binomial_matrix(d)


def star_in_monomials(d: int) -> Any:
    family = InterpolationMacdonald()
    m, star = family.symmetric_function_ring().m(), family.Pstar()
    return [m(star[la]) for la in Partitions(d)]


def ordinary(d: int) -> Any:
    family = InterpolationMacdonald()
    return [family.ordinary(la) for la in Partitions(d)]


def product(la: list[int], mu: list[int]) -> Any:
    star = InterpolationMacdonald().Pstar()
    return [star[la] * star[mu]]


def jack_product(la: list[int], mu: list[int]) -> Any:
    star = ShiftedJack().Pstar()
    return [star[la] * star[mu]]


def classical_in_star(d: int) -> Any:
    family = InterpolationMacdonald()
    sym, star = family.symmetric_function_ring(), family.Pstar()
    return [star(basis[la]) for basis in (sym.m(), sym.s()) for la in Partitions(d)]


def jack_interpolation(d: int) -> Any:
    random = Random(d)
    return [ShiftedJack(GF(PRIME), 1234567).interpolate(lambda la: random.randrange(PRIME), d)]


def table(name: str, d: int, numeric: bool, workers: int) -> Any:
    """A table, on a new pool of that many processes if there are any."""
    family = (
        InterpolationMacdonald(GF(PRIME), 16807, 48271) if numeric else InterpolationMacdonald()
    )
    if not workers:
        return getattr(family, name)(d)
    with ProcessPoolExecutor(workers, multiprocessing.get_context("fork")) as pool:
        return getattr(family, name)(d, executor=pool)
