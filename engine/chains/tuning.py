"""Chooses among sets of rules for a chain, on the same sampled demand."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.chains.simulation import ChainRules, ChainRun, Simulator
from engine.chains.stores import margin
from engine.model.echelon import laid_out
from engine.model.plan import Floats

# Runs for all places together, and the fewest for each. A target needs more, to tell whether it is kept.
RUNS, FEWEST_RUNS, MORE_FOR_TARGETS = 160, 24, 3
# A store's simulated service may miss its target by so many standard errors, if the others' make up for it.
DOUBT = 2
# Rules are tried in batches of at most so many simulated figures.
MOST_CELLS = 1_500_000
MOST_WIDENINGS = 3


class ChainTrials:
    """A chain that continues is judged from its usual stock, so that the choice holds week after week."""

    def __init__(self, simulator: Simulator, periods: int, goes_on: bool) -> None:
        self.simulator, self.goes_on, self.periods = simulator, goes_on, periods
        chain, places = simulator.chain, simulator.places
        self.has_targets = any(place.service for place in places)
        runs = max(RUNS // len(places), FEWEST_RUNS) * (MORE_FOR_TARGETS if self.has_targets else 1)
        self.demand = simulator.demand(runs, seed=1)[:periods]
        costs = chain.warehouse.costs
        self._price = laid_out(costs.unit, periods)
        self._holding = np.array([laid_out(place.costs.holding or 0, periods) for place in places]).T
        self._order = np.array([laid_out(place.costs.order, periods) for place in places]).T
        self._shortage = np.array([margin(chain, place, periods) for place in places]).T

    def ranks(self, rules: Sequence[ChainRules], counted: slice) -> list[tuple[float, float]]:
        """For each, how far it misses the places' targets, and its cost in the `counted` periods."""
        at_once, ranks = max(1, MOST_CELLS // self.demand.size), list[tuple[float, float]]()
        for first in range(0, len(rules), at_once):
            run = self.simulator.run(
                rules[first : first + at_once], self.demand, from_usual_stock=self.goes_on
            )
            ranks += zip(self._missed(run, counted).tolist(), self._cost(run, counted).tolist(), strict=True)
        return ranks

    def _cost(self, run: ChainRun, counted: slice) -> Floats:
        costs, runs = self.simulator.chain.warehouse.costs, self.demand.shape[-1]
        closing = run.opening - self.demand[:, :, None]
        left = np.maximum(closing, 0).sum(axis=-1)
        short, transfers = left - closing.sum(axis=-1), (run.sent > 0).sum(axis=-1)
        stores = len(self.simulator.chain.stores)
        left[:, stores:] = 0
        by_place = (self._holding, left), (self._shortage, short), (self._order, transfers)
        cost = sum((rate[:, :, None] * units).sum(axis=1) for rate, units in by_place)
        kept = run.kept.sum(axis=-1)
        cost += laid_out(costs.holding or 0, self.periods)[:, None] * kept
        cost += laid_out(costs.order, self.periods)[:, None] * (run.bought > 0).sum(axis=-1)
        stock = kept + left.sum(axis=1)
        cost += (1 - costs.discount) * self._price[:, None] * stock
        if not self.goes_on and costs.salvage is not None:
            cost[-1] += (self._price[-1] - costs.salvage) * stock[-1]
        return cost[counted if self.goes_on else slice(None)].sum(axis=0) / runs

    def _missed(self, run: ChainRun, counted: slice) -> Floats:
        margins, errors = [], []
        for place, item in enumerate(self.simulator.places):
            opening, demand = run.opening[counted, place], self.demand[counted, place, None]
            if not (item.service and demand.any()):
                continue
            if item.service.in_stock:
                by_run = (opening >= demand).mean(axis=0) - item.service.in_stock
            else:
                allowed = (item.service.fill_rate or 0) * demand
                by_run = (np.clip(opening, 0, demand) - allowed).sum(axis=0) / demand.sum(axis=0).mean()
            margins.append(by_run.mean(axis=-1))
            errors.append(by_run.std(axis=-1) / by_run.shape[-1] ** 0.5)
        if not margins:
            return np.zeros(run.kept.shape[1])
        margin, doubt = np.array(margins), DOUBT * np.array(errors)
        together = np.minimum(margin, doubt).mean(axis=0)
        return (np.maximum(-margin - doubt, 0).mean(axis=0) + np.maximum(-together, 0)).round(4)


def best_shift(
    ranks: Callable[[list[float]], list[tuple[float, float]]], step: float, also: Sequence[float]
) -> float:
    """The best of five shifts around 0, and `also`. While that is the furthest, more are tried."""
    shifts = [0.0, -step, step, -2 * step, 2 * step]
    tried = dict(zip([*shifts, *also], ranks([*shifts, *also]), strict=True))
    for _ in range(MOST_WIDENINGS):
        best = min(shifts, key=lambda shift: tried[shift])
        if min(shifts) < best < max(shifts):
            break
        further = [best + np.sign(best) * step * k for k in (1, 2, 4)]
        tried.update(zip(further, ranks(further), strict=True))
        shifts, step = shifts + further, 2 * step
    return min(tried, key=lambda shift: tried[shift])
