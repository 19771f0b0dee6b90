"""The estimates against counted operations and measured sizes. No test here reads a clock."""

from collections import Counter

import pytest
from flint import fmpq, nmod

from sage_macbinom.kernel import costs, shapes
from sage_macbinom.kernel.arithmetic import Arithmetic
from sage_macbinom.kernel.arithmetic.field import Scale
from sage_macbinom.kernel.arithmetic.parts import terms_of
from sage_macbinom.kernel.costs import counts
from sage_macbinom.kernel.symmetric import binomials, branching, ordinary, pieri, products, sweeps
from sage_macbinom.kernel.symmetric.interpolation import ALGORITHMS
from sage_macbinom.kernel.symmetric.jack import Jack
from sage_macbinom.kernel.symmetric.macdonald import Macdonald
from sage_macbinom.tables.blocks import height_of_fraction
from sage_macbinom.tables.kinds import KINDS

# The limit on work is half an hour. Ten seconds are 200 times less, and a day is 40 times more.
SLACK = 30
PRIME = 2**61 - 1


class Counting(Arithmetic):
    """A prime field that counts its sums of products, and its products."""

    def __init__(self):
        super().__init__(nmod(1, PRIME), Scale(grows=False))
        self.count = 0

    def dot(self, pairs, divisor=None):
        pairs = list(pairs)
        self.count += len(pairs) + 1
        return super().dot(pairs, divisor)

    def product(self, values):
        values = list(values)
        self.count += len(values)
        return super().product(values)


def staircase(k):
    return tuple(range(k, 0, -1))


def table(name):
    kind = KINDS["A"][name]

    def entries(w, d, n):
        rows = ((head, kind.row(w, n, *head)) for head in kind.heads(d, n))
        return {(head, last): x for head, row in rows for last, x in row.items()}

    return entries, lambda w, d, n: kind.cost(w, d, n).work


def interpolated(w, d, n, algorithm):
    values = {la: w.arithmetic.rational(len(la) ** 2) for la in shapes.knots(d, n)}
    return ALGORITHMS[algorithm](w, values)


def route(k):
    return (
        lambda w, mu, la: {None: binomials.ROUTES[k].function(w, mu, la)},
        lambda w, mu, la: binomials.ROUTES[k].cost(w, mu, la, 1),
    )


ROW, COLUMN, BOX, HOOK = (14,), (1,) * 24, (4,) * 4, (8, 1, 1, 1, 1, 1)
SHAPES = [(ROW,), (COLUMN,), (BOX,), (HOOK,), (staircase(5),)]
PAIRS = [((4,), (30,)), ((1,) * 5, (1,) * 30), ((3, 2), (6,) * 5), ((3, 2, 1), staircase(7))]
TABLES = [(10, None), (30, 1), (14, 2)]
# Each algorithm, its estimate, and their arguments.
GRID = [
    (sweeps.binomial_row, costs.binomial_row, SHAPES),
    (ordinary.by_strips, costs.ordinary_by_strips, SHAPES),
    (ordinary.by_operator, costs.ordinary_by_operator, SHAPES),
    (pieri.to_elementary, lambda w, la: costs.triangle(w, la, None), [((9,),), ((4, 3, 2, 1),)]),
    (
        pieri.from_elementary,
        costs.from_elementary,
        [((20,), None), ((5, 4, 3), None), ((3,) * 5, 3)],
    ),
    (pieri.ordinary_from_elementary, costs.ordinary_from_elementary, [((5, 4, 3),), ((1,) * 10,)]),
    (
        products.product,
        costs.product,
        [
            ((8,), (8,), None),
            ((1,) * 8, (1,) * 8, None),
            ((10,) * 10, (2, 1), None),
            (staircase(8), (2,), None),
            ((4, 2, 1), (3, 2, 1), None),
            ((8, 4), (6, 3), 2),
        ],
    ),
    (
        lambda w, *triple: {None: products.structure_constant(w, *triple)},
        costs.structure_constant,
        [((4, 3, 1), (4, 2, 2), (6, 5, 3, 2)), ((12,), (10,), (18, 2))],
    ),
    (branching.symmetric_terms, costs.symmetric_terms, [((9,), 3), ((4, 2, 1), 4), ((1,) * 4, 12)]),
    *[(*route(k), PAIRS) for k in (0, 2, 3, 4)],
    (*table("binomial"), TABLES),
    (*table("ordinary"), [(9, None)]),
    (*table("product"), [(8, None), (16, 1), (10, 2)]),
    (interpolated, costs.interpolation, [(9, None, "recurrence"), (14, 2, "explicit")]),
    (interpolated, costs.interpolation, [(12, None, "fast"), (9, None, "triangular")]),
]
CASES = [(function, estimate, a) for function, estimate, cases in GRID for a in cases]
EACH = pytest.mark.parametrize(
    "function, estimate, arguments", CASES, ids=map(str, range(len(CASES)))
)


