"""The result of `restock plan` as tables to read: a few items in full, or a line for each of many."""

import textwrap
from collections.abc import Iterator
from functools import partial

from engine.analysis.figures import premium, running_cost, spend, waste_share
from engine.analysis.present import past_start, tense
from engine.buying.punctuality import in_words
from engine.commands.console import LINE_WIDTH, counted, table
from engine.exporting.report import Report, iso
from engine.inventory.advice import next_order, position_in_words, rule_in_words
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, TRAITS, Plan, Policy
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
    if past := past_start(report.scenario.calendar):
        yield from ("", past)


def _when(report: Report, period: int) -> str:
    return report.iso_date(period) or f"period {period}"


def _next_order(report: Report, item: Item, plan: Plan) -> str:
    if (line := next_order(report.planned(item), plan)) is None:
        return "none"
    day = iso(report.order_moments(item)[line.period]) or f"period {line.period}"
    return day + (" (likely)" if not line.certain else " (if needed)" if line.may_be_empty else "")


def _first_heading(report: Report) -> str:
    return "Was due" if tense(report.scenario.calendar) == "past" else "Order now"


def _first_order(report: Report, item: Item, plan: Plan) -> str:
    placed = report.placed.get(item.id)
    return f"placed {placed.quantity:,}" if placed else f"{report.order_now(item, plan):,}"


def _item_in_full(report: Report, item: Item) -> Iterator[str]:
    result = report.result_of(item)
    yield item.label + (f" (supplier {item.supplier})" if item.supplier else "")
    if item.source:
        yield f"Supplied by {item.source}. The policies are the warehouse's."
    if not result.plans:
        yield from f"Not planned. {result.error}".split("\n")
        return
    yield ""
    yield from _policies(report, item, result)
    yield ""
    yield from _periods(report, item, result.plans)
    yield ""
    item = report.planned(item)
    lead_time = [f"An order arrives {counted(item.lead_time, 'period')} later."] if item.lead_time else []
    if (planned := report.planned(item)).longest_lead_time > planned.lead_time:
        lead_time.append(f"Deliveries are {in_words(planned.delays, partial(counted, noun='period'))}.")
    notes = [
        *rule_in_words(item),
        position_in_words(planned),
        *lead_time,
        "“order” is the expected quantity.",
    ]
    notes.append(f"Running costs are for {_span(report, item.periods)}, without the price of the goods.")
    if any(plan.ending_cost for plan in result.plans.values()):
        notes.append("The item keeps selling, so they count the stock that a plan leaves.")
    yield from textwrap.wrap(" ".join(notes), LINE_WIDTH)


def _span(report: Report, periods: int) -> str:
    return counted(periods, report.scenario.calendar.period if report.scenario.calendar else "period")


def _policies(report: Report, item: Item, result: ItemResult) -> list[str]:
    spends = any(plan.spend for plan in result.plans.values())
    money = ["Running cost", "Over min-max", *["Spend"] * spends]
    service = ["Fill rate", *["Waste"] * item.perishes]
    rows = [["Policy", *money, *service, _first_heading(report), "Next order", "Status"]]
    for policy, plan in result.plans.items():
        extra = premium(result, policy) if not TRAITS[policy].always_reviews else None
        rows.append(
            [
                POLICY_NAMES[policy],
                f"{running_cost(plan):,.2f}",
                f"{extra[1]:+z.1%}" if extra else "",
                *[f"{spend(plan):,.2f}"] * spends,
                f"{plan.fill_rate:.1%}",
                *[f"{waste_share(plan) or 0:.1%}"] * item.perishes,
                _first_order(report, item, plan),
                _next_order(report, item, plan),
                plan.status,
            ]
        )
    return table(rows, "<" + ">" * len(money + service) + "><<")


