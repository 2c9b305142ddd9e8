"""What each quantity ordered in period 1 would cost, for choosing among a supplier's items."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.steps import ROUGH
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.solvers.levels.endless_buying import bounded
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import costs_after_first_order
from engine.solvers.schedule import Schedule

# The in-stock chances between which a plan's service is turned into a shortage cost.
PRICED_SERVICE = (0.5, 0.9995)


@dataclass(frozen=True, eq=False)
class OrderCosts:
    """One entry for each quantity."""

    # Expected from now on, at the list price. Only differences between entries are meant to be used.
    cost: Floats
    # The chance of no shortage in the period in which the order arrives, ...
    in_stock_on_arrival: Floats
    # ... and in the last period before the order of the plan's next review can arrive.
    in_stock_until_next: Floats


def order_costs(item: Item, policy: Policy, plan: Plan, quantities: Sequence[float] | Floats) -> OrderCosts:
    """The outlook if each quantity is ordered in period 1, and the best is done on the plan's later dates.

    The quantities need not be allowed ones, nor period 1 a review. A positive one pays the item's order
    cost; under "fixed", so does 0 on a booked date. A service target counts as the shortage cost at which
    the plan's own service is the best, so the plan's quantity is near the cheapest but may not be it.
    """
    horizon, ordered = Horizon(item), np.asarray(quantities, float)
    if not horizon.decisions:
        nothing = np.zeros(len(ordered))
        return OrderCosts(plan.expected_cost + horizon.order[0] * (ordered > 0), nothing, nothing)
    grid = Grid(bounded(horizon), fineness=ROUGH, first_order=int(ordered.max(initial=0)))
    if item.service:
        grid = grid.with_penalty(_service_price(horizon, plan))
    reviews = horizon.open.copy()
    reviews[: horizon.planned] = horizon.flags(plan.table.review_periods)[: horizon.planned]
    schedule = Schedule(reviews, horizon.planned if policy == "fixed" else 0)
    cost = grid.first_costs(*costs_after_first_order(grid, schedule), horizon.opening + ordered)
    cost += horizon.order[0] * ((ordered > 0) | (reviews[0] and policy == "fixed"))
    cost += horizon.review[0] * ((ordered > 0) | reviews[0])
    next_review = 1 + int(np.append(reviews[1:], True).argmax())
    return OrderCosts(
        cost, _in_stock(horizon, grid.step, ordered, 1), _in_stock(horizon, grid.step, ordered, next_review)
    )


def _service_price(horizon: Horizon, plan: Plan) -> float:
    """The extra shortage cost p that makes the plan's share of periods in stock the best, p / (p + h)."""
    reachable = plan.in_stock[horizon.first_reachable :]
    achieved = float(np.clip(reachable.mean(), *PRICED_SERVICE)) if len(reachable) else None
    given = float((horizon.shortage / horizon.weight[:-1])[: horizon.shown].mean())
    return max(0.0, horizon.implied_shortage(achieved) - given)


def _in_stock(horizon: Horizon, step: int, ordered: Floats, periods: int) -> Floats:
    """For each quantity, the chance of no shortage in the last of so many periods from the delivery on."""
    demands, last = horizon.demands(step).of_period, horizon.lead + periods - 1
    opening = horizon.stock_at_delivery(step)
    for t in range(horizon.lead, last):
        opening = opening.minus(demands[t]).shifted(horizon.arrivals[t + 1])
    chances = 1 - opening.minus(demands[last]).at_most(-1 - ordered)
    if horizon.item.lost_sales:
        # An empty shelf loses nothing in a period with no demand.
        chances += opening.at_most(-1 - ordered) * demands[last].at_most(np.zeros(1))
    return chances
