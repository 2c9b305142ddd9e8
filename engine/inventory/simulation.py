"""Following a table through sampled demand, event by event. It shares no arithmetic with exact pricing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.demand import Law
from engine.inventory.expiry import Shelf
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import LateDeliveries
from engine.inventory.steps import pricing_step
from engine.model.item import Item
from engine.model.plan import CostSplit, Floats, Policy, Table


@dataclass(frozen=True, eq=False)
class Simulation:
    """Arrays have a row for each run and a column for each period. Stock is net of backorders."""

    demand: Floats
    orders: Floats
    opening_stock: Floats
    stock: Floats
    served: Floats
    # Discounted. The last period includes the value of what is left after it.
    cost: Floats
    mean_costs: CostSplit
    # The mean cost with the periods after the item's own, which all else leaves out.
    extended_cost: float = 0.0
    # Thrown away at the close of the period. None where nothing can expire.
    wasted: Floats | None = None

    @property
    def total_cost(self) -> Floats:
        return self.cost.sum(axis=1)


def simulate(
    item: Item,
    table: Table,
    policy: Policy = "minmax",
    *,
    runs: int = 1000,
    seed: int = 0,
    demand: Sequence[float] | None = None,
) -> Simulation:
    """Follows a table through random demand.

    Parameters
    ----------
    item, table, policy
        As for `price`.
    runs, seed
        How many paths of demand are drawn. The same seed draws the same paths.
    demand
        One path to replay in their place, for as many periods as it has.

    Returns
    -------
    Each run's demand, orders, stock and cost by period.
    """
    refuse_contradictions(item)
    table.check(item)
    horizon = Horizon(item)
    if demand is not None:
        return follow(horizon, table, policy, np.array([demand[: item.periods]], float), seed)
    return follow(horizon, table, policy, sample(horizon.laws[: item.periods], runs, seed), seed)


def sample(laws: Sequence[Law], runs: int, seed: int) -> Floats:
    random = np.random.default_rng(seed)
    return np.array([_draw(law, random, runs) for law in laws], float).T


def stratified(horizon: Horizon, runs: int, seed: int, periods: int | None = None) -> Floats:
    """Like `sample`, but each period has one run in each equal slice of its demand: a Latin hypercube."""
    random = np.random.default_rng(seed)
    rows = (random.random((periods or horizon.periods, runs)) + np.arange(runs)) / runs
    for row, demand in zip(rows, horizon.demands(pricing_step(horizon)).of_period, strict=False):
        ends = row.searchsorted(demand.chances.cumsum())
        ends[-1] = runs
        row[:] = demand.values.repeat(np.diff(ends, prepend=0))
    return random.permuted(rows, axis=1, out=rows).T


def _draw(law: Law, random: np.random.Generator, runs: int) -> np.ndarray:
    mean, sd = law.mean, law.sd
    match law.kind:
        case "normal":
            return np.maximum(np.rint(random.normal(mean, sd, runs)), 0)
        case "gamma":
            return np.rint(random.gamma((mean / sd) ** 2, sd * sd / mean, runs))
        case "poisson":
            return random.poisson(mean, runs)
        case "negative_binomial":
            scale = sd * sd / mean - 1
            return random.poisson(np.minimum(random.gamma(mean / scale, scale, runs), 1e18))
        case "binomials":
            base, trials, fewer, success = law.binomials()
            return base + random.binomial(trials + (random.random(runs) >= fewer), success)
    return np.floor(mean) + (random.random(runs) < mean % 1)


def follow(horizon: Horizon, table: Table, policy: Policy, demand: Floats, seed: int = 0) -> Simulation:
    """Periods of `demand` after the item's own are run as min-max. `seed` draws the deliveries' delays."""
    item, lead = horizon.item, horizon.lead
    runs, periods = demand.shape
    orders, opening, closing, served, cost = np.zeros((5, periods, runs))
    split = {kind: np.zeros(periods) for kind in ("order", "review", "holding", "shortage", "unit", "waste")}
    shown, worth = min(periods, horizon.shown), np.zeros(runs)
    late = LateDeliveries(horizon, runs, seed) if horizon.delays else None
    shelf, wasted = (Shelf(horizon, table), np.zeros((periods, runs))) if horizon.perishes else (None, None)

    def charge(kind: str, period: int, amount: Floats | float) -> None:
        cost[period] += amount
        split[kind][period] += amount.sum() / runs if isinstance(amount, np.ndarray) else amount

    def worth_after(period: int) -> Floats:
        held = np.where(stock > 0, horizon.salvage, horizon.last_price) * stock
        return horizon.weight[period + 1] * (held + horizon.last_price * on_order)

    stock, on_order = np.full(runs, float(item.on_hand)), np.zeros(runs)
    for t in range(periods):
        stock = stock + horizon.arrivals[t]
        if levels := table.levels_in(t + 1):
            s, S = levels
            position = stock + on_order + sum(horizon.arrivals[t + 1 : t + lead + 1])
            if shelf and t and policy != "current":
                position = position - shelf.unsellable(t)
            orders[t] = rounded_order(item, S - position) * ((position <= s) & (position < S))
            if shelf:
                shelf.order(t, orders[t])
            if table.S[t] is None:
                charge("order", t, horizon.extra[t] * (orders[t] > 0))
            else:
                booked = policy == "fixed" and t < horizon.shown
                charge("review", t, horizon.review[t])
                charge("order", t, horizon.order[t] * (1.0 if booked else orders[t] > 0))
            charge("unit", t, horizon.unit[t] * orders[t])
            on_order = on_order + orders[t]
        if t >= lead:
            stock, on_order = stock + orders[t - lead], on_order - orders[t - lead]
        if late:
            more = late.beyond_due(t, orders[t - lead] if t >= lead else 0.0)
            stock, on_order = stock + more, on_order - more
        opening[t] = stock
        served[t] = np.minimum(np.maximum(stock, 0), demand[:, t])
        stock = stock - (served[t] if item.lost_sales else demand[:, t])
        if shelf and wasted is not None:
            shelf.receive(t, opening[t] - (closing[t - 1] if t else item.on_hand))
            wasted[t] = shelf.close(t, opening[t] - stock)
            stock = stock - wasted[t]
            charge("waste", t, horizon.waste[t] * wasted[t])
        closing[t] = stock
        short = demand[:, t] - served[t] if item.lost_sales else np.maximum(-stock, 0)
        charge("holding", t, horizon.holding[t] * np.maximum(stock, 0))
        charge("shortage", t, horizon.shortage[t] * short)
        if t == shown - 1:
            worth = worth_after(t)
    extended = float(cost.sum() - worth_after(periods - 1).sum()) / runs
    if periods:
        charge("unit", shown - 1, -worth)
    demand, orders, opening, closing, served, cost = (
        rows[:shown].T for rows in (demand.T, orders, opening, closing, served, cost)
    )
    means = CostSplit(**{kind: float(amounts[:shown].sum()) for kind, amounts in split.items()})
    wasted = None if wasted is None else wasted[:shown].T
    return Simulation(demand, orders, opening, closing, served, cost, means, extended, wasted)


def rounded_order(item: Item, wanted: Floats) -> Floats:
    quantity = np.ceil(np.maximum(wanted, item.min_order) / item.pack_size) * item.pack_size
    if item.max_order is None:
        return quantity
    return np.minimum(quantity, item.max_order - item.max_order % item.pack_size)
