r"""
What a ring is made of: storeys of polynomials and fractions, over a ring of constants.

EXAMPLES::

    sage: from sage_macbinom.inputs.towers import variable_names
    sage: variable_names(QQ['q'].fraction_field()['t,a']), variable_names(GF(7)['q'])
    (('q', 't', 'a'), None)
"""

from __future__ import annotations

from typing import Any

from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ


def is_univariate(ring: Any) -> bool:
    """Whether ``ring`` is a univariate polynomial ring, whose class changed its name in Sage 10."""
    return isinstance(ring.zero(), Polynomial)


def variable_names(ring: Any) -> tuple[str, ...] | None:
    """The variables of a tower of polynomial rings and fractions over Q, from the inside out."""
    if ring is QQ or ring is ZZ:
        return ()
    if isinstance(ring, FractionField_generic):
        return variable_names(ring.ring())
    if isinstance(ring, MPolynomialRing_base) or is_univariate(ring):
        inner = variable_names(ring.base_ring())
        return None if inner is None else inner + tuple(ring.variable_names())
    return None
