"""Makes an edit and the forecast that follows from it one undo step."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from engine.forecasting.refreshing import refreshed
from engine.model.item import Item
from engine.model.scenario import Scenario
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import tr, translated


class SalesEditor(QObject):
    # Also if the edit changed nothing.
    finished = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._label, self._task = document, "", Task(self)
        self._task.done.connect(self._take)
        self._task.failed.connect(self._fail)
        document.scenario_changed.connect(self._abandon)

    def change(self, label: str, items: Sequence[Item]) -> None:
        scenario, ids = self._document.scenario.with_items(*items), {item.id for item in items}
        ids |= {other.id for other in scenario.items if other.sales and other.sales.like in ids}
        self._label = label
        self._task.start(lambda job: refreshed(scenario, ids))

    def _take(self, scenario: Scenario) -> None:
        label, self._label = self._label, ""
        self._document.edit(label, scenario)
        self.finished.emit()

    def _fail(self, error: Exception) -> None:
        self._document.notify(translated(error))
        self.finished.emit()

    def _abandon(self) -> None:
        if self._task.running and self._label:
            self._document.notify(tr("The scenario changed meanwhile, so the forecast was left as it is."))
        self._task.abandon()
