"""The limits that refuse hopeless work before it starts."""

from __future__ import annotations

from numbers import Real

from .errors import LimitError


class Limits:
    r"""
    The bounds on a single call. Use the instance ``sage_macbinom.limits``.

    - ``limits.size`` (default `10^5`) bounds the number of cells of a partition,
      a degree, and a number of variables.
    - ``limits.work`` (default `10^9`) bounds an estimate, made in advance, of the
      steps a call takes. A step is about one operation on a small coefficient.

    Assign a larger number, or ``infinity``, to go further.

    EXAMPLES::

        sage: from sage_macbinom import limits, qt_binomial
        sage: limits
        Limits(size=100000, work=1000000000)
        sage: qt_binomial([10^6], [1], q=GF(101)(2), t=3)
        Traceback (most recent call last):
        ...
        sage_macbinom.errors.LimitError: the size of the partition is 1000000, above the limit
        of 100000; raise sage_macbinom.limits.size to go on
        sage: limits.size = 10^6
        sage: qt_binomial([10^6], [1], q=GF(101)(2), t=3)
        0
        sage: limits.reset()
    """

    __slots__ = ("size", "work")
    size: float
    work: float

    def __init__(self) -> None:
        self.reset()

    def __setattr__(self, name: str, value: Real) -> None:
        try:
            bound = float(value)
        except (TypeError, ValueError):
            raise TypeError(f"limits.{name} must be a number or infinity, not {value!r}") from None
        if not bound > 0:
            raise ValueError(f"limits.{name} must be positive, not {value}")
        object.__setattr__(self, name, int(bound) if bound.is_integer() else bound)

    def __repr__(self) -> str:
        return f"Limits(size={self.size}, work={self.work})"

    def reset(self) -> None:
        r"""
        Restore the default limits.

        EXAMPLES::

            sage: from sage_macbinom import limits
            sage: limits.work = infinity; limits
            Limits(size=100000, work=inf)
            sage: limits.reset(); limits
            Limits(size=100000, work=1000000000)
        """
        self.size = 10**5
        self.work = 10**9


limits = Limits()


def check_size(size: int, what: str) -> None:
    """
    Refuse a count of cells or variables above ``limits.size``.

    EXAMPLES::

        sage: from sage_macbinom.guard import check_size
        sage: check_size(10^6, 'n')
        Traceback (most recent call last):
        ...
        sage_macbinom.errors.LimitError: n is 1000000, above the limit of 100000; ...
    """
    if size > limits.size:
        raise LimitError(
            f"{what} is {size}, above the limit of {limits.size}; "
            "raise sage_macbinom.limits.size to go on"
        )


def check_work(steps: int, what: str) -> None:
    """
    Refuse an estimate above ``limits.work``.

    EXAMPLES::

        sage: from sage_macbinom.guard import check_work
        sage: check_work(int(2^40), 'this')
        Traceback (most recent call last):
        ...
        sage_macbinom.errors.LimitError: this would take 10^12 steps or more, ...
    """
    if steps > limits.work:
        raise LimitError(
            f"{what} would take 10^{(steps.bit_length() - 1) * 30103 // 100000} steps or more, "
            f"above the limit of {limits.work:.0e}; raise sage_macbinom.limits.work to go on"
        )
