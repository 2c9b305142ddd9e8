from dataclasses import replace

import pytest
from scipy import stats

from engine import Table, plan_item, price
from engine.analysis.figures import lowest
from tests.engine.reference import EVERY_SOLVER, item, mixed_item, plan

MEAN = [20, 45, 10, 0, 35, 60, 25, 30]
TARGETS = pytest.mark.parametrize("service", [{"in_stock": 0.95}, {"fill_rate": 0.97}], ids=str)


def achieved(part, found):
    return found.fill_rate if part.service.fill_rate else lowest(part, found).reachable


@EVERY_SOLVER
@TARGETS
@pytest.mark.parametrize(
    "terms", [{}, {"lead_time": 1, "on_hand": 40, "pack_size": 4}, {"lost_sales": True}], ids=str
)
def test_the_target_is_met_and_missed_with_a_pack_less(policy, method, service, terms):
    part = item(MEAN, 80, None, law="auto", cv=0.3, service=service, **terms)
    found, (target,) = plan(part, policy, method), service.values()
    # Min-max is a rule for any stock, so it is judged by the worst.
    openings = [part.edited(on_hand=units) for units in range(0, 130, 3)] if policy == "minmax" else []
    openings = [
        part,
        *(openings if not part.lead_time else [part.edited(on_hand=found.table.s[0] + 1)] * bool(openings)),
    ]
    assert min(achieved(each, price(each, found.table, policy)) for each in openings) >= target - 1e-9
    lowered = (
        tuple(None if level is None else level - part.pack_size for level in levels)
        for levels in (found.table.s, found.table.S)
    )
    lower = Table(*lowered)
    openings += [part.edited(on_hand=lower.s[0] + 1)] if policy == "minmax" else []
    assert min(achieved(each, price(each, lower, policy)) for each in openings) < target


@TARGETS
@pytest.mark.parametrize(
    "terms",
    [
        {"mean": [5] * 26, "sd": 32, "law": "auto", "lead_time": 16, "min_order": 20},
        {"mean": [20] * 12, "lead_time": 2, "lost_sales": True},
        {"mean": [300] * 12, "cv": 0.2, "law": "auto", "pack_size": 24, "max_order": 4_800},
        {"mean": [0.3] * 26},
    ],
    ids=lambda terms: " ".join(terms),
)
def test_a_steady_item_has_steady_levels_whatever_is_on_the_shelf(service, terms):
    part = item(
        order=50,
        shortage=None,
        service=service,
        ending="continue",
        costs={"holding": 0.1, "unit": 3},
        **terms,
    )
    plans = [plan(part.edited(on_hand=units), "minmax") for units in (0, 7, 116, 5_000)]
    assert len({levels for each in plans for levels in each.table.levels}) == 1
    assert all(each.meets_target for each in plans)


def test_the_reorder_point_of_an_in_stock_target_is_the_textbook_one():
    part = item(
        [400] * 10,
        900,
        None,
        service={"in_stock": 0.95},
        lead_time=3,
        ending="continue",
        costs={"holding": 0.01},
    )
    assert plan(part, "minmax").table.s[0] + 1 == stats.poisson.ppf(0.95, 4 * 400)


def test_a_calendar_does_not_spend_a_fill_rates_shortages_on_waiting_for_its_first_date():
    part = item([20] * 52, 40, None, service={"fill_rate": 0.9}, ending="continue", on_hand=5)
    assert plan(part, "fixed").table.review_periods[0] == 1


def test_a_fixed_calendar_has_no_level_that_could_be_one_lower():
    part = item(MEAN, 80, None, law="auto", cv=0.3, service={"in_stock": 0.9})
    table = plan(part, "fixed").table
    for period in table.review_periods:
        S = tuple(level and level - (t == period) for t, level in enumerate(table.S, 1))
        lowered = replace(table, s=tuple(level and level - 1 for level in S), S=S)
        assert not price(part, lowered, "fixed").meets_target


@TARGETS
def test_a_high_shortage_cost_beside_a_target_decides_alone(service):
    alone = plan(item(MEAN, 80, 300), "fixed")
    beside = plan(item(MEAN, 80, 300, service=service), "fixed")
    assert beside.table == alone.table
    assert beside.proven_optimal


@EVERY_SOLVER
@TARGETS
def test_a_target_that_cannot_be_met_gives_the_nearest_plan_and_a_warning(policy, method, service):
    result = plan_item(item([30] * 4, 10, None, service=service, max_order=20), [policy], method=method)
    found = result.plans[policy]
    assert not found.meets_target
    assert found.expected_order[0] == pytest.approx(20)
    assert any("is not met" in warning for warning in result.warnings)


@pytest.mark.parametrize("seed", range(20))
def test_a_target_within_reach_of_one_huge_order_is_met(seed):
    part = mixed_item(seed, service=True)
    first = next((t for t in range(1, part.last_order_period + 1) if t not in part.closed), None)
    part = part.edited(max_orders=None)
    huge = tuple(10_000 if t == first else None for t in range(1, part.periods + 1))
    within_reach = price(part, Table(huge, huge)).meets_target
    assert [found.meets_target for found in plan_item(part).plans.values()] == [within_reach] * 3


@pytest.mark.parametrize("method", ["exact", "milp"])
def test_stock_is_built_ahead_of_a_peak_that_one_order_cannot_meet(method):
    part = item([2] * 8 + [45, 45], 200, None, service={"in_stock": 0.95}, max_order=25, on_hand=6)
    found = plan(part, "fixed", method)
    assert found.meets_target
    # 118 more units are needed at the least, which takes five orders.
    assert len(found.table.review_periods) <= 6


@pytest.mark.parametrize("seed", [21, 48, 57, 73, 83, 131])
def test_a_target_is_planned_beside_a_shortage_cost_an_ending_or_a_cap_on_dates(seed):
    part = mixed_item(seed, 12, sizes=seed % 2, service=True, simulated=True, ending=True)
    for policy, found in plan_item(part).plans.items():
        assert found.expected_cost == pytest.approx(price(part, found.table, policy).expected_cost)


@pytest.mark.parametrize(
    ("mean", "cv", "terms"),
    [
        (0.1, 3.25, {"service": {"in_stock": 0.95}, "pack_size": 2, "on_hand": 1}),
        (0.13, 1.71, {"service": {"in_stock": 0.98}, "on_hand": 2}),
    ],
)
def test_a_rare_seller_that_loses_sales_begins_in_time_for_its_target(mean, cv, terms):
    part = item(
        [mean] * 26, 3, 0, law="auto", cv=cv, lost_sales=True, lead_time=2, ending="continue", **terms
    )
    assert plan(part, "fixed").meets_target
