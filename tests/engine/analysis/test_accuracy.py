import numpy as np
import pytest

from engine.analysis.accuracy import accuracies, accuracy, track_record, with_measured_spread
from engine.model.item import Item
from engine.planning import plan_item
from tests.engine.forecasting.shops import shop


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


@pytest.mark.parametrize("sales", [{"one_offs": [3]}, {"out_of_stock": [3]}, None])
def test_a_period_that_the_forecast_leaves_out_does_not_set_the_spread(sales):
    item = item_with([115, 85] * 14 + [9000, 115, 85], sales=sales)
    assert with_measured_spread(item).demand.cv == 0.15


def test_a_freak_that_is_confirmed_counts():
    item = item_with([115, 85] * 14 + [9000, 115, 85], sales={"confirmed": [3]})
    assert with_measured_spread(item).demand.cv > 10


def test_the_error_beside_a_moving_averages_worked_by_hand():
    item = item_with([120] * 6, sales={"sold": [60] * 13 + [120] * 6})
    measured, averages = accuracy(track_record(item)), 60 + 60 * np.arange(6) / 13
    assert (measured.error, measured.bias) == pytest.approx((20 / 120, 0.2))
    assert measured.average_error == pytest.approx(1 - averages.mean() / 120)
    assert measured.average_bias == pytest.approx(120 / averages.mean() - 1)


def test_a_forecast_from_sales_is_judged_on_what_it_could_have_known():
    whole, each = accuracies(shop([100] * 40 + [130] * 3, [10] * 43))
    assert (each["0"].periods, each["1"].error) == (12, pytest.approx(0, abs=0.01))
    assert each["0"].error == each["0"].average_error == pytest.approx(90 / 1290)
    assert whole.error == pytest.approx(90 / 1410)
