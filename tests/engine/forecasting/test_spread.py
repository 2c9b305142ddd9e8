import numpy as np
import pytest
from scipy import stats

from tests.engine.forecasting.shops import forecast


def wandering(lasting):
    """Sales about 100, whose departures last from week to week by this share."""
    random, departures = np.random.default_rng(0), np.zeros((400, 128))
    for t in range(1, 128):
        departures[:, t] = lasting * departures[:, t - 1] + random.normal(0, 0.15, 400)
    return random.poisson(100 * np.exp(departures)).astype(float)


@pytest.mark.parametrize("lasting", [0, 0.9])
def test_the_promise_for_eight_periods_allows_for_errors_that_persist(lasting):
    sales = wandering(lasting)
    made = forecast(sales[:, :120], 52, 8)
    mean, variance = made.mean.sum(axis=1), (made.sd**2).sum(axis=1)
    point = stats.gamma.ppf(15 / 16, mean**2 / variance, scale=variance / mean)
    assert (sales[:, 120:].sum(axis=1) <= point).mean() == pytest.approx(15 / 16, abs=0.03)
    growth = made.sd[:, -1].mean() / made.sd[:, 0].mean()
    assert growth > 1.5 if lasting else growth < 1.2


def test_an_item_that_has_turned_erratic_gets_a_wider_spread_than_one_that_has_calmed():
    random = np.random.default_rng(1)
    is_wild = (np.arange(104) >= random.integers(20, 80, (200, 1))) ^ (np.arange(200) < 100)[:, None]
    made = forecast(random.gamma(1 / (cv := np.where(is_wild, 0.6, 0.1)) ** 2, 100 * cv**2).round(), 52, 1)
    assert made.sd[100:].mean() > 1.7 * made.sd[:100].mean()
