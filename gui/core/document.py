"""The open scenario, its undo stack, its plans, and what is selected. Views share nothing else."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from engine.catalogue.editing import with_supplier
from engine.model.item import Item
from engine.model.plan import Plan, Policy
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from engine.model.scenario import Scenario
from gui.core.text import menu_text, tr

UNDO_STEPS = 500


class Document(QObject):
    # After every edit, undo and load. The results of `changed_ids` are stale from then on.
    scenario_changed = Signal()
    # A different scenario has been opened. It comes before `scenario_changed`.
    loaded = Signal()
    item_selected = Signal(str)
    period_selected = Signal(int)
    policy_selected = Signal(str)
    # Carries the set of ids whose results are new.
    results_changed = Signal(object)
    solving_changed = Signal(bool)
    notified = Signal(str)
    # A view asks for another page: an item's, by its id, or the Orders page at a supplier's id and an order's
    # number, either of which may be "".
    item_wanted = Signal(str)
    orders_wanted = Signal(str, str)

    def __init__(self, scenario: Scenario, path: Path | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self, undoLimit=UNDO_STEPS)
        self.solving = False
        # Asked before orders are placed. It tells the planner why not, if their numbers may be taken.
        self.may_place: Callable[[], bool] = lambda: True
        self._start(scenario, path)

    def _start(self, scenario: Scenario, path: Path | None) -> None:
        self.scenario, self.path = scenario, path
        self._items = {item.id: item for item in scenario.items}
        self.item = scenario.items[0]
        self.period = 1
        self.changed_ids = set(self._items)
        self._results: dict[str, ItemResult] = {}
        self._supplier_results: dict[str, SupplierResult] = {}
        # What each stale result was made from.
        self._stale: dict[str, tuple[Scenario, Item]] = {}
        # Whether the last edit touched only what no plan or proposal depends on, such as typed quantities.
        self.only_notes_changed = False
        # The results that orders were placed by. They serve for ordering and printing until new ones come.
        self.placed_by = ScenarioResult({})

    def load(self, scenario: Scenario, path: Path | None = None) -> None:
        """Open another scenario. This cannot be undone, so ask about unsaved changes first."""
        self._start(scenario, path)
        self.undo_stack.clear()
        # Clearing an empty stack leaves it marked as unsaved.
        self.undo_stack.setClean()
        self.loaded.emit()
        self.scenario_changed.emit()
        self.item_selected.emit(self.item.id)
        self.period_selected.emit(self.period)
        self.policy_selected.emit(self.policy)
        self._keep_selection_valid()

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    @property
    def untouched(self) -> bool:
        """An example or a new scenario, which holds none of the planner's work."""
        return self.path is None and not self.modified

    def item_of(self, id: str) -> Item | None:
        return self._items.get(id)

    def notify(self, text: str) -> None:
        """Show a passing line in the status bar."""
        self.notified.emit(text)

    # Edits

    def edit(self, label: str, scenario: Scenario, select: str | None = None) -> None:
        """One undo step. `label` completes "Undo …", and `select` is the id of an item to show after it."""
        if scenario != self.scenario:
            self.undo_stack.push(_Edit(self, label, scenario, select or self.item.id))

    def place(self, label: str, scenario: Scenario) -> None:
        """An edit that places orders."""
        items = {
            id: result
            for id, result in self.scenario_result.items.items()
            if result.error or self.settled_plan(self._items[id])
        }
        known = self.placed_by
        held = ScenarioResult(known.items | items, known.suppliers | self._supplier_results)
        self.edit(label, scenario)
        self.placed_by = held

    def edit_item(self, label: str, item: Item) -> None:
        """Replace the item that has the same id."""
        self.edit(label, self.scenario.with_items(item))

    def _show(self, scenario: Scenario, id: str) -> None:
        before, old_items, selected = self.scenario, self._items, self.item.id
        self.scenario = _with_policy(scenario, self.usual_policy)
        self._items = {item.id: item for item in scenario.items}
        self.changed_ids = _changed_ids(before, old_items, scenario)
        self.only_notes_changed = before.items is scenario.items and _terms(before) == _terms(self.scenario)
        if not self.only_notes_changed:
            self.placed_by = ScenarioResult({})
        for changed in self.changed_ids:
            self._supplier_results.pop(self._items[changed].supplier or "", None)
        for gone in old_items.keys() - self._items.keys():
            self._results.pop(gone, None)
            self._stale.pop(gone, None)
        for changed in (self.changed_ids & self._results.keys()) - self._stale.keys():
            self._stale[changed] = (before, old_items[changed])
        place = next(index for index, item in enumerate(before.items) if item.id == selected)
        self.item = self._items.get(id) or scenario.items[min(place, len(scenario.items) - 1)]
        period, self.period = self.period, min(self.period, self.item.periods)
        self.scenario_changed.emit()
        if self.item.id != selected:
            self.item_selected.emit(self.item.id)
        if self.period != period:
            self.period_selected.emit(self.period)
        self._keep_selection_valid()

    # Selection

    @property
    def usual_policy(self) -> Policy:
        """That of the items that have none of their own."""
        return self.scenario.settings.policy

    @property
    def policy(self) -> Policy:
        """The selected item's."""
        return self.scenario.policy_of(self.item)

    def select_item(self, id: str) -> None:
        if id != self.item.id and id in self._items:
            self.item = self._items[id]
            period, self.period = self.period, min(self.period, self.item.periods)
            self.item_selected.emit(id)
            if self.period != period:
                self.period_selected.emit(self.period)
            self._keep_selection_valid()

    def select_period(self, period: int) -> None:
        period = max(1, min(period, self.item.periods))
        if period != self.period:
            self.period = period
            self.period_selected.emit(period)

    def select_policy(self, policy: Policy) -> None:
        """Sets the usual policy. It is saved with the scenario, but there is nothing to undo or solve."""
        if policy != self.usual_policy:
            self.scenario = _with_policy(self.scenario, policy)
            self.policy_selected.emit(policy)

    def choose_policy(self, policy: Policy) -> None:
        """Sets the selected item's policy where that comes from: the item, its supplier or the scenario."""
        scenario = self.scenario
        item, *_ = scenario.links.chain_of(self.item) or (self.item,)
        supplier = scenario.supplier_of(item)
        if item.policy:
            self.edit_item(tr("policy"), item.edited(policy=policy))
        elif supplier and supplier.policy:
            self.edit(
                tr("policy"), with_supplier(scenario, supplier.edited(policy=policy), replacing=supplier.id)
            )
        else:
            self.select_policy(policy)

    def _keep_selection_valid(self) -> None:
        if self.policy == self.usual_policy == "current" and self.item.current_rule is None:
            self.select_policy("fixed")

    # Results

    def result_of(self, id: str) -> ItemResult | None:
        return self._results.get(id)

    def settled_plan(self, item: Item) -> Plan | None:
        """The item's plan under its policy, unless it is stale or its supplier may yet change it."""
        result = None if item.id in self._stale else self._results.get(item.id)
        shared = self._supplier_results.get(item.supplier or "")
        is_waiting = item.supplier is not None and shared is None and self.solving
        return result.plans.get(self.scenario.policy_of(item)) if result and not is_waiting else None

    def ordering_plan(self, item: Item) -> Plan | None:
        held = self.placed_by.items.get(item.id)
        return self.settled_plan(item) or (held.plans.get(self.scenario.policy_of(item)) if held else None)

    def is_stale(self, id: str) -> bool:
        """Whether the item has a result from before its last change."""
        return id in self._stale

    @property
    def result(self) -> ItemResult | None:
        return self.result_of(self.item.id)

    @property
    def plan(self) -> Plan | None:
        """The selected item's plan under the selected policy. It may be stale."""
        return self.result.plans.get(self.policy) if self.result else None

    @property
    def planned_scenario(self) -> Scenario:
        """The scenario from which `result` was made."""
        return self._stale[self.item.id][0] if self.item.id in self._stale else self.scenario

    @property
    def planned_item(self) -> Item:
        """The item from which `result` was made."""
        return self.planned_item_of(self.item.id)

    def planned_item_of(self, id: str) -> Item:
        return self._stale[id][1] if id in self._stale else self._items[id]

    @property
    def unplanned(self) -> int:
        """How many items have no result for the scenario as it is now."""
        return len(self._items) - len(self._results) + len(self._stale)

    @property
    def scenario_result(self) -> ScenarioResult:
        """The results that hold for `scenario`; stale ones are left out. It takes a pass over the items."""
        fresh = (id for id in self._items if id in self._results and id not in self._stale)
        waiting = {self._items[id].supplier for id in self._stale} | {
            item.supplier for id, item in self._items.items() if id not in self._results
        }
        suppliers = (s.id for s in self.scenario.suppliers if s.id not in waiting)
        return ScenarioResult(
            {id: self._results[id] for id in fresh},
            {id: self._supplier_results[id] for id in suppliers if id in self._supplier_results},
        )

    def show_results(
        self, results: Iterable[ItemResult], suppliers: Mapping[str, SupplierResult] | None = None
    ) -> None:
        """Take results that were made from the scenario as it is now."""
        new = {r.id: r for r in results if r is not self._results.get(r.id) or r.id in self._stale}
        self._results.update(new)
        for id in new:
            self._stale.pop(id, None)
        known = self._supplier_results
        suppliers_differ = any(known.get(id) is not result for id, result in (suppliers or {}).items())
        known.update(suppliers or {})
        if new or suppliers_differ:
            self.results_changed.emit(set(new))

    def set_solving(self, solving: bool) -> None:
        if solving != self.solving:
            self.solving = solving
            self.solving_changed.emit(solving)


