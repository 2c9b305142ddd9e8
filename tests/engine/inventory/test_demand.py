import numpy as np
import pytest
from scipy import stats

from engine import plan_item
from engine.inventory.demand import law_of
from engine.inventory.simulation import sample
from tests.engine.reference import item

UNITS = np.arange(400)


def chances(kind, mean, sd):
    law = law_of(kind, mean, sd).distribution(1)
    return np.pad(law.chances, (law.low, len(UNITS)))[: len(UNITS)]


def rounded(law):
    return np.diff(law.cdf(UNITS + 0.5), prepend=0)


@pytest.mark.parametrize(
    ("kind", "mean", "sd", "expected"),
    [
        ("normal", 4, 3, rounded(stats.norm(4, 3))),
        ("gamma", 12, 6, rounded(stats.gamma(4, scale=3))),
        ("poisson", 0.4, 0.4**0.5, stats.poisson(0.4).pmf(UNITS)),
        ("negative_binomial", 6, 12**0.5, stats.nbinom(6, 0.5).pmf(UNITS)),
        ("auto", 30, 10, rounded(stats.norm(30, 10))),
        ("normal", 2.25, 0, 0.75 * (UNITS == 2) + 0.25 * (UNITS == 3)),
        ("normal", 0, 5, UNITS == 0),
    ],
)
def test_each_law_is_scipys(kind, mean, sd, expected):
    assert chances(kind, mean, sd) == pytest.approx(expected.astype(float), abs=1e-11)


@pytest.mark.parametrize("mean", [0.05, 0.4, 1, 2.5, 7.3, 40])
@pytest.mark.parametrize("sd", [0, 0.2, 0.6, 0.95, 3, 14])
def test_auto_keeps_the_mean_and_as_much_of_the_variance_as_whole_units_allow(mean, sd):
    law = law_of("auto", mean, sd).distribution(1)
    variance = law.chances @ (law.values - mean) ** 2
    assert law.mean == pytest.approx(mean, rel=1e-3)
    if sd < 1 or mean < 3 * sd:
        assert variance == pytest.approx(max(sd**2, mean % 1 * (1 - mean % 1)), rel=1e-4, abs=1e-9)


@pytest.mark.parametrize(
    ("kind", "mean", "sd"),
    [
        ("normal", 3, 2),
        ("gamma", 5, 6),
        ("auto", 2, 2**0.5),
        ("auto", 2, 3),
        ("auto", 2.4, 0.9),
        ("auto", 1.3, 0),
    ],
)
def test_sampled_demand_follows_the_same_law(kind, mean, sd):
    drawn = sample([law_of(kind, mean, sd)], 100_000, seed=1)[:, 0].astype(int)
    seen = np.bincount(drawn, minlength=len(UNITS))[: len(UNITS)] / len(drawn)
    assert seen == pytest.approx(chances(kind, mean, sd), abs=0.005)


@pytest.mark.parametrize(
    ("demand", "words"),
    [({"law": "auto"}, "No spread is given"), ({"law": "normal", "cv": 0.8}, "mean by up to +4.")],
)
def test_an_assumed_spread_and_a_lifted_mean_are_reported(demand, words):
    (warning,) = plan_item(item([100, 80], 50, 9, **demand), ["minmax"]).warnings
    assert words in warning
    assert not plan_item(item([100, 80], 50, 9, law="normal", cv=0.3), ["minmax"]).warnings
