"""The one function that prices any table: the distribution of stock, carried forward."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.distribution import Distribution, counting, gathered, pairwise_sums
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import overdue_after, stocks_when_late
from engine.inventory.running import running_split
from engine.inventory.simulation import follow, stratified
from engine.inventory.spending import order_values, spend_at_list_price
from engine.inventory.steps import pricing_step
from engine.model.item import Item
from engine.model.ordering import allowed_quantity, sizes_are_free
from engine.model.plan import CostSplit, Floats, Plan, Policy, Table

BAND = np.array([0.05, 0.95])
WIDEST_STOCK = 60_000
SUMMARIES_AT_ONCE = 48
SIMULATED_PERIODS, FEWEST_RUNS, MOST_RUNS = 150_000, 500, 20_000
TARGET_TOLERANCE, SIMULATED_SLACK = 1e-9, 0.1


def price(item: Item, table: Table, policy: Policy = "minmax") -> Plan:
    """What following a table is expected to bring.

    Parameters
    ----------
    item, table
        The table has an s and an S for each of the item's periods, and None between reviews.
    policy
        Under "fixed" every review pays the order cost, and under any other only those that order.

    Returns
    -------
    The costs, stock and service by period. Raises InputError if the item cannot follow the table.
    """
    refuse_contradictions(item)
    table.check(item)
    return price_on(Horizon(item), table, policy)


def price_on(horizon: Horizon, table: Table, policy: Policy, continuation: Table | None = None) -> Plan:
    """With a `continuation`, the table for the periods after the item's own, `extended_cost` is set too."""
    whole = table.followed_by(continuation) if continuation else table
    priced = _simulated if horizon.needs_simulation or horizon.perishes else _exact
    plan, extended_cost = priced(horizon, table, whole, policy)
    return replace(
        plan,
        extended_cost=extended_cost if continuation else None,
        later_reorder_point=next((s for s in continuation.s if s is not None), None)
        if continuation
        else None,
        meets_target=not miss_rank(deficits(horizon, plan)),
    )


def deficits(horizon: Horizon, plan: Plan) -> Floats:
    """How far the plan's service is below the item's target: over the horizon, or in each period."""
    service = horizon.item.service
    if service is None:
        return np.zeros(0)
    target = service.fill_rate or service.in_stock or 0.0
    if horizon.perishes:
        # Its levels are set on other runs than those that price them.
        target -= SIMULATED_SLACK * (1 - target)
    if service.fill_rate is not None:
        return np.array([target - plan.reachable_fill_rate])
    return target - plan.in_stock[horizon.first_assured :]


def miss_rank(deficits: Floats) -> float:
    """0 if service is nowhere below its target; else a number by which to choose the nearest plan."""
    missed = deficits[deficits > TARGET_TOLERANCE]
    return max(round(float(missed.sum()), 3), 1e-4) if len(missed) else 0.0


class _TooWide(Exception):
    """Stock is spread over too many steps."""


@dataclass(slots=True)
class _Summary:
    mean: float
    above_zero: float
    in_stock: float
    low: float
    high: float

    @property
    def below_zero(self) -> float:
        return max(0.0, self.above_zero - self.mean)


class _Summaries:
    """Of positions less the demand until a delivery. They are made in batches, which is quicker."""

    def __init__(self, until_delivery: list[Distribution]) -> None:
        self._until_delivery = until_delivery
        self._made: list[_Summary] = []
        self._positions: list[Distribution] = []
        self._draws: list[Distribution] = []

    def add(self, position: Distribution, decision: int) -> int:
        """Its place in `all`."""
        if self._until_delivery:
            self._positions.append(position)
            self._draws.append(self._until_delivery[decision].negated())
        else:
            self._made.append(_summary(position))
        if len(self._positions) == SUMMARIES_AT_ONCE:
            self.all()
        return len(self._made) + len(self._positions) - 1

    def all(self) -> list[_Summary]:
        self._made += map(_summary, pairwise_sums(self._positions, self._draws))
        self._positions, self._draws = [], []
        return self._made


def _exact(horizon: Horizon, table: Table, whole: Table, policy: Policy) -> tuple[Plan, float]:
    step = pricing_step(horizon)
    while True:
        try:
            return _carried_forward(horizon, table, whole, policy, step)
        except _TooWide:
            step *= 10


