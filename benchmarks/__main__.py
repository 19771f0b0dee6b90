"""Run each measurement in a new process, and print the tables of the page on performance."""

import argparse
import json
import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import count
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from .case import listed

# The kind, the degree, the family, and the speed-up that we aim at.
TABLES = [
    ("binomial", 20, "Macdonald", 1.7),
    ("product", 14, "Macdonald", 1),
    ("product", 17, "modular", 1),
]

Line = list[Any]
Job = dict[str, Any]


def run(job: Job) -> dict[str, Any] | None:
    """One measurement, or None if it passed its deadline."""
    command = [sys.executable, "-m", "benchmarks.measure", json.dumps(job)]
    environment = os.environ | ({"SAGE_MACBINOM_CORE": job["core"]} if job.get("core") else {})
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, env=environment)
    if done.returncode == -signal.SIGALRM:
        return None
    done.check_returncode()
    return dict(json.loads(done.stdout))


def side_by_side(jobs: list[Job], repeat: int) -> list[dict[str, Any]]:
    """The medians of some jobs, taken in turns. It stops the benchmark if their results differ."""
    rounds = [
        [run(job | {"digest": job.get("digest") and not k}) or {} for job in jobs]
        for k in range(repeat)
    ]
    if len({found.pop("digest", None) for found in rounds[0]}) > 1:
        sys.exit(f"the results differ: {jobs}")
    return [{key: median(f[key] for f in runs) for key in runs[0]} for runs in zip(*rounds)]


def _chosen(kind: str, options: argparse.Namespace) -> Iterator[tuple[Job, Any]]:
    """The cases that the options ask for."""
    for name, case in listed(kind).items():
        if not options.only or {name, name.split(":")[0]} & set(options.only):
            yield {"case": name, "kind": kind}, case


def races(options: argparse.Namespace) -> Iterator[Line]:
    yield [
        "Case",
        "Work",
        "Ours",
        "Floor",
        "Peer",
        "Peer's time",
        "Ratio",
        "Target",
        "MB",
        "Peer's",
    ]
    for job, race in _chosen("RACES", options):
        if race.needs and not find_spec(race.needs):
            yield [job["case"], race.title, f"not run: it needs {race.needs}"]
            continue
        sides = {"side": "ours", "floor": race.floor}, {"side": "theirs", "core": race.core}
        jobs = [{**job, **side, "digest": True} for side in sides]
        ours, theirs = side_by_side(jobs, options.repeat)
        ratio = theirs[options.clock] / ours[options.clock]
        yield [
            job["case"],
            race.title,
            f"{ours[options.clock]:.3g}",
            f"{ours['floor']:.2g}" if race.floor else "",
            race.peer,
            f"{theirs[options.clock]:.3g}",
            f"{ratio:.1f}",
            f"{race.target}" + ("" if ratio >= race.target else " MISSED"),
            round(ours["peak"]),
            round(theirs["peak"]),
        ]


def solos(options: argparse.Namespace) -> Iterator[Line]:
    yield ["Case", "Work", "Time", "MB", "Target"]
    for job, solo in _chosen("SOLOS", options):
        (found,) = side_by_side([{**job, "side": "side"}], options.repeat)
        seconds, peak = found[options.clock], found["peak"]
        verdict = "" if seconds <= solo.seconds and peak <= solo.megabytes else " MISSED"
        target = f"{solo.seconds} s and {solo.megabytes} MB{verdict}"
        yield [job["case"], solo.title, f"{seconds:.3g}", round(peak), target]


def scaling(options: argparse.Namespace) -> Iterator[Line]:
    yield ["Jack interpolation", "Degree 16", "Degree 25", "Ratio", "Target"]
    for title, key, trace in [("seconds", "seconds", False), ("MB allocated", "allocated", True)]:
        job = {"function": "benchmarks.cases.symmetric:jack_interpolation", "trace": trace}
        jobs = [{"arguments": [d], **job} for d in (16, 25)]
        small, large = (found[key] for found in side_by_side(jobs, 1 if trace else options.repeat))
        verdict = "at most 25" + ("" if large <= 25 * small else " MISSED")
        yield [title, f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}", verdict]


def tables(options: argparse.Namespace) -> Iterator[Line]:
    yield ["Table", "Serial", "MB", "Two processes", "Speed-up", "Target", "File, MB", "Open"]
    for kind, d, name, target in TABLES:
        with TemporaryDirectory() as folder:
            job = {"function": "benchmarks.tables:stored", "one core": False, "digest": True}
            jobs = [{"arguments": [kind, d, name, folder, k], **job} for k in (0, 2)]
            one, two = side_by_side(jobs, options.repeat)
            path = max(Path(folder).iterdir())
            job = {"function": "benchmarks.tables:lookup", "arguments": [str(path)]}
            (opened,) = side_by_side([job], options.repeat)
            ratio = one["seconds"] / two["seconds"]
            yield [
                f"{name} {kind}, degree {d}",
                f"{one['seconds']:.1f} s",
                round(one["peak"]),
                f"{two['seconds']:.1f} s",
                f"{ratio:.2f}",
                f"{target}" + ("" if ratio >= target else " MISSED"),
                f"{path.stat().st_size / 10**6:.1f}",
                f"{opened['seconds']:.3f} s",
            ]


def reach(options: argparse.Namespace) -> Iterator[Line]:
    yield ["Case", "Work", "Degree", "Time", "MB", "Stopped by"]
    for job, case in _chosen("REACHES", options):
        best: Line = [f"below {case.first}", "", ""]
        for d in count(case.first):
            found = run({**job, "side": "side", "arguments": [d], "deadline": 60})
            if found is None or found["peak"] > 4096:
                yield [job["case"], case.title, *best, "time" if found is None else "memory"]
                break
            best = [d, f"{found['seconds']:.0f} s", round(found["peak"])]


PARTS = {part.__name__: part for part in (races, solos, scaling, tables, reach)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    usual = [name for name in PARTS if name != "reach"]
    parser.add_argument("parts", nargs="*", default=usual, help=f"any of {', '.join(PARTS)}")
    parser.add_argument("--repeat", type=int, default=3, help="runs behind each median")
    parser.add_argument("--only", nargs="+", help="files or cases, such as symmetric:3")
    parser.add_argument(
        "--clock", choices=["seconds", "cpu"], default="seconds", help="for races and solos"
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    for name in options.parts:
        print(f"\n{name}")
        for line in PARTS[name](options):
            print("   " + " | ".join(map(str, line)), flush=True)


if __name__ == "__main__":
    main()
