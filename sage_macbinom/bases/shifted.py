r"""
What every basis of shifted symmetric functions offers, in infinitely or finitely many variables.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from operator import methodcaller
from typing import Any

from sage.categories.commutative_rings import CommutativeRings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.latex import latex

from ..aliases import CountLike, Element
from ..display.formulas import Formula, linear_combination
from ..engine import Scalars
from ..inputs.counts import as_count, as_integer, as_length, as_list
from ..inputs.parameters import common_field
from ..inputs.scalars import as_point, as_scalar
from ..inputs.shapes import as_partition, as_shape, is_index
from ..kernel import costs
from ..kernel.arithmetic import Value
from ..kernel.rows import Row
from ..kernel.shapes import Shape
from ..kernel.symmetric import binomials, branching
from ..kernel.symmetric.weights import Weights
from . import products, routes
from .definitions import Definition
from .polynomials import to_polynomial
from .terms import element_of, terms_of


def _at_knot(w: Weights, mu: Shape, la: Shape) -> Row:
    """The value of ``P*`` at a knot, as a row."""
    return {None: binomials.value_at(w, mu, la)}


def _at_knots(w: Weights, mu: Shape, d: int, n: int | None) -> Row:
    """The values of ``P*`` at all knots."""
    return {
        la: binomials.value_at(w, mu, la) for la in binomials.binomial_column(w, mu, d, n, False)
    }


def _at_point(w: Weights, mu: Shape, *x: Value) -> Row:
    """The value of ``P*`` at a point, as a row."""
    return {None: branching.value_at_point(w, mu, *x)}


def _restricted(w: Weights, mu: Shape, n: int) -> Row:
    """The image of ``P*`` in ``n`` variables."""
    return {mu: w.arithmetic.one} if len(mu) <= n else {}


class ShiftedBasis:
    r"""
    The methods that the bases of ``Sym`` and those in `n` variables have in common.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald
        sage: Pstar = InterpolationMacdonald().Pstar()
        sage: Pstar[2, 1] + 2 * Pstar[[]]
        2*Pstar[] + Pstar[2, 1]
        sage: latex(_)
        2 P^{*}_{\emptyset} + P^{*}_{2,1}
    """

    _family: Any
    _definition: Definition
    _n: int | None = None
    _scalars: Scalars = ()

    def __getitem__(self: Any, la: Any) -> Any:
        return self.monomial(as_partition(as_shape(la if is_index(la) else [la], self._n)))

    def _latex_term(self, la: Any) -> str:
        parts = ",".join(map(str, la)) or r"\emptyset"
        symbol = self._definition.symbol % tuple(latex(a) for _, a in self._scalars)
        return f"{symbol}_{{{parts}}}"

    def _pushout_(self: Any, other: Any) -> Any:
        """The same basis over a larger ring of scalars, so that those scalars can multiply."""
        scalars = other in CommutativeRings() and not isinstance(other, CombinatorialFreeModule)
        if scalars and other.has_coerce_map_from(self.base_ring()) and other.is_field():
            return self.change_ring(other)
        return None

    def family(self) -> Any:
        r"""
        Return the family that this basis belongs to.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().Pstar().family()
            Shifted Schur polynomials over Rational Field
        """
        return self._family

    def from_coefficients(self: Any, coefficients: Mapping[Any, Any]) -> Any:
        r"""
        Return the element with the given coefficient for each partition.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().Pstar().from_coefficients({(2, 1): 1/2, (): 3, (1,): 0})
            3*Pstar[] + 1/2*Pstar[2, 1]
        """
        return self.sum_of_terms(
            (as_partition(as_shape(la, self._n)), x)
            for la, c in coefficients.items()
            if (x := as_scalar(self.base_ring(), c, "a coefficient"))
        )

    def product(self, left: Any, right: Any) -> Any:
        r"""
        Return ``left * right``, by the recurrence for the structure constants.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: s = ShiftedSchur().Pstar()
            sage: s.product(s[2], s[1, 1])
            3*Pstar[2, 1] + Pstar[2, 1, 1] + Pstar[3, 1]
        """
        return element_of(self, products.product(self, terms_of(left), terms_of(right)))

    def product_on_basis(self: Any, la: Any, mu: Any) -> Any:
        r"""
        Return the product of two elements of the basis.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedJack
            sage: ShiftedJack().Pstar().product_on_basis([1], [1])
            Pstar[1] + (2/(theta+1))*Pstar[1, 1] + Pstar[2]
        """
        return self.product(self[la], self[mu])

    def _convert(
        self,
        terms: Mapping[Shape, Any],
        source: Definition,
        target: Definition,
        scalars: Scalars = (),
    ) -> Any:
        """Coefficients in the basis ``source``, as coefficients in ``target``."""
        what = f"{source.name}{{}} in the basis {target.name}"
        arguments = source, target, self._n
        return self._family._engine.apply(
            what, routes.convert, [terms], *arguments, scalars=scalars
        )


class ShiftedElement:
    r"""
    The methods of a shifted symmetric function, in any of our bases.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald
        sage: f = InterpolationMacdonald().Pstar()[1, 1]
        sage: f.polynomial(2)
        1/t*x1*x2 - 1/t*x1 - 1/(t^2)*x2 + 1/(t^2)
        sage: f.at([2]), f.at([1, 1])
        (0, (q^2*t - q*t - q + 1)/t^2)
    """

    parent: Callable[[], Any]

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("from_coefficients", terms_of(self)), (self.parent(),)

    def _image(self, what: str, function: Callable[..., Row], *arguments: Any) -> Row:
        """The image under the linear map that sends each ``P*`` to a row of ``function``."""
        basis = self.parent()
        engine = basis._family._engine
        return engine.image(
            what.format(basis._definition.name + "{}"),
            routes.through,
            [engine.lift(terms_of(self))],
            basis._definition,
            basis._n,
            routes.Step(function, arguments),
            scalars=basis._scalars,
        )

    def _variables(self, n: Any) -> int:
        """A number of variables that this element can be restricted to; by default, its own."""
        own = self.parent()._n
        if n is None and own is None:
            raise TypeError("give the number of variables n, a nonnegative integer")
        n = own if n is None else as_count(n, "n")
        if own is not None and n > own:
            raise ValueError(
                f"this element has {own} variables, so n must be at most {own}, not {n}"
            )
        return int(n)

    def _degree(self) -> int:
        """The degree, and 0 for zero."""
        return max(map(sum, terms_of(self)), default=0)

    def _highest(self) -> list[Shape]:
        """For each term, the shape of ``P*`` that stands for it in an estimate."""
        return list(map(self.parent()._definition.highest, terms_of(self)))

    def __pow__(self: Element, exponent: CountLike) -> Element:
        count = as_integer(exponent)
        if count is None or count <= 0:
            return super().__pow__(exponent)  # type: ignore[misc]
        return element_of(self.parent(), products.power(self.parent(), terms_of(self), count))

    def polynomial(self, n: Any = None) -> Any:
        r"""
        Return the paper's polynomial in `x_1, \dots, x_n`.

        It is symmetric in the `x_i t^{-i}`, or in the `x_i - \theta i` for Jack. `P^*_\mu` is zero
        in fewer variables than `\mu` has parts. An element in `n` variables needs no ``n``.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald, ShiftedSchur
            sage: InterpolationMacdonald().Pstar()[1].polynomial(2)
            x1 + 1/t*x2 + (-t - 1)/t
            sage: s = ShiftedSchur().Pstar()
            sage: s[2, 1].polynomial(2).factor()
            x2 * (x1 + 1) * (x1 + x2 - 2)
            sage: s[2, 1].polynomial(1)
            0
        """
        n = self._variables(n)
        engine = self.parent()._family._engine
        costs.polynomial(engine.weights, self._highest(), n).check("this polynomial")
        symmetric = self._image(
            f"the polynomial of {{}} in {n} variables", branching.symmetric_terms, n
        )
        return to_polynomial(engine, symmetric, n)

    def evaluate(self, x: Any) -> Any:
        r"""
        Return the value of the polynomial at the point ``x``.

        The polynomial is not formed if the coordinates lie in the base ring. They may also lie
        in a larger ring.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald
            sage: f = InterpolationMacdonald(q=2, t=3).Pstar()[2]
            sage: f.evaluate([5, 7])
            338/15
            sage: f.evaluate([polygen(QQ, 'z')])
            z^2 - 3*z + 2
        """
        basis = self.parent()
        engine = basis._family._engine
        entries = as_list(x)
        try:
            point = as_point(engine.base, x, basis._n)
        except TypeError:
            if entries is None:
                raise
            common_field(engine.base, entries, "a coordinate")
            point = entries
        else:
            scalars = [engine.bridge.lift(c) for c in [*(a for _, a in basis._scalars), *point]]
            step = routes.Step(_at_point, ())
            terms = engine.lift(terms_of(self))
            found = [
                engine.directly(routes.through, mu, basis._definition, basis._n, step, *scalars)
                for mu in terms
            ]
            if None not in found:
                pairs = [(row[None], c) for row, c in zip(found, terms.values()) if row]
                return engine.bridge.lower(engine.arithmetic.dot(pairs))
        polynomial = self.polynomial(len(point))
        return polynomial(*point) if point else polynomial.constant_coefficient()

    def at(self, la: Any) -> Any:
        r"""
        Return the value at the knot `q^\lambda`, or at `\lambda` for Jack.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald, ShiftedSchur, factored
            sage: factored(InterpolationMacdonald().Pstar()[2, 1].at([2, 1]))
            -q (1 - q)^2 (1 - q^2 t) / t^2
            sage: ShiftedSchur().Pstar()[2, 1].at([3, 2])
            24
        """
        la = as_shape(la, self.parent()._n)
        engine = self.parent()._family._engine
        row = self._image(f"the value of {{}} at {list(la)}", _at_knot, la)
        return engine.bridge.lower(row.get(None, engine.arithmetic.zero))

    def values(self, d: Any, n: Any = None) -> dict[Any, Any]:
        r"""
        Return the values at all knots of size at most ``d`` with at most ``n`` parts.

        This is the transform (2.7), which
        :meth:`~sage_macbinom.families.family.Family.interpolate` inverts.

        EXAMPLES::

            sage: from sage_macbinom import ShiftedSchur
            sage: ShiftedSchur().Pstar()[2].values(3, 2)
            {[]: 0, [1]: 0, [1, 1]: 0, [2]: 2, [2, 1]: 3, [3]: 6}
        """
        basis = self.parent()
        d = as_count(d, "d")
        n = as_length(n) if basis._n is None else self._variables(n)
        costs.values(basis._family._engine.weights, self._highest(), d, n).check("these values")
        found = basis._family._engine.lower(self._image("a value of {}", _at_knots, d, n))
        zero = basis.base_ring().zero()
        return {la: found.get(as_shape(la), zero) for la in basis._family.knots(d, n)}

    def restrict(self, n: Any) -> Any:
        r"""
        Return the image in `n` variables, in the basis `P^*`.

        The other variables are set to 1, or to 0 for Jack. This keeps each `P^*_\mu` that has at
        most `n` parts, and sends the others to zero.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald
            sage: Pstar = InterpolationMacdonald().Pstar()
            sage: f = (Pstar[3] + Pstar[2, 1] + Pstar[1, 1, 1]).restrict(2); f
            Pstar[2, 1] + Pstar[3]
            sage: f.restrict(1)
            Pstar[3]
        """
        n = self._variables(as_count(n, "n"))
        family = self.parent()._family
        terms = family._engine.lower(self._image("the restriction of {}", _restricted, n))
        return element_of(family.in_variables(n).Pstar(), terms)

    def subs(self, *args: Any, **values: Any) -> Any:
        r"""
        Raise an error: the parameters belong to the family, and not only to the coefficients.

        The inherited method would return the element unchanged. To specialise, compute in the
        family with those parameters.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald
            sage: (InterpolationMacdonald().Pstar()[1]^2).subs(q=1)
            Traceback (most recent call last):
            ...
            TypeError: subs cannot change the parameters of a family; ...
            sage: InterpolationMacdonald(q=1).Pstar()[1]^2
            Pstar[2]
        """
        raise TypeError(
            "subs cannot change the parameters of a family; compute in one such as "
            "InterpolationMacdonald(q=1), or substitute into the coefficients one by one"
        )

    substitute = subs

    def factored(self) -> Formula:
        r"""
        Return a view of this element with its coefficients factored, in text and LaTeX.

        EXAMPLES::

            sage: from sage_macbinom import InterpolationMacdonald
            sage: view = (InterpolationMacdonald().Pstar()[1]^2).factored(); view
            -(1 - q) * Pstar[1] + (1 - q) (1 + t) / (1 - q t) * Pstar[1, 1] + Pstar[2]
            sage: latex(view)
            -(1 - q) \, P^{*}_{1} + \frac{(1 - q) (1 + t)}{(1 - q t)} \, P^{*}_{1,1} + P^{*}_{2}
        """
        return linear_combination(self)
