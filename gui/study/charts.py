"""The study's gaps, printed against recomputed."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from engine.study.paper import PATTERN_NAMES
from engine.study.report import level_label
from engine.study.run import CaseGroup, CaseResult
from gui.core.text import percent, tr, translated
from gui.core.theme import colors
from gui.plots.base import Plot
from gui.plots.legend import Key

BAR_WIDTH = 0.36


class GroupChart(Plot):
    """A pair of bars for each row of one of the paper's tables."""

    def __init__(self, name: str, factor_name: str) -> None:
        super().__init__(name, factor_name, tr("Mean gap (%)"))
        self._groups: Sequence[CaseGroup] = ()
        self.readout = self._describe
        self.restyled.connect(self._draw)

    def show_groups(self, groups: Sequence[CaseGroup]) -> None:
        self._groups = groups
        self._draw()

    def _draw(self) -> None:
        self.clear()
        if not self._groups:
            return
        x = np.arange(len(self._groups))
        printed = [100 * group.printed.mean for group in self._groups]
        here = [100 * group.recomputed.mean if group.recomputed else 0 for group in self._groups]
        self.add_bars(x - BAR_WIDTH / 2, printed, BAR_WIDTH, tr("Printed in the paper"), colors().forecast)
        self.add_bars(x + BAR_WIDTH / 2, here, BAR_WIDTH, tr("Recomputed here"), colors().accent)
        labels = {place: translated(level_label(group)) for place, group in enumerate(self._groups)}
        self.x_axis.set_ticks(lambda low, high, most: labels)
        self.view.setRange(xRange=(-0.6, len(x) - 0.4), yRange=(0, 1.1 * max(*printed, *here)), padding=0)

    def _describe(self, x: float, y: float) -> str:
        if not 0 <= round(x) < len(self._groups) or not (group := self._groups[round(x)]).recomputed:
            return ""
        return _readout(level_label(group), group.printed.mean, group.recomputed.mean)


class CaseChart(Plot):
    """A point for each case. On the diagonal, the paper and Restock agree."""

    def __init__(self) -> None:
        super().__init__(tr("Gaps of the cases"), tr("Gap printed in the paper (%)"), tr("Gap here (%)"))
        self._results: Sequence[CaseResult] = ()
        self.readout = self._describe
        self.restyled.connect(self._draw)

    def show_results(self, results: Sequence[CaseResult]) -> None:
        self._results = results
        self._draw()

    def _draw(self) -> None:
        self.clear()
        theme = colors()
        top = 105 * max((max(r.gap, r.case.printed_gap) for r in self._results), default=0.1)
        self.canvas.plot([0, top], [0, top], pen=pg.mkPen(theme.muted, style=Qt.PenStyle.DashLine))
        marks = ((theme.minmax, "o"), (theme.fixed, "s"), (theme.hybrid, "d"), (theme.current, "t"))
        for (pattern, name), (color, symbol) in zip(PATTERN_NAMES.items(), marks, strict=True):
            own = [result for result in self._results if result.case.pattern == pattern]
            x, y = [100 * r.case.printed_gap for r in own], [100 * r.gap for r in own]
            self.canvas.addItem(pg.ScatterPlotItem(x, y, symbol=symbol, size=7, pen=color, brush=color))
            self.add_key(Key(translated(name), color, Qt.PenStyle.NoPen, symbol))
        self.add_key(Key(tr("Equal gaps"), theme.muted, Qt.PenStyle.DashLine, width=1))
        self.view.setRange(xRange=(0, top), yRange=(0, top), padding=0.03)

    def _describe(self, x: float, y: float) -> str:
        def pixels_away(result: CaseResult) -> float:
            point = self.pixel_of(100 * result.case.printed_gap, 100 * result.gap)
            return (point - self.pixel_of(x, y)).manhattanLength()

        nearest = min(self._results, key=pixels_away, default=None)
        if nearest is None or pixels_away(nearest) > 16:
            return ""
        return _readout(nearest.case.name, nearest.case.printed_gap, nearest.gap)


def _readout(name: str, printed: float, here: float) -> str:
    return tr(
        "{name}: {printed} printed, {here} here",
        name=name,
        printed=percent(printed, 2),
        here=percent(here, 2),
    )
