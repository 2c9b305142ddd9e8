"""The terms of a new item that no sheet gives: the firm's defaults, its other items', or a suggestion."""

from collections import Counter
from collections.abc import Mapping, Sequence
from statistics import median_low
from typing import Any

from engine.editing.values import value_of
from engine.importing.drafts import Draft
from engine.importing.items import laid_over, missing_costs, ways_to_give
from engine.importing.meanings import TERMS
from engine.model.calendar import Calendar
from engine.model.defaults import Defaults
from engine.model.item import Item
from engine.model.scenario import Scenario

# Of each group, the one that most items have is taken, if most have any.
_USUAL = (
    ("order_cost",),
    ("extra_order_cost",),
    ("review_cost",),
    ("holding_cost", "holding_percent"),
    ("shortage_cost",),
    ("in_stock", "fill_rate"),
    ("lead_time",),
    ("lost_sales",),
    ("discount",),
)
# These belong to a product, and are taken only if all the others agree on them.
_SHARED = ("supplier", "unit_cost", "selling_price", "lost_margin", "pack_size", "min_order")
_OF_BUYING = ("order_cost", "extra_order_cost", "lead_time")
# Round figures for a newcomer to start from. The window shows each before it is used.
_SUGGESTED = {"order_cost": 20.0, "in_stock": 0.95, "holding_percent": 25.0}
_LEAD_TIMES = {"day": 7, "week": 1, "month": 1}
_UNIT_VALUE = 10.0
# A yearly rate needs dates. This is about a week's holding of such a unit.
_UNDATED = {"holding_cost": 0.05, "lead_time": 0}


def usual_terms(scenario: Scenario) -> dict[str, Any]:
    """The firm's defaults, and for the rest what most items have. By the keys of `ImportOptions.defaults`."""
    # Where a warehouse supplies stores, it has the terms of buying a product, and they those of selling it.
    buyers = [item for item in scenario.items if not item.source] or scenario.items
    items, terms = [item for item in scenario.items if item.id not in scenario.links.storage_only], {}
    for group in _USUAL:
        among = buyers if group[0] in _OF_BUYING else items
        key, values = max(((key, values_of(among, key)) for key in group), key=lambda pair: len(pair[1]))
        if 2 * len(values) >= len(among) or (values and key.startswith("holding")):
            terms[key] = most_usual(values)
    for key in _SHARED:
        if len(values := values_of(buyers, key)) == len(buyers) and len(set(values)) == 1:
            terms[key] = values[0]
    terms = laid_over(terms, scenario.defaults.terms)
    if terms.keys().isdisjoint(("shortage_cost", "in_stock", "fill_rate")):
        ways = ("shortage_cost", "in_stock", "fill_rate", "selling_price", "lost_margin")
        key, values = max(((key, values_of(items, key)) for key in ways), key=lambda pair: len(pair[1]))
        terms |= {key: most_usual(values)} | ({"lost_sales": True} if key in ways[-2:] else {})
    return terms


def suggested(into: Scenario | None, calendar: Calendar | None, drafts: Sequence[Draft]) -> Defaults:
    """An answer to every question that an import may have to ask."""
    terms = laid_over(_SUGGESTED, {"lead_time": _LEAD_TIMES[calendar.period]} if calendar else _UNDATED)
    prices = [draft.terms.get("unit_cost") or draft.terms.get("selling_price") for draft in drafts]
    if into:
        usual = {key: value for key, value in usual_terms(into).items() if key in Defaults.model_fields}
        terms = laid_over(terms, usual)
        prices += values_of(into.items, "unit_cost")
    known = [price for price in prices if isinstance(price, float) and price > 0]
    value = (into and into.defaults.unit_value) or (median_low(known) if known else _UNIT_VALUE)
    return Defaults(**terms, unit_value=value)


def lacking(terms: Mapping[str, Any], defaults: Defaults) -> dict[str, Any]:
    """The defaults that an item with these terms needs. One with a shortage cost is given no target."""
    costs = {way for ways in ways_to_give({}).values() for way in ways}
    needed = {way for key in missing_costs(terms) for way in ways_to_give({})[key]}
    return {
        key: value
        for key, value in defaults.terms.items()
        if (key in needed if key in costs else key not in terms)
    }


def values_of(items: Sequence[Item], key: str) -> list[Any]:
    values = (value_of(item, TERMS[key].field) for item in items)
    return [value[0] if isinstance(value, tuple) else value for value in values if value is not None]


def most_usual(values: list[Any]) -> Any:
    value, count = Counter(values).most_common(1)[0]
    return value if count > 1 else median_low(values)
