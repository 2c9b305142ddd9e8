"""Moves all of a table's levels alike, to where simulation finds them cheapest."""

import itertools

import numpy as np

from engine.inventory.expiry import periods_to_next_order
from engine.inventory.horizon import Horizon
from engine.model.lateness import mean_delay
from engine.model.plan import Floats, Table
from engine.solvers.perishing.futures import Futures, Outcomes, Rules, surely_cheapest

FEWEST_PERIODS, LIVES, MOST_PERIODS = 10, 2, 100
# The reorder point falls by so many standard deviations, and an order's size is scaled by such a factor.
DROPS, SCALES = (0, -0.8, -0.4, 0.4, 0.8, 1.3, 2, 3), (1, 0.3, 0.6, 1.5)
FINER_DROPS, FINER_SCALES = (0, -0.3, -0.15, 0.15, 0.3), (1, 0.8, 1.2)
PULLS, STEADY_DROPS = (0.35, 0.7), (0, -0.2, 0.2)
# A fill rate is aimed at with this share of the shortages that it allows.
MARGIN = 0.9
ROUGH_RUNS, FINE_RUNS = 100, 300


def tuned(horizon: Horizon, table: Table, booked: int) -> tuple[Table, tuple[float, float]]:
    """`table` includes any added periods. With the result come its miss of the target, and its cost."""
    moves, (drop, scale) = _Moves(horizon, table), (0.0, 1.0)
    for drops, scales, runs in ((DROPS, SCALES, ROUGH_RUNS), (FINER_DROPS, FINER_SCALES, FINE_RUNS)):
        futures = _futures(horizon, table, booked, runs)
        tries = moves.distinct([(drop + d, scale * f) for d, f in itertools.product(drops, scales)])
        s, S = np.array([moves.levels(*each) for each in tries]).transpose(1, 0, 2)
        outcomes = futures.play(Rules(s, S))
        missed = _missed(futures, outcomes)
        best = surely_cheapest(outcomes.costs, 0, missed <= missed.min())
        drop, scale = tries[best]
    return moves.table(drop, scale), (float(missed[best]), float(outcomes.costs[best].mean()))


def steadied(horizon: Horizon, table: Table, booked: int) -> Rules:
    """The table as a rule, or a cheaper one whose orders vary less. No table can state that.

    With a lead time, stock that a larger order adds has often been sold or thrown away before the next
    one comes. A table cuts the next order by all of it, and so makes today's larger order look too dear.
    """
    if horizon.item.service or not horizon.lead + horizon.longest_delay:
        return Rules.of(table)
    futures, moves = _futures(horizon, table, booked, FINE_RUNS), _Moves(horizon, table)
    ordered = futures.play(Rules.of(table)).ordered[0, 1:].sum()
    sizes = moves.covered * ordered / max(moves.covered[1 : futures.periods].sum(), 1e-9)
    pulls, drops = np.array([(0, 0), *itertools.product(PULLS, STEADY_DROPS)]).T
    s, S = np.array([moves.levels(drop, 1) for drop in drops]).transpose(1, 0, 2)
    usual = S[:1] - sizes
    rules = Rules(s, S, pulls[:, None], usual)
    best = [surely_cheapest(futures.play(rules).costs, 0)]
    return Rules(rules.s[best], rules.S[best], pulls[best, None], usual)


def _futures(horizon: Horizon, table: Table, booked: int, runs: int) -> Futures:
    sure = horizon.lead + max(FEWEST_PERIODS, LIVES * (horizon.item.shelf_life or horizon.periods))
    return Futures(horizon, table, booked, min(sure, MOST_PERIODS), runs)


def _missed(futures: Futures, outcomes: Outcomes) -> Floats:
    horizon, service = futures.horizon, futures.horizon.item.service
    counted = slice(horizon.first_assured, horizon.shown)
    if service and service.fill_rate and (demand := futures.demand[counted].mean(axis=1).sum()):
        return np.maximum(
            outcomes.unserved[:, counted].sum(axis=1) / demand - (1 - service.fill_rate) * MARGIN, 0
        )
    if service and (target := service.in_stock) and outcomes.in_stock[:, counted].size:
        noise = 2 * np.sqrt(target * (1 - target) / outcomes.costs.shape[1])
        return np.maximum(target - noise - outcomes.in_stock[:, counted], 0).mean(axis=1).round(2)
    return np.zeros(len(outcomes.costs))


class _Moves:
    def __init__(self, horizon: Horizon, table: Table) -> None:
        self._table, self._item = table, horizon.item
        self._s, self._S = np.array([levels or (0, 1) for levels in table.levels], float).T
        now, orders = np.arange(len(table.S)), np.array([each is not None for each in table.levels])
        starts = np.minimum(now + horizon.lead, horizon.periods)
        ends = np.minimum(starts + periods_to_next_order(horizon, table), horizon.periods)
        demanded, variance = np.append(0, horizon.mean.cumsum()), np.append(0, (horizon.sd**2).cumsum())
        # The mean demand from each order's delivery to the next one's.
        self.covered = (demanded[ends] - demanded[starts]) * orders
        ends = np.minimum(ends + round(mean_delay(horizon.delays)), horizon.periods)
        self._spread = np.sqrt(variance[ends] - variance[now]) * orders
        # Where the recursion would never order, a raised level orders what sells in half a life.
        half_life = horizon.mean.mean() * (horizon.item.shelf_life or 1) / 2
        self._sizes = np.where(
            (self._s < 0) & (self._S <= 0) & self._item.lost_sales, half_life, self._S - self._s - 1
        )

    def levels(self, drop: float, scale: float) -> tuple[Floats, Floats]:
        service = self._item.service
        # An in-stock target's reorder point is the target itself.
        s = self._s - np.rint(self._spread * (min(drop, 0) if service and service.in_stock else drop))
        S = s + 1 + np.rint(self._sizes * scale)
        return (np.maximum(s, -1), S * (s >= 0)) if self._item.lost_sales else (s, S)

    def distinct(self, tries: list[tuple[float, float]]) -> list[tuple[float, float]]:
        found: dict[bytes, tuple[float, float]] = {}
        for each in tries:
            found.setdefault(np.array(self.levels(*each)).tobytes(), each)
        return list(found.values())

    def table(self, drop: float, scale: float) -> Table:
        pairs = zip(self._table.levels, *self.levels(drop, scale), strict=True)
        return Table.of([old and (int(s), int(S)) for old, s, S in pairs], self._table.reviews)
