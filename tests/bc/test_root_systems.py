"""The dictionaries to Sage's root systems. Modular passagemath lacks the groups that they need."""

from importlib.util import find_spec
from itertools import product
from math import prod

import bc_reference as reference
import pytest
from bc_reference import padded, shapes, terms
from sage.combinat.root_system.cartan_type import CartanType

from sage_macbinom import Jacobi, Koornwinder, SymmetricMacdonaldPolynomials
from sage_macbinom.prompt import QQ, matrix

whole_sage = pytest.mark.skipif(not find_spec("sage.all"), reason="needs the whole of Sage")
HALF = QQ(1) / 2


def cartan_type(letter, n, is_dual):
    found = CartanType([letter, n, 2 if letter == "BC" else 1])
    return found.dual() if is_dual else found


def signed(letter, la, n):
    """The weights whose sum is one of our polynomials."""
    la = padded(la, n)
    return [la, (*la[:-1], -la[-1])] if letter == "D" and la[-1] else [la]


def exponents(f):
    return {tuple(key): c for key, c in f.polynomial().dict().items()}


TYPES = [*product(["B", "C", "BC"], [2, 3], [False, True]), ("D", 3, False), ("D", 4, False)]


@whole_sage
@pytest.mark.parametrize("letter, n, is_dual", [*TYPES, *product(["C", "BC"], [1], [False, True])])
def test_the_macdonald_polynomials_of_sage(letter, n, is_dual):
    from sage.combinat.root_system.non_symmetric_macdonald_polynomials import (
        NonSymmetricMacdonaldPolynomials,
    )

    ours = SymmetricMacdonaldPolynomials(found := cartan_type(letter, n, is_dual))
    q, v = ours.base_ring().gens()
    theirs = NonSymmetricMacdonaldPolynomials(found, q, v, -1 / v)
    for la in {1: [(2,)], 2: [(2, 1)], 3: [(1, 1, 1)], 4: [(1, 1)]}[n]:
        weights = map(theirs.keys(), map(list, signed(letter, la, n)))
        expected = sum(map(theirs.symmetric_macdonald_polynomial, weights))
        assert exponents(ours[la]) == {tuple(key.to_vector()): c for key, c in expected}


def characters(letter, n):
    """The polynomials that must be the characters, as functions of a shape and a point."""
    z = QQ(3) / 5
    four = {"B": (z**2, -1, z, -z), "C": (z**2, -(z**2), z, -z), "D": (1, -1, z, -z)}[letter]
    a, b = {"B": (HALF, -HALF), "C": (HALF, HALF), "D": (-HALF, -HALF)}[letter]
    K, J = Koornwinder(n, QQ, z**2, z**2, *four), Jacobi(n, QQ, 1, a, b)
    P = SymmetricMacdonaldPolynomials([letter, n, 1], q=4, v=2)
    return lambda la, x: {
        K[la].evaluate(x),
        P[la].evaluate(x),
        (-4) ** sum(la) * J[la].evaluate([(2 - c - 1 / c) / 4 for c in x]),
    }


@whole_sage
@pytest.mark.parametrize("letter, n", [("B", 2), ("B", 3), ("C", 2), ("C", 3), ("D", 3), ("D", 4)])
def test_the_weyl_characters_of_sage(letter, n):
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    ring, ours, (x,) = WeylCharacterRing([letter, n]), characters(letter, n), reference.points(1, n)

    def value(weight, point, scale=1):
        found = ring(*weight).weight_multiplicities().items()
        return sum(
            k * prod(c ** (scale * e) for c, e in zip(point, w.to_vector())) for w, k in found
        )

    for la in shapes(4, n):
        assert ours(la, x) == {sum(value(weight, x) for weight in signed(letter, la, n))}
    if letter == "B":
        (of_C,) = characters("C", n)((2, 1), [c**2 for c in x])
        spin = [part + HALF for part in padded((2, 1), n)]
        assert value(spin, x, 2) == prod(c + 1 / c for c in x) * of_C


@pytest.mark.parametrize("letter", "BCD")
def test_the_character_formula(letter):
    (z,), ours = reference.points(1, 3), characters(letter, 3)
    shift, sign = {"B": (1, -1), "C": (2, -1), "D": (0, 1)}[letter]

    def alternant(la):
        doubled = [2 * (part + 2 - k) + shift for k, part in enumerate(padded(la, 3))]
        return matrix([[c**e + sign * c**-e if e else 1 for c in z] for e in doubled]).det()

    for la in shapes(4, 3):
        assert ours(la, [c**2 for c in z]) == {alternant(la) / alternant(())}


@pytest.mark.parametrize("letter, n, is_dual", TYPES[::2] + TYPES[1::4])
def test_the_table_of_parameters(letter, n, is_dual):
    root, v = QQ(2) / 3, QQ(5) / 7
    q, t = root**2, v**2
    step, *four = {
        "C": [(q, v, -v, v * root, -v * root), (q**2, t, -1, q * t, -q)],
        "B": [(q, t, -1, root, -root), (q, v, -v, root, -root)],
        "D": [(q, 1, -1, root, -root)],
        "BC": [(q**2, v, -v, q * t, -q), (q**2, t, -1, q * v, -q * v)],
    }[letter][is_dual]
    P = SymmetricMacdonaldPolynomials(cartan_type(letter, n, is_dual))
    expected = reference.koornwinder((2, 1), n, step, t, *four)
    assert {la: c(q, v) for la, c in terms(P[2, 1]).items()} == expected
    assert P.norm([2, 1])(q, v) == Koornwinder(n, QQ, step, t, *four).norm([2, 1])
    assert P.operator().on_polynomial(p := P[1].polynomial()) == P.operator().eigenvalue([1]) * p


@pytest.mark.parametrize(
    "bad",
    [["A", 2, 1], ["C", 3], ["G", 2, 1], ["B", 1, 1], "X", 3, None, "Cprint(1)", ["Cprint(1)"]],
)
def test_other_types_are_refused(bad, capsys):
    with pytest.raises(ValueError, match=r"affine types|not a Cartan type"):
        SymmetricMacdonaldPolynomials(bad)
    assert not capsys.readouterr().out


def test_the_names_of_a_type():
    P = SymmetricMacdonaldPolynomials
    assert P("C3~") is P(("C", 3, 1)) and P("BC2~") is P(["A", 4, 2])
    assert P("B3~*") is P(["A", 5, 2]) is not P("B3~")