def kinds(function, arguments):
    return [Jack] if function is ordinary.by_operator or "fast" in arguments else [Macdonald, Jack]


def assert_near(estimate, measured, trifle):
    assert 1 / SLACK < (estimate + trifle) / (measured + trifle) < SLACK, (estimate, measured)


@EACH
def test_operations(function, estimate, arguments):
    for kind in kinds(function, arguments):
        field = Counting()
        w = kind(field, *map(field.rational, (16807, 48271)[: len(kind.names)]))
        expected = estimate(w, *arguments).operations
        function(w, *arguments)
        assert_near(expected, field.count, 20)


@EACH
def test_bits_over_the_rationals(function, estimate, arguments):
    for kind in kinds(function, arguments):
        parameters = (fmpq(1009, 997), fmpq(2**40 + 15))[: len(kind.names)]
        w = kind(Arithmetic(fmpq(1), Scale(height=height_of_fraction)), *parameters)
        largest = max(height_of_fraction(x).bits for x in function(w, *arguments).values())
        assert_near(estimate(w, *arguments).bulk.bits, largest, 64)


@EACH
def test_terms_with_symbolic_parameters(function, estimate, arguments):
    for kind in kinds(function, arguments):
        w = kind.generic(0)
        field, found = w.arithmetic, list(function(w, *arguments).values())
        expanded = [field.parts(field.expand(x)).rest for x in found[:: len(found) // 50 + 1]]
        largest = max(len(terms_of(rest, len(kind.names))) for rest in expanded)
        assert_near(estimate(w, *arguments).bulk.terms, largest, 10)


def test_counts_of_shapes():
    for la in shapes.knots(8):
        assert counts.interval((), la) == len(shapes.interval((), la))
        assert counts.strips_added(la, 3, 5 + len(la)) == len(shapes.strips_added(la, 3, None))
        strips = sum(len(list(shapes.strips_removed(nu))) for nu in shapes.interval((), la))
        assert counts.strip_pairs((), la, len(la) + 1) == strips
        assert len(shapes.dominated(la)) <= counts.dominated(la) <= 3 * len(shapes.dominated(la))
    sizes = Counter(sum(la) for la in shapes.knots(12, 3) if shapes.width(la) <= 5)
    assert counts.by_size(12, 3, 5) == tuple(sizes[k] for k in range(13))


@pytest.mark.parametrize("la", [(10,) * 10, (400,), (1,) * 400, (40,) * 40, staircase(12)], ids=len)
@pytest.mark.parametrize("mu", [(1,), (2, 1)], ids=str)
def test_a_product_with_a_small_factor_costs_what_its_answer_does(la, mu):
    field = Counting()
    answer = products.product(
        Macdonald(field, field.rational(16807), field.rational(48271)), la, mu, None
    )
    assert field.count < 20 * sum(len(nu) + 20 for nu in answer)
