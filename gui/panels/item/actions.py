"""The menu entries of the plan view."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from engine.editing.periods import resized, with_periods_inserted, without_periods
from engine.editing.values import varies_by_period, with_cells, with_one_value
from engine.model.item import Item
from engine.terms.item_terms import COLUMN_TERMS
from engine.terms.term import Term
from gui.core.controls import action
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.panels.item.closure_dialogs import edit_holidays
from gui.panels.item.columns import ALWAYS_SHOWN
from gui.panels.item.date_edits import DateEdits
from gui.panels.item.demand_table import DemandTable
from gui.panels.item.period_dialogs import edit_pattern, edit_periods
from gui.plots.stock_plot import StockPlot
from gui.widgets.sheet import clipboard_block

ZOOM_STEP = 1.6


class ItemActions(QObject):
    def __init__(
        self, document: Document, view: QWidget, table: DemandTable, plot: StockPlot, dates: DateEdits
    ) -> None:
        super().__init__(view)
        self._document, self._table, self._plot, self._dates = document, table, plot, dates
        selected = table.selected_periods

        tip = tr("Replace the forecast with the row or column on the clipboard")
        self.paste_forecast = action(
            self, tr("Paste as New Forecast"), self._paste_forecast, "Ctrl+Shift+V", tip
        )
        self.edit_actions = [self.paste_forecast]

        self.periods = action(self, tr("Periods and Dates…"), lambda: edit_periods(document, view))
        self.by_period = QMenu(tr("Vary by Period"), view)
        self._columns = {
            term: self._column_action(term) for key, term in COLUMN_TERMS.items() if key not in ALWAYS_SHOWN
        }
        self.period_actions = [
            action(self, tr("Add Period at End"), self._add_period, "Ctrl+Shift+A"),
            action(self, tr("Insert Periods"), self._insert_periods, "Ctrl++"),
            action(self, tr("Remove Periods"), self._remove_periods, "Ctrl+-"),
            self.periods,
            self.by_period.menuAction(),
        ]

        self._free_all = action(self, tr("Free All Dates"), dates.free_all)
        self.date_actions = [
            action(
                self, tr("Pin Date"), lambda: dates.pin(selected()), "Ctrl+K", tr("Make this an order date")
            ),
            action(
                self, tr("Close Date"), lambda: dates.close(selected()), "Ctrl+L", tr("Allow no order here")
            ),
            action(
                self, tr("Free Date"), lambda: dates.free(selected()), "Ctrl+U", tr("Let the plan decide")
            ),
            action(self, tr("Move Date Earlier"), lambda: self._move(-1), "Alt+Left"),
            action(self, tr("Move Date Later"), lambda: self._move(1), "Alt+Right"),
            action(self, tr("Order Pattern…"), lambda: edit_pattern(document, view, dates.supplier_closed())),
            action(self, tr("Public Holidays…"), lambda: edit_holidays(document, view)),
            self._free_all,
        ]

        self.simulated = QAction(tr("Simulated Runs"), self, checkable=True)
        self.simulated.setToolTip(tr("Draw some ways in which the stock could really go"))
        self.view_actions = [
            self.simulated,
            action(self, tr("Zoom In"), lambda: plot.zoom(ZOOM_STEP), "Ctrl+]"),
            action(self, tr("Zoom Out"), lambda: plot.zoom(1 / ZOOM_STEP), "Ctrl+["),
            action(self, tr("Show All Periods"), plot.show_all, "Ctrl+0"),
        ]

    def refresh(self) -> None:
        item = self._document.item
        self._free_all.setEnabled(bool(item.pinned or item.closed))
        for term, entry in self._columns.items():
            entry.setChecked(varies_by_period(item, term.key))
            entry.setVisible(item.current_rule is not None or not term.key.startswith("current_rule"))

    def _column_action(self, term: Term) -> QAction:
        entry = action(self, translated(term.label), partial(self._toggle_column, term))
        entry.setCheckable(True)
        self.by_period.addAction(entry)
        return entry

    def _toggle_column(self, term: Term) -> None:
        if varies_by_period(self._document.item, term.key):
            self._edit(tr("one value for all periods"), lambda item: with_one_value(item, term.key))
            field = translated(term.label)
            self._document.notify(tr("{field}: the first period's value now holds for all.", field=field))
        else:
            self._edit(tr("vary by period"), lambda item: with_cells(item, term.key, {}))

    def _edit(self, label: str, change: Callable[[Item], Item]) -> None:
        self._table.demand.attempt(lambda: self._document.edit_item(label, change(self._document.item)))

    def _paste_forecast(self) -> None:
        self._table.demand.attempt(lambda: self._table.demand.paste_new_forecast(clipboard_block()))

    def _add_period(self) -> None:
        self._edit(tr("add period"), lambda item: resized(item, item.periods + 1))
        self._document.select_period(self._document.item.periods)

    def _insert_periods(self) -> None:
        periods = self._table.selected_periods()
        self._edit(tr("insert periods"), lambda item: with_periods_inserted(item, periods[0], len(periods)))

    def _remove_periods(self) -> None:
        self._edit(tr("remove periods"), lambda item: without_periods(item, self._table.selected_periods()))

    def _move(self, step: int) -> None:
        """To the nearest period that way in which the supplier is open."""
        source, chart, shut = self._document.period, self._plot.chart, self._dates.supplier_closed()
        if source not in (*chart.dates, *chart.item.pinned):
            self._dates.refused.emit(tr("Select an order date of a calendar, or a pinned date, to move it."))
            return
        onward = range(source + step, chart.item.periods + 1 if step > 0 else 0, step)
        if target := next((period for period in onward if period not in shut), None):
            self._dates.move(source, target)
