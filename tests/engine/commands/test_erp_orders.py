import csv
from pathlib import Path

import openpyxl
import pytest

from engine import load_scenario

SUPPLIERS = [{"id": "S1", "name": "Mill, Şile"}, {"id": "S2"}]


def item(id, supplier, unit=2.5, **more):
    costs = {"order": 1, "holding": 5, "shortage": 99, "unit": unit}
    demand = {"mean": [0, 30, 30], "cv": 0}
    return {"id": id, "supplier": supplier, "costs": costs, "demand": demand, "lead_time": 1} | more


def rows(name):
    if name.endswith(".csv"):
        return list(csv.reader(Path(name).read_text(encoding="utf-8-sig").splitlines()))
    return [
        ["" if cell is None else str(cell) for cell in row]
        for row in openpyxl.load_workbook(name).active.values
    ]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_orders_own_cells_stand_on_its_first_row_only(restock, save, suffix):
    save(item("007", "S1"), item("B", "S2"), item("C", "S1"), format=3, suppliers=SUPPLIERS)
    done = restock(f"orders a.json --jobs 1 --place --odoo o.{suffix} --erpnext e.{suffix} --erpnext-unit Kg")
    assert done.status == 0 and "Odoo" not in done.err and "ERPNext" not in done.err
    line = ["30", "2.5", "2027-01-11"]
    odoo = "product_id", "product_qty", "price_unit", "date_planned"
    erpnext = "item_code", "qty", "rate", "schedule_date", "uom"
    assert rows(f"o.{suffix}") == [
        ["name", "date_order", "partner_id", *(f"order_line/{name}" for name in odoo)],
        ["PO-0001", "2027-01-04", "Mill, Şile", "007", *line],
        ["", "", "", "C", *line],
        ["PO-0002", "2027-01-04", "S2", "B", *line],
    ]
    assert rows(f"e.{suffix}") == [
        ["name", "transaction_date", "supplier", *(f"items.{name}" for name in erpnext)],
        ["PO-0001", "2027-01-04", "S1", "007", *line, "Kg"],
        ["", "", "", "C", *line, "Kg"],
        ["PO-0002", "2027-01-04", "S2", "B", *line, "Kg"],
    ]


def test_drafts_are_numbered_there_and_what_would_go_wrong_is_said(restock, save):
    items = item("A @ Port", "S1", location="Port"), item("=B", None, unit=0)
    save(*items, format=3, suppliers=SUPPLIERS)
    said = restock("orders a.json --jobs 1 --odoo o.csv --erpnext e.xlsx").err
    assert sorted((row[0], row[3], row[5]) for row in rows("o.csv")[1:]) == [
        ("New", "'=B", ""),
        ("New", "A", "2.5"),
    ]
    assert sorted((row[0], row[3]) for row in rows("e.xlsx")[1:]) == [("", "=B"), ("", "A")]
    for words in ("without a supplier", "check their prices", "Choose the warehouse"):
        assert said.count(words) == 2
    assert said.count("apostrophe") == 1


def test_nothing_is_placed_if_the_periods_have_no_dates(restock, save):
    save(item("A", "S1"), format=3, suppliers=SUPPLIERS, calendar=None)
    done = restock("orders a.json --jobs 1 --place --odoo o.csv")
    assert done.status == 2 and "start date" in done.err and not load_scenario("a.json").purchasing.orders