def _carried_forward(
    horizon: Horizon, table: Table, whole: Table, policy: Policy, step: int
) -> tuple[Plan, float]:
    item, shown, lead, periods = horizon.item, horizon.shown, horizon.lead, len(whole.S)
    demands = horizon.demands(step)
    stocks = [(_summary(a), _summary(b)) for a, b in horizon.before_first_delivery(step)[:periods]]
    chance, ordered, order_sd, spend = np.zeros((4, periods))
    position, later = Distribution.certain(horizon.opening, step), _Summaries(demands.until_delivery)
    openings, closings, positions = [], [0], []
    for t in range(min(periods, horizon.decisions)):
        if levels := whole.levels_in(t + 1):
            s, S = levels
            if item.price_breaks and t < shown:
                spend[t] = _expected_value(position, min(s, S - 1), S, item, t + 1)
            position, chance[t], ordered[t], order_sd[t] = _after_ordering(position, min(s, S - 1), S, item)
        drawn = position.minus(demands.of_period[t])
        if horizon.delays:
            positions.append(position)
        else:
            # With no order a period opens as the last closed. Of the added periods only the cost is wanted.
            is_new = not (t and lead) or chance[t] or horizon.joining(t - 1) or horizon.needs
            openings.append(later.add(position, t) if is_new and t + lead < shown else closings[-1])
            if horizon.needs:
                closings.append(later.add(position.minus(demands.needs[t + lead]), t))
            else:
                closings.append(later.add(drawn, t + 1))
        position = (drawn.at_least_zero() if item.lost_sales else drawn).shifted(horizon.joining(t))
    summaries = later.all()
    stocks += [(summaries[a], summaries[b]) for a, b in zip(openings, closings[1:], strict=True)]
    if horizon.delays:
        stocks = [(_summary(a), _summary(b)) for a, b in stocks_when_late(horizon, step, positions, periods)]

    reviews = np.array(whole.reviews)
    if policy == "fixed":
        chance[:shown][reviews[:shown]] = 1
    order_costs = np.where(reviews, horizon.order[:periods], horizon.extra[:periods])
    left = np.array([closing.above_zero for _, closing in stocks])
    short = np.array([closing.below_zero for _, closing in stocks])

    def costs_until(end: int) -> CostSplit:
        on_order = ordered[max(0, end - lead) : end].sum()
        on_order += overdue_after(horizon, ordered, end) if horizon.delays else 0.0
        owed = 0.0 if item.lost_sales else short[end - 1]
        worth = horizon.salvage * left[end - 1] + horizon.last_price * (on_order - owed)
        return CostSplit(
            order=float(order_costs[:end] @ chance[:end]),
            review=float(horizon.review[:end] @ reviews[:end]),
            holding=float(horizon.holding[:end] @ left[:end]),
            shortage=float(horizon.shortage[:end] @ short[:end]),
            unit=float(horizon.unit[:end] @ ordered[:end] - horizon.weight[end] * worth),
        )

    rows = [
        (a.mean, a.low, a.high, a.above_zero, b.mean, b.low, b.high, b.in_stock) for a, b in stocks[:shown]
    ]
    opening_mean, opening_low, opening_high, available, mean, low, high, in_stock = np.array(rows, float).T
    if item.lost_sales:
        mean, low, high = left[:shown], np.maximum(low, 0), np.maximum(high, 0)
    expected_demand, served = demands.means[:shown], available - left[:shown]
    reachable = slice(horizon.first_assured, None)
    costs = costs_until(shown)
    plan = Plan(
        policy,
        table,
        costs,
        running=running_split(horizon, costs, ordered[:shown], left[:shown], short[:shown]),
        expected_spend=spend[:shown] if item.price_breaks else spend_at_list_price(item, ordered[:shown]),
        expected_shortage=short[:shown],
        expected_on_hand=left[:shown],
        fill_rate=_fill_rate(served.sum(), expected_demand.sum()),
        reachable_fill_rate=_fill_rate(served[reachable].sum(), expected_demand[reachable].sum()),
        order_probability=chance[:shown],
        expected_order=ordered[:shown],
        order_sd=order_sd[:shown],
        expected_demand=expected_demand,
        expected_served=served,
        expected_stock=mean,
        stock_low=low,
        stock_high=high,
        opening_stock=opening_mean,
        opening_low=opening_low,
        opening_high=opening_high,
        in_stock=in_stock,
        grid_step=step,
    )
    return plan, costs_until(periods).total if periods > shown else plan.expected_cost


