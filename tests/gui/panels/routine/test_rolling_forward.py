import datetime

import pytest
from PySide6.QtCore import Qt

from engine.buying.placing import with_order_placed
from engine.model.item import Promise
from gui.panels.routine.actions import RoutineActions
from gui.panels.routine.promise_dialog import PromiseDialog
from gui.panels.routine.roll_dialog import RollDialog


@pytest.fixture
def solved_document(document, solve):
    """With this period's orders placed: 20 as advised, and 24 for the 20 of C."""
    scenario = with_order_placed(with_order_placed(document.scenario, None, {"00417": 20}), "Mill", {"C": 24})
    document.load(scenario)
    return solve(document)


@pytest.fixture
def open_roll(solved_document, host, sheet_in):
    def open_roll():
        dialog = RollDialog(solved_document, host)
        dialog.show()
        return dialog, sheet_in(dialog, "Demand and orders")

    return open_roll


@pytest.fixture
def roll(qtbot, click):
    def roll(dialog):
        with qtbot.waitSignal(dialog.accepted):
            click(dialog, "Roll forward")

    return roll


def test_the_menu_rolls_forward_in_one_undo_step(solved_document, host, dialogs, trigger, roll, sheet_in):
    document, before = solved_document, solved_document.scenario

    def enter(dialog):
        sheet = sheet_in(dialog, "Demand and orders")
        assert sheet.column("Ordered") == ["20", "0", "24"]
        sheet.paste("Actual demand", "12\n25\n7")
        assert sheet.column("Delivered") == ["20", "0", "0"]
        assert sheet.column("Stock after") == ["8", "-5", "13"]
        roll(dialog)

    dialogs.expect(enter)
    trigger(RoutineActions(document, host), "Roll Forward")

    items = document.scenario.items
    assert document.scenario.calendar.start == datetime.date(2027, 1, 11)
    assert [item.on_hand for item in items] == [8, -5, 13]
    assert [(order.period, order.quantity) for order in items[2].open_orders] == [(2, 24)]
    assert items[0].promised == Promise(through=4, periods=[2, 4])
    document.undo_stack.undo()
    assert document.scenario == before


