"""Exact pricing: the distribution of stock, carried forward under a table."""

from collections.abc import Sequence

import numpy as np

from engine.inventory.distribution import Distribution, packed
from engine.inventory.expectations import Expectations, as_levels, ordering_of
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import overdue_after, stocks_when_late
from engine.inventory.spending import order_values
from engine.inventory.steps import pricing_step
from engine.model.ordering import allowed_quantity
from engine.model.plan import Floats, Table
from engine.passes.laws import Laws
from engine.passes.pricing import carry_position, ordering_chances, stock_figures

# Stock that spreads over more steps than this is counted in coarser ones.
WIDEST_STOCK = 60_000
# Decisions whose positions are held at a time, which bounds the memory of a long horizon.
AT_ONCE = 64


def carried(horizon: Horizon, table: Table) -> Expectations:
    """`table` may go on into the added periods."""
    step = pricing_step(horizon)
    while (outcome := _on_steps(horizon, table, step)) is None:
        step *= 10
    return outcome


def _on_steps(horizon: Horizon, table: Table, step: int) -> Expectations | None:
    item, lead, periods, demands = horizon.item, horizon.lead, len(table.S), horizon.demands(step)
    count, levels = min(periods, horizon.decisions), as_levels(table)
    orders, spend, joining = np.zeros((3, periods)), np.zeros(periods), np.array(horizon.arrivals[lead + 1 :])
    stocks, positions = horizon.before_first_delivery(step)[:periods], []
    openings, closings = ([_figures(side)] for side in zip(*stocks, strict=True)) if stocks else ([], [])
    position = Distribution.certain(horizon.opening, step)
    for first in range(0, count, AT_ONCE):
        end = min(first + AT_ONCE, count)
        before, after = carry_position(
            demands.laws,
            joining,
            levels,
            ordering_of(item),
            item.lost_sales,
            first,
            end,
            position.low,
            position.chances,
            WIDEST_STOCK,
            orders,
        )
        if len(after.low) < end - first:
            return None
        position = _unpacked(before, end - first)
        for t in range(first, min(end, horizon.shown) if item.price_breaks else 0):
            spend[t] = _expected_value(horizon, t, _unpacked(before, t - first), *levels[t].tolist())
        if horizon.delays:
            positions += [_unpacked(after, k) for k in range(end - first)]
        else:
            openings.append(stock_figures(after, demands.until_due_laws, first))
            closings.append(stock_figures(after, demands.exposure_laws, first))
    if horizon.delays:
        stocks = stocks_when_late(horizon, step, positions, periods)
        openings, closings = ([_figures(side)] for side in zip(*stocks, strict=True))
    available, owed, _, opening_low, opening_high = np.hstack(openings)[:, :periods]
    left, short, in_stock, low, high = np.hstack(closings)[:, :periods]
    chance, ordered, order_sd = orders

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
        demand=demands.means[:periods],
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
    return stock_figures(packed(stocks), packed([Distribution.certain(0, stocks[0].step)] * len(stocks)), 0)


def _unpacked(laws: Laws, t: int) -> Distribution:
    return Distribution(int(laws.low[t]), laws.step, laws.chances[laws.start[t] : laws.end[t]])


def _expected_value(horizon: Horizon, t: int, position: Distribution, s: int, S: int) -> float:
    ordering = ordering_chances(position.low, position.step, position.chances, min(s, S - 1))
    quantity = allowed_quantity(horizon.item, np.maximum(S - position.values[: len(ordering)], 1))
    return float(ordering @ order_values(horizon.item, quantity, t + 1))
