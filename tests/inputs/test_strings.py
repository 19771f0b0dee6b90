"""Strings are arithmetic, and never Python."""

from importlib.util import find_spec

import pytest

from sage_macbinom import InterpolationMacdonald, LimitError, ShiftedJack, factored, prompt
from sage_macbinom.prompt import (
    CC,
    GF,
    QQ,
    RBF,
    RIF,
    RR,
    ZZ,
    CyclotomicField,
    QuadraticField,
    RealField,
)


def read(ring, text):
    return ShiftedJack(ring, text).theta


@pytest.mark.parametrize(
    "ring", [QQ["q,t"], ZZ["q,t"], QQ["q"].fraction_field()["t"], GF(7)["q,t"]], ids=str
)
def test_arithmetic(ring):
    K = ring.fraction_field()
    q, t = K(ring("q")), K(ring("t"))
    for text, value in {
        "2q t": 2 * q * t,
        "q**2 - t^-1": q**2 - 1 / t,
        "-q^2^3": -(q**8),
        "q^7 + 1/2q": q**7 + q / 2,
        "2(q + 1)(t - 1)": 2 * (q + 1) * (t - 1),
        "(q^2 - 1) // (q - 1) + 7 % 4 + 7 // 2": q + 7,
        "1_000 + 0x10 + 010": 1026,
        "q^binomial(4, 2) / 3! + factorial(3)": q**6 / 6 + 6,
        "sqrt(4) + 8^(1/3) + sqrt(2)*sqrt(2) + abs(-2) + gcd(4, 6)": 10,
        "q_binomial(3, 1) + q_binomial(2, 1, t)": q**2 + q + t + 2,
        " \N{MINUS SIGN}3\n": -3,
        "pow(q, 2) + Integer(3) + QQ(1/2) + numerator(q/t)": q**2 + q + 3 + 1 / K(2),
        "1 000": 1000,
    }.items():
        assert read(ring, text) == value, text


def test_what_is_displayed_can_be_typed(M):
    x = M.structure_constant([2, 1], [2], [3, 1])
    assert read(M.base_ring(), str(factored(x))) == x


def test_numbers_of_each_ring():
    wide, r = RealField(200), QuadraticField(2, "r").gen()
    assert read(wide, "0.1") == wide(1) / 10 and read(wide, "sqrt(2)") == wide(2).sqrt()
    assert read(RR, "2*pi + e^1e0") == 2 * RR.pi() + RR(1).exp()
    assert read(RR["q"], "0.5*q + exp(1)") == RR["q"]([RR(1).exp(), 0.5])
    assert read(RR, "euler_gamma") == RR.euler_constant()
    assert read(CC, "1 + 2*I") == read(CC, "1+2j") == CC(1, 2)
    assert read(RBF, "0.1").contains_exact(QQ(1) / 10) and QQ(1) / 10 in read(RIF, "0.1")
    assert read(RBF, "[1.2 +/- 0.1]").contains_exact(QQ(5) / 4)
    assert read(RIF, "[1 .. 2]").endpoints() == (1, 2)
    assert read(r.parent(), "sqrt(8) + r^-1") == 2 * r + 1 / r
    assert read(CyclotomicField(5), "zeta5^7") == CyclotomicField(5).gen() ** 2
    assert read(GF(9, "z"), "z^9") == GF(9, "z").gen()
    assert InterpolationMacdonald(q="sqrt(4)", t="2u").t.parent().variable_names() == ("u",)


@pytest.mark.skipif(not find_spec("sage.symbolic.expression"), reason="needs SR")
def test_the_functions_of_the_symbolic_ring():
    for text in (
        "sin(q)^2 + exp(I*pi*t)",
        "f(x) + sqrt(2) - 0.5*e",
        "bessel_J(1, q) / q^t",
        "log(8, 2)",
    ):
        assert repr(read(prompt.SR, text)) == repr(prompt.SR(text))
    assert read(prompt.SR, "r").is_symbol()


@pytest.mark.parametrize(
    "text", ["print(1) or 3", "print(1)", "[3][0]", "q.numerator()", "lambda: 1", "'3'", "1 2", ""]
)
def test_no_python_runs(M, text, capsys):
    A = M.in_variables(1)
    for call in (lambda: M.Pstar()[1].evaluate([text]), lambda: A.Pstar()(text), lambda: A.D(text)):
        with pytest.raises(ValueError, match="not in the base ring"):
            call()
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize("ring", [None, QQ["q,t"], QuadraticField(2, "q")["t"], GF(9, "q")["t"]])
def test_decimals_stay_out_of_exact_rings(ring):
    with pytest.raises(ValueError, match="approximate"):
        InterpolationMacdonald(ring, q="0.1*q")


def test_long_and_hopeless_strings():
    q = QQ["q"].gen()
    assert read(QQ["q"], " + ".join(f"q^{k % 50}" for k in range(5000))) == 100 * (q**50 // (q - 1))
    for text in ("9^9^9^9", "q^(10^9)", "(1 + q)^(10^7)", "factorial(10^10)", "2^(1/10^9)"):
        with pytest.raises(LimitError):
            read(QQ["q"], text)
    for text, problem in [("(" * 5000, "deeply"), ("1/0", "vanishes"), ("q(2)", r"q\*\(")]:
        with pytest.raises(ValueError, match=problem):
            read(QQ["q"], text)


def test_whole_exponents_with_a_point_and_roots_of_polynomials(M):
    assert InterpolationMacdonald(M.base_ring(), "q^2.0 * t**(-1.)").q == M.q**2 / M.t
    with pytest.raises(ValueError, match="approximate"):
        InterpolationMacdonald(M.base_ring(), "q^2.05")
    F = InterpolationMacdonald(RR["q,t"], "sqrt(q^2)")
    assert F.base_ring().gen(0) == F.q
