"""The Overview's three charts."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.model.scenario import Scenario
from engine.overview.summary import Overview
from gui.core import overview_figures as words
from gui.core.amounts import amount
from gui.core.controls import in_a_column, in_a_row, plain_label
from gui.core.text import period_label, tr
from gui.core.theme import PolicyStyle, colors
from gui.plots.base import Plot
from gui.plots.legend import Key


class OverviewCharts(QWidget):
    def __init__(self) -> None:
        super().__init__()
        names = (
            tr("Projected stock"),
            tr("Spend by month and supplier"),
            tr("Stock against service, estimated"),
        )
        self._stock, self._spend, self._service = plots = [Plot(name) for name in names]
        self._shown: tuple[Scenario, Overview] | None = None
        self._columns = []
        for name, plot in zip(names, plots, strict=True):
            self._columns.append(column := QWidget())
            column.setLayout(in_a_column(plain_label(name, bold=True), (plot, 1)))
        self.setLayout(in_a_row(*((column, 1) for column in self._columns)))
        self._stock.restyled.connect(lambda: self._shown and self.show_overview(*self._shown))

    def show_overview(self, scenario: Scenario, found: Overview) -> None:
        self._shown, figures, theme = (scenario, found), found.outlook, colors()
        for plot in (self._stock, self._spend, self._service):
            plot.clear()
        if figures is None or found.curve is None:
            return
        line, name = PolicyStyle(theme.accent, Qt.PenStyle.SolidLine, "o"), words.stock_name(figures)
        stock, currency = figures.stock, scenario.currency
        self._stock.set_titles("", name)
        self._stock.set_dates(scenario.calendar)
        self._stock.add_line(
            np.arange(1, len(stock) + 1), stock, tr("At the end of each period"), line, len(stock) == 1
        )
        self._stock.view.setRange(
            xRange=(0.5, len(stock) + 0.5), yRange=(0, 1.08 * stock.max() or 1), padding=0
        )
        self._stock.readout = lambda x, y: (
            f"{period_label(scenario.calendar, round(x))}: "
            f"{words.stock_text(figures, stock[round(x) - 1], currency)}"
            if 1 <= round(x) <= len(stock)
            else ""
        )
        self._columns[1].setVisible(figures.is_priced)
        self._show_spend(scenario, found)
        shares, today = 100 * found.curve.in_stock, found.curve.today
        self._service.set_titles(tr("Periods in stock, %"), tr("{figure}, average", figure=name))
        self._service.add_line(shares, found.curve.stock, "", line, symbols=False)
        self._service.add_line(
            [100 * today[0]], [today[1]], words.one_more_point(figures, found.curve, currency), line
        )
        self._service.view.setRange(
            xRange=(shares[0] - 0.1, shares[-1] + 0.1),
            yRange=(0, 1.08 * found.curve.stock.max() or 1),
            padding=0,
        )

    def _show_spend(self, scenario: Scenario, found: Overview) -> None:
        assert found.outlook
        months, series = found.outlook.months, words.spend_series(scenario, found.outlook, colors())
        places, below = np.arange(len(months)), np.zeros(len(months))
        for name, color, values in series:
            self._spend.canvas.addItem(
                pg.BarGraphItem(x=places, y0=below, height=values, width=0.7, brush=color, pen=pg.mkPen(None))
            )
            self._spend.add_key(Key(name, color, box=Qt.BrushStyle.SolidPattern))
            below = below + values
        self._spend.set_titles("", tr("Spend"))
        self._spend.x_axis.set_ticks(
            lambda low, high, most: {
                k: words.month_name(months[k])
                for k in range(0, len(months), int(np.ceil(len(months) / max(most, 1))))
            }
        )
        self._spend.view.setRange(
            xRange=(-0.6, len(months) - 0.4), yRange=(0, 1.08 * below.max() or 1), padding=0
        )
        self._spend.readout = lambda x, y: (
            "\n".join(
                [
                    words.month_name(months[round(x)]),
                    *(f"{name}: {amount(values[round(x)])}" for name, _, values in series),
                ]
            )
            if 0 <= round(x) < len(months)
            else ""
        )
