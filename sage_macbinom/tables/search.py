r"""
Search a table on workers. They make the elements, and say only which of them pass.

EXAMPLES::

    sage: from concurrent.futures import ThreadPoolExecutor
    sage: from sage_macbinom import ShiftedSchur
    sage: with ThreadPoolExecutor(2r) as pool:
    ....:     list(ShiftedSchur().table('binomial', 4).find(lambda c: c == 6, pool))[:1]
    [(([4], [2]), 6)]
"""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from functools import lru_cache
from typing import Any
from uuid import uuid4

import cloudpickle

from ..aliases import AnyFamily, Scalar
from ..inputs.shapes import as_partition
from ..inputs.tables import as_predicate
from . import blocks
from .codecs import Codec, codec_of
from .executors import as_finished
from .kinds import Head
from .reader import Reader
from .schedule import warn_of_no_workers
from .store import Memory

Rows = list[tuple[Head, Head]]
_ENTRIES = 2000  # of a job, once the search is under way


def can_travel(family: AnyFamily, reader: Reader) -> bool:
    """Whether the records are bytes. If they are not, the user is told."""
    if type(reader.codec) is Codec:
        warn_of_no_workers(family._engine)
    return type(reader.codec) is not Codec


@lru_cache(maxsize=1)
def _setting(pickled: bytes) -> tuple[Codec, Callable[..., Any]]:
    """The codec and the test of one search."""
    family, predicate, _ = pickle.loads(pickled)
    return codec_of(family._engine), as_predicate(predicate)


def _run(job: tuple[bytes, Rows, dict[Head, Any]]) -> list[list[int]]:
    """For each row, the places of the entries that pass."""
    pickled, rows, records = job
    with blocks.one_at_a_time():
        codec, test = _setting(pickled)
        reader, found = Reader(codec, Memory(records)), []
        for head, kept in rows:
            start, entries = tuple(map(as_partition, head)), enumerate(reader.entries(kept))
            found.append([k for k, (last, x) in entries if test((*start, as_partition(last)), x)])
        return found


def remotely(
    family: AnyFamily,
    reader: Reader,
    rows: Iterable[tuple[Head, Head]],
    predicate: Callable[..., Any],
    executor: Executor,
) -> Iterator[tuple[Any, Scalar]]:
    """The entries that pass, in the order of the rows."""
    try:
        pickled = cloudpickle.dumps((family, predicate, uuid4().hex))
    except (pickle.PicklingError, TypeError) as error:
        raise TypeError(f"the predicate cannot be sent to a worker: {error}") from None
    sent: dict[int, Rows] = {}

    def jobs() -> Iterator[tuple[bytes, Rows, dict[Head, Any]]]:
        batch, records, number = Rows(), {}, 0
        for head, kept in rows:
            batch.append((head, kept))
            records[kept] = reader.store.record(kept)
            if sum(count for count, _ in records.values()) >= min(_ENTRIES, 20 * number):
                sent[number] = batch
                yield pickled, batch, records
                batch, records, number = [], {}, number + 1
        sent[number] = batch
        yield pickled, batch, records

    def passed() -> Iterator[tuple[Any, Scalar]]:
        early: dict[int, list[list[int]]] = {}
        due, window = 0, 4 * getattr(executor, "_max_workers", 32)
        with closing(as_finished(executor, _run, jobs(), window)) as results:
            for number, found in results:
                early[number] = found
                while due in early:
                    for (head, kept), places in zip(sent.pop(due), early.pop(due)):
                        if places:
                            keys, element = reader.opened(kept)
                            lasts = list(keys)
                            for k in places:
                                yield tuple(map(as_partition, (*head, lasts[k]))), element(k)
                    due += 1

    return passed()
