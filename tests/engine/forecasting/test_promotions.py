import datetime

import numpy as np
import pytest

from engine.backtesting.running import backtest
from engine.forecasting.planned import base_of, first_unplanned, with_promotion, without_promotions
from engine.forecasting.refreshing import forecast_as_of, refreshed
from engine.messages import InputError
from engine.routine.week import advance
from tests.engine.forecasting.shops import shop

WEEK_2 = datetime.date(2027, 1, 11), datetime.date(2027, 1, 17)


def priced(elasticity, seed, periods=80):
    """Sells 100 at a price of 10, which is cut in one week of six."""
    random = np.random.default_rng(seed)
    price = np.where(random.random(periods) < 1 / 6, random.uniform(6, 9, periods), 10).round(2)
    sold = random.poisson(100 * (price / 10) ** -elasticity).tolist()
    return {"sold": sold, "promotions": {"first": 1 - periods, "price": price.tolist()}}


def planned(scenario, *offer, dates=WEEK_2, items=None):
    return refreshed(scenario.with_items(*with_promotion(scenario, items or scenario.items, *dates, *offer)))


def test_a_prices_effect_is_learnt_and_lent_to_an_item_that_never_had_a_cut():
    plain = {"sold": [50] * 80, "promotions": {"first": -79, "price": [4.0] * 80}}
    *others, last = planned(shop(*(priced(2.5, seed) for seed in range(8)), plain), "discount", 0.3).items
    assert np.mean([item.demand.mean[1] for item in others]) == pytest.approx(100 * 0.7**-2.5, rel=0.07)
    assert [base_of(item)[1] for item in others] == pytest.approx([100] * 8, rel=0.06)
    assert last.demand.mean[:2] == pytest.approx([50, 50 * 0.7**-2.5], rel=0.1)


def test_items_that_answer_differently_to_a_price_are_told_apart():
    scenario = shop(*(priced(elasticity, seed) for seed, elasticity in enumerate([1, 3.5] * 4)))
    mild, keen, *_ = planned(scenario, "price", 7).items
    assert keen.demand.mean[1] > 1.5 * mild.demand.mean[1] > 200


def test_the_planners_own_estimate_raises_mean_and_spread_and_keeps_its_dates():
    scenario = shop(np.random.default_rng(0).poisson(100, 60).tolist())
    plain = advance(advance(scenario, {"0": 100}), {"0": 100}).items[0]
    before, (item,) = scenario.items[0].demand, (scenario := planned(scenario, "uplift", 0.4)).items
    assert np.divide(item.demand.mean, before.mean) == pytest.approx([1, 1.4, *[1] * 7], abs=0.01)
    assert item.demand.sd[1] > 1.4 * before.sd[1]
    assert base_of(item) == pytest.approx(before.mean, rel=0.01)
    scenario = advance(scenario, {"0": 100})
    assert scenario.items[0].demand.mean[:2] == pytest.approx([140, 100], rel=0.04)
    (item,) = advance(scenario, {"0": 140}).items
    assert item.demand.mean == pytest.approx(plain.demand.mean, rel=0.015) and base_of(item) is None


def test_part_of_a_week_has_part_of_the_lift_and_a_promotion_can_be_taken_off():
    scenario = shop([100] * 30)
    days = datetime.date(2027, 1, 9), datetime.date(2027, 1, 17)
    lifted = planned(scenario, "uplift", 0.7, dates=days)
    assert lifted.items[0].demand.mean[:3] == (120, 170, 100)
    assert planned(lifted, "none", dates=days) == scenario


def test_promotions_that_are_not_planned_yet_are_expected_as_before():
    scenario = shop(*(priced(3, seed) for seed in range(6)), periods=20)
    assert scenario.items[0].demand == refreshed(without_promotions(scenario)).items[0].demand
    item = planned(scenario, "price", 10).items[0]
    assert item.demand.mean[1] == pytest.approx(100, rel=0.08) and np.mean(item.demand.mean[3:]) > 110
    assert first_unplanned(item) == 3


@pytest.mark.parametrize(
    ("offer", "words"),
    [(("usual",), "no past promotions"), (("price", 5), "no past price changes"), (("uplift", -2), "−99%")],
)
def test_an_offer_that_can_have_no_effect_is_refused(offer, words):
    with pytest.raises(InputError, match=words):
        planned(shop([100] * 30), *offer)


def test_a_past_forecast_knows_the_coming_prices_and_not_the_coming_sales():
    histories = [priced(2.5, seed) for seed in range(4)]
    made = forecast_as_of(shop(*histories), 20, 20)
    assert made["0"][0] == pytest.approx(
        100 * (np.array(histories[0]["promotions"]["price"][-20:]) / 10) ** -2.5, rel=0.2
    )
    other = [each | {"sold": each["sold"][:-20] + [7] * 20} for each in histories]
    assert forecast_as_of(shop(*other), 20, 20) == made


def test_a_backtest_shows_what_knowing_the_promotions_saves():
    scenario = shop(*(priced(3, seed) for seed in range(3)), periods=4)
    known, unknown = (
        backtest(each, 10, ["minmax"], jobs=1).totals()["minmax"].achieved.cost
        for each in (scenario, without_promotions(scenario))
    )
    assert known < 0.6 * unknown
