"""Today's order from the lots: each quantity is tried, and the table is followed from then on."""

import copy
import itertools

import numpy as np

from engine.inventory.ageing import expiring_at, old_stock
from engine.inventory.expiry import periods_to_look_ahead, periods_to_next_order
from engine.inventory.horizon import Horizon
from engine.inventory.steps import pricing_step
from engine.model.ordering import allowed_quantity, order_quantity
from engine.model.plan import TRAITS, Floats, Policy, Table
from engine.solvers.perishing.futures import Futures, doubts
from engine.solvers.perishing.tuning import steadied

# Quantities are tried widely on a few futures, and then around the best on many.
WIDE_TRIES, WIDE_RUNS, NEAR_TRIES, NEAR_RUNS = 14, 256, 7, (1_024, 4_096)
# So many go on to more futures, if they are within so many standard errors of the best.
RIVALS, IN_DOUBT = 3, 2
CURVE_RUNS = 512
FEWEST_PERIODS, MOST_PERIODS = 4, 60


def with_order_from_lots(horizon: Horizon, table: Table, policy: Policy) -> Table:
    """The table with period 1's levels moved, so that they call for this order at today's whole position."""
    if (levels := table.levels_in(1)) is None:
        return table
    wasted = expiring_at(horizon.item, horizon.mean, np.array(horizon.arrivals[:-1]))
    unsellable = round(wasted[: max(periods_to_look_ahead(horizon, table)[0], 0)].sum())
    s, S = (level + unsellable for level in levels)
    quantity = usual = order_quantity(horizon.item, table, 1, horizon.opening - unsellable)
    service = horizon.item.service
    if not (service and service.fill_rate):
        quantity = _cheapest(horizon, table, policy, usual, max(S - horizon.opening, 0))
    if quantity != usual:
        is_tied = s == S - 1
        S = horizon.opening + quantity if quantity else horizon.opening if is_tied else S
        s = min(max(s, horizon.opening), S - 1) if quantity else horizon.opening - 1
        s = S - 1 if is_tied else s
    return Table.of([(s, S), *table.levels[1:]], table.reviews)


def costs_from_lots(horizon: Horizon, table: Table, policy: Policy, quantities: Floats) -> Floats:
    """What each quantity in period 1 costs, with its fees. Only the differences mean anything."""
    usual = next((levels for levels in table.levels[:0:-1] if levels), None)
    added = [usual if t < horizon.decisions else None for t in range(horizon.shown, horizon.periods)]
    # An order between a calendar's dates pays as on one of them, unless there is a cost for extra orders.
    is_review = table.S[0] is not None or not table.extra_S
    whole = Table.of(
        [table.levels[0] or (-1, 0), *table.levels[1:], *added],
        [is_review, *table.reviews[1:], *(levels is not None for levels in added)],
    )
    priced = copy.copy(horizon)
    priced.shortage = np.maximum(horizon.shortage, horizon.implied_shortage() * horizon.weight[:-1])
    first_orders = FirstOrders(priced, whole, policy)
    costs = first_orders.costs(quantities, CURVE_RUNS).mean(axis=1)
    if table.S[0] is None and is_review:
        costs -= (horizon.review[0] + horizon.order[0] * TRAITS[policy].books_dates) * (quantities == 0)
    return costs


class FirstOrders:
    """What each quantity in period 1 costs, if the table or its steadier form is followed from then on."""

    def __init__(self, horizon: Horizon, table: Table, policy: Policy) -> None:
        self._task, self._rule = (horizon, table, policy), steadied(horizon, table, policy)
        life = horizon.item.shelf_life or max(lot.sell_by for lot in horizon.item.lots)
        self._sure = horizon.lead + horizon.longest_delay + min(max(life + 1, FEWEST_PERIODS), MOST_PERIODS)

    def costs(self, quantities: Floats, runs: int) -> Floats:
        """A row for each quantity, and a column for each run."""
        futures = Futures(*self._task, self._sure, runs)
        return np.array([futures.play(self._rule, quantity)[0] for quantity in quantities.tolist()])


def in_stock_chances(horizon: Horizon, quantities: Floats, periods: int) -> Floats:
    """A row for each of so many periods from a delivery on, and a column for each quantity."""
    step, chances = pricing_step(horizon), np.zeros((periods, len(quantities)))
    for chance, case in horizon.cases or [(1.0, horizon)]:
        stocks = list(itertools.islice(old_stock(case, step), case.lead, case.lead + periods))
        chances[len(stocks) :] += chance
        for age, stock in enumerate(stocks):
            added = quantities * (age < (horizon.item.shelf_life or periods))
            served = 1 - stock.closing.at_most(-1 - added)
            if horizon.item.lost_sales:
                # An empty shelf loses nothing in a period with no demand.
                quiet = horizon.demands(step).of_period[case.lead + age].at_most(np.zeros(1))
                served += stock.opening.at_most(-1 - added) * quiet
            chances[age] += chance * served
    return chances


def _cheapest(horizon: Horizon, table: Table, policy: Policy, usual: int, wanted: int) -> int:
    item, covered = horizon.item, _covered(horizon, table)
    exposed = slice(horizon.lead + horizon.longest_delay + covered)
    most = max(wanted, horizon.mean[exposed][horizon.lead :].sum()) + 3 * np.hypot.reduce(horizon.sd[exposed])
    least = _least_for_target(horizon, covered)
    usual = max(usual, least)

    def sizes(low: float, high: float, count: int) -> Floats:
        return np.unique(allowed_quantity(item, np.linspace(max(low, least, 1), max(high, least, 1), count)))

    first_orders, tries = FirstOrders(horizon, table, policy), sizes(1, most, WIDE_TRIES)
    best = tries[first_orders.costs(tries, WIDE_RUNS).mean(axis=1).argmin()]
    reach = max(1.5 * most / WIDE_TRIES, 2 * item.pack_size)
    tries = np.union1d(sizes(best - reach, best + reach, NEAR_TRIES), [best, usual, least])
    for runs in NEAR_RUNS:
        costs = first_orders.costs(tries, runs)
        more, errors = doubts(costs, int(costs.mean(axis=1).argmin()))
        # Where futures cannot tell quantities apart, the table's own comes first.
        ranks = np.lexsort((np.abs(tries - usual), more.round(9)))
        tries = tries[ranks[more[ranks] <= IN_DOUBT * errors[ranks] + 1e-9][:RIVALS]]
        if len(tries) == 1:
            break
    return int(tries[0])


def _covered(horizon: Horizon, table: Table) -> int:
    """The periods that today's order must serve: until the next can arrive, and no longer than it keeps."""
    following = periods_to_next_order(horizon, table)[0]
    return min(following, horizon.item.shelf_life or following)


def _least_for_target(horizon: Horizon, covered: int) -> int:
    if not (horizon.item.service and (target := horizon.item.service.in_stock)):
        return 0
    exposed = slice(horizon.lead + horizon.longest_delay + covered)
    low, high = 0.0, float(horizon.spans[1, exposed].sum()) - min(horizon.item.on_hand, 0)
    while True:
        tries = np.unique(np.rint(np.linspace(low, high, 2_000)))
        chances = in_stock_chances(horizon, tries, covered).min(axis=0)
        first = int((chances >= min(target, chances[-1]) - 1e-9).argmax())
        if not first or tries[first] - tries[first - 1] <= 1:
            return int(allowed_quantity(horizon.item, tries[first])) if tries[first] else 0
        low, high = tries[first - 1], tries[first]
