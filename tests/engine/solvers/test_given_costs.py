"""What a chain asks of the solvers: a period cost that is given, and an item's cost curves."""

import numpy as np
import pytest
from scipy import stats

from engine import Item, plan_item
from engine.model.echelon import Echelon
from engine.solvers.order_costs import cost_curves

UNITS = np.arange(40)
TERMS = {"id": "P", "demand": {"mean": [5] * 26, "distribution": "poisson"}, "ending": "continue"}
STORE = Item(**TERMS, costs={"order": 0, "holding": 0.5, "shortage": 9.5}, lead_time=1, on_hand=12)


def chain(order_cost, **terms):
    """Clark and Scarf's cost for a warehouse that holds at 0.5, and a store that holds at 1 up to 15."""
    at_most = np.where(UNITS < 15, 10 * stats.poisson.cdf(UNITS, 10) / 9.5, 1)
    need = tuple(range(16)), tuple(np.diff(at_most, prepend=0)[:16])
    costs = {"order": order_cost, "holding": 0.5, "shortage": 9}
    return Echelon(**TERMS, costs=costs, lead_time=2, on_hand=37, needs=[need] * 27, **terms)


@pytest.mark.parametrize(("order_cost", "levels"), [(0, (26, 27)), (50, (19, 51))])
def test_a_given_period_cost_sets_the_levels_and_is_priced_alike(order_cost, levels):
    plans = plan_item(chain(order_cost), ["minmax", "fixed"]).plans
    assert plans["minmax"].table.levels_in(1) == levels
    assert [plan.gap for plan in plans.values()] == [0, 0]


def test_a_given_period_cost_takes_packs():
    plan = plan_item(chain(50, pack_size=12), ["minmax"]).plans["minmax"]
    assert plan.table.s[0] == pytest.approx(19, abs=1)
    assert plan.running_gap < 0.01


def test_cost_curves_fall_by_the_newsvendors_steps_below_the_level():
    curves = cost_curves(STORE, plan_item(STORE, ["minmax"]).plans["minmax"])
    assert len(curves) > STORE.periods
    for positions, costs in (curves[0], curves[STORE.periods]):
        steps = np.diff(np.interp(UNITS[:16], positions, costs))
        assert steps == pytest.approx(10 * stats.poisson.cdf(UNITS[:15], 10) - 9.5, abs=1e-6)
        assert positions[costs.argmin()] == 15
