"""Keeps the score of one policy, as it goes through the past week by week."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from engine.backtesting.results import PolicyResult, Tally
from engine.buying.proposed import ProposedLine, ProposedOrder
from engine.inventory.horizon import shortage_cost
from engine.model.item import Item
from engine.model.prices import list_price
from engine.model.scenario import Scenario
from engine.routine.rolling import expected_now, expiring, movement
from engine.routine.week import Decision


class Score:
    """An order counts if it arrives within the backtest, and stock from the first period that one can reach.

    The plans' own figures are taken as the prediction once in every `predicted_for` periods. 0 is never.
    """

    def __init__(self, periods: int, predicted_for: int) -> None:
        self._periods, self._predicted_for = periods, predicted_for
        self._items: dict[str, tuple[Tally, Tally]] = defaultdict(self._tallies)
        self._suppliers: dict[str, tuple[Tally, Tally]] = defaultdict(self._tallies)
        # Warehouses without customers have no service to count.
        self._storage_only: set[str] = set()
        self._ordered: dict[str, list[int]] = defaultdict(list)

    def predicts_in(self, t: int) -> bool:
        return bool(self._predicted_for) and t % self._predicted_for == 0

    def record(
        self, placed: Scenario, decision: Decision, sold: dict[str, float], received: dict[str, int]
    ) -> None:
        """`placed` is the scenario with the decision's orders placed. The rest is as for `advance`."""
        t, items = placed.elapsed, {item.id: item for item in placed.items}
        predicts = self.predicts_in(t)
        self._storage_only = placed.links.storage_only
        for line in decision.lines:
            item = items[line.item.id]
            own = placed.with_terms_folded(item) if line.plan.for_chain else line.item
            come = received[item.id] if item.id in received else expected_now(placed, item)
            self._stock(t, own, *movement(item, sold[item.id], come))
            if predicts:
                self._predict(t, replace(line, item=own))
        for line in decision.transfers:
            self._order(t, line)
        for order in decision.orders:
            paying = [self._order(t, line) for line in order.lines]
            if order.supplier and (fee := float(np.ravel(order.supplier.order_cost)[0])):
                self._suppliers[order.supplier.id][0].costs[t] = fee * any(paying)
                if predicts:
                    self._predict_fees(t, order, self._suppliers[order.supplier.id][1], fee)

    def by_item(self) -> dict[str, PolicyResult]:
        return {id: self._result(*tallies, tuple(self._ordered[id])) for id, tallies in self._items.items()}

    def by_supplier(self) -> dict[str, PolicyResult]:
        return {id: self._result(*tallies) for id, tallies in self._suppliers.items()}

    def _result(self, achieved: Tally, predicted: Tally, ordered: tuple[int, ...] = ()) -> PolicyResult:
        return PolicyResult(achieved, predicted if self._predicted_for else None, ordered)

    def _tallies(self) -> tuple[Tally, Tally]:
        return Tally.empty(self._periods), Tally.empty(self._periods)

    def _order(self, t: int, line: ProposedLine) -> bool:
        """Whether the item pays for an order."""
        item, (tally, predicted) = line.item, self._items[line.item.id]
        self._ordered[item.id].append(line.quantity)
        if t + item.lead_time >= self._periods:
            return False
        pays = line.quantity > 0 or (line.plan.traits.books_dates and line.plan.table.S[0] is not None)
        self._count_order(tally, t, line, 0, pays)
        tally.discounts += line.quantity * (list_price(item) - line.unit_cost)
        if item.id not in self._storage_only:
            predicted.periods_in_stock += float(line.plan.in_stock[min(item.lead_time, item.periods - 1)])
        return pays

    def _stock(self, t: int, item: Item, opening: int, demand: int) -> None:
        if t >= item.lead_time:
            tally = self._items[item.id][0]
            left, short = max(opening - demand, 0), max(demand - opening, 0)
            if item.perishes:
                left -= (wasted := expiring(item.edited(**item.stock_moved_to(opening)), left))
                self._count_waste(tally, t, item, wasted)
            self._count_stock(tally, t, item, left, short, demand, min(max(opening, 0), demand))
            tally.periods_in_stock += not short and item.id not in self._storage_only

    def _predict(self, t: int, line: ProposedLine) -> None:
        item, plan, tally = line.item, line.plan, self._items[line.item.id][1]
        for ahead, k in enumerate(self._in_view(t, item)):
            at = min(k + item.lead_time, item.periods - 1)
            self._count_order(tally, t + ahead, line, k, float(plan.order_probability[k]))
            figures = (
                plan.expected_on_hand,
                plan.expected_shortage,
                plan.expected_demand,
                plan.expected_served,
            )
            self._count_stock(tally, t + ahead + item.lead_time, item, *(float(each[at]) for each in figures))
            if plan.expected_waste is not None:
                self._count_waste(tally, t + ahead + item.lead_time, item, float(plan.expected_waste[at]))

    def _predict_fees(self, t: int, order: ProposedOrder, tally: Tally, fee: float) -> None:
        idle = np.ones(min(self._predicted_for, self._periods - t))
        for line in order.lines:
            chances = line.plan.order_probability[self._in_view(t, line.item)]
            idle[: len(chances)] *= 1 - chances
        tally.costs[t : t + len(idle)] = fee * (1 - idle)

    def _in_view(self, t: int, item: Item) -> list[int]:
        """The plan's decision for each period that is predicted. A short plan stands for several in a row."""
        count = min(self._predicted_for, self._periods - item.lead_time - t)
        return [ahead % max(item.periods - item.lead_time, 1) for ahead in range(count)]

    def _count_order(self, tally: Tally, t: int, line: ProposedLine, k: int, chance: float) -> None:
        costs, table = line.item.costs, line.plan.table
        tally.orders += chance
        if table.S[k] is not None:
            tally.costs[t] += _amount(costs.order) * chance + _amount(costs.review)
        elif table.extra_S:
            tally.costs[t] += _amount(costs.extra_order) * chance
            tally.extra_orders += chance
        else:
            # An item that makes up a supplier's minimum between its own dates is counted for that.
            tally.costs[t] += (_amount(costs.order) + _amount(costs.review)) * chance

    def _count_waste(self, tally: Tally, t: int, item: Item, units: float) -> None:
        cost = (list_price(item) + _amount(item.costs.waste)) * units
        tally.costs[t] += cost
        tally.waste_cost += cost
        tally.wasted += units

    def _count_stock(
        self, tally: Tally, t: int, item: Item, left: float, short: float, demand: float, served: float
    ) -> None:
        price, share = list_price(item), 1 / (self._periods - item.lead_time)
        # A lost sale counts for its margin.
        shortage = max(0.0, _amount(shortage_cost(item)) - price * item.lost_sales) * short
        holding = _amount(item.costs.holding) * left
        tally.costs[t] += holding + shortage
        tally.holding_cost += holding
        tally.shortage_cost += shortage
        tally.stock_values[t] += price * left
        tally.stock_value += price * left * share
        tally.stock_units += left * share
        tally.demand += demand
        tally.served += served
        tally.periods += item.id not in self._storage_only


def _amount(cost: float | tuple[float, ...] | None) -> float:
    return cost[0] if isinstance(cost, tuple) else cost or 0.0
