import datetime
import os

import pytest

from engine import InputError, Scenario, advance, decide, update
from engine.buying.deliveries import overdue
from engine.buying.placing import with_order_placed
from engine.buying.receiving import lead_times
from engine.catalogue.editing import without_items
from engine.updating.reading import ExportError

MONDAY = datetime.date(2027, 1, 4)
HEADERS = {"sales": "SKU,Date,Quantity", "stock": "SKU,On hand", "orders": "SKU,PO number,Quantity,Due date"}


def day(number):
    return MONDAY + datetime.timedelta(number)


def shop(**terms):
    """A sells 10 a week, and B 5."""
    items = [
        {
            "id": id,
            "demand": {"mean": [rate] * 8, "sd": 2},
            "costs": {"order": 0, "holding": 1, "shortage": 20},
            "on_hand": 30,
            "lead_time": 2,
            "ending": "continue",
            "sales": {"sold": [rate] * 12},
        }
        | terms
        for id, rate in (("A", 10), ("B", 5))
    ]
    return Scenario(calendar={"start": MONDAY}, items=items, settings={"policy": "minmax"})


def sold(*lines):
    return [f"{id},{day(number)},{units}" for id, number, units in lines]


def week(number, a=10, b=5):
    return sold(("A", 7 * number, a), ("B", 7 * number, b))


@pytest.fixture
def updated(tmp_path):
    def run(scenario, today, arrived=None, **tables):
        for kind, lines in tables.items():
            header = [] if lines and lines[0].startswith("SKU") else [HEADERS[kind]]
            (tmp_path / f"{kind}.csv").write_text("\n".join([*header, *lines]))
        exports = {kind: tmp_path / f"{kind}.csv" for kind in tables}
        found = update(scenario, exports, day(today), arrived=arrived, again=exports)
        assert update(found.scenario, exports, day(today), again=exports).scenario == found.scenario
        return found

    return run


def coming(found, id="A"):
    return [(at.order, at.quantity, at.period, at.late) for at in found.scenario.item(id).open_orders]


def ordered(scenario, units=20):
    return with_order_placed(scenario, None, {"A": units})


def test_missed_weeks_pass_in_one_step_as_they_would_one_by_one(updated):
    scenario = by_hand = ordered(shop())
    for a, b in ((7, 0), (12, 3), (9, 4)):
        by_hand = advance(by_hand, {"A": a, "B": b})
    found = updated(scenario, 21, sales=[*week(0, 7, 0), *week(1, 12, 3), *week(2, 9, 4)])
    assert found.passed == 3
    assert (found.scenario.items, found.scenario.purchasing) == (by_hand.items, by_hand.purchasing)


def test_overlapping_sales_correct_the_history_and_spare_the_items_that_they_lack(updated):
    found = updated(shop(), 7, sales=sold(("A", -14, 4), ("A", -7, 10), ("A", 0, 8)))
    assert found.scenario.item("A").sales.sold[-4:] == (10, 4, 10, 8)
    assert found.scenario.item("B").sales.sold[-4:] == (5, 5, 5, 0)
    assert any("A from 120 to 114" in change for change in found.changes)


def test_sales_that_begin_within_a_known_week_do_not_lower_it(updated):
    lines = sold(*(("A", number, 2) for number in (-4, -3, 0, 1, 2, 3, 4)))
    assert updated(shop(), 7, sales=lines).scenario.item("A").sales.sold[-2:] == (10, 10)


@pytest.mark.parametrize("first", [0, 1, 2])
def test_a_part_of_a_week_counts_once_however_the_next_export_overlaps_it(updated, first):
    daily = [("A", number, number + 1) for number in range(5)]
    midweek = updated(shop(), 2, sales=sold(*daily[:2])).scenario
    assert (midweek.item("A").on_hand, midweek.item("A").sales.sold) == (27, (10,) * 12)
    item = updated(midweek, 7, sales=sold(*daily[first:])).scenario.item("A")
    assert (item.on_hand, item.sales.sold[-1], item.so_far) == (15, 15, None)
    assert advance(midweek, {"A": 15, "B": 0}).item("A").on_hand == 15


