"""The selected item's advice, warnings and errors in plain sentences."""

from collections.abc import Iterable

from engine.analysis.figures import saving
from engine.analysis.present import placed_by_item, tense
from engine.analysis.suitability import Suggestion
from engine.buying.dates import delivery_date, order_date
from engine.buying.explaining import explain
from engine.buying.proposed import ProposedLine
from engine.buying.typed import typed_quantities
from engine.inventory.advice import extra_lines, next_order, order_now
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, Plan
from engine.model.results import ItemResult
from engine.model.scenario import Scenario
from gui.core.amounts import amount
from gui.core.days import delivery_day, order_day
from gui.core.text import percent, tr
from gui.core.why import as_sum, placed_sentence, why_not_due

# Further from the plan's start than this, a date needs its year.
FAR_DAYS = 300


def by_urgency(warnings: Iterable[str]) -> list[str]:
    """Those about a shortage or a missed target come before those about how the plan was made."""
    return sorted(
        warnings, key=lambda w: not (isinstance(w, Message) and w.values.keys() & {"chance", "reached"})
    )


def order_sentence(scenario: Scenario, item: Item, plan: Plan) -> str:
    """`item` is standalone."""

    def day(period: int) -> str:
        return order_day(scenario, item, period, weekday=True, year=_needs_year(scenario.calendar, period))

    upcoming = next_order(item, plan)
    if upcoming is None:
        second = (
            tr("No later order is planned.") if plan.traits.books_dates else tr("No later order is likely.")
        )
    elif not upcoming.certain:
        second = tr("Next order: likely by {date}.", date=day(upcoming.period))
    elif upcoming.may_be_empty:
        second = tr(
            "Next order: {date}, {quantity:,} if needed.",
            date=day(upcoming.period),
            quantity=upcoming.likely_quantity,
        )
    else:
        second = tr(
            "Next order: {date}, about {quantity:,}.",
            date=day(upcoming.period),
            quantity=upcoming.likely_quantity,
        )
    if plan.traits.may_skip_dates:
        count = next((period for period in plan.table.review_periods if period > 1), None)
        if count and (upcoming is None or count < upcoming.period):
            second = tr("Next count: {date}.", date=day(count)) + " " + second
    return f"{_first_order(scenario, item, plan, day(1))} {second}"


def transfer_sentence(scenario: Scenario, line: ProposedLine) -> str:
    """What a store asks for. How much of it the warehouse can spare is settled under Transfers."""
    item = line.item
    if placed := placed_by_item(scenario).get(item.id):
        return placed_sentence(placed)
    if not line.quantity:
        return tr("It needs no transfer now.")
    arrival = 1 + item.lead_time
    date = delivery_day(scenario, item, arrival, weekday=True, year=_needs_year(scenario.calendar, arrival))
    return tr(
        "It asks “{source}” for {quantity:,} (delivery: {date}).",
        source=item.source,
        quantity=line.quantity,
        date=date,
    )


def why_sentence(scenario: Scenario, source: Item, line: ProposedLine) -> str:
    """The parts of this period's order, as the Orders page gives them."""
    if source.id in placed_by_item(scenario):
        return ""
    if line.quantity:
        why = tr("That is {parts}.", parts=as_sum(explain(line, source), scenario.calendar))
    else:
        why = why_not_due(line)
    typed = typed_quantities(scenario).get(source.id, line.quantity)
    return why if typed == line.quantity else why + " " + tr("On Orders you typed {typed:,}.", typed=typed)


def extra_sentence(scenario: Scenario, item: Item, plan: Plan) -> str:
    """The coming line for an extra order."""
    line = next((line for line in extra_lines(item, plan) if line.period > 1), None)
    if line is None:
        return ""
    date = order_day(scenario, item, line.period, year=_needs_year(scenario.calendar, line.period))
    return tr("If stock falls to {s:,} by {date}, order up to {S:,}.", s=line.s, S=line.S, date=date)


def _needs_year(calendar: Calendar | None, period: int) -> bool:
    if calendar is None:
        return False
    return tense(calendar) == "past" or (calendar.date_of(period) - calendar.start).days > FAR_DAYS


def _first_order(scenario: Scenario, item: Item, plan: Plan, day: str) -> str:
    if placed := placed_by_item(scenario).get(item.id):
        return placed_sentence(placed)
    quantity, date, arrival = order_now(item, plan), order_date(scenario, item, 1), 1 + item.lead_time
    when = tense(scenario.calendar, date)
    if when == "past":
        if not quantity:
            return tr("No order was due on {date}.", date=day)
        return tr("An order of {quantity:,} was due on {date}.", quantity=quantity, date=day)
    if not quantity:
        return tr("Order nothing now.")
    if not item.lead_time and delivery_date(scenario, item, arrival) == date:
        if when == "now":
            return tr("Order {quantity:,} now.", quantity=quantity)
        return tr("Order {quantity:,} on {date}.", quantity=quantity, date=day)
    due = delivery_day(scenario, item, arrival, weekday=True, year=_needs_year(scenario.calendar, arrival))
    if when == "now":
        return tr("Order {quantity:,} now (delivery: {date}).", quantity=quantity, date=due)
    return tr("Order {quantity:,} on {date} (delivery: {due}).", quantity=quantity, date=day, due=due)


def suits_sentence(found: Suggestion, currency: str) -> str:
    values = {"amount": amount(abs(found.amount), currency), "share": percent(abs(found.share))}
    match found.reason:
        case "target":
            return tr(
                "{policy} suits: it is the cheapest plan that meets the target.",
                policy=POLICY_NAMES[found.policy],
            )
        case "dates_dear":
            return tr("Min-max suits: fixing the dates would cost {amount} ({share}) more.", **values)
        case "fewer_counts":
            return tr("Hybrid suits: with fewer counts it saves {amount} ({share}) over min-max.", **values)
        case "near":
            return tr(
                "A fixed calendar suits: known dates cost only {amount} ({share}) more than min-max.",
                **values,
            )
    if found.amount:
        return tr("A fixed calendar suits: it saves {amount} ({share}) over min-max.", **values)
    return tr("A fixed calendar suits: known dates cost nothing.")


def saving_sentence(scenario: Scenario, result: ItemResult) -> str:
    best = max((saving(result, policy) or 0.0 for policy in result.plans), default=0.0)
    return (
        tr("The cheapest plan would save {amount}.", amount=amount(best, scenario.currency)) if best else ""
    )
