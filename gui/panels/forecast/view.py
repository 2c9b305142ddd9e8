"""The Forecast tab: an item's sales, the forecast made from them, and how the planner's own has done."""

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QCompleter, QHeaderView, QLineEdit, QWidget

from engine.forecasting.correcting import Correction, corrected, corrections, is_corrected, with_own_forecast
from engine.forecasting.past import sold, with_like
from engine.forecasting.refreshing import driven_by_sales, is_driven, overridden, refreshed
from engine.model.item import Item
from engine.model.scenario import Scenario
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.days import length
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import percent, tooltip, tr, translated
from gui.panels.forecast.chart import ForecastChart
from gui.panels.forecast.past_sheet import PastSheet
from gui.widgets.form_dialog import FormDialog
from gui.widgets.notice import Notice
from gui.widgets.sheet import SheetView

TABLE_WIDTH = 270


class ForecastView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._label = document, ""
        # None while they have not been measured for the scenario as it is.
        self._corrections: dict[str, Correction] | None = None
        self._chart, self._sheet = ForecastChart(), PastSheet(document, self._change, self)
        self._table = SheetView(self._sheet, tr("Past sales"))
        self._table.verticalHeader().hide()
        self._table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self._table.setFixedWidth(TABLE_WIDTH)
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
            self._driven, None, self._drop, self._revert, self._correct, self._correct_all, self._borrow
        )
        self.setLayout(
            in_a_column((in_a_row((self._chart, 1), self._table), 1), self._problem, self._words, buttons)
        )
        self._refreshing, self._measuring = Task(self), Task(self)
        self._refreshing.done.connect(self._take)
        self._refreshing.failed.connect(lambda error: self._problem.show_error(translated(error)))
        self._measuring.done.connect(self._show_corrections)
        self._driven.clicked.connect(self._drive)
        self._sheet.refused.connect(self._problem.show_error)
        document.scenario_changed.connect(self._follow_scenario)
        document.item_selected.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _follow_scenario(self) -> None:
        if self._refreshing.running and self._label:
            self._document.notify(tr("The scenario changed meanwhile, so the forecast was left as it is."))
        self._refreshing.abandon()
        self._measuring.abandon()
        self._corrections = None
        self._show()

    def _change(self, label: str, item: Item) -> None:
        """The edit and the forecast that follows from it are one undo step."""
        scenario, self._label = self._document.scenario.with_items(item), label
        ids = {
            item.id,
            *(other.id for other in scenario.items if other.sales and other.sales.like == item.id),
        }
        self._sheet.show_item(item)
        self._words.setText(tr("Forecasting…"))
        self._refreshing.start(lambda job: refreshed(scenario, ids))

    def _take(self, scenario: Scenario) -> None:
        self._document.edit(self._label, scenario)
        self._show()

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

    def _show(self) -> None:
        if not self.isVisible():
            return
        scenario, item = self._document.scenario, self._document.item
        known, driven = int((~np.isnan(sold(item))).sum()), is_driven(item)
        if self._corrections is None and known and not driven:
            self._measuring.start(lambda job: corrections(scenario))
        fix = (self._corrections or {}).get(item.id)
        self._chart.show_item(item, scenario.calendar)
        self._sheet.show_item(item)
        self._table.setVisible(self._sheet.rowCount() > 0)
        self._driven.setChecked(driven)
        self._driven.setEnabled(driven or known > 0)
        self._borrow.setVisible(len(scenario.items) > 1 and fix is None)
        self._drop.setVisible(bool(overridden(item) or overridden(item, "sd")))
        self._revert.setVisible(is_corrected(item))
        self._correct.setVisible(fix is not None and fix.mean != item.demand.mean)
        self._correct_all.setVisible(fix is not None and len(self._corrections or ()) > 1)
        self._words.setText(self._describe(item, known, fix))

    def _describe(self, item: Item, known: int, fix: Correction | None) -> str:
        calendar = self._document.scenario.calendar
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
        if item.sales and item.sales.like:
            return tr("Made from its own sales and those of {item}.", item=item.sales.like)
        if not np.nansum(sold(item)):
            return tr(
                "It has never sold, so nothing is forecast. Borrow a history, or type a forecast under Plan."
            )
        return tr(
            "Made from {length} of sales. It knows nothing of promotions or prices: type over those "
            "periods under Plan.",
            length=length(calendar, known),
        )
