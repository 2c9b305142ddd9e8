"""Minimum, packs and maximum, against the recursion that may order any allowed quantity."""

import numpy as np
import pytest

from engine import plan_item, simulate
from tests.engine.reference import EVERY_SOLVER, Enumeration, item, mixed_item, plan


@pytest.mark.parametrize("seed", range(30))
def test_the_printed_rule_is_within_1_percent_of_any_rule_and_its_bound_is_true(seed):
    part = mixed_item(seed, 6, sizes=True)
    part = part.edited(costs=part.costs.edited(salvage=0))
    plans, every = plan_item(part).plans, Enumeration(part)
    for policy in ("minmax", "fixed", "hybrid"):
        best = every.best(policy)
        assert plans[policy].lower_bound - 1e-7 <= best <= plans[policy].expected_cost + 1e-7
        assert plans[policy].expected_cost <= best + 0.01 * abs(best) + 1e-7


@EVERY_SOLVER
def test_every_order_has_an_allowed_size(policy, method):
    part = item([10, 35, 5, 50, 20, 25], 15, 9, min_order=20, pack_size=6, max_order=45)
    orders = simulate(part, plan(part, policy, method).table, policy).orders
    assert set(np.unique(orders)) <= {0, 24, 30, 36, 42}
    assert len(np.unique(orders)) > 2


def test_where_no_table_is_optimal_the_bound_shows_it():
    part = item([30] * 8, 60, 9, max_order=45, costs={"unit": 1})
    found, best = plan(part, "minmax"), Enumeration(part).best("minmax")
    assert found.lower_bound == pytest.approx(best)
    assert found.expected_cost > best * (1 + 1e-5)
    assert not found.proven_optimal
