"""Products that the exports have and the scenario lacks. They join on the firm's usual terms."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from engine.editing.warehouse import with_new_items_supplied
from engine.importing.assembly import Assembly
from engine.importing.drafts import Draft, without_returns
from engine.importing.items import with_defaults
from engine.importing.usual_terms import most_usual, usual_terms, values_of
from engine.model.scenario import Scenario
from engine.model.sources import Kind
from engine.tables.findings import Findings
from engine.updating.reading import Read

_QUANTITIES = ("on_hand", "committed", "sell_by", "open_orders")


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
    terms = with_defaults(Draft("", (0, 0), terms=dict(defaults)), usual_terms(scenario))
    if "holding_percent" in terms and "unit_cost" not in terms and not scenario.defaults.unit_value:
        # A rate needs a price, and another product's must not reach a purchase order.
        costs = values_of([scenario.standalone(item) for item in scenario.items], "holding_cost")
        for new in drafts.values():
            if costs and new.terms.keys().isdisjoint(("unit_cost", "holding_percent")):
                new.terms.setdefault("holding_cost", most_usual(costs))
    joined = Assembly(scenario, terms, findings).scenario(
        list(drafts.values()), scenario.name, scenario.calendar
    )
    return with_new_items_supplied(joined, drafts)


def _is_alive(draft: Draft, read: Read) -> bool:
    """A system's stock list also has every product that it ever knew."""
    has_sold = any(draft.past.get("sold", ())) or any(read.days.get(draft.id, ()))
    return has_sold or bool(draft.terms.get("on_hand") or draft.terms.get("open_orders"))
