import pytest
from PySide6.QtWidgets import QComboBox, QLineEdit, QTabBar

from gui.panels.forecast.past_sheet import DAYS_OUT
from gui.panels.forecast.view import ForecastView
from gui.panels.orders.to_order import ToOrder
from tests.engine.forecasting.shops import shop


@pytest.fixture
def scenario():
    scenario = shop([50] * 31 + [0] * 10, [20] * 41, [20] * 41, periods=4)
    return scenario.with_items(*(item.edited(group="Mugs") for item in scenario.items[1:]))


@pytest.fixture
def view(qtbot, document):
    qtbot.addWidget(view := ForecastView(document))
    view.show()
    return view


@pytest.mark.parametrize("page", [ForecastView, ToOrder])
def test_odd_sales_are_answered_in_one_click(qtbot, document, page, click, visible_text):
    qtbot.addWidget(view := page(document))
    view.show()
    assert "It has sold nothing since" in visible_text(view)
    with qtbot.waitSignal(document.scenario_changed, timeout=20_000):
        click(view, "It was out of stock")
    assert (document.item.demand.mean[0], document.undo_stack.count()) == (50, 1)
    # Alerts are judged again between events.
    qtbot.waitUntil(lambda: "It has sold nothing since" not in visible_text(view))


def test_a_groups_promotion_shows_as_base_and_lift(qtbot, document, view, click, find, dialogs, visible_text):
    def fill(dialog):
        find(dialog, "For", QComboBox).setCurrentText("Group Mugs (items: 2)")
        find(dialog, "Amount", QLineEdit).setText("+40%")
        click(dialog, "OK")

    document.select_item("1")
    dialogs.expect(fill)
    with qtbot.waitSignal(document.scenario_changed, timeout=20_000):
        click(view, "Plan a promotion")
    assert [item.demand.mean[:2] for item in document.scenario.items[1:]] == [(28, 20)] * 2
    find(view, "Past and ahead", QTabBar).setCurrentIndex(1)
    model = find(view, "Base and lift").model()
    assert [model.index(0, column).data() for column in (1, 2, 3)] == ["20", "8", "28"]
    qtbot.waitUntil(lambda: "Over 12 weeks: error 0%" in visible_text(view), timeout=20_000)


def test_days_out_of_stock_are_typed_beside_the_sales(qtbot, document, view, find):
    document.select_item("1")
    model = find(view, "Past sales").model()
    with qtbot.waitSignal(document.scenario_changed, timeout=20_000):
        model.setData(model.index(0, DAYS_OUT), "3")
    assert document.item.sales.days_out == (3,) and document.item.demand.mean[0] > 21
