"""The rule that planners use without Restock: a moving average, normal safety stock and an economic lot."""

import math
from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from engine.forecasting.past import USUAL_WINDOW, sold
from engine.inventory.horizon import shortage_cost
from engine.model.item import CurrentRule, Demand, Item
from engine.model.lateness import mean_delay
from engine.model.plan import Floats
from engine.model.scenario import Scenario

# Safety stock is held for a chance of no shortage between these.
CHANCES = (1e-4, 1 - 1e-4)


def usual_window(scenario: Scenario) -> int:
    return USUAL_WINDOW[scenario.calendar.period if scenario.calendar else None]


def under_rule_of_thumb(
    scenario: Scenario, window: int | None = None, *, on_fixed_dates: bool = False
) -> Scenario:
    """The scenario with the rule of thumb as each item's current rule, and the average as its forecast.

    `on_fixed_dates`, it orders once in each economic cycle, on dates that are set for `window` periods at
    a time. The items of a supplier with an order cost share those dates.
    """
    window, scenario = window or usual_window(scenario), scenario.only(scenario.items)
    groups: dict[tuple[bool, str], list[Item]] = {}
    for item in scenario.items:
        supplier = scenario.supplier_of(item)
        key = (True, supplier.id) if supplier and np.any(supplier.order_cost) else (False, item.id)
        groups.setdefault(key, []).append(item)
    ruled = {}
    for group in groups.values():
        supplier, items = scenario.supplier_of(group[0]), [scenario.standalone(item) for item in group]
        fee = _first(supplier.order_cost) if supplier else 0.0
        targets = _fixed_dates(items, fee, window, scenario.elapsed % window) if on_fixed_dates else None
        for source, item in zip(group, items, strict=True):
            places = [scenario.with_terms_folded(each) for each in scenario.links.chains.get(item.id, ())]
            rule = _rule(item, window, fee / len(group), targets, max(map(_safety_factor, places or [item])))
            # A warehouse's rule is for all that its chain sells, and its forecast for its own sales.
            own = {"demand": _average(places[0], window)} if places else {}
            ruled[item.id] = source.model_copy(update=rule | own)
    return scenario.model_copy(update={"items": tuple(ruled[item.id] for item in scenario.items)})


def _average(item: Item, window: int) -> Demand:
    recent = _recent(item, window)
    return Demand(
        mean=[float(recent.mean())] * item.periods, sd=float(recent.std(ddof=1)) if len(recent) > 1 else 0.0
    )


def _rule(
    item: Item, window: int, fee: float, targets: Sequence[int] | None, safety_factor: float
) -> dict[str, object]:
    """The reorder point covers the lead time and the wait for the next order date."""
    recent, holding = _recent(item, window), _first(item.costs.holding)
    mean, sd = float(recent.mean()), float(recent.std(ddof=1)) if len(recent) > 1 else 0.0
    periods = np.arange(1, item.periods + 1)
    dates = np.array(sorted(set(periods.tolist()).difference(item.closed)), int)
    if targets is not None:
        dates = dates[np.unique(dates.searchsorted(targets)).clip(0, len(dates) - 1)] if len(dates) else dates
    # After the last date in view, the wait is taken to be as long as the one before.
    gaps = np.diff(dates) if len(dates) > 1 else [item.periods]
    following = np.append(dates, dates.max(initial=1) + max(gaps[-1], 1))
    exposed = (
        item.lead_time + following[following.searchsorted(periods, "right").clip(0, len(dates))] - periods
    )
    # The textbook's safety stock for a lead time that varies.
    late = mean_delay(item.delays)
    swing = sum(chance * (delay - late) ** 2 for delay, chance in enumerate(item.delays))
    exposed = exposed.clip(1) + late
    point = mean * exposed + safety_factor * np.hypot(sd * np.sqrt(exposed), mean * swing**0.5)
    lot = math.sqrt(2 * (_first(item.costs.order) + fee) * mean / holding) if holding else float(recent.sum())
    if item.shelf_life:
        # It orders no more than sells, with the safety stock, while it keeps.
        lot = min(lot, max(mean * (item.shelf_life - 1) - float((point - mean * exposed).min()), 0))
    S = np.rint(point + (lot if targets is None else 0)).astype(int)
    return {
        "current_rule": CurrentRule(s=np.minimum(np.floor(point).astype(int), S).tolist(), S=S.tolist()),
        "demand": Demand(mean=[mean] * item.periods, sd=sd),
        "closed": tuple(sorted(set(periods.tolist()).difference(dates.tolist()))),
        "pinned": (),
        "promised": None,
    }


def _fixed_dates(items: Sequence[Item], fee: float, window: int, age: int) -> list[int]:
    """From period 1 on. They were set `age` periods ago, and are set again every `window` periods."""
    holding = sum(_first(item.costs.holding) * _recent(item, window, age).mean() for item in items)
    setup = fee + sum(_first(item.costs.order) for item in items)
    cycle = min(max(math.sqrt(2 * setup / holding), 1), window) if holding else window
    shortest_life = min(item.shelf_life or window for item in items)
    dates = max(round(window / cycle), math.ceil(window / shortest_life))
    offsets = np.linspace(0, window, dates, endpoint=False).round().astype(int).tolist()
    starts = range(1 - age, max(item.periods for item in items) + 1, window)
    return [start + offset for start in starts for offset in offsets if start + offset >= 1]


def _safety_factor(item: Item) -> float:
    holding = _first(item.costs.holding)
    # A lost sale counts for its margin.
    shortage = max(0.0, _first(shortage_cost(item)) - _first(item.costs.unit) * item.lost_sales)
    target = item.service and (item.service.in_stock or item.service.fill_rate)
    chance = max(target or 0.0, shortage / (shortage + holding or 1))
    return NormalDist().inv_cdf(min(max(chance, CHANCES[0]), CHANCES[1]))


def _recent(item: Item, window: int, ago: int = 0) -> Floats:
    """The last sales, where those not known count as none. Without any, the forecast stands in."""
    sales = sold(item)
    recent = np.nan_to_num(sales[: max(len(sales) - ago, 0)][-window:])
    return recent if len(recent) else np.array(item.demand.mean[:window])


def _first(cost: float | tuple[float, ...] | None) -> float:
    return cost[0] if isinstance(cost, tuple) else cost or 0.0
