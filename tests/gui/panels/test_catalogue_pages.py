"""The Overview, the Forecast tab and the backtest, worked as a planner would."""

import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QTableView

from engine import Scenario
from engine.forecasting.refreshing import refreshed
from gui.panels.forecast.view import ForecastView
from gui.panels.overview.page import OverviewPage
from gui.panels.routine.backtest_dialog import BacktestDialog
from gui.shell import examples
from gui.shell.pages import ITEMS, ORDERS, OVERVIEW


@pytest.fixture
def scenario():
    sold = np.random.default_rng(0).poisson(10, 30).tolist()
    terms = {"demand": {"mean": [30] * 6}, "costs": {"order": 20, "holding": 1, "shortage": 9, "unit": 2}}
    late = {"lead_time": 2, "open_orders": [{"period": 3, "quantity": 900, "late": 4}]}
    items = [
        {"id": "A", "sales": {"sold": [*sold, 300], "confirmed": [1], "drives_forecast": True}, **terms},
        {"id": "B", "sales": {"sold": sold, "forecast": [30] * 30}, **late, **terms},
    ]
    return refreshed(Scenario(calendar={"start": "2027-01-04"}, items=items))


@pytest.fixture
def shown(qtbot):
    def shown(view):
        qtbot.addWidget(view)
        view.show()
        return view

    return shown


def cells(table):
    model = table.model()
    return [[model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())]


def test_an_alert_leads_to_its_item_or_order(qtbot, window, find):
    assert window.pages.currentIndex() == OVERVIEW
    table = find(window, "Needs attention", QTableView)
    qtbot.waitUntil(lambda: {"Late order", "Shortage"} <= {row[0] for row in cells(table)}, timeout=20_000)
    for kind, page in (("Late order", ORDERS), ("Shortage", ITEMS)):
        row = [row[0] for row in cells(table)].index(kind)
        table.doubleClicked.emit(table.model().index(row, 0))
        assert window.pages.currentIndex() == page
    assert window.document.item.id == "B"


def test_a_small_screen_shows_several_alerts_under_the_charts(qtbot, window, find):
    window.resize(1366, 700)
    table = find(window, "Needs attention", QTableView)
    qtbot.waitUntil(lambda: len(cells(table)) > 1, timeout=20_000)
    qtbot.wait(50)
    assert table.viewport().height() >= 5 * table.rowHeight(0)


def test_the_catalogue_is_compared_and_given_targets(qtbot, solved_document, shown, find, click, dialogs):
    page = shown(OverviewPage(solved_document))
    qtbot.waitUntil(find(page, "Compare").isEnabled)

    def compare(dialog):
        find(dialog, "More demand, %").setText("50")
        click(dialog, "Plan this")
        table = find(dialog, "Comparison")
        qtbot.waitUntil(lambda: len(cells(table)[0]) == 4, timeout=20_000)
        now, changed, more = (float(cell.replace(",", "")) for cell in cells(table)[1][1:])
        assert more == pytest.approx(changed - now) != 0
        click(dialog, "Close")

    def targets(dialog):
        find(dialog, "Class A (2 items), %").setText("98")
        click(dialog, "OK")

    for handle, label in ((compare, "Compare"), (targets, "Targets by class")):
        dialogs.expect(handle)
        click(page, label)
    assert solved_document.item.service.in_stock == 0.98


def test_a_one_off_changes_the_forecast_in_one_undo_step(qtbot, document, shown, find):
    before, model = document.item.demand.mean[0], find(shown(ForecastView(document)), "Past sales").model()
    with qtbot.waitSignal(document.scenario_changed, timeout=20_000):
        model.setData(model.index(0, 2), Qt.CheckState.Checked.value, Qt.ItemDataRole.CheckStateRole)
    assert document.item.demand.mean[0] == pytest.approx(10, rel=0.2) and before > 20
    assert document.undo_stack.count() == 1


def test_a_biased_forecast_is_offered_corrected(qtbot, document, shown, click, visible_text):
    document.select_item("B")
    view = shown(ForecastView(document))
    qtbot.waitUntil(lambda: "of your forecast sold" in visible_text(view), timeout=20_000)
    click(view, "Correct this item")
    assert document.item.demand.mean[0] == pytest.approx(10, rel=0.2)
    click(view, "Back to my figures")
    assert document.item.demand.mean[0] == pytest.approx(30, abs=0.01)


def test_a_backtest_runs_and_saves_one_page(
    qtbot, document, host, click, find, dialogs, tmp_path, visible_text
):
    dialog = BacktestDialog(document, host)
    dialog.show()
    click(dialog, "Run")
    qtbot.waitUntil(find(dialog, "Save").isEnabled, timeout=50_000)
    dialogs.choose_file(tmp_path / "backtest.pdf")
    click(dialog, "Save")
    (page,) = PdfReader(tmp_path / "backtest.pdf").pages
    assert "Fixed calendar, which you run by, would have cost" in visible_text(dialog)
    assert "Predicted cost" in " ".join(page.extract_text().split())
    assert all(row[1] in page.extract_text() for row in cells(find(dialog, "Results by policy")))
    dialog.reject()


def test_a_backtest_offers_the_better_policy_in_one_click(qtbot, document, host, click, find):
    document.edit_item("policy", document.item.edited(policy="fixed"))
    dialog = BacktestDialog(document, host)
    dialog.show()
    find(dialog, "Keep order dates for", QLineEdit).setText("6")
    click(dialog, "Run")
    qtbot.waitUntil(find(dialog, "Save").isEnabled, timeout=50_000)
    click(dialog, "Switch to Min-max")
    assert {document.scenario.policy_of(item) for item in document.scenario.items} == {"minmax"}
    dialog.reject()


def test_the_sample_shop_shows_history_orders_and_terms():
    shop = examples.example("shop")
    assert shop.purchasing.orders and all(item.sales.sold for item in shop.items)
    assert refreshed(shop).items[0].demand.mean == pytest.approx(shop.items[0].demand.mean, rel=0.1)