def test_a_count_late_in_the_week_orders_no_more_unless_that_is_the_firms_day(updated):
    def order(scenario):
        return decide(scenario).quantities["A"]

    steady = shop(demand={"mean": [70] * 8, "sd": 0}, on_hand=100)
    friday = updated(steady, 4, stock=["A,60"]).scenario
    assert order(friday) == order(steady) == 110
    assert order(updated(friday, 11, stock=["A,100"]).scenario) == 110


@pytest.mark.parametrize(
    ("period", "today", "last"), [("day", 7, (3, 0, 0, 0, 4, 0, 0)), ("month", 31, (7,))]
)
def test_days_and_months_pass_as_weeks_do(updated, period, today, last):
    open_days = shop(sales={"sold": [5, 5, 5, 5, 5, 0, 0] * 2})
    scenario = open_days.edited(calendar={"start": MONDAY, "period": period})
    first_day = updated(scenario, 1, sales=sold(("A", 0, 1), ("A", 0, 2))).scenario
    item = updated(first_day, today, sales=sold(("B", 1, 1), ("A", 4, 4), ("B", today - 3, 1))).scenario.item(
        "A"
    )
    assert (item.sales.sold[14:], item.on_hand) == (last, 23)


def test_weeks_that_the_sales_do_not_reach_are_unknown_until_they_come(updated):
    found = updated(shop(), 21, sales=week(2), stock=["A,1", "B,2"])
    assert found.scenario.item("A").sales.sold[-3:] == (None, None, 10)
    assert "2027-01-04 to 2027-01-17" in found.doubts[0]
    item = updated(found.scenario, 21, sales=[*week(0, 3), *week(1, 4)]).scenario.item("A")
    assert (item.sales.sold[-3:], item.on_hand) == ((3, 4, 10), 1)


def test_sales_that_stop_in_the_middle_of_a_busy_week_leave_it_unknown(updated):
    lines = sold(*(("A", number, 2) for number in range(-28, 2) if number % 7 < 5))
    assert updated(shop(), 7, sales=lines).scenario.item("A").sales.sold[-1] is None


def test_a_week_without_a_line_sold_nothing_where_that_is_usual(updated):
    slow = shop(sales={"sold": [0, 1, 0, 0] * 3})
    assert updated(slow, 7, sales=[]).scenario.item("A").sales.sold[-1] == 0
    assert updated(shop(), 7, sales=[]).scenario.item("A").sales.sold[-1] is None


def test_fractions_are_kept_and_returns_go_back_into_stock(updated):
    found = updated(shop(), 35, sales=[line for number in range(5) for line in week(number, 0.4)])
    assert (found.scenario.item("A").sales.sold[-5:], found.scenario.item("A").on_hand) == ((0.4,) * 5, 28)
    found = updated(shop(), 7, sales=week(0, -4))
    assert (found.scenario.item("A").sales.sold[-2:], found.scenario.item("A").on_hand) == ((10, 0), 34)
    assert any("go back into stock" in change for change in found.changes)


def test_what_has_left_the_list_is_received_and_what_is_past_its_date_is_late(updated):
    scenario = ordered(shop())
    found = updated(scenario, 28, orders=[f"A,PO-0001,5,{day(14)}"])
    assert coming(found) == [("PO-0001", 5, 1, 2)] and overdue(found.scenario)
    assert lead_times(found.scenario)[None].real == (15 * 2 + 5 * 4) / 20
    found = updated(found.scenario, 35, orders=[])
    receipts = found.scenario.purchasing.orders[0].lines[0].receipts
    assert not coming(found) and [(at.quantity, at.period) for at in receipts] == [(15, 3), (5, 5)]


def test_an_order_placed_since_the_export_stays_beside_one_of_the_same_quantity(updated):
    found = updated(ordered(shop()), 0, orders=[f"A,4500,20,{day(14)}"])
    assert coming(found) == [("4500", 20, 3, 0), ("PO-0001", 20, 3, 0)]
    assert "PO-0001" in found.doubts[0]


def test_an_order_that_the_list_had_and_lost_is_closed_in_the_same_week(updated):
    listed = updated(ordered(shop()), 1, orders=[f"A,po-0001,20,{day(14)}"], stock=["A,30"]).scenario
    found = updated(listed, 1, orders=[], stock=["A,30"])
    assert not coming(found) and found.scenario.purchasing.orders[0].lines[0].cancelled == 20


