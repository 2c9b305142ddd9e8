"""Following a table through sampled demand, event by event. Arrays have a row a period and a column a run."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, IntRows, Ints, Rows, compiled, inner, leaf
from engine.passes.laws import Laws, chances_of, extremes
from engine.passes.pricing import BAND, NO_ORDER, Ordering, order_size


class Expiry(NamedTuple):
    """The oldest is sold first, so running totals tell what expires. Where nothing does, `known` is empty."""

    life: int
    # The stock and open orders, by their last period.
    known: Floats
    # For so many periods from each on, an order counts out what would expire unsold at the forecast.
    looks_ahead: Ints
    forecast: Floats
    # A steadier rule takes the position to be so large a part of the way towards each period's `usual` one.
    pull: float
    usual: Floats


class Terms(NamedTuple):
    """Arrays have an entry for each period. Costs are discounted."""

    on_hand: float
    lead: int
    is_lost: bool
    ordering: Ordering
    # The open orders that are due in each period, and in the lead time after it.
    due: Floats
    ahead: Floats
    # What of them arrives in each period: a column for each delay of the first order.
    arrivals: Rows
    expiry: Expiry
    # For an order, a unit bought, and a unit held, short and thrown away.
    order: Floats
    unit: Floats
    holding: Floats
    shortage: Floats
    waste: Floats
    # After each period: the worth of a unit that is left, and of one that is owed or on its way.
    salvage: Floats
    price: Floats


class Runs(NamedTuple):
    """Where the periods are not kept, there is one row, which ends with the last period's."""

    orders: Rows
    opening: Rows
    closing: Rows
    served: Rows
    wasted: Rows
    cost: Rows


class Means(NamedTuple):
    """Over the runs, by period."""

    order_chance: Floats
    ordered: Floats
    ordered_squared: Floats
    opening: Floats
    demand: Floats
    served: Floats
    short: Floats
    left: Floats
    wasted: Floats
    in_stock: Floats
    # Of the stock and the orders under way after the period.
    worth: Floats


@compiled
def follow(
    terms: Terms, levels: IntRows, demand: Rows, delays: IntRows, shown: int, keeps_periods: bool, bands: Rows
) -> tuple[Runs, Means, Floats]:
    """`delays` are those of each period's order, and have no rows if it is punctual.

    It fills in the band of opening and of closing stock for as many periods as `bands` has rows. The last
    array is each run's cost in the `shown` periods, less the worth of what it then has.
    """
    (periods, count), rows = demand.shape, len(demand) if keeps_periods else 1
    kept, sums = np.zeros((6, rows, count)), np.zeros((11, periods))
    runs = Runs(kept[0], kept[1], kept[2], kept[3], kept[4], kept[5])
    means = Means(
        sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7], sums[8], sums[9], sums[10]
    )
    coming = np.zeros((terms.lead + terms.arrivals.shape[1], count))
    stock, on_order, total = np.full(count, terms.on_hand), np.zeros(count), np.zeros(count)
    expiring, unsellable = np.zeros((len(terms.expiry.known), count)), np.zeros(count)
    # The units whose last period is past, less all that were sold or thrown away. Never above 0.
    overdue = np.full(count, min(terms.on_hand, 0.0))
    for t in range(periods):
        row = t % rows
        orders, opening, closing = runs.orders[row], runs.opening[row], runs.closing[row]
        if len(expiring):
            _foresee(terms.expiry, t, expiring, overdue, unsellable)
            for r in range(count if terms.expiry.pull else 0):
                position = stock[r] + on_order[r] + terms.due[t] + terms.ahead[t] - unsellable[r]
                unsellable[r] += np.rint(terms.expiry.pull * (position - terms.expiry.usual[t]))
        cost = runs.cost[row]
        _order(terms, t, levels[t, 0], levels[t, 1], stock, on_order, unsellable, orders, cost, means)
        _deliver(terms, t, orders, delays, coming, stock, on_order, opening)
        _sell(t, demand[t], opening, runs.served[row], closing, means)
        if len(expiring):
            # A punctual order's last period is known as it is placed, and a late one's only as it comes.
            last = t + terms.expiry.life - 1 + (0 if len(delays) else terms.lead)
            for r in range(count if last < len(expiring) else 0):
                expiring[last, r] += opening[r] - stock[r] if len(delays) else orders[r]
            for r in range(count):
                taken = runs.served[row, r] if terms.is_lost else demand[t, r]
                overdue[r] += expiring[t, r] + terms.expiry.known[t] - taken
                runs.wasted[row, r] = wasted = max(overdue[r], 0.0)
                overdue[r], closing[r] = overdue[r] - wasted, closing[r] - wasted
                cost[r] += terms.waste[t] * wasted
                means.wasted[t] += wasted / count
        _close(terms, t, closing, cost, means)
        worth, salvage, price, is_last = 0.0, terms.salvage[t], terms.price[t], t == shown - 1
        for r in range(count):
            stock[r] = closing[r]
            has = price * (closing[r] + on_order[r]) + (salvage - price) * max(closing[r], 0.0)
            cost[r] -= has * is_last
            total[r] += cost[r] * (t < shown)
            worth += has
        means.worth[t] = worth / count
        if t < len(bands):
            bands[t, 0], bands[t, 1] = _band(opening)
            bands[t, 2], bands[t, 3] = _band(closing)
    return runs, means, total


