"""This period's proposal as the window holds it: what was built, and what the planner typed over it."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from engine.buying.effects import Effect, effect
from engine.buying.proposal import as_typed
from engine.buying.proposed import ProposedLine, ProposedOrder
from engine.buying.typed import typed_quantities, with_typed
from engine.model.item import Item
from engine.routine.week import decide_by
from gui.core.document import Document
from gui.core.following import Follower
from gui.core.tasks import Job
from gui.exporting.reports import tracker
from gui.panels.routine.item_sheet import awaits_plan


@dataclass(frozen=True)
class Built:
    # Without what was typed, so that typing needs no new build.
    orders: tuple[ProposedOrder, ...]
    # The suppliers that still have an item without its plan.
    waiting: set[str | None]


def building(document: Document) -> Callable[[Job], Built]:
    scenario = with_typed(document.scenario, dict.fromkeys(typed_quantities(document.scenario)))
    plans = {item.id: plan for item in scenario.items if (plan := document.ordering_plan(item))}
    waiting = {item.supplier for item in scenario.items if item.id not in plans and may_come(document, item)}
    if waiting and scenario.purchasing.budget is not None:
        waiting = {item.supplier for item in scenario.items}
    plans = {
        item.id: plans[item.id]
        for item in scenario.items
        if item.id in plans and item.supplier not in waiting and not item.source
    }

    def build(job: Job) -> Built:
        decision = decide_by(
            scenario, plans, job.stop_rule(), lambda work, tasks: map(work, tracker(job)(tasks))
        )
        return Built(decision.orders, waiting)

    return build


def may_come(document: Document, item: Item) -> bool:
    result = document.result_of(item.id)
    has_unsettled_plan = result is not None and document.scenario.policy_of(item) in result.plans
    return has_unsettled_plan or document.is_stale(item.id) or awaits_plan(document, item)


class Proposal(QObject):
    changed = Signal()

    def __init__(
        self,
        document: Document,
        viewer: QWidget,
        prepare: Callable[[Document], Callable[[Job], Built]] = building,
        *,
        follows_notes: bool = False,
    ) -> None:
        super().__init__(viewer)
        self._document = document
        self.built: Built | None = None
        self.typed = typed_quantities(document.scenario)
        # With what was typed.
        self.orders: list[ProposedOrder] = []
        self._proposed: dict[str, ProposedLine] = {}
        self._lines: dict[str, ProposedLine] = {}
        self._effects: dict[tuple[str, int], Effect] = {}
        follower = Follower(document, viewer, lambda: prepare(document), follows_notes=follows_notes)
        follower.answered.connect(self._take)
        follower.outdated.connect(self._take)
        document.scenario_changed.connect(self._follow_typing)

    def _take(self, built: Built | None = None) -> None:
        self.built, self._effects = built, {}
        self._proposed = (
            {line.item.id: line for order in built.orders for line in order.lines} if built else {}
        )
        self._lay_typing_over()

    def _follow_typing(self) -> None:
        if self._document.only_notes_changed:
            self._lay_typing_over()

    def _lay_typing_over(self) -> None:
        scenario = self._document.scenario
        self.typed = typed_quantities(scenario)
        self.orders = as_typed(scenario, self.built.orders) if self.built else []
        self._lines = {line.item.id: line for order in self.orders for line in order.lines}
        self.changed.emit()

    def proposed(self, id: str) -> ProposedLine | None:
        """As it was built."""
        return self._proposed.get(id)

    def line(self, id: str) -> ProposedLine | None:
        """With what was typed."""
        return self._lines.get(id)

    def effect_of_typing(self, id: str) -> Effect | None:
        line, quantity = self.proposed(id), self.typed.get(id)
        if line is None or quantity is None or quantity == line.quantity:
            return None
        if (id, quantity) not in self._effects:
            self._effects[id, quantity] = effect(line, quantity)
        return self._effects[id, quantity]