@pytest.mark.parametrize(("total", "on_order"), [(70, 70), (50, 70), (100, 100)])
def test_a_total_on_order_counts_this_weeks_order_once(updated, total, on_order):
    scenario = ordered(shop(open_orders=[{"period": 2, "quantity": 50}]))
    for tables in (
        {"orders": ["SKU,On order", f"A,{total}"]},
        {"stock": ["SKU,On hand,On order", f"A,30,{total}"]},
    ):
        found = coming(updated(scenario, 0, **tables))
        assert sum(at[1] for at in found) == on_order and ("PO-0001", 20, 3, 0) in found


@pytest.mark.parametrize(
    ("count", "answer", "left", "is_asked"),
    [
        (60, None, 0, False),
        (20, None, 40, True),
        (20, True, 0, True),
        (35, None, 25, True),
        (35, False, 25, True),
    ],
)
def test_with_no_list_a_delivery_that_the_stock_does_not_bear_out_is_late(
    updated, count, answer, left, is_asked
):
    scenario = shop(open_orders=[{"period": 1, "quantity": 40}])
    answers = {} if answer is None else {"A": answer}
    found = updated(scenario, 7, answers, sales=week(0), stock=[f"A,{count}", "B,65"])
    assert coming(found) == [("", left, 1, 1)] * bool(left)
    assert [question.item for question in found.questions] == ["A"] * is_asked


def test_a_late_delivery_is_not_booked_on_its_date_alone(updated):
    scenario = shop(open_orders=[{"period": 1, "quantity": 40, "late": 1}, {"period": 1, "quantity": 7}])
    found = updated(scenario, 7, sales=week(0))
    assert (coming(found), found.scenario.item("A").on_hand) == ([("", 40, 1, 2)], 27) and found.questions


def test_a_list_without_locations_does_not_close_the_orders_of_each_location(updated):
    scenario = shop()
    placed = [item.edited(id=f"A @ {item.id}", location=item.id) for item in scenario.items]
    with pytest.raises(ExportError, match="name none: A"):
        updated(scenario.edited(items=placed), 0, orders=[f"A,7,20,{day(7)}"])


def test_a_stock_that_does_not_add_up_is_taken_and_pointed_out(updated):
    found = updated(shop(lost_sales=True), 7, sales=week(0), stock=["A,200", "B,-1"])
    assert [item.on_hand for item in found.scenario.items] == [200, 0]
    assert "A has 200, not 20" in found.doubts[0] and found.doubts[1].endswith("counts as 0: B")
    found = updated(shop(), 7, sales=week(0), stock=["A,21"])
    assert [item.on_hand for item in found.scenario.items] == [21, 25]
    assert len(found.doubts) == 1 and found.doubts[0].endswith(": B")


def test_new_products_join_on_the_usual_terms_unless_they_were_removed(updated):
    tables = {
        "sales": [*week(0), *sold(("C", 0, 6))],
        "stock": ["A,20", "B,25", "C,4", "D,9", "Dead,0"],
        "orders": [f"C,77,12,{day(14)}"],
    }
    found = updated(shop(), 7, **tables)
    new, old = found.scenario.item("C"), found.scenario.item("A")
    assert found.new_items == ("C", "D") and coming(found, "C") == [("77", 12, 2, 0)]
    assert (new.costs, new.lead_time, new.on_hand, new.sales.sold) == (old.costs, 2, 4, (6,))
    assert new.demand.mean[0] > 0 == found.scenario.item("D").demand.mean[0]
    assert updated(without_items(found.scenario, ["D"]), 7, **tables).new_items == ()


def test_a_new_product_without_a_price_can_be_planned_by_a_firm_with_a_holding_rate(updated):
    rate = {"order": 0, "holding_percent": 26, "shortage": 20}
    prices = zip(shop().items, (200, 400), strict=True)
    scenario = shop().with_items(*(item.edited(costs=rate | {"unit": price}) for item, price in prices))
    scenario = updated(scenario, 7, sales=[*week(0), *sold(("C", 0, 6))]).scenario
    assert (scenario.item("C").costs.unit, scenario.item("C").costs.holding) == (0, pytest.approx(1))
    assert decide(scenario).quantities["C"] > 0


