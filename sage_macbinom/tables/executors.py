r"""
Run jobs on any executor, and show their progress.

EXAMPLES::

    sage: from concurrent.futures import ThreadPoolExecutor
    sage: from sage_macbinom.tables.executors import as_finished
    sage: with ThreadPoolExecutor(2r) as pool:
    ....:     sorted(as_finished(pool, abs, [-5, 7]))
    [(0, 5), (1, 7)]
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import closing, contextmanager, suppress
from itertools import islice
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

_Item = TypeVar("_Item")
Results = Generator[tuple[int, Any], None, None]


def as_finished(
    executor: Executor, function: Callable[..., Any], jobs: Iterable[Any], window: int | None = None
) -> Results:
    """
    The number and the result of each job, with at most ``window`` of them under way.

    Python's ``as_completed`` never hears of the futures that a pool cancels as it shuts down.
    """
    waiting = enumerate(jobs)
    futures: dict[Future[Any], int] = {}
    finished: SimpleQueue[Future[Any]] = SimpleQueue()
    try:
        while True:
            for number, job in islice(waiting, window and window - len(futures)):
                futures[future := executor.submit(function, job)] = number
                future.add_done_callback(finished.put)
            if not futures:
                return
            with suppress(Empty):  # now and then, so that a signal to any thread gets through
                future = finished.get(timeout=0.2)
                if future.cancelled():
                    raise CancelledError(
                        "the executor cancelled a block of this table, as it does when it is shut "
                        "down; repeat the call with one that runs"
                    )
                yield futures.pop(future), future.result()
    finally:
        for future in futures:
            future.cancel()


def _at_a_prompt() -> bool:
    """Whether a person is watching: a prompt or a notebook, and no doctest."""
    if getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False):
        return False
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    return shell is not None or hasattr(sys, "ps1")


@contextmanager
def watched(
    results: Generator[_Item, None, None], total: int, progress: bool | None
) -> Iterator[Iterable[_Item]]:
    """The same results, with a progress bar if one is wanted. They are closed on the way out."""
    with closing(results):
        if not progress and (progress is not None or not _at_a_prompt()):
            yield results
            return
        from tqdm import tqdm

        options: Any = {} if progress else {"delay": 2, "leave": False}
        with tqdm(results, total=total, unit="block", **options) as bar:
            yield bar
