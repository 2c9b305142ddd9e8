"""Closes the period: takes its demand and orders, and moves the scenario on in one undo step."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QVBoxLayout,
    QWidget,
)

from engine.buying.proposed import ProposedOrder
from engine.buying.transfers import propose_transfers, with_transfers_sent
from engine.catalogue.planner import Planner
from engine.forecasting.refreshing import is_driven
from engine.messages import InputError, listed
from engine.model.fields import MOST_PERIODS
from engine.model.plan import CALENDAR_POLICIES
from engine.model.scenario import Scenario
from engine.routine.week import Doubts, advance, decide_by, doubts, place, sales_mark
from engine.tables.options import TABLE_SUFFIXES
from engine.terms.term import Limits
from gui.core.controls import ask, plain_label
from gui.core.document import Document
from gui.core.following import settled_plans
from gui.core.tasks import Job, Task
from gui.core.text import number, period_label, period_unit, tooltip, tr, translated
from gui.panels.routine.item_sheet import NAME_COLUMN, ItemSheetView
from gui.panels.routine.roll_sheet import DEMAND, RollEntries, RollSheet
from gui.widgets.notice import Notice
from gui.widgets.number_field import NumberField

# Offered on the first roll: a calendar whose next dates can move at any time is not worth giving out.
USUAL_KEEP_DATES = 4


class RollDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Roll Forward"))
        self._document = document
        self._sheet = RollSheet(document, self)
        self._table = ItemSheetView(self._sheet, tr("Demand and orders"))
        self._notice = Notice()
        self._keep_dates = NumberField(Limits(0, MOST_PERIODS, whole=True))
        self._keep_length = QCheckBox(tr("Keep the horizon's length, by repeating its last period"))
        self._horizon = plain_label(wrap=True, muted=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._task = Task(self)
        self._rolls_when_planned, self._settings = False, document.scenario.settings
        # What a file said, whether its dates proved it to be this period's, and when it was saved.
        self._read: dict[str, float | None] = {}
        self._is_dated, self._mark = False, ""
        self._saved_at: int | None = None
        self._lay_out()
        self._fill_in()

        self._keep_length.toggled.connect(self._describe_horizon)
        self._keep_dates.problem_changed.connect(self._notice.show_error)
        self._sheet.refused.connect(self._notice.show_error)
        self._sheet.remarked.connect(self._notice.show_warning)
        self._buttons.accepted.connect(self._roll)
        self._buttons.rejected.connect(self.reject)
        self._task.done.connect(self._go_on)
        self._task.failed.connect(lambda error: self._notice.show_error(translated(error)))
        self._task.running_changed.connect(self._table.setDisabled)
        self.finished.connect(self._task.close)
        self.finished.connect(self._stop_waiting)
        self._sheet.refused.connect(self._stop_waiting)
        document.solving_changed.connect(self._roll_if_waiting)

    def _lay_out(self) -> None:
        calendar = self._document.scenario.calendar
        heading = tr("What happened in {date}?", date=period_label(calendar, 1))
        if calendar and (calendar.period != "month" or calendar.start.day != 1):
            heading = tr("What happened in the period from {date}?", date=calendar.start)
        hint = tr(
            "Type or paste the actual demand: a column, or ids and figures side by side. "
            "Change what was delivered if it came short or late."
        )
        label = plain_label(tr("Keep order dates for"))
        label.setBuddy(self._keep_dates)
        self._keep_dates.setAccessibleName(label.text())
        self._keep_dates.setMaximumWidth(self.fontMetrics().horizontalAdvance("0000000"))
        self._keep_dates.setToolTip(tooltip(tr("These dates stay as promised. Their levels are refreshed.")))
        self._promise_row = QWidget()
        row = QHBoxLayout(self._promise_row)
        row.setContentsMargins(0, 0, 0, 0)
        for part in (label, self._keep_dates, plain_label(period_unit(calendar, plural=True))):
            row.addWidget(part)
        row.addStretch()
        read = self._buttons.addButton(tr("Read sales from a file…"), QDialogButtonBox.ButtonRole.ResetRole)
        read.setAutoDefault(False)
        read.clicked.connect(self._read_sales)
        roll = self._buttons.addButton(tr("Roll forward"), QDialogButtonBox.ButtonRole.AcceptRole)
        # A click leaves a cell's editor open, so that a figure that is refused stops the roll.
        roll.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        # In the table, Enter alone goes down a row.
        shortcut = QShortcut(self)
        shortcut.setKeys([QKeySequence("Ctrl+Return"), QKeySequence("Ctrl+Enter")])
        shortcut.activated.connect(self._roll)
        roll.setToolTip(shortcut.keys()[-1].toString(QKeySequence.SequenceFormat.NativeText))
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(heading, bold=True))
        layout.addWidget(plain_label(hint, wrap=True, muted=True))
        layout.addWidget(self._table, 1)
        for widget in (self._notice, self._promise_row, self._keep_length, self._horizon, self._buttons):
            layout.addWidget(widget)
        header = self._table.horizontalHeader()
        for column in range(NAME_COLUMN + 1, self._sheet.columnCount()):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.resize(760, 560 if len(self._sheet.items) > 4 else 360)
        self._table.setFocus(Qt.FocusReason.OtherFocusReason)

    def _fill_in(self) -> None:
        scenario = self._document.scenario
        has_dates = any(scenario.policy_of(item) in CALENDAR_POLICIES for item in scenario.items)
        first_roll = has_dates and not any(item.history for item in scenario.items)
        self._keep_dates.set_value(scenario.settings.keep_dates or (USUAL_KEEP_DATES if first_roll else 0))
        self._promise_row.setVisible(has_dates)
        self._keep_length.setChecked(RollEntries.of(self._document).keep_length)
        self._keep_length.setVisible(not all(map(is_driven, scenario.items)))
        self._describe_horizon()

    def _read_sales(self) -> None:
        from gui.importing.asking import read_sales

        patterns = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        path, _ = QFileDialog.getOpenFileName(
            self, tr("Read Sales"), "", f"{tr('Spreadsheets')} ({patterns})"
        )
        try:
            sales = read_sales(self, path, self._document) if path else None
        except InputError as error:
            return self._notice.show_error(translated(error))
        if sales:
            self._read, self._is_dated, self._saved_at = (
                sales.sold,
                sales.dated,
                Path(path).stat().st_mtime_ns,
            )
            self._sheet.enter(
                {(id, DEMAND): None if n is None else round(n) for id, n in sales.sold.items()}, ""
            )
            notes = [translated(finding.text) for finding in sales.warnings[:3]]
            summed = " · ".join(map(translated, sales.tally.sentences if sales.tally else ()))
            self._notice.show_warning("\n".join([*notes, summed]))
            # The notice takes no room from the table.
            self.resize(self.width(), max(self.height(), self.sizeHint().height()))

    def _describe_horizon(self) -> None:
        if all(map(is_driven, self._document.scenario.items)):
            return self._horizon.setText(
                tr("The forecasts are made again from the sales, and keep their length.")
            )
        scenario, repeats = self._document.scenario, self._keep_length.isChecked()
        last = max(item.periods for item in scenario.items)
        end = period_label(scenario.calendar, last + 1 if repeats or last == 1 else last)
        if scenario.calendar is None:
            text = tr("Period 2 becomes period 1.")
        elif repeats:
            text = tr("The plans will run to {date}. Import a new forecast when you have one.", date=end)
        else:
            text = tr("The plans will run to {date}. Import a longer forecast to see further.", date=end)
        if not repeats and (ending := [item.id for item in scenario.items if item.periods == 1]):
            text += " " + tr(
                "These items have no forecast left, and repeat their last: {ids}", ids=listed(ending)
            )
        self._horizon.setText(text)

    def _stop_waiting(self) -> None:
        self._rolls_when_planned = False

    def _roll_if_waiting(self, solving: bool) -> None:
        if self._rolls_when_planned and not solving:
            self._roll()

    def _roll(self) -> None:
        sheet, scenario = self._sheet, self._document.scenario
        if not sheet.attempt(self._table.commit_typing):
            return
        try:
            settings = scenario.settings.edited(keep_dates=self._keep_dates.value())
        except InputError as error:
            self._notice.show_error(translated(error))
            self._keep_dates.setFocus()
            return
        plans = settled_plans(self._document)
        if self._document.solving and len(plans) < len(scenario.items):
            self._rolls_when_planned = True
            self._notice.show_warning(tr("Rolling forward as soon as all items are planned…"))
            return
        self._settings = settings
        sold = self._sold()
        self._mark = "" if self._is_dated else sales_mark(sold, self._saved_at)
        self._task.start(
            lambda job: doubts(
                scenario, sold, self._mark, lambda: decide_by(scenario, plans, job.stop_rule())
            )
        )

    def _sold(self) -> dict[str, float | None]:
        """A figure that was read from a file keeps its fraction, unless it was typed over."""
        typed = {item.id: self._sheet.demand(item) for item in self._document.scenario.items}
        return typed | {id: n for id, n in self._read.items() if n is not None and typed.get(id) == round(n)}

    def _go_on(self, answer: Doubts | Scenario) -> None:
        if isinstance(answer, Scenario):
            return self._finish(answer)
        if answer.is_repeat and self._ask_about_repeat() is None:
            return
        to_place = self._ask_about_advice(list(answer.unplaced))
        sends = None if to_place is None else self._ask_about_transfers(answer.unsent)
        blanks = None if sends is None else self._ask_about_blanks(answer.unknown)
        if to_place is None or blanks is None:
            return
        if (to_place or sends) and not self._document.may_place():
            return self.reject()
        scenario, received = self._document.scenario.edited(settings=self._settings), self._sheet.received()
        sold = self._sold() | dict.fromkeys(answer.unknown, (0, None)[blanks])
        keep_length = RollEntries.of(self._document).keep_length = self._keep_length.isChecked()
        # Orders that are placed only now change the calendars.
        settled = settled_plans(self._document)
        plans, mark = None if to_place else settled, self._mark

        def roll(job: Job) -> Scenario:
            placed = place(scenario, to_place)
            if sends:
                lines = propose_transfers(placed, settled)
                placed = with_transfers_sent(placed, {line.item.id: line.quantity for line in lines})
            with Planner() as planner:
                return advance(
                    placed,
                    sold,
                    received=received,
                    keep_length=keep_length,
                    mark=mark,
                    stop=job.stop_rule(),
                    planner=planner,
                    plans=plans,
                )

        self._task.start(roll)

    def _ask_about_repeat(self) -> int | None:
        return ask(
            self,
            tr("The last roll took in these very sales."),
            tr("Roll forward only if they are another period's."),
            [tr("Roll forward")],
            safe=True,
        )

    def _ask_about_advice(self, advised: list[ProposedOrder]) -> list[ProposedOrder] | None:
        """The orders to place after all, or None for Cancel."""
        if not advised:
            return []
        lines = (f"{id}: {number(units)}" for order in advised for id, units in order.quantities.items())
        answer = ask(
            self,
            tr("These orders were advised, but not placed: {orders}", orders=listed(lines)),
            tr(
                "Only orders that were placed are booked. For other quantities, cancel and use the Orders "
                "page."
            ),
            [tr("I ordered these"), tr("I did not order")],
            safe=True,
        )
        return None if answer is None else [advised, []][answer]

    def _ask_about_transfers(self, advised: tuple[str, ...]) -> bool | None:
        """Whether to send them after all, or None for Cancel."""
        if not advised:
            return False
        answer = ask(
            self,
            tr("Transfers to these were advised, but not sent: {ids}", ids=listed(advised)),
            tr("Only sent transfers are booked. For other quantities, cancel and use the Orders page."),
            [tr("I sent these"), tr("I did not send")],
            safe=True,
        )
        return None if answer is None else not answer

    def _ask_about_blanks(self, blank: tuple[str, ...]) -> int | None:
        if not blank:
            return 0
        return ask(
            self,
            tr("These items have no actual demand: {ids}", ids=listed(blank)),
            tr("If it is not known, their stock falls by the forecast until you next count it."),
            [tr("Nothing sold"), tr("Not known")],
            safe=True,
        )

    def _finish(self, scenario: Scenario) -> None:
        self._document.edit(tr("roll forward"), scenario)
        date = period_label(scenario.calendar, 1, weekday=True)
        text = tr("Rolled forward. The plans now start with {date}.", date=date)
        if any(item.promised for item in scenario.items):
            text += " " + tr("Promised Dates, in the Plan menu, shows what keeping the dates costs.")
        self._document.notify(text)
        self.accept()
