"""Following a table through sampled demand, event by event.

It shares no arithmetic with exact pricing. For lost sales with a lead time and for goods that expire, it is
itself what prices a plan.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.demand import Law
from engine.inventory.expectations import Expectations, as_levels, charges, cost_split, ordering_of
from engine.inventory.expiry import periods_to_look_ahead
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import delay_paths
from engine.inventory.spending import order_values
from engine.inventory.steps import pricing_step
from engine.model.item import Item
from engine.model.plan import TRAITS, CostSplit, Floats, Policy, Table
from engine.passes import simulating

FEWEST_RUNS, MOST_RUNS = 512, 16_384


@dataclass(frozen=True, eq=False)
class Simulation:
    """Arrays have a row for each run and a column for each period. Stock is net of backorders."""

    demand: Floats
    orders: Floats
    opening_stock: Floats
    stock: Floats
    served: Floats
    # Discounted. The last period includes the value of what is left after it.
    cost: Floats
    mean_costs: CostSplit
    # The mean cost with the periods after the item's own, which all else leaves out.
    extended_cost: float = 0.0
    # Thrown away at the close of the period. None where nothing can expire.
    wasted: Floats | None = None

    @property
    def total_cost(self) -> Floats:
        return self.cost.sum(axis=1)


def simulate(
    item: Item,
    table: Table,
    policy: Policy = "minmax",
    *,
    runs: int = 1000,
    seed: int = 0,
    demand: Sequence[float] | None = None,
) -> Simulation:
    """Follows a table through random demand.

    Parameters
    ----------
    item, table, policy
        As for `price`.
    runs, seed
        How many paths of demand are drawn. The same seed draws the same paths.
    demand
        One path to replay in their place, for as many periods as it has.

    Returns
    -------
    Each run's demand, orders, stock and cost by period.
    """
    refuse_contradictions(item)
    table.check(item)
    horizon = Horizon(item)
    if demand is not None:
        return follow(horizon, table, policy, np.array([demand[: item.periods]], float), seed)
    return follow(horizon, table, policy, sample(horizon.laws[: item.periods], runs, seed), seed)


def sample(laws: Sequence[Law], runs: int, seed: int) -> Floats:
    random = np.random.default_rng(seed)
    return np.array([_draw(law, random, runs) for law in laws], float).T


def runs_for(horizon: Horizon, size: int) -> int:
    """For about `size` periods in all. A power of two lets many items share their slices."""
    return min(max(2 ** round(math.log2(size / horizon.periods)), FEWEST_RUNS), MOST_RUNS)


def stratified(horizon: Horizon, runs: int, seed: int, periods: int | None = None) -> Floats:
    """A row for each period, with one run in each equal slice of its demand: a Latin hypercube."""
    periods, step = periods or horizon.periods, pricing_step(horizon)
    if (key := (runs, seed, periods, step)) not in horizon.samples:
        laws = horizon.demands(step).of_period[:periods].laws
        slices = _slices(2 ** math.ceil(math.log2(periods)), runs, seed)
        horizon.samples[key] = simulating.quantiles(laws, *slices)
    return horizon.samples[key]


@lru_cache(maxsize=8)
def _slices(periods: int, runs: int, seed: int) -> tuple[Floats, NDArray[np.int64]]:
    """A chance in each slice, and the run that it falls to. They take longer to draw than to use."""
    random, places = np.random.default_rng(seed), np.tile(np.arange(runs), (periods, 1))
    return (random.random((periods, runs)) + places) / runs, random.permuted(places, axis=1)


def _draw(law: Law, random: np.random.Generator, runs: int) -> np.ndarray:
    mean, sd = law.mean, law.sd
    match law.kind:
        case "normal":
            return np.maximum(np.rint(random.normal(mean, sd, runs)), 0)
        case "gamma":
            return np.rint(random.gamma((mean / sd) ** 2, sd * sd / mean, runs))
        case "poisson":
            return random.poisson(mean, runs)
        case "negative_binomial":
            scale = sd * sd / mean - 1
            return random.poisson(np.minimum(random.gamma(mean / scale, scale, runs), 1e18))
        case "binomials":
            base, trials, fewer, success = law.binomials()
            return base + random.binomial(trials + (random.random(runs) >= fewer), success)
    return np.floor(mean) + (random.random(runs) < mean % 1)


def follow(horizon: Horizon, table: Table, policy: Policy, demand: Floats, seed: int = 0) -> Simulation:
    """Periods of `demand` after the item's own are run as min-max. `seed` draws the deliveries' delays."""
    rows, periods = np.array(demand.T, float, order="C"), demand.shape[1]
    table, shown = table.split(periods)[0], min(periods, horizon.shown)
    if not periods:
        return Simulation(demand, demand, demand, demand, demand, demand, CostSplit(0, 0, 0, 0, 0))
    fees, simulator = charges(horizon, table, policy), TableRuns(horizon, table, policy, rows, seed)
    runs, outcome, _ = simulator.run(keeps_periods=True)
    return Simulation(
        rows[:shown].T,
        runs.orders[:shown].T,
        runs.opening[:shown].T,
        runs.closing[:shown].T,
        runs.served[:shown].T,
        (runs.cost[:shown] + (fees[0] + fees[1])[:shown, None]).T,
        cost_split(horizon, fees, outcome, shown),
        cost_split(horizon, fees, outcome, periods).total,
        runs.wasted[:shown].T if horizon.perishes else None,
    )


def simulated(horizon: Horizon, table: Table, policy: Policy, demand: Floats) -> tuple[Expectations, Floats]:
    """With each run's cost in the item's own periods, but for the fees that all runs pay alike."""
    item = horizon.item
    runs, outcome, totals = TableRuns(horizon, table, policy, demand).run(
        keeps_periods=bool(item.price_breaks)
    )
    if item.price_breaks:
        spend = [
            order_values(item, sizes, t).mean() for t, sizes in enumerate(runs.orders[: horizon.shown], 1)
        ]
        outcome = outcome._replace(spend=np.array(spend))
    return outcome, totals


class TableRuns:
    """Tries levels on a table's dates, with the same delays and the same demand: a row for each period."""

    def __init__(self, horizon: Horizon, table: Table, policy: Policy, demand: Floats, seed: int = 0) -> None:
        self._horizon, self._demand, self._terms = horizon, demand, terms_of(horizon, table, policy)
        self.levels, self._delays = as_levels(table), np.zeros((0, 0), np.int64)
        if horizon.delays:
            self._delays = np.array(list(islice(delay_paths(horizon, demand.shape[1], seed), len(demand))))

    def mean_cost(self, levels: NDArray[np.int64]) -> float:
        """Of all periods, but for the fees that all runs pay alike."""
        no_bands = np.zeros((0, 4))
        found = simulating.follow(
            self._terms, levels, self._demand, self._delays, len(levels), False, no_bands
        )
        return float(found[2].mean())

    def run(self, *, keeps_periods: bool) -> tuple[simulating.Runs, Expectations, Floats]:
        horizon, periods = self._horizon, len(self._demand)
        bands = np.zeros((min(periods, horizon.shown), 4))
        runs, means, totals = simulating.follow(
            self._terms, self.levels, self._demand, self._delays, len(bands), keeps_periods, bands
        )
        outcome = Expectations(
            order_chance=means.order_chance,
            ordered=means.ordered,
            order_sd=np.sqrt(np.maximum(means.ordered_squared - means.ordered**2, 0)),
            spend=None,
            demand=means.demand,
            served=means.served,
            short=means.short,
            left=means.left,
            in_stock=means.in_stock,
            opening=means.opening,
            bands=bands.T,
            worth={end: float(means.worth[end - 1]) for end in (len(bands), periods)},
            wasted=means.wasted if horizon.perishes else None,
        )
        return runs, outcome, totals


