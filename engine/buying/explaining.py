"""Why this quantity: a line of an order as named amounts that add up to it."""

from dataclasses import dataclass

import numpy as np

from engine.buying.cycle import Cycle, coming_demand, cycle_of
from engine.buying.parts import PART_NAMES, USUAL_PARTS, PartName, name_of
from engine.buying.proposed import ProposedLine
from engine.inventory.ageing import expiring_at
from engine.model.item import Item
from engine.model.ordering import largest_order, opening_position
from engine.model.plan import Floats


@dataclass(frozen=True)
class Explanation:
    # Whole units, which add up to the line's quantity.
    parts: dict[str, int]
    cycle: Cycle

    def named(self) -> list[tuple[PartName, int]]:
        """The parts that are worth a line, in the planner's words."""
        return [
            (name_of(key, units, self.cycle.has_next_delivery), units)
            for key, units in self.parts.items()
            if units or key in ("demand", "on_hand")
        ]


def explain(line: ProposedLine, source: Item) -> Explanation:
    """`source` is the item as the scenario has it. Safety stock is what is expected to be left when the next
    delivery comes, if the position is brought to the plan's own level."""
    item, plan = line.item, line.plan
    position, levels = opening_position(item), plan.table.levels_in(1)
    is_due = levels is not None and line.advised > 0
    level = levels[1] - plan.levelled_by if levels and is_due else position
    cycle = cycle_of(item, plan, level)
    demand, lost, waste = round(cycle.demand), round(cycle.lost), round(cycle.waste)
    left = level + cycle.due_later - (demand - lost) - waste
    parts = {
        "demand": demand,
        "lost_sales": -lost,
        "expiring": waste,
        "on_hand": -source.on_hand,
        "committed": source.on_hand - source.free_stock,
        "at_stores" if plan.for_chain else "other_stock": source.free_stock - item.on_hand,
        "on_order": item.on_hand - position,
        "due_later": -cycle.due_later,
    }
    if is_due:
        ahead = min(_needed_ahead(line, cycle), max(left, 0))
        chain = plan.for_chain
        travelling = min(chain.on_the_road, max(left - ahead, 0)) if chain else 0
        surplus = min(chain.surplus, max(left - ahead - travelling, 0)) if chain else 0
        ahead = max(ahead, left - travelling - surplus - cycle.most_safety_stock)
        wanted = level + plan.levelled_by - position
        raised = max(wanted, item.min_order)
        packed = -(-raised // item.pack_size) * item.pack_size
        parts |= {
            "safety_stock": left - ahead - travelling - surplus,
            "transfer_time": travelling,
            "store_surplus": surplus,
            "built_ahead": ahead,
            "supplier_terms": plan.levelled_by,
            "minimum_order": raised - wanted,
            "rounding": packed - raised,
            "maximum_order": line.advised - packed,
        }
    else:
        parts["to_spare"] = left
    for key, units in line.changes:
        parts[key] = parts.get(key, 0) + units
    return Explanation(
        {key: parts.get(key, 0) for key in PART_NAMES if parts.get(key) or key in USUAL_PARTS}, cycle
    )


def stock_ahead(line: ProposedLine, periods: int) -> tuple[Floats, Floats, Floats]:
    """Each period's forecast, and its opening and closing stock if that sells and only this is ordered."""
    item = line.item
    forecast = coming_demand(item)[0][:periods]
    arrivals = np.zeros(len(forecast))
    for period, units in (
        *((o.period, o.quantity) for o in item.open_orders),
        (1 + item.lead_time, line.quantity),
    ):
        arrivals[period - 1 : period] += units
    wasted = expiring_at(item, forecast, arrivals) if item.perishes else 0
    closing = item.on_hand + (arrivals - forecast - wasted).cumsum()
    if item.lost_sales:
        closing -= np.minimum(np.minimum.accumulate(closing), 0)
    return forecast, np.append(item.on_hand, closing[:-1]) + arrivals, closing


def _needed_ahead(line: ProposedLine, cycle: Cycle) -> int:
    """The demand after the cycle that the plan's later orders cannot meet, even at their largest."""
    item, start = line.item, round(cycle.periods)
    if (largest := largest_order(item)) is None or start >= item.periods:
        return 0
    supply = np.append(np.zeros(item.lead_time), line.plan.table.reviews)[: item.periods] * largest
    for order in item.open_orders:
        supply[order.period - 1 : order.period] += order.quantity
    return max(0, round(float((item.demand.mean - supply)[start:].cumsum().max())))
