"""The catalogue beside a saved scenario, or beside itself under a longer lead time or more demand."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QProgressBar, QWidget

from engine.analysis.figures import difference
from engine.files.scenario_file import load_scenario
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.overview.outlook import Outlook
from engine.overview.what_if import planned_outlook, varied
from engine.terms.term import Limits
from gui.core import overview_figures as words
from gui.core.amounts import amount
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.days import horizon_length
from gui.core.document import Document
from gui.core.tasks import Job, Task
from gui.core.text import number, percent, period_unit, tr, translated
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.notice import Notice
from gui.widgets.number_field import NumberField


def compare(document: Document, now: Outlook, parent: QWidget) -> None:
    dialog = ComparisonDialog(document, now, parent)
    dialog.exec()
    dialog.deleteLater()


class ComparisonDialog(QDialog):
    def __init__(self, document: Document, now: Outlook, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare the Catalogue"))
        self._document, self._now, self._name = document, now, ""
        self._lead = NumberField(Limits(-100, 100, whole=True, default=0))
        self._demand = NumberField(Limits(-1, 10, percent=True, above_minimum=True, default=0))
        unit = period_unit(document.scenario.calendar, plural=True)
        parts: list[QWidget] = []
        for field, label, value in (
            (self._lead, tr("More lead time, {unit}", unit=unit), 1),
            (self._demand, tr("More demand, %"), 0),
        ):
            field.set_value(value)
            field.setAccessibleName(label)
            field.setMaximumWidth(60)
            parts += [plain_label(label), field]
        self._table, self._notice, self._bar = (
            FigureTable(tr("Comparison")),
            Notice(),
            QProgressBar(textVisible=False),
        )
        self._bar.setAccessibleName(tr("Progress"))
        self._bar.hide()
        top = in_a_row(
            *parts, button(tr("Plan this"), self._vary), None, button(tr("Saved scenario…"), self._open)
        )
        layout = in_a_column(
            top,
            self._notice,
            (self._table, 1),
            in_a_row((self._bar, 1), None, button(tr("Close"), self.reject)),
        )
        layout.setContentsMargins(12, 12, 12, 12)
        self.setLayout(layout)
        self.resize(760, 340)
        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.running_changed.connect(self._bar.setVisible)
        self._task.done.connect(lambda answer: self._show(*answer))
        self._task.failed.connect(lambda error: self._notice.show_error(translated(error)))
        self.finished.connect(self._task.close)
        self._table.show_lines(["", tr("Now")], [Line(line.cells[:2]) for line in self._lines(now)])

    def _vary(self) -> None:
        try:
            lead, demand = int(self._lead.value() or 0), self._demand.value() or 0.0
        except InputError as error:
            return self._notice.show_error(translated(error))
        scenario = self._document.scenario
        self._plan(tr("Changed"), lambda: varied(scenario, lead, demand))

    def _open(self) -> None:
        folder = str(self._document.path.parent) if self._document.path else ""
        if path := QFileDialog.getOpenFileName(self, tr("Compare the Catalogue"), folder, "Restock (*.json)")[
            0
        ]:
            self._plan(Path(path).stem[:30], lambda: load_scenario(path))

    def _plan(self, name: str, make: Callable[[], Scenario]) -> None:
        policy, self._name = self._document.usual_policy, name

        def plan(job: Job) -> tuple[Scenario, Outlook | None]:
            scenario = make()
            return scenario, planned_outlook(
                scenario, policy, job.stop_rule(), lambda *counts: job.report(counts)
            )

        self._notice.show_error("")
        self._bar.setMaximum(0)
        self._task.start(plan)

    def _show_progress(self, counts: tuple[int, int]) -> None:
        self._bar.setMaximum(counts[1])
        self._bar.setValue(counts[0])

    def _show(self, scenario: Scenario, other: Outlook | None) -> None:
        if other is None:
            return self._notice.show_error(tr("No item could be planned."))
        if other.items != self._now.items or horizon_length(scenario) != horizon_length(
            self._document.scenario
        ):
            self._notice.show_warning(
                tr("The two differ in their items or their length, so the totals are not like for like.")
            )
        self._table.show_lines(["", tr("Now"), self._name, tr("Difference")], self._lines(other))

    def _lines(self, other: Outlook) -> list[Line]:
        def money(name: str, figure: Callable[[Outlook], float]) -> Line:
            before, after = figure(self._now), figure(other)
            return Line(
                [name, amount(before), amount(after), amount(difference(after, before)[0], signed=True)]
            )

        def share(name: str, field: str) -> Line:
            before, after = (round(getattr(each, field), 3) for each in (self._now, other))
            return Line([name, percent(before), percent(after), percent(after - before, signed=True)])

        stock = words.stock_name(self._now)
        return [
            Line(
                [
                    tr("Items planned"),
                    number(self._now.items),
                    number(other.items),
                    number(other.items - self._now.items),
                ]
            ),
            money(tr("Running cost"), lambda each: each.running_cost),
            money(tr("Spend"), lambda each: each.total_spend),
            money(tr("{figure}, now", figure=stock), lambda each: each.stock_now),
            money(tr("{figure}, average", figure=stock), lambda each: round(float(each.stock.mean()), 2)),
            share(tr("Fill rate"), "fill_rate"),
            share(tr("In stock"), "in_stock"),
        ]
