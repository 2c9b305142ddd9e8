import datetime

import pytest
from PySide6.QtCore import QDate, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

Key = Qt.Key


@pytest.mark.parametrize("locale", ["en_US", "tr_TR"])
def test_a_typed_number_keeps_its_decimals_with_either_mark(use_locale, locale, sheet, document):
    use_locale(locale)
    sheet.select("Forecast", 1)
    for text in ("1,5", "1.5", "0.125", "0,125"):
        sheet.keys(text)
        sheet.press(Key.Key_Return)
    assert document.item.demand.mean == (1.5, 1.5, 0.125, 0.125, 30, 25)
    assert sheet.column("Forecast")[2] == ("0,125" if locale == "tr_TR" else "0.125")
    assert document.period == 5


def test_an_arrow_key_commits_and_moves(sheet, document):
    sheet.select("Forecast", 2)
    sheet.keys("7")
    sheet.press(Key.Key_Down)
    assert (document.item.demand.mean[1], document.period, sheet.view.currentIndex().row()) == (7, 3, 2)


def test_a_bad_cell_is_named_and_nothing_changes(views, sheet, document, scenario, visible_text):
    sheet.paste("1\t2\tthree\t4")
    assert "Forecast, row 3 (18 Jan 2027): “three” is not a number" in visible_text(views)
    sheet.type("Forecast", 2, "-4")
    assert "must be at least 0, not -4" in visible_text(views)
    assert document.scenario == scenario
    sheet.type("Forecast", 2, "4")
    assert "must be at least" not in visible_text(views)


def test_a_pasted_row_of_52_weeks_sets_the_horizon_in_one_undo_step(sheet, document, scenario, solve):
    sheet.paste("Ring\t" + "\t".join(str(week) for week in range(101, 153)) + "\r\n")
    assert (document.item.label, document.item.demand.mean) == ("Ring", tuple(range(101, 153)))
    solve(document)
    assert sheet.column("Date")[-1] == "27 Dec 2027"
    assert all(sheet.column("Closing stock"))
    sheet.select("Forecast", 50)
    document.undo_stack.undo()
    assert (document.scenario, len(sheet.column("Date"))) == (scenario, 6)
    document.undo_stack.redo()
    assert len(sheet.column("Date")) == 52


def test_a_column_pasted_while_a_cell_is_open_is_not_one_long_number(sheet, document):
    sheet.select("Forecast", 1)
    sheet.press(Key.Key_F2)
    QApplication.clipboard().setText("7\n400\n")
    sheet.press(Key.Key_V, control=True)
    assert document.item.demand.mean[:3] == (7, 400, 60)


def test_typing_a_spread_says_that_it_stops_following(views, sheet, document, visible_text):
    sheet.type("Spread (sd)", 2, "3")
    assert document.item.demand.sd == (5, 3, 15, 10, 7.5, 6.25)
    assert "no longer follow the forecast" in visible_text(views)


def test_copy_gives_a_block_that_pastes_back(use_locale, sheet, document):
    use_locale("tr_TR")
    sheet.type("Forecast", 1, "1234,5")
    sheet.select("Date", 1, 2, through="Spread (sd)")
    sheet.press(Key.Key_C, control=True)
    copied = QApplication.clipboard().text()
    assert copied == "2027-01-04\t1234,5\t308,625\n2027-01-11\t40\t10\n"
    document.undo_stack.undo()
    sheet.paste(copied)
    assert (document.item.demand.mean[:2], document.item.demand.sd[:2]) == ((1234.5, 40), (308.625, 10))


def test_the_whole_table_with_headings_pastes_back(views, sheet, document, trigger):
    sheet.view.selectAll()
    trigger(sheet.view, "Copy with Headings")
    sheet.paste(QApplication.clipboard().text().replace("\t60\t", "\t61\t"))
    assert document.item.demand.mean == (20, 40, 61, 40, 30, 25)


