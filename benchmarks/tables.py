"""Tables in files."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from sage_macbinom import open_table

from .case import Work
from .cases.symmetric import FAMILIES


def stored(kind: str, d: int, name: str, folder: str, workers: int) -> Work:
    """A new file, on a new pool of that many processes if there are any."""
    family, path = FAMILIES[name](), Path(folder) / f"{workers}.db"
    path.unlink(missing_ok=True)

    def work() -> Any:
        if not workers:
            return family.table(kind, d, path=path)
        with ProcessPoolExecutor(workers, multiprocessing.get_context("fork")) as pool:
            return family.table(kind, d, path=path, executor=pool)

    return work


def lookup(path: str) -> Work:
    """Open a file in a new process, and read an entry from one of its longest rows."""

    def work() -> Any:
        table = open_table(path)
        if table.kind() == "product":
            return table[[4, 2, 1], [3, 2, 1, 1], [5, 4, 2, 1]]
        return table[[7, 4, 3, 2, 2, 1, 1], [4, 3, 2, 1]]

    return work
