"""The one list of what needs a planner's attention. Every page, printout and command reads it here."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.analysis.accuracy import accuracy, track_record
from engine.analysis.present import past_start, today
from engine.buying.choices import may_order
from engine.buying.cycle import coming_demand
from engine.buying.deliveries import Delivery, on_its_way
from engine.forecasting.questions import OddityQuestion, questions
from engine.inventory.advice import first_reachable, order_now
from engine.inventory.ageing import unsold_lots
from engine.inventory.cautions import target_obstacle
from engine.messages import Message
from engine.model.item import Item
from engine.model.ordering import smallest_order
from engine.model.plan import CALENDAR_POLICIES, Plan
from engine.model.prices import list_price
from engine.model.put_off import AlertKind, PutOff
from engine.model.results import ItemResult
from engine.model.scenario import Scenario

# A shortage is looked for up to so many periods after the lead time.
PERIODS_AHEAD = 4
# It is listed from the first chance, and is grave from the second.
WORTH_LISTING, GRAVE = 0.2, 0.5
TELLING_BIAS = 0.2
# The most pressing first.
KIND_NAMES: dict[AlertKind, Message] = {
    "failed": Message("Failed"),
    "shortage": Message("Shortage"),
    "uncounted": Message("Stock not given"),
    "target": Message("Target missed"),
    "late": Message("Late order"),
    "expiring": Message("Will expire"),
    "odd": Message("Odd sales"),
    "stale": Message("Stale forecast"),
    "overstock": Message("Overstock"),
}


@dataclass(frozen=True)
class Alert:
    kind: AlertKind
    # "" if it concerns the whole scenario.
    id: str
    text: str
    # The worth of the units concerned, or None if there is no saying. Those come first.
    money: float | None
    is_grave: bool = False
    # For a shortage: when and how likely it is, and what brought it about if that was not the plan.
    period: int | None = None
    chance: float = 0.0
    cause: str = ""
    # For a late order: its supplier and its number.
    order: tuple[str, str] | None = None
    # For odd sales.
    question: OddityQuestion | None = None
    # The day on which it comes back, while it is put off.
    put_off_until: datetime.date | None = None

    @property
    def may_be_put_off(self) -> bool:
        """An item without a plan is never ordered, which must stay in sight."""
        return bool(self.id) and self.kind != "failed"

    @property
    def urgency(self) -> tuple[int, int]:
        """Sorts by kind, and shortages by their dates."""
        return list(KIND_NAMES).index(self.kind), self.period or 0


class AlertFinder:
    """Judges a scenario's items one at a time."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._put_off = {(each.id, each.kind): each for each in scenario.put_off if each.until > today()}

    def of(self, item: Item, plan: Plan | None, error: str | None = None) -> list[Alert]:
        """The most pressing first, with those that are put off."""
        late = self._late.get(item.id, []) if item.open_orders else []
        found = [Alert("failed", item.id, error, None, True)] if error else []
        item = self._scenario.inheriting(item)
        if plan and not item.discontinued:
            # A warehouse's plan has its stores' service, and they have their own alerts.
            found += () if plan.for_chain else _shortage(self._scenario, item, plan, late)
            found += _missed_target(item, plan)
            found += _stale_forecast(item)
        if plan:
            found += _overstock(self._scenario.standalone(item) if plan.for_chain else item, plan)
        if item.perishes and not error:
            found += _expiring(self._scenario.standalone(item))
        found += map(_late_order, late)
        found += map(_odd_sales, questions([item], self._scenario.calendar))
        return sorted(map(self._marked, found), key=lambda alert: alert.urgency)

    def _marked(self, alert: Alert) -> Alert:
        """One that has turned grave since it was put off is back at once."""
        entry = self._put_off.get((alert.id, alert.kind))
        if entry and alert.may_be_put_off and (entry.grave or not alert.is_grave):
            return replace(alert, put_off_until=entry.until)
        return alert

    @cached_property
    def _late(self) -> dict[str, list[Delivery]]:
        late: dict[str, list[Delivery]] = {}
        for delivery in on_its_way(self._scenario):
            if delivery.periods_late:
                late.setdefault(delivery.item.id, []).append(delivery)
        return late


def alerts(scenario: Scenario, plans: Mapping[str, Plan], errors: Mapping[str, str]) -> list[Alert]:
    """Ranked by the money at stake, with those that are put off."""
    finder = AlertFinder(scenario)
    found = [
        each for item in scenario.items for each in finder.of(item, plans.get(item.id), errors.get(item.id))
    ]
    if past := past_start(scenario.calendar):
        found.insert(0, Alert("stale", "", past, None, True))
    return sorted(found, key=lambda alert: -np.inf if alert.money is None else -alert.money)


def items_concerned(found: Iterable[Alert]) -> int:
    """The count that stands beside "Needs attention"."""
    return len({alert.id for alert in found if alert.id})


def with_put_off(scenario: Scenario, chosen: Iterable[Alert], until: datetime.date | None) -> Scenario:
    """It holds for the item's alerts of that kind. None brings them back."""
    entries = {(each.id, each.kind): each for each in scenario.put_off if each.until > today()}
    for alert in sorted(chosen, key=lambda alert: alert.is_grave):
        entries.pop((alert.id, alert.kind), None)
        if until and alert.may_be_put_off:
            entries[alert.id, alert.kind] = PutOff(
                id=alert.id, kind=alert.kind, until=until, grave=alert.is_grave
            )
    return scenario.model_copy(update={"put_off": tuple(entries.values())})