def _ordering(position: Distribution, s: int) -> Floats:
    """The chances of the lowest positions, as far as they are at or below s."""
    if position.is_smooth:
        share = np.clip((s + 0.5 - position.values) / position.step + 0.5, 0, 1)
        return (position.chances * share)[: np.count_nonzero(share)]
    return position.chances[: max(0, (s - position.low) // position.step + 1)]


def _expected_value(position: Distribution, s: int, S: int, item: Item, period: int) -> float:
    ordering = _ordering(position, s)
    quantity = allowed_quantity(item, np.maximum(S - position.values[: len(ordering)], 1))
    return float(ordering @ order_values(item, quantity, period))


def _after_ordering(
    position: Distribution, s: int, S: int, item: Item
) -> tuple[Distribution, float, float, float]:
    """The new position, the chance of an order, and the mean and standard deviation of its size."""
    step, values = position.step, position.values
    ordering = _ordering(position, s)
    count = len(ordering)
    if not count:
        return position, 0.0, 0.0, 0.0
    free = sizes_are_free(item)
    quantity = S - values[:count] if free else allowed_quantity(item, np.maximum(S - values[:count], 1))
    chance, mean = min(1.0, float(ordering.sum())), float(ordering.dot(quantity))
    variance = float(ordering.dot((quantity - mean) ** 2)) + (1 - chance) * mean**2 * (count < len(values))
    if free and s >= position.high + step // 2:
        return Distribution.certain(S, step), 1.0, mean, variance**0.5
    if max(position.high, S + item.min_order + item.pack_size) - position.low > WIDEST_STOCK * step:
        reached = np.concatenate((values[:count] + quantity, values[count:]))
        if np.ptp(reached) > WIDEST_STOCK * step:
            raise _TooWide
    if free and step == 1:
        chances = np.zeros(max(S, position.high) - s)
        chances[: len(values) - count] = position.chances[count:]
        chances[S - s - 1] += chance
        return Distribution(s + 1, 1, chances), chance, mean, variance**0.5
    reached, chances = values.copy(), position.chances
    reached[:count] += quantity
    if staying := chances[count - 1] - ordering[-1]:
        reached = np.append(reached, values[count - 1])
        chances = np.concatenate((ordering, chances[count:], [staying]))
    return gathered(reached, chances, step, anchor=int(reached[0])), chance, mean, variance**0.5


def _summary(stock: Distribution) -> _Summary:
    chances, step = stock.chances, stock.step
    below, cells = chances.cumsum(), counting(len(chances))
    negative = min(len(chances), max(0, -(stock.low // step)))
    short = float(below[negative - 1]) if negative else 0.0
    # Each side is counted outwards from zero, so that a small tail is not lost in rounding.
    left, nearest = chances[negative:], stock.low + negative * step
    above_zero = mean = float(left.dot(cells[: len(left)])) * step + nearest * (float(below[-1]) - short)
    if negative:
        mean += (nearest - step) * short - float(chances[negative - 1 :: -1].dot(cells[:negative])) * step
    if stock.is_smooth:
        short = float(stock.at_most(np.array(-1.0)))
    low, high = below[:-1].searchsorted(BAND).tolist()
    return _Summary(mean, above_zero, max(0.0, 1 - short), stock.low + low * step, stock.low + high * step)


def _fill_rate(served: Any, demanded: Any) -> float:
    return min(1.0, max(0.0, float(served / demanded))) if demanded > 0 else 1.0


def _simulated(horizon: Horizon, table: Table, whole: Table, policy: Policy) -> tuple[Plan, float]:
    runs = min(MOST_RUNS, max(FEWEST_RUNS, SIMULATED_PERIODS // horizon.periods))
    runs = FEWEST_RUNS if horizon.is_for_first_order else runs
    if runs not in horizon.samples:
        horizon.samples[runs] = stratified(horizon, runs, seed=0)
    run = follow(horizon, whole, policy, horizon.samples[runs][:, : len(whole.S)])
    is_booked = np.array(table.reviews) & (policy == "fixed")
    ranks = np.ceil(BAND * runs).astype(int) - 1
    stock_band, opening_band = (np.sort(each.T)[:, ranks].T for each in (run.stock, run.opening_stock))
    reachable = slice(horizon.first_assured, None)
    wasted = None if run.wasted is None else run.wasted.mean(axis=0)
    item, ordered, left = horizon.item, run.orders.mean(axis=0), run.stock.mean(axis=0)
    short, spend = (run.demand - run.served).mean(axis=0), spend_at_list_price(item, ordered)
    if item.price_breaks:
        spend = np.array([order_values(item, sizes, t).mean() for t, sizes in enumerate(run.orders.T, 1)])
    # Purchases follow what the sampled demand strays from its mean. That is noise, and is taken out.
    prices = horizon.unit[np.maximum(np.arange(horizon.periods) - horizon.lead, 0)]
    strays = (horizon.samples[runs] - np.array([law.clipped_mean() for law in horizon.laws])) * prices
    noise = strays[:, : horizon.shown].sum(axis=1)
    plan = Plan(
        policy,
        table,
        replace(run.mean_costs, unit=run.mean_costs.unit - float(noise.mean())),
        running=running_split(horizon, run.mean_costs, ordered, left, short, wasted),
        expected_waste=wasted,
        expected_spend=spend,
        expected_shortage=short,
        expected_on_hand=left,
        fill_rate=_fill_rate(run.served.sum(), run.demand.sum()),
        reachable_fill_rate=_fill_rate(run.served[:, reachable].sum(), run.demand[:, reachable].sum()),
        order_probability=np.maximum(is_booked, (run.orders > 0).mean(axis=0)),
        expected_order=ordered,
        order_sd=run.orders.std(axis=0),
        expected_demand=run.demand.mean(axis=0),
        expected_served=run.served.mean(axis=0),
        expected_stock=left,
        stock_low=stock_band[0],
        stock_high=stock_band[1],
        opening_stock=run.opening_stock.mean(axis=0),
        opening_low=opening_band[0],
        opening_high=opening_band[1],
        in_stock=(run.served == run.demand).mean(axis=0),
        cost_error=float((run.total_cost - noise).std(ddof=1) / np.sqrt(runs)),
    )
    return plan, run.extended_cost - float(strays[:, : len(whole.S)].sum()) / runs