@leaf
def _order(
    terms: Terms,
    t: int,
    s: int,
    S: int,
    stock: Floats,
    on_order: Floats,
    unsellable: Floats,
    orders: Floats,
    cost: Floats,
    means: Means,
) -> None:
    point, supplied = -math.inf if s == NO_ORDER else min(s, S - 1), terms.due[t] + terms.ahead[t]
    ordering, fee, price = terms.ordering, terms.order[t], terms.unit[t]
    placed, units, squares = 0.0, 0.0, 0.0
    for r in range(len(stock)):
        position = stock[r] + on_order[r] + supplied - unsellable[r]
        is_ordering = 1.0 if position <= point else 0.0
        size = order_size(ordering, S - position) * is_ordering
        orders[r], cost[r] = size, fee * is_ordering + price * size
        placed, units, squares = placed + is_ordering, units + size, squares + size * size
    means.order_chance[t], means.ordered[t] = placed / len(stock), units / len(stock)
    means.ordered_squared[t] = squares / len(stock)


@leaf
def _deliver(
    terms: Terms,
    t: int,
    orders: Floats,
    delays: IntRows,
    coming: Rows,
    stock: Floats,
    on_order: Floats,
    opening: Floats,
) -> None:
    """`coming` is a ring of periods. An open order counts as on order from the period in which it is due."""
    now, due = coming[t % len(coming)], terms.due[t]
    if len(delays):
        for r in range(len(stock)):
            coming[(t + terms.lead + delays[t, r]) % len(coming), r] += orders[r]
            now[r] += terms.arrivals[t, delays[0, r]] - due
    else:
        later = coming[(t + terms.lead) % len(coming)]
        for r in range(len(stock)):
            later[r] = orders[r]
    for r in range(len(stock)):
        opening[r] = stock[r] + now[r] + due
        on_order[r] += orders[r] - now[r]
    for r in range(len(stock)):
        now[r] = 0.0


@leaf
def _foresee(expiry: Expiry, t: int, expiring: Rows, overdue: Floats, unsellable: Floats) -> None:
    for r in range(len(overdue)):
        left, most = overdue[r], 0.0
        for period in range(t, t + expiry.looks_ahead[t]):
            left += expiring[period, r] + expiry.known[period] - expiry.forecast[period]
            most = max(most, left)
        unsellable[r] = np.rint(most)


@leaf
def _sell(t: int, demand: Floats, opening: Floats, served: Floats, closing: Floats, means: Means) -> None:
    count, opened, asked, sold, full = len(demand), 0.0, 0.0, 0.0, 0.0
    for r in range(count):
        served[r] = units = min(max(opening[r], 0.0), demand[r])
        closing[r] = opening[r] - demand[r]
        opened, sold, full = opened + opening[r], sold + units, full + (1.0 if units == demand[r] else 0.0)
        asked += demand[r]
    means.demand[t] = asked / count
    means.opening[t], means.served[t], means.in_stock[t] = opened / count, sold / count, full / count


@leaf
def _close(terms: Terms, t: int, closing: Floats, cost: Floats, means: Means) -> None:
    count, lowest = len(closing), 0.0 if terms.is_lost else -math.inf
    held, missed, holding, shortage = 0.0, 0.0, terms.holding[t], terms.shortage[t]
    for r in range(count):
        left, short = max(closing[r], 0.0), max(-closing[r], 0.0)
        cost[r] += holding * left + shortage * short
        closing[r] = max(closing[r], lowest)
        held, missed = held + left, missed + short
    means.left[t], means.short[t] = held / count, missed / count


@inner
def _band(stock: Floats) -> tuple[float, float]:
    """By counting. Stock that ranges over more units than there are runs is counted in steps."""
    least, most = extremes(stock)
    step = math.floor((most - least) / len(stock)) + 1.0
    counts = np.zeros(int((most - least) / step) + 1, np.int64)
    for r in range(len(stock)):
        counts[np.uint32(np.int32((stock[r] - least) / step if step > 1 else stock[r] - least))] += 1
    below, low, high = 0, 0, 0
    for count in counts:
        below += int(count)
        low, high = low + (below < BAND[0] * len(stock)), high + (below < BAND[1] * len(stock))
    return least + low * step, least + high * step


@compiled
def quantiles(laws: Laws, chances: Rows, places: IntRows) -> Rows:
    """Each period's demand at `chances`, one from each equal slice in turn, put in the given `places`."""
    demand = np.empty((len(laws.low), chances.shape[1]))
    for t in range(len(demand)):
        own, row = chances_of(laws, t), demand[t]
        for r in range(len(row)):
            row[r] = laws.low[t]
        # Most of a slow mover's runs sell nothing, and are done with.
        first = int(max(own[0] * len(row) - 1, 0))
        below, k = own[0], 0
        for r in range(first, len(row)):
            while below <= chances[t, np.uint64(r)] and k < len(own) - 1:
                k += 1
                below += own[k]
            row[np.uint64(places[t, np.uint64(r)])] = laws.low[t] + k * laws.step
    return demand
