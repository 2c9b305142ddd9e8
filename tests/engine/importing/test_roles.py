"""Other sheets of the kinds in test_firms_sheets.py."""

import datetime
import io

import pytest
import xlsxwriter

from engine import InputError, Scenario
from engine.importing.period_sales import read_period_sales

WEEKS = "2027-01-04,2027-01-11,2027-01-18"


@pytest.fixture
def base(read):
    return read(f"item,pack size,lead time,{WEEKS}\nA,12,1,20,22,24\nB,,2,6,7,8").scenario


def term(read, header, cell, **options):
    outcome = read(f"item;pack size;{header};{WEEKS.replace(',', ';')}\nA;12;{cell};1;2;3", **options)
    return outcome.items["A"], outcome.warnings


@pytest.mark.parametrize(
    ("header", "cell", "weeks"),
    [
        ("Lead time", "P14D", 2),
        ("Lead time", "PT48H", 1),
        ("Lead time", "1W+3D", 2),
        ("Lead time", "1M", 5),
        ("Lead time", "15 days 00:00:00", 3),
        ("Lead time", "2-3 weeks", 3),
        ("Lead time", "10 working days", 2),
        ("LeadTimeDays", "21", 3),
        ("Tedarik süresi (iş günü)", "11", 3),
        ("Lead time (days)", "False", 0),
    ],
)
def test_durations(read, header, cell, weeks):
    assert term(read, header, cell)[0].lead_time == weeks


@pytest.mark.parametrize(
    "header",
    [
        "Stock value",
        "On hand (EUR)",
        "Stock (weeks)",
        "Stock %",
        "On hand (kg)",
        "Stock turns",
        "Shortage Qty",
        "Shortage",
        "Lead time variance",
        "Unit cost (per 100)",
    ],
)
def test_a_header_that_is_not_understood_whole_changes_nothing(read, header):
    item, warnings = term(read, header, "7")
    assert item == term(read, "remark", "7")[0]
    assert "left out" in warnings or "Not imported" in warnings


def test_packs_are_converted_with_the_items_own_size(read, base):
    outcome = read("item,On hand (cases),Unit cost per case\nA,1.5,24\nB,3,9", base)
    assert [(item.on_hand, item.costs.unit) for item in outcome.items.values()] == [(18, 2), (0, 0)]
    assert "Cells B3, C3: This is in packs, and the item has no pack size" in outcome.warnings
    assert read("item,Forecast (kg),On hand (kg)\nA,5,7").items["A"].on_hand == 7
    assert read("Forecast (000s)\nitem,W1,W2\nA,1.5,2").forecasts == {"A": [1500, 2000]}


def test_order_sizes_are_rounded_to_the_safe_side(read):
    assert (term(read, "MOQ", "0,02")[0].min_order, term(read, "Max order", "24,5")[0].max_order) == (1, 24)


def test_days_need_a_length_of_period(read):
    assert read("item,Lead time (days),1,2\nA,14,5,5").preview.errors[0].options == ("period", "start")
    assert read("item,Lead time (days),W1,W2\nA,14,5,5").items["A"].lead_time == 2


def test_none_lifts_a_limit(read, base):
    limited = read("item,max order\nA,96\nB,96", base).scenario
    assert [item.max_order for item in read("item,max order\nA,No limit\nB,", limited).items.values()] == [
        None,
        96,
    ]


@pytest.mark.parametrize(
    "text",
    [
        "item,width,height\nA,4,5\nB,6,7",
        "A,40\nB,12",
        "Nimike,Saldo 1\n1001,40\n1002,12",
        "item,date,qty\nA,2027-01-11,5\nB,2027-01-18,6",
    ],
)
def test_an_unclear_sheet_is_refused(read, base, text):
    assert read(text, base).preview.errors[0].options == ("role",)


def test_lots_and_shelves_add_up_but_states_and_days_do_not(read, base):
    def stock(column, one, other):
        return read(f"SKU,{column},Qty\nA,{one},5\nA,{other},5", base, role="stock")

    assert (
        stock("Batch", 17, 18).items["A"].on_hand
        == stock("Location", "WH/1", "WH/2").items["A"].on_hand
        == 10
    )
    assert stock("Status", "Free", "Blocked").items["A"].on_hand == 5
    assert "Say what to do with: Z7" in stock("Status", "Free", "Z7").errors
    assert "differ in “Date”" in stock("Date", "2027-01-01", "2027-01-02").errors


def test_a_product_in_two_places(read):
    both = read(f"item,Location,{WEEKS}\nA,North,1,2,3\nA,South,4,5,6\nA,Total,5,7,9").scenario
    assert [(item.product, item.location) for item in both.items] == [("A", "North"), ("A", "South")]
    assert [item.on_hand for item in read("item,store,stock\nA,South,9", both).items.values()] == [0, 9]
    assert [item.lead_time for item in read("item,lead time\nA,2", both).items.values()] == [2, 2]


