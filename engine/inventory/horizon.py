"""An item laid out period by period, as pricing and the solvers need it. Indices count from 0."""

import copy
import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.inventory.continuing import last_level, last_span, periods_to_add, periods_to_expire
from engine.inventory.demand import standard_deviations
from engine.inventory.demands import Demands, period_laws
from engine.inventory.distribution import Distribution, gathered
from engine.model.echelon import Echelon, Need
from engine.model.item import Item
from engine.model.lateness import longest_delay
from engine.model.plan import Floats
from engine.model.purchasing import OpenOrder

Flags = NDArray[np.bool_]


class Horizon:
    """Four counts of periods matter. With a lead time of 2 and `ending` "continue":

        period      0 1 2 3 4 5 | 6 7 8 9 10
        shown       x x x x x x |               the item's own, which are priced and shown
        periods     x x x x x x | x x x x x     and those added, so that the end does not bend the plan
        decisions   x x x x x x | x x x         those whose order arrives within `periods`
        planned     x x x x x x |               the decisions that are shown

    An item that runs out has no added periods, so `planned` = `decisions` = `shown` - `lead`.
    Costs have an entry for each of `periods`, and are already discounted by `weight`.
    """

    def __init__(self, item: Item) -> None:
        self.item = item
        # Set for tables that are only a start: their prices are simulated on few runs.
        self.is_rough = False
        self.shown = item.periods
        self.lead = item.lead_time
        # Empty if deliveries are punctual. `lead` is always the lead time without a delay.
        self.longest_delay = longest_delay(item.delays)
        chances = item.delays[: self.longest_delay + 1] if self.longest_delay else ()
        self.delays = tuple(chance / sum(chances) for chance in chances)
        mean, sd = np.array(item.demand.mean), standard_deviations(item)
        costs, added = item.costs, 0
        if item.ending == "continue":
            going_on, spread = last_level(item.demand.mean, sd)
            carrying = _last(costs.holding) + _last(costs.unit) * (1 - costs.discount)
            added = periods_to_add(item, going_on, _last(costs.order), carrying)
            if item.shelf_life:
                added = max(
                    added, periods_to_expire(item, going_on, float(sd[-last_span(item.demand.mean) :].max()))
                )
            mean, sd = np.concatenate((mean, [going_on] * added)), np.concatenate((sd, [spread] * added))
        self.mean, self.sd = mean, sd
        self.periods = self.shown + added
        self.needs: tuple[Need, ...] = ()
        if isinstance(item, Echelon):
            self.needs = item.needs[: self.shown] + item.needs[-1:] * added
        moments = tuple(zip(mean.tolist(), sd.tolist(), strict=True))
        self._period_laws = known = period_laws(
            item.demand.distribution, moments, self.lead, self.delays, self.needs
        )
        self.laws, self.spans, self.clipped_means = known.laws, known.spans, known.clipped_means
        self.samples = known.samples
        self.decisions = max(0, self.periods - self.lead)
        self.planned = min(self.shown, self.decisions)

        # The floor keeps far periods from vanishing in floating point, and with them their levels.
        self.weight = np.maximum(costs.discount ** np.arange(self.periods + 1.0), 1e-200)
        self.order = self._discounted(costs.order)
        self.review = self._discounted(costs.review)
        self.extra = self._discounted(costs.extra_order)
        self.holding = self._discounted(costs.holding)
        self.shortage = self._discounted(shortage_cost(item))
        self.unit = self._discounted(costs.unit)
        self.waste = self._discounted(costs.waste)
        self.last_price = _last(costs.unit)
        self.salvage = self.last_price if costs.salvage is None else costs.salvage
        self.mean_demand = float(mean.sum()) / self.periods
        self.given_shortage = _average(shortage_cost(item))
        # What a service target adds to the shortage cost of the added periods.
        self.implied = np.maximum(self.implied_shortage() * self.weight[:-1] - self.shortage, 0)
        self.implied[: self.shown] = 0
        self.shortage += self.implied

        self.arrivals = self._arrivals(item.open_orders)
        self.opening = item.on_hand + sum(self.arrivals[: self.lead + 1])
        self.open = ~self.flags(item.closed)
        # The decisions at which a calendar may place an extra order, if they are not among its dates.
        self.takes_extras = (
            self.open & (np.arange(self.decisions) < self.planned) & (costs.extra_order is not None)
        )
        self._early: dict[int, list[tuple[Distribution, Distribution]]] = {}

    @cached_property
    def needs_simulation(self) -> bool:
        """Lost sales with a lead time depend on every order under way, not on one distribution."""
        return self.item.lost_sales and self.lead + self.longest_delay > 0

    @cached_property
    def perishes(self) -> bool:
        """Whether anything can expire before the end. Then too, costs come from simulation."""
        lives = [lot.sell_by for lot in self.item.lots if lot.quantity]
        return min([*lives, self.item.shelf_life or math.inf]) <= self.periods

    @cached_property
    def cases(self) -> list[tuple[float, "Horizon"]]:
        """For each delay, its chance and the same periods if every delivery were so late."""
        cases = []
        for late, chance in enumerate(self.delays):
            if chance:
                slower = copy.copy(self)
                slower.lead, slower.delays, slower._early = self.lead + late, (), {}
                slower.arrivals = self._arrivals(self.item.open_orders, late)
                cases.append((chance, slower))
        return cases

    def on_arrival(self, costs: Floats) -> Floats:
        """For each decision, the expected cost of the period that its order reaches. After the end, 0."""
        if not self.delays:
            return costs[self.lead :]
        padded = np.append(costs[self.lead :], np.zeros(len(self.delays)))
        return np.correlate(padded, self.delays)[: self.decisions]

    @property
    def holding_with_salvage(self) -> Floats:
        """The last period's holding cost includes what a leftover is worth less than its price."""
        holding = self.holding.copy()
        holding[-1] += self.weight[-1] * (self.last_price - self.salvage)
        return holding

    @cached_property
    def first_reachable(self) -> int:
        """The first period in which a new order can arrive; `periods` if there is none."""
        return int(self.open.argmax()) + self.lead if self.open.any() else self.periods

    @property
    def first_assured(self) -> int:
        """The same for an order that is as late as can be. A target holds from here on."""
        return self.first_reachable + self.longest_delay

    @cached_property
    def steady_from(self) -> int:
        """The first decision from which on demand, costs and terms stay as they are."""
        costs = (
            np.array([self.order, self.holding, self.unit, self.shortage - self.implied]) / self.weight[:-1]
        )
        is_closed = np.append(~self.open, [False] * (self.periods - self.decisions))
        rows = np.vstack((self.mean, self.sd, costs, self.arrivals[:-1], is_closed))
        return (
            int(
                (np.abs(rows - rows[:, -1:]) > 1e-9 * np.abs(rows[:, -1:]))
                .any(axis=0)
                .nonzero()[0]
                .max(initial=-1)
            )
            + 1
        )

    def for_any_stock(self) -> "Horizon":
        """The same, with a standard opening stock in place of today's position."""
        # Where sales are lost, that is a shelf which loses none before the first delivery.
        on_hand = int(self.spans[1, : self.lead + self.longest_delay].sum()) * self.item.lost_sales
        later = tuple(
            order for order in self.item.open_orders if order.period > 1 + self.item.longest_lead_time
        )
        return self.with_stock(on_hand, later)

    def with_stock(self, on_hand: int, open_orders: tuple[OpenOrder, ...]) -> "Horizon":
        other = copy.copy(self)
        other.item = self.item.model_copy(update={"on_hand": on_hand, "lots": (), "open_orders": open_orders})
        other.arrivals, other._early = self._arrivals(open_orders), {}
        other.opening = on_hand + sum(other.arrivals[: self.lead + 1])
        for stale in ("steady_from", "cases"):
            vars(other).pop(stale, None)
        return other

    def flags(self, periods: tuple[int, ...]) -> Flags:
        """For each decision, whether its period is listed."""
        flags = np.zeros(self.decisions, bool)
        flags[[period - 1 for period in periods if period <= self.decisions]] = True
        return flags

    def joining(self, decision: int) -> int:
        """The open orders that start to count in the position just after a decision."""
        return self.arrivals[decision + 1 + self.lead]

    def implied_shortage(self, target: float | None = None) -> float:
        """The shortage cost at which one period's best stock meets the service target; 0 without one.

        `target` stands in for the item's own.
        """
        service = self.item.service
        if service is None:
            return 0.0
        target = target or service.in_stock or service.fill_rate or 0.0
        costs, added = self.item.costs, self.periods - self.shown
        carrying = _average(costs.holding, added) + self.last_price * (1 - costs.discount)
        order, demand = _average(costs.order, added), max(self.mean_demand * self.periods, 1.0)
        # Where stock is free to hold, any shortage cost that outweighs an order will do.
        implied = (carrying or (order + 1) / demand) * target / (1 - target)
        if self.item.lost_sales:
            # A lost sale also saves buying, ordering and holding its unit.
            implied += self.last_price + math.sqrt(2 * order * carrying * self.periods / demand)
        return implied

    def demands(self, step: int) -> Demands:
        return self._period_laws.on_steps(step)

    def before_first_delivery(self, step: int) -> list[tuple[Distribution, Distribution]]:
        """Opening and closing stock in the periods that no new order can reach. Lost sales close below 0."""
        if step in self._early:
            return self._early[step]
        stock = Distribution.certain(self.item.on_hand, step)
        periods = self._early[step] = []
        for t, demand in zip(range(self.lead), self.demands(step).of_period, strict=False):
            opening = stock.shifted(self.arrivals[t])
            closing = opening.minus(demand)
            periods.append((opening, closing))
            stock = closing.at_least_zero() if self.item.lost_sales else closing
        return periods

    def stock_at_delivery(self, step: int) -> Distribution:
        """The opening stock of the period in which an order placed now would arrive, without that order."""
        if not self.lead:
            return Distribution.certain(self.opening, step)
        closing = self.before_first_delivery(step)[-1][1]
        left = closing.at_least_zero() if self.item.lost_sales else closing
        return left.shifted(self.arrivals[self.lead])

    def sold_before_delivery(self, step: int) -> Distribution:
        """What the position loses until an order placed now arrives. The whole pipeline is known for it."""
        sold = Distribution.certain(self.opening, step).minus(self.stock_at_delivery(step))
        return gathered(sold.values, sold.chances, step, anchor=0)

    def _arrivals(self, orders: tuple[OpenOrder, ...], late: int = 0) -> list[int]:
        """By period, if a new order would be so `late`."""
        arrivals = [0] * (self.periods + 1)
        for order in orders:
            t = order.period - 1
            if self.delays and t <= self.lead + self.longest_delay:
                t = min(t + self._further_delay(order, late), self.lead + late)
            else:
                t += late
            if t < self.periods:
                arrivals[t] += order.quantity
        return arrivals

    def _further_delay(self, order: OpenOrder, late: int) -> int:
        """As unlucky as `late`, among the delays that an overdue order can still have. A new date holds."""
        if not order.late or order.period > 1:
            return 0 if order.late or order.period > 1 + self.lead else late
        below = np.cumsum([0, *self.delays])
        past = below[min(order.late, len(self.delays))]
        rank = past + (1 - past) * (below[late] + below[late + 1]) / 2
        return max(0, int(below[1:-1].searchsorted(rank)) - order.late)

    def _discounted(self, cost: float | tuple[float, ...] | None) -> Floats:
        values = _last(cost) * self.weight[:-1]
        if isinstance(cost, tuple):
            values[: self.shown] = cost * self.weight[: self.shown]
        return values


def shortage_cost(item: Item) -> float | tuple[float, ...] | None:
    """What a unit short costs. A lost sale costs its price, as the unit that is not bought is saved."""
    costs = item.costs
    if not item.prices_lost_sales:
        return costs.shortage
    if costs.lost_margin is None:
        return costs.selling_price
    if isinstance(costs.unit, tuple):
        return tuple(costs.lost_margin + unit for unit in costs.unit)
    return costs.lost_margin + costs.unit


def _average(cost: float | tuple[float, ...] | None, added: int = 0) -> float:
    """Over the item's own periods, and so many more that repeat the last."""
    return (sum(cost) + added * cost[-1]) / (len(cost) + added) if isinstance(cost, tuple) else _last(cost)


def _last(cost: float | tuple[float, ...] | None) -> float:
    return float(cost[-1] if isinstance(cost, tuple) else cost or 0)
