"""How far a plan's running cost can stray from its mean."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.running import running_costs
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.stopping import StopRule

MOST_RUNS, FEWEST_RUNS = 5_000, 500
# Long horizons get fewer runs, which keeps the simulator's arrays small.
MOST_DRAWS = 1_000_000
CHANCES = np.linspace(0.005, 0.995, 199)


@dataclass(frozen=True, eq=False)
class CostSpread:
    runs: int
    mean: float
    # The 5%, 50% and 95% points.
    low: float
    median: float
    high: float
    # The total cost that is not exceeded with each of `CHANCES`.
    costs: Floats


def cost_spreads(item: Item, plans: Mapping[Policy, Plan], stop: StopRule) -> dict[Policy, CostSpread]:
    """Every plan meets the same simulated demand."""
    runs = max(FEWEST_RUNS, min(MOST_RUNS, MOST_DRAWS // item.periods))
    spreads, horizon = {}, Horizon(item)
    for policy, plan in plans.items():
        if stop.cancelled():
            break
        totals = running_costs(horizon, simulate(item, plan.table, policy, runs=runs)) + plan.ending_cost
        low, median, high = np.quantile(totals, [0.05, 0.5, 0.95]).tolist()
        spreads[policy] = CostSpread(
            runs, float(totals.mean()), low, median, high, np.quantile(totals, CHANCES)
        )
    return spreads
