"""One stocked item: its forecast, costs and supply terms. Periods count from 1.

A value that is wrong on its own is refused here. Terms that contradict each other can be held and
saved, so that no edit is lost; they fail the item when it is planned (see `contradictions`).
"""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from engine.messages import InputError, Message
from engine.model import fields as f
from engine.model.lateness import Delays, longest_delay
from engine.model.lots import Lot, after_selling, merged
from engine.model.past_periods import PastPeriod as PastPeriod
from engine.model.past_periods import PastPeriods, RolledPast
from engine.model.purchasing import OpenOrder, PriceBreak
from engine.model.record import Record
from engine.model.sales import Sales
from engine.model.updated import SoFar

Distribution = Literal["auto", "normal", "poisson", "gamma", "negative_binomial"]


class Demand(Record):
    distribution: Distribution = "auto"
    mean: Annotated[tuple[f.Amount, ...], Field(min_length=1, max_length=f.MOST_PERIODS)]
    cv: f.PerPeriod[f.Ratio] | None = None
    sd: f.PerPeriod[f.Amount] | None = None

    @property
    def spread(self) -> NDArray[np.float64]:
        """The standard deviation that planning uses in each period, given or assumed."""
        mean = np.array(self.mean)
        if self.distribution == "poisson":
            return np.sqrt(mean)
        if self.sd is not None:
            return np.where(mean > 0, self.sd, 0.0)
        if self.cv is not None:
            return mean * self.cv
        return np.maximum(np.sqrt(mean), mean / 4)


class Costs(Record):
    order: f.PerPeriod[f.Money]
    holding: f.PerPeriod[f.Money] | None = None
    # In place of `holding`: per cent of the unit cost, a year.
    holding_percent: f.Percent | None = None
    shortage: f.PerPeriod[f.Money] | None = None
    # With lost sales either takes the place of `shortage`: a lost sale costs its price, or its margin
    # and the unit cost that not buying it saves.
    selling_price: f.Money | None = None
    lost_margin: f.Money | None = None
    review: f.PerPeriod[f.Money] = 0.0
    # An order between a calendar's dates, in place of `order` and with no count. Without it none is planned.
    extra_order: f.PerPeriod[f.Money] | None = None
    unit: f.PerPeriod[f.Money] = 0.0
    # For each unit that expires, beside its lost price.
    waste: f.PerPeriod[f.Money] = 0.0
    salvage: f.SignedMoney | None = None
    discount: f.Discount = 1.0

    @model_validator(mode="after")
    def _has_holding(self) -> Self:
        if self.holding is None and self.holding_percent is None:
            raise InputError(Message("holding is missing"))
        return self


class Service(Record):
    in_stock: f.Target | None = None
    fill_rate: f.Target | None = None
    # The target alone sets the levels, although the item has a cost for running short.
    overrules: f.Flag = False

    @model_validator(mode="after")
    def _has_one_target(self) -> Self:
        if (self.in_stock is None) == (self.fill_rate is None):
            raise InputError(Message("give either in_stock or fill_rate"))
        return self


class CurrentRule(Record):
    """The rule in use today. It reviews in periods `first`, `first` + `every`, and so on."""

    s: f.PerPeriod[f.Level]
    S: f.PerPeriod[f.Level]
    every: f.Period = 1
    first: f.Period = 1


class Promise(Record):
    """Dates given to the supplier: up to period `through`, calendars review in `periods` and no others."""

    through: f.Period
    periods: tuple[f.Period, ...] = ()


class OrderPattern(Record):
    """Only periods `first`, `first` + `every`, and so on are open. It lays out periods that are added."""

    every: f.Period
    first: f.Period = 1
    pin: f.Flag = True


