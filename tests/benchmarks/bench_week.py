"""A large firm's week: `python -m tests.benchmarks.bench_week [PART ...]`."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from tests.benchmarks.bench_catalogue import synthetic  # isort: skip

import numpy as np
import psutil

from engine import Scenario, load_scenario, plan_scenario, save_scenario
from engine.buying.proposal import propose
from engine.catalogue.planner import Planner
from engine.catalogue.worker_factory import open_workers
from engine.overview.summary import overview, plans_of
from tests.benchmarks.bench_stages import REAL_TERMS


@contextmanager
def timed(name):
    began = time.perf_counter()
    yield
    print(f"{name}: {time.perf_counter() - began:.2f} s", flush=True)


def real_terms(count):
    """The 40 items over again, each at a size of its own so that no plan is reused."""
    scenario, items = load_scenario(REAL_TERMS), []
    for number, size in enumerate(np.random.default_rng(0).uniform(0.8, 1.2, count)):
        item = scenario.items[number % len(scenario.items)]
        mean = (size * np.array(item.demand.mean)).round(2).tolist()
        items.append(item.edited(id=str(number), demand=item.demand.edited(mean=mean)))
    return scenario.edited(items=items)


def building():
    """From plans that are already made. The load limit and the budget each take a third off the advice."""
    for count in (200, 2_000):
        random = np.random.default_rng(0)
        items = [
            item.edited(
                supplier=str(number // 200),
                costs=item.costs.edited(unit=(unit := round(random.uniform(2, 20), 2))),
                pack_size=int(random.choice([1, 6, 12])),
                price_breaks=[{"from": 60, "unit": 0.95 * unit}] if number % 4 == 0 else [],
            )
            for number, item in enumerate(synthetic(count).items)
        ]
        scenario = Scenario(items=items, suppliers=[{"id": str(n)} for n in range(count // 200)])
        with Planner() as planner:
            plans = plans_of(planner.plan(scenario, ["minmax"]), "minmax")
            free = propose(scenario, plans, map=planner.map)
            if count == 200:
                terms = {"suppliers": [{"id": "0", "max_load": free[0].load * 2 / 3, "min_value": 100}]}
            else:
                terms = {"purchasing": {"budget": sum(order.value for order in free) * 2 / 3}}
            # Copies, so that no cost curve is remembered from the free proposal.
            scenario, plans = scenario.edited(**terms), {id: replace(plan) for id, plan in plans.items()}
            for name in (
                f"{count:,} lines under {'a load limit' if count == 200 else 'a budget'}",
                "  again",
            ):
                with timed(name):
                    propose(scenario, plans, map=planner.map)


def reopening():
    with tempfile.TemporaryDirectory() as folder:
        save_scenario(synthetic(10_000), path := Path(folder, "a.json"))
        for name in ("planning 10,000 items", "opening them again, with their plans"):
            with timed(name), Planner(cache=Path(folder)) as planner:
                result = planner.plan(scenario := load_scenario(path))
        with timed("their Overview"):
            overview(scenario, result, "fixed")


def cluster():
    """A scheduler and two workers on this machine, beside two local processes."""
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        file = Path(folder, "scheduler.json")
        common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        worker = ["worker", "--nthreads", "1", "--no-nanny", "--local-directory", folder]
        for words in (["scheduler", "--port", "0"], worker, worker):
            command = [sys.executable, "-m", "dask", *words, *common, "--scheduler-file", file]
            stack.callback(subprocess.Popen(command, stderr=subprocess.DEVNULL).kill)
        time.sleep(10)
        address = json.loads(file.read_text())["address"]
        with timed("connecting"), open_workers(cluster=address):
            pass
        for count in (20, 200, 2_000):
            scenario = synthetic(count)
            for where in (None, address):
                used = time.process_time()
                with timed(f"{count:,} items, {'cluster' if where else 'local'}"):
                    plan_scenario(scenario, cluster=where)
                each, memory = (time.process_time() - used) / count, psutil.Process().memory_info().rss
                print(f"  the client: {1000 * each:.2f} ms an item, {memory >> 20} MB")


PARTS = {part.__name__: part for part in (building, reopening, cluster)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    for name in parser.parse_args().parts:
        PARTS[name]()
