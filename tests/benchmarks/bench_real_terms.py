"""Speed and cost beside another checkout: `python -m tests.benchmarks.bench_real_terms OTHER`.

OTHER is a folder with another version of Restock. The two take turns on one core, three times each.
"""

import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

from main import THREAD_VARIABLES

REAL_TERMS = Path(__file__).parents[1] / "engine" / "solvers" / "plans" / "real-terms.json"
# It uses only what every release has.
MEASURE = """
import inspect, json, sys, time
from pathlib import Path
from engine import load_scenario, plan_item
from engine.study import paper

def items(*paths):
    return [scenario.standalone(item) for scenario in map(load_scenario, paths) for item in scenario.items]

# As `restock orders` plans, where there is one.
alone = {"compared": False} if "compared" in inspect.signature(plan_item).parameters else {}
work = {
    "real terms": (items(sys.argv[1]), {}),
    "real terms, min-max alone": (items(sys.argv[1]), {"policies": ["minmax"], **alone}),
    "real terms, fixed alone": (items(sys.argv[1]), {"policies": ["fixed"], **alone}),
    "the 144 cases": ([case.item for case in paper.cases()], {}),
    "the examples": (items(*(path for path in Path(sys.argv[2]).glob("*.json") if path.stem != "shop")), {}),
}
found = {}
for name, (parts, how) in work.items():
    began = time.process_time()
    plans = [plan for item in parts for plan in plan_item(item, **how).plans.values()]
    found[name] = (time.process_time() - began) / len(parts), [plan.expected_cost for plan in plans]
print(json.dumps(found))
"""


def measure(checkout):
    examples = Path(__file__).parents[2] / "resources" / "examples"
    command = [sys.executable, "-c", MEASURE, REAL_TERMS, examples]
    environment = os.environ | dict.fromkeys(THREAD_VARIABLES, "1") | {"PYTHONPATH": str(checkout)}
    return json.loads(subprocess.check_output(command, cwd=checkout, env=environment))


if __name__ == "__main__":
    rounds = [[measure(Path(sys.argv[1])), measure(Path(__file__).parents[2])] for _ in range(3)]
    for name in rounds[0][0]:
        theirs, ours = (statistics.median(each[side][name][0] for each in rounds) for side in (0, 1))
        changes = [b / a - 1 for a, b in zip(*(side[name][1] for side in rounds[0]), strict=True)]
        print(
            f"{name}: {1000 * theirs:.1f} ms there and {1000 * ours:.1f} ms here, {theirs / ours:.2f} times "
            f"as fast; expected cost {statistics.fmean(changes):+.4%}, "
            f"from {min(changes):+.4%} to {max(changes):+.4%}"
        )
