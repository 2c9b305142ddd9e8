"""Ways of ordering an item that expires, each run through the same sampled futures."""

from itertools import islice
from typing import NamedTuple

import numpy as np

from engine.inventory.expectations import as_levels
from engine.inventory.expiry import periods_to_look_ahead
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import delay_paths
from engine.inventory.simulation import stratified, terms_of
from engine.model.plan import Floats, Policy, Table
from engine.passes import simulating
from engine.passes.pricing import NO_ORDER


class Rule(NamedTuple):
    table: Table
    # A steadier rule takes the position to be so large a part of the way towards each period's `usual` one.
    pull: float = 0.0
    usual: Floats = np.zeros(0)


class Futures:
    """For tables with the dates of this one. They leave what will expire out of today's position too.

    Costs count in full for `sure` periods and then fade, so that it matters little where a cycle is cut.
    """

    def __init__(self, horizon: Horizon, table: Table, policy: Policy, sure: int, runs: int) -> None:
        self.horizon, self.periods = horizon, min(2 * sure, horizon.periods)
        self.demand = stratified(horizon, runs, seed=1, periods=self.periods)
        paths = islice(delay_paths(horizon, runs, seed=1), self.periods) if horizon.delays else ()
        self._delays = np.array(list(paths), np.int64).reshape(-1, runs)
        fading = np.clip(
            (self.periods - np.arange(horizon.periods)) / (self.periods - min(sure, self.periods) + 1), 0, 1
        )
        if self.periods == horizon.periods and horizon.item.ending == "run_out":
            fading[:] = 1
        terms = _as_running_costs(horizon, terms_of(horizon, table, policy), fading)
        self._terms = terms._replace(
            expiry=terms.expiry._replace(looks_ahead=periods_to_look_ahead(horizon, table))
        )
        is_booked = np.array(table.reviews) & (terms.order == 0)
        self._fees = float(fading @ (horizon.review * table.reviews + horizon.order * is_booked))

    def play(self, rule: Rule, first: float | None = None) -> tuple[Floats, simulating.Means]:
        """Each run's cost, and the means by period. `first` is today's order, in place of the rule's."""
        levels, terms, fees = as_levels(rule.table), self._terms, self._fees
        terms = terms._replace(expiry=terms.expiry._replace(pull=rule.pull, usual=rule.usual))
        if first is not None:
            levels[0, 0], terms = NO_ORDER, _with_open_order(terms, first, bool(self.horizon.delays))
            fees += terms.order[0] * (first > 0) + terms.unit[0] * first
        _, means, costs = simulating.follow(
            terms, levels, self.demand, self._delays, self.periods, False, np.zeros((0, 4))
        )
        return costs + fees, means


def _as_running_costs(horizon: Horizon, terms: simulating.Terms, weights: Floats) -> simulating.Terms:
    """A purchase is charged as its units leave, so that nothing needs valuing where the futures end."""
    worth = np.append(horizon.unit, horizon.weight[-1] * horizon.last_price)
    drops, on_arrival = (
        -np.diff(worth),
        worth[np.minimum(np.arange(horizon.periods) + horizon.lead, horizon.periods)],
    )
    shortage = horizon.shortage - (horizon.unit if terms.is_lost else drops)
    return terms._replace(
        order=weights * terms.order,
        unit=weights * (horizon.unit - on_arrival),
        holding=weights * (horizon.holding_with_salvage + drops),
        shortage=weights * (np.maximum(shortage, 0) if horizon.item.service else shortage),
        waste=weights * (horizon.waste + horizon.unit),
        salvage=np.zeros(horizon.periods),
        price=np.zeros(horizon.periods),
    )


def _with_open_order(terms: simulating.Terms, units: float, may_be_late: bool) -> simulating.Terms:
    """As if it had just been placed. It need not be of an allowed size."""
    due, ahead, known = terms.due.copy(), terms.ahead.copy(), terms.expiry.known.copy()
    arrivals = terms.arrivals.copy()
    due[terms.lead] += units
    ahead[: terms.lead] += units
    for late in range(arrivals.shape[1]):
        arrivals[terms.lead + late : terms.lead + late + 1, late] += units
    if not may_be_late:
        known[terms.lead + terms.expiry.life - 1 :][:1] += units
    return terms._replace(due=due, ahead=ahead, arrivals=arrivals, expiry=terms.expiry._replace(known=known))


def doubts(costs: Floats, than: int) -> tuple[Floats, Floats]:
    """From a row of runs for each try, what each costs more than that one, and the standard error of it."""
    more = costs - costs[than]
    return more.mean(axis=1), more.std(axis=1) / np.sqrt(costs.shape[1])


def surely_cheapest(costs: Floats, allowed: np.ndarray | bool = True) -> int:
    """The cheapest allowed row. One must beat the first by its standard error, or noise would decide."""
    bounds = np.add(*doubts(costs, 0))
    bounds[0] = -1e-9
    return int(np.where(allowed, bounds, np.inf).argmin())
