r"""
Search a table on workers. They make the elements, and say only which of them pass.

A family serves one thread at a time. So a thread of the caller hands its job back undone.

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
_Job = tuple[str, bytes, Rows, dict[Head, Any]]  # the caller, the setting, rows and their records
_ENTRIES = 2000  # of a job, once the search is under way


def can_travel(family: AnyFamily, reader: Reader) -> bool:
    """Whether the records are bytes. If they are not, the user is told."""
    if has_no_bytes := type(reader.codec) is Codec:
        warn_of_no_workers(family._engine)
    return not has_no_bytes


def _process() -> str:
    """The name of this process."""
    return blocks.changed_limits()[0]


@lru_cache(maxsize=1)
def _setting(pickled: bytes) -> tuple[Codec, Callable[..., Any]]:
    """The codec and the test of one search."""
    family, predicate, _ = pickle.loads(pickled)
    return codec_of(family._engine), as_predicate(predicate)


def _passing(reader: Reader, rows: Rows, test: Callable[..., Any]) -> Iterator[list[int]]:
    """For each row, the places of the entries that pass."""
    for head, kept in rows:
        start, entries = tuple(map(as_partition, head)), enumerate(reader.entries(kept))
        yield [k for k, (last, x) in entries if test((*start, as_partition(last)), x)]


def _run(job: _Job) -> list[list[int]] | None:
    """The same on a worker, or None in the process of the caller."""
    caller, pickled, rows, records = job
    if caller == _process():
        return None
    with blocks.one_at_a_time():
        codec, test = _setting(pickled)
        return list(_passing(Reader(codec, Memory(records)), rows, test))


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
    caller, test = _process(), as_predicate(predicate)

    def jobs() -> Iterator[_Job]:
        batch, records, number = Rows(), {}, 0
        for head, kept in rows:
            batch.append((head, kept))
            records[kept] = reader.store.record(kept)
            if sum(count for count, _ in records.values()) >= min(_ENTRIES, 20 * number):
                sent[number] = batch
                yield caller, pickled, batch, records
                batch, records, number = [], {}, number + 1
        sent[number] = batch
        yield caller, pickled, batch, records

    def passed() -> Iterator[tuple[Any, Scalar]]:
        early: dict[int, Iterable[list[int]]] = {}
        due, window = 0, 4 * getattr(executor, "_max_workers", 32)
        with closing(as_finished(executor, _run, jobs(), window)) as results:
            for number, found in results:
                early[number] = _passing(reader, sent[number], test) if found is None else found
                while due in early:
                    for (head, kept), places in zip(sent.pop(due), early.pop(due)):
                        if places:
                            keys, element = reader.opened(kept)
                            lasts = list(keys)
                            for k in places:
                                yield tuple(map(as_partition, (*head, lasts[k]))), element(k)
                    due += 1

    return passed()
