import numpy as np
import pytest
from scipy import stats

from engine import Scenario, plan_scenario
from engine.editing.dates import with_pattern
from engine.editing.values import with_cells
from engine.forecasting.correcting import corrected, corrections, with_own_forecast
from engine.forecasting.past import with_like, with_mark
from engine.forecasting.refreshing import forecast_as_of, overridden, refreshed
from engine.routine.week import advance
from tests.engine.forecasting.shops import COSTS, forecast, shop


def test_a_catalogues_level_season_and_spread_are_found():
    random, season = np.random.default_rng(0), 1 + 0.6 * np.sin(2 * np.pi * np.arange(169) / 52)
    truth = random.uniform(5, 60, (80, 1)) * season
    sales = random.poisson(truth * random.gamma(16, 1 / 16, truth.shape)).astype(float)
    made = forecast(sales[:, :156], 52, 13)
    assert np.abs(made.mean / truth[:, 156:] - 1).mean() < 0.1
    assert 0.86 < (np.abs(sales[:, 156:] - made.mean) < 1.645 * made.sd).mean() < 0.96


def test_one_item_alone_keeps_its_own_peak_and_a_trend_is_followed():
    year = np.where(np.arange(52) == 3, 90.0, 10.0)
    made = forecast(np.tile(year, 3)[None], 52, 6).mean[0]
    assert made[3] > 60 and made[0] < 14
    growing = np.arange(20.0, 100) * np.linspace(1, 3, 30)[:, None]
    assert (forecast(growing, 52, 2).mean[:, 0] > 0.97 * growing[:, -1]).all()


def test_a_small_catalogues_items_keep_seasons_of_their_own():
    random = np.random.default_rng(0)
    season = 1 + 0.6 * np.sin(2 * np.pi * (np.arange(117) / 52 + random.random((16, 1))))
    truth = random.uniform(5, 80, (16, 1)) * season
    made = forecast(random.poisson(truth[:, :104]).astype(float), 52, 13)
    assert np.abs(made.mean / truth[:, 104:] - 1).mean() < 0.15


@pytest.mark.parametrize(("peaks", "least", "most"), [((4, 4, 4, 4), 0, 0.03), ((4, 5, 4, 5), 0.1, 0.3)])
def test_a_peak_spreads_to_its_neighbours_only_if_it_has_moved(peaks, least, most):
    truth = np.concatenate([np.where(np.arange(52) == week, 100.0, 20.0) for week in peaks])
    sales = np.random.default_rng(0).poisson(truth, (40, len(truth))).astype(float)
    lift = forecast(sales, 52, 10).mean.mean(axis=0) - 20
    assert lift.sum() == pytest.approx(80, rel=0.15)
    assert least <= abs(lift[3] + lift[6]) / 80 <= most


@pytest.mark.parametrize("cycle", [0, 7, 52])
def test_a_rare_seller_in_like_lots_is_covered_for_one_lot_and_a_lumpy_one_for_more(cycle):
    random = np.random.default_rng(4)
    lots = np.round(random.lognormal(3, 1, (200, 1))) + 2
    sales = (random.random((200, 150)) < 0.15) * lots
    sales[100:] *= random.lognormal(0, 1, (100, 150))
    made = forecast(sales.round(), cycle, 3)
    mean, variance = made.mean.sum(axis=1), (made.sd**2).sum(axis=1)
    point = stats.gamma.ppf(0.9, mean**2 / variance, scale=variance / mean) / lots.ravel()
    assert 1 <= np.median(point[:100]) < 1.5
    assert np.median(point[100:]) > 1.5


@pytest.mark.parametrize("items", [1, 40])
@pytest.mark.parametrize("opens", [0, 20, 47])
def test_a_season_opens_at_its_full_level_after_months_without_a_sale(items, opens):
    weeks = np.arange(156 + opens)
    sales = np.random.default_rng(5).poisson(80.0 * ((weeks - opens) % 52 < 10), (items, len(weeks)))
    made = forecast(sales.astype(float), 52, 53)
    assert made.mean[:, [0, 9]].mean(axis=0) == pytest.approx(80, rel=0.1)
    assert made.sd[:, 0].mean() < 20
    assert not made.mean[:, 11:51].any() and (made.mean[:, [10, 51]] > 5).all()


def test_a_day_on_which_the_shop_is_shut_is_forecast_as_0_for_slow_items_too():
    rates = np.geomspace(0.05, 30, 50)[:, None]
    sales = np.random.default_rng(6).poisson(rates * (np.arange(87) % 7 != 5)).astype(float)
    made = forecast(sales, 7, 7).mean
    assert not made[:, 2].any()
    assert np.delete(made, 2, axis=1).sum(axis=0) == pytest.approx(rates.sum(), rel=0.1)


