"""The catalogue's stock, spend and service under one policy."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from engine.analysis.figures import as_ordered, cents, running_cost, waste_share
from engine.buying.dates import supplier_order_date
from engine.buying.pace import PACE_PERIODS
from engine.model.calendar import PERIODS_A_YEAR
from engine.model.item import Item
from engine.model.plan import Floats, Plan, Policy
from engine.model.prices import list_price
from engine.model.results import SupplierResult
from engine.model.scenario import Scenario

# Without dates, spend is shown for runs of so many periods.
UNDATED_MONTH = 4

# The first day of a month or, without dates, the first period of a run.
Month = datetime.date | int


@dataclass(frozen=True, eq=False)
class Outlook:
    # How many of the scenario's items have a plan. The figures are theirs.
    items: int
    # Without unit costs, stock is counted in units and there is no spend.
    is_priced: bool
    stock_now: float
    # At the close of each period, as far as every item's forecast goes.
    stock: Floats
    # In weeks if the periods have dates, and else in periods. None without demand.
    cover: float | None
    fill_rate: float
    in_stock: float
    running_cost: float
    months: list[Month]
    # By supplier, the largest first: the spend in each of `months`.
    spend: dict[str | None, Floats]
    # Of the goods that expire. None without any.
    waste_share: float | None = None
    # From each item's first possible delivery on. None if no order can arrive in any forecast.
    reachable_fill_rate: float | None = None

    @property
    def total_spend(self) -> float:
        return cents(sum(months.sum() for months in self.spend.values()))


def by_period(plans: Sequence[Plan], field: str) -> Floats:
    """(plans, periods), with zeros after a shorter plan's end."""
    rows = [getattr(plan, field) for plan in plans]
    lengths = np.array(list(map(len, rows)))
    if lengths.min() == lengths.max():
        return np.array(rows)
    table = np.zeros((len(rows), lengths.max()))
    table[np.arange(lengths.max()) < lengths[:, None]] = np.concatenate(rows)
    return table


def worths(items: Sequence[Item]) -> tuple[Floats, bool]:
    """What a unit of each counts for, and whether that is money."""
    prices = np.array([list_price(item) for item in items])
    return (prices, True) if prices.any() else (np.ones(len(items)), False)


def outlook(
    scenario: Scenario, plans: Mapping[str, Plan], suppliers: Mapping[str, SupplierResult], policy: Policy
) -> Outlook | None:
    """None if no item has a plan."""
    items = [item for item in scenario.items if item.id in plans]
    if not items:
        return None
    own, (worth, is_priced) = [plans[item.id] for item in items], worths(items)
    demand, lengths = by_period(own, "expected_demand"), np.array([item.periods for item in items])
    stock_now = float(worth @ np.maximum([item.on_hand for item in items], 0))
    pace = float(worth @ (demand[:, :PACE_PERIODS].sum(axis=1) / np.minimum(lengths, PACE_PERIODS)))
    weeks = PERIODS_A_YEAR["week"] / PERIODS_A_YEAR[scenario.calendar.period] if scenario.calendar else 1
    fees = sum(cents(each.plans[policy].supplier_cost) for each in suppliers.values() if policy in each.plans)
    months, spend = _spend(scenario, items, as_ordered(by_period(own, "expected_spend")))
    # An item that is sold off is meant to run out.
    kept = list(map(scenario.is_bought, items))
    asked, served = demand[kept].sum(), by_period(own, "expected_served")
    is_reachable = np.arange(demand.shape[1]) >= np.array([[item.lead_time] for item in items])
    reachable = (demand * is_reachable)[kept].sum()
    return Outlook(
        items=len(items),
        is_priced=is_priced,
        stock_now=cents(stock_now),
        stock=(worth @ by_period(own, "expected_on_hand"))[: lengths.min()].round(2),
        cover=stock_now / pace * weeks if pace else None,
        fill_rate=float(served[kept].sum() / asked) if asked else 1.0,
        in_stock=float(by_period(own, "in_stock")[kept].sum() / lengths[kept].sum()) if any(kept) else 1.0,
        running_cost=cents(sum(map(running_cost, own)) + fees),
        months=months,
        spend=spend,
        waste_share=waste_share(*own),
        reachable_fill_rate=float((served * is_reachable)[kept].sum() / reachable) if reachable else None,
    )


def _spend(
    scenario: Scenario, items: Sequence[Item], table: Floats
) -> tuple[list[Month], dict[str | None, Floats]]:
    rows: dict[str | None, list[int]] = {}
    for row, item in enumerate(items):
        buyer, *_ = scenario.links.chain_of(item) or (item,)
        rows.setdefault(buyer.supplier, []).append(row)
    terms, sums = {supplier.id: supplier for supplier in scenario.suppliers}, {}
    for id, own in rows.items():
        by_month: dict[Month, float] = {}
        for period, amount in enumerate(table[own].sum(axis=0).tolist(), 1):
            date = supplier_order_date(scenario, terms.get(id or ""), period)
            month = date.replace(day=1) if date else period - (period - 1) % UNDATED_MONTH
            by_month[month] = by_month.get(month, 0.0) + amount
        sums[id] = by_month
    months = sorted(
        {month for by_month in sums.values() for month in by_month},
        key=lambda m: m if isinstance(m, int) else m.toordinal(),
    )
    spend = {
        id: np.array([cents(by_month.get(month, 0)) for month in months]) for id, by_month in sums.items()
    }
    return months, dict(sorted(spend.items(), key=lambda entry: -entry[1].sum()))