class _Edit(QUndoCommand):
    """Scenarios are immutable and share their unchanged items, so a step keeps both whole."""

    def __init__(self, document: Document, label: str, scenario: Scenario, select: str) -> None:
        super().__init__(menu_text(label))
        self._document = document
        self._before = (document.scenario, document.item.id)
        self._after = (scenario, select)

    def redo(self) -> None:
        self._document._show(*self._after)

    def undo(self) -> None:
        self._document._show(*self._before)


def _with_policy(scenario: Scenario, policy: Policy) -> Scenario:
    if scenario.settings.policy == policy:
        return scenario
    return scenario.model_copy(update={"settings": scenario.settings.edited(policy=policy)})


def _terms(scenario: Scenario) -> dict[str, object]:
    """All but the items and the planner's notes."""
    purchasing = vars(scenario.purchasing) | {"typed": None, "buyer": None}
    return vars(scenario) | {"items": None, "put_off": None, "purchasing": purchasing}


def _terms_of_all(scenario: Scenario) -> tuple[object, ...]:
    period = scenario.calendar.period if scenario.calendar else None
    has_days = any(each.order_day or each.delivery_day or each.shutdowns for each in scenario.suppliers)
    return (
        scenario.calendar if has_days or scenario.stores or scenario.settings.holidays else period,
        scenario.settings.holidays,
        scenario.stores,
        scenario.defaults.unit_value,
        scenario.settings.method,
        scenario.settings.time_limit,
    )


def _changed_ids(before: Scenario, old_items: Mapping[str, Item], after: Scenario) -> set[str]:
    """The items whose plans may differ: those edited, and those that share their order dates or chain."""
    if _terms_of_all(before) != _terms_of_all(after):
        return {item.id for item in after.items}
    changed = {item.id for item in after.items if item is not old_items.get(item.id)}
    ids, was, now = {item.id for item in after.items}, before.successions, after.successions
    changed |= {id for id in (*was, *now) if id in ids and was.get(id) != now.get(id)}
    if before.links or after.links:
        edited = changed | (old_items.keys() - ids)
        changed = after.links.with_partners(before.links.with_partners(edited)) & ids
    untouched = ids - changed
    touched = [item for item in (*before.items, *after.items) if item.id not in untouched]
    suppliers = {item.supplier for item in touched if item.supplier}
    suppliers |= {supplier.id for supplier in set(before.suppliers) ^ set(after.suppliers)}
    return after.links.with_partners(
        changed | {item.id for item in after.items if item.supplier in suppliers}
    )
