"""One item as a backtest sees it: its lasting terms, its sales, and the forecasts that it would have had."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.editing.dates import order_pattern
from engine.inventory.horizon import shortage_cost
from engine.model.item import Demand, Item
from engine.model.plan import Floats
from engine.model.purchasing import OpenOrder

# The opening stock, as a multiple of the recent demand of a lead time and a period.
OPENING_COVER = 1.2


def lasting(item: Item, periods_ago: int) -> Item:
    """The item with today's costs in every period, and without what belongs to certain dates."""

    def first(value: object) -> object:
        return value[0] if isinstance(value, tuple) else value

    rule, pattern = item.current_rule, order_pattern(item)
    return Item(
        **{name: getattr(item, name) for name in ("id", "supplier", "service", "lead_time", "lost_sales")},
        **{name: getattr(item, name) for name in ("min_order", "pack_size", "max_order", "max_orders")},
        demand=Demand(mean=(0,)),
        costs=item.costs.edited(**{name: first(value) for name, value in item.costs}),
        ending="continue",
        current_rule=rule
        and rule.edited(
            s=first(rule.s), S=first(rule.S), first=(rule.first + periods_ago - 1) % rule.every + 1
        ),
        order_pattern=pattern and pattern.edited(first=(pattern.first + periods_ago - 1) % pattern.every + 1),
    )


@dataclass(frozen=True, eq=False)
class PastItem:
    # Standalone and `lasting`.
    item: Item
    # The `window` periods before the backtest and then its own, with 0 for what is not known.
    sales: Floats
    window: int
    # (periods, horizon): the forecast made before each period.
    mean: Floats
    sd: Floats
    # For each period up to the end of the last forecast.
    is_open: np.ndarray

    @property
    def periods(self) -> int:
        return len(self.mean)

    def recent(self, t: int) -> Floats:
        return self.sales[t : t + self.window]

    def demand(self, t: int) -> int:
        """In whole units, with fractions carried over."""
        return int(self._sold_by[t + 1] - self._sold_by[t])

    @cached_property
    def _sold_by(self) -> Floats:
        return np.rint(np.append(0, self.sales[self.window :].cumsum()))

    @property
    def opening_stock(self) -> int:
        return round(OPENING_COVER * (self.item.lead_time + 1) * float(self.recent(0).mean()))

    def cost(self, name: str) -> float:
        value = getattr(self.item.costs, name)
        assert not isinstance(value, tuple)
        return value or 0.0

    @cached_property
    def shortage(self) -> float:
        """What a unit short adds to the running cost: a lost sale counts for its margin."""
        cost = shortage_cost(self.item)
        assert not isinstance(cost, tuple)
        return max(0.0, (cost or 0.0) - self.cost("unit") * self.item.lost_sales)

    def item_at(self, t: int, stock: int, due: list[int]) -> Item:
        """As the planner would have had it before period t. `due` is what arrives from then on."""
        item, is_open = self.item, self.is_open[t : t + self.mean.shape[1]]
        rule, pattern = item.current_rule, item.order_pattern
        return item.model_copy(
            update={
                "demand": Demand.model_construct(
                    mean=tuple(self.mean[t].tolist()), sd=tuple(self.sd[t].tolist())
                ),
                "on_hand": stock,
                "open_orders": tuple(OpenOrder(period=k, quantity=q) for k, q in enumerate(due, 1) if q),
                "closed": tuple(((~is_open).nonzero()[0] + 1).tolist()),
                "pinned": tuple((is_open.nonzero()[0] + 1).tolist())
                if pattern and pattern.pin and item.max_orders is None
                else (),
                "current_rule": rule
                and rule.model_copy(update={"first": (rule.first - t - 1) % rule.every + 1}),
            }
        )
