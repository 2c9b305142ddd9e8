import json

import pytest

from engine.files.scenario_file import load_scenario, save_scenario
from engine.forecasting.promotions import recorded
from engine.forecasting.refreshing import refreshed
from tests.engine.forecasting.shops import shop


@pytest.fixture
def path(tmp_path):
    scenario = shop([10] * 40 + [900], [50] * 31 + [0] * 10, [20] * 41, periods=4)
    items = [item.edited(group="Mugs") for item in scenario.items[::2]]
    save_scenario(refreshed(scenario.with_items(*items)), tmp_path / "shop.json")
    return tmp_path / "shop.json"


def test_orders_point_odd_sales_out_until_they_are_answered(restock, path):
    _, out, err = restock("orders shop.json --json --policy minmax --jobs 1")
    assert [(each["id"], each["kind"]) for each in json.loads(out)["odd_sales"]] == [
        ("0", "freak"),
        ("1", "silence"),
    ]
    assert "It sold 900" in err and "restock forecast shop.json --item ID --answer" in err
    assert restock("forecast shop.json --item 1 --answer out-of-stock")[0] == 0
    assert load_scenario(path).items[1].demand.mean[0] == 50
    assert restock("forecast shop.json --answer one-off")[0] == 0
    assert json.loads(restock("orders shop.json --json --policy minmax --jobs 1")[1])["odd_sales"] == []


def test_a_promotion_is_planned_for_a_group(restock, path):
    _, out, _ = restock(
        "forecast shop.json --group Mugs --promotion +50% --from 2027-01-11 --to 2027-01-17 --json"
    )
    assert [(item["base"][1], item["mean"][1]) for item in json.loads(out)["items"]] == [(10, 15), (20, 30)]
    assert load_scenario(path).items[2].demand.mean == (20, 30, 20, 20)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--promotion +50%", "go together"),
        ("--promotion 50% --from 2027-01-11 --to 2027-01-17", "such as +40%"),
        ("--group Jugs --refresh", "--group “Jugs”"),
        ("--item 2 --answer real", "no odd sales"),
    ],
)
def test_a_bad_request_changes_nothing(restock, path, flags, words):
    before = path.read_bytes()
    status, _, err = restock(f"forecast shop.json {flags}")
    assert (status, words in err, path.read_bytes()) == (2, True, before)


def test_an_update_brings_prices_and_keeps_what_was_planned(restock, tmp_path):
    past = {"sold": [100, 100, 100, 200] * 10, "promotions": {"first": -39, "price": [4, 4, 4, 3] * 10}}
    save_scenario(shop(past), tmp_path / "shop.json")
    assert restock("forecast shop.json --promotion +50% --from 2027-01-18 --to 2027-01-24")[0] == 0
    (tmp_path / "sales.csv").write_text("item,date,quantity,price\n0,2027-01-04,200,3\n0,2027-01-11,100,3\n")
    assert restock("update shop.json --sales sales.csv --today 2027-01-18")[0] == 0
    (item,) = load_scenario(tmp_path / "shop.json").items
    assert recorded(item, "price", range(-3, 1)).tolist() == [4, 3, 3, 3]
    assert item.sales.made_lift[0] == 1.5
