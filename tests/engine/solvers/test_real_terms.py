"""Terms on which a plan once cost several times too much. Each limit is the cost of a plan that exists.

Under a target, that plan keeps it from any stock.
"""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

from engine import Item, Scenario, StopRule, Table, decide, load_scenario, plan_item, plan_scenario, price
from engine.inventory.horizon import Horizon

PLANS = Path(__file__).with_name("plans")


def planned(name, policy, **how):
    return plan_item(load_scenario(PLANS / f"{name}.json").items[0], [policy], **how).plans[policy]


@pytest.mark.parametrize(
    ("name", "policy", "reachable"),
    [
        ("supplier-fill-rate", "fixed", 3329),
        ("supplier-max-order", "fixed", 5781),
        ("supplier-zero-order-cost", "fixed", 1801),
        ("supplier-one-item", "minmax", 11652.5),
        ("supplier-one-item", "hybrid", 11652.5),
        ("supplier-five-items", "hybrid", 1.002 * 9543),
    ],
)
def test_a_suppliers_total(name, policy, reachable):
    result = plan_scenario(load_scenario(PLANS / f"{name}.json"), [policy], jobs=1)
    (supplier,) = result.suppliers.values()
    total, plans = supplier.plans[policy], [each.plans[policy] for each in result.items.values()]
    assert total.expected_cost <= reachable and all(plan.meets_target for plan in plans)
    assert total.gap == 0 or "optimal" not in [plan.status for plan in plans]


@pytest.mark.parametrize(
    ("name", "policy", "reachable"),
    [
        ("fixed-4-periods-missed", "fixed", 126.95),
        ("timeout-daily-slow-mover", "fixed", 129.2),
        ("timeout-truck-in-stock", "fixed", 4449),
        ("fill-rate-max-order", "fixed", 227.2),
        ("fill-rate-not-monotone", "fixed", 187),
        ("fill-rate-unreachable", "minmax", 9147),
        ("lost-sales-lead8", "minmax", 1188),
    ],
)
def test_an_items_cost(name, policy, reachable):
    plan = planned(name, policy)
    assert plan.expected_cost <= reachable and plan.meets_target


def test_stopping_at_once_still_gives_a_sensible_plan_and_says_so():
    plan = planned("timeout-daily-slow-mover", "fixed", stop=StopRule(1e-3))
    assert plan.expected_cost < 1.15 * 127 and plan.meets_target and "stopped early" in plan.status


@pytest.mark.parametrize("lead", [1, 2, 3, 4, 5, 6])
@pytest.mark.parametrize("shortage", [2, 4, 9, 19, 39])
def test_lost_sales_come_within_1_percent_of_the_best_base_stock(lead, shortage):
    item = Item(
        id="z",
        demand={"distribution": "poisson", "mean": [5] * 80},
        costs={"order": 0, "holding": 1, "shortage": shortage},
        lead_time=lead,
        lost_sales=True,
        on_hand=5 * lead + 5,
    )
    plan, late = plan_item(item, ["minmax"]).plans["minmax"], (None,) * lead
    tables = (
        Table((S - 1,) * (80 - lead) + late, (S,) * (80 - lead) + late)
        for S in range(plan.table.S[40] - 3, plan.table.S[40] + 4)
    )
    assert plan.expected_cost <= 1.01 * min(price(item, table).expected_cost for table in tables)


@pytest.mark.parametrize(("lead", "optimum"), [(2, 4.40), (3, 4.60)])
def test_planning_afresh_in_each_period_comes_near_zipkins_optimum(lead, optimum):
    item = Item(
        id="z",
        demand={"distribution": "poisson", "mean": [5] * 8},
        costs={"order": 0, "holding": 1, "shortage": 4},
        lead_time=lead,
        lost_sales=True,
        ending="continue",
    )

    @cache
    def afresh(on_hand, *due):
        coming = [{"period": period, "quantity": units} for period, units in enumerate(due, 2)]
        scenario = Scenario(items=[item.edited(on_hand=on_hand, open_orders=coming)])
        return decide(scenario, "minmax").quantities.get("z", 0)

    demand = np.random.default_rng(0).poisson(5, 100_000).tolist()
    stock, due, total = 0, [0] * (lead - 1), 0
    for units in demand:
        due.append(afresh(stock, *due))
        total += max(stock - units, 4 * (units - stock))
        stock = max(stock - units, 0) + due.pop(0)
    assert total / len(demand) == pytest.approx(optimum, rel=0.015)


def test_a_margin_typed_as_the_shortage_cost_is_warned_of():
    (item,) = load_scenario(PLANS / "lost-sales-margin.json").items
    assert "Ordering never pays" in plan_item(item).warnings[0]
    by_margin, by_price = (
        plan_item(item.edited(costs=item.costs.edited(shortage=None, **given)))
        for given in ({"lost_margin": 6}, {"selling_price": 16})
    )
    assert by_margin.plans["minmax"].table == by_price.plans["minmax"].table
    assert by_margin.plans["minmax"].fill_rate > 0.99 and not by_margin.warnings


def test_a_thin_margin_is_still_served_to_the_end():
    costs = {"order": 10, "holding": 0.04, "shortage": 12, "unit": 8}
    demand = {"mean": [100] * 20, "cv": 0.2}
    item = Item(id="a", demand=demand, costs=costs, lead_time=3, lost_sales=True, on_hand=500)
    for ending in ("run_out", "continue"):
        assert plan_item(item.edited(ending=ending), ["minmax"]).plans["minmax"].in_stock[3:].min() > 0.8


def test_continuing_follows_the_forecasts_end_and_a_long_cycle():
    assert planned("continue-decline", "minmax").expected_order[-2:].max() < 20
    assert planned("continue-daily-cycle-cap", "minmax").table.S[0] == pytest.approx(316, rel=0.05)


def test_a_weekly_pattern_continues_at_its_average():
    week, costs = [14, 12, 10, 8, 5, 0, 0], {"order": 9, "holding": 1, "shortage": 9}
    horizon = Horizon(Item(id="a", demand={"mean": week * 4}, costs=costs, ending="continue"))
    assert horizon.mean[-1] == pytest.approx(np.mean(week))


def test_the_default_effort_never_reads_the_clock(monkeypatch):
    plain = planned("fill-rate-max-order", "fixed")
    hours = iter(range(0, 10**12, 3600))
    monkeypatch.setattr("engine.stopping.time.monotonic", lambda: next(hours))
    assert planned("fill-rate-max-order", "fixed").table == plain.table
