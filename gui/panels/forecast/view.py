"""The Forecast tab: an item's sales, the forecast made from them, and how the planner's own has done."""

from collections.abc import Mapping, Sequence

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QCompleter, QHeaderView, QLineEdit, QWidget

from engine.analysis.accuracy import Accuracy, accuracies
from engine.forecasting.correcting import Correction, corrected, corrections, is_corrected, with_own_forecast
from engine.forecasting.past import sold, with_like
from engine.forecasting.planned import base_of, first_unplanned
from engine.forecasting.refreshing import driven_by_sales, is_driven, overridden
from engine.messages import listed
from engine.model.item import Item
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.days import length
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import percent, period_label, quantity, tooltip, tr
from gui.panels.forecast.chart import ForecastChart
from gui.panels.forecast.editor import SalesEditor
from gui.panels.forecast.odd_sales import OddSales
from gui.panels.forecast.past_sheet import DAYS_OUT, PastSheet
from gui.panels.forecast.promotion_dialog import plan_promotion
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.flat_tabs import FlatTabs
from gui.widgets.form_dialog import FormDialog
from gui.widgets.notice import Notice
from gui.widgets.sheet import SheetView

TABLE_WIDTH = 320
AHEAD = 1


class ForecastView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._editor = document, SalesEditor(document, self)
        # None while they have not been measured for the scenario as it is.
        self._corrections: dict[str, Correction] | None = None
        self._accuracies: tuple[Accuracy | None, Mapping[str, Accuracy]] | None = None
        self._chart, self._sheet = ForecastChart(), PastSheet(document, self._change, self)
        self._table = SheetView(self._sheet, tr("Past sales"))
        self._table.verticalHeader().hide()
        self._table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self._ahead, self._tables = FigureTable(tr("Base and lift")), FlatTabs(tr("Past and ahead"))
        self._tables.addTab(self._table, tr("Past"))
        self._tables.addTab(self._ahead, tr("Ahead"))
        self._tables.setFixedWidth(TABLE_WIDTH)
        self._odd, self._record = OddSales(document), plain_label(wrap=True, muted=True)
        self._record.setToolTip(
            tooltip(
                tr(
                    "The error is a share of what sold. A bias above 0 means that more sold than was "
                    "forecast. Periods that are left out do not count."
                )
            )
        )
        self._promote = button(
            tr("Plan a promotion…"),
            lambda: plan_promotion(self, document.scenario, document.item, self._take_promotion),
        )
        self._words, self._problem = plain_label(wrap=True), Notice()
        self._driven = QCheckBox(tr("Forecast from sales"))
        self._driven.setToolTip(tooltip(tr("Off, the forecast is your own, and nothing changes it.")))
        self._borrow = button(
            tr("Borrow a history…"), self._ask_for_like, tr("For a new item, from one that is like it")
        )
        self._drop = button(tr("Drop my overrides"), lambda: self._drive(True))
        self._correct = button(tr("Correct this item"), lambda: self._apply({document.item.id}))
        self._correct_all = button(tr("Correct all"), lambda: self._apply(set(self._corrections or ())))
        self._revert = button(
            tr("Back to my figures"),
            lambda: document.edit_item(tr("forecast correction"), with_own_forecast(document.item)),
        )
        buttons = in_a_row(
            self._driven,
            None,
            self._drop,
            self._revert,
            self._correct,
            self._correct_all,
            self._promote,
            self._borrow,
        )
        self.setLayout(
            in_a_column(
                (in_a_row((self._chart, 1), self._tables), 1),
                self._odd,
                self._problem,
                self._words,
                self._record,
                buttons,
            )
        )
        # They are never all offered, and together they would widen the window.
        for offer in (
            self._drop,
            self._revert,
            self._correct,
            self._correct_all,
            self._promote,
            self._borrow,
        ):
            offer.hide()
        self._measuring, self._judging = Task(self), Task(self)
        self._editor.finished.connect(self._show)
        self._judging.done.connect(self._show_accuracies)
        self._measuring.done.connect(self._show_corrections)
        self._driven.clicked.connect(self._drive)
        self._sheet.refused.connect(self._problem.show_error)
        document.scenario_changed.connect(self._follow_scenario)
        document.item_selected.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _follow_scenario(self) -> None:
        self._judging.abandon()
        self._measuring.abandon()
        self._corrections = self._accuracies = None
        self._show()

    def _change(self, label: str, item: Item) -> None:
        self._sheet.show_item(item)
        self._words.setText(tr("Forecasting…"))
        self._editor.change(label, [item])

    def _take_promotion(self, items: Sequence[Item]) -> None:
        self._words.setText(tr("Forecasting…"))
        self._editor.change(tr("planning a promotion"), items)

    def _drive(self, driven: bool) -> None:
        self._change(tr("forecast from sales"), driven_by_sales(self._document.item, driven))

    def _apply(self, ids: set[str]) -> None:
        self._document.edit(
            tr("forecast correction"), corrected(self._document.scenario, self._corrections or {}, ids)
        )

    def _ask_for_like(self) -> None:
        document, item = self._document, self._document.item
        explanation = tr("Its sales stand in for the time before this item's first. A blank borrows nothing.")
        dialog = FormDialog(self, tr("Borrow a History"), explanation)
        field = QLineEdit((item.sales and item.sales.like) or "")
        field.setCompleter(
            QCompleter([other.id for other in document.scenario.items if other is not item], field)
        )
        dialog.form.addRow(tr("Like item"), field)
        dialog.run(
            lambda: self._change(
                tr("borrowing a history"), with_like(document.scenario, item, field.text().strip() or None)
            )
        )

    def _show_corrections(self, found: dict[str, Correction]) -> None:
        self._corrections = found
        self._show()

    def _show_accuracies(self, found: tuple[Accuracy | None, Mapping[str, Accuracy]]) -> None:
        self._accuracies = found
        self._show_record()

    def _show_record(self) -> None:
        whole, each = self._accuracies or (None, {})
        own = each.get(self._document.item.id)
        sentences = []
        if own and own.error is not None:
            sentences.append(
                tr(
                    "Over {length}: {figures}.",
                    length=length(self._document.scenario.calendar, own.periods),
                    figures=_figures(own),
                )
            )
        if whole and whole.error is not None and len(self._document.scenario.items) > 1:
            sentences.append(tr("All items: {figures}.", figures=_figures(whole)))
        waiting = tr("Measuring the past error…") if self._judging.running and not self._accuracies else ""
        self._record.setText(" ".join(sentences) or waiting)
        self._record.setVisible(bool(self._record.text()))

    def _show_ahead(self, item: Item) -> None:
        base, calendar = base_of(item), self._document.scenario.calendar
        self._tables.setTabVisible(AHEAD, base is not None)
        self._tables.tabBar().setVisible(base is not None)
        if base is not None:
            lines = [
                Line(
                    [period_label(calendar, t), *map(quantity, (usual, round(mean - usual, 2), mean))],
                    bold=mean > 1.1 * usual,
                )
                for t, (usual, mean) in enumerate(zip(base.round(2), item.demand.mean, strict=True), 1)
            ]
            self._ahead.show_lines([tr("Date"), tr("Base"), tr("Lift"), tr("Forecast")], lines)

    def _show(self) -> None:
        if not self.isVisible():
            return
        scenario, item = self._document.scenario, self._document.item
        whole = item if scenario.successor_of(item) else scenario.inheriting(item)
        known, driven = int((~np.isnan(sold(whole))).sum()), is_driven(item)
        if self._corrections is None and known and not driven:
            self._measuring.start(lambda job: corrections(scenario))
        if self._accuracies is None and known and not self._judging.running:
            self._judging.start(lambda job: accuracies(scenario, job.cancelled))
        fix = (self._corrections or {}).get(item.id)
        self._chart.show_item(whole, scenario.calendar)
        self._sheet.show_item(item)
        self._show_ahead(item)
        self._show_record()
        self._odd.ask_about([item])
        self._tables.setVisible(self._sheet.rowCount() > 0 or base_of(item) is not None)
        self._table.setColumnHidden(DAYS_OUT, bool(scenario.calendar and scenario.calendar.period == "day"))
        self._promote.setVisible(driven and scenario.calendar is not None)
        self._driven.setChecked(driven)
        self._driven.setEnabled(driven or known > 0)
        self._borrow.setVisible(len(scenario.items) > 1 and fix is None)
        self._drop.setVisible(bool(overridden(item) or overridden(item, "sd")))
        self._revert.setVisible(is_corrected(item))
        self._correct.setVisible(fix is not None and fix.mean != item.demand.mean)
        self._correct_all.setVisible(fix is not None and len(self._corrections or ()) > 1)
        self._words.setText(self._describe(item, known, fix))

    def _describe(self, item: Item, known: int, fix: Correction | None) -> str:
        scenario, calendar = self._document.scenario, self._document.scenario.calendar
        if successor := scenario.successor_of(item):
            return tr("Its sales and forecast count for {item}, which replaces it.", item=successor.id)
        if fix:
            return tr(
                "Over {length}, {share} of your forecast sold. Corrected, it is {factor} of yours, with a "
                "spread of {spread}.",
                length=length(calendar, fix.periods),
                share=percent(fix.sold_share, 0),
                factor=percent(fix.factor, 0),
                spread=percent(fix.spread, 0),
            )
        if not is_driven(item):
            return tr("This forecast is your own.") + (
                "" if known else " " + tr("Import sales to forecast from them.")
            )
        older = [old.id for old in scenario.successions.get(item.id, ())[:-1]]
        if lenders := [*older, *filter(None, [item.sales and item.sales.like])]:
            return tr("Made from its own sales and those of {item}.", item=listed(lenders))
        if not np.nansum(sold(item)):
            return tr(
                "It has never sold, so nothing is forecast. Borrow a history, or type a forecast under Plan."
            )
        made = tr("Made from {length} of sales.", length=length(calendar, known))
        if (first := first_unplanned(item)) is None:
            return made
        return (
            made
            + " "
            + tr(
                "No promotions are planned from {date} on, so they are taken to come as in the past.",
                date=period_label(calendar, first),
            )
        )


def _figures(seen: Accuracy) -> str:
    def shown(share: float | None, *, signed: bool = False) -> str:
        return "–" if share is None else percent(share, 0, signed=signed)

    return tr(
        "error {error} and bias {bias}, against a moving average's {other_error} and {other_bias}",
        error=shown(seen.error),
        bias=shown(seen.bias, signed=True),
        other_error=shown(seen.average_error),
        other_bias=shown(seen.average_bias, signed=True),
    )
