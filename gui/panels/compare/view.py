"""The selected item's policies side by side."""

from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.analysis.suitability import hybrid_repeats_minmax
from engine.model.plan import POLICIES, POLICY_NAMES, Plan
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.panels.compare.break_even import BreakEvenLine
from gui.panels.compare.cost_chart import CostChart
from gui.panels.compare.lines import comparison_lines
from gui.widgets.figure_table import FigureTable
from gui.widgets.sheet import on_two_lines

NARROWEST_CHART = 200


class CompareView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._table = FigureTable(tr("Comparison"))
        self._chart = CostChart()
        self._chart.setMinimumWidth(NARROWEST_CHART)
        self._note = plain_label(wrap=True, muted=True)

        self._columns = QHBoxLayout()
        self._columns.addWidget(self._table)
        self._columns.addWidget(self._chart)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._columns, 1)
        layout.addWidget(BreakEvenLine(document))
        layout.addWidget(self._note)
        document.scenario_changed.connect(self._refresh)
        document.item_selected.connect(self._refresh)
        document.results_changed.connect(self._notice_results)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        """The table gets the width it needs, or half; the chart gets the rest."""
        table = max(self._table.full_width(), self.width() // 2)
        self._columns.setStretch(0, table)
        self._columns.setStretch(1, max(1, self.width() - table - self._columns.spacing()))

    def _notice_results(self, ids: set[str]) -> None:
        if self._document.item.id in ids:
            self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        document, result = self._document, self._document.result
        stale, currency = document.is_stale(document.item.id), document.scenario.currency
        plans = [result.plans[policy] for policy in POLICIES if policy in result.plans] if result else []
        titles = {policy: translated(name) for policy, name in POLICY_NAMES.items()}
        if result and hybrid_repeats_minmax(result.plans):
            plans = [plan for plan in plans if plan.policy != "hybrid"]
            titles["minmax"] = on_two_lines(tr("Min-max and hybrid"))
        scenario = document.planned_scenario
        corner = tr("Costs in {currency}", currency=currency) if currency and plans else ""
        self._table.show_lines(
            [corner, *(titles[plan.policy] for plan in plans)],
            comparison_lines(scenario.standalone(document.planned_item), result, plans, scenario.calendar)
            if result and plans
            else [],
            stale=stale,
        )
        self._chart.show_plans(plans, currency)
        self._note.setText(self._remark(plans, stale))
        self._note.setVisible(bool(self._note.text()))
        self._share_width()

    def _remark(self, plans: list[Plan], stale: bool) -> str:
        result = self._document.result
        if result and result.error and not stale:
            return translated(result.error)
        if not plans:
            return tr("There are no plans to compare yet.")
        remarks = []
        if self._document.item.supplier:
            remarks.append(tr("The supplier's own order cost is not included."))
        return " ".join(remarks)
