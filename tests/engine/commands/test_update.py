import json

import pytest

from engine import load_scenario, save_scenario
from tests.engine.updating.test_update import HEADERS, day, shop, week


@pytest.fixture
def firm(tmp_path, restock):
    save_scenario(shop(open_orders=[{"period": 1, "quantity": 40}]), "shop.json")

    def export(name, *lines):
        (tmp_path / name).write_text("\n".join([HEADERS[name[:5]], *lines]))

    export("sales-1.csv", *week(0))
    export("stock.csv", "A,20", "B,65")
    return export


def test_a_dry_run_asks_and_the_answer_and_the_sources_are_kept(firm, restock, tmp_path):
    line = f"update shop.json --sales sales-*.csv --stock stock.csv --today {day(7)}"
    before = load_scenario("shop.json")
    found = json.loads(restock(f"{line} --dry-run --json").out)
    assert (found["passed"], [each["id"] for each in found["questions"]], found["saved"]) == (1, ["A"], False)
    assert load_scenario("shop.json") == before
    restock(f"{line} --arrived A")
    saved = (tmp_path / "shop.json").read_bytes()
    assert "Nothing changes." in restock(f"update shop.json --today {day(7)}").err
    assert (tmp_path / "shop.json").read_bytes() == saved
    firm("sales-2.csv", *week(1, 7))
    assert "Stock: this very export" in restock(f"update shop.json --today {day(14)}").err
    item = load_scenario("shop.json").item("A")
    assert (item.on_hand, item.open_orders, item.sales.sold[-2:]) == (13, (), (10, 7))


def test_a_reading_flag_is_for_the_export_before_it(firm, restock, tmp_path):
    (tmp_path / "stock.csv").write_text("SKU,North,South\nA,1,20\nB,2,65")
    stock, sales = "--stock stock.csv", f"--sales sales-1.csv --today {day(7)}"
    refused = restock(f"update shop.json {stock} {sales}")
    assert refused.status == 2 and "--stock stock.csv" in refused.err
    restock(f"update shop.json {stock} --column South=on_hand {sales}")
    assert [item.on_hand for item in load_scenario("shop.json").items] == [20, 65]


def test_rolling_puts_what_came_back_into_stock(firm, restock):
    firm("sales-1.csv", *week(0, -4))
    assert "goes back into stock" in restock("roll shop.json --sales sales-1.csv").err
    item = load_scenario("shop.json").item("A")
    assert (item.on_hand, item.sales.sold[-2:]) == (74, (10, 0))
