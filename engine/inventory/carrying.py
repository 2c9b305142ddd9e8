"""Exact pricing: the distribution of stock, carried forward under a table."""

import math
from collections.abc import Sequence

import numpy as np

from engine.inventory.distribution import Distribution, Distributions
from engine.inventory.expectations import Expectations, as_levels, ordering_of
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import Stocks, overdue_after, stocks_when_late
from engine.inventory.spending import order_values
from engine.inventory.steps import pricing_step
from engine.model.ordering import allowed_quantity
from engine.model.plan import Floats, Table
from engine.passes.compiling import IntRows, Ints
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
    depths, levels = list(DEPTHS), as_levels(table)
    while True:
        floors = _floors(horizon, levels, depths[0], step)
        if (outcome := _on_steps(horizon, levels, step, floors)) is None:
            step *= 10
        elif horizon.item.lost_sales or outcome.bands.min() > floors.max(initial=NO_ORDER):
            return outcome
        else:
            del depths[0]


def _floors(horizon: Horizon, levels: IntRows, depth: float, step: int) -> Ints:
    """By decision, the position below which nothing but its depth tells one backlog from another."""
    item, joining = horizon.item, np.array(horizon.arrivals[horizon.lead + 1 :], np.int64)
    if item.lost_sales:
        return joining * 0
    if item.pack_size > 1 or item.max_order or item.price_breaks or horizon.delays or math.isinf(depth):
        return joining * 0 + NO_ORDER
    ordering = levels[levels[:, 0] > NO_ORDER] - (0, item.min_order)
    lowest = min(int(ordering.min(initial=0)), horizon.opening)
    return lowest - math.ceil(depth * horizon.sd.max()) - 2 * step - joining[::-1].cumsum()[::-1]


def _on_steps(horizon: Horizon, levels: IntRows, step: int, floors: Ints) -> Expectations | None:
    item, lead, periods, demands = horizon.item, horizon.lead, len(levels), horizon.demands(step)
    count = min(periods, horizon.decisions)
    orders, spend, joining = np.zeros((4, periods)), np.zeros(periods), np.array(horizon.arrivals[lead + 1 :])
    stocks, positions = horizon.before_first_delivery(step)[:periods], list[Distribution]()
    openings, closings = _figures(stocks) if stocks else ([], [])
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
        openings, closings = _figures(stocks)
    available, owed, _, opening_low, opening_high = np.concatenate(openings, 1)[:, :periods]
    left, short, in_stock, low, high = np.concatenate(closings, 1)[:, :periods]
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


def _figures(stocks: Sequence[Stocks]) -> tuple[list[Floats], list[Floats]]:
    """Of the openings, and of the closings."""
    both = [stock for pair in stocks for stock in pair]
    nothing = Distributions.of([Distribution.certain(0, both[0].step)] * len(both))
    figures = stock_figures(Distributions.of(both).laws, nothing.laws, 0)
    return [figures[:, ::2]], [figures[:, 1::2]]


def _unpacked(laws: Laws, t: int) -> Distribution:
    return Distribution(int(laws.low[t]), laws.step, laws.chances[laws.start[t] : laws.end[t]])


def _expected_value(horizon: Horizon, t: int, position: Distribution, s: int, S: int) -> float:
    ordering = ordering_chances(position.low, position.step, position.chances, min(s, S - 1))
    quantity = allowed_quantity(horizon.item, np.maximum(S - position.values[: len(ordering)], 1))
    return float(ordering @ order_values(horizon.item, quantity, t + 1))
