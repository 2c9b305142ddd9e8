"""Shared calendars on all cores, start-up included: `python -m tests.benchmarks.bench_suppliers FOLDER`.

FOLDER holds jewelry.csv. Each item has order cost 60, holding 1, shortage 15 and cv 0.25.
"""

import sys
import time
from pathlib import Path

from engine import Scenario, plan_scenario
from tests.benchmarks.bench_catalogue import catalogue, sales


def measure(rows, count, periods):
    items = catalogue({id: rows[id][:periods] for id in list(rows)[:count]}, 60, cv=0.25).items
    scenario = Scenario(
        items=[item.edited(supplier="Mill") for item in items],
        suppliers=[{"id": "Mill", "order_cost": 200 * count}],
    )
    start = time.process_time()
    plan = plan_scenario(scenario, ["minmax", "fixed"], jobs=1).suppliers["Mill"].plans["fixed"]
    print(
        f"{count} items x {periods} periods: {time.process_time() - start:.1f} s, gap {plan.gap:.2%}, "
        f"{len(plan.order_periods)} dates, {plan.saving / plan.separate_cost:.1%} saved"
    )


if __name__ == "__main__":
    jewelry = sales(Path(sys.argv[1]) / "jewelry.csv")
    measure(jewelry, 20, 26)
    measure(jewelry, 200, 52)
