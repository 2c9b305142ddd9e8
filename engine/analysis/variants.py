"""Copies of an item with one thing changed."""

import numpy as np

from engine.inventory.demand import standard_deviations
from engine.inventory.horizon import Horizon
from engine.model.fields import MOST_DEMAND, MOST_MONEY
from engine.model.item import Demand, Item
from engine.model.plan import Floats


def with_cost(item: Item, field: str, average: float) -> Item:
    """A cost that differs by period keeps its shape."""
    cost = getattr(item.costs, field)
    if isinstance(cost, tuple) and any(cost):
        cost = np.minimum(np.array(cost) / np.mean(cost) * average, MOST_MONEY).tolist()
    else:
        cost = min(average, MOST_MONEY)
    return item.edited(costs=item.costs.edited(**{field: cost}))


def with_plain_shortage(item: Item) -> Item:
    """A selling price or a lost margin, as the shortage cost that it stands for."""
    if not item.prices_lost_sales:
        return item
    horizon = Horizon(item)
    shortage = (
        np.minimum(horizon.shortage / horizon.weight[:-1], MOST_MONEY)[: item.periods].round(9).tolist()
    )
    return item.edited(costs=item.costs.edited(shortage=shortage, selling_price=None, lost_margin=None))


def average_cost(item: Item, field: str) -> float:
    return float(np.mean(getattr(item.costs, field) or 0))


def relative_spread(item: Item) -> float:
    """The periods' standard deviations as a share of their forecasts."""
    total = sum(item.demand.mean)
    return float(standard_deviations(item).sum() / total) if total else 0.0


def with_relative_spread(item: Item, share: float) -> Item:
    """A spread that differs by period keeps its shape."""
    mean, today = np.array(item.demand.mean), relative_spread(item)
    return _with_moments(item, mean, standard_deviations(item) * share / today if today else mean * share)


def with_demand_scaled(item: Item, factor: float) -> Item:
    """A spread in units grows with demand; any other follows it by its own rule."""
    demand = item.demand
    mean = np.minimum(np.array(demand.mean) * factor, MOST_DEMAND)
    if demand.cv is None and demand.sd is None:
        return item.edited(demand=demand.edited(mean=mean.tolist()))
    return _with_moments(item, mean, standard_deviations(item) * factor)


def law_for(demand: Demand, mean: Floats, sd: Floats) -> str:
    """The item's distribution, or "auto" if that cannot have this spread."""
    too_narrow = demand.distribution == "negative_binomial" and np.any((mean > 0) & (sd**2 <= mean))
    return "auto" if too_narrow or demand.distribution == "poisson" else demand.distribution


def _with_moments(item: Item, mean: Floats, sd: Floats) -> Item:
    sd = np.minimum(sd, MOST_DEMAND)
    demand = Demand(distribution=law_for(item.demand, mean, sd), mean=mean.tolist(), sd=sd.tolist())
    return item.edited(demand=demand)
