"""Run each measurement in a new process, and print the tables of the page on performance."""

import argparse
import json
import signal
import subprocess
import sys
from collections.abc import Iterator
from itertools import count
from statistics import median
from typing import Any

# The case, its arguments, the ratio it aims at, its title, and its peer.
TARGETS: list[tuple[str, list[Any], int, str, str]] = [
    ("binomials", [12], 5, "binomial_matrix(12)", "(5.2) in Sage"),
    ("star_in_monomials", [8], 20, "m(Pstar[la]), size 8", "Sage"),
    ("ordinary", [11], 10, "ordinary(la), size 11", "symfn"),
    ("product", [[3, 2], [3, 1, 1]], 25, "Pstar[3,2]*Pstar[3,1,1]", "symfn"),
    ("jack_product", [[4, 2, 1], [3, 2, 1, 1]], 2, "Jack [4,2,1]*[3,2,1,1]", "symfn"),
    ("classical_in_star", [8], 10, "Pstar(m[la]), Pstar(s[la]), size 8", "Sage"),
]
# The case, and a degree that it surely reaches.
REACH = {
    "binomials": 17,
    "star_in_monomials": 13,
    "ordinary": 16,
    "product": 16,
    "jack_product": 22,
    "classical_in_star": 12,
    "jack_interpolation": 36,
}
# The table, its degree, and whether the parameters are numbers in a prime field.
TABLES = [
    ("binomial_matrix", 15, False),
    ("multiplication_table", 12, False),
    ("multiplication_table", 16, True),
]

Line = list[Any]


def run(side: str, case: str, arguments: list[Any], **options: Any) -> dict[str, Any] | None:
    """One measurement, or None if it passed its deadline."""
    job = json.dumps({"side": side, "case": case, "arguments": arguments, **options})
    command = [sys.executable, "-m", "benchmarks.measure", job]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if done.returncode == -signal.SIGALRM:
        return None
    done.check_returncode()
    return dict(json.loads(done.stdout))


def side_by_side(jobs: list[dict[str, Any]], repeat: int) -> list[dict[str, Any]]:
    """The medians of some jobs, taken in turns. It stops the benchmark if their results differ."""
    rounds = [[run(**job) or {} for job in jobs] for _ in range(repeat)]
    if len({found.pop("digest", None) for results in rounds for found in results}) > 1:
        sys.exit(f"the results differ: {jobs}")
    return [{key: median(f[key] for f in runs) for key in runs[0]} for runs in zip(*rounds)]


def targets(repeat: int) -> Iterator[Line]:
    yield ["Work", "Ours", "Floor", "Peer", "Peer's time", "Ratio", "Target", "MB", "Peer's MB"]
    for number, (case, arguments, goal, title, peer) in enumerate(TARGETS, 1):
        job = {"case": case, "arguments": arguments, "digest": True}
        ours, theirs = side_by_side(
            [{"side": "ours", "floor": number <= 4, **job}, {"side": "peers", **job}], repeat
        )
        ratio = theirs["seconds"] / ours["seconds"]
        yield [
            title,
            f"{ours['seconds']:.3f} s",
            f"{ours['floor']:.3f} s" if "floor" in ours else "",
            peer,
            f"{theirs['seconds']:.2f} s",
            f"{ratio:.1f}",
            f"{goal}" + ("" if ratio >= goal else " MISSED"),
            round(ours["peak"]),
            round(theirs["peak"]),
        ]
    (ring,) = side_by_side([{"side": "peers", "case": "empty_ring", "arguments": []}], repeat)
    yield ["Sage's SymmetricFunctions constructor alone", f"{ring['seconds']:.3f} s"]


def scaling(repeat: int) -> Iterator[Line]:
    yield ["Jack interpolation", "Degree 16", "Degree 25", "Ratio", "Target"]
    for title, key, trace in [("seconds", "seconds", False), ("MB allocated", "allocated", True)]:
        job = {"side": "ours", "case": "jack_interpolation", "trace": trace}
        jobs = [{"arguments": [d], **job} for d in (16, 25)]
        small, large = (found[key] for found in side_by_side(jobs, 1 if trace else repeat))
        verdict = "at most 25" + ("" if large <= 25 * small else " MISSED")
        yield [title, f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}", verdict]


def tables(repeat: int) -> Iterator[Line]:
    yield ["Table", "Parameters", "Serial", "Two processes", "Speed-up"]
    for name, d, numeric in TABLES:
        job = {"side": "ours", "case": "table", "digest": True, "one core": False}
        jobs = [{"arguments": [name, d, numeric, workers], **job} for workers in (0, 2)]
        one, two = (found["seconds"] for found in side_by_side(jobs, repeat))
        kind = "prime field" if numeric else "symbolic"
        yield [f"{name}({d})", kind, f"{one:.1f} s", f"{two:.1f} s", f"{one / two:.2f}"]


def staircase(size: int) -> list[int]:
    """The largest staircase of at most this size, with the spare cells in its first rows."""
    rows = next(k for k in count() if (k + 1) * (k + 2) > 2 * size)
    spare = size - rows * (rows + 1) // 2
    return [rows - i + (i < spare) for i in range(rows)]


def reach(_: int) -> Iterator[Line]:
    yield ["Case", "Degree", "Time", "MB", "Stopped by"]
    for case, first in REACH.items():
        best: Line = ["below " + str(first), "", ""]
        for d in count(first):
            arguments = [staircase(d - d // 2), staircase(d // 2)] if "product" in case else [d]
            found = run("ours", case, arguments, deadline=60)
            if found is None or found["peak"] > 4096:
                yield [case, *best, "time" if found is None else "memory"]
                break
            best = [d, f"{found['seconds']:.0f} s", round(found["peak"])]


PARTS = {part.__name__: part for part in (targets, scaling, tables, reach)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    usual = ["targets", "scaling", "tables"]
    parser.add_argument("parts", nargs="*", default=usual, help=f"any of {', '.join(PARTS)}")
    parser.add_argument("--repeat", type=int, default=3, help="runs behind each median")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    for name in options.parts:
        print(f"\n{name}")
        for line in PARTS[name](options.repeat):
            print("   " + " | ".join(map(str, line)), flush=True)


if __name__ == "__main__":
    main()
