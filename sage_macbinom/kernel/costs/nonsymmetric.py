r"""
The costs of the nonsymmetric recurrences. Most count the exponents in a box, on or under a plane.

EXAMPLES::

    sage: from sage_macbinom.kernel.costs import nonsymmetric
    sage: from sage_macbinom.kernel.nonsymmetric.weights import NonsymmetricMacdonald
    sage: w = NonsymmetricMacdonald.generic(0r)
    sage: nonsymmetric.monomials(w, (0r, 0r, 2r), True), nonsymmetric.path_length((0r, 0r, 2r))
    (6.0, 6)
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, islice
from math import exp, lgamma, log
from operator import add, ne, sub
from typing import Protocol

from ..arithmetic.sizes import Bulk
from ..nonsymmetric import compositions
from ..nonsymmetric.compositions import Composition
from .model import COUNTLESS, Cost, Sized, arithmetic, results, walking

Box = tuple[Sequence[int], Sequence[int]]  # the least and the greatest exponent of each variable
Words = Collection[Sequence[tuple[str, int]]]


class Raising(Sized, Protocol):
    """What these estimates need of the weights."""

    raising_translates: bool


def _count(logarithm: float) -> float:
    """A count from its logarithm."""
    return float(round(exp(min(logarithm, log(COUNTLESS)))))


def _choose(n: float, k: float) -> float:
    """A binomial coefficient."""
    return _count(lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1)) if 0 <= k <= n else 0.0


def knot_count(d: int, n: int) -> float:
    """The number of compositions of size at most ``d``."""
    return _choose(d + n, n)


def orbit_size(alpha: Iterable[int]) -> float:
    """The number of rearrangements."""
    counts = Counter(alpha).values()
    return _count(lgamma(sum(counts) + 1) - sum(lgamma(k + 1) for k in counts))


def path_length(alpha: Composition) -> int:
    """The number of edges from 0 in the Yang-Baxter graph."""
    n = len(alpha)
    spread = sum(part * (2 * rank + 1 - n) for rank, part in enumerate(sorted(alpha)))
    return sum(alpha) + spread - compositions.ascents(alpha[::-1])


def _box(alpha: Composition) -> Box:
    """The box around the exponents of ``E``."""
    back = alpha[::-1]
    lows = map(min, accumulate(alpha, min), [x + 1 for x in accumulate(back, min)][::-1])
    highs = map(max, [x - 1 for x in accumulate(alpha, max)], [*accumulate(back, max)][::-1])
    return list(lows), list(highs)


def _in_box(box: Box, size: float, top: bool) -> float:
    """About how many points of a box have this sum, or at most this sum."""
    widths = [width for width in map(sub, box[1], box[0]) if width]
    total, size, m = sum(widths), size - sum(box[0]), len(widths)
    volume = _count(sum(log(width + 1) for width in widths))
    if not top:
        sparse = _choose(total, size) * (size + 1) if 2 * size < total else volume
        return max(1.0, min(volume, _choose(size + m, m), sparse))
    size = min(size, total - size)
    slices = _choose(size + m - 1, m - 1), _choose(total, size), volume / max([0, *widths, 1])
    return max(1.0, min(slices))


def _support(w: Raising, box: Box, size: float, top: bool) -> float:
    """The same for the terms of a polynomial, whose part of top degree lies in the box."""
    lows = box[0] if top else [min(low, w.raising_translates) for low in box[0]]
    return _in_box((lows, box[1]), size, top)


def monomials(w: Raising, alpha: Composition, top: bool) -> float:
    """About how many terms ``E*`` or ``E`` has."""
    return _support(w, _box(alpha), sum(alpha), top)


def permuted_monomials(w: Raising, alpha: Composition, top: bool) -> float:
    """The same for ``f*`` or ``F``. The first column keeps its places, and the others spread."""
    others = tuple(sorted(max(part - 1, 0) for part in alpha))
    first = 1 if top else _count(sum(map(bool, alpha)) * log(2))
    return min(monomials(w, alpha, top), first * monomials(w, others, top))


def _bulk(w: Sized, factors: float, alpha: Composition) -> Bulk:
    """The size of a sum of products of so many brackets from ``alpha``."""
    size, n = sum(alpha) or 1, len(alpha)
    arms = sum(part * (part + 1) for part in alpha) / (2 * size)
    legs = min(n - 1, 2 * (path_length(alpha) - size) / size) / 2 if any(alpha) else 0
    terms, bits, degree = w.bulk(factors, factors * arms, factors * legs)
    return Bulk(min(terms, 4 ** min(factors, 40)), bits, degree)


def _work(w: Sized, bulk: Bulk, sums: float, kept: float, n: int) -> Cost:
    """So many sums of two or three products, each under a key of ``n`` parts."""
    return arithmetic(w, bulk, 2 * sums, kept).plus(walking(2 * sums, (0,) * n, kept))


def _largest(support: Collection[Composition]) -> Composition:
    """The term that stands for all."""
    return min(support, key=compositions.descending, default=())


def written_length(w: Raising, top: bool, support: Collection[Composition]) -> float:
    """About how many terms a combination of polynomials has."""
    return monomials(w, _largest(support), top) if support else 0


def _reduced(alpha: Composition, top: bool) -> Composition:
    """Without the full columns, if they only multiply the polynomial by a monomial."""
    least = min(alpha, default=0) * top
    return tuple(part - least for part in alpha)


def polynomial(w: Raising, alpha: Composition, top: bool) -> Cost:
    """A path of polynomials, each somewhat longer than the last."""
    alpha = _reduced(alpha, top)
    n, length, terms = len(alpha), path_length(alpha), monomials(w, alpha, top)
    sums = terms * (1 + length / (1 + min(n, log(terms + 1))))
    if w.raising_translates and not top:
        sums *= 1 + sum(alpha) ** 2 / (8 * n * length + 1)
    kept = terms * min(sums / terms, 32 + length / 64)
    return _work(w, _bulk(w, sum(alpha) / 3, alpha), sums, kept, n)


def permuted(w: Raising, alpha: Composition, top: bool) -> Cost:
    """The exchanges that follow the polynomial of a partition."""
    alpha = _reduced(alpha, top)
    la, length = compositions.dominant(alpha), compositions.ascents(alpha)
    terms = permuted_monomials(w, alpha, top)
    sums = terms * length / 4
    return _work(w, _bulk(w, sum(la) / 3, la), sums, min(sums, 32 * terms), len(alpha))


def written_out(w: Sized, support: Collection[Composition], count: int) -> Cost:
    """A Sage polynomial of so many terms, from a combination of these compositions."""
    alpha = _largest(support)
    n = len(alpha)
    keys = Cost(count * n * (1 + n / 100) / 4, count * n * 8)
    bulk = _bulk(w, min(sum(alpha), count - 1) / 2, _reduced(alpha, True))
    return keys.plus(results(bulk, count), Cost(count * bulk.terms * 2))


def evaluation(w: Raising, beta: Composition, alpha: Composition) -> Cost:
    """``E*[beta]``, and its value at the knot of ``alpha``."""
    bulk = _bulk(w, sum(beta) / 2, alpha)
    return polynomial(w, beta, False).plus(_work(w, bulk, monomials(w, beta, False), 0, len(beta)))


def hook_product(w: Sized, alpha: Composition) -> Cost:
    """A product with one bracket for each cell, which Sage multiplies out."""
    size, bulk = sum(alpha), _bulk(w, sum(alpha), alpha)
    element = results(bulk)
    steps = size + element.steps * (size / 2 if bulk.terms > 1 else 1)
    return arithmetic(w, bulk, 2).plus(Cost(steps, element.room, size))


def symmetrization(w: Sized, alpha: Composition, is_permuted: bool) -> Cost:
    """A ``t``-multinomial coefficient, and unless ``is_permuted`` a bracket for each ascent."""
    n, span = len(alpha), max(alpha, default=0) - min(alpha, default=0)
    moved = n - max(Counter(alpha).values(), default=0)
    ascents = 0 if is_permuted else min(compositions.ascents(alpha), sum(alpha))
    factors = moved + ascents
    bulk = w.bulk(factors, ascents * span / 2, moved * (n - moved / 2) + ascents * n / 2)
    sparse = _count(moved * log(n + 1) + ascents * log(2))
    bulk = bulk._replace(terms=min(bulk.terms, sparse))
    return results(bulk, factors / 2 if bulk.terms > 1 else 1).plus(arithmetic(w, bulk, 2))


def orbit_row(w: Sized, alpha: Composition) -> Cost:
    """A path of rows, each on the rearrangements that lie on the way to its composition."""
    length = compositions.ascents(alpha)
    terms = min(orbit_size(alpha), _count(length * log(2)), _in_box(_box(alpha), sum(alpha), True))
    sums = terms * (1 + length / (1 + log(terms + 1)))
    bulk = _bulk(w, min(length / 3, sum(alpha) / 2), alpha)
    return _work(w, bulk, sums, min(sums, 32 * terms), len(alpha))


def whole_orbits(support: Iterable[Composition]) -> Cost:
    """Listing every rearrangement of each composition, as an index of Sage."""
    return Cost().plus(*(index_list(orbit_size(alpha), len(alpha)) for alpha in support))


def index_list(count: float, n: int) -> Cost:
    """So many compositions in Sage."""
    return Cost(count * (5 + n / 5), count * (200 + 48 * n))


def _changes(alpha: Composition) -> int:
    """How many neighbours differ."""
    return sum(map(ne, alpha, alpha[1:]))


def _above(beta: Composition, gap: float, top: bool) -> float:
    """About how many compositions lie so many cells above ``beta``, or at most so many."""
    free = len(beta) - top
    return _choose(gap + free, free) * min(orbit_size(beta), _count(_changes(beta) * gap * 0.5))


def _lower_set(alpha: Composition) -> float:
    """About how many compositions precede ``alpha``. A few are counted."""
    n = len(alpha)
    enough = 20000 // (n + 10) + 2
    found = sum(1 for _ in islice(compositions.below(alpha), enough))
    if found < enough:
        return found
    inside = _count(sum(log(part + 1) for part in alpha)) * orbit_size(alpha)
    return max(found, min(inside, _in_box(([0] * n, _box(alpha)[1]), sum(alpha), False)) / 3)


def binomial_step(w: Sized, alpha: Composition, beta: Composition) -> Cost:
    """One coefficient on the way to ``[alpha; beta]``."""
    factors = min(sum(beta), sum(alpha) - sum(beta)) / 2
    bulk = _bulk(w, factors, alpha)
    # Each cell brings new irreducible factors, and a symbolic value has an exponent for each.
    known = sum(beta) if bulk.degree else 0
    return _work(w, bulk, 1, 1, 2 * len(alpha)).plus(Cost(known / 25, known * 16))


def binomial(w: Sized, alpha: Composition, beta: Composition) -> Cost:
    """The path of ``beta``, at the knots between it and ``alpha``."""
    length, gap = path_length(beta), sum(alpha) - sum(beta)
    box = [0] * len(alpha), _box(alpha)[1]
    inside = _in_box(box, gap + sum(beta) // 2, True), _lower_set(alpha) / (1 + sum(alpha))
    width = min(*inside, _above(beta, gap, True), _count((length - sum(beta)) * log(2)))
    return binomial_step(w, alpha, beta).times(length * (1 + width / 4))


def binomial_column(w: Sized, alpha: Composition) -> Cost:
    """The nested pairs below ``alpha``."""
    count = _lower_set(alpha)
    pairs = count**2 / (2 + 2 * log(count))
    return _work(w, _bulk(w, sum(alpha) / 4, alpha), pairs, pairs, len(alpha))


def theorem_row(w: Sized, alpha: Composition) -> Cost:
    """A hook product for each entry of a column."""
    count, bulk = _lower_set(alpha), _bulk(w, sum(alpha) / 2, alpha)
    return results(bulk, count).plus(Cost(count * sum(alpha)), binomial_column(w, alpha))


def _typical(d: int, n: int) -> Composition:
    """A composition like most of those of size ``d``."""
    rows = min(n, d)
    parts = [round(2 * d * (rows - i) / (rows * (rows + 1))) for i in range(rows)]
    return (*parts, *[0] * (n - rows))


def binomial_row(w: Sized, beta: Composition, d: int) -> Cost:
    """The path of ``beta``, at all knots above it."""
    n, gap = len(beta), d - sum(beta)
    knots = knot_count(d, n)
    entries = min(knots, _above(beta, gap, False)) * path_length(beta) / 2 if gap > 0 else 0
    bulk = _bulk(w, max(min(sum(beta), gap), 0) / 2, _typical(d, n))
    return _work(w, bulk, entries, entries, n).plus(index_list(knots, n))


def binomial_matrix(w: Sized, d: int, n: int) -> Cost:
    """Every row. Each is sifted from all the knots."""
    knots, bulk = knot_count(d, n), _bulk(w, d / 4, _typical(d, n))
    pairs = min(knots**2 / 2, knot_count(d, 2 * n) * 2)
    dense = Cost(knots**2 / 2, knots**2 * 8)
    return _work(w, bulk, pairs, pairs, n).plus(results(bulk, pairs), dense)


def operator_matrix(d: int, n: int) -> Cost:
    """An image for each knot, each of which checks itself, and a square Sage matrix."""
    knots = knot_count(d, n)
    return Cost(knots * 200 + knots**2 / 50, knots**2 * 8)


def values(w: Raising, support: Collection[Composition], d: int, n: int) -> Cost:
    """A value of each term at each knot."""
    knots, size = knot_count(d, n), max(map(sum, support), default=0)
    bulk = _bulk(w, min(size, d) / 2, _typical(d, n))
    sums = _work(w, bulk, knots * len(support), knots, n)
    return sums.plus(results(bulk, knots), index_list(knots, n))


def _expansion(
    w: Raising, key: Composition, count: int, beta: Composition, given: int, top: bool
) -> Cost:
    """Horner's rule for ``count`` monomials like ``key``, on ``given`` terms like ``beta``."""
    n, degree, size = len(beta), sum(key), sum(beta)
    total = tuple(map(add, key, beta))
    (low, high), (lows, highs), (least, most) = _box(key), _box(beta), _box(total)
    box = list(map(min, least, map(add, low, lows))), list(map(max, most, map(add, high, highs)))
    whole, sums, terms = _support(w, box, size + degree, top), 0.0, 1.0
    stride = degree // 12 + 1
    for gap in range(degree, 0, -stride):
        terms = min(whole, given * _above(beta, gap, top)) / 2 + 1
        sums += stride * n * terms * min(count, _choose(degree - gap + n - 1, n - 1))
    bulk = _bulk(w, degree / 2, total)
    return _work(w, bulk, sums, min(whole, sums), n)


