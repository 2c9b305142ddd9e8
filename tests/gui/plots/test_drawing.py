import datetime

from pypdf import PdfReader
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPdfWriter

from engine.model.calendar import Calendar
from gui.core.theme import LIGHT
from gui.plots.stock_chart import StockChart
from gui.plots.stock_drawing import StockDrawing
from gui.plots.stock_painting import paint_stock_chart
from gui.plots.ticks import number_ticks, period_ticks


def test_the_chart_on_paper_has_its_legend_and_dates(solved_document, tmp_path):
    document, path = solved_document, tmp_path / "chart.pdf"
    writer = QPdfWriter(str(path))
    with QPainter(writer) as painter:
        area = QRectF(0, 0, writer.width(), writer.height() / 3)
        paint_stock_chart(painter, area, document.scenario, document.item, document.plan)
    text = " ".join(PdfReader(path).pages[0].extract_text().split())
    for label in ("Expected stock", "Order up to (S)", "Order date (R)", "4 Jan 2027"):
        assert label in text


def test_marks_are_drawn_at_their_values(solved_document):
    item, plan = solved_document.item, solved_document.plan
    image = QImage(900, 600, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    drawing = StockDrawing(StockChart(item, plan, item), QRectF(20, 0, 880, 600), 1, 7, 17)
    with QPainter(image) as painter:
        drawing.draw(painter, LIGHT)

    def color(x, y, up=0):
        return image.pixelColor(round(drawing.x(x)), round(drawing.y(y)) - up).name()

    period = plan.table.review_periods[1]
    assert color(period, plan.table.S[period - 1], up=5) == LIGHT.text
    assert color(3.3, 1) == LIGHT.forecast
    halfway = (plan.opening_stock[0] + plan.expected_stock[0]) / 2
    assert LIGHT.fixed in {color(1.5, halfway, up) for up in (-1, 0, 1)}


def test_dated_ticks_name_the_year_when_it_changes():
    calendar = Calendar(start=datetime.date(2026, 12, 7))
    assert period_ticks(calendar, 1, 9, 4) == {1: "7 Dec 2026", 3: "21 Dec", 5: "4 Jan 2027", 7: "18 Jan"}
    assert period_ticks(None, 1, 21, 5) == {5: "5", 10: "10", 15: "15", 20: "20"}


def test_number_ticks_follow_the_locale(use_locale):
    use_locale("tr_TR")
    assert list(number_ticks(-0.1, 1.1, 3).values()) == ["0,0", "0,5", "1,0"]
    assert list(number_ticks(0, 2500, 3).values()) == ["0", "1.000", "2.000"]
