"""The buttons that put the measured spread in place of the assumed one."""

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from engine.analysis.accuracy import with_measured_spread, with_measured_spreads
from engine.model.scenario import Scenario
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import percent, tr


class SpreadOffer(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._for_item = QPushButton()
        self._for_item.clicked.connect(self._use_for_item)
        self._for_all = QPushButton(tr("Use each item's measured spread"))
        self._for_all.clicked.connect(self._use_for_all)
        self._task = Task(self)
        self._task.done.connect(self._take)
        self._task.running_changed.connect(self._for_all.setDisabled)
        # What was worked out from an older scenario must not replace a newer one.
        document.scenario_changed.connect(self._task.abandon)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._for_item)
        layout.addWidget(self._for_all)
        layout.addStretch()

    def offer(self, spread: float | None) -> None:
        """None withdraws the offer."""
        self.setVisible(spread is not None)
        if spread is not None:
            item = self._document.item
            self._for_item.setText(tr("Use a spread of {spread} for this item", spread=percent(spread, 0)))
            self._for_item.setEnabled(
                with_measured_spread(item, self._document.scenario.calendar) is not item
            )
            self._for_all.setVisible(len(self._document.scenario.items) > 1)

    def _use_for_item(self) -> None:
        self._document.edit_item(
            tr("measured spread"), with_measured_spread(self._document.item, self._document.scenario.calendar)
        )

    def _use_for_all(self) -> None:
        scenario = self._document.scenario
        self._task.start(lambda job: with_measured_spreads(scenario))

    def _take(self, scenario: Scenario) -> None:
        before = self._document.scenario.items
        count = sum(new is not old for new, old in zip(scenario.items, before, strict=True))
        self._document.edit(tr("measured spread"), scenario)
        self._document.notify(tr("Items that took their measured spread: {count:,}.", count=count))
