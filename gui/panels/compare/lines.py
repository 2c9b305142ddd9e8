"""The lines of the comparison table, with a column for each policy."""

from collections.abc import Callable

from engine.analysis import figures
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.results import ItemResult
from gui.core.amounts import amount
from gui.core.days import length
from gui.core.text import number, percent, period_unit, quantity, tr, translated
from gui.widgets.figure_table import Line

INDENT = "    "


def comparison_lines(
    item: Item, result: ItemResult, plans: list[Plan], calendar: Calendar | None
) -> list[Line]:
    """`item` is standalone."""
    return [
        *_costs(result, plans, length(calendar, item.periods)),
        *_service(item, plans),
        *_routine(plans, period_unit(calendar)),
    ]


def _line(plans: list[Plan], name: str, help: str, figure: Callable[[Plan], str], bold: bool = False) -> Line:
    return Line([name, *map(figure, plans)], help, bold)


def _costs(result: ItemResult, plans: list[Plan], span: str) -> list[Line]:
    def part_line(part: str) -> Line:
        name, help = map(translated, figures.COST_PARTS[part])
        return _line(plans, INDENT + name, help, lambda plan: amount(figures.cost_parts(plan)[part]))

    def above(plan: Plan, as_share: bool) -> str:
        if plan.traits.always_reviews or (found := figures.premium(result, plan.policy)) is None:
            return ""
        return percent(found[1], signed=True) if as_share else amount(found[0], signed=True)

    def saved(plan: Plan) -> str:
        return "" if not plan.traits.is_solved else amount(figures.saving(result, plan.policy) or 0.0)

    lines = [
        _line(
            plans,
            tr("Running cost, {length}", length=span),
            tr("The mean cost of following the plan, without the price of the goods."),
            lambda plan: amount(figures.running_cost(plan)),
            bold=True,
        ),
        *map(part_line, figures.parts_in_use(plans)),
        _line(
            plans,
            tr("Gap to min-max"),
            tr("What the plan costs above min-max."),
            lambda plan: above(plan, False),
            bold=True,
        ),
        _line(
            plans,
            INDENT + tr("As a share"),
            tr("The gap as a share of min-max's cost."),
            lambda plan: above(plan, True),
        ),
    ]
    if "current" in result.plans:
        lines.append(
            _line(plans, tr("Saving"), tr("What the plan saves over your current rule."), saved, bold=True)
        )
    if any(plan.spend for plan in plans):
        help = tr("The expected orders at their prices. A plan that spends more also ends with more stock.")
        lines.append(_line(plans, tr("Spend"), help, lambda plan: amount(figures.spend(plan)), bold=True))
    return lines


def _service(item: Item, plans: list[Plan]) -> list[Line]:
    worst = {plan.policy: figures.lowest(item, plan) for plan in plans}
    lines = [
        _line(
            plans,
            tr("Fill rate"),
            tr("The share of demand that is served straight from stock."),
            lambda plan: percent(plan.fill_rate),
        ),
        _line(
            plans,
            tr("Lowest in-stock chance"),
            tr("The chance of no shortage in the worst period."),
            lambda plan: percent(worst[plan.policy].chance),
        ),
    ]
    if any(each.is_out_of_reach for each in worst.values()):
        lines.append(
            _line(
                plans,
                INDENT + tr("Once orders can arrive"),
                tr("The same, in the periods that a new order can reach. A target holds in these."),
                lambda plan: percent(worst[plan.policy].reachable or 0.0),
            )
        )
    if item.perishes:
        help = tr("Of all units that leave the shelf, the share that expires unsold.")
        lines.append(
            _line(plans, tr("Share wasted"), help, lambda plan: percent(figures.waste_share(plan) or 0))
        )
    return lines


def _routine(plans: list[Plan], unit: str) -> list[Line]:
    routines = {plan.policy: figures.routine(plan) for plan in plans}
    return [
        _line(
            plans,
            tr("Average stock"),
            tr("The units expected on the shelf at the end of a period."),
            lambda plan: quantity(routines[plan.policy].average_stock),
        ),
        _line(
            plans,
            tr("Stock counts"),
            tr("The number of periods in which the stock must be counted."),
            lambda plan: number(routines[plan.policy].counts),
        ),
        _line(
            plans,
            tr("Expected orders"),
            tr("How many times the order cost is paid, on average."),
            lambda plan: number(routines[plan.policy].expected_orders, 1),
        ),
        _line(
            plans,
            tr("Dates that may change"),
            tr(
                "In how many periods you can expect an order that was unlikely, or none where one was "
                "likely. A fixed calendar has none."
            ),
            lambda plan: number(plan.date_surprises, 1),
        ),
        _line(
            plans,
            tr("Units unforeseen, a {unit}", unit=unit),
            tr("How far a period's order tends to be from what the supplier was told to expect."),
            lambda plan: "±" + quantity(routines[plan.policy].order_swing),
        ),
    ]
