"""Seeded mixes of terms, against the plain alternatives that a planner would try."""

import numpy as np
import pytest

from engine import Item, Scenario, plan_item, plan_scenario

# Levels under a target or order sizes are heuristic, and two runs may round differently.
SLACK = 1.01


def mixed(random, periods, id="a"):
    level = random.choice([0.6, 4, 30, 200])
    mean = (level * random.uniform(0.5, 1.5, periods)).round(2).tolist()
    fields = {"lead_time": int(random.choice([0, 1, 2])), "on_hand": int(level * random.choice([0, 2, 4]))}
    costs = {"order": float(level * random.choice([0, 1, 6])), "holding": 1}
    match random.integers(3):
        case 0:
            costs["shortage"] = float(random.choice([4, 20]))
        case 1:
            fields["service"] = {"fill_rate": float(random.choice([0.9, 0.97]))}
        case 2:
            fields["service"] = {"in_stock": float(random.choice([0.85, 0.95]))}
    if random.random() < 0.3:
        fields["max_order"] = int(np.ceil(level * random.choice([3.5, 6])))
    elif random.random() < 0.4:
        fields["pack_size"] = max(2, int(level))
    fields["ending"] = str(random.choice(["run_out", "continue"]))
    return Item(id=id, demand={"mean": mean, "cv": 0.3 if level > 1 else 1.4}, costs=costs, **fields)


def on_every(item, step):
    dates = list(range(1, item.last_order_period + 1, step))
    return plan_item(item.edited(promised={"through": item.periods, "periods": dates}), ["fixed"]).plans[
        "fixed"
    ]


def check_item(seed, periods=12):
    item = mixed(np.random.default_rng(seed), periods)
    plans = plan_item(item).plans
    rivals = [on_every(item, step) for step in (1, 2, 3, 4, 6)]
    if item.service:
        stricter = {kind: value + 0.02 for kind, value in item.service if value}
        rivals.append(plan_item(item.edited(service=stricter), ["fixed"]).plans["fixed"])
    for rival in rivals:
        for plan in plans.values() if rival.meets_target else ():
            assert plan.meets_target
            if item.service and plan.policy == "minmax":
                # It keeps the target from any stock in every period, and may cost more for serving better.
                continue
            assert plan.comparable_cost <= rival.comparable_cost + (SLACK - 1) * rival.expected_cost


def check_supplier(seed, periods=12):
    random = np.random.default_rng(seed)
    items = [mixed(random, periods, id).edited(supplier="Mill") for id in "abc"]
    fee = sum(np.mean(item.demand.mean) for item in items) * random.choice([1, 8])
    scenario = Scenario(items=items, suppliers=[{"id": "Mill", "order_cost": float(fee)}])
    result = plan_scenario(scenario, ["fixed"], jobs=1)
    own = [each.plans["fixed"] for each in result.items.values()]
    total = sum(plan.comparable_cost for plan in own) + result.suppliers["Mill"].plans["fixed"].supplier_cost
    for step in (1, 2, 3, 4, 6):
        plans = [on_every(item, step) for item in items]
        dates = {period for plan in plans for period in plan.table.review_periods}
        if all(plan.meets_target for plan in plans):
            assert all(plan.meets_target for plan in own)
            assert total <= SLACK * (sum(plan.comparable_cost for plan in plans) + fee * len(dates))


@pytest.mark.parametrize("seed", range(12))
def test_no_plan_loses_to_even_dates_or_to_a_stricter_target(seed):
    check_item(seed)


@pytest.mark.parametrize("seed", range(4))
def test_no_shared_calendar_loses_to_even_dates(seed):
    check_supplier(seed)
