"""Scalars and points as people type them."""

from __future__ import annotations

import re
from typing import Any

from sage.rings.rational_field import QQ
from sage.structure.element import parent

from ..guard import check_size
from .counts import as_list

# For each scalar that a user names, the variables of a ring in which it is a symbol.
_SYMBOLIC = {"q": "q,t", "t": "q,t", "a": "q,t,a", "u": "q,t,u", "theta": "theta", "alpha": "alpha"}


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
