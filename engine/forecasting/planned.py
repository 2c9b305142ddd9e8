"""Plans a promotion for some items, and tells a forecast's base from its lift."""

import datetime
from collections.abc import Sequence
from typing import Literal

import numpy as np

from engine.forecasting.promotions import (
    COLUMNS,
    Column,
    diluted,
    last_recorded,
    regular_price,
    shares_of_periods,
    with_records,
)
from engine.forecasting.refreshing import is_driven, overridden
from engine.messages import InputError, Message, listed
from engine.model.calendar import PERIODS_A_YEAR
from engine.model.fields import MOST_MONEY, MOST_PERIODS
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.sales import LEAST_UPLIFT, MOST_PAST_PERIODS, MOST_UPLIFT
from engine.model.scenario import Scenario

# Sales change by a share; a price; a share off the regular price; a promotion like the past ones; none.
Offer = Literal["uplift", "price", "discount", "usual", "none"]
_LIMITS: dict[Offer, tuple[float, float, Message]] = {
    "uplift": (LEAST_UPLIFT, MOST_UPLIFT, Message("Sales can change by −99% to +10,000%.")),
    "price": (1e-6, MOST_MONEY, Message("The price must be above 0.")),
    "discount": (1e-6, 0.99, Message("The price can be cut by up to 99%.")),
}


def with_promotion(
    scenario: Scenario,
    items: Sequence[Item],
    first: datetime.date,
    last: datetime.date,
    offer: Offer,
    value: float = 0,
) -> list[Item]:
    """Those of the items that are forecast from sales, with the offer in place of what these periods had.

    Their forecasts have yet to be made again. Raises InputError if the offer could have no effect.
    """
    if (calendar := scenario.calendar) is None:
        raise InputError(Message("Promotions go into a scenario with dates. Import the sales first."))
    if last < first:
        raise InputError(Message("The promotion ends before it begins."))
    if calendar.period_of(first) <= -MOST_PAST_PERIODS or calendar.period_of(last) > MOST_PERIODS:
        raise InputError(Message("The date is far from all the others."))
    if offer in _LIMITS and not _LIMITS[offer][0] <= value <= _LIMITS[offer][1]:
        raise InputError(_LIMITS[offer][2])
    if not (items := list(filter(is_driven, items))):
        raise InputError(
            Message("None of these items is forecast from sales. Type over the forecast instead.")
        )
    regular = {item.id: regular_price(item, PERIODS_A_YEAR[calendar.period]) for item in items}
    _check_learnable(scenario, offer, [id for id, price in regular.items() if price is None])
    shares, changed = shares_of_periods(calendar, first, last), []
    for item in items:
        columns: dict[Column, dict[int, float | None]] = {name: dict.fromkeys(shares) for name in COLUMNS}
        usual = regular[item.id] or 0.0
        price = value if offer == "price" else usual * (1 - value)
        for period, share in shares.items():
            if offer == "uplift":
                columns["uplift"][period] = round(share * value, 6)
            elif offer == "usual":
                columns["promotion"][period] = round(share, 6)
            elif offer != "none":
                columns["price"][period] = diluted(price, share, usual)
                columns["promotion"][period] = round(share, 6) if price < usual else 0.0
            elif item.sales and item.sales.promotions and item.sales.promotions.promotion:
                columns["promotion"][period] = 0.0
        changed.append(with_records(item, columns))
    return changed


def _check_learnable(scenario: Scenario, offer: Offer, unpriced: list[str]) -> None:
    records = [item.sales.promotions for item in scenario.items if item.sales and item.sales.promotions]
    if offer == "usual" and not any(any(each.promotion[: max(0, 1 - each.first)]) for each in records):
        raise InputError(Message("There are no past promotions to learn from. Give the change in sales."))
    if offer in ("price", "discount"):
        if not any(len(set(filter(None, each.price[: max(0, 1 - each.first)]))) > 1 for each in records):
            raise InputError(
                Message("There are no past price changes to learn from. Give the change in sales.")
            )
        if unpriced:
            raise InputError(
                Message(
                    "These items have no past prices: {ids}. Give the change in sales.", ids=listed(unpriced)
                )
            )


def base_of(item: Item) -> Floats | None:
    """The forecast at the regular price with no promotion, or None if that is the forecast itself."""
    if not (item.sales and is_driven(item) and item.sales.made_lift):
        return None
    lift = np.ones(item.periods)
    lift[: len(item.sales.made_lift)] = item.sales.made_lift[: item.periods]
    mean = np.array(item.demand.mean)
    # An override changes the lift, and leaves the base as it was made.
    for period in overridden(item):
        mean[period - 1] = item.sales.made_mean[min(period, len(item.sales.made_mean)) - 1]
    return mean / np.maximum(lift, 1e-3)


def first_unplanned(item: Item) -> int | None:
    """The period from which the forecast allows for promotions as usual, since none are planned that far."""
    first = max(last_recorded(item), 0) + 1
    # The periods just after a promotion have a lift of their own.
    return first if item.sales and any(lift > 1 for lift in item.sales.made_lift[first + 7 :]) else None


def without_promotions(scenario: Scenario) -> Scenario:
    """As if no price or promotion had ever been recorded."""
    items = [
        item.model_copy(update={"sales": item.sales.model_copy(update={"promotions": None})})
        for item in scenario.items
        if item.sales and item.sales.promotions
    ]
    return scenario.with_items(*items)
