"""Measures a planner's own forecast against what sold, and offers it with the bias taken out."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from engine.forecasting.past import aligned, own_forecasts, uncorrected, usual_sales
from engine.forecasting.refreshing import is_driven
from engine.forecasting.spread import Errors, variances
from engine.forecasting.tuning import TUNING
from engine.forecasting.windows import ahead, ratio, running
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item
from engine.model.sales import Sales
from engine.model.scenario import Scenario

FEWEST_PERIODS, MOST_PERIODS = 6, 104
# A period counts half after this many more.
HALF_LIFE = 13
# The catalogue's bias counts as much as this many of an item's own periods.
CATALOGUE_PERIODS = 1.0
SPAN = TUNING.error_span


@dataclass(frozen=True)
class Correction:
    periods: int
    # What sold for each unit that was forecast, over those periods.
    sold_share: float
    # What the forecast is multiplied by. It leans on the latest periods, and a little on the other items.
    factor: float
    mean: tuple[float, ...]
    sd: tuple[float, ...]

    @property
    def spread(self) -> float:
        return sum(self.sd) / sum(self.mean) if any(self.mean) else 0.0


def corrections(scenario: Scenario) -> dict[str, Correction]:
    """For each item with a forecast of its own, and enough periods in which it can be judged."""
    items = [
        item
        for item in scenario.items
        if not is_driven(item) and (item.history or (item.sales and item.sales.forecast))
    ]
    if not items:
        return {}
    both = aligned([*map(own_forecasts, items), *(usual_sales(item, scenario.calendar) for item in items)])[
        :, -MOST_PERIODS:
    ]
    known = ~np.isnan(both[: len(items)] + both[len(items) :])
    said, sold = np.where(known, both[: len(items)], 0), np.where(known, both[len(items) :], 0)
    factors = _factors(said, sold, known)
    expected, seen = ahead(said * factors[:, :-1], 0, SPAN), ahead(known * 1.0, 0, SPAN)
    recency = 0.5 ** (np.arange(said.shape[1])[::-1] / (4 * HALF_LIFE))
    # Before a few periods there was no correction to judge.
    recency = recency * (running(known)[:, :-1] >= FEWEST_PERIODS // 2)
    columns = (expected, ahead(sold, 0, SPAN), seen, np.zeros(seen.shape), seen * recency / SPAN**2)
    own = np.zeros((len(items), max(item.periods for item in items)))
    for row, item in zip(own, items, strict=True):
        row[: item.periods] = uncorrected(item)
    mean = np.minimum(own * factors[:, -1:], MOST_DEMAND).round(3)
    sd = np.minimum(np.sqrt(variances(Errors(*columns), mean)), MOST_DEMAND).round(3)
    return {
        item.id: Correction(
            int(known[row].sum()),
            float(sold[row].sum() / said[row].sum()),
            float(factors[row, -1]),
            *(tuple(values[row, : item.periods].tolist()) for values in (mean, sd)),
        )
        for row, item in enumerate(items)
        if known[row].sum() >= FEWEST_PERIODS and said[row].any()
    }


def _factors(said: np.ndarray, sold: np.ndarray, known: np.ndarray) -> np.ndarray:
    """(items, periods + 1): column t is the factor as it was known before period t."""
    sums, factors = np.zeros((3, len(said))), np.ones((len(said), said.shape[1] + 1))
    for t in range(said.shape[1]):
        sums = sums * 0.5 ** (1 / HALF_LIFE) + (said[:, t], sold[:, t], known[:, t])
        usual, prior = (
            float(ratio(sums[1].sum(), sums[0].sum(), 1.0)),
            CATALOGUE_PERIODS * ratio(sums[0], sums[2]),
        )
        factors[:, t + 1] = ratio(sums[1] + usual * prior, sums[0] + prior, usual)
    return factors.clip(1e-3, 1e3)


def corrected(scenario: Scenario, found: dict[str, Correction], ids: Collection[str]) -> Scenario:
    items = []
    for item in scenario.items:
        if item.id in ids and (fix := found.get(item.id)):
            sales = (item.sales or Sales()).edited(correction=fix.factor, made_mean=fix.mean)
            items.append(item.edited(demand={"mean": fix.mean, "sd": fix.sd}, sales=sales))
    return scenario.with_items(*items)


def is_corrected(item: Item) -> bool:
    return uncorrected(item) != list(item.demand.mean)


def with_own_forecast(item: Item) -> Item:
    """The planner's figures again. The measured spread stays, in proportion."""
    assert item.sales
    sd = item.demand.sd
    sd = (
        tuple(min(round(each / item.sales.correction, 3), MOST_DEMAND) for each in sd)
        if isinstance(sd, tuple)
        else sd
    )
    return item.edited(
        demand=item.demand.edited(mean=uncorrected(item), sd=sd),
        sales=item.sales.edited(correction=1, made_mean=()),
    )
