"""Terms of an item that cannot all hold. Each message names both sides."""

from collections.abc import Iterator

import numpy as np

from engine.inventory.demand import standard_deviations
from engine.messages import InputError, Message, listed
from engine.model.item import Item
from engine.model.ordering import largest_order, smallest_order


def refuse_contradictions(item: Item) -> None:
    problems = [*_demand(item), *_costs(item), *_quantities(item), *_dates(item)]
    if problems:
        raise InputError(*problems)


def _demand(item: Item) -> Iterator[Message]:
    demand = item.demand
    spread = demand.cv is not None or demand.sd is not None
    if demand.cv is not None and demand.sd is not None:
        yield Message(
            "The spread is given twice (demand.cv, demand.sd), as a percentage and in units. Keep one."
        )
    elif demand.distribution == "poisson" and spread:
        yield Message(
            "Poisson demand (demand.distribution: poisson) sets its own spread, but a spread "
            "(demand.cv, demand.sd) is given. Remove one."
        )
    elif demand.distribution == "negative_binomial":
        mean = np.array(demand.mean)
        if not spread:
            yield Message(
                "Negative binomial demand (negative_binomial) needs a spread (demand.cv, demand.sd). "
                "Give one."
            )
        elif len(narrow := np.flatnonzero((mean > 0) & (standard_deviations(item) ** 2 <= mean))):
            yield Message(
                "Negative binomial demand (negative_binomial) needs a spread (demand.cv, demand.sd) whose "
                "square is above the forecast, but it is less in period {periods}. "
                "Make the shape of demand Automatic, or raise the spread.",
                periods=listed(narrow + 1),
            )


def _costs(item: Item) -> Iterator[Message]:
    costs = item.costs
    if costs.holding_percent is None:
        return
    if costs.holding is not None:
        yield Message(
            "The holding cost is given twice, as an amount and as a rate (holding_percent). Keep one."
        )
    elif not costs.unit:
        yield Message("A holding rate (holding_percent) needs a unit cost. Give one, or a holding cost.")
    else:
        yield Message(
            "A holding rate (holding_percent) needs periods with dates. Give them, or a holding cost."
        )


def _quantities(item: Item) -> Iterator[Message]:
    if (largest := largest_order(item)) is not None and largest < smallest_order(item):
        yield Message(
            "No order fits: the maximum order (max_order) is {most:,}, but the minimum order (min_order) of "
            "{least:,} in packs (pack_size) of {pack:,} needs {needed:,}.",
            most=item.max_order,
            least=item.min_order,
            pack=item.pack_size,
            needed=smallest_order(item),
        )
    if item.lost_sales and item.on_hand < 0:
        yield Message(
            "With lost sales (lost_sales) there is no backlog, but stock on hand (on_hand) is {units:,}.",
            units=item.on_hand,
        )
    if (dated := sum(lot.quantity for lot in item.lots)) > max(item.on_hand, 0):
        yield Message(
            "The lots (lots) hold {dated:,} units, but stock on hand (on_hand) is {units:,}.",
            dated=dated,
            units=item.on_hand,
        )
    if (rule := item.current_rule) and np.any(np.greater(rule.s, rule.S)):
        yield Message("In the current rule (current_rule), the reorder point s is above the level S.")


def _dates(item: Item) -> Iterator[Message]:
    pinned = set(item.pinned)
    if both := pinned.intersection(item.closed):
        yield Message("Period {periods} is both pinned and closed.", periods=listed(sorted(both)))
    if beyond := {period for period in pinned if period > item.periods}:
        yield Message(
            "Period {periods} is pinned, but the forecast (demand.mean) ends with period {last}.",
            periods=listed(sorted(beyond)),
            last=item.periods,
        )
    last = item.last_order_period
    if late := {period for period in pinned - beyond if period > last}:
        yield Message(
            "Period {periods} is pinned, but with a lead time (lead_time) of {lead} its order would arrive "
            "after the last period.",
            periods=listed(sorted(late)),
            lead=item.lead_time,
        )
    if item.max_orders is None:
        return
    promised = {p for p in item.promised.periods if p <= last} - set(item.closed) if item.promised else set()
    if len(pinned) > item.max_orders:
        yield Message(
            "{count} dates are pinned, but the cap on order dates (max_orders) is {most}.",
            count=len(pinned),
            most=item.max_orders,
        )
    elif len(pinned | promised) > item.max_orders:
        yield Message(
            "{count} dates are promised or pinned, but the cap on order dates (max_orders) is {most}.",
            count=len(pinned | promised),
            most=item.max_orders,
        )
