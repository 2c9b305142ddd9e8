"""Each selling place planned as if the warehouse never ran out, with a part of its holding cost taken off.

A unit that is not sent is held at the warehouse instead. Clark and Scarf credit a store with all that cost,
which is right if stock can always be shared out evenly. It cannot, so the `credit` is tuned from 0 to 1.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.chains.chain import Chain
from engine.inventory.horizon import Horizon, shortage_cost
from engine.messages import InputError, Message
from engine.model.echelon import laid_out
from engine.model.item import Item
from engine.model.ordering import opening_position, order_quantity, smallest_order
from engine.model.plan import TRAITS, Floats, OrderCurve, Plan, Policy, Table
from engine.planning import plan_item
from engine.solvers.order_costs import CURVE_POINTS, cost_curves
from engine.solvers.policies import run
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem, Search
from engine.stopping import StopRule

# A store keeps at least this share of its holding cost, or it would be sent all the warehouse has.
LEAST_HOLDING = 0.1


@dataclass(frozen=True, eq=False)
class Outlet:
    """A place that sells, with the rule by which it asks for stock."""

    item: Item
    # With the costs that it was planned for.
    planned: Item
    plan: Plan
    # By period: the holding cost that was taken off, and how far the plan's levels have been raised since.
    credit: Floats
    rises: Floats

    def levels(self, periods: int) -> Floats:
        return table_rows(self.plan.table, periods, self.item.ending == "continue")

    def raised(self, rises: Floats) -> "Outlet":
        return replace(
            self, plan=replace(self.plan, table=shifted_table(self.plan.table, rises)), rises=rises
        )

    @cached_property
    def is_stocked(self) -> bool:
        """Whether its demand draws on the warehouse. It may be cheaper to lose all of it."""
        return not self.item.lost_sales or bool((self.levels(self.item.periods)[0] >= 0).any())

    @property
    def wanted_today(self) -> int:
        return order_quantity(self.item, self.plan.table, 1, opening_position(self.item))

    def slopes(self, t: int, positions: Floats) -> Floats:
        """What one more unit in the chain adds to its cost, if it raises this place to these positions."""
        middles, slopes = self._slopes[min(t, len(self._slopes) - 1)]
        credit, rise = (each[min(t, len(each) - 1)] for each in (self.credit, self.rises))
        return np.minimum(np.interp(positions - rise, middles, slopes), 0) + credit

    def order_curve(self, periods: int) -> OrderCurve | None:
        """The cost of each part of what it wants today, if no other transfer follows for so many periods."""
        if not (most := self.wanted_today):
            return None
        position, idle = opening_position(self.item), range(2, min(periods, self.item.periods) + 1)
        item = self.planned.model_copy(update={"closed": tuple({*self.planned.closed, *idle})})
        levels = [None if period in idle else pair for period, pair in enumerate(self.plan.table.levels, 1)]
        plan = replace(self.plan, table=Table.of(levels, [True] * len(levels)))
        middles, slopes = _slopes_of(*cost_curves(item, plan)[0])
        sizes = np.linspace(0, most, min(most, CURVE_POINTS) + 1)
        steps = np.interp(position - self.rises[0] + (sizes[1:] + sizes[:-1]) / 2, middles, slopes)
        return OrderCurve(position, most, np.append(0, steps.cumsum() * sizes[1]))

    def most_after_transfer(self, periods: int) -> Floats:
        """The highest position that its rule leads to. Between deliveries, that of the last or the first."""
        s, S = self.levels(periods)
        most, is_open = np.maximum(S + self.item.pack_size - 1, s + smallest_order(self.item)), np.isfinite(S)
        latest = np.maximum.accumulate(np.where(is_open, np.arange(periods), is_open.argmax()))
        return np.maximum(most[latest], 0)

    @cached_property
    def _slopes(self) -> list[tuple[Floats, Floats]]:
        """Of its cost curves, up to that of the first period after its own."""
        curves = cost_curves(self.planned, self.plan)[: self.item.periods + 1]
        return [_slopes_of(*curve) for curve in curves or [(np.zeros(1), np.zeros(1))]]


def _slopes_of(positions: Floats, costs: Floats) -> tuple[Floats, Floats]:
    if len(positions) < 2:
        return np.zeros(1), np.zeros(1)
    return (positions[1:] + positions[:-1]) / 2, np.diff(costs) / np.diff(positions)


def selling_places(chain: Chain) -> list[Item]:
    """The stores, and last the warehouse if it sells too. It serves itself at once, and for nothing."""
    if not chain.warehouse_sells:
        return list(chain.stores)
    own = chain.warehouse
    free = {
        "lead_time": 0,
        "min_order": 0,
        "pack_size": 1,
        "max_order": None,
        "closed": (),
        "open_orders": (),
    }
    costs = own.costs.model_copy(update={"order": 0.0, "review": 0.0})
    return [*chain.stores, own.model_copy(update={**free, "on_hand": 0, "delays": (), "costs": costs})]


def planned_outlet(
    chain: Chain, item: Item, credit: float, stop: StopRule, policy: Policy = "minmax"
) -> Outlet:
    holding = laid_out(item.costs.holding or 0, item.periods)
    at_warehouse = laid_out(chain.warehouse.costs.holding or 0, item.periods)
    taken_off = credit * np.minimum(at_warehouse, (1 - LEAST_HOLDING) * holding)
    # The warehouse pays for the goods, so a store counts neither their price nor what is left of them.
    costs = {
        "holding": _cost(holding - taken_off),
        "shortage": _cost(margin(chain, item, item.periods) + taken_off),
        "unit": 0.0,
        "extra_order": None,
        **dict.fromkeys(("selling_price", "lost_margin", "salvage")),
    }
    alone = {"source": None, "supplier": None, "price_breaks": (), "pinned": (), "max_orders": None}
    planned = item.model_copy(update={**alone, "costs": item.costs.model_copy(update=costs)})
    plan = as_rule(planned, policy, StopRule(stop.time_limit))
    if plan.sure_losses:
        plan = plan.edited(table=shifted_table(plan.table, laid_out(-plan.sure_losses, item.periods, 0)))
    return Outlet(item, planned, plan, taken_off, np.zeros(1))


def as_rule(item: Item, policy: Policy, stop: StopRule) -> Plan:
    """Min-max for any stock. `plan_item` may prefer a table with idle periods, as the best from today's."""
    horizon = Horizon(item)
    if not (horizon.decisions and TRAITS[policy].is_solved):
        result = plan_item(item, [policy], stop=stop, compared=False)
        if result.error:
            raise InputError(Message("“{item}”: {cause}", item=item.id, cause=result.error))
        return result.plans[policy]
    search = Search(Problem(horizon), Dates.of(horizon, policy), "exact", stop.start())
    run(search)
    return search.plan


