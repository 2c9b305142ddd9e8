"""What needs a planner's attention, ranked by the money at stake."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from engine.analysis.accuracy import accuracy, track_record
from engine.analysis.present import past_start
from engine.buying.deliveries import on_its_way
from engine.catalogue.attention import PERIODS_AHEAD
from engine.forecasting.questions import questions
from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.prices import list_price
from engine.model.scenario import Scenario

# A shortage is listed from the first chance, and is grave from the second.
WORTH_LISTING, GRAVE = 0.2, 0.5
TELLING_BIAS = 0.2
Kind = Literal["failed", "shortage", "overstock", "late", "stale", "odd"]
KIND_NAMES: dict[Kind, Message] = {
    "failed": Message("Failed"),
    "shortage": Message("Shortage"),
    "overstock": Message("Overstock"),
    "late": Message("Late order"),
    "stale": Message("Stale forecast"),
    "odd": Message("Odd sales"),
}


@dataclass(frozen=True)
class Alert:
    kind: Kind
    # "" if it concerns the whole scenario.
    id: str
    text: str
    # The worth of the units concerned, or None if there is no saying. Those come first.
    money: float | None
    is_grave: bool = False
    # For a late order: its supplier and its number.
    order: tuple[str, str] | None = None


def alerts(scenario: Scenario, plans: Mapping[str, Plan], errors: Mapping[str, str]) -> list[Alert]:
    found = [Alert("failed", id, error, None, True) for id, error in errors.items()]
    if past := past_start(scenario.calendar):
        found.append(Alert("stale", "", past, None, True))
    for item in scenario.items:
        if plan := plans.get(item.id):
            found += _about_item(item, plan)
    for question in questions(scenario.items, scenario.calendar):
        worth = round(question.stake, 2) if list_price(question.item) else 0
        found.append(Alert("odd", question.item.id, question.text, worth))
    for each in on_its_way(scenario):
        if each.periods_late:
            text = Message(
                "{quantity:,} units, now expected in period {period}",
                quantity=each.quantity,
                period=each.period,
            )
            found.append(
                Alert(
                    "late",
                    each.item.id,
                    text,
                    each.value,
                    each.overdue,
                    (each.item.supplier or "", each.order),
                )
            )
    return sorted(found, key=lambda alert: -np.inf if alert.money is None else -alert.money)


def _about_item(item: Item, plan: Plan) -> Iterator[Alert]:
    price, soon = list_price(item), item.lead_time + PERIODS_AHEAD
    worst = int(plan.in_stock[:soon].argmin())
    chance, aimed_at = 1 - plan.in_stock[worst], 1 - ((item.service and item.service.in_stock) or 1)
    if chance >= max(WORTH_LISTING, 1.5 * aimed_at):
        units = float((plan.expected_demand[:soon] - plan.expected_served[:soon]).sum()) + max(
            -item.on_hand, 0
        )
        text = Message(
            "{chance:.0f}% likely in period {period}; about {units:,.0f} short",
            chance=100 * chance,
            period=worst + 1,
            units=max(units, 1),
        )
        worth = item.costs.selling_price or price or float(np.max(item.costs.shortage or 0))
        yield Alert("shortage", item.id, text, round(units * worth, 2), bool(chance >= GRAVE))
    demand = sum(item.demand.mean)
    surplus = item.on_hand + sum(order.quantity for order in item.open_orders) - demand
    # An item that keeps selling may rightly hold an order cycle beyond its forecast.
    if (
        surplus >= max(1, demand * (1 if item.ending == "continue" else 0.25))
        and plan.expected_order.sum() < 0.5
    ):
        text = Message("{units:,.0f} units more than the whole forecast", units=surplus)
        yield Alert("overstock", item.id, text, round(surplus * price, 2))
    if item.sales and item.sales.drives_forecast:
        return
    if item.history and item.periods <= item.lead_time + 2:
        yield Alert(
            "stale",
            item.id,
            Message("The forecast ends with period {period}", period=item.periods),
            round(demand * price, 2),
        )
    elif (
        item.history
        and (seen := accuracy(track_record(item)))
        and seen.bias_is_clear
        and abs(seen.bias) > TELLING_BIAS
    ):
        text = Message("Sales have been {share:.0f}% of the forecast", share=100 * (1 + seen.bias))
        yield Alert("stale", item.id, text, round(abs(seen.bias) * demand * price, 2))
