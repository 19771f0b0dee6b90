"""
What the benchmark measures. A file of ``cases`` lists its ``RACES``, ``SOLOS`` and ``REACHES``.

A *side* is a function that makes its rings and bases, and returns the work as a function without
arguments. Only the work is timed.
"""

from collections.abc import Callable
from importlib import import_module
from pkgutil import iter_modules
from typing import Any, NamedTuple

from . import cases, results

Work = Callable[[], Any]
Side = Callable[..., Work]


class Race(NamedTuple):
    """Two ways to one result."""

    title: str
    ours: Side
    theirs: Side
    arguments: tuple[Any, ...]  # of both sides
    peer: str
    target: float = 1  # the ratio that we aim at
    digest: Callable[[Any], Any] = results.digest  # plain data, the same for both results
    floor: bool = False  # whether to time Sage's building of our result
    needs: str = ""  # a module without which the peer cannot run
    core: str = ""  # SAGE_MACBINOM_CORE for the peer


class Solo(NamedTuple):
    """Work that no peer can do."""

    title: str
    side: Side
    arguments: tuple[Any, ...]
    seconds: float  # the most that we aim at
    megabytes: float


class Reach(NamedTuple):
    """Work for any degree."""

    title: str
    side: Side
    first: int  # a degree that it surely reaches


def listed(kind: str) -> dict[str, Any]:
    """The cases of one kind in all files, by the name of the file and their place."""
    names = sorted((found.name for found in iter_modules(cases.__path__)), key=_place)
    return {f"{name}:{k}": case for name in names for k, case in enumerate(of_file(name, kind), 1)}


def _place(name: str) -> tuple[bool, str]:
    return name != "symmetric", name


def of_file(name: str, kind: str) -> list[Any]:
    """Those of one file."""
    return list(getattr(import_module(f"{cases.__name__}.{name}"), kind, ()))