def _periods(report: Report, item: Item, by_policy: dict[Policy, Plan]) -> list[str]:
    dated, plans = report.scenario.calendar is not None, by_policy.values()
    above, heading = [""] * (2 + dated), ["Period", *["Date"] * dated, "Forecast"]
    for policy in by_policy:
        above += [policy, "", ""]
        heading += ["s", "S", "order"]
    rows = [above, heading]
    for index, mean in enumerate(item.demand.mean):
        row = [str(index + 1), *[_when(report, index + 1)] * dated, f"{mean:,.2f}".rstrip("0").rstrip(".")]
        for plan in plans:
            form = "({:,})" if plan.table.S[index] is None else "{:,}"
            levels = plan.table.levels_in(index + 1)
            row += [*map(form.format, levels), f"{plan.expected_order[index]:z,.1f}"] if levels else ["."] * 3
        rows.append(row)
    key = ["Levels in brackets are those of an extra order between dates."] * any(
        p.table.extra_S for p in plans
    )
    return [*table(rows, ">" + "<" * dated + ">" * (1 + 3 * len(plans)), heading_rows=2), *key]


def _catalogue(report: Report) -> Iterator[str]:
    named, policies = any(item.name for item in report.items), report.policies
    names = ["Item", *["Name"] * named]
    rows = [
        [
            *names,
            *(POLICY_NAMES[policy] for policy in policies),
            _first_heading(report),
            "Next order",
            "Status",
        ]
    ]
    for item in report.items:
        result, plan = report.result_of(item), report.plan_of(item)
        name = item.name if len(item.name) <= LONGEST_NAME else item.name[: LONGEST_NAME - 3] + "..."
        costs = [f"{running_cost(result.plans[p]):,.2f}" if p in result.plans else "" for p in policies]
        advice = ["", "", "failed" if result.error else "no such plan"]
        if plan:
            advice = [_first_order(report, item, plan), _next_order(report, item, plan), plan.status]
        rows.append([item.id, *[name] * named, *costs, *advice])
    planned = sum(bool(report.result_of(item).plans) for item in report.items)
    # A total over fewer items would look like the cheapest.
    totals = {policy: total for policy, total in report.totals.items() if total.items == planned}
    sums = [("Total", "cost", f"{planned:,} of {len(report.items):,} planned")]
    if any(total.supplier_cost for total in totals.values()):
        sums.insert(0, ("Suppliers", "supplier_cost", "their own order costs"))
    if any(total.spend for total in totals.values()):
        sums.append(("Spend", "spend", "the orders at their prices"))
    for label, field, remark in sums:
        cells = (f"{getattr(totals[p], field):,.2f}" if p in totals else "" for p in policies)
        rows.append([label, *[""] * named, *cells, "", "", remark])
    lines = table(rows, "<" * len(names) + ">" * len(policies) + "><<")
    yield from (*lines[: -len(sums)], lines[1], *lines[-len(sums) :], "")
    longest = "" if all(item.periods == report.periods for item in report.items) else "up to "
    yield f"Running costs for {longest}{_span(report, report.periods)}, without the price of the goods."
    yield f"Orders and status: {report.policy_name}. --item ID shows levels."


def _suppliers(report: Report) -> Iterator[str]:
    rows = [["Supplier", "Policy", "Order dates", "Running cost", "Planned separately", "Saving", "Gap"]]
    for supplier in report.suppliers:
        for policy, plan in supplier.plans.items():
            shown = report.supplier_figures[supplier.id][policy]
            is_shared = TRAITS[policy].books_dates or shown.saving
            shared = [f"{shown.separate:,.2f}", f"{shown.saving:,.2f}"] if is_shared else ["", ""]
            cost, gap = f"{shown.cost:,.2f}", "" if plan.gap is None else f"{plan.gap:z.2%}"
            rows.append(
                [supplier.id, POLICY_NAMES[policy], f"{len(plan.order_periods):,}", cost, *shared, gap]
            )
    yield from table(rows, "<<>>>>>")
    yield ""
    yield "A supplier's cost is that of all its items, plus its own order cost, which theirs leave out."
