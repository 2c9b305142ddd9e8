"""Draws a `Chart`, reads out its values under the pointer, and lists them for a spreadsheet."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt

from gui.core.text import tr
from gui.core.theme import PolicyStyle, colors
from gui.panels.trust.answers import Axis, Chart, Series
from gui.plots.base import Plot, Ticks
from gui.plots.ticks import number_ticks, period_ticks
from gui.widgets.number_field import editable_text

# With more points than this, symbols would hide the line.
MOST_SYMBOLS = 30
BAR_WIDTH = 0.7


class ChartView(Plot):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.chart: Chart | None = None
        self.readout = self._read_out
        self.restyled.connect(lambda: self.show_chart(self.chart))

    def show_chart(self, chart: Chart | None) -> None:
        self.chart = chart
        self.clear()
        if chart is None:
            return
        self.set_titles(chart.x.title, chart.y.title)
        self.x_axis.set_ticks(_ticks(chart.x))
        self.y_axis.set_ticks(_ticks(chart.y))
        self.setAccessibleDescription(tr("{y} against {x}", x=chart.x.title, y=chart.y.title))
        for series in _without_twin(chart.series):
            self._draw(series)
        if chart.marker:
            self.add_marker(*chart.marker)
        xs = [x for series in chart.series for x in series.x]
        ys = [y for series in chart.series for y in (*series.y, *([0] if series.bars else []))]
        if xs:
            edges = [min(xs) - 0.5, max(xs) + 0.5] if chart.x.periods else xs
            self.view.setRange(xRange=_span(edges), yRange=_span(ys), padding=0.04)

    def _draw(self, series: Series) -> None:
        theme = colors()
        if series.bars:
            self.add_bars(series.x, series.y, BAR_WIDTH, series.name, theme.forecast)
            return
        plain = PolicyStyle(theme.text, Qt.PenStyle.SolidLine, "o")
        style = theme.policy(series.policy) if series.policy else plain
        self.add_line(series.x, series.y, series.name, style, symbols=len(series.x) <= MOST_SYMBOLS)

    def _read_out(self, x: float, y: float) -> str:
        chart = self.chart
        if chart is None or not any(len(series.x) for series in chart.series):
            return ""
        if chart.smooth:
            values = [(s.name, float(np.interp(x, s.x, s.y))) for s in chart.series]
        else:
            x = min((at for series in chart.series for at in series.x), key=lambda at: abs(at - x))
            values = [(s.name, s.y[list(s.x).index(x)]) for s in chart.series if x in s.x]
        lines = (tr("{name}: {value}", name=name, value=chart.y.label(value)) for name, value in values)
        return "\n".join([chart.x.label(x), *lines])


def figures(chart: Chart) -> list[list[str]]:
    """A heading, then a row for each x with a column for each series."""
    by_x = [dict(zip(series.x, series.y, strict=True)) for series in chart.series]
    names = [tr("{name}: {value}", name=series.name, value=chart.y.title) for series in chart.series]
    rows = [
        [chart.x.label(x) if chart.x.periods else _plain(x), *(_plain(values.get(x)) for values in by_x)]
        for x in sorted({x for values in by_x for x in values})
    ]
    return [[chart.x.title, *names], *rows]


def _without_twin(series: Sequence[Series]) -> Sequence[Series]:
    """With free counts hybrid is min-max, and its line would hide the other."""
    by_policy = {each.policy: each for each in series}
    minmax, hybrid = by_policy.get("minmax"), by_policy.get("hybrid")
    if not minmax or not hybrid or list(minmax.x) != list(hybrid.x) or not np.allclose(minmax.y, hybrid.y):
        return series
    both = replace(minmax, name=tr("Min-max and hybrid"))
    return [both if each is minmax else each for each in series if each is not hybrid]


def _plain(value: float | None) -> str:
    return editable_text(None if value is None else round(value, 4))


def _span(values: list[float]) -> tuple[float, float]:
    """Never so narrow that rounding noise would look like a slope."""
    low, high = min(values), max(values)
    missing = max(0.0, (0.02 * max(abs(low), abs(high)) or 1) - (high - low))
    return low - missing / 2, high + missing / 2


def _ticks(axis: Axis) -> Ticks:
    if axis.periods:
        return lambda low, high, most: period_ticks(axis.calendar, low, high, most)
    if not axis.shares:
        return number_ticks

    def per_cent(low: float, high: float, most: float) -> dict[float, str]:
        ticks = number_ticks(100 * low, 100 * high, most)
        # The minus goes before the per cent sign, where a language puts that first.
        return {
            value / 100: "-" * (value < 0) + tr("{number}%", number=text.lstrip("-"))
            for value, text in ticks.items()
        }

    return per_cent
