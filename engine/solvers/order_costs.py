"""What each quantity ordered in period 1 would cost, for choosing among a supplier's items."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.inventory.horizon import Horizon
from engine.inventory.steps import ROUGH, pricing_step
from engine.model.item import Item
from engine.model.ordering import opening_position
from engine.model.plan import TRAITS, Floats, OrderCurve, Plan, Policy
from engine.solvers.levels.endless_buying import bounded
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import recurse
from engine.solvers.levels.windows import windows
from engine.solvers.perishing.today import costs_from_lots, in_stock_chances
from engine.solvers.schedule import Schedule
from engine.solvers.search import Search

# The in-stock chances between which a plan's service is turned into a shortage cost.
PRICED_SERVICE = (0.5, 0.9995)
CURVE_POINTS = 250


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
    cost = quantity_costs(item, policy, plan, ordered)
    if not horizon.decisions:
        return OrderCosts(cost, np.zeros(len(ordered)), np.zeros(len(ordered)))
    step, reviews = pricing_step(horizon), _schedule(horizon, policy, plan).reviews
    next_review = 1 + int(np.append(reviews[1:], True).argmax())
    if horizon.perishes:
        chances = in_stock_chances(horizon, ordered, next_review)
        return OrderCosts(cost, chances[0], chances[-1])
    return OrderCosts(
        cost, _in_stock(horizon, step, ordered, 1), _in_stock(horizon, step, ordered, next_review)
    )


def quantity_costs(item: Item, policy: Policy, plan: Plan, ordered: Floats) -> Floats:
    """The `cost` of `order_costs`. It is read from the plan's own curve, if that reaches far enough."""
    curve, most = plan.order_curve, int(ordered.max(initial=0))
    if plan.expected_waste is not None and (horizon := Horizon(item)).decisions:
        return costs_from_lots(horizon, plan.table, policy, ordered)
    if curve and policy == plan.policy and curve.position == opening_position(item) and most <= curve.most:
        cost = np.interp(ordered, np.linspace(0, curve.most, len(curve.costs)), curve.costs)
    elif (horizon := Horizon(item)).decisions:
        relaxed = bounded(horizon)
        grid = Grid(relaxed, fineness=ROUGH, window=windows(relaxed, 1.0, first_order=most))
        after = _costs_after_order(grid, _schedule(horizon, policy, plan), plan)
        cost = grid.first_costs(*after, horizon.opening + ordered)
    else:
        return plan.expected_cost + horizon.order[0] * (ordered > 0)
    is_review = plan.table.S[0] is not None
    if not is_review and plan.table.extra_S and item.costs.extra_order is not None:
        return cost + float(np.ravel(item.costs.extra_order)[0]) * (ordered > 0)
    order, review = (float(np.ravel(fee)[0]) for fee in (item.costs.order, item.costs.review))
    return (
        cost
        + order * ((ordered > 0) | (is_review and TRAITS[policy].books_dates))
        + review * ((ordered > 0) | is_review)
    )


def cost_curves(item: Item, plan: Plan) -> list[tuple[Floats, Floats]]:
    """For each decision, the added ones too: positions after ordering, and the cost of each from then on.

    Costs are in that period's money, without its fees. A target counts as for `order_costs`.
    """
    horizon = Horizon(item)
    if not horizon.decisions:
        return []
    grid = Grid(bounded(horizon), fineness=ROUGH)
    if item.service:
        grid = grid.with_penalty(_service_price(horizon, plan), lasting=True)
    costs = recurse(grid, _schedule(horizon, plan.policy, plan)).after_order
    # The top cell is only a bound.
    return [
        (grid.units(t)[:-1], cost[: grid.size[t] - 1] / horizon.weight[t]) for t, cost in enumerate(costs)
    ]


def with_order_curve(search: Search) -> Plan:
    """The search's plan with its curve, so that building an order seldom takes another recursion."""
    plan, grid, schedule, opening = search.plan, search.grid, search.schedule, search.horizon.opening
    if search.horizon.perishes:
        return plan
    # The top cell is only a bound.
    most = (grid.low[0] + grid.size[0] - 2) * grid.step - opening
    after = None if search.horizon.item.service else search.costs_after_first_order()
    is_wanted = after is not None or plan.expected_order[0]
    if not (schedule and is_wanted and grid.low[0] * grid.step <= opening and most > 0):
        return plan
    step = grid.step * -(-most // (grid.step * CURVE_POINTS))
    if step > grid.step and step > float(np.median(search.horizon.sd)) / ROUGH.steps_per_sd:
        # So few points would blur the curve's bends.
        return plan
    if after is None:
        after = _costs_after_order(grid, schedule, plan)[0]
    quantities = np.arange(0.0, most + 1, step)
    curve = OrderCurve(opening, int(quantities[-1]), grid.first_costs(after, 0.0, opening + quantities))
    return plan.edited(order_curve=curve)


def _schedule(horizon: Horizon, policy: Policy, plan: Plan) -> Schedule:
    reviews = horizon.open.copy()
    reviews[: horizon.planned] = horizon.flags(plan.table.review_periods)[: horizon.planned]
    return Schedule(reviews, horizon.planned if TRAITS[policy].books_dates else 0)


def _costs_after_order(grid: Grid, schedule: Schedule, plan: Plan) -> tuple[Floats, float]:
    if grid.horizon.item.service:
        grid = grid.with_penalty(_service_price(grid.horizon, plan))
    # Far below the window, a backlog grows until the next decision that may order.
    waits = 1 + int(np.append((schedule.reviews | grid.horizon.takes_extras)[1:], True).argmax())
    return recurse(grid, schedule).after_order[0], float(grid.programme.slope_below[:waits].sum())


def _service_price(horizon: Horizon, plan: Plan) -> float:
    """The extra shortage cost p that makes the plan's share of periods in stock the best, p / (p + h)."""
    reachable = plan.in_stock[horizon.first_reachable :]
    achieved = float(np.clip(reachable.mean(), *PRICED_SERVICE)) if len(reachable) else None
    return max(0.0, horizon.implied_shortage(achieved) - horizon.given_shortage)


def _in_stock(horizon: Horizon, step: int, ordered: Floats, periods: int) -> Floats:
    """For each quantity, the chance of no shortage in the last of so many periods from the delivery on."""
    if horizon.delays:
        return np.sum(
            [chance * _in_stock(case, step, ordered, periods) for chance, case in horizon.cases], axis=0
        )
    demands, last = horizon.demands(step).of_period, horizon.lead + periods - 1
    if last >= horizon.periods:
        return np.ones(len(ordered))
    opening = horizon.stock_at_delivery(step)
    for t in range(horizon.lead, last):
        opening = opening.minus(demands[t]).shifted(horizon.arrivals[t + 1])
    chances = 1 - opening.minus(horizon.demands(step).needs[last]).at_most(-1 - ordered)
    if horizon.item.lost_sales:
        # An empty shelf loses nothing in a period with no demand.
        chances += opening.at_most(-1 - ordered) * demands[last].at_most(np.zeros(1))
    return chances
