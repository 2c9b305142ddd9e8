"""Speed and cost beside another checkout: `python -m tests.benchmarks.bench_real_terms OTHER`.

OTHER is a folder with another version of Restock. The two take turns on one core, item by item, so that a
machine whose speed drifts slows both alike.
"""

import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

from main import THREAD_VARIABLES

ROUNDS = 3
REAL_TERMS = Path(__file__).parents[1] / "engine" / "solvers" / "plans" / "real-terms.json"
# It uses only what every release has, and plans one item for each line that it reads.
MEASURE = """
import inspect, json, os, sys, time
from pathlib import Path
from engine import load_scenario, plan_item
from engine.study import paper

def items(*paths):
    return [scenario.standalone(item) for scenario in map(load_scenario, paths) for item in scenario.items]

if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
# As `restock orders` plans, where there is one.
alone = {"compared": False} if "compared" in inspect.signature(plan_item).parameters else {}
work = {
    "real terms": (items(sys.argv[1]), {}),
    "real terms, min-max alone": (items(sys.argv[1]), {"policies": ["minmax"], **alone}),
    "real terms, fixed alone": (items(sys.argv[1]), {"policies": ["fixed"], **alone}),
    "the 144 cases": ([case.item for case in paper.cases()], {}),
    "the examples": (items(*(path for path in Path(sys.argv[2]).glob("*.json") if path.stem != "shop")), {}),
}
print(json.dumps({name: len(parts) for name, (parts, _) in work.items()}), flush=True)
for name, number in map(json.loads, sys.stdin):
    parts, how = work[name]
    began = time.process_time()
    plans = plan_item(parts[number], **how).plans.values()
    print(json.dumps([time.process_time() - began, [plan.expected_cost for plan in plans]]), flush=True)
"""


def started(checkout):
    examples = Path(__file__).parents[2] / "resources" / "examples"
    command = [sys.executable, "-c", MEASURE, REAL_TERMS, examples]
    environment = os.environ | dict.fromkeys(THREAD_VARIABLES, "1") | {"PYTHONPATH": str(checkout)}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    return subprocess.Popen(command, cwd=checkout, env=environment, text=True, **pipes)


def measure(side, name, number):
    print(json.dumps([name, number]), file=side.stdin, flush=True)
    return json.loads(side.stdout.readline())


if __name__ == "__main__":
    with started(Path(sys.argv[1])) as there, started(Path(__file__).parents[2]) as here:
        counts, _ = (json.loads(side.stdout.readline()) for side in (there, here))
        for name, count in counts.items():
            pairs = [[measure(side, name, k) for side in (there, here)] for k in [*range(count)] * ROUNDS]
            theirs, ours = (statistics.fmean(pair[side][0] for pair in pairs) for side in (0, 1))
            changes = [b / a - 1 for (_, old), (_, new) in pairs for a, b in zip(old, new, strict=True)]
            print(
                f"{name}: {1000 * theirs:.1f} ms there and {1000 * ours:.1f} ms here, {theirs / ours:.2f} "
                f"times as fast; expected cost {statistics.fmean(changes):+.4%}, "
                f"from {min(changes):+.4%} to {max(changes):+.4%}",
                flush=True,
            )
