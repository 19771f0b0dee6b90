r"""
A table as text for other programs. Each format is a function from its entries to its lines.

EXAMPLES::

    sage: from sage_macbinom.tables.export import FORMATS
    sage: system, lines = FORMATS['.jsonl']
    sage: list(lines([], ('la', 'mu'), [([[2r], [1r]], '1 + q')]))
    ['{"la": [2], "mu": [1], "value": "1 + q"}']
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from uuid import uuid4

from ..display import syntax
from ..display.listings import latex_cells
from .codecs import Factors
from .kinds import Head, Kind
from .reader import Reader

Entries = Iterable[tuple[list[list[int]], str]]
Lines = Callable[[Sequence[str], Sequence[str], Entries], Iterator[str]]


def _csv(titles: Sequence[str], indices: Sequence[str], entries: Entries) -> Iterator[str]:
    yield ",".join([*indices, "value"])
    for index, value in entries:
        # A spreadsheet runs a cell that starts with a sign, and reads 1/2 as a date.
        is_safe = value[0] not in "=+-@" and not (value[0].isdigit() and "/" in value)
        cells = [*map(str, index), value if is_safe else f"({value})"]
        yield ",".join(f'"{cell}"' if "," in cell else cell for cell in cells)


def _jsonl(titles: Sequence[str], indices: Sequence[str], entries: Entries) -> Iterator[str]:
    return (json.dumps(dict(zip(indices, index), value=value)) for index, value in entries)


def _separated(items: Iterable[str]) -> Iterator[str]:
    """Indented lines, with commas between them."""
    before = None
    for item in items:
        if before is not None:
            yield f"  {before},"
        before = item
    yield f"  {before or ''}"


def _mathematica(titles: Sequence[str], indices: Sequence[str], entries: Entries) -> Iterator[str]:
    for line in [*titles, f"An association from {{{', '.join(indices)}}} to each nonzero entry"]:
        yield f"(* {line.replace('*)', '* )').replace('(*', '( *')} *)"
    braces = str.maketrans("[]", "{}")
    yield "<|"
    yield from _separated(f"{str(index).translate(braces)} -> {value}" for index, value in entries)
    yield "|>"


def _maple(titles: Sequence[str], indices: Sequence[str], entries: Entries) -> Iterator[str]:
    yield from (f"# {line}" for line in [*titles, f"T[{', '.join(indices)}] is an entry"])
    yield "T := table(sparse, ["
    yield from _separated(f"({str(index)[1:-1]}) = {value}" for index, value in entries)
    yield "]):"


def _tex(titles: Sequence[str], indices: Sequence[str], entries: Entries) -> Iterator[str]:
    yield from (f"% {line}" for line in [*titles, r"It needs \usepackage{amsmath,longtable}"])
    yield rf"\begin{{longtable}}{{{'l' * (len(indices) + 1)}}}"
    yield " & ".join(f"${name}$" for name in latex_cells(indices)) + r" & value \\ \hline \endhead"
    for index, value in entries:
        cells = [*latex_cells(index), rf"\displaystyle {value}"]
        yield " & ".join(f"${cell}$" for cell in cells) + r" \\[1ex]"
    yield r"\end{longtable}"


# The syntax of the values, and the lines, for each suffix.
FORMATS: dict[str, tuple[str, Lines]] = {
    ".csv": ("sage", _csv),
    ".jsonl": ("sage", _jsonl),
    ".m": ("mathematica", _mathematica),
    ".mpl": ("maple", _maple),
    ".tex": ("latex", _tex),
}


def _texts(reader: Reader, head: Head, system: str) -> list[tuple[Sequence[int], str]]:
    """The entries of one row. Those of the factored arithmetic never enter Sage."""
    if not isinstance(codec := reader.codec, Factors):
        return [(last, syntax.of_scalar(x, system)) for last, x in reader.entries(head)]
    keys, found = reader.checked(head, codec.values, reader.store.record(head)[1])
    values = (reader.checked(head, found.value, k) for k in range(len(keys)))
    return [(last, syntax.of_value(codec.bridge, x, system)) for last, x in zip(keys, values)]


def write(
    path: Path,
    suffix: str,
    titles: Sequence[str],
    kind: Kind,
    reader: Reader,
    rows: Iterable[tuple[Head, Head]],
) -> None:
    """Write one file, under another name until it is whole."""
    system, lines = FORMATS[suffix]
    entries = (
        ([list(la) for la in (*head, last)], value)
        for head, kept in rows
        for last, value in _texts(reader, kept, system)
    )
    titles = [" ".join(title.split()) for title in titles]
    draft = path.with_name(f".{uuid4().hex}{suffix}")
    try:
        with draft.open("x", encoding="utf-8", newline="") as file:
            file.writelines(f"{line}\n" for line in lines(titles, kind.indices, entries))
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
