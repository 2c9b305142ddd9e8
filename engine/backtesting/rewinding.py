"""The scenario as it would have stood some periods ago, and the sales and forecasts that followed."""

from collections.abc import Sequence

import numpy as np

from engine.editing.dates import order_pattern, with_pattern
from engine.forecasting.past import aligned, sold
from engine.forecasting.refreshing import forecast_as_of, is_driven, with_made
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item
from engine.model.sales import Sales
from engine.model.scenario import Scenario

# The opening stock, as a multiple of the recent demand of a lead time and a period.
OPENING_COVER = 1.2
# The periods in view for an item whose own forecast gives way to one from its sales, besides its lead time.
FEWEST_AHEAD, MOST_AHEAD = 4, 26


class Past:
    """The last `periods` of a scenario's sales, for the items that take part."""

    def __init__(self, scenario: Scenario, items: Sequence[Item], periods: int, window: int) -> None:
        self._today, self.periods = scenario, periods
        sales = np.nan_to_num(aligned([sold(item) for item in items] + [np.zeros(periods + 1)])[:-1])
        self._sold = {item.id: row[-periods:].tolist() for item, row in zip(items, sales, strict=True)}
        # Enough for the rule of thumb, which sets its dates from one window and keeps them for another.
        before = sales[:, :-periods][:, -2 * window :]
        recent = {item.id: float(row[-window:].mean()) for item, row in zip(items, before, strict=True)}
        # A warehouse starts with what its stores sell in its lead time.
        self._for_stores = {
            id: sum(recent.get(store.id, 0.0) for store in chain[1:])
            for id, chain in scenario.links.chains.items()
        }
        self._start = scenario.edited(
            calendar=scenario.calendar and scenario.calendar.advanced(-periods),
            elapsed=0,
            purchasing=scenario.purchasing.edited(orders=(), typed=(), transfers=()),
            suppliers=[
                each.edited(order_cost=_first(each.order_cost), closed=self._later(each.closed))
                for each in scenario.suppliers
            ],
            items=[self._rewound(item, row, window) for item, row in zip(items, before, strict=True)],
        )
        self._made: dict[tuple[int, object], dict[str, tuple[list[float], list[float]]]] = {}

    def start(self) -> Scenario:
        return self.forecast(self._start)

    def sales(self, t: int) -> dict[str, float]:
        """Those of the backtest's period t, from 0. What is not known counts as none."""
        return {id: row[t] for id, row in self._sold.items()}

    def forecast(self, then: Scenario) -> Scenario:
        """Forecasts a scenario that has come from `start`, by the whole catalogue's earlier sales."""
        ago = self.periods - then.elapsed
        # Rolling marks the periods in which a policy's own shelf was bare.
        marks = tuple(
            (item.id, item.sales.out_of_stock)
            for item in then.items
            if item.sales and item.sales.out_of_stock
        )
        if (key := (ago, marks)) not in self._made:
            marked = self._today.with_items(*self._marked(dict(marks), ago))
            made = forecast_as_of(marked, ago, max(item.periods for item in self._start.items))
            self._made = {known: each for known, each in self._made.items() if known[0] == ago} | {key: made}
        items = tuple(
            with_made(item, *self._made[key][item.id]) if item.sales else item for item in then.items
        )
        return then.model_copy(update={"items": items})

    def _marked(self, marks: dict[str, tuple[int, ...]], ago: int) -> list[Item]:
        marked = []
        for item in self._today.items:
            if item.id in marks:
                sales = item.sales or Sales()
                periods = (*sales.out_of_stock, *(ago + mark for mark in marks[item.id]))
                marked.append(
                    item.model_copy(update={"sales": sales.model_copy(update={"out_of_stock": periods})})
                )
        return marked

    def _rewound(self, item: Item, before: np.ndarray, window: int) -> Item:
        """Every term stays as it is, at today's value. Only what belongs to certain dates changes."""
        lead, rule, pattern = self._today.standalone(item).lead_time, item.current_rule, order_pattern(item)
        periods, demand, sells = item.periods, {}, item.id not in self._today.links.storage_only
        if not is_driven(item):
            periods = min(max(min(periods, lead + MOST_AHEAD), lead + FEWEST_AHEAD), MOST_PERIODS)
        elif item.demand.cv is not None or item.demand.distribution != "auto":
            demand = {"cv": _first(item.demand.cv), "distribution": item.demand.distribution}
        for_stores = lead * self._for_stores.get(item.id, 0.0)
        then = item.edited(
            demand={"mean": [0] * periods, **demand},
            costs={name: _first(value) for name, value in item.costs},
            ending=item.ending if is_driven(item) else "continue",
            on_hand=round(OPENING_COVER * ((lead + 1) * float(before[-window:].mean()) + for_stores)),
            committed=0,
            lots=(),
            so_far=None,
            open_orders=(),
            closed=() if pattern else self._later(item.closed),
            pinned=(),
            promised=None,
            current_rule=rule
            and rule.edited(s=_first(rule.s), S=_first(rule.S), first=self._phase(rule.first, rule.every)),
            history=(),
            actual_demand=(),
            sales=Sales(sold=before.tolist(), drives_forecast=True) if sells else None,
        )
        if pattern:
            return with_pattern(
                then, pattern.every, self._phase(pattern.first, pattern.every), pin=pattern.pin
            )
        return then

    def _phase(self, first: int, every: int) -> int:
        return (first + self.periods - 1) % every + 1

    def _later(self, periods: Sequence[int]) -> list[int]:
        return [period + self.periods for period in periods if period + self.periods <= 2 * MOST_PERIODS]


def _first(value: object) -> object:
    return value[0] if isinstance(value, tuple) else value
