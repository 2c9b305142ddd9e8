"""This period's proposal as the window holds it: what was built, and what the planner typed over it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.buying.effects import Danger, Effect, dangers, effect
from engine.buying.proposed import ProposedLine, ProposedOrder
from engine.model.item import Item
from engine.routine.week import decide_by
from gui.core.document import Document
from gui.core.following import Follower, settled_plans
from gui.core.tasks import Job
from gui.exporting.reports import tracker
from gui.panels.routine.item_sheet import awaits_plan


@dataclass(frozen=True)
class Built:
    orders: tuple[ProposedOrder, ...]
    dangers: dict[str, Danger]
    # The suppliers that still have an item without its plan.
    waiting: set[str | None]


def building(document: Document) -> Callable[[Job], Built]:
    scenario, plans = document.scenario, settled_plans(document)
    waiting = {item.supplier for item in scenario.items if item.id not in plans and _may_come(document, item)}
    if waiting and scenario.purchasing.budget is not None:
        waiting = {item.supplier for item in scenario.items}
    plans = {
        item.id: plans[item.id]
        for item in scenario.items
        if item.id in plans and item.supplier not in waiting
    }

    def build(job: Job) -> Built:
        orders = decide_by(
            scenario, plans, job.stop_rule(), lambda work, tasks: map(work, tracker(job)(tasks))
        ).orders
        lines = {line.item.id: line for order in orders for line in order.lines}
        return Built(orders, {danger.id: danger for danger in dangers(scenario, lines)}, waiting)

    return build


def _may_come(document: Document, item: Item) -> bool:
    result = document.result_of(item.id)
    has_unsettled_plan = result is not None and document.scenario.policy_of(item) in result.plans
    return has_unsettled_plan or document.is_stale(item.id) or awaits_plan(document, item)


class Proposal(QObject):
    changed = Signal()

    def __init__(self, document: Document, viewer: QWidget) -> None:
        super().__init__(viewer)
        self._document, self._period = document, document.scenario.elapsed
        self.built: Built | None = None
        self.typed: dict[str, int] = {}
        self._lines: dict[str, ProposedLine] = {}
        self._effects: dict[tuple[str, int], Effect] = {}
        follower = Follower(document, viewer, lambda: building(document))
        follower.answered.connect(self._take)
        follower.outdated.connect(self._take)
        document.loaded.connect(self.typed.clear)

    def _take(self, built: Built | None = None) -> None:
        if self._period != self._document.scenario.elapsed:
            self._period = self._document.scenario.elapsed
            self.typed.clear()
        self.built, self._effects = built, {}
        self._lines = {line.item.id: line for order in built.orders for line in order.lines} if built else {}
        self.changed.emit()

    def line(self, id: str) -> ProposedLine | None:
        """As it was built."""
        return self._lines.get(id)

    def orders(self) -> list[ProposedOrder]:
        """With what was typed."""
        return [order.with_quantities(self.typed) for order in self.built.orders] if self.built else []

    def type(self, quantities: Mapping[str, int | None]) -> None:
        """None goes back to the proposal."""
        for id, quantity in quantities.items():
            if quantity is None:
                self.typed.pop(id, None)
            else:
                self.typed[id] = quantity
        self.changed.emit()

    def effect_of_typing(self, id: str) -> Effect | None:
        line, quantity = self.line(id), self.typed.get(id)
        if line is None or quantity is None or quantity == line.quantity:
            return None
        if (id, quantity) not in self._effects:
            self._effects[id, quantity] = effect(line, quantity)
        return self._effects[id, quantity]
