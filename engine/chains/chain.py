"""One product at a warehouse and its stores, as it is planned."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.forecasting.past import aligned, usual_sales
from engine.inventory.contradictions import refuse_contradictions
from engine.messages import InputError, Message, listed
from engine.model.item import Item
from engine.model.scenario import Scenario

# The correlation between stores is measured on a year at most, and counts half with this many periods.
HALF_TRUSTED = 13
_CYCLES = {"day": (7, 364), "month": (1, 24)}


@dataclass(frozen=True)
class Chain:
    """Each item is standalone but stands for its own place, without what has no effect on plans."""

    warehouse: Item
    stores: tuple[Item, ...]
    # Between the forecast errors of any two places.
    correlation: float = 0.0

    @classmethod
    def of(cls, scenario: Scenario, items: Sequence[Item]) -> "Chain":
        """`items` are the warehouse and then its stores."""
        bare = {"sales": None, "history": (), "actual_demand": (), "name": "", "group": "", "notes": ""}
        warehouse, *stores = (scenario.with_terms_folded(item).model_copy(update=bare) for item in items)
        return cls(warehouse, tuple(stores), _correlation(scenario, items))

    @property
    def items(self) -> tuple[Item, ...]:
        return self.warehouse, *self.stores

    @property
    def warehouse_sells(self) -> bool:
        return any(self.warehouse.demand.mean)

    def refuse_contradictions(self) -> None:
        for item in self.items:
            try:
                # A warehouse's stock is below zero while it has sent on a delivery that is not received yet.
                refuse_contradictions(
                    item.model_copy(update={"on_hand": 0}) if item is self.warehouse else item
                )
            except InputError as error:
                raise InputError(
                    Message("“{item}”: {cause}", item=item.id, cause=error.problems[0])
                ) from None
            if item.perishes:
                raise InputError(
                    Message(
                        "“{item}” has a shelf life or dated lots, which cannot be planned together with a "
                        "warehouse. Clear them, or let each place buy for itself.",
                        item=item.id,
                    )
                )
            if item.source and item.longest_lead_time > item.lead_time:
                raise InputError(
                    Message(
                        "“{item}” has late deliveries, but transfers from a warehouse are planned as "
                        "punctual. Give the lateness to the warehouse, or lengthen the store's lead time.",
                        item=item.id,
                    )
                )

    def terms_left_out(self, item: Item) -> Iterator[Message]:
        """What one of its items says that has no effect in a chain."""
        if item is self.warehouse:
            if item.service and not self.warehouse_sells and not any(each.service for each in self.stores):
                yield Message(
                    "A warehouse's service target is for its own sales, and it has none. Give the stores one."
                )
            if longer := [store.id for store in self.stores if store.periods > item.periods]:
                yield Message(
                    "The warehouse's plan ends with period {period}, before the forecast of {ids}. "
                    "Add periods to it.",
                    period=item.periods,
                    ids=listed(longer),
                )
            return
        if item.supplier and item.supplier != self.warehouse.supplier:
            yield Message(
                "It is supplied by “{source}”, so nothing is bought from its own supplier “{name}”.",
                source=item.source,
                name=item.supplier,
            )
        is_dated = set(item.pinned) and not item.order_pattern
        if item.policy or is_dated or item.max_orders is not None or item.costs.extra_order is not None:
            yield Message(
                "A store is topped up by min-max on its delivery days. Its own policy, pinned dates, cap on "
                "dates and extra orders are left out. Close the periods in which it gets no delivery."
            )
        if item.price_breaks and item.price_breaks != self.warehouse.price_breaks:
            yield Message(
                "A store buys nothing, so its price breaks are left out. Give them to the warehouse."
            )


def _correlation(scenario: Scenario, items: Sequence[Item]) -> float:
    """From the changes in sales, in which a slow season or a weekday's pattern cancels out."""
    lag, most = _CYCLES.get(scenario.calendar.period if scenario.calendar else "", (1, 52))
    sales = aligned([usual_sales(item, scenario.calendar)[-most - lag :] for item in items])
    changes = np.nan_to_num(sales[:, lag:] - sales[:, :-lag])
    if (periods := changes.shape[1]) < HALF_TRUSTED:
        return 0.0
    sd = changes.std(axis=1)
    apart, together = (sd**2).sum(), sd.sum() ** 2
    if together - apart < 1e-9 * (1 + apart):
        return 0.0
    seen = (changes.sum(axis=0).var() - apart) / (together - apart)
    return round(max(float(seen), 0.0) * periods / (periods + HALF_TRUSTED), 2)
