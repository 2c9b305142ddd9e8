"""Whole catalogues: `python -m tests.benchmarks.bench_catalogue FOLDER [PART ...]`.

FOLDER holds jewelry.csv and carparts.csv, from the R package expsmooth, with one item to a row.
Times include starting the workers. Memory is the peak resident size of all processes together.
"""

import argparse
import csv
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from main import THREAD_VARIABLES

# As in the program, and before numpy loads: the run on one core must not borrow the other.
os.environ.update(dict.fromkeys(THREAD_VARIABLES, "1"))

import numpy as np
import psutil

from engine import Scenario
from engine.catalogue.planner import Planner

POLICIES = ("minmax", "fixed")
LINE = "{:<34}{:>5}{:>10}{:>9}{:>11}{:>8}"


def sales(path: Path) -> dict[str, list[float]]:
    with path.open(encoding="utf-8", newline="") as file:
        return {row[0]: [float(cell) for cell in row[1:] if cell] for row in list(csv.reader(file))[1:]}


def catalogue(means: dict[str, list[float]], order: float, **demand) -> Scenario:
    costs = {"order": order, "holding": 1, "shortage": 15}
    items = [{"id": id, "demand": {"mean": mean, **demand}, "costs": costs} for id, mean in means.items()]
    return Scenario(items=items)


def jewelry(folder: Path) -> Scenario:
    return catalogue({id: row[:52] for id, row in sales(folder / "jewelry.csv").items()}, 300, cv=0.25)


def synthetic(items: int) -> Scenario:
    """Seasonal items of 52 periods that sell 2 to 30 a period."""
    random = np.random.default_rng(0)
    season = 1 + 0.5 * np.sin(2 * np.pi * (np.arange(52) / 52 + random.random((items, 1))))
    means = (random.uniform(2, 30, (items, 1)) * season * random.uniform(0.8, 1.2, (items, 52))).round(1)
    return catalogue({f"{n:05}": mean for n, mean in enumerate(means.tolist())}, 50, cv=0.25)


@contextmanager
def peak_memory() -> Iterator[list[int]]:
    peak, finished, own = [0], threading.Event(), psutil.Process()

    def watch() -> None:
        while not finished.wait(0.5):
            with suppress(psutil.Error):
                peak[0] = max(peak[0], sum(p.memory_info().rss for p in (own, *own.children())))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peak
    finally:
        finished.set()
        watcher.join()


def measure(name: str, scenario: Scenario, jobs: int = 2, then_edit: bool = False) -> float:
    with peak_memory() as peak, Planner(jobs) as planner:
        began = time.perf_counter()
        results = planner.plan(scenario, POLICIES).items.values()
        seconds = time.perf_counter() - began
        gap = max(np.inf if plan.gap is None else plan.gap for r in results for plan in r.plans.values())
        failed = sum(result.error is not None for result in results)
        label = f"{name}, {len(results):,} items"
        print(LINE.format(label, jobs, f"{seconds:.1f}", peak[0] >> 20, f"{gap:.3%}", failed), flush=True)
        if then_edit:
            edited = scenario.with_items(scenario.items[0].edited(on_hand=7))
            began = time.perf_counter()
            planner.plan(edited, POLICIES, first=edited.items[0].id)
            print(f"  planning again after one edit: {1000 * (time.perf_counter() - began):.0f} ms")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", default=["jewelry", "carparts", "scaling"])
    arguments = parser.parse_args()
    print(LINE.format("catalogue", "jobs", "seconds", "peak MB", "worst gap", "failed"))
    if "jewelry" in arguments.parts:
        two, one = (measure("jewelry", jewelry(arguments.folder), jobs) for jobs in (2, 1))
        print(f"  two cores against one: {one / two:.2f}x")
    if "carparts" in arguments.parts:
        parts = catalogue(sales(arguments.folder / "carparts.csv"), 20, distribution="poisson")
        two, one = (measure("car parts", parts, jobs) for jobs in (2, 1))
        print(f"  two cores against one: {one / two:.2f}x")
    if "scaling" in arguments.parts:
        small, large = (measure("synthetic", synthetic(n), then_edit=True) for n in (1_000, 10_000))
        print(f"  ten times the items: {large / small:.1f}x the time")


if __name__ == "__main__":
    main()
