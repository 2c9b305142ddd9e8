"""How much more than promised do plans cost on real sales?

    python -m tests.benchmarks.bench_forecast_error DATA_FOLDER

Every sixth item of jewelry.csv is planned for its second year, with its first year as the forecast. The
second year's sales are then replayed through the unchanged tables.
"""

import argparse
import csv
from pathlib import Path

import numpy as np

from engine.analysis.accuracy import accuracy, track_record, with_measured_spread
from engine.analysis.forecast_error import replay
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.planning import plan_item

YEAR = 52
POLICIES = ("minmax", "fixed")


def items_of(folder):
    with open(folder / "jewelry.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.reader(file))[1::6]
    return [
        Item(
            id=id,
            demand={"mean": [float(units) for units in sales[:YEAR]], "cv": 0.25},
            costs={"order": 300, "holding": 1, "shortage": 15},
            actual_demand=[float(units) for units in sales[YEAR : 2 * YEAR]],
        )
        for id, *sales in rows
    ]


def measure(items):
    """By policy, a row for each item: the promised, replayed and control costs, and both fill rates."""
    rows = {policy: [] for policy in POLICIES}
    for seed, item in enumerate(items):
        for policy, plan in plan_item(item, POLICIES).plans.items():
            run = replay(item, plan, item.actual_demand)
            control = simulate(item, plan.table, policy, runs=200, seed=seed).total_cost.mean()
            rows[policy].append((plan.expected_cost, run.cost, control, plan.fill_rate, run.fill_rate))
    return {policy: np.array(own) for policy, own in rows.items()}


def streakiness(item):
    errors = np.subtract(item.actual_demand, item.demand.mean)
    return np.corrcoef(errors[:-1], errors[1:])[0, 1]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds jewelry.csv")
    items = items_of(parser.parse_args().data)
    records = [track_record(item) for item in items]
    hindsight = [with_measured_spread(item) for item in items]

    print(f"{len(items)} items, {YEAR} weeks, order 300, holding 1, shortage 15")
    print(f"median measured cv {np.median([item.demand.cv for item in hindsight]):.2f}")
    print(f"median correlation of one week's error with the next {np.median([*map(streakiness, items)]):.2f}")
    print(f"items with a bias too steady for chance {sum(accuracy(r).bias_is_clear for r in records)}")
    print(
        f"weeks over 3 sd above the forecast "
        f"{np.mean([r.actual > r.forecast + 3 * r.sd for r in records]):.1%}"
    )
    print("spread    policy   promised   replayed   excess  median item  control  fill promised  fill seen")
    for name, variant in (("cv 0.25", items), ("measured", hindsight)):
        for policy, rows in measure(variant).items():
            promised, replayed, control = rows[:, :3].sum(axis=0)
            print(
                f"{name:9} {policy:6} {promised:10,.0f} {replayed:10,.0f} {replayed / promised - 1:+8.1%}"
                f" {np.median(rows[:, 1] / rows[:, 0]) - 1:+12.1%} {control / promised - 1:+8.1%}"
                f" {rows[:, 3].mean():14.1%} {rows[:, 4].mean():10.1%}"
            )
    print("control: the excess when demand is drawn as the model assumes")


if __name__ == "__main__":
    main()
