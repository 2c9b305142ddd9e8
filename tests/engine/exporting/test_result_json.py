import json
from dataclasses import replace

import pytest

from engine.exporting.result_json import json_bytes


def parsed(report):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(json_bytes(report).decode("ascii"), parse_constant=refuse)


def test_a_plan_has_every_promised_field(report_of, certain):
    (item,) = parsed(report_of(certain))["items"]
    assert (item["id"], item["error"], item["warnings"]) == ("00417", None, [])
    plan = item["plans"]["fixed"]
    assert plan["expected_cost"] == pytest.approx(1380)
    assert plan["lower_bound"] == pytest.approx(1380)
    assert plan["proven_optimal"] is True
    assert (plan["method"], plan["fill_rate"], plan["date_surprises"]) == ("exact", 1, 0)
    assert plan["costs"] == pytest.approx(
        {"order": 1000, "review": 0, "holding": 380, "shortage": 0, "unit": 0}
    )
    first, second, *_ = periods = plan["periods"]
    assert first.items() >= {
        "period": 1, "date": "2027-01-04", "review": True, "s": 209, "S": 210, "order_probability": 1,
        "expected_order": 210, "expected_stock": 0, "in_stock": 1, "delivery_date": "2027-01-11",
    }.items()  # fmt: skip
    assert (second["review"], second["s"], second["S"], second["expected_stock"]) == (False, None, None, 120)
    assert [period["expected_order"] for period in periods] == [210, 0, 150, 0, 0]


def test_undated_periods_have_null_dates(report_of, poisson):
    plan = parsed(report_of(poisson, calendar=None))["items"][0]["plans"]["minmax"]
    assert [(p["date"], p["s"], p["S"]) for p in plan["periods"]] == [
        (None, 15, 67), (None, 28, 49), (None, 55, 109), (None, 28, 49)
    ]  # fmt: skip
    assert sum(plan["costs"].values()) == pytest.approx(plan["expected_cost"], rel=1e-12)


def test_a_failed_item_has_its_error_and_no_plans(report_of, certain, poisson):
    bad, good = parsed(report_of({**certain, "min_order": 50, "max_order": 10}, poisson))["items"]
    assert "max_order" in bad["error"] and bad["plans"] == {}
    assert good["error"] is None and set(good["plans"]) == {"minmax", "fixed"}


def test_an_infinite_bound_is_null(report_of, poisson):
    report = report_of(poisson)
    plans = report.result.items["P"].plans
    plans["fixed"] = replace(plans["fixed"], lower_bound=float("-inf"))
    assert parsed(report)["items"][0]["plans"]["fixed"]["lower_bound"] is None


def test_a_supplier_pays_once_a_date(report_of, certain):
    items = [{**certain, "id": id, "supplier": "Mill"} for id in ("A", "Şal")]
    result = parsed(report_of(*items, suppliers=[{"id": "Mill", "order_cost": 40}]))
    (supplier,) = result["suppliers"]
    plan = supplier["plans"]["fixed"]
    assert [item["id"] for item in result["items"]] == ["A", "Şal"]
    assert (supplier["id"], plan["order_periods"]) == ("Mill", [1, 3])
    assert plan["expected_cost"] == plan["separate_cost"] == pytest.approx(2 * 1380 + 2 * 40)


def test_a_delivery_may_come_after_the_last_period(report_of, poisson):
    item = {**poisson, "lead_time": 2, "ending": "continue", "pinned": [4]}
    (result,) = parsed(report_of(item))["items"]
    assert result["plans"]["fixed"]["periods"][3]["delivery_date"] == "2027-02-08"
    assert any("period 1 (2027-01-04)" in warning for warning in result["warnings"])
