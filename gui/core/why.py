"""Why a quantity, in words."""

from engine.analysis.present import Placed
from engine.buying.explaining import Explanation
from engine.buying.proposed import ProposedLine
from engine.messages import listed
from engine.model.calendar import Calendar
from engine.model.ordering import opening_position
from gui.core.text import number, percent, period_unit, quantity, tr, translated

MINUS = "\N{MINUS SIGN}"


def signed(units: int) -> str:
    return (MINUS if units < 0 else "+" if units else "") + number(abs(units))


def cycle_length(why: Explanation, calendar: Calendar | None) -> str:
    """4 weeks, or about 4.3 weeks where the next order depends on sales."""
    periods = round(why.cycle.periods, 1 if why.cycle.periods < 20 else 0)
    values = {"count": number(periods, 1, trim=True), "unit": period_unit(calendar, plural=periods != 1)}
    if abs(why.cycle.periods - round(why.cycle.periods)) < 1e-3:
        return tr("{count} {unit}", **values)
    return tr("about {count} {unit}", **values)


def as_sum(why: Explanation, calendar: Calendar | None) -> str:
    """118 demand for 4 weeks + 21 safety stock, and so on."""
    demand = tr(
        "{units:,} demand for {length}", units=why.parts["demand"], length=cycle_length(why, calendar)
    )
    others = (
        f"{MINUS if units < 0 else '+'} {number(abs(units))} {translated(name.brief)}"
        for name, units in why.named()[1:]
        if units
    )
    return " ".join((demand, *others))


def why_safety_stock(line: ProposedLine, why: Explanation) -> str:
    item, spread = line.item, quantity(why.cycle.variance**0.5)
    if why.parts["safety_stock"] <= 0:
        return ""
    if not line.plan.traits.is_solved:
        aim = tr("The safety stock is what your current rule leaves.")
    elif item.service is None:
        aim = tr("The safety stock weighs the cost of running short against that of holding.")
    elif item.service.in_stock:
        aim = tr(
            "The safety stock is for the in-stock target of {target}.", target=percent(item.service.in_stock)
        )
    else:
        target = percent(item.service.fill_rate or 0)
        aim = tr("The safety stock is for the fill-rate target of {target}.", target=target)
    return aim + " " + tr("Demand in that time has a spread (sd) of {spread}.", spread=spread)


def placed_sentence(placed: Placed) -> str:
    if placed.is_transfer:
        return tr(
            "Sent: {quantity:,}, on {order}.", quantity=placed.quantity, order=listed(placed.numbers, 2)
        )
    if not placed.quantity:
        return tr("Nothing was ordered on {order}.", order=listed(placed.numbers, 2))
    return tr("Ordered: {quantity:,}, on {order}.", quantity=placed.quantity, order=listed(placed.numbers, 2))


def why_not_due(line: ProposedLine) -> str:
    """For a line on which the plan itself orders nothing."""
    position, levels = opening_position(line.item), line.plan.table.levels_in(1)
    if line.item.discontinued:
        return tr("The item is discontinued or replaced.")
    if levels is None:
        return tr("This period is not one of the item's order dates.")
    if position > (point := min(levels[0], levels[1] - 1)):
        return tr(
            "Stock and orders come to {position:,}, which is above the reorder point of {point:,}.",
            position=position,
            point=point,
        )
    return ""
