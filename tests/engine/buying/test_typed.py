import json

import pytest

from engine import InputError, Scenario, advance, decide, load_scenario, place, save_scenario
from engine.buying.typed import typed_quantities, with_typed
from engine.editing.scenarios import with_terms
from engine.routine.counting import with_counts
from main import main


@pytest.fixture
def scenario():
    terms = {
        "demand": {"mean": [10] * 6, "sd": 0},
        "costs": {"order": 25, "holding": 1, "shortage": 100, "unit": 1},
    }
    coming = {"open_orders": [{"period": 1, "quantity": 4}]}
    items = [
        {"id": "A", "supplier": "Mill", **coming, **terms},
        {"id": "B", "supplier": "Mill", **terms},
        {"id": "C", **terms},
    ]
    return with_typed(Scenario(items=items, suppliers=[{"id": "Mill"}]), {"A": 33, "B": 0, "C": 7})


def test_the_command_orders_what_was_typed_once(scenario, tmp_path, capsys):
    save_scenario(scenario, path := tmp_path / "shop.json")
    main(
        ["orders", str(path), "--json", "--place", "--for-supplier", "Mill", "--budget", "30", "--jobs", "1"]
    )
    said = capsys.readouterr()
    ((line,),) = (order["lines"] for order in json.loads(said.out)["orders"])
    assert line["quantity"] == sum(line["parts"].values()) == 33 and "over the budget" in said.err
    assert decide(load_scenario(path)).quantities == {"C": 7}


def test_they_outlast_a_count_and_a_new_id(scenario):
    scenario = with_terms(with_counts(scenario, {"A": 9}, received=True), ["A"], {"id": "Z"})
    assert typed_quantities(scenario) == {"Z": 33, "B": 0, "C": 7}


def test_they_go_stale_with_the_period_or_a_new_open_order(scenario):
    assert not typed_quantities(advance(scenario, dict.fromkeys("ABC", 10)))
    assert not place(scenario, decide(scenario)).purchasing.typed
    entered = scenario.item("A").edited(open_orders=[{"period": 2, "quantity": 3}])
    assert typed_quantities(scenario.with_items(entered)) == {"B": 0, "C": 7}


def test_a_discontinued_item_is_not_bought_by_hand_either(scenario):
    scenario = scenario.with_items(scenario.item("C").edited(discontinued=True))
    assert "C" not in decide(scenario).quantities
    with pytest.raises(InputError, match="discontinued"):
        with_typed(scenario, {"C": 1})
