"""Each role's questions, on exports of other systems and languages than those in `exports/`."""

import datetime
import tomllib
from pathlib import Path

import pytest

from engine import load_scenario
from engine.importing.period_sales import read_period_sales
from engine.tables import code_pages
from engine.tables.options import ImportOptions

BASE = load_scenario(Path(__file__).with_name("exports") / "base.json")
CASES = tomllib.loads(Path(__file__).with_name("questions.toml").read_text(encoding="utf-8"))
MONDAYS = [datetime.date(2026, 10, 5) + datetime.timedelta(weeks=week) for week in range(4)]


def weekly(header, *lines):
    """The lines on each of four Mondays. {d} is that day, {e} a later one, and {n} the week's number."""
    rows = (
        line.format(d=day, e=day + datetime.timedelta(2 + 7 * (n % 2)), n=n + 1)
        for n, day in enumerate(MONDAYS)
        for line in lines
    )
    return "\n".join([header, *rows])


def sold(outcome):
    return {id: sum(filter(None, item.sales.sold)) / 4 for id, item in outcome.items.items()}


def replies(outcome):
    return [reply.value for reply in outcome.preview.errors[0].answers]


@pytest.mark.parametrize("name", CASES["sales"])
def test_sales_need_no_answer(read, name):
    outcome = read(weekly(*CASES["sales"][name].splitlines()), role="history")
    assert sold(outcome) == {"A": 3, "B": 5}
    (tally,) = outcome.preview.tallies
    assert (tally.units, tally.units_read, tally.dates) == (32, 32, (MONDAYS[0], MONDAYS[-1]))


def test_a_report_may_head_each_products_lines(read):
    lines = [
        line
        for id, units in (("A", 3), ("B", 5))
        for line in (
            f"{id},,,,,,",
            *(f",{day},Invoice,{n},Al,For the fair,{units}" for n, day in enumerate(MONDAYS)),
            f"Total for {id},,,,,,{4 * units}",
        )
    ]
    text = "\n".join(["Sales by Product", ",Date,Transaction Type,Num,Customer,Memo/Description,Qty", *lines])
    assert sold(read(text, role="history")) == {"A": 3, "B": 5}


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (("Date,SKU,Qty ordered,Qty shipped", "{d},A,4,3", "{d},B,5,5"), ("Qty shipped", "sold")),
        (("Date,SKU,Sales,Foo,Bar", "{d},A,9.55,3,1", "{d},B,7.25,5,2"), ("Foo", "sold")),
        (("Date,Foo,Bar,Qty", "{d},x,A,3", "{d},x,B,4", "{d},y,B,1"), ("Bar", "id")),
        (("Foo,Bar,SKU,Qty", "{e},{d},A,3", "{e},{d},B,5"), ("Bar", "period")),
        (("Date,SKU,Qty,Status", "{d},A,3,Paid", "{d},B,5,Paid", "{d},B,5,Z9"), ("Status", "Z9", "skip")),
        (
            ("Date,SKU,Qty,Note", "{d},A,3,gift", "{d},B,5,", "{d},B,5,Cancelled"),
            ("Note", "Cancelled", "skip"),
        ),
        (
            ("Date,SKU,Qty,Type", "{d},A,3,Invoice", "{d},B,5,Invoice", "{d},B,5,Sales Order"),
            ("Type", "Sales Order", "skip"),
        ),
        (
            ("Date,SKU,Qty,Is Return", "{d},A,3,No", "{d},B,6,No", "{d},B,1,Yes"),
            ("Is Return", "Yes", "return"),
        ),
        (("Date,SKU,Qty,UOM", "{d},A,2,Each", "{d},A,1,Tray", "{d},B,5,Each"), ("UOM", "Tray", 1.0)),
        (("Date,SKU,Qty", "{d},A,-3", "{d},B,-5", "{d},B,40"), "minus-only"),
        (("Date,SKU,Qty", "{d},A,-4", "{d},B,-5", "{d},A,1"), "minus"),
    ],
)
def test_what_remains_open_is_asked_and_the_answer_is_remembered(read, lines, answer):
    text = weekly(*lines)
    asked = read(text, role="history")
    assert answer in replies(asked), asked.errors
    reply = next(reply for reply in asked.preview.errors[0].answers if reply.value == answer)
    given = {reply.option: getattr(ImportOptions().answered(reply.option, answer), reply.option)}
    outcome = read(text, role="history", **given)
    assert sold(outcome) == {"A": 3, "B": 5}
    assert sold(read(text, outcome.scenario)) == {"A": 3, "B": 5}


