import numpy as np
import pytest

from engine.analysis.accuracy import accuracy, track_record, with_measured_spread
from engine.model.item import Item
from engine.planning import plan_item


def item_with(actuals, forecast=100, **fields):
    return Item(
        **{
            "id": "A",
            "demand": {"mean": [100, 100], "sd": 10},
            "costs": {"order": 100, "holding": 1, "shortage": 10},
            "history": [{"forecast": forecast, "sd": 10, "actual": actual} for actual in actuals],
            **fields,
        }
    )


def test_bias_and_spread_worked_by_hand():
    measured = accuracy(track_record(item_with([140, 70] * 3)))
    assert (measured.bias, measured.assumed_spread) == pytest.approx((0.05, 0.1))
    assert measured.measured_spread == 0.35
    assert not measured.bias_is_clear


def test_a_steady_bias_is_told_from_chance():
    assert accuracy(track_record(item_with([118, 122] * 3))).bias_is_clear


def test_it_recovers_the_spread_that_made_the_demand():
    actuals = np.random.default_rng(1).normal(100, 20, 1500).tolist()
    assert accuracy(track_record(item_with(actuals))).measured_spread == pytest.approx(0.2, abs=0.011)


def test_unknown_periods_are_skipped_and_pasted_ones_count():
    record = track_record(item_with([90, None, 80], actual_demand=[70, 60, 50]))
    assert (record.periods, record.actual.tolist()) == ((-2, 0, 1, 2), [90, 80, 70, 60])


@pytest.mark.parametrize("item", [item_with([]), item_with([90] * 5), item_with([3] * 8, forecast=0)])
def test_too_little_to_measure_changes_nothing(item):
    assert accuracy(track_record(item)) is None
    assert with_measured_spread(item) is item


@pytest.mark.parametrize(
    "demand", [{"sd": 10}, {"distribution": "poisson"}, {"distribution": "negative_binomial", "cv": 0.5}]
)
def test_the_measured_spread_can_be_planned_under_any_law(demand):
    item = with_measured_spread(item_with([105, 95] * 3, demand={"mean": [100, 100], **demand}))
    assert (item.demand.cv, item.demand.sd) == (0.05, None)
    assert plan_item(item).error is None
    assert with_measured_spread(item) is item
