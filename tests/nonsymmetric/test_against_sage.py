"""Sage's own nonsymmetric polynomials. Modular passagemath lacks the groups that they need."""

from importlib.util import find_spec

import pytest
from nonsymmetric_reference import compositions

pytestmark = pytest.mark.skipif(not find_spec("sage.all"), reason="needs the whole of Sage")


def test_the_combinatorial_formula(M):
    from sage.combinat.sf import ns_macdonald

    for n, d in ((2, 4), (3, 3), (4, 2)):
        N = M.nonsymmetric(n)
        for alpha in compositions(d, n)[1:]:
            assert N.E()(ns_macdonald.E(list(alpha))) == N.E()[alpha]


def test_permuted_basements(M):
    from sage.combinat.permutation import Permutation
    from sage.combinat.sf import ns_macdonald

    N = M.nonsymmetric(3)
    for alpha in compositions(3, 3)[1:]:
        places = sorted((1, 2, 3), key=lambda i, alpha=alpha: -alpha[i - 1])
        assert (
            N.F()(ns_macdonald.E(sorted(alpha, reverse=True), pi=Permutation(places)))
            == N.F()[alpha]
        )


def test_the_root_system_code(M):
    from sage.combinat.root_system.non_symmetric_macdonald_polynomials import (
        NonSymmetricMacdonaldPolynomials,
    )
    from sage.combinat.root_system.root_system import RootSystem

    K, N = M.base_ring(), M.nonsymmetric(3)
    KL = RootSystem(["A", 2, 1]).ambient_space().algebra(K)
    theirs = NonSymmetricMacdonaldPolynomials(KL, M.q, M.t, -K.one())
    for alpha in compositions(4, 3):
        terms = {tuple(key.to_vector()): c for key, c in theirs[theirs.keys()(list(alpha))]}
        assert N.monomial().from_coefficients(terms) == N.E()[alpha]
