"""Several ways of ordering an item that expires, each run through the same sampled futures."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.inventory.expiry import Shelf
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import LateDeliveries
from engine.inventory.simulation import stratified
from engine.model.ordering import allowed_quantity, sizes_are_free
from engine.model.plan import Floats, Table


class Rules(NamedTuple):
    """A row for each way of ordering, or one for all, and a column for each period."""

    s: Floats
    S: Floats
    # A steadier rule takes the position to be so large a part of the way towards the `usual` one.
    pull: Floats | None = None
    usual: Floats | None = None

    @classmethod
    def of(cls, table: Table) -> "Rules":
        s, S = np.array([levels or (0, 1) for levels in table.levels], float).T
        return cls(np.minimum(s, S - 1)[None], S[None])


@dataclass(frozen=True, eq=False)
class Outcomes:
    """A row for each way of ordering."""

    # For each run, without the purchases that no plan can avoid.
    costs: Floats
    # For each period, on average.
    ordered: Floats
    unserved: Floats
    in_stock: Floats


class Futures:
    """Costs count in full for `sure` periods and then fade, so it matters little where a cycle is cut."""

    def __init__(self, horizon: Horizon, table: Table, booked: int, sure: int, runs: int) -> None:
        self.horizon, self.table, self._booked = horizon, table, booked
        periods = self.periods = min(2 * sure, len(table.S))
        self._fading = np.minimum((periods - np.arange(periods)) / (periods - min(sure, periods) + 1), 1)
        if periods == horizon.periods and horizon.item.ending == "run_out":
            self._fading[:] = 1
        self.demand = stratified(horizon, runs, seed=1, periods=periods)

    def play(self, rules: Rules, first: Floats | None = None) -> Outcomes:
        """`first` has an order for period 1 for each row, in place of the rule's."""
        horizon, item, lead = self.horizon, self.horizon.item, self.horizon.lead
        shape = (len(rules.s if first is None else first), self.demand.shape[1])
        stock, on_order, costs = np.full(shape, float(item.on_hand)), np.zeros(shape), np.zeros(shape)
        orders, unserved, in_stock = np.zeros((3, self.periods, shape[0]))
        shelf, due = Shelf(horizon, self.table), {}
        late = LateDeliveries(horizon, shape[1], seed=1) if horizon.delays else None
        prices = np.append(horizon.unit, horizon.weight[-1] * horizon.last_price)
        holding = horizon.holding_with_salvage
        for t, (demand, fading) in enumerate(zip(self.demand, self._fading.tolist(), strict=True)):
            position = stock + on_order + sum(horizon.arrivals[t : t + lead + 1])
            is_given = t == 0 and first is not None
            if is_given or self.table.levels_in(t + 1):
                if is_given and first is not None:
                    ordered = np.broadcast_to(first[:, None], shape)
                else:
                    ordered = self._order(rules, t, position - shelf.unsellable(t))
                due[t + lead], orders[t] = ordered, ordered.mean(axis=1)
                on_order += ordered
                position += ordered
                shelf.order(t, ordered)
                costs += self._fees(t, ordered > 0, fading)
            come = due.pop(t, 0.0)
            if late:
                come = come + late.beyond_due(t, come)
            on_order -= come
            stock += (come := come + horizon.arrivals[t])
            shelf.receive(t, come)
            if item.service:
                unserved[t] = (demand - np.clip(stock, 0, demand)).mean(axis=1)
                in_stock[t] = (stock >= demand).mean(axis=1)
            stock -= demand
            short = np.maximum(-stock, 0)
            if item.lost_sales:
                stock += short
            wasted = shelf.close(t, demand - short if item.lost_sales else demand)
            stock -= wasted
            # A purchase is charged as its units leave, and a change of price to the position.
            costs += fading * (horizon.waste[t] + prices[t + 1]) * wasted
            costs += fading * holding[t] * (stock if item.lost_sales else stock + short)
            costs += fading * (horizon.shortage[t] - prices[t + 1] * item.lost_sales) * short
            if prices[t] != prices[t + 1]:
                costs += fading * (prices[t] - prices[t + 1]) * position
        return Outcomes(costs, orders.T, unserved.T, in_stock.T)

    def _order(self, rules: Rules, t: int, position: Floats) -> Floats:
        if rules.pull is not None and rules.usual is not None:
            position = np.rint(position + rules.pull * (rules.usual[:, t, None] - position))
        wanted, item = rules.S[:, t, None] - position, self.horizon.item
        return (wanted if sizes_are_free(item) else allowed_quantity(item, wanted)) * (
            position <= rules.s[:, t, None]
        )

    def _fees(self, t: int, orders: np.ndarray, weight: float) -> Floats | float:
        horizon = self.horizon
        if self.table.S[t] is None:
            return weight * horizon.extra[t] * orders
        fee = weight * horizon.order[t] * (orders if horizon.order[t] and t >= self._booked else 1.0)
        return weight * horizon.review[t] + fee


def doubts(costs: Floats, than: int) -> tuple[Floats, Floats]:
    """What each row costs more than that one, and the standard error of it."""
    more = costs - costs[than]
    return more.mean(axis=1), more.std(axis=1) / np.sqrt(costs.shape[1])


def surely_cheapest(costs: Floats, usual: int, allowed: np.ndarray | bool = True) -> int:
    """The cheapest allowed row. One must beat the `usual` by its standard error, or noise would decide."""
    bounds = np.add(*doubts(costs, usual))
    bounds[usual] = -1e-9
    return int(np.where(allowed, bounds, np.inf).argmin())
