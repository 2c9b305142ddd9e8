import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QTableView

from gui.panels.orders import to_order
from gui.panels.orders.page import OrdersPage
from gui.panels.orders.to_order import ToOrder
from gui.panels.routine.roll_dialog import RollDialog


@pytest.fixture
def view(qtbot, solved_document):
    view = ToOrder(solved_document)
    qtbot.addWidget(view)
    view.show()
    return view


@pytest.fixture
def sheet(view, sheet_in):
    return sheet_in(view, "Stock counts and orders")


def stock(document):
    return [item.on_hand for item in document.scenario.items]


def test_it_lists_what_to_order_and_when(qtbot, view, sheet, visible_text):
    assert sheet.column("Order now") == ["20", "0", "20"]
    assert sheet.column("Note") == ["Arrives at once", "Next order 18 Jan", "Arrives 18 Jan"]
    assert "Orders for Mon 4 Jan 2027: Fixed calendar" in visible_text(view)
    qtbot.waitUntil(lambda: "Items to order: 2. Units: 40." in visible_text(view))


def test_stock_that_was_never_given_is_asked_about(qtbot, document, view, sheet, solve, dialogs):
    document.edit_item("import", document.item.edited(assumed_stock=0))
    solve(document)
    qtbot.waitUntil(view._place.isEnabled)
    assert sheet.column("Counted stock") == ["", "20", "20"]
    dialogs.answer("Cancel")
    view._place.click()
    assert "never given" in dialogs.texts[0] and not document.scenario.purchasing.orders
    sheet.type("Counted stock", 0, "0")
    solve(document)
    qtbot.waitUntil(view._place.isEnabled)
    view._place.click()
    assert len(dialogs.texts) == 1 and document.scenario.purchasing.orders


def test_a_typed_count_gives_its_quantity_before_any_solving(document, sheet):
    sheet.type("Counted stock", 0, "3")
    assert document.is_stale("00417")
    assert sheet.column("Order now")[0] == "17"
    assert (sheet.table.currentIndex().row(), document.item.id) == (1, "B")


def test_a_plan_that_arrives_does_not_wipe_the_typing(qtbot, document, sheet, solve):
    sheet.type("Counted stock", 0, "3")
    editor = sheet.start_typing("Counted stock", 1, "12")
    solve(document)
    qtbot.keyClicks(editor, "5")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: stock(document) == [3, 125, 20])


def test_after_any_other_change_the_old_quantity_is_not_shown(document, sheet):
    document.edit_item("pack size", document.item.edited(pack_size=6))
    assert (sheet.column("Order now")[0], sheet.column("Note")[0]) == ("", "Not planned yet")


def test_a_pasted_column_is_one_undo_step_and_blanks_are_not_counts(document, sheet):
    sheet.paste("Counted stock", "Stock\n1,200\n\n7\n")
    assert stock(document) == [1200, 20, 7]
    document.undo_stack.undo()
    assert stock(document) == [0, 20, 20]


def test_pasted_pairs_go_by_id_and_strangers_are_reported(document, view, sheet, visible_text):
    sheet.paste("Item", "Item\tCount\nC\t5\nZ9\t1\n417\t2", row=1)
    assert stock(document) == [2, 20, 5]
    assert "no item has these ids: Z9" in visible_text(view)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1\n2,5\n3", "Item “B”, Counted stock: must be a whole number, not 2,5"),
        ("1\nlots\n3", "Item “B”, Counted stock: “lots” is not a number"),
        ("1\n2\n3\n4", "You pasted 4 rows, but the list has only 3"),
    ],
)
def test_a_bad_paste_says_why_and_changes_nothing(document, view, sheet, visible_text, text, cause):
    sheet.paste("Counted stock", text)
    assert cause in visible_text(view)
    assert not document.modified


def test_a_count_can_include_the_delivery_that_was_due(document, view, sheet, click):
    document.edit_item("open orders", document.item.edited(open_orders=[{"period": 1, "quantity": 8}]))
    click(view, "My counts include the deliveries due in this period")
    sheet.type("Counted stock", 0, "9")
    assert (sheet.column("Counted stock")[0], sheet.column("On order")[0]) == ("9", "")


def test_the_box_may_be_ticked_after_the_counts(document, view, sheet, click):
    due = [item.edited(open_orders=[{"period": 1, "quantity": 8}]) for item in document.scenario.items]
    document.edit("open orders", document.scenario.edited(items=due))
    sheet.paste("Counted stock", "9\n20")
    assert (sheet.column("On order"), stock(document)) == (["8", "8", "8"], [9, 20, 20])
    click(view, "My counts include the deliveries due in this period")
    assert (sheet.column("On order"), stock(document)) == (["", "", "8"], [9, 20, 20])


def test_a_count_that_will_not_last_shows_the_shortage(document, sheet, solve):
    sheet.type("Counted stock", 2, "15")
    solve(document)
    assert sheet.column("Note")[2] == "Shortage: 11 Jan, 100%  ·  Arrives 18 Jan"


def test_a_period_that_is_over_must_be_rolled_before_counting(document, view, visible_text):
    for start, is_over in (("2001-01-01", True), ("2901-01-01", False)):
        document.edit("dates", document.scenario.edited(calendar={"start": start}))
        assert ("roll forward before you enter" in visible_text(view)) == is_over


