"""The Orders grid, its reasons and the alerts, worked as a buyer would."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QTableView

from engine import load_scenario, save_scenario
from gui.panels.catalogue.item_list import ItemList
from gui.panels.item.cards import PolicyCards
from gui.panels.orders.to_order import ToOrder
from gui.panels.overview.page import OverviewPage


@pytest.fixture
def shown(qtbot):
    def shown(view):
        qtbot.addWidget(view)
        view.show()
        return view

    return shown


@pytest.fixture
def view(qtbot, shown, solved_document, visible_text):
    view = shown(ToOrder(solved_document))
    qtbot.waitUntil(lambda: "Units: 40" in visible_text(view))
    return view


@pytest.fixture
def sheet(view, sheet_in):
    return sheet_in(view, "Stock counts and orders")


def cells(table):
    model = table.model()
    return [[model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())]


def test_the_grid_and_the_plan_tab_give_the_same_reasons(
    qtbot, solve, document, view, sheet, shown, find, visible_text
):
    assert (sheet.column("Forecast per week"), sheet.column("Cover, weeks")) == (
        ["10"] * 3,
        ["0.0", "2.0", "2.0"],
    )
    document.edit_item("stock", document.item_of("B").edited(on_hand=25))
    solve(document)
    sheet.table.setCurrentIndex(sheet.model.index(1, 0))
    qtbot.waitUntil(lambda: ["Left at the next delivery", "+5"] in cells(find(view, "Parts of the quantity")))
    sheet.table.setCurrentIndex(sheet.model.index(2, 0))
    assert cells(find(view, "Parts of the quantity")) == [
        ["Demand until the next delivery (4 weeks)", "40"],
        ["On hand", "\N{MINUS SIGN}20"],
        ["Order now", "20"],
    ]
    assert "That is 40 demand for 4 weeks \N{MINUS SIGN} 20 in stock." in visible_text(
        shown(PolicyCards(document))
    )


def test_rows_are_sorted_filtered_and_searched_but_stay_under_typing(qtbot, view, sheet, find, visible_text):
    sheet.table.horizontalHeader().setSortIndicator(
        sheet._index(0, "Order now").column(), Qt.SortOrder.AscendingOrder
    )
    assert sheet.column("Item") == ["B", "00417", "C"]
    sheet.type("Order now", 0, "100")
    assert sheet.column("Item") == ["B", "00417", "C"]
    find(view, "Lines shown").setCurrentText("Typed by hand (1)")
    assert sheet.column("Item") == ["B"] and "not listed above: 2" in visible_text(view)
    find(view, "Lines shown").setCurrentIndex(0)
    assert sheet.column("Item") == ["00417", "C", "B"]
    qtbot.keyClick(sheet.table, Qt.Key.Key_F, Qt.KeyboardModifier.ControlModifier)
    qtbot.keyClicks(view.focusWidget(), "linen")
    assert sheet.column("Item") == ["00417"]
    with qtbot.waitSignal(view._document.item_wanted, check_params_cb=lambda id: id == "00417"):
        sheet.table.doubleClicked.emit(sheet.model.index(0, 0))


def test_a_typed_quantity_is_undone_and_saved_and_needs_no_new_plan(
    qtbot, document, view, sheet, find, shown, visible_text, tmp_path
):
    cards = shown(PolicyCards(document))
    sheet.type("Order now", 0, "33")
    document.select_item("00417")
    qtbot.waitUntil(lambda: "On Orders you typed 33." in visible_text(cards))
    assert not document.unplanned and find(view, "Place 2 orders").isEnabled()
    save_scenario(document.scenario, tmp_path / "typed.json")
    document.undo_stack.undo()
    assert sheet.column("Order now")[0] == "20"
    document.load(load_scenario(tmp_path / "typed.json"))
    assert sheet.column("Order now")[0] == "33"


def test_the_sheet_prints_what_was_typed_while_a_placed_order_is_planned_again(
    qtbot, document, view, sheet, find, click, dialogs, tmp_path
):
    sheet.type("Order now", 0, "33")
    view.select_supplier("Mill")
    click(view, "Place order")
    document.set_solving(True)
    view.select_supplier("")
    click(view, "Print order sheet")
    dialog = view.findChild(QDialog)
    qtbot.waitUntil(find(dialog, "Save as PDF").isEnabled)
    dialogs.choose_file(tmp_path / "sheet.pdf")
    with qtbot.waitSignal(dialog.accepted):
        click(dialog, "Save as PDF")
    text = " ".join(PdfReader(tmp_path / "sheet.pdf").pages[0].extract_text().split())
    assert document.is_stale("C") and "20 placed" in text and "+ 13 typed by hand" in text


def test_all_pages_count_alike_and_an_alert_is_put_off_on_all(
    qtbot, document, view, shown, solve, find, click, dialogs, visible_text
):
    late = [{"period": 2, "quantity": 5, "late": 1}]
    changed = document.item.edited(on_hand=900, open_orders=late), document.item_of("C").edited(on_hand=5)
    document.edit("stock", document.scenario.with_items(*changed))
    overview, items = shown(OverviewPage(solve(document))), shown(ItemList(document))

    def counts_are(count):
        boxes = find(view, "Lines shown"), find(items, "Show", QComboBox)
        is_in_filters = all(box.findText(f"Needs attention ({count})") > 0 for box in boxes)
        return is_in_filters and f"Needs attention: {count} " in visible_text(overview)

    qtbot.waitUntil(lambda: counts_are(2))
    table = find(overview, "Needs attention", QTableView)
    table.selectRow([row[0] for row in cells(table)].index("Shortage"))
    dialogs.answer("OK")
    click(overview, "Put off…")
    qtbot.waitUntil(lambda: counts_are(1))
    find(overview, "Alerts shown").setCurrentText("Put off (1)")
    table.selectRow(0)
    click(overview, "Bring back")
    qtbot.waitUntil(lambda: counts_are(2))


def test_targets_by_class_reopens_with_its_values(solved_document, shown, find, click, dialogs):
    page, seen = shown(OverviewPage(solved_document)), []

    def work(dialog):
        field, kind = find(dialog, "Class A (3 items), %", QLineEdit), dialog.findChild(QComboBox)
        seen.append((kind.currentIndex(), field.text()))
        kind.setCurrentIndex(1)
        field.setText("98")
        click(dialog, "OK")

    for _ in range(2):
        dialogs.expect(work)
        click(page, "Targets by class")
    assert seen == [(0, ""), (1, "98")]


def test_a_stock_cut_is_shown_and_applied_in_one_undo_step(qtbot, document, shown, find, click, dialogs):
    uncertain = {"demand": {"mean": [10] * 6, "sd": 4}, "service": {"in_stock": 0.99}}
    document.load(
        document.scenario.edited(
            items=[item.edited(**uncertain) for item in document.scenario.items[:2]]
        ).with_policy("minmax")
    )

    def work(dialog):
        click(dialog, "Find targets")
        qtbot.waitUntil(find(dialog, "Apply").isEnabled, timeout=30_000)
        now, after = map(float, cells(find(dialog, "Effect"))[0][1:3])
        assert after <= 0.9 * now + 1 and not document.modified
        assert cells(find(dialog, "Changed targets"))[0][1] == "99.0% in stock"
        click(dialog, "Apply")

    dialogs.expect(work)
    click(shown(OverviewPage(document)), "Stock or service goal")
    assert (
        document.undo_stack.count() == 1
        and min(item.service.in_stock for item in document.scenario.items) < 0.99
    )
