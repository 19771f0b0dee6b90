"""The limits that refuse hopeless work, and stop a call before it uses up the memory."""

from __future__ import annotations

from math import log10
from numbers import Real
from time import monotonic

from . import _memory
from .errors import LimitError


class _Watch:
    """When the memory is next looked at. A look costs as much as ten steps, so most skip it."""

    due = 0.0


_watch = _Watch()


class Limits:
    r"""
    The bounds on a single call. Use the instance ``sage_macbinom.limits``.

    - ``limits.size`` (default `10^5`) bounds the number of cells of a partition,
      a degree, and a number of variables.
    - ``limits.work`` (default `10^9`) bounds an estimate, made in advance, of the
      steps a call takes. A step is about one operation on a small coefficient,
      and the default is about an hour of them.
    - ``limits.memory`` bounds the bytes that the whole process holds. By default it is
      three quarters of the memory of the machine, or of the container. It is compared
      with an estimate before a call, and with the real figure while the call runs.

    Assign a larger number, or ``infinity``, to go further.

    EXAMPLES::

        sage: from sage_macbinom import limits, qt_binomial
        sage: limits
        Limits(size=100000, work=1000000000, memory=...)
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

    __slots__ = ("memory", "size", "work")
    size: float
    work: float
    memory: float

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
        _watch.due = 0.0

    def __repr__(self) -> str:
        return f"Limits(size={self.size}, work={self.work}, memory={self.memory})"

    def reset(self) -> None:
        r"""
        Restore the default limits.

        EXAMPLES::

            sage: from sage_macbinom import limits
            sage: limits.work = infinity; limits
            Limits(size=100000, work=inf, memory=...)
            sage: limits.reset(); limits
            Limits(size=100000, work=1000000000, memory=...)
        """
        self.size = 10**5
        self.work = 10**9
        self.memory = _memory.installed() * 3 // 4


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


def check_work(steps: float, what: str) -> None:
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
            f"{what} would take 10^{int(log10(steps))} steps or more, "
            f"above the limit of {limits.work:.0e}; raise sage_macbinom.limits.work to go on"
        )


def _amount(size: float) -> str:
    """Bytes, as people say them."""
    if size >= 10**15:
        return f"10^{int(log10(size))} bytes"
    return f"{size / 10**9:.1f} GB" if size >= 10**9 else f"{size / 10**6:.3g} MB"


def check_room(size: float, what: str) -> None:
    """
    Refuse an estimate above ``limits.memory``.

    EXAMPLES::

        sage: from sage_macbinom.guard import check_room
        sage: check_room(10^18, 'this')
        Traceback (most recent call last):
        ...
        sage_macbinom.errors.LimitError: this would need about 10^18 bytes, above the limit of ...
    """
    if size > limits.memory:
        raise LimitError(
            f"{what} would need about {_amount(size)}, above the limit of "
            f"{_amount(limits.memory)}; raise sage_macbinom.limits.memory to go on"
        )


def watch_memory() -> None:
    """
    Stop the running call if the process holds more than ``limits.memory``.

    Every loop that builds values calls this, at a point where the caches are sound.

    EXAMPLES::

        sage: from sage_macbinom.guard import limits, watch_memory
        sage: limits.memory = 10^6; watch_memory()
        Traceback (most recent call last):
        ...
        sage_macbinom.errors.LimitError: this process has reached ... at the limit of 1 MB; ...
        sage: limits.reset()
    """
    if monotonic() < _watch.due:
        return
    if _memory.resident() > limits.memory:
        _memory.give_back()
        # Unless that freed a fair amount, the call would spend its time collecting garbage.
        if (held := _memory.resident()) > limits.memory * 0.95:
            raise LimitError(
                f"this process has reached {_amount(held)} of memory, at the limit of "
                f"{_amount(limits.memory)}; your results are intact: call "
                "sage_macbinom.clear_caches(), or raise sage_macbinom.limits.memory to go on"
            )
    _watch.due = monotonic() + 0.005
