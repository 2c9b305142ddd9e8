"""Stock that was never given is not taken for a count of 0."""

import json
from pathlib import Path

import pytest

from engine import advance, load_scenario
from engine.editing.values import with_values
from engine.routine.counting import with_counts

IMPORT = "import f.csv --order-cost 9 --holding-cost 1 --shortage-cost 5 --out a.json"


@pytest.fixture
def scenario(restock):
    Path("f.csv").write_text("item,on hand,2027-01-04,2027-01-11\nP,,3,4\nQ,0,3,4")
    assert restock(IMPORT).status == 0
    return load_scenario("a.json")


def uncounted(scenario):
    return [item.id for item in scenario.items if item.is_uncounted]


def test_commands_warn(restock, scenario):
    orders, plan = restock("orders a.json --json"), restock("plan a.json --json --jobs 1")
    assert json.loads(orders.out)["uncounted"] == ["P"]
    assert [item["uncounted"] for item in json.loads(plan.out)["items"]] == [True, False]
    assert all("never given for these items, so it may be higher: P\n" in run.err for run in (orders, plan))


def test_any_figure_is_a_count_even_0(restock, scenario):
    assert uncounted(with_counts(scenario, {"P": 0})) == []
    assert not with_values(scenario.items[0], {"on_hand": 0}).is_uncounted
    Path("s.csv").write_text("item,on hand\nP,0")
    assert "Nothing changes" not in restock("import s.csv --as stock --into a.json --out a.json").err
    assert uncounted(load_scenario("a.json")) == []
    restock(f"{IMPORT} --on-hand 0")
    assert uncounted(load_scenario("a.json")) == []


def test_a_script_that_sets_the_stock_is_not_warned(restock, scenario):
    data = json.loads(Path("a.json").read_text())
    data["items"][0]["on_hand"] = 3
    Path("a.json").write_text(json.dumps(data))
    assert "never given" not in restock("orders a.json").err
    assert uncounted(advance(load_scenario("a.json"), {"P": 3, "Q": 3})) == []


def test_sales_and_deliveries_are_no_count(restock, scenario):
    restock("orders a.json --place")
    rolled = advance(load_scenario("a.json"), {"P": 1, "Q": 1})
    assert rolled.items[0].on_hand > 0 and uncounted(rolled) == ["P"]
