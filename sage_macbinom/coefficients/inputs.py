r"""
Partitions, counts and scalars as people type them.

EXAMPLES::

    sage: from sage_macbinom.coefficients.inputs import as_count, as_shape
    sage: as_shape([2, 1, 0]), as_count(3, 'n')
    ((2, 1), 3)
    sage: as_shape([1, 2])
    Traceback (most recent call last):
    ...
    ValueError: [1, 2] is not a partition: its parts must weakly decrease, as in [2, 1]
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Set
from operator import index
from typing import Any

from sage.combinat.combinat import CombinatorialObject
from sage.combinat.partition import Partition, _Partitions
from sage.combinat.skew_partition import SkewPartition
from sage.rings.integer import Integer
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from ..guard import check_size
from ..kernel.shapes import Shape, contains, trimmed

# For each scalar that a user names, the variables of a ring in which it is a symbol.
_SYMBOLIC = {"q": "q,t", "t": "q,t", "a": "q,t,a", "u": "q,t,u", "theta": "theta", "alpha": "alpha"}


def _integer(x: Any) -> int | None:
    """``x`` as a Python integer. A float, a residue and a truth value are none."""
    home = parent(x)
    try:
        exact = getattr(home, "is_exact", lambda: True)()
        residue = getattr(home, "characteristic", lambda: 0)()
        return index(x) if exact and not residue and not isinstance(x, bool) else None
    except (TypeError, ValueError):
        return None


def as_list(x: Any) -> list[Any] | None:
    """The entries of an ordered collection, or None for anything else."""
    if isinstance(x, (str, bytes, Mapping, Set)) or not hasattr(x, "__len__"):
        return None
    try:
        return list(x)
    except TypeError:
        return None


def is_index(x: Any) -> bool:
    """Whether ``x`` is meant as a partition, rightly or not, and not as a scalar or a function."""
    sequence = isinstance(x, (list, tuple, range, CombinatorialObject))
    return sequence or x is None or type(x).__name__ == "ndarray"


def as_shape(la: Any, n: int | None = None) -> Shape:
    """A partition, with at most ``n`` parts if that is given."""
    if isinstance(la, Partition):
        shape = tuple(map(int, la._list))
    elif isinstance(la, SkewPartition):
        raise TypeError(f"{la} is a skew shape; give one partition, such as its outer()")
    else:
        entries = as_list(la)
        if entries is None:
            example = "[2, 1]" if _integer(la) is None else f"[{la}]"
            raise TypeError(f"{la!r} is not a partition; give a list of parts, such as {example}")
        parts = [part for part in map(_integer, entries) if part is not None]
        if len(parts) < len(entries):
            raise TypeError(f"{la!r} is not a partition: its parts must be integers, as in [2, 1]")
        if min(parts, default=0) < 0:
            raise ValueError(f"{parts} is not a partition: its parts must not be negative")
        if parts != sorted(parts, reverse=True):
            raise ValueError(
                f"{parts} is not a partition: its parts must weakly decrease, "
                f"as in {sorted(parts, reverse=True)}"
            )
        shape = trimmed(parts)
    check_size(sum(shape), "the size of the partition")
    if n is not None and len(shape) > n:
        raise ValueError(f"{list(shape)} has {len(shape)} parts; here a partition has at most {n}")
    return shape


def as_box(beta: Any, *inside: Any) -> list[Shape]:
    """A rectangle, then the shapes that must lie inside it."""
    box = as_shape(beta)
    if len(set(box)) > 1:
        raise ValueError(f"beta = {list(box)} is not a rectangle, such as {[box[0]] * len(box)}")
    found = [as_shape(la) for la in inside]
    for la in found:
        if not contains(box, la):
            raise ValueError(f"{list(la)} does not lie inside the rectangle {list(box)}")
    return [box, *found]


def as_edge(nu: Any, la: Any) -> tuple[Shape, Shape]:
    """Two shapes, of which the second has one cell more."""
    inner, outer = as_shape(nu), as_shape(la)
    if sum(outer) != sum(inner) + 1 or not contains(outer, inner):
        raise ValueError(f"{list(outer)} must be {list(inner)} with exactly one cell added")
    return inner, outer


def as_partition(shape: Shape) -> Any:
    """The plain Sage partition of a shape that is known to be valid."""
    return _Partitions.element_class(_Partitions, list(map(Integer, shape)))


def as_count(value: Any, name: str) -> int:
    """A degree, an order or a number of variables."""
    count = _integer(value)
    if count is None:
        raise TypeError(f"{name} must be a nonnegative integer, not {value!r}")
    if count < 0:
        raise ValueError(f"{name} must be a nonnegative integer, not {count}")
    check_size(count, name)
    return count


def as_length(n: Any) -> int | None:
    """A bound on the number of parts, or None for no bound."""
    return None if n is None else as_count(n, "n")


def as_scalar(base: Any, value: Any, name: str) -> Any:
    """An element of ``base``. A float never enters an exact ring, where it would be guessed at."""
    if type(value).__module__ == "numpy":
        value = value.item()
    home = parent(value)
    if home is base:
        return value
    advice = "choose a base ring that contains it"
    if name in _SYMBOLIC:
        advice += f", such as QQ['{_SYMBOLIC[name]}'] for a symbol"
    if isinstance(value, str):
        try:
            return base(QQ(value) if re.fullmatch(r"-?\d+(/\d+)?", value) else value)
        except (TypeError, ValueError, NameError, SyntaxError, ArithmeticError):
            raise ValueError(
                f"{name} = {value!r} is not in the base ring {base}; {advice}"
            ) from None
    if base.has_coerce_map_from(home):
        return base(value)
    rounded = isinstance(value, (float, complex)) or hasattr(home, "precision")
    if rounded and base.is_exact():
        raise TypeError(
            f"{name} = {value} is approximate, and the base ring {base} is exact; "
            "give an exact number, or use a base ring such as RR"
        )
    # Rationals reduce into a finite field, but no residue lifts back out of one.
    lifts = hasattr(home, "characteristic") and home.characteristic() not in (
        0,
        base.characteristic(),
    )
    if value is not None and not lifts and as_list(value) is None:
        try:
            image = base(value)
            names = {str(v) for v in value.variables()} if hasattr(value, "variables") else set()
            # Sage converts polynomials by position when the names differ, so check them.
            if not names or image == base(str(value)):
                return image
        except (TypeError, ValueError, NameError, SyntaxError, ArithmeticError):
            pass
    raise TypeError(f"{name} = {value!r} is not in the base ring {base}; {advice}")


def as_point(base: Any, x: Any, n: int | None) -> list[Any]:
    """A list of coordinates in ``base``, exactly ``n`` of them if that is given."""
    entries = as_list(x)
    if entries is None:
        raise TypeError(f"a point is a list of coordinates, such as [2, 3], not {x!r}")
    if n is not None and len(entries) != n:
        raise ValueError(f"the point has {len(entries)} coordinates; it needs exactly {n}")
    check_size(len(entries), "the number of coordinates")
    return [as_scalar(base, entry, f"x{i}") for i, entry in enumerate(entries, 1)]
