"""What the whole catalogue costs: a line under the item list, and the totals behind it."""

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from engine.catalogue.chosen import name_of_policies
from engine.catalogue.totals import Total, followed_totals, totals
from engine.model.plan import TRAITS, Policy
from gui.core.amounts import amount
from gui.core.controls import plain_label
from gui.core.days import horizon_length
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import tr, translated


class LiveTotals(QObject):
    """Adds up the plans in the worker whenever planning has ended and `viewer` is shown."""

    changed = Signal()

    def __init__(self, document: Document, viewer: QWidget) -> None:
        super().__init__(viewer)
        self._document, self._viewer = document, viewer
        self.by_policy: dict[Policy, Total] = {}
        # The same, with the items that have a policy of their own under that one.
        self.followed: dict[Policy, Total] = {}
        self.stale = True
        self._task = Task(self)
        self._task.done.connect(self._take)
        self._timer = QTimer(self, interval=0, singleShot=True)
        self._timer.timeout.connect(self._add_up)
        document.loaded.connect(self._forget)
        for signal in (document.scenario_changed, document.results_changed, document.solving_changed):
            signal.connect(self.refresh)

    def refresh(self) -> None:
        self._task.abandon()
        self._timer.start()
        if not self.stale:
            self.stale = True
            self.changed.emit()

    def _forget(self) -> None:
        self.by_policy, self.followed = {}, {}
        self.changed.emit()

    def _add_up(self) -> None:
        if self._viewer.isVisible() and not self._document.solving:
            scenario, result = self._document.scenario, self._document.scenario_result
            self._task.start(
                lambda job: (found := totals(scenario, result), followed_totals(scenario, result, found))
            )

    def _take(self, found: tuple[dict[Policy, Total], dict[Policy, Total]]) -> None:
        (self.by_policy, self.followed), self.stale = found, False
        self.changed.emit()


class TotalLine(QWidget):
    def __init__(self, document: Document, details: QAction) -> None:
        super().__init__()
        self._document = document
        self._caption = plain_label(wrap=True, muted=True)
        self._cost = plain_label(bold=True)
        self._saving = plain_label(wrap=True, muted=True)
        button = QPushButton(tr("Totals…"))
        button.clicked.connect(details.trigger)
        layout = QGridLayout(self)
        layout.setVerticalSpacing(0)
        layout.setContentsMargins(2, 0, 0, 0)
        layout.addWidget(self._caption, 0, 0, 1, 2)
        layout.addWidget(self._cost, 1, 0)
        layout.addWidget(button, 1, 1, Qt.AlignmentFlag.AlignRight)
        layout.addWidget(self._saving, 2, 0, 1, 2)
        layout.setColumnStretch(0, 1)
        self._cost.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._totals = LiveTotals(document, self)
        self._totals.changed.connect(self._show)
        document.policy_selected.connect(self._show)
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        self._totals.refresh()

    def _show(self) -> None:
        scenario, policy = self._document.scenario, self._document.usual_policy
        total, name, count = (
            self._totals.followed.get(policy),
            name_of_policies(scenario),
            len(scenario.items),
        )
        if total is None:
            self._caption.setText(translated(name))
        elif total.suppliers_missing and total.items == count:
            self._caption.setText(tr("{policy}, without some suppliers' costs", policy=name))
        elif total.items < count and not self._totals.stale:
            self._caption.setText(
                tr("{policy}, {some:,} of {all:,} items", policy=name, some=total.items, all=count)
            )
        else:
            self._caption.setText(tr("{policy}, all items", policy=name))
        span = tr("Running cost for {length}", length=horizon_length(scenario))
        self._caption.setText(f"{span}\n{self._caption.text()}")
        self._cost.setText(amount(total.cost, scenario.currency) if total else "–")
        self._cost.setEnabled(not self._totals.stale)
        saving = total.saving if total and TRAITS[policy].is_solved else None
        self._saving.setVisible(saving is not None)
        if saving is not None:
            saved = amount(abs(saving), scenario.currency)
            self._saving.setText(
                tr("Saves {amount} over the current rule", amount=saved)
                if saving >= 0
                else tr("{amount} dearer than the current rule", amount=saved)
            )
