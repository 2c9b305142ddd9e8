"""The commands share their plans."""

import json

import pytest

from engine import Scenario, load_scenario, plan_item, save_scenario


@pytest.fixture
def planned(monkeypatch, tmp_path):
    """The ids that were planned, of a.json."""
    ids = []
    monkeypatch.setattr(
        "engine.catalogue.run.plan_item", lambda item, **how: ids.append(item.id) or plan_item(item, **how)
    )
    terms = {
        "costs": {"order": 20, "holding": 1, "shortage": 9},
        "lead_time": 1,
        "lost_sales": True,
        "on_hand": 9,
    }
    items = [
        {"id": id, "demand": {"mean": [mean] * 6}, **terms} for id, mean in (("A", 9), ("B", 14), ("C", 30))
    ]
    for each in items[:2]:
        each |= {"supplier": "Mill", "lost_sales": False}
    save_scenario(Scenario(items=items, suppliers=[{"id": "Mill", "order_cost": 15}]), tmp_path / "a.json")
    return ids


def test_orders_take_the_plans_that_were_made_and_come_out_the_same(restock, planned, monkeypatch):
    fresh = restock("orders a.json --json --jobs 1 --no-cache").out
    assert restock("plan a.json --json --jobs 1").status == 0 and planned == list("ABCABC")
    monkeypatch.setattr("engine.solvers.suppliers.shared_dates.plan_supplier", None)
    assert restock("orders a.json --json --jobs 1").out == fresh and json.loads(fresh)["orders"]
    assert restock("orders a.json --place --jobs 1").status == 0
    assert planned == list("ABCABC")


def test_a_renamed_item_keeps_its_plan_and_a_changed_one_does_not(restock, planned):
    before = json.loads(restock("plan a.json --json --jobs 1").out)["items"]
    scenario = load_scenario("a.json")
    a, b, c = scenario.items
    items = [a.edited(id="A2", name="Flour"), b, c.edited(id="C2", name="Salt"), c.edited(on_hand=50)]
    save_scenario(scenario.edited(items=items), "a.json")
    after = json.loads(restock("plan a.json --json --jobs 1").out)["items"]
    assert planned == list("ABCC")
    assert [item["id"] for item in after] == ["A2", "B", "C2", "C"]
    assert [item["plans"] for item in after[:3]] == [item["plans"] for item in before]
    assert after[3]["plans"] != after[2]["plans"]
