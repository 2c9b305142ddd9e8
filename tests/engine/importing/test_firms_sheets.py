"""Sheets as firms have them. Without its hint each is read rightly or refused naming a flag; with it,
rightly.
"""

import shlex
from pathlib import Path

import pytest

from engine import load_scenario
from engine.commands.run import run_command

SHEETS = Path(__file__).with_name("sheets")
BASE = load_scenario(SHEETS / "base.json")
COSTS = "--order-cost 50 --holding-cost 1 --shortage-cost 10"
MUG, JUG = BASE.items
WEEKS = (20, 22, 24)


def means(scenario):
    return {item.id: item.demand.mean for item in scenario.items}


def counted(scenario):
    return scenario.items == (MUG.edited(on_hand=40), JUG.edited(on_hand=12))


def ordered(scenario):
    orders = [[(order.period, order.quantity) for order in item.open_orders] for item in scenario.items]
    return orders == [[(3, 120)], [(4, 48)]] and means(scenario) == means(BASE)


def mug(**values):
    return lambda s: (
        means(s)["MUG-1"] == WEEKS and all(getattr(s.items[0], k) == v for k, v in values.items())
    )


def forecasts(*expected):
    return lambda scenario: tuple(means(scenario).values()) == expected


def two_stores(scenario):
    found = [(item.location, item.demand.mean, item.on_hand) for item in scenario.items]
    return found == [("North", (10, 12), 40), ("South", (20, 22), 40)]


def excel(scenario):
    demand = scenario.items[0].demand
    return (str(scenario.calendar.start), demand.mean, demand.sd) == (
        "2027-01-01",
        (100, 110, 120),
        pytest.approx((10,) * 3, abs=1e-3),
    )


def price_break(scenario):
    item = scenario.items[0]
    return (item.demand.mean, item.costs.unit, [(b.quantity, b.unit) for b in item.price_breaks]) == (
        WEEKS,
        4.2,
        [(100, 3.6)],
    )


UPDATES = {
    "stock-quantity": ("--as stock", counted),
    "odoo-style-stock": (
        "--as stock",
        lambda s: s.items == (MUG.edited(on_hand=40, committed=4), JUG.edited(on_hand=12)),
    ),
    "not-stocked": ("--as stock", counted),
    "shortage-qty": ("--as stock", counted),
    "turkish-stock": ('--as stock --column "Fiili Stok=on_hand"', counted),
    "purchase-orders": ("--as orders", ordered),
    "dated-purchases": ("--as orders", ordered),
    "week-ending": ("", forecasts((51, 52, 53, 26, 28, 30), JUG.demand.mean)),
}
NEW = {
    "cases": ("", mug(on_hand=120, min_order=60)),
    "days-and-money": ("", mug(on_hand=0, min_order=0)),
    "thousands": ("", lambda s: means(s) == {"MUG-1": (1200, 1400, 1500)} and s.items[0].on_hand == 900),
    "hours": ("", mug(lead_time=1)),
    "business-days": ("", mug(lead_time=4)),
    "zero-means-none": ("", mug(max_order=None, pack_size=1)),
    "measure-rows": ("--rows Measure=Forecast", forecasts(WEEKS)),
    "second-table": ("--column B=id", lambda s: means(s) == {"MUG-1": (20, 22), "JUG-2": (6, 7)}),
    "equal-sales-lines": ("--as forecast --repeats add", forecasts((6, 1, 3))),
    "two-stores": ("--column Store=location", two_stores),
    "urun-id": ("--as forecast", lambda s: means(s) == {"U1": (10, 12), "U2": (200, 210)}),
    "excel-forecast-sheet": ("", excel),
    "price-breaks": ("", price_break),
    "customer-open-orders": (
        "",
        lambda s: means(s) == {"MUG-1": (20, 30, 24)} and not s.items[0].open_orders,
    ),
    "two-header-rows": ("", forecasts(WEEKS, (6, 7, 8))),
    "due-month-first": ("", lambda s: [(o.period, o.quantity) for o in s.items[0].open_orders] == [(2, 60)]),
    "month-ends": ("", lambda s: (str(s.calendar.start), s.calendar.period) == ("2027-01-01", "month")),
    "monthly-to-weekly": ("--period week", forecasts((21,) * 12)),
}


@pytest.fixture
def run(tmp_path, capsys):
    def run(name, flags):
        into = ["--into", str(SHEETS / "base.json")] if name in UPDATES else []
        out = tmp_path / "out.json"
        line = [
            "import",
            str(SHEETS / f"{name}.csv"),
            "--out",
            str(out),
            *into,
            *shlex.split(f"{COSTS} {flags}"),
        ]
        status = run_command(line, None)
        return None if status else load_scenario(out), capsys.readouterr().err

    return run


def test_every_sheet_has_a_case():
    assert {path.stem for path in SHEETS.glob("*.csv")} == {*UPDATES, *NEW}


@pytest.mark.parametrize("name", [*UPDATES, *NEW])
def test_a_sheet_is_read_rightly(run, name):
    hint, is_right = (UPDATES | NEW)[name]
    scenario, said = run(name, hint)
    assert scenario and is_right(scenario), said


@pytest.mark.parametrize(
    "name", [name for name, (hint, _) in (UPDATES | NEW).items() if hint and "period" not in hint]
)
def test_without_its_hint_a_sheet_is_read_rightly_or_refused(run, name):
    hint, is_right = (UPDATES | NEW)[name]
    scenario, said = run(name, "")
    assert (
        is_right(scenario) if scenario else any(word in said for word in hint.split() if word[:2] == "--")
    ), said


@pytest.mark.parametrize(
    ("name", "flags", "told"),
    [
        (
            "days-and-money",
            "",
            [
                "time, not units, so “Stock (days)” is left",
                "money, not units, so “Minimum order ($)” is left",
            ],
        ),
        ("second-table", "", ["Cell A6: Another table begins here"]),
        ("stock-quantity", "--as stock", ["Stock changed: 2 (MUG-1 from 5 to 40; JUG-2 from 3 to 12)"]),
        ("week-ending", "", ["Forecasts replaced: 1 (MUG-1 from 150 to 240)", "not in the sheet: 1 (JUG-2)"]),
    ],
)
def test_the_command_says_what_it_left_out_and_what_it_changes(run, name, flags, told):
    said = run(name, flags)[1]
    assert [text for text in told if text not in said] == [], said


def test_equal_lines_of_a_history_are_all_sales(run):
    assert run("equal-sales-lines", "--as history")[0].items[0].sales.sold == (6, 1, 3)
