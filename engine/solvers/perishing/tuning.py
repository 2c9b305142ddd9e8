"""Moves all of a table's levels alike, to where simulation finds them cheapest."""

import itertools

import numpy as np

from engine.inventory.expiry import periods_to_next_order
from engine.inventory.horizon import Horizon
from engine.model.lateness import mean_delay
from engine.model.plan import Policy, Table
from engine.passes.simulating import Means
from engine.solvers.perishing.futures import Futures, Rule, surely_cheapest

# Costs count in full for the lead time and so many shelf lives, within these numbers of periods.
LIVES, FEWEST_PERIODS, MOST_PERIODS = 2, 10, 100
# The reorder point falls by so many standard deviations, and an order's size is scaled by such a factor.
DROPS, SCALES = (0, -0.8, -0.4, 0.4, 0.8, 1.3, 2, 3), (1, 0.3, 0.6, 1.5)
FINER_DROPS, FINER_SCALES = (0, -0.3, -0.15, 0.15, 0.3), (1, 0.8, 1.2)
PULLS, STEADY_DROPS = (0.35, 0.7), (0, -0.2, 0.2)
ROUGH_RUNS, FINE_RUNS = 128, 512
# A fill rate is aimed at with this share of the shortages that it allows.
MARGIN = 0.9


def tuned(horizon: Horizon, table: Table, policy: Policy) -> tuple[Table, tuple[float, float]]:
    """`table` includes any added periods. With the result come its miss of the target, and its cost."""
    moves, (drop, scale) = Moves(horizon, table), (0.0, 1.0)
    for drops, scales, runs in ((DROPS, SCALES, ROUGH_RUNS), (FINER_DROPS, FINER_SCALES, FINE_RUNS)):
        futures, tries = _futures(horizon, table, policy, runs), dict[Table, tuple[float, float]]()
        for move in ((drop + d, scale * f) for d, f in itertools.product(drops, scales)):
            tries.setdefault(moves.table(*move), move)
        costs, means = zip(*(futures.play(Rule(each)) for each in tries), strict=True)
        missed = np.array([_missed(futures, each) for each in means])
        best = surely_cheapest(np.array(costs), missed <= missed.min())
        drop, scale = list(tries.values())[best]
    return list(tries)[best], (float(missed[best]), float(costs[best].mean()))


def steadied(horizon: Horizon, table: Table, policy: Policy) -> Rule:
    """The table as a rule, or a cheaper one whose orders vary less. No table can state that.

    With a lead time, stock that a larger order adds has often been sold or thrown away before the next
    one comes. A table cuts the next order by all of it, and so makes today's larger order look too dear.
    """
    if horizon.item.service or not horizon.lead + horizon.longest_delay:
        return Rule(table)
    futures, moves = _futures(horizon, table, policy, FINE_RUNS), Moves(horizon, table)
    own, means = futures.play(Rule(table))
    sizes = moves.covered * means.ordered[1:].sum() / max(moves.covered[1 : futures.periods].sum(), 1e-9)
    rules = [Rule(moves.table(drop, 1), pull, moves.S - sizes) for pull in PULLS for drop in STEADY_DROPS]
    return [Rule(table), *rules][surely_cheapest(np.array([own, *(futures.play(rule)[0] for rule in rules)]))]


def _futures(horizon: Horizon, table: Table, policy: Policy, runs: int) -> Futures:
    sure = max(FEWEST_PERIODS, LIVES * (horizon.item.shelf_life or horizon.periods))
    return Futures(horizon, table, policy, horizon.lead + min(sure, MOST_PERIODS), runs)


def _missed(futures: Futures, means: Means) -> float:
    horizon, service = futures.horizon, futures.horizon.item.service
    counted = slice(horizon.first_assured, horizon.shown)
    if service and service.fill_rate and (demand := futures.demand[counted].mean(axis=1).sum()):
        return max(1 - means.served[counted].sum() / demand - (1 - service.fill_rate) * MARGIN, 0)
    if service and (target := service.in_stock) and len(in_stock := means.in_stock[counted]):
        noise = 2 * np.sqrt(target * (1 - target) / futures.demand.shape[1])
        return round(float(np.maximum(target - noise - in_stock, 0).mean()), 2)
    return 0.0


class Moves:
    def __init__(self, horizon: Horizon, table: Table) -> None:
        self._item, self._levels, self._reviews = horizon.item, table.levels, table.reviews
        self._s, self.S = np.array([levels or (0, 1) for levels in self._levels], float).T
        now, orders = np.arange(len(table.S)), np.array([each is not None for each in self._levels])
        starts = np.minimum(now + horizon.lead, horizon.periods)
        ends = np.minimum(starts + periods_to_next_order(horizon, table), horizon.periods)
        demanded, variance = np.append(0, horizon.mean.cumsum()), np.append(0, (horizon.sd**2).cumsum())
        # The mean demand from each order's delivery to the next one's.
        self.covered = (demanded[ends] - demanded[starts]) * orders
        ends = np.minimum(ends + round(mean_delay(horizon.delays)), horizon.periods)
        self._spread = np.sqrt(variance[ends] - variance[now]) * orders
        # Where the recursion would never order, a raised level orders what sells in half a life.
        half_life = horizon.mean.mean() * (horizon.item.shelf_life or 1) / 2
        is_idle = (self._s < 0) & (self.S <= 0) & self._item.lost_sales
        self._sizes = np.where(is_idle, half_life, self.S - self._s - 1)

    def table(self, drop: float, scale: float) -> Table:
        service = self._item.service
        # An in-stock target's reorder point is the target itself.
        s = self._s - np.rint(self._spread * (min(drop, 0) if service and service.in_stock else drop))
        S = s + 1 + np.rint(self._sizes * scale)
        if self._item.lost_sales:
            s, S = np.maximum(s, -1), S * (s >= 0)
        pairs = zip(s.astype(int).tolist(), S.astype(int).tolist(), strict=True)
        return Table.of([old and new for old, new in zip(self._levels, pairs, strict=True)], self._reviews)
