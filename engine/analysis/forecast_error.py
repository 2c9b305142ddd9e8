"""What today's plans cost if demand is not as forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from engine.analysis.curves import Curves, Point, Report, trace
from engine.analysis.figures import cents
from engine.analysis.variants import with_demand_scaled
from engine.inventory.horizon import Horizon
from engine.inventory.pricing import price
from engine.inventory.running import running_costs
from engine.inventory.simulation import follow, sample, simulate
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.stopping import StopRule

SHIFTS = (0.0, -0.3, 0.3, -0.2, 0.2, -0.1, 0.1)
RUNS = 2_000


def under_shifted_demand(
    item: Item, plans: Mapping[Policy, Plan], stop: StopRule, progress: Report | None = None
) -> Curves:
    """The same tables, priced with demand off by the share x in every period."""

    def step(shift: float) -> dict[Policy, Point]:
        shifted = with_demand_scaled(item, 1 + shift)
        priced = {p: price(shifted, plan.table, p) if shift else plan for p, plan in plans.items()}
        # What a plan leaves at the end is counted as on its card.
        costs = {p: max(0.0, plan.running.total + plans[p].ending_cost) for p, plan in priced.items()}
        return {policy: Point(shift, cents(costs[policy]), plan.fill_rate) for policy, plan in priced.items()}

    return trace([partial(step, shift) for shift in SHIFTS], 0.0, stop, progress)


@dataclass(frozen=True, eq=False)
class Replay:
    """One plan followed through actual demand. Arrays have an entry for each period replayed."""

    opening_stock: Floats
    stock: Floats
    orders: Floats
    # The running cost.
    cost: float
    fill_rate: float
    # What the plan expected those periods to cost: exact for the whole horizon, and else simulated.
    promised_cost: float


def replay(item: Item, plan: Plan, demand: Sequence[float]) -> Replay:
    """Demand after the item's last period is ignored."""
    periods = min(len(demand), item.periods)
    run = simulate(item, plan.table, plan.policy, demand=demand)
    horizon, is_whole = Horizon(item), periods == item.periods
    promised = plan.running_cost if is_whole else _expected_cost(horizon, plan, periods)
    cost = float(running_costs(horizon, run)[0]) + plan.ending_cost * is_whole if periods else 0.0
    total = run.demand.sum()
    fill_rate = float(run.served.sum() / total) if total else 1.0
    return Replay(run.opening_stock[0], run.stock[0], run.orders[0], cost, fill_rate, promised)


def _expected_cost(horizon: Horizon, plan: Plan, periods: int) -> float:
    """Stock left after the periods is valued as a replay values it."""
    if not periods:
        return 0.0
    demand = sample(horizon.laws[:periods], RUNS, seed=0)
    return float(np.mean(running_costs(horizon, follow(horizon, plan.table, plan.policy, demand))))
