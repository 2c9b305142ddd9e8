import datetime

import numpy as np
import pytest

from tests.engine.forecasting.shops import forecast

RAMADAN_FEASTS = ["2023-04-21", "2024-04-10", "2025-03-30", "2026-03-20"]
EASTERS = ["2023-04-09", "2024-03-31", "2025-04-20", "2026-04-05"]


def days(start, before, ahead):
    return np.datetime64(start) + np.arange(-before, ahead)


def made_from(truth, start, before, cycle=7):
    sales = np.random.default_rng(0).poisson(truth[:, :before]).astype(float)
    return forecast(sales, cycle, truth.shape[1] - before, start).mean


@pytest.mark.parametrize(
    ("seasonal", "others", "before"), [(1, 0, 690), (20, 0, 690), (20, 0, 380), (1, 20, 690)]
)
def test_daily_sales_have_a_december(seasonal, others, before):
    dates = days("2026-11-20", before, 56)
    is_december = dates.astype("datetime64[M]").astype(int) % 12 == 11
    truth = np.array([np.where(is_december, 100.0, 10.0)] * seasonal + [np.full(len(dates), 10.0)] * others)
    made, coming = made_from(truth, "2026-11-20", before), is_december[before:]
    assert made[0, coming].mean() == pytest.approx(100, rel=0.2)
    assert made[0, ~coming].mean() == pytest.approx(10, rel=0.3)
    assert made[seasonal:] == pytest.approx(10, rel=0.6)


@pytest.mark.parametrize("items", [1, 30])
def test_a_date_that_was_shut_in_past_years_is_shut_again(items):
    dates = days("2026-12-14", 740, 28)
    is_shut = np.array([str(date)[5:] in ("12-25", "01-01") or str(date) == "2025-12-18" for date in dates])
    made = made_from(np.tile(20.0 * ~is_shut, (items, 1)), "2026-12-14", 740)
    assert not made[:, is_shut[740:]].any()
    assert made[:, ~is_shut[740:]].mean(axis=0) == pytest.approx(20, rel=0.25)


@pytest.mark.parametrize("feasts", [RAMADAN_FEASTS, EASTERS])
@pytest.mark.parametrize("length", [1, 7])
def test_a_rush_before_a_feast_moves_with_it(feasts, length):
    before = 798 if length == 1 else 1120
    apart = (days("2026-03-02", before, 63)[:, None] - np.array(feasts, "datetime64[D]")).astype(int)
    daily = np.where(((apart >= -7) & (apart < 0)).any(axis=1), 30.0, 10.0)
    truth = np.tile(daily.reshape(-1, length).sum(axis=1), (12, 1))
    made = made_from(truth, "2026-03-02", before // length, 7 if length == 1 else 52)
    assert made.mean(axis=0) == pytest.approx(truth[0, before // length :], rel=0.2)


def test_a_shop_that_shuts_for_a_feast_is_shut_on_its_next_date_and_not_on_the_last():
    dates = days("2026-03-02", 798, 42)
    apart = (dates[:, None] - np.array(RAMADAN_FEASTS, "datetime64[D]")).astype(int)
    is_shut = ((apart >= 0) & (apart < 3)).any(axis=1)
    made = made_from(np.tile(20.0 * ~is_shut, (12, 1)), "2026-03-02", 798).mean(axis=0)
    assert dates[798:][made == 0].tolist() == [datetime.date(2026, 3, day) for day in (20, 21, 22)]
