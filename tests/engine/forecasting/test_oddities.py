from pathlib import Path

import numpy as np
import pytest

from engine.forecasting.past import with_days_out, with_mark
from engine.forecasting.refreshing import refreshed
from engine.importing.importer import import_table
from engine.tables.options import ImportOptions
from tests.engine.forecasting.shops import forecast, shop


def steady(mean, periods=104, seed=0):
    return np.random.default_rng(seed).poisson(mean, periods).tolist()


def kinds(item):
    return [(oddity.kind, oddity.first, oddity.last) for oddity in item.sales.oddities]


def marked(scenario, periods_ago, mark):
    return refreshed(scenario.with_items(with_mark(scenario.items[0], periods_ago, mark))).items[0]


def test_a_spike_a_dead_item_and_a_drop_are_seen_through_and_pointed_out():
    costs = {"order_cost": 20, "holding_cost": 1, "shortage_cost": 9}
    options = ImportOptions(role="history", defaults=costs)
    spike, dead, drop, *others = import_table(Path(__file__).with_name("odd.csv"), options).scenario.items
    assert spike.demand.mean == pytest.approx([10] * 26, rel=0.2) and max(spike.demand.sd) < 6
    assert not any(dead.demand.mean)
    assert drop.demand.mean == pytest.approx([10] * 26, rel=0.3) and max(drop.demand.sd) < 8
    assert [kind for kind, _, _ in kinds(spike)] == ["freak"]
    assert (kinds(dead), kinds(drop)) == ([("silence", 26, 1)], [("change", 8, 1)])
    assert not any(map(kinds, others))


@pytest.mark.parametrize("ago", [[1], [1, 2], [50], [3, 30]])
@pytest.mark.parametrize(("usual", "freak", "periods"), [(10, 5000, 104), (100, 500, 60), (2, 90, 52)])
def test_freak_periods_move_neither_mean_nor_spread(usual, freak, periods, ago):
    sales = np.array(steady(usual, periods), float)
    sales[np.negative(ago)] = freak
    made = forecast(sales[None], 52, 8)
    assert made.mean.mean() == pytest.approx(usual, rel=0.2) and made.sd.mean() < 2 * usual**0.5
    assert [(oddity.kind, oddity.first) for oddity in made.oddities[0]] == [("freak", each) for each in ago]


def test_a_freak_that_is_confirmed_counts_and_one_that_is_marked_is_not_asked_about_again():
    scenario = shop([*steady(10, 40), 900, 10])
    real, one_off = marked(scenario, [2], "confirmed"), marked(scenario, [2], "one_offs")
    assert real.demand.mean[0] > 25 and one_off.demand.mean[0] < 12
    assert kinds(real) == kinds(one_off) == []


@pytest.mark.parametrize(("chance", "lumpiness"), [(1, 0), (0.9, 0.5), (0.3, 1), (0.1, 1)])
def test_ordinary_and_lumpy_sales_are_hardly_ever_called_odd(chance, lumpiness):
    random = np.random.default_rng(1)
    sales = random.poisson(20 * random.lognormal(0, lumpiness, (400, 120))) * (
        random.random((400, 120)) < chance
    )
    assert len(forecast(sales.astype(float), 52, 4).oddities) <= 8


@pytest.mark.parametrize(("before", "after"), [(100, 10), (20, 80), (300, 100)])
@pytest.mark.parametrize("lasted", [5, 30])
def test_a_lasting_change_is_followed(before, after, lasted):
    (item,) = shop(steady(before, 90) + steady(after, lasted)).items
    assert np.mean(item.demand.mean) == pytest.approx(after, rel=0.25)
    assert kinds(item) == [("change", lasted, 1)]


def test_a_silent_item_fades_to_nothing_unless_it_was_out_of_stock():
    means = [shop(steady(50) + [0] * weeks).items[0].demand.mean[0] for weeks in (4, 13, 26)]
    assert 35 > means[0] > 15 > means[1] > means[2] == 0
    scenario = shop(steady(50) + [0] * 10)
    assert marked(scenario, range(1, 11), "out_of_stock").demand.mean[0] == pytest.approx(50, rel=0.1)
    stopped = marked(scenario, range(1, 11), "confirmed")
    assert not any(stopped.demand.mean) and kinds(stopped) == []


def test_an_item_is_back_at_its_level_as_soon_as_a_gap_in_supply_ends():
    (item,) = shop([*steady(50), *[0] * 30, 52]).items
    assert np.mean(item.demand.mean) == pytest.approx(50, rel=0.15)
    assert kinds(item) == [("gap", 31, 2)]


def test_a_second_off_season_is_not_taken_for_death():
    year = [40] * 20 + [0] * 32
    (item,) = shop(year + year[:-2]).items
    assert kinds(item) == [] and np.mean(item.demand.mean[3:]) > 25


def test_a_new_items_first_sale_on_a_quiet_day_is_not_multiplied():
    week = np.array([30.0] * 6 + [2.0])
    sales = np.vstack([np.random.default_rng(0).poisson(np.tile(week, 12), (30, 84)), [0] * 83 + [5]])
    assert 2 < forecast(sales.astype(float), 7, 7).mean[-1].max() < 15


def test_days_out_of_stock_scale_a_periods_sales():
    scenario = shop([70] * 20 + [30, 50, 3])
    item = with_days_out(scenario.items[0], {3: 4, 2: 2, 1: 6})
    assert refreshed(scenario.with_items(item)).items[0].demand.mean[0] == pytest.approx(70, rel=0.01)
    assert scenario.items[0].demand.mean[0] < 60