@pytest.mark.parametrize("chance", [0.03, 0.1, 0.3, 0.6])
@pytest.mark.parametrize(("cycle", "periods"), [(52, 70), (52, 156), (12, 40), (7, 60)])
def test_sales_at_random_have_no_off_season(chance, cycle, periods):
    sales = (np.random.default_rng(7).random((500, periods)) < chance) * 5.0
    ruled_out = (forecast(sales, cycle, cycle).mean == 0).any(axis=1) & sales.any(axis=1)
    assert ruled_out.mean() < 0.01


def test_an_item_that_missed_its_last_season_is_not_forecast_at_its_old_level():
    weeks = np.arange(208)
    sales = 80.0 * (weeks % 52 < 10) * (weeks < 156)
    assert forecast(sales[None], 52, 10).mean.mean() < 50


def test_slow_items_get_their_rate():
    sales = (np.random.default_rng(1).random((300, 100)) < 0.1) * 5.0
    assert forecast(sales, 52, 4).mean.mean() == pytest.approx(0.5, rel=0.15)


@pytest.mark.parametrize("periods", [52, 53, 60])
def test_one_year_of_lumpy_sales_is_not_taken_for_a_season(periods):
    random = np.random.default_rng(2)
    sizes = np.round(random.lognormal(3, 2, (200, 1))) + 1
    sales = (random.random((200, periods)) < 0.12) * sizes
    by_period = (forecast(sales, 52, 20).mean / sizes).mean(axis=0)
    assert by_period == pytest.approx(0.12, rel=0.4)


def test_what_is_unknown_or_before_launch_is_not_zero():
    steady, gaps, launched, stopped = (
        item.demand.mean[0]
        for item in shop([20] * 30, [20] * 20 + [None] * 10, [0] * 22 + [20] * 8, [20] * 20 + [0] * 10).items
    )
    assert gaps == launched == steady > 1.5 * stopped


def test_any_history_can_be_planned():
    scenario = shop([], [None] * 5, [0] * 5, [7], [1e10, 0, 1e10], [0.2, 0.1])
    assert scenario.items[2].demand.mean[0] == 0 and scenario.items[3].demand.mean[0] > 0
    assert [each.error for each in plan_scenario(scenario, ["minmax"], jobs=1).items.values()] == [None] * 6


def test_a_one_off_is_left_out_and_a_new_item_borrows():
    scenario = shop([10] * 20 + [400, 10], [])
    scenario = refreshed(
        scenario.with_items(
            with_mark(scenario.items[0], [2], "one_offs"), with_like(scenario, scenario.items[1], "0")
        )
    )
    assert [item.demand.mean[0] for item in scenario.items] == pytest.approx([10, 10], rel=0.02)


def test_rolling_refreshes_and_keeps_overrides_length_pattern_and_promises():
    scenario = shop([10] * 30).edited(settings={"keep_dates": 4})
    scenario = scenario.with_items(with_pattern(with_cells(scenario.items[0], "demand.mean", {9: 77}), 3))
    for _ in range(4):
        scenario = advance(scenario, {"0": 30})
    (item,) = scenario.items
    assert (item.periods, overridden(item), item.demand.mean[4]) == (9, [5], 77) and 13 < item.demand.mean[
        -1
    ] < 45
    assert (item.pinned, item.closed, item.promised.periods) == ((3, 6, 9), (1, 2, 4, 5, 7, 8), (3,))


def test_a_planners_own_forecast_stays_until_the_correction_is_taken():
    sold = np.random.default_rng(0).poisson(30, 60).tolist()
    scenario = Scenario(
        items=[
            {
                "id": "A",
                "demand": {"mean": [90, 120]},
                "costs": COSTS,
                "sales": {"sold": sold, "forecast": [90] * 60},
            }
        ]
    )
    assert refreshed(scenario) is scenario
    found = corrections(scenario)
    better = corrected(scenario, found, ["A"])
    assert better.items[0].demand.mean == pytest.approx([30, 40], rel=0.06)
    assert better.items[0].demand.sd[0] == pytest.approx(30**0.5, rel=0.3)
    assert corrections(better)["A"].mean == pytest.approx(found["A"].mean, abs=0.01)
    assert with_own_forecast(better.items[0]).demand.mean == pytest.approx([90, 120], abs=0.01)


def test_items_that_have_gone_quiet_are_told_from_those_that_still_sell():
    random = np.random.default_rng(2)
    alive = np.arange(120) < random.integers(20, 300, (600, 1))
    sales = (random.random(alive.shape) < 0.15 * alive) * 5.0
    made, quiet = forecast(sales, 52, 4).mean.mean(axis=1), sales[:, 90:].sum(axis=1) == 0
    assert made[quiet].mean() < 0.13
    assert made[~quiet].mean() == pytest.approx(0.75 * alive[~quiet, -1].mean(), rel=0.06)


def test_a_past_forecast_is_what_the_sales_before_then_would_have_given():
    sales = np.random.default_rng(0).poisson(20, (3, 40)).tolist()
    then = shop(*(sold[:-6] for sold in sales))
    made = forecast_as_of(shop(*sales), 6, 9)
    assert made == {item.id: (list(item.demand.mean), list(item.demand.sd)) for item in then.items}