def terms_of(horizon: Horizon, table: Table, policy: Policy) -> simulating.Terms:
    item, due = horizon.item, np.array(horizon.arrivals, float)
    arrivals, supplied = np.repeat(due[:, None], max(len(horizon.delays), 1), axis=1), due.cumsum()
    for _, slower in horizon.cases:
        arrivals[:, slower.lead - horizon.lead] = slower.arrivals
    return simulating.Terms(
        float(item.on_hand),
        horizon.lead,
        item.lost_sales,
        ordering_of(item),
        due,
        supplied.take(np.arange(len(due)) + horizon.lead, mode="clip") - supplied,
        arrivals,
        _expiry(horizon, table, policy),
        charges(horizon, table, policy)[2],
        horizon.unit,
        horizon.holding,
        horizon.shortage,
        horizon.waste,
        horizon.weight[1:] * horizon.salvage,
        horizon.weight[1:] * horizon.last_price,
    )


def _expiry(horizon: Horizon, table: Table, policy: Policy) -> simulating.Expiry:
    periods, life = horizon.periods * horizon.perishes, horizon.item.shelf_life or horizon.periods + 1
    known, looks_ahead = np.zeros(periods), np.zeros(periods, np.int64)
    if horizon.perishes:
        for lot in horizon.item.dated_stock:
            known[lot.sell_by - 1 : lot.sell_by] += lot.quantity
        if not horizon.delays:
            known[life - 1 :] += horizon.arrivals[: max(periods - life + 1, 0)]
        # Today's order was set from the lots themselves, and the planner's own rule knows no ages.
        looks_ahead[1:] = periods_to_look_ahead(horizon, table)[1:] * TRAITS[policy].is_solved
    return simulating.Expiry(life, known, looks_ahead, horizon.mean, 0.0, np.zeros(0))
