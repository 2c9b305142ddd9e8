"""Shows which promised dates would move and what keeping them costs, and releases them."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QProgressBar,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from engine.model.plan import POLICY_NAMES, Policy
from engine.routine.promises import Keeping, cost_of_keeping, promise_groups, released
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import money, period_label, tooltip, tr, translated

COST_COLUMN = 3
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class PromiseDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Promised Dates"))
        self._document = document
        self._policy: Policy = "hybrid" if document.policy == "hybrid" else "fixed"
        self._found: Sequence[Keeping] = ()
        self._sentence = plain_label(wrap=True, bold=True)
        self._list = QTreeWidget()
        self._list.setRootIsDecorated(False)
        self._list.setAccessibleName(tr("Dates that would move"))
        self._list.setHeaderLabels([tr("Item"), tr("Would drop"), tr("Would add"), tr("Cost of keeping")])
        self._list.headerItem().setTextAlignment(COST_COLUMN, _RIGHT)
        self._list.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self._list.setUniformRowHeights(True)
        self._progress = QProgressBar()
        self._progress.setAccessibleName(tr("Promises checked"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self._release = buttons.addButton(tr("Release selected"), QDialogButtonBox.ButtonRole.ActionRole)
        self._release_all = buttons.addButton(tr("Release all"), QDialogButtonBox.ButtonRole.ActionRole)
        buttons.button(QDialogButtonBox.StandardButton.Close).setDefault(True)
        hint = tr(
            "Promised dates stay as they are while levels follow the stock. Listed here are those that a "
            "free plan would move. Releasing them can be undone."
        )
        layout = QVBoxLayout(self)
        for widget in (self._sentence, plain_label(hint, wrap=True, muted=True), self._list, self._progress):
            layout.addWidget(widget)
        layout.addWidget(buttons)
        self.resize(700, 440)
        for column in range(COST_COLUMN):
            self._list.setColumnWidth(column, 180)

        self._task = Task(self)
        self._task.progressed.connect(self._show_found)
        self._task.done.connect(self._show_all)
        self._list.itemSelectionChanged.connect(self._enable_release)
        self._release.clicked.connect(self._release_selected)
        self._release_all.clicked.connect(self._release_everything)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self._task.close)
        self._start()

    def _start(self) -> None:
        scenario, policy, known = self._document.scenario, self._policy, self._document.scenario_result
        # A plan that is still improving would make keeping look dearer than it is.
        kept = None if self._document.solving else known
        self._progress.setMaximum(len(promise_groups(scenario)))
        self._enable_release()
        self._show_found(())
        self._task.start(
            lambda job: cost_of_keeping(scenario, policy, kept, stop=job.stop_rule(), progress=job.report)
        )

    def _show_found(self, found: Sequence[Keeping]) -> None:
        self._add_rows(found[len(self._found) :])
        self._found = found
        self._progress.setValue(len(found))
        self._sentence.setText(tr("Planning without the promises…"))

    def _show_all(self, found: Sequence[Keeping]) -> None:
        self._found = found
        self._progress.hide()
        selected = self._selected_ids()
        self._list.clear()
        self._add_rows(sorted(found, key=lambda keeping: -(keeping.cost or 0)), selected)
        self._summarise()

    def _summarise(self) -> None:
        moving = [keeping for keeping in self._found if keeping.dropped or keeping.added]
        policy = POLICY_NAMES[self._policy]
        if not self._found:
            text = tr("No order dates are promised. Rolling forward makes such promises.")
        elif not moving:
            text = tr("{policy}: no promised date would move, so keeping them costs nothing.", policy=policy)
        else:
            text = tr(
                "{policy}: dates would move on {count:,} of {total:,} calendars. Keeping them costs {cost}.",
                policy=policy,
                count=len(moving),
                total=len(self._found),
                cost=money(sum(keeping.cost or 0 for keeping in moving), self._document.scenario.currency),
            )
        self._sentence.setText(text)
        self._enable_release()

    def _add_rows(self, found: Sequence[Keeping], selected: frozenset[str] = frozenset()) -> None:
        for keeping in found:
            if keeping.dropped or keeping.added or keeping.error:
                row = QTreeWidgetItem(self._list, self._cells(keeping))
                row.setData(0, Qt.ItemDataRole.UserRole, keeping)
                row.setTextAlignment(COST_COLUMN, _RIGHT)
                for column in range(COST_COLUMN):
                    row.setToolTip(column, tooltip(row.text(column)))
                if keeping.ids[0] in selected:
                    row.setSelected(True)

    def _cells(self, keeping: Keeping) -> list[str]:
        scenario, item = self._document.scenario, self._document.item_of(keeping.ids[0])
        name = item.label if item else ""
        if keeping.supplier:
            name = tr("Items of supplier {name}", name=keeping.supplier)
        if keeping.cost is None:
            return [name, translated(keeping.error or "")]
        dropped, added = (
            "; ".join(period_label(scenario.calendar, period, year=False) for period in periods) or "–"
            for periods in (keeping.dropped, keeping.added)
        )
        return [name, dropped, added, money(keeping.cost, scenario.currency, decimals=2)]

    def _selected_ids(self) -> frozenset[str]:
        rows = self._list.selectedItems()
        return frozenset(id for row in rows for id in row.data(0, Qt.ItemDataRole.UserRole).ids)

    def _enable_release(self) -> None:
        self._release.setEnabled(bool(self._list.selectedItems()) and not self._task.running)
        self._release_all.setEnabled(self._progress.maximum() > 0)

    def _release_selected(self) -> None:
        ids = self._selected_ids()
        self._document.edit(tr("release of dates"), released(self._document.scenario, ids))
        self._show_all([keeping for keeping in self._found if keeping.ids[0] not in ids])

    def _release_everything(self) -> None:
        scenario = self._document.scenario
        ids = [item.id for item in scenario.items if item.promised]
        self._document.edit(tr("release of dates"), released(scenario, ids))
        self.accept()
