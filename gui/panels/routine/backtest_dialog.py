"""Runs a backtest, and shows it for the catalogue or for one item."""

import numpy as np
from PySide6.QtCore import QDir, QModelIndex, QSize
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from engine.backtesting.results import TRIED_NAMES, Backtest, PolicyResult, TriedPolicy
from engine.backtesting.running import backtest, usual_periods
from engine.backtesting.verdict import (
    better_policy,
    suggested_policies,
    suggestion_in_words,
    verdict,
    with_suggested,
)
from engine.exporting.backtest_files import backtest_bytes
from engine.files.atomic import write_atomically
from engine.messages import InputError, listed
from engine.model.fields import MOST_PERIODS
from engine.model.plan import POLICY_NAMES
from engine.model.sales import MOST_PAST_PERIODS
from engine.terms.term import Limits
from gui.core import backtest_figures as figures
from gui.core.controls import button, in_a_column, in_a_row, plain_label, show_error
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import period_unit, tr, translated
from gui.core.theme import colors
from gui.exporting.file_choice import choose_file
from gui.plots.base import Plot
from gui.widgets.choice import Choice
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.notice import Notice
from gui.widgets.number_field import NumberField


class BacktestDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Backtest"))
        self._document = document
        self._found: Backtest | None = None
        self._ids: list[str] = []
        self._last = NumberField(Limits(1, MOST_PAST_PERIODS, whole=True))
        self._last.set_value(max(1, usual_periods(document.scenario)))
        self._last.setAccessibleName(tr("Periods to run again"))
        self._last.setMaximumWidth(60)
        self._keep_dates = NumberField(Limits(0, MOST_PERIODS, whole=True))
        self._keep_dates.set_value(document.scenario.settings.keep_dates)
        self._keep_dates.setAccessibleName(tr("Keep order dates for"))
        self._keep_dates.setMaximumWidth(60)
        self._switch, self._mix = (
            button("", self._switch_policy),
            button(tr("Use fixed dates only there"), self._mix_policies),
        )
        self._details, self._suggestion = plain_label(wrap=True), plain_label(wrap=True)
        self._policies = Choice()
        self._policies.setAccessibleName(tr("Policies"))
        self._policies.addItems([tr("All policies"), tr("Min-max only (quicker)")])
        self._policies.setMinimumContentsLength(22)
        self._run, self._save = button(tr("Run"), self._run_or_cancel), button(tr("Save…"), self._save_as)
        self._bar, self._notice = QProgressBar(textVisible=False), Notice()
        self._bar.setAccessibleName(tr("Progress"))
        self._verdict, self._notes = plain_label(bold=True, wrap=True), plain_label(muted=True, wrap=True)
        self._notes.setText(
            tr(
                "Each period is forecast and planned from its own past alone, beside a rule of thumb: a "
                "moving average with safety stock."
            )
        )
        self._totals, self._items = (
            FigureTable(tr("Results by policy")),
            FigureTable(tr("Running cost by item"), by_rows=True),
        )
        self._plot = Plot(tr("Running cost so far"), y_title=tr("Running cost so far"))
        self._results = QWidget()
        self._results.setLayout(
            in_a_column(
                in_a_row((self._verdict, 1), self._switch),
                self._details,
                in_a_row((self._suggestion, 1), self._mix),
                self._totals,
                (in_a_row((self._plot, 1), (self._items, 1)), 1),
            )
        )
        self._lay_out()
        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.running_changed.connect(self._show_state)
        self._task.done.connect(self._show)
        self._task.failed.connect(lambda error: self._notice.show_error(translated(error)))
        self._items.selectionModel().currentRowChanged.connect(self._show_row)
        self.finished.connect(self._task.close)
        self._show_state(False)

    def _lay_out(self) -> None:
        unit = period_unit(self._document.scenario.calendar, plural=True)
        top = in_a_row(
            plain_label(tr("Run the last")),
            self._last,
            plain_label(unit),
            plain_label("·", muted=True),
            plain_label(tr("Keep order dates for")),
            self._keep_dates,
            plain_label(unit),
            self._policies,
            self._run,
            (self._bar, 1),
            None,
        )
        bottom = in_a_row((self._notes, 1), self._save, button(tr("Close"), self.reject))
        layout = in_a_column(top, self._notice, (self._results, 1), bottom)
        layout.setContentsMargins(12, 12, 12, 12)
        self.setLayout(layout)
        self._results.hide()
        self._run.setDefault(True)
        self.resize(820, 120)

    def _run_or_cancel(self) -> None:
        if self._task.running:
            return self._task.cancel()
        try:
            last = int(self._last.value() or 1)
            settings = self._document.scenario.settings.edited(keep_dates=self._keep_dates.value())
        except InputError as error:
            return self._notice.show_error(translated(error))
        scenario, is_quick = (
            self._document.scenario.model_copy(update={"settings": settings}),
            self._policies.currentIndex() == 1,
        )
        self._notice.show_error("")
        self._bar.setMaximum(0)
        self._task.start(
            lambda job: backtest(
                scenario,
                last,
                ["minmax", "current"] if is_quick else None,
                stop=job.stop_rule(),
                progress=lambda done, total: job.report((done, total)),
            )
        )

    def _show_progress(self, counts: tuple[int, int]) -> None:
        self._bar.setMaximum(counts[1])
        self._bar.setValue(counts[0])

    def _show_state(self, running: bool) -> None:
        self._run.setText(tr("Cancel") if running else tr("Run"))
        self._bar.setVisible(running)
        self._save.setEnabled(self._found is not None and not running)

    def _show(self, found: Backtest | None) -> None:
        if found is None:
            return self._notice.show_note(tr("The backtest was cancelled."))
        if self._found is None:
            self.resize(QSize(1120, 680).boundedTo(self.screen().availableSize() * 0.92))
            self.move(self.screen().availableGeometry().center() - self.rect().center())
        self._found, ranked = found, figures.by_saving(found)
        self._ids = ["", *(id for id, _ in ranked)]
        self._show_verdict(found)
        self._notes.setText(" ".join([" · ".join(figures.scope(found)) + ".", *map(translated, found.notes)]))
        if found.left_out:
            cause = translated(next(iter(found.left_out.values())))
            self._notice.show_warning(tr("Left out: {ids}. {cause}", ids=listed(found.left_out), cause=cause))
        headings, rows = figures.item_table(found, ranked)
        everything = Line([tr("All items"), *[""] * (len(headings) - 1)], bold=True)
        self._items.show_lines(headings, [everything, *map(Line, rows)])
        self._results.show()
        self._items.selectRow(0)
        self._show_results(found, found.totals())

    def _show_verdict(self, found: Backtest) -> None:
        first, *rest = map(translated, verdict(found))
        better, suggestion = better_policy(found), suggestion_in_words(suggested_policies(found))
        self._verdict.setText(first)
        self._details.setText(" ".join(rest))
        self._suggestion.setText(translated(suggestion or ""))
        self._switch.setText(tr("Switch to {policy}", policy=POLICY_NAMES[better]) if better else "")
        for part, is_shown in (
            (self._details, rest),
            (self._switch, better),
            (self._suggestion, suggestion),
            (self._mix, suggestion),
        ):
            part.setVisible(bool(is_shown))

    def _switch_policy(self) -> None:
        if self._found and (policy := better_policy(self._found)):
            self._document.select_policy(policy)
            self._document.edit(tr("policy"), self._document.scenario.with_policy(policy))
            self._notice.show_note(tr("All items are now ordered by: {policy}.", policy=POLICY_NAMES[policy]))

    def _mix_policies(self) -> None:
        if self._found:
            self._document.edit(
                tr("policy"), with_suggested(self._document.scenario, suggested_policies(self._found))
            )
            self._notice.show_note(
                tr("Each supplier, and each item without one, now has its suggested policy.")
            )

    def _show_row(self, index: QModelIndex) -> None:
        if (found := self._found) and index.isValid():
            self._show_results(found, found.items[self._ids[index.row()]] if index.row() else found.totals())

    def _show_results(self, found: Backtest, results: dict[TriedPolicy, PolicyResult]) -> None:
        headings, rows = figures.table_of(results)
        headings[0] = self._ids[max(0, self._items.currentIndex().row())] or tr("All items")
        self._totals.show_lines(headings, [Line(row) for row in rows])
        self._totals.setFixedHeight(self._totals.full_height())
        self._plot.clear()
        self._plot.set_dates(found.calendar)
        for name, result in figures.distinct(results).items():
            style, periods = figures.style_of(name, colors()), np.arange(1, found.periods + 1)
            self._plot.add_line(
                periods, result.achieved.costs.cumsum(), translated(TRIED_NAMES[name]), style, False
            )

    def _save_as(self) -> None:
        from gui.printing.backtest import pdf_bytes
        from gui.printing.glyphs import warn_of_boxes

        kinds = {".pdf": tr("PDF file"), ".xlsx": tr("Excel workbook")}
        path = choose_file(self, self._document, tr("Save Backtest"), tr("Backtest"), kinds)
        if path and (found := self._found):
            is_pdf = path.suffix.lower() == ".pdf"
            try:
                content = (
                    pdf_bytes(self._document.scenario, found, None)
                    if is_pdf
                    else backtest_bytes(found, ".xlsx", translated)
                )
                write_atomically(path, content)
            except OSError as error:
                return show_error(self, tr("“{name}” could not be saved.", name=path.name), error)
            self._document.notify(done := tr("Saved {path}", path=QDir.toNativeSeparators(str(path))))
            warn_of_boxes(self, done, content)