def test_last_weeks_export_is_not_taken_for_todays(tmp_path):
    (tmp_path / "stock.csv").write_text("SKU,On hand\nA,50\nB,50")
    first = update(shop(), {"stock": tmp_path / "stock.csv"}, day(0)).scenario
    found = update(first, {"stock": tmp_path / "stock.csv"}, day(7))
    assert (found.stale, found.scenario.item("A").on_hand) == (("stock",), 40)
    os.utime(tmp_path / "stock.csv", (1e9, 1e9))
    assert update(first, {"stock": tmp_path / "stock.csv"}, day(7)).scenario.item("A").on_hand == 50


def test_held_dates_stay_through_missed_weeks(updated):
    scenario = shop(costs={"order": 60, "holding": 1, "shortage": 20})
    scenario = scenario.edited(settings={"policy": "fixed", "keep_dates": 6})
    dates = decide(scenario).plans["A"].table.review_periods
    promise = updated(scenario, 14, sales=[*week(0), *week(1)]).scenario.item("A").promised
    assert promise.periods == tuple(date - 2 for date in dates if 2 < date <= 2 + promise.through) != ()


@pytest.mark.parametrize(
    ("today", "tables", "error", "cause"),
    [
        (-1, {"stock": ["A,1"]}, InputError, "before the scenario's start"),
        (7000, {"stock": ["A,1"]}, InputError, "Check the date"),
        (7, {"sales": ["SKU,Quantity", "A,1", "B,2"]}, ExportError, "sales.csv: .*no dates"),
        (7, {"sales": week(0, "", "")}, ExportError, "No column is clearly “Sold”"),
        (7, {"stock": ["A,many", "B,2"]}, ExportError, "stock.csv: .*B2"),
        (7, {"stock": ["X,1", "Y,2"]}, ExportError, "No item of the open scenario"),
    ],
)
def test_what_cannot_be_right_is_refused(updated, today, tables, error, cause):
    with pytest.raises(error, match=cause):
        updated(shop(), today, **tables)


def lots_of(found, id="A"):
    return [(lot.quantity, lot.sell_by) for lot in found.scenario.item(id).lots]


@pytest.mark.parametrize(
    "header", ["Best before", "Expiry Date", "SKT", "MHD", "Exp. date", "Lot expiration"]
)
def test_lots_come_from_the_stock_export(updated, header):
    lines = [f"A,4,{day(6)}", f"A,5,{day(13)}", f"A,6,{day(14)}", "A,7,9999-12-31", "B,25,"]
    scenario = shop(shelf_life=9, lots=[{"quantity": 9, "sell_by": 5}])
    found = updated(scenario, 7, sales=week(0), stock=[f"SKU,On hand,{header}", *lines])
    assert (found.scenario.item("A").on_hand, lots_of(found), lots_of(found, "B")) == (
        18,
        [(5, 1), (6, 2)],
        [],
    )
    assert "Stock that is past its sell-by date is left out." in [w.message for w in found.warnings["stock"]]


def test_what_expired_is_no_missing_delivery(updated):
    item = {"shelf_life": 4, "lots": [{"quantity": 30, "sell_by": 1}]}
    scenario = shop(**item, open_orders=[{"period": 1, "quantity": 20}])
    found = updated(scenario, 7, sales=week(0), stock=["A,20", "B,20"])
    assert (coming(found), lots_of(found), found.doubts, found.questions) == ([], [(20, 3)], (), ())


@pytest.mark.parametrize(("shown", "period"), [(20, 6), (0, 5)])
def test_a_missing_delivery_was_late_if_the_exports_show_punctual_ones(updated, shown, period):
    """Two orders are due in periods 3 and 5. The second is not there on its Monday."""
    scenario, stock = shop(), {1: 30, 2: 30 + shown, 3: 50, 4: 50, 5: 70}
    for number, units in stock.items():
        scenario = ordered(scenario) if number in (1, 3) else scenario
        lines = [f"A,{units}", "B,30"]
        scenario = updated(scenario, 7 * number, sales=week(number - 1, 0, 0), stock=lines).scenario
    assert [receipt.period for receipt in scenario.purchasing.orders[-1].lines[0].receipts] == [period]