def product(
    w: Raising, terms: Collection[Composition], row: Collection[Composition], top: bool
) -> Cost:
    """A polynomial times a combination of the ``E*`` or of the ``E``."""
    return _expansion(w, _largest(terms), len(terms), _largest(row), len(row), top)


def polynomial_product(
    w: Sized, left: Collection[Composition], right: Collection[Composition]
) -> Cost:
    """Every pair of terms."""
    pairs, n = len(left) * len(right), len(next(iter(left), ()))
    return _work(w, Bulk(), pairs / 2, 0, n).plus(Cost(0, pairs * 64))


def power(
    w: Raising, support: Collection[Composition], exponent: int, top: bool, is_plain: bool
) -> Cost:
    """Multiplication by an element again and again, which ``is_plain`` in the monomial basis."""
    alpha = _largest(support)
    last = tuple(part * (exponent - 1) for part in alpha)
    top = top and len(set(map(sum, support))) == 1
    if is_plain:
        columns = list(zip(*support))
        box = [min(c) * exponent for c in columns], [max(c) * exponent for c in columns]
        many = _choose(exponent + len(support) - 1, exponent)
        terms = min(many, _in_box(box, sum(alpha) * exponent, top))
        sums = terms * len(support) * exponent / 4
        return _work(w, w.bulk(exponent, 0, 0), sums, terms, len(alpha))
    count = int(monomials(w, alpha, top))
    terms = monomials(w, last, top)
    sums = terms * count * len(alpha) * exponent / (2 + len(alpha))
    return _work(w, _bulk(w, sum(last) / 3, last), sums, terms, len(alpha))


