"""Recomputes the paper's study, and shows it beside the printed figures."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.catalogue.planner import Progress
from engine.study.report import PAPER_TABLES, summary, tables
from engine.study.run import Study, run_study
from gui.core.controls import plain_label
from gui.core.tasks import Task
from gui.core.text import tooltip, tr, translated
from gui.study.charts import CaseChart, GroupChart
from gui.widgets.figure_table import FigureTable, Line


class StudyDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("The Paper's Study"))
        self._complete = False
        self._summary = plain_label(wrap=True)
        self._case_chart = CaseChart()
        self._group_charts = {
            factor: GroupChart(translated(title), translated(name))
            for factor, (_, title, name) in PAPER_TABLES.items()
        }
        self._tables: list[FigureTable] = []
        self._tabs = QTabWidget()
        self._tabs.tabBar().setAccessibleName(tr("Parts of the study"))
        self._add_page(tr("The cases"), self._case_chart)
        for factor, (number, _, name) in PAPER_TABLES.items():
            self._add_page(tr("Table {number}: {name}", number=number, name=name), self._group_charts[factor])

        self._milp = QCheckBox(tr("Also solve the paper's own MILP (takes minutes)"))
        self._milp.setToolTip(
            tooltip(tr("Shows what its model takes each plan to cost, and what the plan really costs."))
        )
        self._bar = QProgressBar(format="%v / %m")
        self._bar.setAccessibleName(tr("Progress of the study"))
        self._again = QPushButton(tr("Recompute"), autoDefault=False)
        self._cancel = QPushButton(tr("Cancel"), autoDefault=False)
        close = QPushButton(tr("Close"), autoDefault=False)
        controls = QHBoxLayout()
        controls.addWidget(self._milp)
        controls.addWidget(self._bar, 1)
        for button in (self._again, self._cancel, close):
            controls.addWidget(button)
        credit = tr(
            "Mehmet Can and Ayşegül Taş compared min-max (s,S) with the fixed calendar (R,S) in 144 cases of "
            "20 periods. “Printed” is their figure, and “here” is Restock's exact one."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(credit, wrap=True, muted=True))
        layout.addWidget(self._summary)
        layout.addWidget(self._tabs, 1)
        layout.addLayout(controls)
        self.resize(self.screen().availableSize().boundedTo(QSize(1120, 680)))

        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.done.connect(self._show_study)
        self._task.running_changed.connect(self._show_running)
        self._again.clicked.connect(self._start)
        self._cancel.clicked.connect(self._task.cancel)
        close.clicked.connect(self.reject)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._complete and not event.spontaneous():
            self._start()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._task.abandon()

    def _add_page(self, title: str, chart: QWidget) -> None:
        page = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=8)
        page.setContentsMargins(8, 8, 8, 8)
        self._tables.append(FigureTable(title))
        page.addWidget(self._tables[-1])
        page.addWidget(chart)
        page.setSizes([1000, 1000])
        self._tabs.addTab(page, title)

    def _start(self) -> None:
        milp = self._milp.isChecked()
        self._complete = False
        self._bar.setRange(0, 0)
        self._summary.setText(tr("Recomputing the cases…"))
        self._task.start(lambda job: run_study(paper_milp=milp, stop=job.stop_rule(), progress=job.report))

    def _show_running(self, running: bool) -> None:
        self._cancel.setEnabled(running)
        self._again.setEnabled(not running)
        self._milp.setEnabled(not running)

    def _show_progress(self, progress: Progress) -> None:
        self._bar.setRange(0, progress.total)
        self._bar.setValue(progress.done)

    def _show_study(self, study: Study) -> None:
        self._complete = study.complete
        self._summary.setText(" ".join(map(translated, (*summary(study), *study.errors[:1]))))
        for view, table in zip(self._tables, tables(study), strict=True):
            lines = [Line([translated(cell) for cell in row]) for row in table.rows]
            view.show_lines([translated(header) for header in table.headers], lines)
        for view in self._tables[1:]:
            view.setMaximumHeight(view.full_height() + view.horizontalScrollBar().sizeHint().height())
        self._case_chart.show_results(study.results)
        for factor, chart in self._group_charts.items():
            chart.show_groups(study.groups(factor))
