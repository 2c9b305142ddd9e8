"""Everything that an item's plan rests on, as labels and values."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import Any

from PySide6.QtCore import QLocale

from engine.analysis.life import inheritance
from engine.buying.punctuality import in_words
from engine.editing.values import value_of
from engine.messages import listed
from engine.model.item import CurrentRule, Item
from engine.model.scenario import Scenario
from engine.model.supplier import WEEKDAYS
from engine.terms.demand import FORECAST
from engine.terms.item_terms import GROUPS
from engine.terms.term import Term
from gui.core.days import last_day, length, shutdown_label
from gui.core.text import (
    date_locale,
    decimals_of,
    money,
    number,
    percent,
    period_label,
    period_unit,
    quantity,
    tr,
    translated,
)
from gui.printing.wording import when

# These are stated even at their defaults, since a reader would otherwise wonder.
ALWAYS = ("on_hand", "lead_time", "demand.distribution", "lost_sales", "ending")
# The page's title has these.
IN_THE_TITLE = ("id", "name", "supplier", "policy")
MOST_STEPS = 8
MOST_DATES = 60


def assumptions(scenario: Scenario, item: Item) -> Iterator[tuple[str, str]]:
    planned = scenario.standalone(item)
    mean, unit = scenario.inheriting(item).demand.mean, period_unit(scenario.calendar)
    total, average = quantity(sum(mean)), quantity(sum(mean) / len(mean))
    yield (
        translated(FORECAST.label),
        tr("{total} in all, {mean} a {unit}", total=total, mean=average, unit=unit),
    )
    if successor := scenario.successor_of(item):
        yield tr("Replaced by"), successor.label
    if scenario.calendar and scenario.calendar.period == "day" and (its := scenario.supplier_of(item)):
        # The days that are not the supplier's order day go without saying.
        planned = planned.edited(closed=sorted({*item.closed, *(p for p in its.closed if p <= item.periods)}))
    if planned.discontinued:
        # That closes every date, and is said once.
        planned = planned.edited(closed=item.closed)
    for group in GROUPS:
        for term in group.terms:
            # These may come from the scenario.
            value = value_of(
                planned if term.key in ("costs.holding", "closed", "lead_time", "delays") else item, term.key
            )
            if term.key == "replaces" and (inherited := inheritance(scenario, item)):
                yield translated(term.label), translated(inherited)
            elif term.key not in IN_THE_TITLE and (term.key in ALWAYS or not _is_default(item, term, value)):
                yield translated(term.label), _described(scenario, term, value, group.in_money)
    if item.promised:
        dates = _dates(scenario, item.promised.periods) or tr("none")
        through = period_label(scenario.calendar, item.promised.through)
        yield tr("Promised dates"), tr("{dates} (up to {last})", dates=dates, last=through)
    if scenario.settings.holidays:
        yield (
            tr("Public holidays"),
            QLocale.territoryToString(QLocale.codeToTerritory(scenario.settings.holidays)),
        )
    if supplier := scenario.supplier_of(item):
        yield tr("Supplier's order cost"), supplier_cost(scenario, supplier.order_cost)
        for label, day in (
            (tr("Order day"), supplier.order_day),
            (tr("Delivery day"), supplier.delivery_day),
        ):
            if day and scenario.calendar:
                yield label, date_locale().standaloneDayName(WEEKDAYS.index(day) + 1)
        if coming := [
            each
            for each in supplier.shutdowns
            if not scenario.calendar or each.last >= scenario.calendar.start
        ]:
            yield tr("Shutdowns"), listed(map(shutdown_label, coming), MOST_STEPS)
        if supplier.min_value:
            yield tr("Minimum order value"), _amount(scenario, supplier.min_value)
        if supplier.max_load is not None:
            yield tr("Load limit"), number(supplier.max_load, decimals_of(supplier.max_load))


def supplier_cost(scenario: Scenario, cost: float | tuple[float, ...]) -> str:
    return _by_period(scenario, cost, lambda each: _amount(scenario, each), tr("per order date"))


def _is_default(item: Item, term: Term, value: Any) -> bool:
    part, _, name = term.key.rpartition(".")
    owner = getattr(item, part) if part else item
    return value is None or bool(value == type(owner).model_fields[name].default)


def _described(scenario: Scenario, term: Term, value: Any, in_money: bool) -> str:
    calendar, unit = scenario.calendar, translated(term.unit_for(scenario.calendar) or "")
    match term.kind:
        case "choice":
            return translated(term.choices[value])
        case "periods":
            return _dates(scenario, value)
        case "open_orders":
            due = (
                tr("{quantity:,} due {date}", quantity=o.quantity, date=period_label(calendar, o.period))
                for o in value
            )
            return listed(due, MOST_DATES)
        case "delays":
            return translated(in_words(value, lambda periods: length(calendar, periods)))
        case "lots":
            lots = (
                tr(
                    "{quantity:,} to sell by {date}",
                    quantity=lot.quantity,
                    date=last_day(calendar, lot.sell_by),
                )
                for lot in value
            )
            return listed(lots, MOST_DATES)
        case "text":
            return str(value)
        case "price_breaks":
            steps = sorted(value, key=lambda step: step.quantity)
            return "; ".join(
                tr(
                    "{price} from {quantity:,} units",
                    price=_amount(scenario, step.unit),
                    quantity=step.quantity,
                )
                for step in steps
            )
        case "rule":
            return _rule(scenario, value)
    if term.key in ("lead_time", "shelf_life"):
        return length(calendar, value) if value else tr("none: orders arrive at once")
    if unit.startswith("%"):
        share = 1 if term.limits.percent else 0.01
        return _by_period(scenario, value, lambda each: _per_cent(each * share), unit.lstrip("% "))
    if in_money and term.key != "costs.discount":
        return _by_period(scenario, value, lambda each: _amount(scenario, each), unit)
    return _by_period(scenario, value, lambda each: number(each, decimals_of(each), trim=True), unit)


def _per_cent(share: float) -> str:
    return percent(share, decimals_of(100 * share))


def _amount(scenario: Scenario, value: float) -> str:
    places = decimals_of(value)
    return money(value, scenario.currency, decimals=max(places, 2) if places else 0)


def _by_period(scenario: Scenario, value: Any, show: Callable[[Any], str], unit: str = "") -> str:
    """One value, or each step of a value that changes a few times, or else its range."""
    values = value if isinstance(value, tuple) else (value,)
    steps = [next(run) for _, run in groupby(enumerate(values, 1), key=lambda pair: pair[1])]
    if len(steps) > MOST_STEPS:
        spread = tr("{first} to {last}", first=show(min(values)), last=show(max(values)))
        return tr("{value}, by period", value=f"{spread} {unit}".strip())
    changes = (
        tr("{value} from {date}", value=show(each), date=period_label(scenario.calendar, period))
        for period, each in steps[1:]
    )
    return "; ".join([f"{show(values[0])} {unit}".strip(), *changes])


def _dates(scenario: Scenario, periods: Sequence[int]) -> str:
    calendar = scenario.calendar
    labels = (period_label(calendar, p) if calendar else when(None, p) for p in sorted(set(periods)))
    return listed(labels, MOST_DATES)


def _rule(scenario: Scenario, rule: CurrentRule) -> str:
    s, S = (_by_period(scenario, level, number) for level in (rule.s, rule.S))
    return tr(
        "s {s}, S {S}, reviewed every {interval}", s=s, S=S, interval=length(scenario.calendar, rule.every)
    )