def test_customers_add_up_and_a_pivots_groups_do_not_become_items(read):
    assert read("item,customer,W1,W2\nA,X,1,2\nA,Y,3,4").forecasts == {"A": [4, 6]}
    assert "differ in “customer”" in read("item,customer,W1,W2\nA,X,1,2\nA,All,3,4").errors
    pivot = "Row Labels,W1,W2\nMugs,4,6\nA,1,2\nB,3,4\nJugs,12,14\nC,5,6\nD,7,8\nGrand Total,16,20"
    assert list(read(pivot).forecasts) == ["A", "B", "C", "D"]


@pytest.mark.parametrize(
    "text",
    [
        ",Value,,Units,\nitem,Jan-27,Feb-27,Jan-27,Feb-27\nA,90,99,10,11",
        "item,Jan-27,,Feb-27,\n,Actual,Forecast,Actual,Forecast\nA,9,10,9,11",
        "item,Jan-27 $,Jan-27 Qty,Feb-27 $,Feb-27 Qty\nA,90,10,99,11",
        "item,Jan-27,Feb-27\nA,10,11\n\nitem,Unit cost,Order cost,Lead time\nA,1,2,3",
        "item,Month,P10,P50,P90\nA,2027-01,5,10,15\nA,2027-02,6,11,16",
        "item,date,0.1,0.5,0.9\nA,2027-01,5,10,15\nA,2027-02,6,11,16",
        "item,Month,forecast\nA,1/1/27,10\nA,2/1/27,11",
    ],
)
def test_only_the_units_forecast_is_read(read, text):
    outcome = read(text)
    assert (outcome.dates, outcome.forecasts) == ("month 2027-01-01", {"A": [10, 11]})


def test_quantiles_give_the_spread(read):
    assert read("date,P10,P50,P90\n2027-01,13.59224,20,26.40776").items["sheet"].demand.sd == pytest.approx(
        (5,), abs=1e-4
    )


def test_a_header_that_says_week_is_believed(read):
    assert read("item,Week,forecast\nA,2027-01,1\nA,2027-02,2").dates == "week 2027-01-04"
    assert read("unique_id,ds,ETS\nA,2027-01-10,1\nA,2027-01-17,2").dates == "week 2027-01-04"


def test_an_unknown_header_among_dates_is_not_a_period_without_demand(read):
    assert "Cell C1: “Fbr 2027” is not a date" in read("item,Jan 2027,Fbr 2027,Mar 2027\nA,1,2,3").errors


def test_years_are_split(read, base):
    assert read("item,2027,2028\nA,365,732", period="day").forecasts["A"] == [1] * 365 + [2] * 366
    assert read("item,Annual demand\nA,365.25", base).forecasts["A"] == [7, 7, 7]
    demand = read("item,date,forecast,sd\nA,2027-02,28,8\nA,2027-03,31,8", period="week").items["A"].demand
    assert (demand.mean[0], demand.sd[0]) == (7, 4)


def test_prophets_first_days_are_no_history(read):
    days = [datetime.date(2011, 1, 1) + datetime.timedelta(n) for n in range(28)]
    rows = [f"{day},{9 + n / 7},{9 + n / 7 + (n >= 5) / 100},10" for n, day in enumerate(days)]
    assert read("ds,trend_lower,trend_upper,yhat\n" + "\n".join(rows)).forecasts["sheet"] == [10] * 28


def test_open_orders_count_what_is_still_to_come(read, base):
    text = (
        "PO,Product,Status,Qty,Received,Order date\nP1,[A] Mug,Open,50,20,2027-01-04\n"
        "P1,[B] Jug,Open,9,0,2027-01-04\nP0,[B] Jug,Cancelled,7,0,2026-12-28"
    )
    items = read(text, base, role="orders").items.values()
    assert list(items) == list(read(text, base, role="orders", rows=(("Status", "open"),)).items.values())
    assert [[(o.order, o.period, o.quantity) for o in item.open_orders] for item in items] == [
        [("P1", 2, 30)],
        [("P1", 3, 9)],
    ]


def test_a_count_may_include_the_delivery_that_is_due(read, base):
    due = read("item,on order,due\nA,24,1", base).scenario
    assert "A delivery is due in this period" in read("item,stock\nA,30", due).warnings
    assert read("item,stock\nA,30", due, received=True).items["A"].open_orders == ()


def test_invoice_lines_become_weeks(read):
    days = [datetime.date(2026, 1, 7) + datetime.timedelta(n) for n in range(62) if n % 7 not in (3, 4)]
    lines = [f"{n},A,{day} 09:{n % 60:02}:00,2" for n, day in enumerate(days)]
    lines += ["90,B,2026-02-03 10:00:00,50", "C90,B,2026-02-10 10:00:00,-45"]
    outcome = read("InvoiceNo,StockCode,InvoiceDate,Quantity\n" + "\n".join(lines), role="history", horizon=4)
    assert outcome.dates == "week 2026-03-16"
    # The first and the last week are covered in part, and B was not on offer before its first sale.
    assert outcome.items["A"].sales.sold == (*[10] * 8, None)
    assert outcome.items["B"].sales.sold == (5, 0, 0, 0, 0, None)
    assert outcome.forecasts["A"] == pytest.approx([10] * 4, abs=0.5)


