import csv
import datetime
import io
import random

import openpyxl
import pytest

from engine.exporting import sheets
from engine.exporting.formats import export
from engine.exporting.odoo import odoo_csv_bytes, odoo_warnings
from engine.exporting.plan_csv import csv_bytes
from engine.exporting.report import Report
from engine.exporting.workbook import workbook_bytes
from engine.importing.importer import import_table
from engine.messages import InputError
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from engine.tables.options import ImportOptions

AWKWARD = [
    "=1+1",
    "<b>x",
    "+49",
    "-A1",
    "@home",
    "{=1}",
    "<r>&</r>",
    "http://example.com",
    "007",
    "'=2",
    'a,"b";c',
]
COSTS = {"order_cost": 10, "holding_cost": 1, "shortage_cost": 5}


def records(sheet):
    header, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def test_the_workbook_holds_real_numbers_and_dates(report_of, certain):
    book = opened(workbook_bytes(report_of(certain)))
    assert book.sheetnames == ["Summary", "Orders", "Min-max", "Fixed calendar", "Forecast"]
    summary = records(book["Summary"])[1]
    assert (summary["Item"], summary["Policy"], summary["Status"]) == ("00417", "Fixed calendar", "optimal")
    assert (summary["Order now"], summary["Running cost"], summary["Holding"]) == (210, 1380, 380)
    wanted = ("Order date", "Delivery date", "Periods covered", "Order up to (S)", "Expected quantity")
    assert [tuple(order[key] for key in wanted) for order in records(book["Orders"])] == [
        (datetime.datetime(2027, 1, 4), datetime.datetime(2027, 1, 11), 2, 210, 210),
        (datetime.datetime(2027, 1, 18), datetime.datetime(2027, 1, 25), 2, 120 + 150, 150),
    ]
    assert [row["Expected closing stock"] for row in records(book["Fixed calendar"])] == [0, 120, 0, 70, 0]
    assert all(
        sheet.freeze_panes == "B2" and sheet["A1"].font.bold and sheet.auto_filter.ref for sheet in book
    )


def test_the_workbook_says_why_an_item_failed(report_of, certain, poisson):
    book = opened(workbook_bytes(report_of({**certain, "min_order": 50, "max_order": 10}, poisson)))
    failed = records(book["Summary"])[0]
    assert failed["Status"] == "not planned" and "max_order" in failed["Notes"]


def test_awkward_names_stay_text_in_the_workbook(report_of, certain):
    book = opened(workbook_bytes(report_of(*({**certain, "id": text, "name": text} for text in AWKWARD))))
    for sheet in book:
        if sheet["A1"].value == "Item":
            assert list(dict.fromkeys(cell.value for cell in sheet["A"][1:])) == AWKWARD
        assert not any(cell.data_type == "f" or cell.hyperlink for row in sheet.iter_rows() for cell in row)


def test_a_table_longer_than_a_sheet_goes_on():
    content = io.BytesIO()
    with sheets.new_book(content) as book:
        book.add_table("Rows", [sheets.ExportColumn("n")], ([n] for n in range(5)), rows_to_a_sheet=3)
    assert {sheet.title: [cell.value for cell in sheet["A"]] for sheet in opened(content.getvalue())} == {
        "Rows": ["n", 0, 1], "Rows 2": ["n", 2, 3], "Rows 3": ["n", 4]
    }  # fmt: skip


def test_csv_has_a_row_for_each_period(report_of, poisson):
    rows = list(csv.DictReader(io.StringIO(csv_bytes(report_of(poisson)).decode("utf-8-sig"))))
    assert [row["minmax_reorder_point"] for row in rows] == ["15", "28", "55", "28"]
    assert [row["minmax_order_up_to"] for row in rows] == ["67", "49", "109", "49"]
    assert (rows[1]["item"], rows[1]["date"], rows[1]["forecast"]) == ("P", "2027-01-11", "40")


def test_csv_starts_no_formula(report_of, certain):
    content = csv_bytes(report_of(*({**certain, "id": text, "name": text} for text in AWKWARD)))
    texts = {cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) for cell in row[:2]}
    assert {"'=1+1", "<b>x", "007"} <= texts
    assert not any(text.startswith(("=", "+", "-", "@")) for text in texts)


