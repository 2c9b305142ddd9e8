"""The result of `restock plan` as tables to read: a few items in full, or a line for each of many."""

import textwrap
from collections.abc import Iterator

from engine.analysis.comparison import premium
from engine.commands.console import LINE_WIDTH, counted, table
from engine.exporting.report import Report
from engine.inventory.advice import next_order, order_now, position_in_words, rule_in_words
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, Plan
from engine.model.results import ItemResult

MOST_ITEMS_IN_FULL = 5
LONGEST_NAME = 28


def plan_lines(report: Report) -> Iterator[str]:
    if len(report.items) <= MOST_ITEMS_IN_FULL:
        for index, item in enumerate(report.items):
            yield from [""] if index else []
            yield from _item_in_full(report, item)
    else:
        yield from _catalogue(report)
    if any(supplier.plans for supplier in report.suppliers):
        yield ""
        yield from _suppliers(report)


def _when(report: Report, period: int) -> str:
    return report.iso_date(period) or f"period {period}"


def _next_order(report: Report, item: Item, plan: Plan) -> str:
    if (line := next_order(item, plan)) is None:
        return "none"
    return _when(report, line.period) + ("" if line.certain else " (likely)")


def _item_in_full(report: Report, item: Item) -> Iterator[str]:
    result = report.result_of(item)
    yield item.label + (f" (supplier {item.supplier})" if item.supplier else "")
    if not result.plans:
        yield from f"Not planned. {result.error}".split("\n")
        return
    yield ""
    yield from _policies(report, item, result)
    yield ""
    yield from _periods(report, item, list(result.plans.values()))
    yield ""
    lead_time = [f"An order arrives {counted(item.lead_time, 'period')} later."] if item.lead_time else []
    notes = [*rule_in_words(item), position_in_words(item), *lead_time, "“order” is the expected quantity."]
    if item.ending == "continue" and len(result.plans) > 1:
        notes.append("The item keeps selling, so “Over min-max” also counts the stock that a plan leaves.")
    yield from textwrap.wrap(" ".join(notes), LINE_WIDTH)


def _policies(report: Report, item: Item, result: ItemResult) -> list[str]:
    rows = [["Policy", "Expected cost", "Over min-max", "Fill rate", "Order now", "Next order", "Status"]]
    for policy, plan in result.plans.items():
        extra = premium(result, policy) if policy != "minmax" else None
        rows.append(
            [
                POLICY_NAMES[policy],
                f"{plan.expected_cost:z,.2f}",
                f"{extra[1]:+z.1%}" if extra else "",
                f"{plan.fill_rate:.1%}",
                f"{order_now(item, plan):,}",
                _next_order(report, item, plan),
                plan.status,
            ]
        )
    return table(rows, "<>>>><<")


def _periods(report: Report, item: Item, plans: list[Plan]) -> list[str]:
    dated = report.scenario.calendar is not None
    above, heading = [""] * (2 + dated), ["Period", *["Date"] * dated, "Forecast"]
    for plan in plans:
        above += [plan.policy, "", ""]
        heading += ["s", "S", "order"]
    rows = [above, heading]
    for index, mean in enumerate(item.demand.mean):
        row = [str(index + 1), *[_when(report, index + 1)] * dated, f"{mean:,.2f}".rstrip("0").rstrip(".")]
        for plan in plans:
            s, S = plan.table.s[index], plan.table.S[index]
            row += ["."] * 3 if S is None else [f"{s:,}", f"{S:,}", f"{plan.expected_order[index]:z,.1f}"]
        rows.append(row)
    return table(rows, ">" + "<" * dated + ">" * (1 + 3 * len(plans)), heading_rows=2)


def _catalogue(report: Report) -> Iterator[str]:
    named, policies = any(item.name for item in report.items), report.policies
    names = ["Item", *["Name"] * named]
    rows = [[*names, *(POLICY_NAMES[policy] for policy in policies), "Order now", "Next order", "Status"]]
    for item in report.items:
        result, plan = report.result_of(item), report.plan_of(item)
        name = item.name if len(item.name) <= LONGEST_NAME else item.name[: LONGEST_NAME - 3] + "..."
        costs = [f"{result.plans[p].expected_cost:z,.2f}" if p in result.plans else "" for p in policies]
        advice = ["", "", "failed" if result.error else "no such plan"]
        if plan:
            advice = [f"{order_now(item, plan):,}", _next_order(report, item, plan), plan.status]
        rows.append([item.id, *[name] * named, *costs, *advice])
    plans = [report.result_of(item).plans for item in report.items if report.result_of(item).plans]
    # Without the suppliers' order costs, min-max would look cheaper than it is.
    suppliers = report.whole_suppliers
    fees = {p: sum(s.plans[p].supplier_cost for s in suppliers if p in s.plans) for p in policies}
    totals = {
        p: sum(each[p].expected_cost for each in plans) + fees[p]
        for p in policies
        if all(p in each for each in plans)
    }
    sums = [("Suppliers", fees, "their own order costs")] if any(fees.values()) else []
    sums.append(("Total", totals, f"{len(plans):,} of {len(report.items):,} planned"))
    for label, amounts, remark in sums:
        cells = (f"{amounts[p]:z,.2f}" if p in totals else "" for p in policies)
        rows.append([label, *[""] * named, *cells, "", "", remark])
    lines = table(rows, "<" * len(names) + ">" * len(policies) + "><<")
    yield from (*lines[: -len(sums)], lines[1], *lines[-len(sums) :], "")
    yield f"Expected costs. Orders and status: {POLICY_NAMES[report.policy]}. --item ID shows levels."


def _suppliers(report: Report) -> Iterator[str]:
    rows = [["Supplier", "Policy", "Order dates", "Expected cost", "Planned separately", "Saving", "Gap"]]
    for supplier in report.suppliers:
        for policy, plan in supplier.plans.items():
            shared = (
                [f"{plan.separate_cost:z,.2f}", f"{plan.saving:z,.2f}"] if policy == "fixed" else ["", ""]
            )
            cost, gap = f"{plan.expected_cost:z,.2f}", "" if plan.gap is None else f"{plan.gap:z.2%}"
            rows.append(
                [supplier.id, POLICY_NAMES[policy], f"{len(plan.order_periods):,}", cost, *shared, gap]
            )
    yield from table(rows, "<<>>>>>")
    yield ""
    yield "A supplier's cost is that of all its items, plus its own order cost, which theirs leave out."
    if any(item.supplier and item.ending == "continue" for item in report.items):
        yield "Items keep selling, so the saving also counts the stock that is left at the end."
