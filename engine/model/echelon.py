"""A warehouse and its stores as one item, which the solvers plan like any other."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from engine.model.fields import MOST_DEMAND
from engine.model.item import Demand, Item
from engine.model.sales import Sales


class Need(NamedTuple):
    """A random quantity of stock."""

    units: tuple[int, ...]
    chances: tuple[float, ...]


class Echelon(Item):
    """It is never saved. It can be planned once it has `needs`, and then has backorders and no target.

    A convex cost with slopes from -b to h is, but for a constant, h E(x - Z)+ + b E(Z - x)+ for some random
    Z. So the stock x of each period is held against `needs`, while the position still falls by `demand`.
    """

    # One for each period, and a last one for all the periods that are added after them.
    needs: tuple[Need, ...] = ()


def as_one(warehouse: Item, stores: Sequence[Item]) -> Echelon:
    """The warehouse's terms, with the demand, sales and stock of all places. All are standalone."""
    places = (warehouse, *stores)
    selling = [place for place in places if any(place.demand.mean)] or stores
    orders = [
        order.model_copy(update={"period": max(order.period - store.lead_time, 1)})
        for store in stores
        for order in store.open_orders
    ]
    sold = [
        sum(filter(None, period))
        for period in zip_longest(*(place.sales.sold[::-1] for place in places if place.sales))
    ]
    goes_on = not warehouse.discontinued and any(place.ending == "continue" for place in selling)
    whole: dict[str, Any] = {
        "demand": total_demand(places, warehouse.periods),
        "on_hand": sum(place.on_hand for place in places),
        "open_orders": (*warehouse.open_orders, *orders),
        "lost_sales": all(place.lost_sales for place in selling),
        "ending": "continue" if goes_on else "run_out",
        # So that a purchase which the stores' targets call for is not put off.
        "service": next((place.service for place in selling if place.service), None),
        "costs": warehouse.costs.model_copy(update={"shortage": warehouse.costs.shortage or 0.0}),
        "sales": Sales.model_construct(sold=tuple(sold[::-1])) if sold else None,
        "history": (),
    }
    return Echelon.model_construct(**(vars(warehouse) | whole))


def total_demand(places: Sequence[Item], periods: int, correlation: float = 0.0) -> Demand:
    """With one `correlation` between the errors of any two places."""
    mean, sd = np.zeros((2, len(places), periods))
    for row, place in enumerate(places):
        for total, values in ((mean, place.demand.mean), (sd, place.demand.spread)):
            total[row] = laid_out(values, periods, None if place.ending == "continue" else 0)
    variance = (1 - correlation) * (sd**2).sum(axis=0) + correlation * sd.sum(axis=0) ** 2
    means, sds = (tuple(np.minimum(each, MOST_DEMAND).tolist()) for each in (mean.sum(axis=0), variance**0.5))
    if not correlation and all(p.demand.distribution == "poisson" for p in places if any(p.demand.mean)):
        return Demand.model_construct(mean=means, distribution="poisson")
    return Demand.model_construct(mean=means, sd=sds)


def laid_out(values: ArrayLike, periods: int, later: float | None = None) -> NDArray[np.float64]:
    """Cut to so many periods, or continued with `later` or else the last value."""
    own = np.array(values, float, ndmin=1)[:periods]
    return np.append(own, np.full(periods - len(own), own[-1] if later is None else later))
