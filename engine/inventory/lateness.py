"""Stock when deliveries may be late.

Orders do not overtake each other. So with chance `delays[k]`, the last order to have arrived in a period is
the one placed `lead` + k periods before, and stock is what it would be if the lead time were always so long.
Expected costs and service are therefore mixtures over k, however one delay depends on the last.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from engine.inventory.distribution import Distribution, mixture
from engine.inventory.horizon import Horizon
from engine.model.plan import Floats

Stocks = tuple[Distribution, Distribution]


def stocks_when_late(
    horizon: Horizon, step: int, positions: list[Distribution], periods: int
) -> list[Stocks]:
    """Each period's opening and closing stock, from the position after each decision. Customers wait."""
    demands = horizon.demands(step)
    parts: list[list[tuple[float, Distribution]]] = [[] for _ in range(periods)]
    for chance, slower in horizon.cases:
        for t, (opening, _) in enumerate(slower.before_first_delivery(step)[:periods]):
            parts[t].append((chance, opening))
    for t, position in enumerate(positions):
        stock = position.minus(demands.until_due[t]) if horizon.lead else position
        for period, chance in zip(range(t + horizon.lead, periods), horizon.delays, strict=False):
            parts[period].append((chance, stock))
            stock = stock.minus(demands.of_period[period])
    needs = [*demands.of_period[: horizon.lead], *demands.needs[horizon.lead :]]
    return [(each, each.minus(need)) for each, need in zip(map(mixture, parts), needs, strict=False)]


def overdue_after(horizon: Horizon, ordered: Floats, end: int) -> float:
    """The units that are expected to be due and not yet there, after so many periods."""
    on_time = ordered[: max(0, end - horizon.lead)].sum() + sum(horizon.arrivals[:end])
    return on_time - sum(
        chance * (ordered[: max(0, end - slower.lead)].sum() + sum(slower.arrivals[:end]))
        for chance, slower in horizon.cases
    )


class LateDeliveries:
    """Holds back the deliveries of simulated runs. A second one for as many runs draws the same delays."""

    def __init__(self, horizon: Horizon, runs: int, seed: int = 0) -> None:
        self._lead, self._delays = horizon.lead, delay_paths(horizon, runs, seed)
        self._first = next(self._delays)
        self._open = np.zeros((horizon.periods + 1, len(horizon.delays)))
        for _, slower in horizon.cases:
            self._open[:, slower.lead - horizon.lead] = np.subtract(slower.arrivals, horizon.arrivals)
        self._coming: dict[int, Floats | float] = defaultdict(float)

    def beyond_due(self, t: int, due: Floats | float) -> Floats:
        """What arrives in period t, less what was to. `due` is the order of `lead` periods before."""
        delays = next(self._delays) if t > self._lead else self._first
        if np.any(due):
            for late in range(self._open.shape[1]):
                self._coming[t + late] = self._coming[t + late] + due * (delays == late)
        return self._open[t, self._first] + self._coming.pop(t, 0.0) - due


def delay_paths(horizon: Horizon, runs: int, seed: int) -> Iterator[np.ndarray]:
    """Each period's delay in each run. A Metropolis walk keeps the chances, and its steps never overtake.

    For goods that expire the gaps between deliveries matter too, so there each order has its own luck.
    """
    random, chances = np.random.default_rng((seed, 1)), np.append(horizon.delays, 0.0)
    slices = (random.permutation(runs) + random.random(runs)) / runs
    delays = chances.cumsum()[:-2].searchsorted(slices, "right")
    while True:
        yield delays
        if horizon.perishes:
            delays = random.permutation(delays)
        else:
            tried = delays + 2 * random.integers(2, size=runs) - 1
            delays = np.where(random.random(runs) * chances[delays] < chances[tried], tried, delays)
