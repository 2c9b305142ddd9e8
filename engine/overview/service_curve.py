"""About what more or less service takes in stock, without planning again.

All reorder levels move by the same multiple of their item's spread. In each period, the stock's lower tail
is taken for that of a normal law with the plan's own chance and size of a shortage. A level that is one
unit higher then adds the in-stock chance to the stock that is held.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import scipy

from engine.model.plan import Floats, Plan
from engine.model.scenario import Scenario
from engine.overview.outlook import by_period, worths

SHIFTS = np.array([-0.6, -0.3, 0, 0.15, 0.3, 0.5, 0.8, 1.2, 1.7])


@dataclass(frozen=True, eq=False)
class ServiceCurve:
    """The share of periods in stock, and the mean stock in money or units, for each of `SHIFTS`."""

    in_stock: Floats
    stock: Floats

    @property
    def today(self) -> tuple[float, float]:
        return float(self.in_stock[SHIFTS == 0][0]), float(self.stock[SHIFTS == 0][0])

    @property
    def one_more_point(self) -> float | None:
        """The stock that it takes. None if higher levels cannot give it."""
        in_stock, stock = self.today
        if in_stock + 0.01 > self.in_stock[-1]:
            return None
        return float(np.interp(in_stock + 0.01, self.in_stock, self.stock)) - stock


def service_curve(scenario: Scenario, plans: Mapping[str, Plan]) -> ServiceCurve:
    items = [item for item in scenario.items if item.id in plans]
    items = list(filter(scenario.is_bought, items)) or items
    own, worth = [plans[item.id] for item in items], worths(items)[0]
    chance, lengths = by_period(own, "in_stock"), np.array([[item.periods] for item in items])
    now = np.arange(chance.shape[1])
    movable = (
        (now >= np.array([[item.lead_time] for item in items]))
        & (now < lengths)
        & (chance > 1e-6)
        & (chance < 1 - 1e-6)
    )
    rows, z = movable.nonzero()[0], scipy.special.ndtri(chance[movable])
    risk = 1 - chance[movable]
    loss = _loss(z, risk)
    tail = np.maximum(by_period(own, "expected_shortage")[movable] / loss, 1e-9)
    spread = np.bincount(rows, risk * tail, len(items)) / np.maximum(
        np.bincount(rows, risk, len(items)), 1e-12
    )
    reachable = np.maximum(lengths[:, 0] - [item.lead_time for item in items], 0)
    stock = worth @ (by_period(own, "expected_on_hand").sum(axis=1) / lengths[:, 0])
    share, in_stock, stocks = worth / lengths[:, 0], [], []
    pace, worth_of_loss = spread[rows] / tail, share[rows] * tail
    for shift in SHIFTS:
        moved = z + shift * pace
        moved_risk = scipy.special.ndtr(-moved) if shift else risk
        in_stock.append((chance.sum() + risk.sum() - moved_risk.sum()) / lengths.sum())
        # What is added to the level and no longer goes short is what is held.
        less_short = worth_of_loss @ (loss - _loss(moved, moved_risk))
        stocks.append(max(0.0, stock + shift * share @ (spread * reachable) - less_short))
    return ServiceCurve(np.array(in_stock), np.array(stocks))


def _loss(z: Floats, risk: Floats) -> Floats:
    """The standard normal loss function, E(Z - z)+, where `risk` is the chance that Z > z."""
    return np.exp(-z * z / 2) / np.sqrt(2 * np.pi) - z * risk
