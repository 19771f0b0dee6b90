"""Internal: names for bases at the prompt."""

from __future__ import annotations

from collections.abc import Iterable

from sage.misc.misc import inject_variable


def inject(owner: object, names: Iterable[str], verbose: bool) -> None:
    """Define each name as the result of the method of ``owner`` that has it."""
    for name in names:
        basis = getattr(owner, name)()
        if verbose:
            print(f"Defining {name} as shorthand for {basis}")
        inject_variable(name, basis, warn=False)
