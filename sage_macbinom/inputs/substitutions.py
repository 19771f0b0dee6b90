r"""
The arguments of ``subs``, as people type them.

EXAMPLES::

    sage: from sage_macbinom.inputs.substitutions import as_substitution
    sage: K = QQ['theta'].fraction_field()
    sage: as_substitution(K, {'alpha': 1/K.gen()}, [], {'alpha': 2})[1]
    {'theta': 1/2}
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from operator import eq
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from ..aliases import Ring, Scalar, ScalarLike
from ..errors import PoleError
from .conversion import used_names
from .parameters import common_field, with_variables
from .scalars import as_scalar, fit, fits, plain
from .towers import (
    SERIES_RINGS,
    constants_of,
    flat_field,
    free_names,
    is_symbolic,
    storeys,
)


def _pairs(arguments: Iterable[Any]) -> Iterator[tuple[Any, ScalarLike]]:
    """The two sides of each dictionary entry or symbolic equation."""
    for x in arguments:
        if isinstance(x, Mapping):
            yield from x.items()
        elif isinstance(x, (list, tuple)):
            yield from _pairs(x)
        elif is_symbolic(parent(x)) and x.operator() is eq:
            yield x.lhs(), x.rhs()
        elif x is not None:
            raise TypeError(f"subs takes keywords or a dictionary, as in subs(t=q^2), not {x!r}")


def _variable(base: Ring, named: Mapping[str, Scalar], key: Any) -> tuple[str, bool]:
    """The variable that a key stands for, and whether the key is its inverse."""
    symbolic = is_symbolic(constants_of(base))
    known = set(free_names(base)).union(*map(used_names, named.values()))
    if isinstance(key, str) and (key in known or (symbolic and key not in named)):
        return key, False
    x = named.get(key) if isinstance(key, str) else key
    if x is not None and fits(base, x) and len(names := used_names(x := fit(base, x))) == 1:
        (name,) = names
        if x == fit(base, name) or x * fit(base, name) == 1:
            return name, not x == fit(base, name)  # noqa: SIM201  (!= proves less in SR)
    if isinstance(key, str) and key in named:
        raise ValueError(f"the parameter {key} is {x} here, which is no variable to substitute for")
    raise ValueError(f"{key} is not a variable of {base}")


def _field(base: Ring, values: Mapping[str, ScalarLike]) -> Ring:
    """``base`` if it has the values; or else their field, with the variables that remain."""
    outside = [x for x in values.values() if not fits(base, x)]
    if not outside:
        return base
    used = set().union(*(used_names(fit(base, x)) for x in values.values() if fits(base, x)))
    kept = [name for name in free_names(base) if name not in values or name in used]
    constants = constants_of(base)
    field = common_field(ZZ if constants is QQ else constants, outside, "a value")
    if any(isinstance(level, SERIES_RINGS) or is_symbolic(level) for level in storeys(field)):
        return with_variables(field, kept)
    if set(kept) <= set(free_names(field)):
        return field
    names = list(dict.fromkeys([*kept, *free_names(field)]))
    return flat_field(constants_of(field).fraction_field(), names)


def as_substitution(
    base: Ring, named: Mapping[str, Scalar], arguments: Iterable[Any], keywords: Mapping[str, Any]
) -> tuple[Ring, dict[str, Scalar]]:
    """The new field, and there the value of each variable. ``named`` are the parameters."""
    values: dict[str, ScalarLike] = {}
    inverted = {}
    for key, value in _pairs([*arguments, keywords]):
        name, is_inverse = _variable(base, named, key)
        if name in values:
            raise ValueError(f"the variable {name} is given two values")
        values[name] = plain(value)
        if is_inverse:
            inverted[name] = key
    field = _field(base, values)
    images = {name: as_scalar(field, x, name) for name, x in values.items()}
    for name, key in inverted.items():
        if not images[name]:
            raise PoleError(f"{key} must not be 0, because {name} is its inverse")
        images[name] = ~images[name]
    return field, images
