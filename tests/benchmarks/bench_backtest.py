"""Plans from real sales: `python -m tests.benchmarks.bench_backtest FOLDER [PART ...]`.

FOLDER holds the sales files that docs/benchmarks.md names, with dated headers and an item to a row.
"""

import argparse
import time
from pathlib import Path

from tests.benchmarks.bench_catalogue import peak_memory  # isort: skip

import numpy as np

from engine import Scenario
from engine.backtesting.running import backtest
from engine.forecasting.correcting import corrections
from engine.forecasting.past import aligned, sold
from engine.forecasting.refreshing import refreshed
from engine.importing.importer import import_table
from engine.tables.options import ImportOptions

LEAD = 2
# The periods to run again, and those in the rule of thumb's average.
FILES = {"retail-weekly": (52, 13), "jewelry": (52, 13), "carparts": (18, 6), "spares-weekly": (52, 13)}


def history(path, holding=1, shortage=15, horizon=14, **terms):
    costs = {"order_cost": 0, "holding_cost": holding, "shortage_cost": shortage}
    options = ImportOptions(
        role="history", horizon=horizon, defaults={**costs, "ending": "continue", **terms}
    )
    scenario = import_table(path, options).scenario
    return scenario, aligned([sold(item) for item in scenario.items])


def firms(folder):
    """About 60 items are planned, and all teach the forecast. An order costs three periods of holding.

    Dates are kept for a quarter of a year of weeks, or half a year of months.
    """
    for name, (last, window) in FILES.items():
        scenario, sales = history(folder / f"{name}.csv", horizon=2 * window)
        before = np.nan_to_num(sales[:, :-last])
        selling = np.flatnonzero(before.sum(axis=1) >= 5)
        chosen = set(selling[:: max(1, len(selling) // 60)].tolist())
        usual = np.maximum(before[:, -4 * window :].mean(axis=1), 0.1)
        # A lead time as long as the backtest keeps an item out of it.
        items = [
            item.edited(
                lead_time=LEAD if row in chosen else last,
                costs=item.costs.edited(order=3 * usual[row], extra_order=6 * usual[row]),
            )
            for row, item in enumerate(scenario.items)
        ]
        _compare(name, scenario.edited(items=items, settings={"keep_dates": window}), last, window)


def orders(folder):
    """The README's example, with its dates kept for 13 weeks."""
    costs = {"order_cost": 20, "extra_order_cost": 40, "holding_cost": 0.05, "shortage_cost": 1}
    scenario = import_table(
        folder / "order-lines.csv", ImportOptions(role="history", defaults=costs)
    ).scenario
    _compare("order-lines", scenario.edited(settings={"keep_dates": 13}))


def _compare(name, scenario, last=None, window=None):
    totals = backtest(scenario, last, ("minmax", "fixed"), window=window, jobs=1).totals()
    thumb = totals["rule_of_thumb"].achieved.cost
    for policy, result in totals.items():
        got, predicted = result.achieved, result.predicted
        line = f"{name}, {policy}: {got.cost:,.1f}, {got.cost / thumb:.3f} of the rule of thumb"
        if predicted:
            line += (
                f" and {got.cost / predicted.cost:.2f} of the prediction; in stock {predicted.in_stock:.1%}"
            )
        print(
            f"{line}, {got.in_stock:.1%} achieved; {got.extra_orders:,.0f} of {got.orders:,.0f} orders extra",
            flush=True,
        )


def challenge(folder, last=52):
    """All of retail-weekly.csv on its own terms, against the benchmark of the challenge's organiser."""
    scenario, sales = history(folder / "retail-weekly.csv", 0.2, 1, lead_time=LEAD, lost_sales=True)
    began = time.perf_counter()
    cost = backtest(scenario, last, ["minmax"]).totals()["minmax"].achieved.cost
    seconds, theirs = time.perf_counter() - began, _organisers_cost(sales, last)
    print(
        f"{len(sales)} items in {seconds:.0f} s: {cost:,.0f} against {theirs:,.0f}, {1 - cost / theirs:.1%} "
        f"less"
    )


def _organisers_cost(sales, last):
    """It orders up to four weeks of a seasonally adjusted 13-week average."""
    demand, end = np.nan_to_num(sales), sales.shape[1]
    stock = np.round(1.2 * (LEAD + 1) * demand[:, -last - 13 : -last].mean(axis=1))
    due, cost = np.zeros((len(sales), LEAD)), 0.0
    for t in range(end - last, end):
        weekly, weeks = np.nanmean(sales[:, :t], axis=0), np.arange(t + 4) % 52
        season = np.bincount(weeks[:t], weekly) / np.bincount(weeks[:t])
        recent = sales[:, t - 13 : t] / season[weeks[t - 13 : t]]
        level = np.nansum(recent, axis=1) / np.maximum(np.isfinite(recent).sum(axis=1), 1)
        order = np.maximum(level * season[weeks[t:]].sum() - stock - due.sum(axis=1), 0).round()
        stock, due = stock + due[:, 0] - demand[:, t], np.column_stack([due[:, 1:], order])
        if t >= end - last + LEAD:
            cost += 0.2 * np.maximum(stock, 0).sum() + np.maximum(-stock, 0).sum()
        stock = np.maximum(stock, 0)
    return cost


def correction(folder, last=52, step=4):
    """Every fourth week of the last year, the next four weeks' forecast as given and as corrected."""
    said, bought = (
        np.genfromtxt(folder / f"chips-{name}.csv", delimiter=",", skip_header=1)[:, 1:]
        for name in ("forecast", "orders")
    )
    own, fixed, actual = [], [], []
    for t in range(said.shape[1] - last, said.shape[1], step):
        items = [
            {
                "id": str(row),
                "demand": {"mean": np.nan_to_num(said[row, t : t + step]).tolist()},
                "costs": {"order": 0, "holding": 1, "shortage": 15},
                "sales": {"sold": _known(bought[row, :t]), "forecast": _known(said[row, :t])},
            }
            for row in range(len(said))
        ]
        scenario = Scenario(items=items)
        found = corrections(scenario)
        own += [sum(item.demand.mean) for item in scenario.items]
        fixed += [sum(found.get(item.id, item.demand).mean) for item in scenario.items]
        actual += np.nansum(bought[:, t : t + step], axis=1).tolist()
    for name, forecast in (("as given", own), ("corrected", fixed)):
        errors = np.subtract(forecast, actual)
        print(f"{name}: bias {errors.sum() / sum(actual):+.0%}, error {abs(errors).sum() / sum(actual):.0%}")


def _known(values):
    return [None if np.isnan(value) else value for value in values.tolist()]


def forecasting(folder):
    """10,000 items of 156 weeks: the retail items over again, with fresh noise."""
    scenario, sales = history(folder / "retail-weekly.csv")
    many = np.random.default_rng(0).poisson(np.nan_to_num(np.resize(sales[:, -156:], (10_000, 156))))
    base = scenario.items[0].edited(demand={"mean": [1] * 26}, sales=None).model_dump(exclude_defaults=True)
    items = [
        base | {"id": str(row), "sales": {"sold": units, "drives_forecast": True}}
        for row, units in enumerate(many.tolist())
    ]
    scenario = Scenario(calendar=scenario.calendar, items=items)
    with peak_memory() as peak:
        began = time.perf_counter()
        refreshed(scenario)
        print(f"10,000 items forecast in {time.perf_counter() - began:.1f} s and {peak[0] >> 20} MB")


PARTS = {part.__name__: part for part in (firms, orders, challenge, correction, forecasting)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    arguments = parser.parse_args()
    for name in arguments.parts:
        PARTS[name](arguments.folder)
