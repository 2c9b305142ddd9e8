"""The forecast on rolling origins: `python -m tests.benchmarks.bench_forecast FOLDER [PART ...]`.

FOLDER holds the sales files that docs/benchmarks.md names.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy import stats

from engine.backtesting.running import backtest
from engine.forecasting.method import forecast
from engine.forecasting.past import aligned, sold
from engine.forecasting.planned import without_promotions
from engine.forecasting.refreshing import history_of
from engine.forecasting.tuning import TUNING
from tests.benchmarks.bench_backtest import LEAD, history

# The last periods that are judged, and the step between origins.
FILES = {
    "jewelry": (52, 3),
    "retail-weekly": (52, 3),
    "spares-weekly": (52, 3),
    "order-lines": (23, 1),
    "orange-juice": (51, 3),
    "pasta-daily": (300, 22),
    "carparts": (18, 2),
}
WITHOUT = {
    "fitted weights": {"usual_evidence": 1e12},
    "items' own seasons": {"season_margin": 1e12, "season_units": 1e12},
    "blurred peaks": {"blur": 1e-9, "blur_doubt": 1e-9},
    "rare sellers' bias": {"rare": 0},
    "own errors": {"own_shares": (0,)},
    "widening": {"spread_evidence": 1e12},
    "freaks": {"freak_ratio": 1e9},
    "silences": {"steady_sales": 10**6},
    "changes": {"change_score": 1e12},
    "feasts": {"feast_score": 1e12},
}
POINT = 15 / 16


def scores(scenario, name, **changes):
    """The error and the pinball loss of three periods' total, and the point's cover of eight periods."""
    sales, (last, step) = aligned([sold(item) for item in scenario.items]), FILES[name]
    weight, error, loss, covered = 1 / np.sqrt(np.nanmean(sales, axis=1).clip(0.1)), 0, 0, []
    for ago in range(last, 2, -step):
        made = forecast(history_of(scenario, scenario.items, ago, 8), 8, replace(TUNING, **changes))
        actual, has_sold = sales[:, -ago:], np.nansum(sales[:, :-ago], axis=1) >= 5
        over = np.where(has_sold, actual[:, :3].sum(axis=1) - _point(made, 3), np.nan)
        error += np.nansum(np.abs(actual[:, :3].sum(axis=1) - made.mean[:, :3].sum(axis=1))[has_sold])
        loss += np.nansum(np.maximum(POINT * over, (POINT - 1) * over) * weight)
        if ago >= 8:
            over = (actual[:, :8].sum(axis=1) - _point(made, 8))[has_sold]
            covered += list(over[~np.isnan(over)] <= 0)
    return np.array([error, loss, np.mean(covered)])


def _point(made, periods):
    mean = made.mean[:, :periods].sum(axis=1).clip(1e-6)
    variance = np.maximum((made.sd[:, :periods] ** 2).sum(axis=1), 1.001 * mean)
    return stats.nbinom.ppf(POINT, mean**2 / (variance - mean), mean / variance)


def stages(folder):
    """The pinball loss without each stage, as a share of that with all."""
    scenarios = {name: history(folder / f"{name}.csv")[0] for name in FILES}
    whole = {name: scores(scenario, name) for name, scenario in scenarios.items()}
    print("Without", *FILES, sep=" | ")
    for stage, changes in WITHOUT.items():
        shares = (scores(each, name, **changes)[1] / whole[name][1] for name, each in scenarios.items())
        print(stage, *(f"{share:.3f}" for share in shares), sep=" | ", flush=True)


def cover(folder):
    for name in FILES:
        scenario = history(folder / f"{name}.csv")[0]
        now, flat = scores(scenario, name)[2], scores(scenario, name, covered=(POINT, 0))[2]
        print(f"{name}: the 94% point covers {now:.1%}, and {flat:.1%} if errors did not persist", flush=True)


def errors(folder):
    for name in ("orange-juice", "pasta-daily"):
        scenario = history(folder / f"{name}.csv")[0]
        error, loss, _ = scores(scenario, name) / scores(without_promotions(scenario), name)
        print(f"{name}, with promotions known: {error:.3f} of the error, {loss:.3f} of the loss", flush=True)


def promotions(folder):
    """About 20 items are planned by min-max, on the terms of `bench_backtest firms`."""
    for name, last in (("orange-juice", 26), ("pasta-daily", 28)):
        scenario, sales = history(folder / f"{name}.csv")
        usual, step = np.nanmean(sales[:, :-last], axis=1), len(sales) // 20
        items = [
            item.edited(lead_time=last if row % step else LEAD, costs=item.costs.edited(order=3 * usual[row]))
            for row, item in enumerate(scenario.items)
        ]
        both = scenario.edited(items=items), without_promotions(scenario.edited(items=items))
        known, unknown = (
            backtest(each, last, ["minmax"], jobs=1).totals()["minmax"].achieved.cost for each in both
        )
        print(f"{name}: knowing the promotions saves {1 - known / unknown:.1%}", flush=True)


PARTS = {part.__name__: part for part in (errors, promotions, cover, stages)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    arguments = parser.parse_args()
    for name in arguments.parts:
        PARTS[name](arguments.folder)
