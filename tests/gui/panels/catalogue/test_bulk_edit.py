import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit


@pytest.fixture
def type_in(qtbot, find):
    def type_in(dialog, label, text):
        field = find(dialog, label, QLineEdit)
        field.selectAll()
        qtbot.keyClicks(field, text)

    return type_in


@pytest.fixture
def apply(qtbot, click):
    def apply(dialog):
        with qtbot.waitSignal(dialog.accepted):
            click(dialog, "Apply")

    return apply


def test_selected_items_change_in_one_undo_step(
    item_list, trigger, dialogs, apply, click_row, type_in, find, document
):
    original = document.scenario
    click_row(1)
    click_row(2, Qt.KeyboardModifier.ShiftModifier)

    def edit(dialog):
        assert find(dialog, "Apply to", QComboBox).currentText() == "The selected items (2)"
        type_in(dialog, "Order cost", "12,5")
        type_in(dialog, "Fill-rate target", "97")
        apply(dialog)

    dialogs.expect(edit)
    trigger(item_list, "Edit Many Items")
    items = document.scenario.items
    assert [item.costs.order for item in items] == [1, 12.5, 12.5, 1]
    assert [item.service and item.service.fill_rate for item in items] == [None, 0.97, 0.97, None]
    assert [item.lead_time for item in items] == [0, 0, 2, 0]
    document.undo_stack.undo()
    assert document.scenario == original


def test_a_tick_hands_the_shown_value_to_the_listed_items(
    qtbot, item_list, trigger, dialogs, apply, find, document
):
    qtbot.keyClicks(find(item_list, "Search items"), "o")

    def edit(dialog):
        assert find(dialog, "Apply to", QComboBox).currentText() == "The items listed (2)"
        find(dialog, "On hand", QCheckBox).click()
        apply(dialog)

    dialogs.expect(edit)
    trigger(item_list, "Edit Many Items")
    assert [item.on_hand for item in document.scenario.items] == [30, 0, 30, 30]


def test_bad_values_are_named_and_change_nothing(
    qtbot, item_list, trigger, dialogs, click, type_in, find, visible_text, document
):
    def edit(dialog):
        click(dialog, "Apply")
        assert "at least one field" in visible_text(dialog)
        type_in(dialog, "Shortage cost", "-3")
        click(dialog, "Apply")
        assert "Shortage cost: " in visible_text(dialog)
        find(dialog, "Shortage cost", QLineEdit).clear()
        click(dialog, "Apply")
        qtbot.waitUntil(lambda: "Item “A10”" in visible_text(dialog))
        click(dialog, "Cancel")

    dialogs.expect(edit)
    trigger(item_list, "Edit Many Items")
    assert document.undo_stack.count() == 0
