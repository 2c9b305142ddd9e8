"""Makes a scenario of the drafts, or merges them into an open one by item id."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from engine.editing.periods import resized
from engine.editing.scenarios import with_extra_order_following
from engine.editing.successors import with_successors_forecast
from engine.editing.warehouse import BUYING_COSTS, BUYING_TERMS
from engine.forecasting.refreshing import USUAL_HORIZON, is_driven, refreshed
from engine.importing.drafts import Draft
from engine.importing.items import (
    bare_cause,
    fault_of,
    laid_over,
    missing_costs,
    new_item,
    updated_item,
    with_defaults,
)
from engine.importing.meanings import TERMS
from engine.importing.term_cells import NO_LIMIT
from engine.importing.usual_terms import lacking
from engine.inventory.contradictions import refuse_contradictions
from engine.messages import InputError, Message, listed
from engine.model.calendar import Calendar
from engine.model.defaults import Defaults
from engine.model.item import Item, located_id
from engine.model.purchasing import OpenOrder
from engine.model.scenario import Scenario, new_uid
from engine.model.supplier import Supplier
from engine.tables.findings import Finding, Findings, TableError, refusal
from engine.tables.sheet import excerpt
from engine.terms.supplier_terms import SUPPLIER_TERMS

_SUPPLIER_FIELDS = {term.name: term.key for term in SUPPLIER_TERMS}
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
    # The periods to forecast from sales, if the planner said.
    horizon: int | None = None
    # That of the column of ids, if there is one.
    id_header: str = ""
    # For what a new item still lacks after `defaults`.
    fallback: Defaults = field(default_factory=Defaults)
    # Whether the scenario keeps the answers as its defaults.
    keeps_answers: bool = False
    # What some new item took from `defaults` or `fallback`.
    answers: dict[str, Any] = field(default_factory=dict)
    # What the sheet has changed or added, in its order.
    items: dict[str, Item] = field(default_factory=dict)
    # The ids in the sheet that are in no item.
    unmatched: list[str] = field(default_factory=list)
    unplannable: int = 0
    _supplier_terms: dict[str, dict[str, Any]] = field(default_factory=dict)
    _lead_times: dict[str, int] = field(default_factory=dict)
    _periods: int = 1
    _lacking: dict[str, list[Draft]] = field(default_factory=dict)

    def scenario(self, drafts: list[Draft], name: str, calendar: Calendar | None) -> Scenario:
        self._check_defaults()
        old = {item.id: item for item in self.into.items} if self.into else {}
        self._lead_times = (
            {s.id: s.lead_time for s in self.into.suppliers if s.lead_time is not None} if self.into else {}
        )
        self._periods = self.horizon or max(
            (item.periods for item in old.values()),
            default=USUAL_HORIZON[calendar.period if calendar else None],
        )
        for draft in for_each_place(drafts, old):
            self.findings.stop_if_cancelled()
            self._take(draft, old.get(draft.id))
        errors = self.findings.errors + [
            Finding(_MISSING[key], (key,), True, *self._where(self._lacking[key], len(drafts)))
            for key in _MISSING
            if key in self._lacking
        ]
        if errors:
            raise TableError(*errors)
        if self.into and self.unmatched and self.id_header and not self.items:
            message = Message(
                "No item of the open scenario is in the column “{header}”, which has: {ids}",
                header=self.id_header,
                ids=listed(map(excerpt, self.unmatched), 3),
            )
            raise refusal(message, options=("columns", "role"))
        if not self.items:
            raise refusal(
                Message("No item of the open scenario is in the sheet, and it has no forecasts for new ones.")
                if self.into
                else Message(
                    "The sheet has no forecasts or sales. Import those first, and then this sheet into them."
                )
                if any(draft.terms for draft in drafts)
                else Message("No forecasts were found. Check the header row, the layout and the columns."),
                options=("role", "header_row", "layout", "columns"),
            )
        self._find_replaced(old | self.items)
        items = tuple((old | self.items).values())
        if self.into:
            scenario = self.into.edited(items=items, suppliers=self._suppliers(self.into.suppliers))
        else:
            scenario = Scenario(
                uid=new_uid(), name=name, calendar=calendar, items=items, suppliers=self._suppliers(())
            )
        if self.keeps_answers and self.answers:
            scenario = scenario.model_copy(update={"defaults": self._kept(scenario.defaults)})
        if any("sold" in draft.past or draft.promotions for draft in drafts):
            scenario = refreshed(scenario)
        elif self.into:
            scenario = with_successors_forecast(self.into, scenario)
        self.items = {item.id: item for item in scenario.items if item.id in self.items}
        self._check_plannable(scenario, drafts)
        return scenario

    def _find_replaced(self, known: Mapping[str, Item]) -> None:
        """A sheet names the product and not its place, and may have lost its zeros.

        Systems remember products that are long gone, so an id that is in no item is only a doubt.
        """
        unknown = [item for item in self.items.values() if item.replaces and item.replaces not in known]
        padded = Counter(id.lstrip("0") for id in known) if unknown else Counter()
        full = {id.lstrip("0"): id for id in known if padded[id.lstrip("0")] == 1}
        for item in unknown:
            named = str(item.replaces)
            found = full.get(located_id(named, item.location).lstrip("0")) or full.get(named.lstrip("0"))
            if found is None:
                self.findings.doubt(
                    Message(
                        "Item “{item}” replaces “{old}”, but there is no such item.",
                        item=item.id[:40],
                        old=named[:40],
                    )
                )
            self.items[item.id] = item.edited(replaces=found)

    def _kept(self, known: Defaults) -> Defaults:
        answers = laid_over(
            self.answers, {k: v for k, v in self.defaults.items() if k in Defaults.model_fields}
        )
        terms = {key: value for key, value in answers.items() if key in Defaults.model_fields}
        # No item may need it yet, but the next product may.
        is_used = "holding_percent" in terms or "unit_value" in terms
        terms["unit_value"] = self.fallback.unit_value if is_used else known.unit_value
        return Defaults(**laid_over(known.terms, terms))

    def _complete(self, draft: Draft, terms: dict[str, Any]) -> None:
        taken = lacking(terms, self.fallback)
        self.answers |= taken | {
            key: self.defaults[key] for key in terms.keys() - draft.terms.keys() if key in self.defaults
        }
        terms |= taken
        if "holding_percent" in terms and not (terms.get("unit_cost") or terms.get("selling_price")):
            self.answers |= {"unit_value": self.fallback.unit_value} if self.fallback.unit_value else {}

    def _check_plannable(self, scenario: Scenario, drafts: list[Draft]) -> None:
        """No refusal, since the next sheet may bring what is lacking, such as unit costs."""
        places, causes = {draft.id: draft.place for draft in drafts}, dict[str, str]()
        for item in self.items.values():
            try:
                refuse_contradictions(scenario.standalone(item))
            except InputError as error:
                self.unplannable += 1
                problem = error.problems[0]
                # Items that fail in the same way make one finding, which quotes the first.
                message = Message(
                    "Item “{item}” cannot be planned as it is: {cause}", item=item.id[:40], cause=problem
                )
                self.findings.warn(
                    causes.setdefault(getattr(problem, "template", problem), message),
                    places.get(item.id, (0, 0)),
                )

    @staticmethod
    def _where(drafts: list[Draft], total: int) -> tuple[list[tuple[int, int]], int]:
        return ([], 0) if len(drafts) == total else ([draft.place for draft in drafts], len(drafts))

    def _check_defaults(self) -> None:
        for key, value in self.defaults.items():
            cause = fault_of(key, value) if key in TERMS else Message("There is no term “{key}”.", key=key)
            if cause:
                raise refusal(cause, options=(key,))

    def _take(self, draft: Draft, old: Item | None) -> None:
        if old is None and not draft.forecast and "sold" not in draft.past:
            self.unmatched.append(draft.id)
            self.findings.warn(
                Message("The item is not in the scenario and has no forecast, so it is left out.")
                if self.into
                else Message("The item has no forecast, so it is left out."),
                draft.place,
            )
            return
        terms = draft.terms if old else with_defaults(draft, self.defaults)
        lead_time = terms.get("supplier_default_lead_time", self._lead_times.get(terms.get("supplier", "")))
        if old is None and "lead_time" not in draft.terms and lead_time is not None:
            terms["lead_time"] = lead_time
        if old is None:
            self._complete(draft, terms)
        if old is None and (missing := missing_costs(terms)):
            for key in missing:
                self._lacking.setdefault(key, []).append(draft)
            return
        try:
            if old:
                stretched = self.horizon and "sold" in draft.past and is_driven(old)
                item = updated_item(draft, resized(old, self._periods) if stretched else old, self.findings)
                item = self._with_placed_orders(item, old, draft)
                if self.into and "extra_order_cost" not in terms:
                    item = with_extra_order_following(self.into, old, item)
            else:
                item = new_item(draft, terms, self._periods, self.findings)
            self._note_supplier(draft, terms, item)
        except InputError as error:
            faults = (
                (fault_of(key, value), draft.places.get(key))
                for key, value in draft.terms.items()
                if key in TERMS
            )
            cause, place = next((pair for pair in faults if pair[0]), (None, None))
            self.findings.reject(draft.id, cause or bare_cause(error), place or draft.place)
        else:
            # An unchanged item stays the same object, and so keeps its plans.
            self.items[draft.id] = old if old and item == old else item

    def _with_placed_orders(self, item: Item, old: Item, draft: Draft) -> Item:
        """A list from another system may not know yet of what was placed here in this period."""
        assert self.into
        if "open_orders" not in draft.terms:
            return item
        placed = {order.number for order in self.into.purchasing.orders if order.period > self.into.elapsed}
        # A line with a number that is new here may be the firm's own record of a transfer.
        if {order.order for order in item.open_orders} <= {"", *(order.order for order in old.open_orders)}:
            placed.update(transfer.number for transfer in self.into.purchasing.transfers)
        orders, unlisted = _matched(item.open_orders, old.open_orders)
        kept = [order for order in unlisted if order.order in placed]
        if kept:
            self.findings.warn(
                Message("An order placed in this period is not in the sheet, and stays open."), draft.place
            )
        return item.edited(open_orders=(*orders, *kept))

    def _note_supplier(self, draft: Draft, terms: Mapping[str, Any], item: Item) -> None:
        for key, name in _SUPPLIER_FIELDS.items():
            if terms.get(key, NO_LIMIT) == NO_LIMIT:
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
        usual = {name: self.defaults[key] for key, name in _SUPPLIER_FIELDS.items() if key in self.defaults}
        for id in dict.fromkeys(item.supplier for item in self.items.values() if item.supplier):
            supplier = suppliers.get(id) or Supplier(id=id, **usual)
            suppliers[id] = supplier.edited(**self._supplier_terms.get(id, {}))
        return tuple(suppliers.values())


def _matched(
    listed: Sequence[OpenOrder], old: Sequence[OpenOrder]
) -> tuple[list[OpenOrder], list[OpenOrder]]:
    """The listed orders, and the old ones that are not among them.

    A number decides. Only a line without one is matched by its quantity, and takes the old number.
    """
    numbers = {order.order for order in listed} - {""}
    unlisted, orders = [order for order in old if order.order not in numbers], []
    for order in listed:
        alike = [other for other in unlisted if not order.order and other.quantity == order.quantity]
        if same := min(alike, key=lambda other: abs(other.period - order.period), default=None):
            unlisted.remove(same)
        orders.append(order.edited(order=same.order) if same else order)
    return orders, unlisted


def for_each_place(drafts: list[Draft], old: Mapping[str, Item]) -> Iterator[Draft]:
    """A product's terms hold wherever it is stocked. Its quantities belong to one place."""
    located: dict[str, list[str]] = {}
    for item in old.values():
        if item.product != item.id:
            located.setdefault(item.product, []).append(item.id)
    for draft in drafts:
        only_terms = not (
            draft.forecast or draft.past or {"on_hand", "committed", "open_orders"} & draft.terms.keys()
        )
        if draft.id in located and draft.id not in old and only_terms:
            yield from (_for_place(draft, old[id]) for id in located[draft.id])
        else:
            yield draft


def _for_place(draft: Draft, item: Item) -> Draft:
    """The terms on which a product is bought are its warehouse's, and not those of a transfer."""
    buying = {*BUYING_TERMS, *(f"costs.{name}" for name in BUYING_COSTS)} if item.source else set()
    terms = {
        key: value
        for key, value in draft.terms.items()
        if not (buying and (key.startswith("supplier") or (key in TERMS and TERMS[key].field in buying)))
    }
    return replace(draft, id=item.id, terms=terms)
