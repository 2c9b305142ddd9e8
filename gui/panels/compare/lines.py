"""The lines of the comparison table, with a column for each policy."""

from collections.abc import Callable

from engine.analysis.comparison import premium, premium_after_the_end, routine, saving
from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import Plan
from engine.model.results import ItemResult
from gui.core.text import money, number, percent, quantity, tr, translated
from gui.panels.compare.figure_table import Line

# The fields of a cost split, with what they are called and what they hold.
COST_PARTS = {
    "order": (Message("Ordering"), Message("Order costs. A fixed calendar pays on every one of its dates.")),
    "review": (Message("Counting"), Message("The review cost, for every count of the stock.")),
    "holding": (Message("Holding"), Message("The cost of stock left at the end of each period.")),
    "shortage": (Message("Shortage"), Message("The cost of demand that waits or is lost.")),
    "unit": (Message("Purchases"), Message("Units bought, less the value of the stock left at the end.")),
}
INDENT = "    "


def cost_parts(plans: list[Plan]) -> list[str]:
    """The parts in which some plan has a cost."""
    return [part for part in COST_PARTS if any(abs(getattr(plan.costs, part)) > 1e-9 for plan in plans)]


def cost_decimals(plans: list[Plan]) -> int:
    """The same for every figure, so that a column adds up and the digits line up."""
    return 0 if max(abs(plan.expected_cost) for plan in plans) >= 1000 else 2


def comparison_lines(item: Item, result: ItemResult, plans: list[Plan]) -> list[Line]:
    decimals = cost_decimals(plans)
    routines = {plan.policy: routine(item, plan) for plan in plans}

    def line(name: str, help: str, figure: Callable[[Plan], str], bold: bool = False) -> Line:
        return Line([name, *map(figure, plans)], help, bold)

    def amount(value: float | None, signed: bool = False) -> str:
        return "" if value is None else money(value, decimals=decimals, signed=signed)

    def part_line(part: str) -> Line:
        name, help = map(translated, COST_PARTS[part])
        return line(INDENT + name, help, lambda plan: amount(getattr(plan.costs, part)))

    def above(plan: Plan, as_share: bool) -> str:
        if plan.policy == "minmax" or (found := premium(result, plan.policy)) is None:
            return ""
        return percent(found[1], signed=True) if as_share else amount(found[0], signed=True)

    def lowest(plan: Plan) -> str:
        chance = routines[plan.policy].lowest_in_stock
        return "" if chance is None else percent(chance)

    lines = [
        line(
            tr("Expected cost"),
            tr("The mean cost of following the plan over all its periods."),
            lambda plan: amount(plan.expected_cost),
            bold=True,
        ),
        *map(part_line, cost_parts(plans)),
        line(
            tr("Gap to min-max"),
            tr("What the plan costs above min-max."),
            lambda plan: above(plan, False),
            bold=True,
        ),
        line(
            INDENT + tr("As a share"),
            tr("The gap as a share of min-max's cost."),
            lambda plan: above(plan, True),
        ),
    ]
    later = {plan.policy: premium_after_the_end(result, plan.policy) for plan in plans}
    if any(round(value, decimals) for value in later.values()):
        lines.append(
            line(
                INDENT + tr("From stock left over"),
                tr(
                    "The part of the gap that comes after the last period, because the plans end with "
                    "different stock. The rest is the difference in expected cost."
                ),
                lambda plan: "" if plan.policy == "minmax" else amount(later[plan.policy], signed=True),
            )
        )
    if "current" in result.plans:
        lines.append(
            line(
                tr("Saving"),
                tr("What the plan saves over your current rule."),
                lambda plan: "" if plan.policy == "current" else amount(saving(result, plan.policy)),
                bold=True,
            )
        )
    return [
        *lines,
        line(
            tr("Fill rate"),
            tr("The share of demand that is served straight from stock."),
            lambda plan: percent(plan.fill_rate),
        ),
        line(
            tr("Lowest in-stock chance"),
            tr("The chance of no shortage in the worst period that an order can reach."),
            lowest,
        ),
        line(
            tr("Average stock"),
            tr("Expected stock at the end of a period, less backorders."),
            lambda plan: quantity(routines[plan.policy].average_stock),
        ),
        line(
            tr("Stock counts"),
            tr("The number of periods in which the stock must be counted."),
            lambda plan: number(routines[plan.policy].counts),
        ),
        line(
            tr("Expected orders"),
            tr("How many times the order cost is paid, on average."),
            lambda plan: number(routines[plan.policy].expected_orders, 1),
        ),
        line(
            tr("Date surprises"),
            tr(
                "Nervousness of dates: in how many periods you can expect an order that was unlikely, or "
                "none where one was likely. A fixed calendar has none."
            ),
            lambda plan: number(plan.date_surprises, 1),
        ),
        line(
            tr("Quantity surprises"),
            tr(
                "Nervousness of quantities: the standard deviations of the periods' orders, added up, as "
                "a share of all that you expect to order."
            ),
            lambda plan: percent(plan.quantity_surprises, 0),
        ),
    ]
