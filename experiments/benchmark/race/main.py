"""Races distmap's Python package against its peers in this one process, for race.cpp.

usage: main.py CASES.csv RUNS.csv MOST_ROUNDS
"""

import csv
import mmap
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from cases import Case, case_from
from contenders import SLOW_PEERS, Contender, extra, ours, peers_for
from judge import Difference, difference, verdict

COLUMNS = "picture,contender,role,calls,seconds,verdict,steps,wrong pixels,largest error"
CLOSE_ENOUGH = 1.25  # A peer that takes longer than this times the fastest is not timed again.
SECONDS_FOR_ROUNDS = 0.4  # Short races get more rounds than the three that all get.
STEADY_SECONDS = 0.7  # A peer stops when it has run for this long.


def wake_memory(size: int) -> None:
    """A virtual machine's host takes idle memory away, and the first call to need it again would stall."""
    with mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE) as block:
        with suppress(OSError):
            block.madvise(mmap.MADV_HUGEPAGE)
        for place in range(0, size, 1 << 21):
            block[place] = 1


@dataclass(eq=False)
class Run:
    contender: Contender
    verdict: str = "right"
    found: Difference = field(default_factory=Difference)
    times: list[float] = field(default_factory=list)

    def take_turn(self) -> Any:
        """The processor's time leaves out other programs. The clock's is less if threads overlap."""
        self.contender.get_ready()
        busy, start = time.process_time(), time.perf_counter()
        result = self.contender.call()
        self.times.append(min(time.perf_counter() - start, time.process_time() - busy))
        return result

    def first_result(self, case: Case) -> Any:
        wake_memory(8 * case.pixels.size)
        return self.contender.read(self.take_turn())


def run_extras(case: Case, expected: Any) -> dict[str, Run]:
    runs = {}
    for name in case.extras:
        contender = extra(name, case)
        if contender is None:
            continue
        run = runs[name] = Run(contender)
        if not contender.vectors:
            run.first_result(case)
        elif not np.array_equal(run.first_result(case), expected):
            run.verdict = "failed"
    return runs


def warm_up(make: Callable[[Case], Contender], case: Case) -> None:
    """Libraries load code and build tables at their first call."""
    corner = case.pixels[(slice(8),) * case.pixels.ndim].copy()
    corner[..., 0] = 0
    Run(make(replace(case, pixels=corner))).take_turn()


def run_peer(make: Callable[[Case], Contender], case: Case, expected: Any) -> Run:
    warm_up(make, case)
    run = Run(make(case))
    run.found = difference(expected, run.first_result(case))
    run.verdict = verdict(case, expected, run.found)
    return run


def front_runners(peers: dict[str, Run]) -> list[str]:
    times = {name: min(run.times) for name, run in peers.items() if run.verdict == "right"}
    return [name for name, seconds in times.items() if seconds <= CLOSE_ENOUGH * min(times.values())]


def run_peers(case: Case, expected: Any, heats: dict[str, list[str]]) -> dict[str, Run]:
    """Each entrant runs once. If none of them is right, the other peers are tried until one is."""
    offered = peers_for(case)
    entrants = heats.get(case.heat) or [name for name in offered if case.slow_peers or name not in SLOW_PEERS]
    if case.only_peer:
        entrants = [case.only_peer if case.only_peer in offered else next(iter(offered))]
    runs = {name: run_peer(offered[name], case, expected) for name in entrants}
    for name, make in offered.items():
        if name not in runs and not front_runners(runs):
            runs[name] = run_peer(make, case, expected)
    if case.heat:
        heats.setdefault(case.heat, front_runners(runs))
    return runs


def race(case: Case, heats: dict[str, list[str]], most_rounds: int) -> dict[str, Run]:
    warm_up(ours, case)
    own = {"distmap": Run(ours(case))}
    expected = own["distmap"].first_result(case)
    own.update(run_extras(case, expected))
    peers = run_peers(case, expected, heats)
    del expected

    finalists = [peers[name] for name in front_runners(peers)]
    fastest = min((run.times[0] for run in finalists), default=STEADY_SECONDS)
    turns = [*own.values(), *([] if case.only_peer else finalists)]
    for _ in range(1, min(max(3, int(SECONDS_FOR_ROUNDS / fastest)), most_rounds)):
        # A turn inherits the caches and the heap of the one before, so no contender always follows a rival.
        turns.reverse()
        for run in turns:
            if sum(run.times) < STEADY_SECONDS or run in own.values():
                run.take_turn()
    return own | peers


def main() -> None:
    heats: dict[str, list[str]] = {}
    with open(sys.argv[1], newline="") as cases, open(sys.argv[2], "w", newline="") as runs:
        rows = list(csv.DictReader(cases))
        table = csv.writer(runs, lineterminator="\n")
        table.writerow(COLUMNS.split(","))
        for number, row in enumerate(rows):
            if sys.stderr.isatty():
                print(f"{number} of {len(rows)} pictures", end="\r", file=sys.stderr)
            case = case_from(row)
            for name, run in race(case, heats, int(sys.argv[3])).items():
                role = "own" if name in ("distmap", *case.extras) else "peer"
                errors = [run.found.steps, run.found.wrong_pixels, f"{run.found.largest:.3g}"]
                table.writerow([case.name, name, role, len(run.times), min(run.times), run.verdict, *errors])
    if sys.stderr.isatty():
        print("\033[K", end="", file=sys.stderr)


if __name__ == "__main__":
    main()
