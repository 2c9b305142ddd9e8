"""A bar for each policy, split into the parts of its cost."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor

from engine.model.plan import POLICY_NAMES, Plan
from gui.core.text import money, tr, translated
from gui.core.theme import colors
from gui.panels.compare.lines import COST_PARTS, cost_parts
from gui.plots.base import Plot
from gui.plots.legend import Key

BAR_HEIGHT = 0.42


def _brushes() -> dict[str, tuple[str, Qt.BrushStyle]]:
    theme, style = colors(), Qt.BrushStyle
    return {
        "order": (theme.accent, style.SolidPattern),
        "review": (theme.text, style.DiagCrossPattern),
        "holding": (theme.forecast, style.SolidPattern),
        "shortage": (theme.bad, style.BDiagPattern),
        "unit": (theme.muted, style.Dense6Pattern),
    }


class CostChart(Plot):
    def __init__(self) -> None:
        super().__init__(tr("Cost split"))
        self._plans: list[Plan] = []
        self._currency = ""
        self._purchases = True
        self.canvas.hideAxis("left")
        self.y_axis.set_ticks(lambda low, high, most: {})
        self.readout = self._describe
        self.restyled.connect(self._draw)

    def show_plans(self, plans: list[Plan], currency: str, purchases: bool) -> None:
        self._plans, self._currency, self._purchases = plans, currency, purchases
        self._draw()

    def _parts(self) -> list[str]:
        return [part for part in cost_parts(self._plans) if self._purchases or part != "unit"]

    def _draw(self) -> None:
        self.clear()
        rows = [-row for row in range(len(self._plans))]
        # A credit, such as stock sold off at the end, grows to the left of zero.
        right, left = np.zeros(len(rows)), np.zeros(len(rows))
        for part in self._parts():
            costs = np.array([getattr(plan.costs, part) for plan in self._plans])
            starts = np.where(costs >= 0, right, left + costs)
            right, left = right + np.maximum(costs, 0), left + np.minimum(costs, 0)
            color, style = _brushes()[part]
            brush, pen = QBrush(QColor(color), style), pg.mkPen(color)
            self.canvas.addItem(
                pg.BarGraphItem(x0=starts, width=abs(costs), y=rows, height=BAR_HEIGHT, brush=brush, pen=pen)
            )
            self.add_key(Key(translated(COST_PARTS[part][0]), color, box=style))
        low, high = min(left, default=0), max(right, default=0)
        for row, plan in zip(rows, self._plans, strict=True):
            name = pg.TextItem(translated(POLICY_NAMES[plan.policy]), colors().text, anchor=(0, 1))
            name.setPos(low, row + BAR_HEIGHT / 2)
            self.canvas.addItem(name)
        self.view.setRange(xRange=(low, high if high > low else 1), padding=0.04)
        self.view.setRange(yRange=(0.6 - max(1, len(rows)), 0.6), padding=0)
        self.set_titles(tr("Expected cost") if self._purchases else tr("Cost without purchases"), "")

    def _describe(self, x: float, y: float) -> str:
        if not 0 <= (row := round(-y)) < len(self._plans):
            return ""
        plan = self._plans[row]
        parts = (
            tr(
                "{name}: {cost}",
                name=COST_PARTS[part][0],
                cost=money(getattr(plan.costs, part), self._currency),
            )
            for part in self._parts()
        )
        return "\n".join((translated(POLICY_NAMES[plan.policy]), *parts))
