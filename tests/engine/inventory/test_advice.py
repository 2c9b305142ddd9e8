import numpy as np
import pytest

from engine.inventory.advice import (
    expected_position,
    likely_order_periods,
    next_order,
    order_lines,
    order_now,
    rule_in_words,
)
from engine.inventory.pricing import price
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.model.plan import Table


def item_of(mean, sd=0, **terms):
    demand = {"distribution": "normal", "mean": mean, "sd": sd}
    return Item(id="A", demand=demand, costs={"order": 50, "holding": 1, "shortage": 10}, **terms)


def minmax(item, s, S):
    live, late = item.periods - item.lead_time, (None,) * item.lead_time
    return price(item, Table((s,) * live + late, (S,) * live + late))


@pytest.mark.parametrize(
    ("s", "terms", "quantity"),
    [
        (5, {"on_hand": 5}, 15),
        (5, {"on_hand": 6}, 0),
        (10, {"on_hand": 4, "lead_time": 1, "open_orders": [{"period": 2, "quantity": 20}]}, 0),
        (10, {"on_hand": 4, "lead_time": 1, "open_orders": [{"period": 3, "quantity": 20}]}, 16),
        (5, {"pack_size": 6}, 24),
        (5, {"on_hand": 5, "min_order": 50}, 50),
    ],
)
def test_what_to_order_now_up_to_20(s, terms, quantity):
    item = item_of([10] * 4, **terms)
    assert order_now(item, minmax(item, s, 20)) == quantity


def test_a_fixed_calendar_has_a_line_for_each_date():
    item = item_of([10] * 6, on_hand=10, lead_time=1)
    plan = price(item, Table((39, None, None, 29, None, None), (40, None, None, 30, None, None)), "fixed")
    lines = [(o.period, o.delivery, o.covers_to, o.S, o.expected_quantity) for o in order_lines(item, plan)]
    assert lines == [(1, 2, 4, 40, 30), (4, 5, 6, 30, 20)]
    assert (next_order(item, plan).period, next_order(item, plan).certain) == (4, True)


def test_the_likely_next_order_is_the_simulated_median():
    item = item_of([20] * 12, sd=6, on_hand=0)
    plan = minmax(item, 15, 110)
    first_after_now = (simulate(item, plan.table, runs=2000).orders[:, 1:] > 0).argmax(axis=1) + 2
    upcoming = next_order(item, plan)
    assert (upcoming.period, upcoming.certain) == (np.median(first_after_now), False)
    assert likely_order_periods(plan)[:2] == (1, upcoming.period)


def test_the_position_after_an_order_is_S():
    item = item_of([10] * 6, sd=2, on_hand=5, lead_time=2, open_orders=[{"period": 2, "quantity": 7}])
    assert expected_position(item, minmax(item, 59, 60))[:4] == pytest.approx(60, abs=1e-3)


def test_the_rule_names_each_limit():
    assert len(rule_in_words(item_of([1]))) == 1
    words = " ".join(rule_in_words(item_of([1], min_order=24, pack_size=12, max_order=250)))
    assert words.endswith("Order at least 24. Round up to whole packs of 12. Order at most 240.")


def test_a_hybrid_order_covers_the_counts_that_will_order_nothing():
    item = item_of([10] * 6)
    plan = price(item, Table((0,) * 6, (30,) * 6), "hybrid")
    assert [(line.period, line.covers_to) for line in order_lines(item, plan) if line.likely] == [
        (1, 3),
        (4, 6),
    ]
