r"""
The few quantities in which the Macdonald and Jack families differ.

===================  =================  ================
quantity             Macdonald          Jack
===================  =================  ================
``bracket(a, b)``    `1 - q^a t^b`      `a + \theta b`
``monomial(a, b)``   `q^a t^b`          `1`
``content(i, j)``    `q^j t^{-i}`       `j - \theta i`
``sign``             `-1`               `1`
===================  =================  ================

Polynomials are symmetric in `y_k = x_k t^{-k}`, or `y_k = x_k - \theta k`, counting from 0.
At the knot of `\lambda`, `y_k` is ``content(k, la[k])``.

EXAMPLES::

    sage: from sage_macbinom.kernel.arithmetic import Arithmetic
    sage: from sage_macbinom.kernel.weights import Jack, Macdonald
    sage: Macdonald(Arithmetic(1), 2, 3).ratio([(2, 1)], [(1, 0)])
    11
    sage: Jack(Arithmetic(1), 1/2).ratio([(2, 1)], [(1, 0)])
    5/2
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar, cast

from ..guard import check_work
from .arithmetic import Arithmetic, Value
from .factored import FactoredArithmetic
from .shapes import Shape, width

_Function = TypeVar("_Function", bound=Callable[..., Any])


def memoised(function: _Function) -> _Function:
    """Keep the results in the tables of the first argument. Only whole results are stored."""
    name = function.__name__

    @wraps(function)
    def lookup(w: Weights, *key: Any) -> Any:
        table = w.tables[name]
        result = table.get(key)
        if result is None:
            result = table[key] = function(w, *key)
        return result

    return cast(_Function, lookup)


class Weights(ABC):
    """A family at given parameters, in a given arithmetic, with its memo tables."""

    names: tuple[str, ...]
    sign: int

    def __init__(self, arithmetic: Arithmetic, *parameters: Value) -> None:
        self.arithmetic = arithmetic
        self.parameters = tuple(map(arithmetic.split, parameters))
        self.tables: dict[str, dict[Any, Any]] = defaultdict(dict)
        self._relatives: dict[str, Weights] = {}

    @abstractmethod
    def bracket(self, a: int, b: int) -> Value:
        """The elementary factor of every product formula."""

    @abstractmethod
    def monomial(self, a: int, b: int) -> Value:
        """The unit that goes with a product formula."""

    @abstractmethod
    def content(self, i: int, j: int) -> Value:
        """The content of a cell."""

    @abstractmethod
    def coordinate(self, part: int) -> Value:
        """The value of ``x_k`` at a knot whose row ``k`` has this length."""

    @abstractmethod
    def shift(self, k: int) -> tuple[Value, Value]:
        """The pair ``(a, b)`` with ``y_k = a * x_k + b``."""

    @abstractmethod
    def integral_unit(self) -> Value:
        """The factor for each cell that turns a product of brackets into Sage's ``J / P``."""

    @abstractmethod
    def inverse(self) -> Weights:
        """The weights at ``(1/q, 1/t)``."""

    @abstractmethod
    def dual(self) -> Weights:
        """The weights that belong to the conjugate shapes."""

    @abstractmethod
    def _terms(self, factors: int, la: Shape) -> int:
        """About how many terms a product of that many brackets from ``la`` has."""

    def _relative(self, name: str, *inverted: Value) -> Weights:
        """The same kind of weights at the inverses of some parameters, made once."""
        if name not in self._relatives:
            field = self.arithmetic
            other = type(self)(field, *(field.divide(field.one, x) for x in inverted))
            other._relatives[name] = self
            self._relatives[name] = other
        return self._relatives[name]

    def ratio(self, upper: Iterable[tuple[int, int]], lower: Iterable[tuple[int, int]]) -> Value:
        """A quotient of two products of brackets. Equal brackets cancel before they can vanish."""
        count: dict[tuple[int, int], int] = {}
        for key in upper:
            count[key] = count.get(key, 0) + 1
        for key in lower:
            count[key] = count.get(key, 0) - 1
        above: list[Value] = []
        below: list[Value] = []
        for key, times in count.items():
            if times > 0:
                above += [self.bracket(*key)] * times
            elif times:
                below += [self.bracket(*key)] * -times
        field = self.arithmetic
        top = field.product(above)
        return field.divide(top, field.product(below)) if below else top

    def afford(self, what: str, steps: int, factors: int, la: Shape) -> None:
        """Refuse ``steps`` operations on products of ``factors`` brackets, if they are hopeless."""
        size = self._terms(factors, la) * (1 + factors // 64) if self.arithmetic.grows else 0
        check_work(steps * (10 + size // 10), what)

    def stored(self) -> dict[str, int]:
        """The number of entries of each table, with those of the related weights."""
        sizes: dict[str, int] = defaultdict(int, factors=self.arithmetic.stored())
        for w in (self, *self._relatives.values()):
            for name, table in w.tables.items():
                sizes[name.strip("_")] += len(table)
        return sizes


class Macdonald(Weights):
    """The weights at ``(q, t)``."""

    names = ("q", "t")
    sign = -1

    @memoised
    def bracket(self, a: int, b: int) -> Value:
        return self.arithmetic.split(self.arithmetic.one - self.monomial(a, b))

    @memoised
    def monomial(self, a: int, b: int) -> Value:
        q, t = self.inverse().parameters if a < 0 else self.parameters
        if a < 0:
            a, b = -a, -b
        return q**a * t**b if a else t**b

    def content(self, i: int, j: int) -> Value:
        return self.monomial(j, -i)

    def coordinate(self, part: int) -> Value:
        return self.monomial(part, 0)

    def shift(self, k: int) -> tuple[Value, Value]:
        return self.monomial(0, -k), self.arithmetic.zero

    def integral_unit(self) -> Value:
        return self.arithmetic.one

    def inverse(self) -> Weights:
        return self._relative("inverse", *self.parameters)

    def dual(self) -> Weights:
        return self._relative("dual", *reversed(self.parameters))

    def _terms(self, factors: int, la: Shape) -> int:
        return (factors * max(width(la) - 1, 0) + 1) * (factors * max(len(la) - 1, 0) + 1)


class Jack(Weights):
    """The weights at ``theta``."""

    names = ("theta",)
    sign = 1

    @memoised
    def bracket(self, a: int, b: int) -> Value:
        field = self.arithmetic
        return field.split(field.rational(a) + self.parameters[0] * field.rational(b))

    def monomial(self, a: int, b: int) -> Value:
        return self.arithmetic.one

    def content(self, i: int, j: int) -> Value:
        return self.bracket(j, -i)

    def coordinate(self, part: int) -> Value:
        return self.arithmetic.rational(part)

    def shift(self, k: int) -> tuple[Value, Value]:
        return self.arithmetic.one, self.content(k, 0)

    def integral_unit(self) -> Value:
        return self.dual().parameters[0]

    def inverse(self) -> Weights:
        return self

    def dual(self) -> Weights:
        return self._relative("dual", *self.parameters)

    def _terms(self, factors: int, la: Shape) -> int:
        return factors + 1


def generic_weights(kind: type[Weights], extra: int) -> Weights:
    """New weights whose parameters are variables, in a field with ``extra`` variables more."""
    field = FactoredArithmetic(len(kind.names) + extra)
    return kind(field, *field.variables[: len(kind.names)])
