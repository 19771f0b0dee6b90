r"""
One call each for the Koornwinder, Jacobi and root-system Macdonald polynomials.

Each returns a basis. Its ``realization_of()`` is the algebra that has the other bases.
"""

from __future__ import annotations

from typing import Any

from ..aliases import Basis, CountLike, RingLike, ScalarLike
from ..inputs.parameters import as_listed_parameters
from ..inputs.root_systems import as_affine_type
from .bc import InterpolationMacdonaldBC, ShiftedJackBC


def Koornwinder(
    n: CountLike,
    base: RingLike = None,
    q: ScalarLike = "q",
    t: ScalarLike = "t",
    t0: ScalarLike = "t0",
    t1: ScalarLike = "t1",
    t2: ScalarLike = "t2",
    t3: ScalarLike = "t3",
) -> Basis:
    r"""
    Return the Koornwinder polynomials in ``n`` variables.

    This is :meth:`~sage_macbinom.bc.algebra.MacdonaldBCAlgebra.Koornwinder` of the family with
    `s = t_0`. A parameter that is left out is a variable. The polynomials are symmetric in
    `t_0, \dots, t_3`, but `P^*` has a pole at `s = 0`. So if `t_0 = 0`, it changes places with the
    first of the others that is not.

    EXAMPLES::

        sage: from sage_macbinom import Koornwinder
        sage: K = Koornwinder(2, t2=0, t3=0); m = K.realization_of().m()
        sage: m(K[1]).factored()
        -(t0 + t1) (1 + t) * m[] + m[1]

    In one variable they are the monic Askey-Wilson polynomials. These are the continuous
    `q`-Hermite polynomials::

        sage: Koornwinder(1, t0=0, t1=0, t2=0, t3=0)[3].polynomial()
        x1^3 + (q^2 + q + 1)*x1 + (q^2 + q + 1)*x1^-1 + x1^-3
    """
    named = {"q": q, "t": t, "t0": t0, "t1": t1, "t2": t2, "t3": t3}
    field, q, t, *four = as_listed_parameters(base, named)
    first = next((k for k, x in enumerate(four) if x), 0)
    four[0], four[first] = four[first], four[0]
    return InterpolationMacdonaldBC(field, q, t, four[0]).in_variables(n).Koornwinder(*four[1:])


def Jacobi(
    n: CountLike,
    base: RingLike = None,
    theta: ScalarLike = "theta",
    a: ScalarLike = "a",
    b: ScalarLike = "b",
) -> Basis:
    r"""
    Return the Jacobi polynomials in `y_1, \dots, y_n`, which are orthogonal on `[0, 1]^n`.

    This is :meth:`~sage_macbinom.bc.algebra.JackBCAlgebra.Jacobi` in
    :meth:`~sage_macbinom.families.bc.ShiftedJackBC.in_squares`, for `\sigma = 0`. A parameter
    that is left out is a variable.

    EXAMPLES::

        sage: from sage_macbinom import Jacobi
        sage: J = Jacobi(2); m = J.realization_of().m()
        sage: m(J[1]).factored()
        -2 (1 + theta + a) / (2 + 2 theta + a + b) * m[] + m[1]
        sage: f = Jacobi(1, theta=1, a=0, b=0)[2]
        sage: f.polynomial(), f.evaluate([1/2])
        (y1^2 - y1 + 1/6, -1/12)
    """
    field, theta, a, b = as_listed_parameters(base, {"theta": theta, "a": a, "b": b})
    return ShiftedJackBC(field, theta, 0).in_squares(n).Jacobi(a, b)


def SymmetricMacdonaldPolynomials(
    cartan_type: Any, base: RingLike = None, q: ScalarLike = "q", v: ScalarLike = "v"
) -> Basis:
    r"""
    Return the Macdonald polynomials of an affine root system, as Koornwinder's with `t = v^2`.

    ``cartan_type`` is ``['B', n, 1]``, ``['C', n, 1]``, ``['D', n, 1]`` or ``['BC', n, 2]``, or the
    dual of one. The element `\lambda` is the ``symmetric_macdonald_polynomial`` of Sage's
    ``NonSymmetricMacdonaldPolynomials(cartan_type, q, v, -1/v)``. In type D with `\lambda_n > 0` it
    is the sum of those for `\lambda_n` and `-\lambda_n`. The page :doc:`/bc` lists the parameters.
    No square root of `q` is needed.

    EXAMPLES::

        sage: from sage_macbinom import SymmetricMacdonaldPolynomials
        sage: P = SymmetricMacdonaldPolynomials(['C', 2, 1]); m = P.realization_of().m()
        sage: m(P[1, 1]).factored()
        (1 + q v^2) (1 - v^4) / (1 - q v^6) * m[] + m[1, 1]

    At `q = t` they are the characters. This one has dimension 5::

        sage: SymmetricMacdonaldPolynomials(['C', 2, 1], q='v^2')[1, 1].evaluate([1, 1])
        5
    """
    letter, is_dual, n = as_affine_type(cartan_type)
    field, q, v = as_listed_parameters(base, {"q": q, "v": v})
    t = v * v
    # Koornwinder's q, t0 and t1; then t2 and t3, or their common square.
    step, t0, *rest = {
        ("B", False): (q, t, -1, q),
        ("B", True): (q, v, -v, q),
        ("C", False): (q, v, -v, q * t),
        ("C", True): (q * q, t, -1, q * t, -q),
        ("D", False): (q, 1, -1, q),
        ("BC", False): (q * q, v, -v, q * t, -q),
        ("BC", True): (q * q, t, -1, q * v, -q * v),
    }[letter, is_dual]
    algebra = InterpolationMacdonaldBC(field, step, t, t0).in_variables(n)
    return algebra.Koornwinder(*rest) if len(rest) == 3 else algebra.paired_Koornwinder(*rest)
