"""The combinatorics of compositions, against their definitions by counting."""

from itertools import combinations

import pytest
from nonsymmetric_reference import compositions as listed
from nonsymmetric_reference import rank

from sage_macbinom.kernel.nonsymmetric import compositions, graph


def precedes(beta, alpha):
    places = {rank(alpha, h): h for h in range(len(alpha))}
    pairs = [(i, places[rank(beta, i)]) for i in range(len(beta))]
    return all(beta[i] + (h < i) <= alpha[h] for i, h in pairs)


@pytest.mark.parametrize("n, d", [(0, 2), (1, 4), (2, 6), (3, 5), (5, 3)])
def test_order_ranks_and_hooks(n, d):
    knots = compositions.knots(d, n)
    assert sorted(knots) == sorted(listed(d, n))
    for alpha in knots:
        assert compositions.ranks(alpha) == tuple(rank(alpha, i) for i in range(n))
        lower = [beta for beta in knots if precedes(beta, alpha)]
        assert lower == [beta for beta in knots if compositions.precedes(beta, alpha)]
        assert sorted(lower) == sorted(compositions.below(alpha))
        assert compositions.ascents(alpha) == sum(a < b for a, b in combinations(alpha, 2))
        assert compositions.hooks(alpha) == [
            (
                part - j - 1,
                sum(j < p <= part for p in alpha[:i]) + sum(j <= p < part for p in alpha[i + 1 :]),
            )
            for i, part in enumerate(alpha)
            for j in range(part)
        ]


def test_a_long_walk_keeps_few_rows_and_resumes_from_them():
    table, steps = {}, []

    def walk(alpha):
        def step(row, *edge):
            steps.append(edge)
            return {"length": row["length"] + 1}

        return graph.walk(table, alpha, graph.towards_zero, lambda zero: {"length": 0}, step)

    assert walk((5000,)) == {"length": 5000} and len(table) < 200
    assert walk((2500,)) == {"length": 2500} and len(steps) < 5032
