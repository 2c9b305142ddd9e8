"""The buying week by command."""

import csv
import json
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from engine import load_scenario

COSTS = "--order-cost 20 --holding-cost 1 --shortage-cost 15 --unit-cost 2.5 --lead-time 1"


@pytest.fixture
def shop(restock):
    weeks = np.datetime64("2026-03-02") + 7 * np.arange(44)
    rows = [[id, *np.random.default_rng(k).poisson(12, 44)] for k, id in enumerate(("00417", "=B"))]
    Path("sales.csv").write_text("\n".join(",".join(map(str, row)) for row in [["item", *weeks], *rows]))
    assert restock(f"import sales.csv --as history --horizon 8 {COSTS} --out a.json").status == 0
    Path("week.csv").write_text("item,sold\n00417,9\n=B,4")


def test_orders_are_placed_once_and_rolled_once(restock, shop):
    before = Path("a.json").read_bytes()
    (order,) = json.loads(restock("orders a.json --json").out)["orders"]
    assert order["supplier"] is None and order["value"] == 2.5 * order["load"] > 0
    assert json.loads(restock("orders a.json --json --budget 50").out)["orders"][0]["value"] == 50
    assert Path("a.json").read_bytes() == before
    assert restock("orders a.json --place --out po.csv --out po.xlsx").status == 0
    assert json.loads(restock("orders a.json --json").out)["orders"] == []
    again = restock("orders a.json --place")
    assert again.status == 2 and "placed already: PO-0001" in again.err
    assert restock("roll a.json --sales week.csv").status == 0
    rolled = Path("a.json").read_bytes()
    assert "--again" in restock("roll a.json --sales week.csv").err and Path("a.json").read_bytes() == rolled
    item = load_scenario("a.json").items[0]
    assert (item.on_hand, item.periods, item.sales.sold[-1]) == (-9, 8, 9)
    assert [(entry.period, entry.quantity) for entry in item.open_orders] == [
        (1, order["lines"][0]["quantity"])
    ]
    rows = list(csv.DictReader(Path("po.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["Our item code"] for row in rows] == ["00417", "'=B"] and float(
        rows[0]["Order total"]
    ) == order["value"]
    cells = [cell for row in openpyxl.load_workbook("po.xlsx")["PO-0001"].iter_rows() for cell in row]
    assert {"=B", order["value"]} <= {cell.value for cell in cells} and all(
        cell.data_type != "f" for cell in cells
    )


def test_advice_that_was_not_placed_is_not_booked(restock, shop):
    done = restock("roll a.json --sales week.csv --out b.json")
    assert "advised but not placed" in done.err and not load_scenario("b.json").items[0].open_orders
    assert load_scenario("a.json").elapsed == 0


def test_dated_sales_of_a_period_that_was_rolled_are_refused(restock, shop):
    Path("week.csv").write_text("item,date,sold\n00417,2027-01-05,9\n=B,2027-01-07,4")
    assert restock("roll a.json --sales week.csv").status == 0
    assert restock("roll a.json --sales week.csv").status == 2 and load_scenario("a.json").elapsed == 1


def test_a_backtest_gives_its_figures_as_text_json_and_a_workbook(restock, shop):
    found = json.loads(restock("backtest a.json --last 10 --json --jobs 1 --out b.xlsx").out)
    cost = found["policies"]["fixed"]["cost"]
    assert cost == pytest.approx(sum(item["policies"]["fixed"]["cost"] for item in found["items"]))
    assert f"{cost:,.2f}" in restock("backtest a.json --last 10 --jobs 1").out
    assert cost in [row[2].value for row in openpyxl.load_workbook("b.xlsx")["Totals"].iter_rows()]
    assert "the sales go back 44" in restock("backtest a.json --last 43").err


def test_an_unknown_price_is_never_sent_as_zero(restock, shop):
    restock(f"import sales.csv --as history {COSTS.replace('--unit-cost 2.5', '')} --out b.json")
    done = restock("orders b.json --out po.csv --out po.xlsx")
    assert "no unit cost: 00417, =B" in done.err
    rows = csv.DictReader(Path("po.csv").read_text(encoding="utf-8-sig").splitlines())
    assert {row[name] for row in rows for name in ("Unit price", "Amount", "Order total")} == {""}
    assert 0 not in {cell.value for row in openpyxl.load_workbook("po.xlsx").active for cell in row}
    assert "Average stock" in restock("backtest b.json --last 4 --policy minmax").out