def elimination(w: Raising, support: Collection[Composition], top: bool) -> Cost:
    """A polynomial of the basis for most of the terms."""
    alpha, count = _largest(support), len(support)
    sums = count * min(count, monomials(w, alpha, top)) / 8
    return _work(w, _bulk(w, sum(alpha) / 3, alpha), sums, sums, len(alpha))


def action(w: Raising, words: Words, support: Collection[Composition], is_explicit: bool) -> Cost:
    """Each letter of each word, on monomials if ``is_explicit``, or else on a basis of ours."""
    if not words or not support:
        return Cost()
    alpha, word = _largest(support), max(words, key=len)
    n, letters = len(alpha), Counter(name for name, _ in word)
    length = len(word) + letters["Xi"] * n * is_explicit
    turns = -(-letters["Phi"] // max(n, 1))
    last = tuple(part + turns * (i < letters["Phi"]) for i, part in enumerate(alpha))
    if is_explicit:
        reach = n if letters["Xi"] else min(n, len(set(word)) + turns * n + 1)
        span, size = max(last, default=0), sum(alpha) + letters["Phi"]
        moved = _in_box(([0] * reach, [span] * reach), min(size, span * reach // 2), False)
        spread = _count((length - letters["Phi"]) * log(span + 1) + letters["Phi"] * log(2))
        terms = min(knot_count(size, n), len(support) * min(moved / (span + 1) + 1, spread))
        if letters["Phi"] >= n and not w.raising_translates:
            terms = max(terms, _count(n * log(turns + 1)))
    else:
        mixed = orbit_size(last) * knot_count(min(letters["Phi"], letters["T"]), n - 1)
        terms = len(support) * min(mixed, _count(letters["T"] * 0.5))
    sums = terms * length * len(words) / 4
    shifts = letters["Phi"] + letters["Xi"]
    factors = shifts / 2 + letters["T"] / 8 if is_explicit else min(letters["T"], sum(last)) / 3
    return _work(w, _bulk(w, factors, last), sums, terms, n)


def word_product(w: Sized, left: Words, right: Words, n: int) -> Cost:
    """Each letter on the right may double the terms, or spread a power of ``Xi``."""
    if not left or not right:
        return Cost()
    first, second = max(left, key=len), max(right, key=len)
    ours, theirs = (Counter(name for name, _ in word) for word in (first, second))
    places = min(n, len({number for name, number in second if name == "T"}) + 1)
    spread = _choose(ours["Xi"] + places - 1, places - 1) if theirs["T"] else 1
    exchanges = min(theirs["T"], ours["T"] + ours["Xi"] * places)
    words = _count(min(exchanges * 0.4, lgamma(places + 1) + log(1 + theirs["Phi"])))
    terms = len(left) * spread * words
    sums = terms * len(right) * (1 + theirs["T"] + theirs["Phi"]) / 2
    bulk = w.bulk(exchanges, 0, exchanges)
    letters = Cost(terms * (len(first) + len(second)) / 4, terms * (len(first) + len(second)) * 8)
    return _work(w, bulk, sums, terms, 2 * n).plus(letters)


def word_power(w: Sized, words: Words, exponent: int, n: int) -> Cost:
    """The last squaring. Each ``T`` brings one more ``Xi`` or one more place of ``Phi`` in."""
    letters = {letter for word in words for letter in word}
    shifts = sum(name != "T" for name, _ in letters)
    if len(letters) <= 1 and len(words) <= 1 and shifts:
        return Cost()
    length = exponent * max(map(len, words), default=0) // 2
    places = min(n, len(letters) - shifts + 1)
    rank = min(shifts * places, 2 * n) if len(words) > 1 else (shifts > 0) * (places - 1)
    permutations = _count(min(lgamma(places + 1), length * 0.4))
    terms = _choose(length + rank, rank) / (rank + 1) * permutations
    bulk = w.bulk(length * (len(words) > 1), 0, length * (places > 1))
    return _work(w, bulk, terms**2 * (1 + min(length, places**2)) / 4, terms, 2 * n)


def comparison(w: Raising, words: Words, period: int, n: int) -> Cost:
    """An operator on a basis of the polynomials over those that it commutes with."""
    count = _count(lgamma(n + 1) + n * log(period))
    steps = action(w, words, [tuple(period * k // 2 for k in range(1, n + 1))], True).steps
    return Cost(count * (steps + 50))


def asep(w: Sized, la: Composition) -> Cost:
    """The pairs of rows of the last species, up to rotation, and then every state."""
    n, (least, *others) = len(la), sorted(set(la))
    states, balls = orbit_size(la), sum(part > least for part in la)
    old = [part if part > others[0] else least for part in la]
    served = sum(part > least for part in old)
    pairs = max(orbit_size(old) * _choose(n, balls), states * _count(len(others) * 0.5)) / n
    factors = served * len(others) / 4
    bulk = w.bulk(factors, 0, factors * balls / 2)
    sums = _work(w, bulk, pairs * (1 + served * (balls - served / 2) / 2), pairs * 3, 4 * n)
    return sums.plus(index_list(states, n), results(bulk, states / n))