@pytest.mark.parametrize(("kind", "decimal"), [("xlsx", "."), ("csv", "."), ("csv", ",")])
@pytest.mark.parametrize("period", ["day", "week", "month", None])
def test_export_then_import_keeps_forecasts(tmp_path, kind, decimal, period):
    draw = random.Random(f"{kind}{decimal}{period}")
    items = [
        {
            "id": id,
            "name": draw.choice(["", "Şal, 2 m", "=A1"]),
            "demand": {
                "mean": [
                    round(10 ** draw.uniform(-3, 6), draw.randrange(5)) for _ in range(draw.randint(2, 9))
                ]
            },
            "costs": {"order": 1, "holding": 1, "shortage": 1},
        }
        for id in AWKWARD
    ]
    scenario = Scenario(items=items, calendar=period and {"start": "2027-01-31", "period": period})
    path = tmp_path / f"plan.{kind}"
    export(Report(scenario, ScenarioResult({}), "fixed", scenario.items), kind, path, decimal)
    again = import_table(path, ImportOptions(defaults=COSTS, dates_mark="start")).scenario
    assert [(i.id, i.name, i.demand.mean) for i in again.items] == [
        (i.id, i.name, i.demand.mean) for i in scenario.items
    ]
    assert again.calendar == scenario.calendar


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_plan_columns_do_not_confuse_the_import(tmp_path, report_of, certain, poisson, kind):
    report, path = report_of(certain, poisson), tmp_path / f"plan.{kind}"
    export(report, kind, path)
    again = import_table(path, ImportOptions(defaults=COSTS)).scenario
    assert [item.demand.mean for item in again.items] == [(0, 90, 120, 80, 70), (20, 40, 60, 40)]


def test_odoo_minimum_is_one_above_the_reorder_point(tmp_path, report_of, poisson):
    report = report_of(poisson, {**poisson, "id": "=1+1"})
    export(report, "odoo", tmp_path / "rules.csv")
    export(report, "odoo", tmp_path / "rules.xlsx")
    assert [line.rpartition(",")[0] for line in (tmp_path / "rules.csv").read_text("utf-8-sig").split()] == [
        "product_id,product_min_qty,product_max_qty", "P,16,67", "'=1+1,16,67"
    ]  # fmt: skip
    sheet = openpyxl.load_workbook(tmp_path / "rules.xlsx").active
    assert [row[:3] for row in sheet.values][1:] == [("P", 16, 67), ("=1+1", 16, 67)]
    assert sheet["A3"].data_type == "s"
    old_rules, horizon = odoo_warnings(report)
    assert "even an archived one" in old_rules and "Replenishment Horizon to 0" in horizon


def test_odoo_gets_the_same_ids_next_week_and_no_negative_minimum(report_of, poisson):
    patient = {**poisson, "costs": {"order": 400, "holding": 1, "shortage": 2}}
    reports = [report_of(item, {**item, "id": "p"}) for item in (poisson, patient)]
    first, second = ([row.split(",") for row in odoo_csv_bytes(each).decode().split()] for each in reports)
    assert [row[3] for row in first] == [row[3] for row in second] and first[0][3] == "id"
    assert first[1][3] != first[2][3] and second[1][1] == "0"
    assert "no minimum below 0" in odoo_warnings(reports[1])[0]


def test_odoo_says_what_the_sheet_lacks(report_of, poisson):
    report = report_of({**poisson, "pack_size": 6}, {**poisson, "id": "Bad", "max_order": 1, "min_order": 5})
    missing, packs, _, _ = odoo_warnings(report)
    assert missing.endswith(": Bad") and packs.endswith(": P")


def test_a_failed_export_keeps_the_old_file(tmp_path, report_of, poisson):
    path = tmp_path / "rules.csv"
    path.write_text("old")
    with pytest.raises(InputError, match="min-max"):
        export(report_of({**poisson, "max_order": 1, "min_order": 5}), "odoo", path)
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]
