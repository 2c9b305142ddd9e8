"""The one function that prices any table: exactly, or where that cannot be done, by simulation."""

from dataclasses import replace

import numpy as np

from engine.inventory.carrying import carried
from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.expectations import charges, cost_split
from engine.inventory.horizon import Horizon
from engine.inventory.running import running_split
from engine.inventory.simulation import runs_for, simulated, stratified
from engine.inventory.spending import spend_at_list_price
from engine.model.item import Item
from engine.model.plan import TRAITS, Floats, Plan, Policy, Table

# A simulated price takes about so many periods in all its runs; one for a first order alone, so many.
SIMULATED_PERIODS, ROUGHLY_SIMULATED_PERIODS = 150_000, 18_000
TARGET_TOLERANCE = 1e-9


def price(item: Item, table: Table, policy: Policy = "minmax") -> Plan:
    """What following a table is expected to bring.

    Parameters
    ----------
    item, table
        The table has an s and an S for each of the item's periods, and None between reviews.
    policy
        Under "fixed" every review pays the order cost, and under any other only those that order.

    Returns
    -------
    The costs, stock and service by period. Raises InputError if the item cannot follow the table.
    """
    refuse_contradictions(item)
    table.check(item)
    return price_on(Horizon(item), table, policy)


def price_on(horizon: Horizon, table: Table, policy: Policy, continuation: Table | None = None) -> Plan:
    """With a `continuation`, the table for the periods after the item's own, `extended_cost` is set too."""
    whole = table.followed_by(continuation) if continuation else table
    item, shown, periods = horizon.item, horizon.shown, len(whole.S)
    fees, noise, error = charges(horizon, whole, policy), np.zeros(periods), None
    if horizon.needs_simulation or horizon.perishes:
        size = ROUGHLY_SIMULATED_PERIODS if horizon.is_rough else SIMULATED_PERIODS
        demand = stratified(horizon, runs_for(horizon, size), seed=0)
        outcome, totals = simulated(horizon, whole, policy, demand[:periods])
        # Purchases follow what the sampled demand strays from its mean. That is noise, and is taken out.
        prices = horizon.unit[np.maximum(np.arange(periods) - horizon.lead, 0)]
        noise = prices * (outcome.demand - horizon.clipped_means[:periods])
        error = float((totals - prices[:shown] @ demand[:shown]).std(ddof=1) / np.sqrt(len(totals)))
    else:
        outcome = carried(horizon, whole)
    costs, own = cost_split(horizon, fees, outcome, shown), slice(shown)
    ordered, left, short, served = (
        outcome.ordered[own],
        outcome.left[own],
        outcome.short[own],
        outcome.served[own],
    )
    wasted, reachable = (
        None if outcome.wasted is None else outcome.wasted[own],
        slice(horizon.first_assured, shown),
    )
    is_booked = table.reviews if TRAITS[policy].books_dates else 0.0
    plan = Plan(
        policy,
        table,
        replace(costs, unit=costs.unit - float(noise[own].sum())),
        running=running_split(horizon, costs, ordered, left, short, wasted),
        fill_rate=_fill_rate(served, outcome.demand[own]),
        reachable_fill_rate=_fill_rate(served[reachable], outcome.demand[reachable]),
        order_probability=np.maximum(is_booked, outcome.order_chance[own]),
        expected_order=ordered,
        order_sd=outcome.order_sd[own],
        expected_spend=spend_at_list_price(item, ordered) if outcome.spend is None else outcome.spend[own],
        expected_demand=outcome.demand[own],
        expected_served=served,
        expected_shortage=short,
        expected_on_hand=left,
        expected_stock=left if item.lost_sales else left - short,
        stock_low=outcome.bands[2, own],
        stock_high=outcome.bands[3, own],
        opening_stock=outcome.opening[own],
        opening_low=outcome.bands[0, own],
        opening_high=outcome.bands[1, own],
        in_stock=outcome.in_stock[own],
        expected_waste=wasted,
        cost_error=error,
        grid_step=outcome.step,
        extended_cost=cost_split(horizon, fees, outcome, periods).total - float(noise.sum())
        if continuation
        else None,
        later_reorder_point=next((s for s in continuation.s if s is not None), None)
        if continuation
        else None,
    )
    return plan.edited(meets_target=False) if miss_rank(deficits(horizon, plan)) else plan


def deficits(horizon: Horizon, plan: Plan) -> Floats:
    """How far the plan's service is below the item's target: over the horizon, or in each period."""
    service = horizon.item.service
    if service is None:
        return np.zeros(0)
    target = service.fill_rate or service.in_stock or 0.0
    if service.fill_rate is not None:
        return np.array([target - plan.reachable_fill_rate])
    return target - plan.in_stock[horizon.first_assured :]


def miss_rank(deficits: Floats) -> float:
    """0 if service is nowhere below its target; else a number by which to choose the nearest plan."""
    missed = deficits[deficits > TARGET_TOLERANCE]
    return max(round(float(missed.sum()), 3), 1e-4) if len(missed) else 0.0


def _fill_rate(served: Floats, demand: Floats) -> float:
    demanded = float(demand.sum())
    return min(1.0, max(0.0, float(served.sum()) / demanded)) if demanded > 0 else 1.0
