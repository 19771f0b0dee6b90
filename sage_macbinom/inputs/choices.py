r"""
Options that take one of a few values.

EXAMPLES::

    sage: from sage_macbinom.inputs.choices import check_schedule
    sage: check_schedule(None, 'yes')
    Traceback (most recent call last):
    ...
    TypeError: progress must be True, False or None, not 'yes'
"""

from __future__ import annotations

from concurrent.futures import Executor


def check_schedule(executor: object, progress: object) -> None:
    """Refuse bad options for the computation of a table."""
    if progress not in (None, True, False):
        raise TypeError(f"progress must be True, False or None, not {progress!r}")
    if executor is not None and not isinstance(executor, Executor):
        raise TypeError(
            f"executor must be a concurrent.futures.Executor, not {executor!r}; "
            "for Dask, pass client.get_executor()"
        )
