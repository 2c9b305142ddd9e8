"""Goals for stock and service, beside one target for all: `python -m tests.benchmarks.bench_goal FOLDER`."""

import argparse
import time
from pathlib import Path

from engine import StopRule
from engine.catalogue.planner import Planner
from engine.importing.importer import import_table
from engine.overview.balancing import Balancer, Goal
from engine.tables.options import ImportOptions

GOALS = (Goal("stock", 0.1), Goal("fill_rate", 0.97))


def spares(folder):
    """On their firm's own terms, in stock 95% of the time, from empty shelves."""
    defaults = {"in_stock": 0.95, "order_cost": 5, "holding_cost": 1}
    scenario = import_table(
        folder / "spares-weekly.csv", ImportOptions(role="history", defaults=defaults)
    ).scenario
    return import_table(folder / "spares-items.csv", ImportOptions(), scenario).scenario


def line(name, balance):
    rates = f"by units {balance.fill_rate:.1%}  by value {balance.fill_rate_by_value:.1%}"
    return f"  {name:24} stock {balance.stock:9,.0f}  {rates}"


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path)
    parser.add_argument("--policy", default="minmax")
    parser.add_argument("--every", type=int, default=1, help="take only every so many items")
    arguments = parser.parse_args()
    scenario = spares(arguments.folder).with_policy(arguments.policy)
    scenario = scenario.edited(items=scenario.items[:: arguments.every])
    with Planner(jobs=1) as planner:
        balancer = Balancer(scenario, planner)
        for goal in GOALS:
            start = time.process_time()
            found = balancer.reach(goal, StopRule(), lambda share: None)
            print(f"{goal.kind} {goal.share}: {time.process_time() - start:.0f} CPU s")
            print(line("now", found.before), line("new targets", found.after), sep="\n")
            if found.alike:
                print(line(f"{found.alike[0]:.1%} for all", found.alike[1]), flush=True)


if __name__ == "__main__":
    main()
