import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLineEdit

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_what_needs_attention_comes_first(listed):
    assert listed() == [
        "C Wool, Failed",
        "B Cotton, Shortage: 11 Jan, 100%, 259.00",
        "A2 Linen, Order 10 now, 6.00, saves 56.00",
        "A10 Işık <b>lamp, No order now, 33.00",
    ]


@pytest.mark.parametrize(("search", "found"), [("isik", ["A10"]), ("LINEN a", ["A2"]), ("silk", [])])
def test_search(qtbot, item_list, find, listed_ids, search, found):
    qtbot.keyClicks(find(item_list, "Search items"), search)
    assert listed_ids() == found


def test_enter_in_the_search_shows_the_first_match(qtbot, item_list, find, document):
    qtbot.keyClicks(find(item_list, "Search items"), "cott")
    qtbot.keyClick(find(item_list, "Search items"), Qt.Key.Key_Return)
    assert document.item.id == "B"


def test_the_filter_counts_and_finds_each_concern(item_list, find, listed_ids):
    show = find(item_list, "Show", QComboBox)
    for label, ids in {
        "Needs attention (2)": ["C", "B"],
        "Order now (2)": ["B", "A2"],
        "Shortage (1)": ["B"],
        "Target missed (0)": [],
        "Failed (1)": ["C"],
    }.items():
        show.setCurrentText(label)
        assert (show.currentText(), listed_ids()) == (label, ids)


def test_sorting_keeps_the_selection(item_list, trigger, listed_ids, click_row, rows, document):
    click_row(1)
    click_row(2, CONTROL)
    trigger(item_list, "By id")
    assert listed_ids() == ["A2", "A10", "B", "C"]
    assert (rows.selected_ids(), document.item.id) == (["A2", "B"], "A2")
    trigger(item_list, "Highest cost first")
    assert listed_ids() == ["B", "A10", "A2", "C"]


def test_rows_keep_their_places_until_asked(qtbot, item_list, document, solve, listed, click, visible_text):
    document.edit_item("mend", document.item_of("C").edited(min_order=0, on_hand=60))
    assert listed()[0] == "C Wool, Not planned"
    solve(document)
    qtbot.waitUntil(lambda: "Sort again" in visible_text(item_list))
    assert listed()[0].startswith("C Wool, No order now")
    click(item_list, "Sort again")
    assert listed()[-1].startswith("C Wool")
    assert "Sort again" not in visible_text(item_list)


def test_a_renamed_item_keeps_its_row(document, listed_ids, rows):
    items = [item.edited(id="Z") if item.id == "B" else item for item in document.scenario.items]
    document.edit("id", document.scenario.edited(items=items), select="Z")
    assert (listed_ids(), rows.selected_ids()) == (["C", "Z", "A2", "A10"], ["Z"])


def test_stepping_follows_the_lists_order(item_list, document, rows):
    item_list.step(-1)
    assert (document.item.id, rows.selected_ids()) == ("A2", ["A2"])


def test_a_tooltip_gives_the_cause_and_keeps_text_as_text(rows, document):
    tips = [rows.model().index(row).data(Qt.ItemDataRole.ToolTipRole) for row in (0, 3)]
    assert "50" in tips[0]
    assert "&lt;b&gt;lamp" in tips[1]


def test_add_an_item(item_list, trigger, dialogs, find, click, visible_text, document, listed_ids):
    def fill(dialog):
        find(dialog, "Item id", QLineEdit).setText("B")
        click(dialog, "OK")
        assert "The id “B” is already in use." in visible_text(dialog)
        find(dialog, "Item id", QLineEdit).setText("007")
        find(dialog, "Name", QLineEdit).setText("Silk")
        click(dialog, "OK")

    dialogs.expect(fill)
    trigger(item_list, "Add Item")
    assert (document.item.label, document.item.ending) == ("007 Silk", "continue")
    assert "007" in listed_ids()


def test_duplicate_remove_and_undo(qtbot, item_list, trigger, click_row, rows, document, listed_ids):
    original = document.scenario
    click_row(1)
    click_row(2, CONTROL)
    trigger(item_list, "Duplicate")
    assert listed_ids() == ["C", "B", "B", "A2", "A2", "A10"]
    assert rows.selected_ids() == ["B (2)", "A2 (2)"]
    trigger(item_list, "Remove")
    assert (document.scenario, document.item.id) == (original, "A10")
    document.undo_stack.undo()
    assert len(listed_ids()) == 6


def test_not_all_items_can_be_removed(item_list, trigger, dialogs, document):
    trigger(item_list, "Select All Listed")
    dialogs.answer("OK")
    trigger(item_list, "Remove")
    assert "at least one item" in dialogs.texts[0]
    assert len(document.scenario.items) == 4


def test_totals(qtbot, item_list, click, dialogs, cells, visible_text):
    assert "Fixed calendar, 3 of 4 items\n298" in visible_text(item_list)
    assert "Saves 56.00 over the current rule" in visible_text(item_list)

    def read(dialog):
        qtbot.waitUntil(lambda: "no plan: 1" in visible_text(dialog))
        table = cells(dialog, "Totals by policy")
        assert table["Items planned"] == ["3", "3", "3", "1"]
        assert next(row for name, row in table.items() if name.startswith("Running cost")) == [
            "298.00",
            "298.00",
            "298.00",
            "62.00",
        ]
        assert table["Saving over the current rule"] == ["56.00", "56.00", "56.00", ""]
        click(dialog, "Close")

    dialogs.expect(read)
    click(item_list, "Totals")
