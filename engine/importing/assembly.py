"""Makes a scenario of the drafts, or merges them into an open one by item id."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from engine.importing.drafts import Draft
from engine.importing.items import (
    bare_cause,
    fault_of,
    missing_costs,
    new_item,
    updated_item,
    with_defaults,
)
from engine.importing.meanings import TERMS
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.tables.findings import Finding, Findings, TableError, refusal

_MISSING = {
    "order_cost": Message("The sheet gives no order cost. Enter one for the items that lack it."),
    "holding_cost": Message("The sheet gives no holding cost. Enter one for the items that lack it."),
    "shortage_cost": Message(
        "The sheet gives no shortage cost or service target. Enter one for the items that lack it."
    ),
}


@dataclass
class Assembly:
    into: Scenario | None
    defaults: Mapping[str, Any]
    findings: Findings
    # What the sheet has changed or added, in its order.
    items: dict[str, Item] = field(default_factory=dict)
    _supplier_terms: dict[str, dict[str, Any]] = field(default_factory=dict)
    _lacking: dict[str, list[Draft]] = field(default_factory=dict)

    def scenario(self, drafts: list[Draft], name: str, calendar: Calendar | None) -> Scenario:
        self._check_defaults()
        old = {item.id: item for item in self.into.items} if self.into else {}
        for draft in drafts:
            self.findings.stop_if_cancelled()
            self._take(draft, old.get(draft.id))
        errors = self.findings.errors + [
            Finding(_MISSING[key], (key,), True, *self._where(self._lacking[key], len(drafts)))
            for key in _MISSING
            if key in self._lacking
        ]
        if errors:
            raise TableError(*errors)
        if not self.items:
            raise refusal(
                Message("No item of the open scenario is in the sheet, and it has no forecasts for new ones.")
                if self.into
                else Message("No forecasts were found. Check the header row, the layout and the columns."),
                options=("header_row", "layout", "columns"),
            )
        items = tuple((old | self.items).values())
        if self.into:
            return self.into.edited(items=items, suppliers=self._suppliers(self.into.suppliers))
        return Scenario(name=name, calendar=calendar, items=items, suppliers=self._suppliers(()))

    @staticmethod
    def _where(lacking: list[Draft], total: int) -> tuple[list[tuple[int, int]], int]:
        return ([], 0) if len(lacking) == total else ([draft.place for draft in lacking], len(lacking))

    def _check_defaults(self) -> None:
        for key, value in self.defaults.items():
            cause = fault_of(key, value) if key in TERMS else Message("There is no term “{key}”.", key=key)
            if cause:
                raise refusal(cause, options=(key,))

    def _take(self, draft: Draft, old: Item | None) -> None:
        if old is None and not draft.forecast:
            self.findings.warn(
                Message("The item is not in the scenario and has no forecast, so it is left out.")
                if self.into
                else Message("The item has no forecast, so it is left out."),
                draft.place,
            )
            return
        terms = draft.terms if old else with_defaults(draft, self.defaults)
        if old is None and (missing := missing_costs(terms)):
            for key in missing:
                self._lacking.setdefault(key, []).append(draft)
            return
        try:
            item = updated_item(draft, old, self.findings) if old else new_item(draft, terms, self.findings)
            self._note_supplier(draft, terms, item)
        except InputError as error:
            faults = ((fault_of(key, value), draft.places.get(key)) for key, value in draft.terms.items())
            cause, place = next((pair for pair in faults if pair[0]), (None, None))
            self.findings.reject(draft.id, cause or bare_cause(error), place or draft.place)
        else:
            # An unchanged item stays the same object, and so keeps its plans.
            self.items[draft.id] = old if old and item == old else item

    def _note_supplier(self, draft: Draft, terms: Mapping[str, Any], item: Item) -> None:
        for key, name in (("supplier_order_cost", "order_cost"), ("supplier_closed", "closed")):
            if key not in terms:
                continue
            if item.supplier is None:
                if key in draft.places:
                    self.findings.warn(
                        Message("The item has no supplier, so this is not used."), draft.places[key]
                    )
                continue
            known = self._supplier_terms.setdefault(item.supplier, {})
            if key in draft.terms and name not in known:
                Supplier(id=item.supplier, **{name: terms[key]})
                known[name] = terms[key]
            elif key in draft.terms and known[name] != terms[key]:
                self.findings.warn(
                    Message(
                        "{term} differs from the supplier's first value, which is kept.",
                        term=TERMS[key].label,
                    ),
                    draft.places[key],
                )

    def _suppliers(self, old: tuple[Supplier, ...]) -> tuple[Supplier, ...]:
        suppliers = {supplier.id: supplier for supplier in old}
        usual = {
            key.removeprefix("supplier_"): v
            for key, v in self.defaults.items()
            if key.startswith("supplier_")
        }
        for id in dict.fromkeys(item.supplier for item in self.items.values() if item.supplier):
            supplier = suppliers.get(id) or Supplier(id=id, **usual)
            suppliers[id] = supplier.edited(**self._supplier_terms.get(id, {}))
        return tuple(suppliers.values())