def table_rows(table: Table, periods: int, goes_on: bool) -> Floats:
    """Rows of s and S, which are -inf where nothing is ordered. After the table, its last rule `goes_on`."""
    nothing = (-np.inf, -np.inf)
    levels = [pair or nothing for pair in table.levels[:periods]]
    later = next((pair for pair in levels[::-1] if goes_on and pair != nothing), nothing)
    s, S = np.array(levels + [later] * (periods - len(levels)), float).T
    return np.array([np.minimum(s, S - 1), S])


def shifted_table(table: Table, moves: Floats, least: int | None = None) -> Table:
    """No S falls below `least`, and no s more than one below."""
    floor = -np.inf if least is None else least
    levels = [
        pair and (int(max(pair[0] + move, floor - 1)), int(max(pair[1] + move, floor)))
        for pair, move in zip(table.levels, moves.tolist(), strict=False)
    ]
    return Table.of(levels, table.reviews)


def margin(chain: Chain, item: Item, periods: int) -> Floats:
    """What a unit short costs. A lost sale counts less the unit that need not be bought."""
    return np.maximum(laid_out(shortage_cost(item) or 0, periods) - saved_price(chain, item, periods), 0)


def saved_price(chain: Chain, item: Item, periods: int) -> Floats:
    return laid_out(item.costs.unit or chain.warehouse.costs.unit, periods) * item.lost_sales


def by_period(horizon: Horizon, values: Floats, periods: int) -> Floats:
    """Demand's figures for so many periods. An item that runs out has none after its last."""
    return laid_out(values, periods, None if horizon.item.ending == "continue" else 0)


def _cost(values: Floats) -> float | tuple[float, ...]:
    return tuple(values.tolist()) if np.ptp(values) else float(values[0])