def test_a_question_shows_values_and_totals(read):
    asked = read(weekly("Date,SKU,Qty,Status", "{d},A,3,Paid", "{d},B,5,Z9"), role="history")
    assert "Paid (lines: 4, units: 12); Z9 (lines: 4, units: 20)" in asked.errors
    asked = read(weekly("Date,SKU,Foo,Bar", "{d},A,3,7", "{d},B,5,8"), role="history")
    assert [reply.text for reply in asked.preview.errors[0].answers] == ["Foo (3, 5)", "Bar (7, 8)"]


def test_money_alone_is_not_taken_for_units(read):
    asked = read(weekly("Date,SKU,Sales", "{d},A,21.75", "{d},B,55.55"), role="history")
    assert replies(asked) == [("Sales", "sold")]


@pytest.mark.parametrize(
    "column", ["Stock status,In stock,Out of stock", "In stock,yes,no", "OOS days,0,6", "Rupture,non,oui"]
)
def test_a_period_out_of_stock_is_not_known(read, column):
    header, had, lacked = column.split(",")
    lines = [
        f"{day},A,{units},{mark}"
        for day, units, mark in zip(MONDAYS, (9, 2, 9, 9), (had, lacked, had, had), strict=True)
    ]
    assert read("\n".join([f"Date,SKU,Qty,{header}", *lines]), role="history").items["A"].sales.sold == (
        9,
        None,
        9,
        9,
    )


@pytest.mark.parametrize("name", CASES["stock"])
def test_stock_needs_no_answer(read, name):
    assert read(CASES["stock"][name], BASE, role="stock").items["MUG-1"].free_stock == 40


@pytest.mark.parametrize("role", ["stock", None])
@pytest.mark.parametrize(
    "text",
    [
        "SKU,Name,Price\nMUG-1,Mug,9",
        "SKU,Weight\nMUG-1,2",
        "SKU,On hand,Bin\nMUG-1,,7",
        "SKU,Stock value\nMUG-1,90",
    ],
)
def test_a_stock_list_without_stock_is_refused(read, text, role):
    assert read(text, BASE, role=role).errors


def test_a_count_of_free_stock_ends_what_was_committed(read):
    held = read("SKU,On hand,Committed\nMUG-1,50,45", BASE).scenario
    assert read("SKU,Available\nMUG-1,7", held, role="stock").items["MUG-1"].free_stock == 7


@pytest.mark.parametrize("name", CASES["orders"])
def test_orders_need_no_answer(read, name):
    orders = read(CASES["orders"][name], BASE, role="orders").items["MUG-1"].open_orders
    assert [(order.period, order.quantity) for order in orders] == [(3, 50)]


@pytest.mark.parametrize(
    "text",
    [
        "PO,Item,Qty,Ship Date\n1,MUG-1,50,2027-01-05",
        "PO,Item,Qty,Order Date,Due Date\n1,MUG-1,50,2027-01-05,2026-12-01",
        "PO,Item,Qty,Due date,Promised date\n1,MUG-1,50,2027-01-05,2027-01-19",
        "PO,Item,Qty,Port ETA,Due at Warehouse\n1,MUG-1,50,2027-01-05,2027-01-19",
    ],
)
def test_a_doubtful_due_date_is_asked_about(read, text):
    assert replies(read(text, BASE, role="orders"))[0][1] == "due"


@pytest.mark.parametrize(
    ("role", "text", "answer"),
    [
        ("orders", "Item,Qty,Qty Booked In Goods\nMUG-1,50,10", ("Qty Booked In Goods", "received")),
        ("orders", "Item,Qty,Received\nMUG-1,40,0\nMUG-1,9,1", ("Received", "void")),
        ("orders", "Item,Qty,Unit\nMUG-1,4,Case", ("Unit", "Case", "NUMBER")),
        ("stock", "Item,Voorraad\nMUG-1,40", ("Voorraad", "on_hand")),
        ("stock", "Item,Stock,Qty Promised\nMUG-1,50,10", ("Qty Promised", "committed")),
    ],
)
def test_what_may_change_a_lists_quantity_is_asked_about(read, role, text, answer):
    assert answer in replies(read(text, BASE, role=role))
    given = {"lines": ((*answer[:2], 10.0),)} if len(answer) == 3 else {"columns": dict([answer])}
    item = read(text, BASE, role=role, **given).items["MUG-1"]
    assert (item.free_stock if role == "stock" else sum(order.quantity for order in item.open_orders)) == 40


