import pytest

from engine.analysis.cost_spread import cost_spreads
from engine.analysis.forecast_error import replay, under_shifted_demand
from engine.inventory.pricing import price
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.model.plan import Table
from engine.planning import plan_item
from engine.stopping import StopRule

COSTS = {"order": 100, "holding": 1, "shortage": 10}


def item_with(**demand):
    return Item(id="A", demand={"mean": [20, 40, 60, 40], **demand}, costs=COSTS)


@pytest.mark.parametrize(
    ("spread", "spread_30_up"),
    [({"cv": 0.25}, {"cv": 0.25}), ({"sd": 10}, {"sd": 13}), ({"distribution": "poisson"},) * 2],
)
def test_shifted_demand_meets_the_old_table(spread, spread_30_up):
    item = item_with(**spread)
    plans = plan_item(item).plans
    curves = under_shifted_demand(item, plans, StopRule())
    runs = simulate(
        item_with(mean=[26, 52, 78, 52], **spread_30_up), plans["fixed"].table, "fixed", runs=40_000
    )
    assert curves.at("fixed", 0).cost == round(plans["fixed"].expected_cost, 2)
    assert curves.at("fixed", 0.3).cost == pytest.approx(runs.total_cost.mean(), rel=0.01)
    assert curves.at("fixed", 0.3).fill_rate == pytest.approx(
        runs.served.sum() / runs.demand.sum(), abs=0.002
    )


def test_a_negative_binomial_that_gets_too_narrow_is_still_priced():
    item = item_with(distribution="negative_binomial", cv=0.23)
    assert len(under_shifted_demand(item, plan_item(item).plans, StopRule()).points["minmax"]) == 7


def test_a_replay_worked_by_hand():
    item = item_with(sd=0)
    plan = price(item, Table((59, None, 99, None), (60, None, 100, None)), "fixed")
    run = replay(item, plan, [25, 45, 50])
    assert (run.orders.tolist(), run.stock.tolist()) == ([60, 0, 110], [35, -10, 50])
    assert (run.cost, run.fill_rate) == (200 + 35 + 100 + 50, 110 / 120)
    assert run.promised_cost == 200 + 40 + 40


def test_the_spread_of_a_single_periods_cost_is_that_of_its_demand():
    item = item_with(mean=[100], sd=10)
    plan = price(item, Table((199,), (200,)), "fixed")
    spread = cost_spreads(item, {"fixed": plan}, StopRule())["fixed"]
    assert (spread.low, spread.median, spread.high) == pytest.approx((200 - 16.4, 200, 200 + 16.4), abs=1)
