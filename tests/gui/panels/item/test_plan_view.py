import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def plot(views, find):
    return find(views, "Stock chart")


def flag(plot, period):
    return plot.drawing().flag(period).center().toPoint()


def middle(plot, period):
    return QPoint(round(plot.pixel_of(period + 0.5, 0).x()), round(plot.data_area().center().y()))


def test_chart_and_table_share_the_selected_period(plot, sheet, document):
    QTest.mouseClick(plot.canvas.viewport(), LEFT, pos=middle(plot, 4))
    assert sheet.view.currentIndex().row() == 3
    assert document.undo_stack.count() == 0
    sheet.select("Forecast", 2)
    assert plot.period == 2


def test_hover_reads_the_period(views, plot, document, visible_text):
    QTest.mouseMove(plot.canvas.viewport(), middle(plot, 3))
    assert "Mon 18 Jan 2027\nForecast: 60" in visible_text(views)
    assert f"In stock: {document.plan.in_stock[2]:.1%}" in visible_text(views)


def test_clicks_in_the_strip_pin_close_and_free(plot, document):
    marks = []
    for _ in range(3):
        QTest.mouseClick(plot.canvas.viewport(), LEFT, pos=flag(plot, 2))
        marks.append((document.item.pinned, document.item.closed))
    assert marks == [((2,), ()), ((), (2,)), ((), ())]


def test_dragging_a_date_moves_it_and_shows_the_cost(views, plot, document, solve, scenario, visible_text):
    before, surface = document.plan, plot.canvas.viewport()
    source = before.table.review_periods[1]
    QTest.mousePress(surface, LEFT, pos=flag(plot, source))
    QTest.mouseMove(surface, flag(plot, source + 1))
    QTest.mouseRelease(surface, LEFT, pos=flag(plot, source + 1))
    after = solve(document).plan
    assert source + 1 in after.table.review_periods and source not in after.table.review_periods
    extra = f"+{after.expected_cost - before.expected_cost:.2f}"
    assert f"pinned and closed dates: {extra}" in visible_text(views)
    document.undo_stack.undo()
    assert document.scenario == scenario


@pytest.mark.parametrize("escape", [False, True])
def test_a_date_is_dragged_in_the_table_unless_escape_is_pressed(sheet, document, escape):
    source, surface = document.plan.table.review_periods[1], sheet.view.viewport()
    start, end = (sheet.view.visualRect(sheet.cell("Review (R)", p)).center() for p in (source, source + 1))
    QTest.mousePress(surface, LEFT, pos=start)
    QTest.mouseMove(surface, end)
    if escape:
        QTest.keyClick(sheet.view, Qt.Key.Key_Escape)
    QTest.mouseRelease(surface, LEFT, pos=end)
    assert (document.item.pinned, document.item.closed) == (
        ((), ()) if escape else ((source + 1,), (source,))
    )


def test_the_cost_of_dates_that_came_with_the_item(qtbot, views, document, solve, visible_text):
    def cost(**changes):
        document.edit_item("edit", document.item.edited(**changes))
        return solve(document).plan.expected_cost

    free, _ = cost(on_hand=10), cost(on_hand=0)
    closed = cost(on_hand=10, closed=[3])
    qtbot.waitUntil(lambda: f"pinned and closed dates: +{closed - free:.2f}" in visible_text(views))
    both = cost(pinned=[2, 6])
    assert f"Last change of dates: +{both - closed:.2f}." in visible_text(views)


def test_dates_by_keyboard(views, plot, sheet, document, trigger):
    sheet.select("Close", 5)
    sheet.press(Qt.Key.Key_Space)
    plot.setFocus()
    for key in (Qt.Key.Key_Home, Qt.Key.Key_Right, Qt.Key.Key_Space):
        sheet.press(key)
    assert (document.item.pinned, document.item.closed) == ((2,), (5,))
    trigger(views, "Move Date Later")
    assert (document.item.pinned, document.item.closed, document.period) == ((3,), (2, 5), 3)
    assert sheet.cell("Pin", 3).data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked
    trigger(views, "Free All Dates")
    assert document.item.pinned == document.item.closed == ()


def test_every_second_week(views, document, dialogs, trigger, solve):
    dialogs.answer("OK")
    trigger(views, "Order Pattern")
    assert solve(document).plan.table.review_periods == (1, 3, 5)


def test_a_pin_that_cannot_hold_is_refused_with_its_date(
    views, sheet, document, scenario, trigger, visible_text
):
    item = document.item.edited(lead_time=2, supplier="Mill")
    document.edit("edit", scenario.edited(items=[item], suppliers=[{"id": "Mill", "closed": [2]}]))
    for period, cause in (
        (6, "(8 Feb 2027) would arrive after"),
        (2, "“Mill” is closed in period 2 (11 Jan 2027)"),
    ):
        sheet.select("Forecast", period)
        trigger(views, "Pin Date")
        assert cause in visible_text(views)
    assert document.item.pinned == ()


def test_simulated_runs_come_on_request(qtbot, views, plot, document, click):
    assert plot.chart.runs is None
    click(views, "Simulated Runs")
    qtbot.waitUntil(lambda: plot.chart.runs is not None)
    assert np.all(plot.chart.runs[:, 0] == document.plan.table.S[0])
    assert "Simulated runs" in plot.legend.accessibleDescription()
    click(views, "Simulated Runs")
    assert plot.chart.runs is None


def test_zooming_keeps_the_selected_period_in_view(views, plot, document, trigger):
    trigger(views, "Zoom In")
    document.select_period(6)
    assert plot.view.viewRange()[0] == [3, 7]
    trigger(views, "Show All Periods")
    assert plot.view.viewRange()[0] == [1, 7]


@pytest.mark.parametrize("periods", [1, 40])
def test_a_stale_plan_of_another_length_still_draws(views, plot, sheet, document, periods):
    document.edit_item("edit", document.item.edited(demand={"mean": [0] * periods}))
    QTest.mouseMove(plot.canvas.viewport(), middle(plot, periods))
    assert not views.grab().isNull()
    assert len(sheet.column("In stock")) == periods
