"""Exports that were once read wrongly, most of them in silence. `answers.json` has their right values."""

import json
from datetime import date, timedelta
from pathlib import Path

import pytest

from engine import load_scenario
from engine.commands.run import run_command

EXPORTS = Path(__file__).with_name("exports")
CASES = {case["file"]: case for case in json.loads((EXPORTS / "answers.json").read_text())}
HISTORY = ["--as", "history", "--order-cost", "20", "--holding-cost", "1", "--shortage-cost", "15"]
IS_RIGHT = {
    "sold_total": lambda item, value: sum(filter(None, item.sales.sold)) == value,
    "open_total": lambda item, value: sum(order.quantity for order in item.open_orders) == value,
    "open_first_period": lambda item, value: item.open_orders[0].period == value,
    "mean_1_at_least": lambda item, value: item.demand.mean[0] >= value,
    "mean_max_at_most": lambda item, value: max(item.demand.mean) <= value,
    "on_hand": lambda item, value: item.on_hand - item.committed == value,
    "unit": lambda item, value: item.costs.unit == value,
    "supplier": lambda item, value: item.supplier == value,
    "discontinued": lambda item, value: item.discontinued is value,
}


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(EXPORTS)

    def run(name, flags):
        out = tmp_path / "out.json"
        status = run_command(["import", name, "--out", str(out), *flags], None)
        return None if status else load_scenario(out), capsys.readouterr().err

    return run


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if case["right"] != "refused"])
def test_an_export_is_read_rightly_without_a_question(run, name):
    scenario, said = run(name, CASES[name]["flags"])
    assert scenario, said
    for id, field, value in CASES[name]["right"]:
        assert IS_RIGHT[field](scenario.item(id), value), (id, field, said)


@pytest.mark.parametrize(
    ("name", "told"),
    [("items-currency.csv", '--lines "Currency=JPY:NUMBER"'), ("usage-30-90.csv", "no forecasts or sales")],
)
def test_an_export_is_refused(run, name, told):
    scenario, said = run(name, CASES[name]["flags"])
    assert scenario is None and told in said


def test_a_rate_settles_the_currencies(run):
    scenario, _ = run(
        "items-currency.csv", [*CASES["items-currency.csv"]["flags"], "--lines", "Currency=JPY:0.006"]
    )
    assert [item.costs.unit for item in scenario.items] == [3.4, 5.4]


def test_the_command_ends_with_the_sum(run):
    assert run("ledger-purchases.csv", HISTORY)[1].splitlines()[-9:-1] == [
        "Lines: 24 read, 16 counted",
        "Lines left out: 8 (units: 240). “Entry Type” is “Purchase”",
        "Items: 2",
        "Units: 104",
        "Dates: 2026-10-05 to 2026-11-23",
        "Columns taken: Item id = Item No.; Date or period = Posting Date; Sold = Quantity; "
        "Status or type = Entry Type",
        "Columns left out: Document No.",
        "The headers are those of Business Central.",
    ]


def test_a_mistyped_year_is_named_and_left_out(run):
    scenario, said = run("stray-year.csv", HISTORY)
    assert "Cell C202: 2062-11-03 is far from all the other dates" in said
    assert [item.demand.mean[0] for item in scenario.items] == pytest.approx([36, 40], abs=4)
    scenario, said = run("stray-year.csv", [*HISTORY, "--far-dates"])
    assert scenario.calendar.start.year == 2062 and "Every forecast is 0" in said


def test_several_mistyped_years_are_left_out(run, tmp_path):
    mondays = [date(2026, 1, 5) + timedelta(weeks=n) for n in range(45)]
    lines = [f"A,{day},10" for day in (*mondays, "2062-03-06", "2062-07-03", "2206-01-06")]
    (tmp_path / "sales.csv").write_text("\n".join(["SKU,Date,Qty", *lines]))
    scenario, said = run(str(tmp_path / "sales.csv"), HISTORY)
    assert scenario.calendar.start == date(2026, 11, 16) and "Lines: 48 read, 45 counted" in said


def test_a_sheet_of_weekdays_has_no_sales_at_weekends(run):
    scenario, _ = run("weekdays-only.csv", HISTORY)
    assert scenario.calendar.start.weekday() == 5
    assert scenario.items[0].demand.mean[:7] == pytest.approx([0, 0, 20, 20, 20, 20, 20], abs=0.5)
