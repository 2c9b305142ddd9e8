"""Following a table through sampled demand, event by event. It shares no arithmetic with exact pricing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.demand import Law
from engine.inventory.horizon import Horizon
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
    """`demand` replays that one path in place of sampling, for as many periods as it has."""
    refuse_contradictions(item)
    table.check(item)
    horizon = Horizon(item)
    if demand is not None:
        return follow(horizon, table, policy, np.array([demand[: item.periods]], float))
    return follow(horizon, table, policy, sample(horizon.laws[: item.periods], runs, seed))


def sample(laws: Sequence[Law], runs: int, seed: int) -> Floats:
    random = np.random.default_rng(seed)
    return np.array([_draw(law, random, runs) for law in laws], float).T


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


def follow(horizon: Horizon, table: Table, policy: Policy, demand: Floats) -> Simulation:
    """Periods of `demand` after the item's own are run as min-max."""
    item, lead = horizon.item, horizon.lead
    runs, periods = demand.shape
    orders, opening, closing, served, cost = np.zeros((5, periods, runs))
    split = dict.fromkeys(("order", "review", "holding", "shortage", "unit"), 0.0)

    def charge(kind: str, period: int, amount: Floats | float) -> None:
        cost[period] += amount
        split[kind] += float(np.mean(amount))

    stock, on_order = np.full(runs, float(item.on_hand)), np.zeros(runs)
    for t in range(periods):
        stock = stock + horizon.arrivals[t]
        s, S = table.s[t], table.S[t]
        if s is not None and S is not None:
            position = stock + on_order + sum(horizon.arrivals[t + 1 : t + lead + 1])
            orders[t] = np.where((position <= s) & (position < S), _rounded(item, S - position), 0)
            booked = policy == "fixed" and t < horizon.shown
            charge("review", t, horizon.review[t])
            charge("order", t, horizon.order[t] * (1.0 if booked else orders[t] > 0))
            charge("unit", t, horizon.unit[t] * orders[t])
            on_order = on_order + orders[t]
        if t >= lead:
            stock, on_order = stock + orders[t - lead], on_order - orders[t - lead]
        opening[t] = stock
        served[t] = np.clip(stock, 0, demand[:, t])
        stock = stock - (served[t] if item.lost_sales else demand[:, t])
        closing[t] = stock
        short = demand[:, t] - served[t] if item.lost_sales else np.maximum(-stock, 0)
        charge("holding", t, horizon.holding[t] * np.maximum(stock, 0))
        charge("shortage", t, horizon.shortage[t] * short)
    if periods:
        worth = (
            np.where(stock > 0, horizon.salvage, horizon.last_price) * stock + horizon.last_price * on_order
        )
        charge("unit", periods - 1, -horizon.weight[periods] * worth)
    return Simulation(demand, orders.T, opening.T, closing.T, served.T, cost.T, CostSplit(**split))


def _rounded(item: Item, wanted: Floats) -> Floats:
    quantity = np.maximum(wanted, item.min_order)
    quantity += -quantity % item.pack_size
    if item.max_order is None:
        return quantity
    return np.minimum(quantity, item.max_order - item.max_order % item.pack_size)