def test_sales_without_a_product_are_asked_about(read):
    text = weekly("Date,Customer,Qty", "{d},Ada,3", "{d},Bo,5")
    assert read(text, role="history").preview.errors[0].options == ("columns", "item_id")
    assert sold(read(text, role="history", item_id="A")) == {"A": 8}


def test_a_column_of_other_ids_is_named(read):
    assert "in the column “SKU”, which has: 991" in read("SKU,Stock\n991,4", BASE).errors


def test_any_column_of_dates_settles_day_and_month(read):
    outcome = read(
        "Order Date,Ship Date,SKU,Qty\n6/1/2026,6/16/2026,A,1\n6/2/2026,6/16/2026,A,1", role="history"
    )
    assert outcome.preview.tallies[0].dates[0] == datetime.date(2026, 6, 1)


def test_a_bare_date_that_is_past_is_that_of_the_order(read):
    slow = read("SKU,Lead time\nMUG-1,4", BASE).scenario
    assert (
        read("Date,Item,Qty\n2026-12-22,MUG-1,5", slow, role="orders").items["MUG-1"].open_orders[0].period
        == 3
    )


@pytest.mark.parametrize(
    ("number", "left"),
    [("PO-0007", ["PO-0007", "PO-0008"]), ("X9", ["X9", "PO-0008"]), ("", ["PO-0007", "PO-0008"])],
)
def test_an_order_is_never_matched_by_quantity_against_another_number(read, number, left):
    line = {"id": "MUG-1", "quantity": 100, "due": 3}
    orders = [
        {"period": 2, "quantity": 100, "order": "PO-0007"},
        {"period": 3, "quantity": 100, "order": "PO-0008"},
    ]
    placed = BASE.with_items(BASE.items[0].edited(open_orders=orders)).edited(
        purchasing={"orders": [{"number": "PO-0008", "period": 1, "lines": [line]}]}
    )
    outcome = read(
        f"Order number,Item,On order,Due date\n{number},MUG-1,100,2027-01-11", placed, role="orders"
    )
    assert [order.order for order in outcome.items["MUG-1"].open_orders] == left


def test_a_status_may_say_that_an_item_is_discontinued(read):
    items = read("SKU,Status,Unit cost\nMUG-1,Obsolete,2\nJUG-2,Seasonal,3", BASE).items
    assert [item.discontinued for item in items.values()] == [True, False]


def test_costs_with_two_signs_are_refused_but_do_not_stop_a_count(read):
    assert "different currencies: $, €" in read("SKU,Unit cost\nMUG-1,€2\nJUG-2,$3", BASE).errors
    outcome = read("SKU,Stock,Unit cost,Currency\nMUG-1,4,2,EUR\nJUG-2,4,300,JPY", BASE)
    assert (outcome.items["JUG-2"].on_hand, outcome.items["JUG-2"].costs.unit) == (4, 0)


def test_an_order_that_is_not_approved_is_asked_about(read):
    asked = read("PO,Item,Qty,Approved\n1,MUG-1,50,Yes\n2,MUG-1,9,No", BASE, role="orders")
    assert ("Approved", "No", "skip") in replies(asked)


def test_a_price_unit_may_be_text(read):
    items = read("SKU,Unit cost,Price UOM\nMUG-1,340,per 100\nJUG-2,6,each", BASE).items
    assert [item.costs.unit for item in items.values()] == [3.4, 6]


def test_a_currency_may_be_spelled_in_two_ways(read):
    assert read("SKU,Unit cost,Currency\nMUG-1,2,EUR\nJUG-2,3,eur.", BASE).items["JUG-2"].costs.unit == 3


def test_a_long_lead_time_is_doubted(read):
    text = "SKU,Lead time\nMUG-1,60"
    assert read(text, BASE).preview.warnings[0].options == ("lead_time_in",)
    assert read(text, BASE, lead_time_in="day").items["MUG-1"].lead_time == 9


def test_as_many_items_as_lines_are_doubted(read):
    outcome = read(weekly("Date,Code,Qty", "{d},X{n}1,3", "{d},X{n}2,5"), role="history")
    assert "about as many items as lines" in outcome.warnings


