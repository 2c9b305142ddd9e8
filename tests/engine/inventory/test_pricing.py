"""Exact prices against arithmetic by hand and against the event-by-event simulator."""

import numpy as np
import pytest

from engine import InputError, Table, plan_item, price, simulate
from engine.inventory.pricing import SIMULATED_PERIODS
from tests.engine.reference import item, mixed_item, plan

RUNS = 20_000


def test_a_table_priced_by_hand():
    costs = {"review": 2, "unit": 3, "salvage": 1, "discount": 0.5}
    certain = item([4, 9, 2], 10, 5, law="normal", cv=0, on_hand=1, costs=costs)
    found = price(certain, Table((1, None, 0), (10, None, 6)))
    # It orders 9 and closes at 6, then at -3, then orders 9 and closes at 4.
    assert found.expected_stock == pytest.approx([6, -3, 4])
    assert found.costs.order == pytest.approx(10 + 10 / 4)
    assert found.costs.review == pytest.approx(2 + 2 / 4)
    assert found.costs.holding == pytest.approx(6 + 4 / 4)
    assert found.costs.shortage == pytest.approx(15 / 2)
    assert found.costs.unit == pytest.approx(27 + 27 / 4 - 4 / 8)
    assert found.fill_rate == pytest.approx(12 / 15)
    assert found.in_stock == pytest.approx([1, 0, 1])


def test_a_booked_date_pays_even_if_nothing_is_ordered():
    stocked, table = item([1, 1], 10, 5, on_hand=50), Table((4, 4), (5, 5))
    assert price(stocked, table, "fixed").costs.order == 20
    assert price(stocked, table, "hybrid").costs.order == pytest.approx(0)


def test_date_surprises_add_up_the_doubt_about_each_order():
    halves = item([0.5, 0], 10, 5, law="normal", cv=0, on_hand=1)
    assert price(halves, Table((0, 0), (1, 1))).date_surprises == pytest.approx(0.5)
    assert price(halves, Table((0, 0), (1, 1)), "fixed").date_surprises == 0


def assert_agrees(exact, sampled, scale=1.0):
    """Within 4.5 standard errors. Events too rare to be sampled are allowed for by `scale`."""
    error = sampled.std(axis=0) / np.sqrt(len(sampled))
    assert np.all(np.abs(sampled.mean(axis=0) - exact) <= 4.5 * error + 10 * scale / len(sampled))


@pytest.mark.parametrize("seed", range(40))
def test_exact_prices_agree_with_the_simulator_on_any_mix_of_terms(seed):
    mixed = mixed_item(seed, 9, sizes=seed % 2, service=seed % 5 == 0, ending=True)
    plans = plan_item(mixed).plans
    assert len(plans) == 3
    for policy, found in plans.items():
        runs = simulate(mixed, found.table, policy, runs=RUNS, seed=seed)
        assert_agrees(found.expected_cost, runs.total_cost, scale=20)
        assert_agrees(found.expected_stock, runs.stock)
        assert_agrees(found.expected_order, runs.orders, scale=20)
        assert_agrees(found.in_stock, runs.served == runs.demand if mixed.lost_sales else runs.stock >= 0)
        assert_agrees(found.fill_rate * found.expected_demand.sum(), runs.served.sum(axis=1))
        if policy != "fixed":
            assert_agrees(found.order_probability, runs.orders > 0)
        assert np.all((runs.stock < found.stock_low).mean(axis=0) < 0.06)
        assert np.all((runs.stock > found.stock_high).mean(axis=0) < 0.06)


def test_the_simulator_repeats_itself_for_a_seed():
    small = item([5, 8, 3], 20, 6)
    table = plan(small, "minmax").table
    first, again, other = (simulate(small, table, runs=50, seed=seed).stock for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_lost_sales_with_a_lead_time_are_priced_by_simulation_and_say_so():
    lossy = item([8] * 10, 30, 12, lead_time=2, on_hand=20, lost_sales=True)
    result = plan_item(lossy)
    assert any("approximate" in warning for warning in result.warnings)
    for policy, found in result.plans.items():
        assert (found.lower_bound, found.proven_optimal) == (None, False)
        assert "simulated" in found.status
        costs = simulate(lossy, found.table, policy, runs=RUNS, seed=99).total_cost
        assert found.expected_cost == pytest.approx(costs.mean(), abs=6 * found.cost_error)
        assert found.cost_error == pytest.approx(costs.std() / (SIMULATED_PERIODS / 10) ** 0.5, rel=0.1)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (Table((1,), (5,)), "each of 2 periods"),
        (Table((1, 1), (None, 5)), "both s and S"),
        (Table((1, 1), (5, 5)), "period 2, which is closed"),
    ],
)
def test_a_table_that_the_item_cannot_follow_is_refused(table, words):
    with pytest.raises(InputError, match=words):
        price(item([3, 3], 5, 5, closed=[2]), table)