def test_it_rolls_by_keyboard(qtbot, document, open_roll):
    dialog, sheet = open_roll()
    qtbot.waitUntil(dialog.isActiveWindow)
    sheet.paste("Actual demand", "12\n25\n7")
    with qtbot.waitSignal(dialog.accepted):
        qtbot.keyClick(sheet.table, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    assert [item.on_hand for item in document.scenario.items] == [8, -5, 13]


def test_what_was_typed_survives_cancel_and_undo_but_not_the_period(document, open_roll, roll, click):
    dialog, sheet = open_roll()
    sheet.paste("Item", "C\t3\t0\nB\t2\t0\n00417\t1\t11")
    click(dialog, "Cancel")
    roll(open_roll()[0])
    document.undo_stack.undo()
    dialog, sheet = open_roll()
    assert (sheet.column("Actual demand"), sheet.column("Delivered")) == (["1", "2", "3"], ["11", "0", "0"])
    roll(dialog)
    dialog, sheet = open_roll()
    assert sheet.column("Actual demand") == ["", "", ""]
    dialog.reject()


@pytest.mark.parametrize(("answer", "stock", "actual"), [("Nothing sold", 20, 0), ("Not known", 10, None)])
def test_blank_demand_is_asked_about(document, open_roll, roll, dialogs, answer, stock, actual):
    dialog, sheet = open_roll()
    sheet.paste("Item", "00417\t1\nC\t1")
    dialogs.answer(answer)
    roll(dialog)
    assert "no actual demand: B" in dialogs.texts[0]
    assert (document.item_of("B").on_hand, document.item_of("B").history[0].actual) == (stock, actual)


@pytest.mark.parametrize(("answer", "stock"), [("I ordered these", 10), ("I did not order", -10)])
def test_advice_that_was_not_placed_is_asked_about(
    document, scenario, open_roll, roll, solve, dialogs, answer, stock
):
    document.load(scenario)
    solve(document)
    dialog, sheet = open_roll()
    sheet.paste("Actual demand", "10\n10\n10")
    assert sheet.column("Ordered") == ["0", "0", "0"]
    dialogs.answer(answer)
    roll(dialog)
    assert "advised, but not placed: C: 20, 00417: 20" in dialogs.texts[0]
    assert document.item.on_hand == stock


def test_a_roll_waits_for_plans_that_are_on_their_way(qtbot, document, open_roll, click, solve, visible_text):
    document.edit_item("pack size", document.item.edited(pack_size=12))
    document.set_solving(True)
    dialog, sheet = open_roll()
    sheet.paste("Actual demand", "10\n10\n10")
    click(dialog, "Roll forward")
    assert "as soon as all items are planned" in visible_text(dialog)
    with qtbot.waitSignal(dialog.accepted):
        solve(document).set_solving(False)
    assert document.item.history[0].ordered == 20


def test_a_half_typed_delivery_that_is_refused_stops_the_roll(document, open_roll, click, visible_text):
    dialog, sheet = open_roll()
    sheet.paste("Actual demand", "10\n10\n10")
    sheet.start_typing("Delivered", 1, "3o")
    click(dialog, "Roll forward")
    assert "Item “B”, Delivered: “3o” is not a number" in visible_text(dialog)
    assert sheet.table.isEnabled()
    dialog.reject()


def test_the_horizon_and_the_promise_can_be_chosen(document, open_roll, roll, find, click, visible_text):
    dialog, sheet = open_roll()
    sheet.paste("Actual demand", "10\n10\n10")
    find(dialog, "Keep order dates for").setText("two")
    click(dialog, "Roll forward")
    assert "“two” is not a number" in visible_text(dialog)
    find(dialog, "Keep order dates for").setText("2")
    click(dialog, "Keep the horizon's length, by repeating its last period")
    assert "will run to 15 Feb 2027" in visible_text(dialog)
    roll(dialog)
    assert (document.item.periods, document.item.promised.through) == (6, 2)
    assert document.scenario.settings.keep_dates == 2


def test_dates_that_would_move_are_shown_with_their_cost_and_released(
    qtbot, document, host, open_roll, roll, solve, find, click, visible_text
):
    dialog, sheet = open_roll()
    # The first item sells its two weeks' stock in one, and would like to order a week early.
    sheet.paste("Actual demand", "20\n10\n10")
    roll(dialog)
    dialog = PromiseDialog(solve(document), host)
    dialog.show()
    qtbot.waitUntil(lambda: "dates would move on 1 of 3 calendars" in visible_text(dialog), timeout=20_000)

    moves = find(dialog, "Dates that would move")
    row = moves.topLevelItem(0)
    kept = document.plan.expected_cost
    name, _, added, cost = (row.text(column) for column in range(4))
    row.setSelected(True)
    click(dialog, "Release selected")
    assert (name, added[:6]) == ("00417 <b>Linen", "11 Jan")
    assert cost == f"{kept - solve(document).plan.expected_cost:,.2f}"
    assert [item.promised is None for item in document.scenario.items] == [True, False, False]
    assert "no promised date would move" in visible_text(dialog)
    click(dialog, "Release all")
    assert not any(item.promised for item in document.scenario.items)


def test_with_no_promise_the_dialog_says_how_to_make_one(qtbot, solved_document, host, visible_text):
    dialog = PromiseDialog(solved_document, host)
    dialog.show()
    qtbot.waitUntil(lambda: "No order dates are promised" in visible_text(dialog))
    dialog.reject()


def test_the_same_sales_are_not_rolled_twice_unasked(
    document, solve, host, sheet_in, roll, click, dialogs, qtbot
):
    document.load(document.scenario.edited(items=[document.item.edited(id=id, on_hand=99) for id in "ABCDE"]))
    for is_repeat in (False, True):
        dialog = RollDialog(solve(document), host)
        dialog.show()
        sheet_in(dialog, "Demand and orders").paste("Actual demand", "1\n2\n3\n4\n5")
        if is_repeat:
            dialogs.answer("Cancel")
            click(dialog, "Roll forward")
            qtbot.waitUntil(lambda: bool(dialogs.texts))
            dialog.reject()
        else:
            roll(dialog)
    assert document.scenario.elapsed == 1 and "these very sales" in dialogs.texts[0]
