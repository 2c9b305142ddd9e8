"""Which stage of each search finds the plan that is kept: `python -m tests.benchmarks.bench_stages DATA`."""

import random
import sys
from collections import Counter
from pathlib import Path

from engine import load_scenario, plan_item
from tests.benchmarks.from_sales import catalogue

REAL_TERMS = Path(__file__).parents[1] / "engine" / "solvers" / "plans" / "real-terms.json"


def varied(item, luck):
    """With rarer terms: a short horizon, counts, extra orders, a maximum order or a cap on dates."""
    periods, usual = luck.choice([8, 13, 26, 26]), sum(item.demand.mean) / item.periods
    demand = item.demand.edited(mean=item.demand.mean[:periods], sd=item.demand.sd[:periods])
    order = item.costs.order
    costs = item.costs.edited(review=order / 5, extra_order=luck.choice([None, None, 2 * order]))
    most = item.min_order + item.pack_size + round(3 * usual)
    limit = luck.choice([{}, {}, {}, {"max_order": most}, {"max_orders": periods // 4}])
    return item.edited(demand=demand, costs=costs, sales=None, **limit)


if __name__ == "__main__":
    luck, scenario = random.Random(0), load_scenario(REAL_TERMS)
    items = [scenario.standalone(item) for item in scenario.items]
    for name in ("retail-weekly", "spares-weekly", "jewelry"):
        items += [varied(item, luck) for item in catalogue(Path(sys.argv[1]) / f"{name}.csv", 80).items]
    wins = Counter(plan.found_by for item in items for plan in plan_item(item).plans.values())
    for stage, count in wins.most_common():
        print(f"{stage}: {count} of {wins.total()}")
