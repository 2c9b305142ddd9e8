"""The stock chart on paper: light colours, vector shapes, and no need of a window."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.scenario import Scenario
from gui.core.theme import LIGHT
from gui.plots.legend import draw_legend, legend_height, painter_metrics
from gui.plots.stock_chart import StockChart
from gui.plots.stock_drawing import StockDrawing
from gui.plots.ticks import number_ticks, period_ticks


def paint_stock_chart(painter: QPainter, rect: QRectF, scenario: Scenario, item: Item, plan: Plan) -> None:
    """Fills `rect` with the chart, its axes and its legend. All sizes follow the painter's font."""
    item = scenario.standalone(item)
    chart = StockChart(item, plan, item)
    metrics, keys = painter_metrics(painter), chart.keys(LIGHT)
    line = metrics.height()
    area = rect.adjusted(0, legend_height(keys, metrics, rect.width()) + line / 2, -line, -1.5 * line)
    quantities = number_ticks(*chart.extent, area.height() / (1.8 * line))
    area.setLeft(rect.left() + max(map(metrics.horizontalAdvance, quantities.values()), default=0) + line / 2)
    drawing = StockDrawing(chart, area, 1, item.periods + 1, line)

    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    draw_legend(painter, rect, keys, LIGHT.text)
    unclipped = Qt.TextFlag.TextDontClip
    for value, label in quantities.items():
        y = drawing.y(value)
        painter.setPen(QPen(QColor(LIGHT.grid), drawing.unit))
        painter.drawLine(QLineF(area.left(), y, area.right(), y))
        painter.setPen(QColor(LIGHT.muted))
        box = QRectF(rect.left(), y - line / 2, area.left() - rect.left() - line / 2, line)
        painter.drawText(box, Qt.AlignmentFlag.AlignRight | unclipped, label)
    painter.setPen(QPen(QColor(LIGHT.muted), drawing.unit / 2))
    painter.drawLine(QLineF(area.bottomLeft(), area.bottomRight()))
    for period, label in period_ticks(
        scenario.calendar, 1, item.periods + 1, area.width() / (5 * line)
    ).items():
        x, width = drawing.x(period), metrics.horizontalAdvance(label)
        painter.drawLine(QLineF(x, area.bottom(), x, area.bottom() + line / 4))
        left = min(max(x - width / 2, rect.left()), rect.right() - width)
        painter.drawText(QRectF(left, area.bottom() + line / 3, width, line), unclipped, label)
    drawing.draw(painter, LIGHT)
    painter.restore()
