"""How each item stands under the selected policy, kept up to date without holding up the window."""

import time
from collections import Counter
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from engine.analysis.figures import running_cost, saving
from engine.analysis.present import placed_by_item
from engine.catalogue.attention import Attention, Concern, attention
from gui.core.document import Document

SLICE_SECONDS = 0.02


@dataclass(frozen=True, slots=True)
class Standing:
    attention: Attention
    cost: float | None = None
    saving: float | None = None


UNKNOWN = Standing(Attention())


class Standings(QObject):
    """An edited item keeps its old standing until its new plans arrive."""

    # Every new result has been judged.
    caught_up = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._known: dict[str, Standing] = {}
        self._due: set[str] = set()
        self._placed = placed_by_item(document.scenario)
        # The number of items with each concern; under None, with any.
        self.counts: Counter[Concern | None] = Counter()
        self._timer = QTimer(self, interval=0, singleShot=True)
        self._timer.timeout.connect(self._judge_some)
        document.results_changed.connect(self._judge_soon)
        document.policy_selected.connect(self._judge_all_soon)
        document.loaded.connect(self._forget_all)
        document.scenario_changed.connect(self._forget_removed)
        self._judge_all_soon()

    @property
    def behind(self) -> bool:
        return self._timer.isActive()

    def of(self, id: str) -> Standing:
        if id in self._due:
            self._due.remove(id)
            self._judge(id)
        return self._known.get(id, UNKNOWN)

    def _judge_all_soon(self) -> None:
        self._judge_soon({item.id for item in self._document.scenario.items})

    def _judge_soon(self, ids: set[str]) -> None:
        self._due |= ids
        self._timer.start()

    def _judge_some(self) -> None:
        deadline = time.monotonic() + SLICE_SECONDS
        while self._due and time.monotonic() < deadline:
            self._judge(self._due.pop())
        if self._due:
            self._timer.start()
        else:
            self.caught_up.emit()

    def _judge(self, id: str) -> None:
        self._forget(id)
        item, result = self._document.item_of(id), self._document.result_of(id)
        policy = self._document.scenario.policy_of(item or self._document.item)
        if item and result:
            plan, supplier = result.plans.get(policy), self._document.scenario.supplier_of(item)
            # The item's own costs leave its supplier's out, so their difference would mislead.
            has_saving = policy != "current" and not (supplier and supplier.order_cost)
            standing = self._known[id] = Standing(
                attention(item, result, policy, is_placed=id in self._placed),
                running_cost(plan) if plan else None,
                saving(result, policy) if has_saving else None,
            )
            self._count(standing, 1)

    def _forget_all(self) -> None:
        self._known.clear()
        self.counts.clear()

    def _forget_removed(self) -> None:
        before, self._placed = self._placed, placed_by_item(self._document.scenario)
        self._due |= before.keys() ^ self._placed.keys()
        for id in self._known.keys() - {item.id for item in self._document.scenario.items}:
            self._forget(id)
        self._timer.start()

    def _forget(self, id: str) -> None:
        self._count(self._known.pop(id, UNKNOWN), -1)

    def _count(self, standing: Standing, step: int) -> None:
        if concerns := standing.attention.concerns:
            for concern in (None, *concerns):
                self.counts[concern] += step
