"""Speed and cost beside a release: `python -m tests.benchmarks.bench_real_terms DATA OTHER [PART ...]`.

OTHER is a folder with release 2 or later. All times are CPU times. For plans the two take turns by item,
so that a machine whose speed drifts slows both alike. No search was tuned on these files' items.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from main import THREAD_VARIABLES
from tests.benchmarks.bench_catalogue import peak_memory

HERE = Path(__file__).parents[2]
SALES = ("carparts", "weekly-sales", "jewelry")
# It plans one item for each line that it reads.
MEASURE = """
import json, sys, time
from engine import load_scenario, plan_item
from engine.study import paper

def large(volume, lead_time):
    case = next(iter(paper.cases())).item
    mean = [volume * (1 + 0.5 * (t % 13 < 4)) for t in range(52)]
    costs = {"order": 3 * volume, "holding": 1, "shortage": 15}
    return case.edited(demand={"mean": mean, "cv": 0.25}, costs=costs, lead_time=lead_time)

work = {path: list(map((s := load_scenario(path)).standalone, s.items)) for path in sys.argv[1:]}
work["the 144 cases"] = [case.item for case in paper.cases()]
work["large volumes"] = [large(volume, lead) for volume in (100, 500, 10**4, 10**7) for lead in (0, 2)]
plan_item(work["the 144 cases"][0])
print(json.dumps({name: len(items) for name, items in work.items()}), flush=True)
for name, number in map(json.loads, sys.stdin):
    began, item = time.process_time(), work[name][number]
    plans = plan_item(item, ["minmax", "fixed"]).plans.values()
    figures = [(plan.running_cost, plan.gap == 0, plan.meets_target) for plan in plans]
    print(json.dumps([time.process_time() - began, bool(item.service), figures]), flush=True)
"""


def start(checkout, *arguments, **how):
    environment = os.environ | dict.fromkeys(THREAD_VARIABLES, "1") | {"PYTHONPATH": str(checkout)}
    return subprocess.Popen([sys.executable, *arguments], cwd=checkout, env=environment, text=True, **how)


def cpu_seconds(checkout, *arguments):
    before = sum(os.times()[2:4])
    assert not start(checkout, *arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).wait()
    return sum(os.times()[2:4]) - before


def made(data, other, folder, name, count):
    path = folder / f"{name}-{count}.json"
    cpu_seconds(other, Path(__file__).with_name("from_sales.py"), data / f"{name}.csv", str(count), path)
    return path


def plans(data, other, folder):
    def measure(side, name, number):
        print(json.dumps([name, number]), file=side.stdin, flush=True)
        return json.loads(side.stdout.readline())

    paths = [made(data, other, folder, name, 80) for name in SALES]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with (
        start(other, "-c", MEASURE, *paths, **pipes) as there,
        start(HERE, "-c", MEASURE, *paths, **pipes) as here,
    ):
        counts, _ = (json.loads(side.stdout.readline()) for side in (there, here))
        for name, count in counts.items():
            pairs = [[measure(side, name, k) for side in (there, here)] for k in range(count)]
            _report(Path(name).stem, pairs)
            if 0 < len(plain := [pair for pair in pairs if not pair[0][1]]) < count:
                _report("  of which without a target", plain)


def _report(name, pairs):
    theirs, ours = (1000 * statistics.fmean(pair[side][0] for pair in pairs) for side in (0, 1))
    proofs, met = (
        [sum(plan[k] for pair in pairs for plan in pair[side][2]) for side in (0, 1)] for k in (1, 2)
    )
    changes = [b[0] / a[0] - 1 for old, new in pairs for a, b in zip(old[2], new[2], strict=True) if a[0]]
    print(
        f"{name}: {theirs:.1f} ms there and {ours:.1f} ms here, {theirs / ours:.1f} times as fast; "
        f"running cost {statistics.fmean(changes):+.2%}, from {min(changes):+.1%} to {max(changes):+.1%}; "
        f"proofs {proofs}; targets met {met}",
        flush=True,
    )


def backtests(data, other, folder):
    """The command with all policies, on one core: each kind of sales on real terms, and the README's shop."""
    shop, costs = (
        folder / "shop.json",
        ["--order-cost", "20", "--holding-cost", "0.05", "--shortage-cost", "1"],
    )
    cpu_seconds(
        other, "main.py", "import", data / "order-lines.csv", "--as", "history", *costs, "--out", shop
    )
    for path in (*(made(data, other, folder, *each) for each in zip(SALES, (40, 40, 12), strict=True)), shop):
        theirs, ours = (
            cpu_seconds(side, "main.py", "backtest", path, "--jobs", "1") for side in (other, HERE)
        )
        print(f"Backtest of {path.stem}: {theirs:.0f} s there, {ours:.0f} s here: {theirs / ours:.1f} times")


def orders(data, other, folder, count=20_000):
    """The whole command on all cores, and again from the cache."""
    path, os.environ["XDG_CACHE_HOME"] = made(data, other, folder, "carparts", count), str(folder)
    for policy in ("minmax", "minmax", "fixed"):
        with peak_memory() as peak:
            began, seconds = (
                time.perf_counter(),
                cpu_seconds(HERE, "main.py", "orders", path, "--policy", policy),
            )
        print(
            f"Orders, {policy}: {time.perf_counter() - began:.0f} s, {seconds:.0f} CPU s, {peak[0] >> 20} MB"
        )


PARTS = {part.__name__: part for part in (plans, backtests, orders)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("other", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.parts:
            PARTS[name](arguments.data.resolve(), arguments.other.resolve(), Path(folder))