def test_a_failed_item_shows_its_cause(document, sheet, solve):
    document.edit_item("dates", document.item.edited(pinned=[2], closed=[2]))
    solve(document)
    assert "both pinned and closed" in sheet.column("Note")[0]


def test_one_suppliers_items_are_counted_and_printed(document, view, sheet, click, monkeypatch):
    printed = []
    monkeypatch.setattr(to_order, "print_order_sheet", lambda *_, **options: printed.append(options))
    view.select_supplier("Mill")
    sheet.paste("Counted stock", "4")
    click(view, "Print order sheet")
    assert (sheet.column("Item"), stock(document)) == (["C"], [0, 20, 4])
    assert printed == [{"period": 1, "item_ids": ["C"]}]


def test_an_order_is_placed_once_as_typed_and_undone_in_one_step(
    qtbot, document, view, sheet, solve, find, click, visible_text
):
    before = document.scenario
    qtbot.waitUntil(lambda: "Units: 40" in visible_text(view))
    sheet.type("Order now", 2, "30")
    assert sheet.column("Note")[2] == "Typed in place of 20" and "Units: 50" in visible_text(view)
    assert "Ordering 30 in place of 20 is expected to cost 20.00 more." in visible_text(view)
    click(view, "Place 2 orders")
    assert [(o.number, o.supplier, o.lines[0].quantity) for o in document.scenario.purchasing.orders] == [
        ("PO-0001", "Mill", 30),
        ("PO-0002", None, 20),
    ]
    solve(document).select_policy("minmax")
    qtbot.waitUntil(lambda: "Items to order: 0" in visible_text(view))
    assert sheet.column("Note")[2] == "Ordered: 30, on PO-0001." and not find(view, "Place order").isEnabled()
    document.undo_stack.undo()
    assert sheet.column("Order now")[2] == "30"
    assert document.scenario.items == before.items and not document.scenario.purchasing.orders


def test_a_purchase_order_is_saved_in_the_suppliers_language(
    qtbot, view, click, find, dialogs, tmp_path, visible_text
):
    qtbot.waitUntil(lambda: "Units: 40" in visible_text(view))
    click(view, "Place 2 orders")

    def details(dialog):
        find(dialog, "Your firm").setText("<b>Shop")
        find(dialog, "Language").setCurrentText("Türkçe")
        click(dialog, "OK")

    dialogs.expect(details)
    dialogs.choose_file(tmp_path / "orders.pdf")
    click(view, "Save purchase order")
    first, second = (
        " ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "orders.pdf").pages
    )
    assert "Satın alma siparişi PO-0001" in first and "<b>Shop" in first and "18 Oca 2027" in first
    assert "00417" in second and "00417" not in first


def test_orders_are_saved_for_the_firms_own_system(qtbot, view, click, find, dialogs, tmp_path, visible_text):
    qtbot.waitUntil(lambda: "Units: 40" in visible_text(view))
    click(view, "Place 2 orders")

    def details(dialog):
        find(dialog, "Meant for").setCurrentText("Import into ERPNext")
        find(dialog, "Unit of the quantities").setText("Adet")
        assert "Language" not in visible_text(dialog)
        click(dialog, "OK")

    for answer in (details, lambda dialog: click(dialog, "OK")):
        dialogs.expect(answer)
        dialogs.choose_file(path := tmp_path / "orders.csv")
        dialogs.answer("OK")
        click(view, "Save purchase order")
        assert "items.item_code" in (text := path.read_text("utf-8-sig")) and text.endswith(",Adet\n")
        assert "ERPNext refuses an order without a supplier" in dialogs.texts[-1]
        path.unlink()


def test_eight_weeks_with_a_late_and_partial_delivery(
    qtbot, document, solve, host, find, click, dialogs, sheet_in, visible_text
):
    longer = {"demand": {"mean": [10] * 14, "sd": 0}}
    document.edit(
        "longer", document.scenario.edited(items=[item.edited(**longer) for item in document.scenario.items])
    )
    qtbot.addWidget(page := OrdersPage(solve(document)))
    page.show()
    for week in range(8):
        page.setCurrentIndex(0)
        qtbot.waitUntil(lambda: "Items to order" in visible_text(page))
        (place,) = (
            each
            for each in page.findChildren(QPushButton)
            if each.text().startswith("Place") and each.isVisible() and "extra" not in each.text()
        )
        place.click()
        if week == 3:
            page.show_order("Mill", "PO-0001")
            assert "Overdue: 1" in visible_text(page)
            click(page, "Receive in full")
        dialog = RollDialog(solve(document), host)
        dialog.show()
        sheet = sheet_in(dialog, "Demand and orders")
        sheet.paste("Actual demand", "10\n10\n10")
        if week == 2:
            sheet.paste("Delivered", "5", row=2)
        with qtbot.waitSignal(dialog.accepted):
            click(dialog, "Roll forward")
        solve(document)
    lines = [line for order in document.scenario.purchasing.orders for line in order.lines if line.id == "C"]
    assert [(each.period, each.quantity) for each in lines[0].receipts] == [(3, 5), (4, 15)]
    assert document.item_of("C").on_hand == 20 - 80 + sum(
        each.quantity for line in lines for each in line.receipts
    )
    page.setCurrentIndex(3)
    lead_times = find(page, "Lead times", QTableView).model()
    assert float(lead_times.index(0, 3).data()) > float(lead_times.index(0, 2).data()) == 2