def test_fill_down_delete_and_one_value_for_a_selection(sheet, document):
    sheet.select("Forecast", 2, 4)
    sheet.press(Key.Key_D, control=True)
    assert document.item.demand.mean == (20, 40, 40, 40, 30, 25)
    sheet.select("Forecast", 6)
    sheet.press(Key.Key_D, control=True)
    sheet.select("Forecast", 1, 2)
    sheet.press(Key.Key_Delete)
    sheet.select("Forecast", 3, 4)
    sheet.paste("9\n")
    assert document.item.demand.mean == (0, 0, 9, 9, 30, 30)
    assert document.undo_stack.count() == 4


def test_add_insert_and_remove_periods(views, sheet, document, trigger, visible_text):
    trigger(views, "Add Period at End")
    sheet.select("Forecast", 2, 3)
    trigger(views, "Remove Periods")
    sheet.select("Forecast", 1)
    trigger(views, "Insert Periods")
    assert sheet.column("Forecast") == ["20", "20", "40", "30", "25", "25"]
    sheet.view.selectAll()
    trigger(views, "Remove Periods")
    assert "needs at least one period" in visible_text(views)


def test_monthly_periods_from_31_january(views, sheet, document, trigger, dialogs, find, enter, click):
    def fill(dialog):
        enter(dialog, "Number of periods", "3", key=None)
        find(dialog, "Each period is").setCurrentText("A month")
        find(dialog, "First period starts").setDate(QDate(2027, 1, 31))
        click(dialog, "OK")

    dialogs.expect(fill)
    trigger(views, "Periods and Dates")
    assert sheet.column("Date") == ["31 Jan 2027", "28 Feb 2027", "31 Mar 2027"]
    assert document.scenario.calendar.start == datetime.date(2027, 1, 31)


def test_a_cost_by_period_is_a_column(views, sheet, document, trigger, find, enter):
    assert "Order cost" not in sheet.headings
    trigger(views, "Order cost")
    sheet.type("Order cost", 2, "150")
    assert document.item.costs.order == (100, 150, 100, 100, 100, 100)
    assert find(views, "Order cost").placeholderText() == "by period"
    enter(views, "Order cost", "80")
    assert "Order cost" not in sheet.headings


def test_the_plan_beside_the_forecast(views, sheet, document, solve, enter):
    enter(views, "Lead time", "1")
    enter(views, "On hand", "30")
    plan = solve(document).plan
    assert sheet.column("Order up to (S)") == ["" if S is None else str(S) for S in plan.table.S]
    first = plan.table.review_periods[0]
    assert sheet.cell("Review (R)", first).data() == "Order"
    assert sheet.cell("Delivery", first).data() == f"{4 + 7 * first} Jan"


def test_typing_survives_a_plan_but_not_a_change_of_item(sheet, document, solve, scenario):
    document.edit("add", scenario.edited(items=[document.item, document.item.edited(id="B")]))
    sheet.type("Forecast", 1, "5")
    sheet.keys("12")
    solve(document)
    sheet.keys("3")
    sheet.press(Key.Key_Return)
    assert document.item.demand.mean[:2] == (5, 123)
    sheet.keys("999")
    document.select_item("B")
    sheet.press(Key.Key_Return)
    assert 999 not in document.item.demand.mean


def test_quick_typing_runs_past_the_last_period_and_adds_more(sheet, document):
    sheet.select("Forecast", 5)
    for text in ("51", "62", "73", "84"):
        sheet.keys(text)
        # No events are handled in between, as when the keys were already waiting.
        QTest.keyClick(QApplication.focusWidget(), Key.Key_Return)
    assert (document.item.demand.mean[4:], document.undo_stack.count()) == ((51, 62, 73, 84), 4)
    assert sheet.column("Forecast")[-2:] == ["84", None]
    sheet.press(Key.Key_Up)
    assert sheet.column("Forecast")[-1] == "84"


def test_an_empty_chart_gives_way_to_the_table_until_the_forecast_is_typed(views, sheet, document):
    document.edit_item("clear", document.item.edited(demand={"mean": [0, 0]}))
    sheet.type("Forecast", 1, "5")
    assert not views.plan.plot.isVisible()
    sheet.type("Forecast", 2, "5")
    assert views.plan.plot.isVisible()