class Item(Record):
    id: f.Id
    name: f.Text = ""
    location: f.Text = ""
    group: f.Text = ""
    notes: f.Text = ""
    supplier: f.Id | None = None
    supplier_code: f.Text = ""
    # The same product at the warehouse, which supplies it. Lead time and order cost are then a transfer's.
    source: f.Id | None = None
    demand: Demand
    costs: Costs
    service: Service | None = None
    on_hand: f.Level = 0
    # What `on_hand` came to without ever being given. Any other figure there is a real one.
    assumed_stock: f.Level | None = None
    # The part of `on_hand` that customers have bought already.
    committed: f.Units = 0
    so_far: SoFar | None = None
    # The periods in which a unit can be sold, counting the one in which it arrives.
    shelf_life: f.Period | None = None
    # Stock that is in none of them is fresh.
    lots: Annotated[tuple[Lot, ...], Field(max_length=2 * f.MOST_PERIODS)] = ()
    lead_time: f.Count = 0
    # In place of its supplier's.
    delays: Delays = ()
    open_orders: tuple[OpenOrder, ...] = ()
    min_order: f.Units = 0
    pack_size: f.PositiveUnits = 1
    max_order: f.Units | None = None
    pack_name: f.Text = ""
    load: f.Load = 1.0
    price_breaks: Annotated[tuple[PriceBreak, ...], Field(max_length=100)] = ()
    closed: tuple[f.Period, ...] = ()
    pinned: tuple[f.Period, ...] = ()
    order_pattern: OrderPattern | None = None
    max_orders: f.Count | None = None
    lost_sales: f.Flag = False
    ending: Literal["run_out", "continue"] = "run_out"
    # It is sold off, and never bought.
    discontinued: f.Flag = False
    # The item whose demand, history and stock this one takes over. That one is never bought.
    replaces: f.Id | None = None
    # In place of its supplier's or the scenario's.
    policy: f.Policy | None = None
    current_rule: CurrentRule | None = None
    promised: Promise | None = None
    # Oldest first; the last entry is the period just before period 1. Its actuals follow `sales.sold`.
    history: RolledPast
    # Demand to replay through the plans, from period 1. It never affects a plan.
    actual_demand: Annotated[tuple[f.Amount, ...], Field(max_length=f.MOST_PERIODS)] = ()
    sales: Sales | None = None

    @property
    def periods(self) -> int:
        return len(self.demand.mean)

    @property
    def last_order_period(self) -> int:
        """An item that runs out orders nothing that would arrive after its last period."""
        return self.periods - (self.lead_time if self.ending == "run_out" else 0)

    @property
    def longest_lead_time(self) -> int:
        """Open orders that are due within it count in the position, as no new order overtakes them."""
        return self.lead_time + longest_delay(self.delays) if self.delays else self.lead_time

    @property
    def perishes(self) -> bool:
        return bool(self.shelf_life or self.lots)

    @property
    def dated_stock(self) -> tuple[Lot, ...]:
        """The lots, oldest first, and with a shelf life the fresh stock too."""
        fresh = self.on_hand - sum(lot.quantity for lot in self.lots)
        is_dated = self.shelf_life and fresh > 0
        return merged([*self.lots, Lot(quantity=fresh, sell_by=self.shelf_life)] if is_dated else self.lots)

    def lots_at(self, on_hand: int) -> tuple[Lot, ...]:
        """The lots once stock has moved to this level. What left was the oldest, and what came is fresh."""
        return after_selling(self.lots, self.on_hand - on_hand) if self.lots else ()

    @property
    def is_supplied(self) -> bool:
        """Whether it gets transfers. One that is sold off gets none, and stands alone."""
        return self.source is not None and not self.discontinued

    @property
    def has_sold(self) -> bool:
        return bool(self.sales and any(self.sales.sold)) or any(self.history.actual)

    @property
    def free_stock(self) -> int:
        """What plans start from. More committed than on hand is a backlog, where customers wait."""
        free = self.on_hand - self.committed
        return max(free, min(self.on_hand, 0)) if self.lost_sales else free

    @property
    def is_uncounted(self) -> bool:
        """Nobody has said what is in stock."""
        return self.on_hand == self.assumed_stock

    def stock_moved_to(self, on_hand: int) -> dict[str, Any]:
        """The fields after a sale or a delivery, neither of which is a count."""
        assumed = on_hand if self.is_uncounted else None
        return {"on_hand": on_hand, "assumed_stock": assumed, "lots": self.lots_at(on_hand)}

    @property
    def label(self) -> str:
        return f"{self.id} {self.name}".strip()

    @property
    def product(self) -> str:
        """The id without the location that `located_id` adds."""
        return self.id.removesuffix(located_id("", self.location)) if self.location else self.id

    @property
    def prices_lost_sales(self) -> bool:
        return self.lost_sales and (self.costs.selling_price, self.costs.lost_margin) != (None, None)

    def per_period_lists(self) -> dict[tuple[str, str], tuple[float, ...]]:
        """Every value that is given period by period, keyed by its part and field."""
        parts = {"demand": self.demand, "costs": self.costs, "current_rule": self.current_rule}
        return {
            (name, field): value
            for name, part in parts.items()
            if part is not None
            for field, value in part.__dict__.items()
            if isinstance(value, tuple)
        }

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        copy.model_post_init(None)
        return copy

    def model_post_init(self, context: Any, /) -> None:
        history = self.history if type(self.history) is PastPeriods else PastPeriods.of(self.history)
        self.__dict__["history"] = history.beside(self.sales.sold if self.sales else ())

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        problems = [
            Message(
                "{field} has {found} values, but demand.mean has {periods}",
                field=".".join(key),
                found=len(values),
                periods=self.periods,
            )
            for key, values in self.per_period_lists().items()
            if len(values) != self.periods
        ]
        if self.costs.shortage is None and self.service is None and not self.prices_lost_sales:
            problems.append(Message("give costs.shortage, a service target, or both"))
        if problems:
            raise InputError(*problems)
        return self


def located_id(product: str, location: str) -> str:
    """The id of a product that is an item of its own in each place."""
    return f"{product} @ {location}" if location else product
