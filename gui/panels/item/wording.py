"""The selected item's advice, warnings and errors in plain sentences."""

from engine.analysis.comparison import premium, premium_after_the_end, saving
from engine.inventory.advice import next_order, order_now
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Plan, Policy
from engine.model.results import ItemResult, SupplierResult
from engine.model.scenario import Scenario
from gui.core.text import money, percent, period_label, quantity, tr, translated


def dated(text: str | InputError, calendar: Calendar | None) -> str:
    """An engine message in the window's language, with a date beside `period` and the first of `periods`."""
    if isinstance(text, InputError):
        return "\n".join(dated(problem, calendar) for problem in text.problems)
    if not isinstance(text, Message):
        return text
    values = {name: dated(v, calendar) if isinstance(v, Message) else v for name, v in text.values.items()}
    for name in values.keys() & {"period", "periods"}:
        first, comma, rest = str(values[name]).partition(",")
        if calendar and first.isdecimal():
            values[name] = f"{first} ({period_label(calendar, int(first))}){comma}{rest}"
    return translated(Message(text.template, **values))


def order_sentence(scenario: Scenario, item: Item, plan: Plan) -> str:
    now, upcoming = order_now(item, plan), next_order(item, plan)

    def day(period: int) -> str:
        calendar = scenario.calendar
        far = calendar is not None and (calendar.date_of(period) - calendar.start).days > 300
        return period_label(calendar, period, weekday=True, year=far)

    if not now:
        first = tr("Order nothing now.")
    elif item.lead_time:
        first = tr("Order {quantity:,} now (delivery: {date}).", quantity=now, date=day(1 + item.lead_time))
    else:
        first = tr("Order {quantity:,} now.", quantity=now)
    if upcoming is None:
        second = (
            tr("No later order is planned.") if plan.policy == "fixed" else tr("No later order is likely.")
        )
    elif upcoming.certain:
        about = quantity(upcoming.quantity_if_ordered)
        second = tr("Next order: {date}, about {quantity}.", date=day(upcoming.period), quantity=about)
    else:
        second = tr("Next order: likely by {date}.", date=day(upcoming.period))
    if plan.policy == "hybrid":
        count = next((period for period in plan.table.review_periods if period > 1), None)
        if count and (upcoming is None or count < upcoming.period):
            second = tr("Next count: {date}.", date=day(count)) + " " + second
    return f"{first} {second}"


def supplier_sentence(scenario: Scenario, result: SupplierResult, policy: Policy) -> str:
    """Where items share a supplier's order cost, only their total tells what fixed dates cost."""
    calendar, minmax = (
        result.plans.get("hybrid" if policy == "hybrid" else "fixed"),
        result.plans.get("minmax"),
    )
    if calendar is None or minmax is None:
        return ""
    return tr(
        "With {supplier}'s order cost, which the cards leave out, all its items cost {fixed} on fixed dates "
        "and {minmax} under min-max.",
        supplier=result.id,
        fixed=money(calendar.expected_cost, scenario.currency),
        minmax=money(minmax.expected_cost, scenario.currency),
    )


def cost_sentence(scenario: Scenario, result: ItemResult, plan: Plan) -> str:
    """What fixing the dates costs; for the planner's own rule, what the cheapest plan would save."""
    if plan.policy == "current":
        best = max((saving(result, policy) or 0.0 for policy in result.plans), default=0.0)
        amount = money(best, scenario.currency)
        return tr("The cheapest plan would save {amount}.", amount=amount) if best >= 0.005 else ""
    policy: Policy = "hybrid" if plan.policy == "hybrid" else "fixed"
    if (extra := premium(result, policy)) is None:
        return ""
    if policy == "hybrid" and plan.table == result.plans["minmax"].table:
        return tr("Hybrid is min-max here. With a higher review cost, it would count on fewer dates.")
    amount, share = money(abs(extra[0]), scenario.currency), percent(abs(extra[1]))
    if abs(extra[0]) < 0.005:
        return tr("Fixing the dates costs nothing.")
    if extra[0] < 0:
        text = tr("Fixing the dates saves {amount} ({share}) over min-max.", amount=amount, share=share)
    else:
        text = tr("Fixing the dates costs {amount} ({share}) more than min-max.", amount=amount, share=share)
    if abs(premium_after_the_end(result, policy)) >= 0.5:
        text += " " + tr("That counts the stock left at the end.")
    return text