def worth_telling(item: Item, result: ItemResult) -> list[str]:
    """The plans' warnings, without that of a shortage which is too unlikely for an alert."""
    if result.unreachable_shortage and (plan := next(iter(result.plans.values()), None)):
        worst = 1 - float(plan.in_stock[: max(result.unreachable_shortage, item.lead_time)].min())
        if not _is_worth_listing(item, worst):
            return [text for text in result.warnings if "chance" not in getattr(text, "values", ())]
    return list(result.warnings)


def _is_worth_listing(item: Item, chance: float) -> bool:
    allowed = 1 - ((item.service and item.service.in_stock) or 1)
    return chance >= max(WORTH_LISTING, 1.5 * allowed)


def _shortage(scenario: Scenario, item: Item, plan: Plan, late: list[Delivery]) -> Iterator[Alert]:
    is_frozen = item.promised is not None and plan.policy in CALENDAR_POLICIES and plan.table.S[0] is None
    next_date = next(iter(plan.table.review_periods), item.periods + 1) if is_frozen else 1
    soon = item.lead_time + max(PERIODS_AHEAD, next_date - 1)
    chances = 1 - plan.in_stock[:soon]
    if not _is_worth_listing(item, float(chances.max())):
        return
    if item.is_uncounted:
        text = Message("It is planned from a stock that nobody has counted. Type or import its stock")
        yield Alert("uncounted", item.id, text, round(float(plan.expected_spend[0]), 2))
        return
    first = int(np.minimum(chances, GRAVE).argmax())
    period, chance = first + 1, float(chances[first])
    units = float((plan.expected_demand - plan.expected_served)[:soon].sum()) + max(-item.free_stock, 0)
    text = Message(
        "{chance:.0f}% likely in period {period}; about {units:,.0f} short",
        chance=100 * chance,
        period=period,
        units=max(units, 1),
    )
    cause = ""
    if held_up := [each.quantity for each in late if each.promised <= period < each.period]:
        cause = Message("A delivery of {quantity:,} is late", quantity=sum(held_up))
    elif is_frozen and item.lead_time < period < next_date + item.lead_time:
        cause = Message("The promised dates allow no order before period {period}", period=next_date)
    if cause:
        remedy = _remedy(scenario.standalone(item), plan, period)
        text = Message("{risk}. {cause}. {remedy}", risk=text, cause=cause, remedy=remedy)
    worth = item.costs.selling_price or list_price(item) or float(np.max(item.costs.shortage or 0))
    yield Alert("shortage", item.id, text, round(units * worth, 2), chance >= GRAVE, period, chance, cause)


def _remedy(item: Item, plan: Plan, period: int) -> str:
    if period < first_reachable(item) or not may_order(item):
        return Message("No new order can arrive in time.")
    # A plan with extra orders has weighed one already.
    if order_now(item, plan) or plan.table.levels_in(1):
        return Message("Type a quantity to order more now.")
    return Message(
        "Type a quantity to order now, or give an extra order cost so that the plan can order between its "
        "dates."
    )


def _missed_target(item: Item, plan: Plan) -> Iterator[Alert]:
    if not plan.meets_target:
        text = target_obstacle(item, plan) or Message("The plan falls short of the service target")
        units = float((plan.expected_demand - plan.expected_served).sum())
        yield Alert("target", item.id, text, round(units * list_price(item), 2))


def _overstock(item: Item, plan: Plan) -> Iterator[Alert]:
    demand = sum(item.demand.mean)
    surplus = item.free_stock + sum(order.quantity for order in item.open_orders) - demand
    # An item that keeps selling may rightly hold an order cycle beyond its forecast.
    spare = demand * (1 if item.ending == "continue" else 0.25)
    # Nor is it overstock if an order by the plan's own levels could leave as much.
    top = max((S for _, S in filter(None, plan.table.levels)), default=0) + smallest_order(item) - 1
    if surplus >= max(1, spare) and surplus + demand > top and plan.expected_order.sum() < 0.5:
        text = Message("{units:,.0f} units more than the whole forecast", units=surplus)
        yield Alert("overstock", item.id, text, round(surplus * list_price(item), 2))


def _expiring(item: Item) -> Iterator[Alert]:
    for lot, units in unsold_lots(item, coming_demand(item)[0]):
        text = Message(
            "About {units:,} of a lot of {quantity:,} will be unsold at the end of period {period}",
            units=units,
            quantity=lot.quantity,
            period=lot.sell_by,
        )
        worth = round(units * (list_price(item) + float(np.ravel(item.costs.waste)[0])), 2)
        yield Alert("expiring", item.id, text, worth, period=lot.sell_by)


def _stale_forecast(item: Item) -> Iterator[Alert]:
    if not item.history or (item.sales and item.sales.drives_forecast):
        return
    worth = sum(item.demand.mean) * list_price(item)
    if item.periods <= item.lead_time + 2:
        text = Message("The forecast ends with period {period}", period=item.periods)
        yield Alert("stale", item.id, text, round(worth, 2))
    elif (seen := accuracy(track_record(item))) and seen.bias_is_clear and abs(seen.bias) > TELLING_BIAS:
        text = Message("Sales have been {share:.0f}% of the forecast", share=100 * (1 + seen.bias))
        yield Alert("stale", item.id, text, round(abs(seen.bias) * worth, 2))


def _late_order(late: Delivery) -> Alert:
    text = Message(
        "{quantity:,} units, now expected in period {period}", quantity=late.quantity, period=late.period
    )
    return Alert(
        "late", late.item.id, text, late.value, late.overdue, order=(late.item.supplier or "", late.order)
    )


def _odd_sales(question: OddityQuestion) -> Alert:
    worth = round(question.stake, 2) if list_price(question.item) else 0
    return Alert("odd", question.item.id, question.text, worth, question=question)
