"""Past sales, and the forecast with its band."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from engine.forecasting.past import own_forecasts, sold, usual_sales
from engine.forecasting.planned import base_of
from engine.forecasting.promotions import recorded
from engine.forecasting.refreshing import overridden
from engine.inventory.demand import demand_band
from engine.model.calendar import Calendar
from engine.model.item import Item
from gui.core.text import period_label, quantity, tr
from gui.core.theme import PolicyStyle, colors, faded
from gui.plots.base import Plot
from gui.plots.legend import Key
from gui.plots.ticks import period_ticks

MOST_PERIODS_SHOWN = 160


class ForecastChart(Plot):
    def __init__(self) -> None:
        super().__init__(tr("Sales and forecast"), y_title=tr("Units"))
        self._shown: tuple[Item, Calendar | None] | None = None
        self.readout = self._read_out
        self.restyled.connect(lambda: self._shown and self.show_item(*self._shown))

    def show_item(self, item: Item, calendar: Calendar | None) -> None:
        self._shown, theme = (item, calendar), colors()
        self.clear()
        past, usual = sold(item)[-MOST_PERIODS_SHOWN:], usual_sales(item, calendar)[-MOST_PERIODS_SHOWN:]
        before, ahead = np.arange(1 - len(past), 1), np.arange(1, item.periods + 1)
        (low, high), mean = demand_band(item), np.array(item.demand.mean)
        is_out, unknown = np.isnan(usual), np.isnan(past)
        for odd in item.sales.oddities if item.sales else ():
            is_out |= (odd.kind == "freak") & (before == 1 - odd.first)
        marked, periods = is_out & ~unknown, range(1 - len(past), 1)
        promoted = ~is_out & (
            (recorded(item, "promotion", periods) > 0) | (recorded(item, "uplift", periods) > 0)
        )
        for chosen, name, color in (
            (~is_out & ~promoted, tr("Sold"), theme.muted),
            (promoted, tr("On promotion"), theme.hybrid),
            (marked, tr("Left out"), theme.warning),
        ):
            if chosen.any():
                self.add_bars(before[chosen], past[chosen], 0.8, name, faded(color, 0.6))
        if unknown.any():
            style = PolicyStyle(theme.warning, Qt.PenStyle.NoPen, "d")
            self.add_line(before[unknown], np.zeros(unknown.sum()), tr("Not known"), style)
        said = own_forecasts(item)[-MOST_PERIODS_SHOWN:]
        if not np.isnan(said).all():
            style = PolicyStyle(theme.hybrid, Qt.PenStyle.DotLine, "o")
            self.add_line(np.arange(1 - len(said), 1), said, tr("Your past forecast"), style, symbols=False)
        band = faded(theme.accent, 0.18)
        self.canvas.addItem(
            pg.BarGraphItem(x=ahead, y0=low, y1=high, width=1, brush=band, pen=pg.mkPen(None))
        )
        self.add_line(
            ahead,
            mean,
            tr("Forecast"),
            PolicyStyle(theme.accent, Qt.PenStyle.SolidLine, "o"),
            item.periods == 1,
        )
        self.add_key(Key(tr("5–95% range"), band, box=Qt.BrushStyle.SolidPattern))
        if (base := base_of(item)) is not None:
            style = PolicyStyle(theme.text, Qt.PenStyle.DashLine, "o")
            self.add_line(ahead, base, tr("Base, with no promotion"), style, symbols=False)
        if own := overridden(item):
            self.add_line(
                own,
                mean[np.array(own) - 1],
                tr("Your overrides"),
                PolicyStyle(theme.current, Qt.PenStyle.NoPen, "s"),
            )
        self.x_axis.set_ticks(
            lambda first, last, most: period_ticks(calendar, first, last, most, earliest=1 - len(past))
        )
        top = np.nanmax(np.concatenate((past[~is_out], said, high, mean, [1])))
        # A freak runs off the top, or it would flatten all the rest.
        top = min(np.nanmax([top, *past]), 1.3 * top)
        self.view.setRange(xRange=(0.4 - len(past), item.periods + 0.6), yRange=(0, 1.05 * top), padding=0)

    def _read_out(self, x: float, y: float) -> str:
        if self._shown is None:
            return ""
        (item, calendar), period = self._shown, round(x)
        past, date = sold(item), period_label(calendar, period)
        if 1 <= period <= item.periods:
            return tr("{date}: forecast {units}", date=date, units=quantity(item.demand.mean[period - 1]))
        if -len(past) < period < 1 and not np.isnan(units := past[period - 1]):
            return tr("{date}: sold {units}", date=date, units=quantity(units))
        return ""
