"""A bar for each policy, split into the parts of its cost."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor

from engine.analysis.figures import COST_PARTS, cost_parts, parts_in_use
from engine.model.plan import POLICY_NAMES, Plan
from gui.core.amounts import amount
from gui.core.text import tr, translated
from gui.core.theme import colors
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
        "waste": (theme.bad, style.Dense4Pattern),
        "ending": (theme.warning, style.FDiagPattern),
    }


class CostChart(Plot):
    def __init__(self) -> None:
        super().__init__(tr("Cost split"))
        self._plans: list[Plan] = []
        self._currency = ""
        self.canvas.hideAxis("left")
        self.y_axis.set_ticks(lambda low, high, most: {})
        self.readout = self._describe
        self.restyled.connect(self._draw)

    def show_plans(self, plans: list[Plan], currency: str) -> None:
        self._plans, self._currency = plans, currency
        self._draw()

    def _draw(self) -> None:
        self.clear()
        rows = [-row for row in range(len(self._plans))]
        # A credit, such as that for buying before a price rise, grows to the left of zero.
        right, left = np.zeros(len(rows)), np.zeros(len(rows))
        for part in parts_in_use(self._plans):
            costs = np.array([cost_parts(plan)[part] for plan in self._plans])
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
        self.set_titles(tr("Running cost"), "")

    def _describe(self, x: float, y: float) -> str:
        if not 0 <= (row := round(-y)) < len(self._plans):
            return ""
        plan = self._plans[row]
        parts = (
            tr(
                "{name}: {cost}",
                name=COST_PARTS[part][0],
                cost=amount(cost_parts(plan)[part], self._currency),
            )
            for part in parts_in_use(self._plans)
        )
        return "\n".join((translated(POLICY_NAMES[plan.policy]), *parts))