def test_a_blank_is_unknown_and_items_that_never_sold_are_kept(read):
    items = read("item,2026-01,2026-02,2026-03\nA,4,,0\nB,,,\nC,0,0,0", role="history").items
    assert [item.sales.sold for item in items.values()] == [(4, None, 0), (), (0, 0, 0)]


def test_sales_leave_a_forecast_of_the_planners_own(read, base):
    outcome = read("item,2026-12-14,2026-12-21\nA,3,4", base, role="history")
    assert (outcome.forecasts["A"], outcome.items["A"].sales.sold) == ([20, 22, 24], (3, 4, None))
    assert "dates are past" in read("item,2020-01,2020-02\nA,1,2").warnings


def test_a_correction_is_remembered_by_its_headers(read, base):
    first = read("Kod,Fiili,Rezerve\nA,40,4", base, role="stock", columns={"Fiili": "on_hand"}).scenario
    again = read("Rezerve,Kod,Fiili\n5,A,33", Scenario(**first.model_dump()))
    assert (again.items["A"].on_hand, again.scenario.mappings) == (33, first.mappings)
    assert read("Kod,Fiili,Other\nA,1,2", first).errors


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, (rows, *steps) in sheets.items():
            sheet = book.add_worksheet(name)
            for step in steps:
                step(sheet)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def test_a_workbook_of_three_sheets_imports_in_one_pass(read):
    content = workbook(
        Items=(
            [["SKU", "Order cost", "Holding cost", "Shortage cost", "Lead time (days)"], ["A", 5, 1, 9, 14]],
        ),
        Stock=([["SKU", "Quantity"], ["A", 40]],),
        Plan=([["SKU", *WEEKS.split(",")], ["A", 1, 2, 3]],),
    )
    (item,) = read(content, defaults={}).items.values()
    assert (item.demand.mean, item.on_hand, item.lead_time, item.costs.order) == ((1, 2, 3), 40, 2, 5)


def test_merged_hidden_and_uncalculated_cells(read):
    rows = [["item", "lead time", "W1", "W2"], ["A", 2, 1, 2], ["B", None, 3, 4]]
    outcome = read(
        workbook(
            S=(
                rows,
                lambda s: s.merge_range("B2:B3", ""),
                lambda s: s.set_row(2, options={"hidden": True}),
                lambda s: s.set_column(3, 3, options={"hidden": True}),
            )
        )
    )
    assert [item.lead_time for item in outcome.items.values()] == [2, 2]
    assert "Cell A3: The row is hidden" in outcome.warnings and "Column D: Hidden" in outcome.warnings
    assert (
        "“=B2*2” has no saved result" in read(workbook(S=([["item", "W1", "W2"], ["A", 1, "=B2*2"]],))).errors
    )


def test_a_code_page_is_found_from_the_words(read):
    names = ["Кружка белая большая", "Чайник заварочный", "Тарелка для супа", "Сковорода с крышкой"]
    content = "item,W1\n" + "".join(f"{name},5\n" for name in names)
    assert list(read(content.encode("cp1251")).forecasts) == names


@pytest.mark.parametrize(
    ("text", "sold", "dated"),
    [
        ("SKU,Quantity\nA,19", {"A": 19, "B": 0}, False),
        ("item,sold\nA,19\nB,", {"A": 19, "B": None}, False),
        ("A,19\nB,3", {"A": 19, "B": 3}, False),
        ("item,2026-12-28,2027-01-04\nA,1,19\nB,2,", {"A": 19, "B": None}, True),
        (
            "date,item,qty\n2027-01-05,A,10\n2027-01-05,A,10\n2027-01-07,A,-1\n2027-01-12,B,4",
            {"A": 19, "B": 0},
            True,
        ),
    ],
)
def test_one_periods_sales(base, tmp_path, text, sold, dated):
    (path := tmp_path / "sales.csv").write_text(text)
    found = read_period_sales(path, base)
    assert (found.sold, found.dated) == (sold, dated)


def test_another_periods_sales_are_refused(base, tmp_path):
    (path := tmp_path / "sales.csv").write_text("item,2026-12-28\nA,5")
    with pytest.raises(InputError, match="the period to close starts on 2027-01-04"):
        read_period_sales(path, base)


@pytest.mark.parametrize("role", ["stock", "orders"])
@pytest.mark.parametrize("cell", ["", "n/a", "-"])
def test_a_line_with_no_quantity_is_reported(read, base, role, cell):
    outcome = read(f"SKU,Quantity\nA,{cell}\nB,4", base, role=role)
    assert outcome.items["A"] == base.items[0] and outcome.items["B"] != base.items[1]
    assert "No quantity is given" in outcome.warnings and "B2" in outcome.warnings
