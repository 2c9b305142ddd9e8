"""A supplier's shared calendar against enumeration of every set of dates."""

import itertools

import numpy as np
import pytest

from engine import Scenario, plan_scenario
from engine.solvers.effort import Effort
from engine.solvers.suppliers import calendar_search
from engine.solvers.suppliers.trials import Trials
from tests.engine.reference import Enumeration, item


def group(seed):
    random = np.random.default_rng(seed)
    items = [
        item(
            (random.choice([0, 1, 4, 12], 6) * random.uniform(0.7, 1.3, 6)).round(1).tolist(),
            int(random.choice([0, 3, 15])),
            int(random.choice([4, 15])),
            on_hand=int(random.choice([0, 8])),
            lead_time=int(random.choice([0, 0, 1])),
        ).edited(id=str(number), supplier="Mill")
        for number in range(random.integers(2, 5))
    ]
    return Scenario(items=items, suppliers=[{"id": "Mill", "order_cost": int(random.choice([10, 40, 150]))}])


def enumerated(scenario):
    costs = [Enumeration(part).costs("fixed") for part in scenario.items]
    return min(
        scenario.suppliers[0].order_cost * count
        + sum(min(cost for own, cost in each.items() if set(own) <= set(dates)) for each in costs)
        for count in range(7)
        for dates in itertools.combinations(range(6), count)
    )


@pytest.mark.parametrize("seed", [*range(25), 60, 382, 419])
def test_shared_dates_equal_enumeration(seed):
    scenario = group(seed)
    result, best = plan_scenario(scenario, ["fixed"], jobs=1), enumerated(scenario)
    shared, plans = result.suppliers["Mill"].plans["fixed"], [r.plans["fixed"] for r in result.items.values()]
    assert shared.lower_bound - 1e-6 <= best <= shared.expected_cost + 1e-6 <= 1.00001 * best
    assert shared.expected_cost <= shared.separate_cost
    dates = sorted({period for found in plans for period in found.table.review_periods})
    assert list(shared.order_periods) == dates
    assert shared.expected_cost == pytest.approx(
        sum(found.expected_cost for found in plans) + len(dates) * scenario.suppliers[0].order_cost
    )


def test_under_min_max_the_supplier_is_paid_whenever_any_item_orders():
    halves = item([0.5, 1], 0.1, 900, law="normal", cv=0, on_hand=1, supplier="Mill")
    scenario = Scenario(
        items=[halves, halves.edited(id="twin")], suppliers=[{"id": "Mill", "order_cost": 40}]
    )
    result = plan_scenario(scenario, ["minmax"], jobs=1)
    assert result.items["twin"].plans["minmax"].order_probability == pytest.approx([0, 0.5])
    assert result.suppliers["Mill"].plans["minmax"].supplier_cost == pytest.approx(40 * 0.75)


def test_a_search_whose_budget_is_spent_plans_one_evenly_spaced_calendar_at_most(monkeypatch):
    random = np.random.default_rng(0)
    season = np.array([3, 3, 30, 4, 4, 4, 4, 40, 30, 3, 3, 3, 3, 3, 35, 4, 4, 30, 3, 3])
    items = [
        item((season * random.uniform(0.7, 1.3, 20)).round().tolist(), 3, 15).edited(id=id, supplier="Mill")
        for id in "ABC"
    ]
    effort = Effort(trial_periods=0, plain_estimate_error=0.1)
    monkeypatch.setattr(calendar_search, "EFFORT", effort)
    spent, on = [], Trials.on
    monkeypatch.setattr(Trials, "on", lambda trials, dates: spent.append(trials.spent) or on(trials, dates))
    plan_scenario(Scenario(items=items, suppliers=[{"id": "Mill", "order_cost": 60}]), ["fixed"], jobs=1)
    assert len(spent) >= effort.fewest_trials
    assert sum(before >= effort.fewest_trials for before in spent) <= 1
