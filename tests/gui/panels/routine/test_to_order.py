import pytest
from gui.panels.routine.this_period import ThisPeriodView
from PySide6.QtCore import Qt

from gui.panels.routine import this_period


@pytest.fixture
def view(qtbot, solved_document):
    view = ThisPeriodView(solved_document)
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
    qtbot.waitUntil(lambda: "Items to order: 2 of 3. Units: 40." in visible_text(view))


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
    assert sheet.column("Position")[0] == "9"


def test_the_box_may_be_ticked_after_the_counts(document, view, sheet, click):
    due = [item.edited(open_orders=[{"period": 1, "quantity": 8}]) for item in document.scenario.items]
    document.edit("open orders", document.scenario.edited(items=due))
    sheet.paste("Counted stock", "9\n20")
    assert (sheet.column("On order"), sheet.column("Position")) == (["8", "8", "8"], ["17", "28", "28"])
    click(view, "My counts include the deliveries due in this period")
    assert (sheet.column("On order"), sheet.column("Position")) == (["", "", "8"], ["9", "20", "28"])


def test_a_count_that_will_not_last_shows_the_shortage(document, sheet, solve):
    sheet.type("Counted stock", 2, "15")
    solve(document)
    assert sheet.column("Note")[2] == "Shortage: 11 Jan  ·  Arrives 18 Jan"


def test_a_period_that_is_over_must_be_rolled_before_counting(document, view, visible_text):
    for start, is_over in (("2001-01-01", True), ("2901-01-01", False)):
        document.edit("dates", document.scenario.edited(calendar={"start": start}))
        assert ("roll forward before you enter" in visible_text(view)) == is_over


def test_a_failed_item_shows_its_cause(document, sheet, solve):
    document.edit_item("dates", document.item.edited(pinned=[2], closed=[2]))
    solve(document)
    assert "both pinned and closed" in sheet.column("Note")[0]


def test_one_suppliers_items_are_counted_and_printed(qtbot, document, view, sheet, find, click, monkeypatch):
    printed = []
    monkeypatch.setattr(this_period, "print_order_sheet", lambda *_, **options: printed.append(options))
    qtbot.keyClicks(find(view, "Supplier shown"), "Mill")
    sheet.paste("Counted stock", "4")
    click(view, "Print order sheet")
    assert (sheet.column("Item"), stock(document)) == (["C"], [0, 20, 4])
    assert printed == [{"period": 1, "item_ids": ["C"]}]
