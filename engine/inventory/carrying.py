"""Exact pricing: the distribution of stock, carried forward under a table."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from engine.inventory.distribution import Distribution, Distributions
from engine.inventory.expectations import Expectations, as_levels, ordering_of
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import overdue_after, stocks_when_late
from engine.inventory.spending import order_values
from engine.inventory.steps import pricing_step
from engine.model.ordering import allowed_quantity
from engine.model.plan import Floats, Table
from engine.passes.laws import Laws
from engine.passes.pricing import NO_ORDER, carry_position, ordering_chances, stock_figures

# Stock that spreads over more steps than this is counted in coarser ones.
WIDEST_STOCK = 60_000
# Decisions whose positions are held at a time, which bounds the memory of a long horizon.
AT_ONCE = 64
# A backlog is followed unit by unit for so many standard deviations of a period's demand, in turn, until
# that holds the band of stock. Of a deeper one, only the mean and the variance are needed.
DEPTHS = (3, 12, math.inf)


def carried(horizon: Horizon, table: Table) -> Expectations:
    """`table` may go on into the added periods."""
    step = pricing_step(horizon)
    depths = list(DEPTHS)
    while True:
        floors = _floors(horizon, table, depths[0], step)
        if (outcome := _on_steps(horizon, table, step, floors)) is None:
            step *= 10
        elif horizon.item.lost_sales or outcome.bands.min() > floors.max(initial=NO_ORDER):
            return outcome
        else:
            del depths[0]


def _floors(horizon: Horizon, table: Table, depth: float, step: int) -> NDArray[np.int64]:
    """By decision, the position below which nothing but its depth tells one backlog from another."""
    item, joining = horizon.item, np.array(horizon.arrivals[horizon.lead + 1 :], np.int64)
    if item.lost_sales:
        return joining * 0
    if item.pack_size > 1 or item.max_order or item.price_breaks or horizon.delays or math.isinf(depth):
        return joining * 0 + NO_ORDER
    lowest = min([0, horizon.opening, *(min(s, S - item.min_order) for s, S in filter(None, table.levels))])
    return lowest - math.ceil(depth * horizon.sd.max()) - 2 * step - joining[::-1].cumsum()[::-1]


def _on_steps(horizon: Horizon, table: Table, step: int, floors: NDArray[np.int64]) -> Expectations | None:
    item, lead, periods, demands = horizon.item, horizon.lead, len(table.S), horizon.demands(step)
    count, levels = min(periods, horizon.decisions), as_levels(table)
    orders, spend, joining = np.zeros((4, periods)), np.zeros(periods), np.array(horizon.arrivals[lead + 1 :])
    stocks, positions = horizon.before_first_delivery(step)[:periods], list[Distribution]()
    openings, closings = ([_figures(side)] for side in zip(*stocks, strict=True)) if stocks else ([], [])
    position, deep = Distribution.certain(horizon.opening, step), np.zeros(2)
    for first in range(0, count, AT_ONCE):
        end = min(first + AT_ONCE, count)
        before, after = carry_position(
            demands.of_period.laws,
            joining,
            levels,
            ordering_of(item),
            item.lost_sales,
            first,
            end,
            position.low,
            position.chances,
            floors,
            deep,
            WIDEST_STOCK,
            orders,
        )
        if len(after.low) < end - first:
            return None
        position = _unpacked(before, end - first)
        for t in range(first, min(end, horizon.shown) if item.price_breaks else 0):
            spend[t] = _expected_value(horizon, t, _unpacked(before, t - first), *levels[t].tolist())
        if horizon.delays:
            positions += Distributions(after)
        else:
            openings.append(stock_figures(after, demands.until_due.laws, first))
            closings.append(stock_figures(after, demands.exposure.laws, first))
    if horizon.delays:
        stocks = stocks_when_late(horizon, step, positions, periods)
        openings, closings = ([_figures(side)] for side in zip(*stocks, strict=True))
    available, owed, _, opening_low, opening_high = np.hstack(openings)[:, :periods]
    left, short, in_stock, low, high = np.hstack(closings)[:, :periods]
    chance, ordered, order_sd, depth = orders
    owed[lead:] += depth[: max(periods - lead, 0)]
    short[lead:] += depth[: max(periods - lead, 0)]

    def worth_after(end: int) -> float:
        on_order = ordered[max(0, end - lead) : end].sum()
        on_order += overdue_after(horizon, ordered, end) if horizon.delays else 0.0
        backlog = 0.0 if item.lost_sales else short[end - 1]
        return float(
            horizon.weight[end]
            * (horizon.salvage * left[end - 1] + horizon.last_price * (on_order - backlog))
        )

    lowest = 0 if item.lost_sales else -np.inf
    return Expectations(
        order_chance=chance,
        ordered=ordered,
        order_sd=order_sd,
        spend=spend if item.price_breaks else None,
        demand=demands.of_period.means[:periods],
        served=available - left,
        short=short,
        left=left,
        in_stock=in_stock,
        opening=available - owed,
        bands=np.array([opening_low, opening_high, np.maximum(low, lowest), np.maximum(high, lowest)]),
        worth={end: worth_after(end) for end in (horizon.shown, periods)},
        step=step,
    )


def _figures(stocks: Sequence[Distribution]) -> Floats:
    return stock_figures(
        Distributions.of(stocks).laws,
        Distributions.of([Distribution.certain(0, stocks[0].step)] * len(stocks)).laws,
        0,
    )


def _unpacked(laws: Laws, t: int) -> Distribution:
    return Distribution(int(laws.low[t]), laws.step, laws.chances[laws.start[t] : laws.end[t]])


def _expected_value(horizon: Horizon, t: int, position: Distribution, s: int, S: int) -> float:
    ordering = ordering_chances(position.low, position.step, position.chances, min(s, S - 1))
    quantity = allowed_quantity(horizon.item, np.maximum(S - position.values[: len(ordering)], 1))
    return float(ordering @ order_values(horizon.item, quantity, t + 1))
