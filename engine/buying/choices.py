"""The quantities that a line may take in this period's order, and what each costs against the plan's own."""

from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np

from engine.inventory.advice import order_now
from engine.inventory.horizon import Horizon
from engine.model.item import Item
from engine.model.ordering import allowed_quantity, largest_order, opening_position, smallest_order
from engine.model.plan import Floats, Plan
from engine.model.prices import list_price, unit_prices
from engine.solvers.order_costs import quantity_costs
from engine.solvers.suppliers.group import Map

# With more allowed sizes than this, those far from the advice are thinned out.
MOST_SIZES = 120
# Straying from the advice always costs at least this much for a unit, so that nothing changes for nothing.
LEAST_COST = 1e-7
# A unit less than a target needs counts as so many times the shortage cost that the target implies.
TARGET_WEIGHT = 20


@dataclass(frozen=True, eq=False)
class LineChoices:
    """One entry for each quantity, from 0 upwards."""

    quantities: Floats
    # Expected from now on, with any discount, above that of the advice at the list price.
    costs: Floats
    values: Floats
    loads: Floats
    # The part of `costs` that stands for a missed target, and is no money.
    charges: Floats


# A standalone item, its plan, the most units that it may take to make up a minimum value, and the least that
# each of its later orders must be for that minimum.
Line = tuple[Item, Plan, int, int]

# A curve may take a recursion, and the proposal is built again after every edit.
_known: WeakKeyDictionary[Plan, dict[tuple[int, int], tuple[Item, LineChoices]]] = WeakKeyDictionary()


def choices_of(lines: list[Line], map: Map) -> dict[str, LineChoices]:
    """By item id. They are remembered for as long as their plans are in use."""
    found, due = {}, []
    for item, plan, most, least in lines:
        if (known := _known.setdefault(plan, {}).get((most, least))) and known[0] == item:
            found[item.id] = known[1]
        else:
            due.append((item, plan, most, least))
    for (item, plan, most, least), choices in zip(due, map(line_choices, due), strict=True):
        found[item.id] = choices
        _known[plan][most, least] = item, choices
    return found


def topped_up(item: Item, plan: Plan, min_value: float, *, beyond_demand: bool = False) -> int:
    """The quantity at which this line alone adds `min_value` to the advice, as far as that will sell."""
    cheapest, advice = (
        min([list_price(item), *(step.unit for step in item.price_breaks)]),
        order_now(item, plan),
    )
    if not cheapest or not min_value:
        return 0
    most = int(allowed_quantity(item, advice + min_value / cheapest))
    if beyond_demand or (item.ending == "continue" and Horizon(item).mean[-1]):
        return most
    sells = sum(item.demand.mean) - item.on_hand - sum(order.quantity for order in item.open_orders)
    return min(most, int(sells // item.pack_size * item.pack_size))


def needed_for_target(item: Item, plan: Plan) -> int:
    """The part of the advice that lifts the position above its reorder point."""
    if not (item.service and (advice := order_now(item, plan)) and (levels := plan.table.levels_in(1))):
        return 0
    return min(advice, int(allowed_quantity(item, levels[0] + 1 - opening_position(item))))


def may_order(item: Item) -> bool:
    return 1 not in item.closed and item.last_order_period >= 1


def line_choices(line: Line) -> LineChoices:
    item, plan, most, least_later = line
    advice, is_bound = order_now(item, plan), least_later > item.min_order
    quantities = _sizes(item, advice, most) if may_order(item) else np.zeros(1)
    later = item.model_copy(update={"min_order": least_later}) if is_bound else item
    costs = quantity_costs(
        plan.as_planned(later), plan.policy, replace(plan, order_curve=None) if is_bound else plan, quantities
    )
    costs += _held_beyond_horizon(later, quantities) if most > advice else 0
    costs -= costs[quantities == advice]
    # The plan has weighed its target and its supplier's dates, which this curve knows only roughly. But the
    # curve alone tells what is needed soonest, where every order must be topped up.
    floor = np.where(is_bound & (quantities > advice), -np.inf, LEAST_COST * np.abs(quantities - advice))
    short = np.maximum(needed_for_target(item, plan) - quantities, 0)
    charges = TARGET_WEIGHT * Horizon(item).implied_shortage() * short if short.any() else short
    values = np.round(quantities * unit_prices(item, quantities) + 1e-9, 2)
    costs = np.maximum(costs, floor) + price_effect(item, plan, quantities) + charges
    return LineChoices(quantities, costs, values, quantities * item.load, charges)


def _held_beyond_horizon(item: Item, quantities: Floats) -> Floats:
    """A curve counts holding only to its horizon's end, so a slow mover would look cheap to pile up."""
    horizon = Horizon(item)
    if item.ending != "continue" or not horizon.mean[-1]:
        return np.zeros(len(quantities))
    left = np.maximum(item.on_hand + sum(horizon.arrivals) + quantities - horizon.mean.sum(), 0)
    return horizon.holding[-1] * left**2 / (2 * horizon.mean[-1])


def price_effect(item: Item, plan: Plan, quantities: Floats) -> Floats:
    """What price breaks add to the cost of each quantity.

    A unit bought now replaces one of the plan's later orders, at their price. A discount counts up to the
    break that earns it, since more could be bought as cheaply next time, and only on units that will sell.
    """
    if not item.price_breaks:
        return np.zeros(len(quantities))
    advice, prices, later = (
        order_now(item, plan),
        unit_prices(item, quantities),
        plan.expected_order[1:].sum(),
    )
    later_price = float(plan.expected_spend[1:].sum() / later) if later > 1e-6 else list_price(item)
    reached = np.zeros(len(quantities))
    for step in sorted(step.quantity for step in item.price_breaks):
        reached[quantities >= step] = allowed_quantity(item, step)
    sold = np.inf if item.ending == "continue" else sum(item.demand.mean) - opening_position(item)
    credited = np.minimum(quantities, np.maximum(advice, np.minimum(reached, sold)))
    gains = min(later_price, list_price(item)) - prices
    return -gains * np.where(gains > 0, credited, quantities)


def _sizes(item: Item, advice: int, top_up: int) -> Floats:
    pack, smallest = item.pack_size, smallest_order(item)
    breaks = [float(allowed_quantity(item, max(step.quantity, 1))) for step in item.price_breaks]
    most = max([advice, *breaks, top_up])
    most = min(most, largest_order(item) or most)
    if (most - smallest) / pack < MOST_SIZES:
        sizes = np.arange(smallest, most + 1, pack)
    else:
        steps = pack * np.rint(np.geomspace(1, most / pack, MOST_SIZES // 3))
        even = allowed_quantity(item, np.linspace(1, most, MOST_SIZES // 3))
        sizes = np.concatenate((advice + steps, advice - steps, even, breaks))
    return np.unique(np.concatenate(([0, advice], sizes[(smallest <= sizes) & (sizes <= most)])))
