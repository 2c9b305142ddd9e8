"""Lowers the levels of an item that loses sales and has a lead time, by simulation.

The recursion lets the position fall by all demand. It really falls only by what is sold, so stock ends up
higher than planned. Lowering all levels by one multiple of their spread recovers nearly all that this costs.
"""

import math

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.lateness import LateDeliveries
from engine.inventory.simulation import rounded_order, stratified
from engine.model.lateness import mean_delay
from engine.model.ordering import smallest_order
from engine.model.plan import Floats, Plan, Table

# Below this many lost units in a lead time, as a share of its spread, there is nothing to gain.
WORTH_TRYING = 0.015
SIMULATED_PERIODS, FEWEST_RUNS = 40_000, 100
# In standard deviations. The best of these is refined between its neighbours.
FIRST_TRIES = np.array([0, 0.15, 0.35, 0.6, 0.9, 1.3, 1.8, 2.5, 3.5])
SECOND_TRIES = 9
# Fitted to the best order fractile in simulation, for lead times of 1 to 6 and shortage costs of 2 to 39.
ECHO, ECHO_POWER = 0.8, 0.75
DEMAND_STEPS = 300


def shifted_share(horizon: Horizon) -> float:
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
    delivery = min(max(law.mean, lot, smallest_order(horizon.item) - 1), law.span()[1])
    demand = law.distribution(max(1, law.span()[1] // DEMAND_STEPS))
    short_again = 1 - float(demand.at_most(np.floor(np.array(delivery))))
    again = ECHO * max(short_again, 0) * blind**ECHO_POWER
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
    # The first order knows the whole pipeline, and has its own correction: `shifted_share`.
    spread[0] = 0
    demand = stratified(horizon, max(FEWEST_RUNS, SIMULATED_PERIODS // horizon.periods), seed=1).T
    tries = FIRST_TRIES
    for _ in range(2):
        drops = np.rint(tries[:, None] * spread)
        best = int(_costs(horizon, whole, plan.policy == "fixed", drops, demand).argmin())
        tries = np.linspace(tries[max(best - 1, 0)], tries[min(best + 1, len(tries) - 1)], SECOND_TRIES)
    if not drops[best].any():
        return None
    by_period = drops[best].astype(int).tolist()
    levels = [
        pair and (max(pair[0] - drop, -1), max(pair[1] - drop, 0))
        for pair, drop in zip(whole.levels, by_period, strict=True)
    ]
    return Table.of(levels, whole.reviews)


def _costs(horizon: Horizon, table: Table, booked: bool, drops: Floats, demand: Floats) -> Floats:
    """For each row of `drops` (tries, periods), the mean cost on the same `demand` (periods, runs)."""
    item, lead, runs = horizon.item, horizon.lead, demand.shape[1]
    stock = np.full((len(drops), runs), float(item.on_hand))
    on_order, cost, due = np.zeros_like(stock), np.zeros_like(stock), {}
    late = LateDeliveries(horizon, runs, seed=1) if horizon.delays else None
    for t, levels in enumerate(table.levels):
        stock += horizon.arrivals[t]
        if levels:
            s, S = levels
            # Lowering the levels is raising the position.
            position = stock + on_order + sum(horizon.arrivals[t + 1 : t + lead + 1]) + drops[:, t, None]
            ordering = position <= min(s, S - 1)
            due[t + lead] = quantity = rounded_order(item, S - position) * ordering
            on_order += quantity
            fee = (
                horizon.extra[t]
                if table.S[t] is None
                else horizon.order[t] * (not booked or t >= horizon.shown)
            )
            cost += horizon.unit[t] * quantity + fee * ordering
        if late:
            stock += (more := late.beyond_due(t, due.get(t, 0.0)))
            on_order -= more
        if t in due:
            stock += due[t]
            on_order -= due.pop(t)
        stock -= demand[t]
        cost -= horizon.shortage[t] * np.minimum(stock, 0)
        np.maximum(stock, 0, out=stock)
        cost += horizon.holding[t] * stock
    return (cost - horizon.weight[-1] * horizon.salvage * stock).mean(axis=1)
