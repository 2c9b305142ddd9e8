"""Lowers the levels of an item that loses sales and has a lead time, by simulation.

The recursion lets the position fall by all demand. It really falls only by what is sold, so stock ends up
higher than planned. Lowering all levels by one multiple of their spread recovers nearly all that this costs.
"""

import math

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.simulation import TableRuns, runs_for, stratified
from engine.model.lateness import mean_delay
from engine.model.ordering import smallest_order
from engine.model.plan import Plan, Table

# Below this many lost units in a lead time, as a share of its spread, there is nothing to gain.
WORTH_TRYING = 0.015
SIMULATED_PERIODS = 40_000
# In standard deviations. They are tried until the cost has risen twice, and then between the best two.
SHIFTS = (0, 0.15, 0.35, 0.6, 0.9, 1.3, 1.8, 2.5, 3.5)
# Fitted to the best order fractile in simulation, for lead times of 1 to 6 and shortage costs of 2 to 39.
CORRECTION, CORRECTION_POWER = 0.8, 0.75
DEMAND_STEPS = 300


def lost_sales_correction(horizon: Horizon) -> float:
    """The share of the sales that a larger first order saves which are only lost a little later.

    The next `lead` orders are placed before it is known whether a unit more was sold or left, and are cut
    for it either way. If it sold, the shelf is bare, and runs short again whenever demand exceeds a delivery.
    The recursion cannot see this, and planning afresh in each period would cost up to a tenth too much.
    """
    lead = horizon.lead
    if not horizon.needs_simulation or not (blind := min(lead, horizon.decisions - 1)):
        return 0.0
    law, holding = horizon.laws[lead + 1], horizon.holding[lead + 1]
    lot = math.sqrt(2 * horizon.order[1] * law.mean / holding) if holding else math.inf
    delivery = min(max(law.mean, lot, smallest_order(horizon.item) - 1), law.span[1])
    demand = law.distribution(max(1, law.span[1] // DEMAND_STEPS))
    short_again = 1 - float(demand.at_most(np.floor(np.array(delivery))))
    again = CORRECTION * max(short_again, 0) * blind**CORRECTION_POWER
    return again / (1 + again)


def lowered(horizon: Horizon, plan: Plan, whole: Table) -> Table | None:
    """`whole` is the plan's table with any added periods. None if it is best as it is."""
    lead, variance = (
        horizon.lead + math.ceil(mean_delay(horizon.delays)),
        np.append(0, (horizon.sd**2).cumsum()),
    )
    now = np.arange(horizon.periods)
    spread = np.sqrt(variance[np.minimum(now + lead + 1, horizon.periods)] - variance[now])
    lost = plan.expected_shortage[horizon.first_reachable :]
    unsold = lead * float(lost.mean()) if len(lost) else 0.0
    # Where the spread is a few units, even a slight shift can tip a level to the next whole one.
    if math.sqrt(unsold * (unsold + 0.5)) <= WORTH_TRYING * spread.mean():
        return None
    # The first order knows the whole pipeline, and has its own correction: `lost_sales_correction`.
    spread[0] = 0
    demand = stratified(horizon, runs_for(horizon, SIMULATED_PERIODS), seed=1)
    levels = (simulator := TableRuns(horizon, whole, plan.policy, demand, seed=1)).levels
    known: dict[bytes, float] = {}

    def cost(shift: float) -> float:
        drops = np.rint(shift * spread).astype(np.int64)
        if (key := drops.tobytes()) not in known:
            known[key] = simulator.mean_cost(np.maximum(levels - drops[:, None], least))
        return known[key]

    least, best = np.minimum(levels, (-1, 0)), 0
    for place, shift in enumerate(SHIFTS):
        best = place if cost(shift) < cost(SHIFTS[best]) else best
        if place > best + 1 and cost(shift) > cost(SHIFTS[best]):
            break
    around = np.linspace(SHIFTS[max(best - 1, 0)], SHIFTS[min(best + 1, len(SHIFTS) - 1)], 5).tolist()
    drops = np.rint(min([SHIFTS[best], *around], key=cost) * spread).astype(int).tolist()
    if not any(drops):
        return None
    lower = [
        pair and (max(pair[0] - drop, -1), max(pair[1] - drop, 0))
        for pair, drop in zip(whole.levels, drops, strict=True)
    ]
    return Table.of(lower, whole.reviews)