@pytest.mark.parametrize("dates", [("2027-01-11", "2027-02-01"), ("2027-01-04", "2027-01-18", "2027-02-01")])
def test_a_few_promotions_leave_the_weeks_between_them(read, dates):
    text = "item,date,forecast\n" + "\n".join(f"MUG-1,{date},99" for date in dates)
    expected = [
        99 if str(BASE.calendar.date_of(n + 1)) in dates else old
        for n, old in enumerate(BASE.items[0].demand.mean)
    ]
    assert read(text, BASE).forecasts["MUG-1"] == expected
    assert read(text, BASE, blanks="zero").forecasts["MUG-1"][3] == 0


@pytest.mark.parametrize(
    "header", ["30 Day Usage", "Usage (last 30 days)", "Sales 90d", "Day 30 usage", "12 month sales"]
)
@pytest.mark.parametrize("role", [None, "forecast"])
def test_a_total_over_a_span_is_no_forecast(read, header, role):
    assert read(f"Part,{header}\nA,85\nB,9", role=role).errors


@pytest.mark.parametrize("text", ["LK4,B70,H12\n5,6,7\n8,9,10", "Week,LK4,B70,H12\n1,5,6,7\n2,8,9,10"])
def test_product_codes_across_the_top(read, text):
    assert read(text).forecasts == {"LK4": [5, 8], "B70": [6, 9], "H12": [7, 10]}


@pytest.mark.parametrize(
    "ids", ["SKU_A,SKU_B", "SKU-X,SKU-Y", "12 Month Planner,3D Glasses", "Product A,Product B"]
)
def test_items_across_may_be_called_anything(read, ids):
    assert list(read(f"Date,{ids}\n2027-01-04,5,6\n2027-01-11,7,8").forecasts) == ids.split(",")


def test_too_many_periods_name_the_item_and_the_limit(read):
    errors = read("1\n" * 100_500, header_row=0).errors
    assert errors == "Item “sheet”: An item can have 2,000 periods, not 100,500."


@pytest.mark.parametrize(
    ("names", "page"),
    [
        (["Tűzálló edény", "Hűtőtáska", "Söröskorsó"], "cp1250"),
        (["Cană albă", "Ceaşcă", "Furculiţă"], "cp1250"),
        (["Łyżka", "Dzbanek żółty"], "cp1250"),
        (["Théière", "Cuillère à café", "Crème brûlée"], "mac-roman"),
        (["Müslischale", "Kännchen groß"], "mac-roman"),
        (["Çaydanlık", "Şişe", "Kâğıt"], "cp1254"),
        (["Çaydanlık", "Şişe", "Sürahi"], "cp857"),
        (["Müller", "Crème", "Café", "Öl", "Piña"], "cp1252"),
        (["Şişe", "Café", "Ağaç"], "cp1254"),
        (["Jarra pequeña", "Tazón"], "cp1252"),
    ],
)
def test_a_code_page_is_known_by_its_letters(read, monkeypatch, names, page):
    monkeypatch.setattr(code_pages, "own_code_page", lambda: "windows-1252")
    assert (
        list(read(("item,W1\n" + "".join(f"{name},5\n" for name in names)).encode(page)).forecasts) == names
    )


@pytest.mark.parametrize(("language", "name"), [("hu_HU.UTF-8", "Tű"), ("tr_TR.UTF-8", "Tû")])
def test_the_machines_own_code_page_comes_first(read, monkeypatch, language, name):
    monkeypatch.setattr(code_pages.locale, "getencoding", lambda: "UTF-8")
    monkeypatch.setenv("LC_ALL", language)
    assert list(read(b"item,W1\nT\xfb,5").forecasts) == [name]


def test_a_roll_reads_sales_the_same_way(tmp_path):
    text = (
        "ID,Date,SKU,Sales,Qty,Status\n1,2027-01-05,MUG-1,9.5,3,Paid\n"
        "2,2027-01-06,MUG-1,9.5,40,Void\n3,2027-01-06,JUG-2,2,1,Z9"
    )
    (path := tmp_path / "sales.csv").write_text(text)
    found = read_period_sales(path, BASE, ImportOptions(lines=(("Status", "Z9", "count"),)))
    assert (found.sold, found.tally.counted) == ({"MUG-1": 3, "JUG-2": 1}, 2)
    assert read_period_sales(path, BASE.edited(mappings=found.mappings)).sold == found.sold
