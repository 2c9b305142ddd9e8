"""Products that the exports have and the scenario lacks. They join on the firm's usual terms."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median_low
from typing import Any

from engine.editing.values import value_of
from engine.importing.assembly import Assembly
from engine.importing.drafts import Draft, without_returns
from engine.importing.items import with_defaults
from engine.importing.meanings import TERMS
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.sources import Kind
from engine.tables.findings import Findings
from engine.updating.reading import Read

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
_QUANTITIES = ("on_hand", "committed", "open_orders")


def usual_terms(items: Sequence[Item]) -> dict[str, Any]:
    """By the keys of `ImportOptions.defaults`."""
    terms = {}
    for group in _USUAL:
        key, values = max(((key, _values(items, key)) for key in group), key=lambda pair: len(pair[1]))
        if 2 * len(values) >= len(items) or (values and key.startswith("holding")):
            terms[key] = _usual(values)
    for key in _SHARED:
        if len(values := _values(items, key)) == len(items) and len(set(values)) == 1:
            terms[key] = values[0]
    if terms.keys().isdisjoint(("shortage_cost", "in_stock", "fill_rate")):
        ways = ("shortage_cost", "in_stock", "fill_rate", "selling_price", "lost_margin")
        key, values = max(((key, _values(items, key)) for key in ways), key=lambda pair: len(pair[1]))
        terms |= {key: _usual(values)} | ({"lost_sales": True} if key in ways[-2:] else {})
    return terms


def with_new_items(
    scenario: Scenario, reads: Mapping[Kind, Read], defaults: Mapping[str, Any], findings: Findings
) -> Scenario:
    """They come with their history and terms. Their stock and orders are then taken in like all others'."""
    known = {item.id for item in scenario.items}
    known.update(scenario.updated.removed if scenario.updated else ())
    drafts: dict[str, Draft] = {}
    for read in reads.values():
        for id, draft in read.drafts.items():
            if id not in known and (id in drafts or _is_alive(draft, read)):
                drafts.setdefault(id, Draft(id, draft.place))
    if not drafts:
        return scenario
    for id, new in drafts.items():
        for draft in (read.drafts[id] for read in reads.values() if id in read.drafts):
            new.fill_from(
                replace(draft, terms={k: v for k, v in draft.terms.items() if k not in _QUANTITIES})
            )
        new.past["sold"] = without_returns(new.past.get("sold", []))[0]
    terms = with_defaults(Draft("", (0, 0), terms=dict(defaults)), usual_terms(scenario.items))
    if "holding_percent" in terms and "unit_cost" not in terms:
        # A rate needs a price, and another product's must not reach a purchase order.
        costs = _values([scenario.standalone(item) for item in scenario.items], "holding_cost")
        for new in drafts.values():
            if costs and new.terms.keys().isdisjoint(("unit_cost", "holding_percent")):
                new.terms.setdefault("holding_cost", _usual(costs))
    return Assembly(scenario, terms, findings).scenario(
        list(drafts.values()), scenario.name, scenario.calendar
    )


def _is_alive(draft: Draft, read: Read) -> bool:
    """A system's stock list also has every product that it ever knew."""
    has_sold = any(draft.past.get("sold", ())) or any(read.days.get(draft.id, ()))
    return has_sold or bool(draft.terms.get("on_hand") or draft.terms.get("open_orders"))


def _values(items: Sequence[Item], key: str) -> list[Any]:
    values = (value_of(item, TERMS[key].field) for item in items)
    return [value[0] if isinstance(value, tuple) else value for value in values if value is not None]


def _usual(values: list[Any]) -> Any:
    value, count = Counter(values).most_common(1)[0]
    return value if count > 1 else median_low(values)
