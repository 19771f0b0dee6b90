"""One measurement, in this process: ``python -m benchmarks.measure JOB``, with JSON in and out."""

import gc
import hashlib
import json
import os
import resource
import signal
import sys
import tracemalloc
from importlib import import_module
from pkgutil import resolve_name
from time import perf_counter, process_time
from typing import Any

from . import case, results

# Sage loads these on first use. They are imports, so they come before the clock starts.
_LAZY = [
    "sage.categories.filtered_algebras",
    "sage.categories.filtered_algebras_with_basis",
    "sage.categories.filtered_hopf_algebras_with_basis",
    "sage.categories.filtered_modules_with_basis",
    "sage.combinat.partition_tuple",
    "sage.combinat.sf.sf",
    "sage.matrix.matrix_generic_dense",
    "sage.rings.fraction_field_FpT",
    "sage.rings.polynomial.multi_polynomial_libsingular",
    "sage.rings.polynomial.polynomial_rational_flint",
]


def _side(job: dict[str, Any]) -> tuple[Any, Any]:
    """The case that a job names, and its work."""
    if "function" in job:
        return None, resolve_name(job["function"])(*job["arguments"])
    name, number = job["case"].split(":")
    found = case.of_file(name, job["kind"])[int(number) - 1]
    return found, getattr(found, job["side"])(*job.get("arguments") or found.arguments)


def measure(job: dict[str, Any]) -> dict[str, Any]:
    """Seconds and peak megabytes, and what else the job asks for."""
    for name in _LAZY:
        import_module(name)
    found_case, work = _side(job)
    gc.collect()
    if job.get("one core", True) and hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    if "deadline" in job:
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(job["deadline"])
    if job.get("trace"):
        tracemalloc.start()
    start, used = perf_counter(), process_time()
    result = work()
    found: dict[str, Any] = {"seconds": perf_counter() - start, "cpu": process_time() - used}
    signal.alarm(0)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    found["peak"] = peak / 2 ** (20 if sys.platform == "darwin" else 10)
    found["allocated"] = tracemalloc.get_traced_memory()[1] / 2**20
    if job.get("digest"):
        data = (found_case.digest if found_case else results.digest)(result)
        found["digest"] = hashlib.sha256(repr(data).encode()).hexdigest()
    if job.get("floor"):
        found["floor"] = results.floor(result)
    return found


if __name__ == "__main__":
    print(json.dumps(measure(json.loads(sys.argv[1]))), flush=True)
    os._exit(0)  # freeing a large result takes longer than the rest
