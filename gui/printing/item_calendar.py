"""One item's replenishment calendar."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QRectF

from engine.analysis.figures import COST_PARTS, cost_parts, lowest, premium, running_cost, spend, waste_share
from engine.analysis.life import ending
from engine.analysis.present import tense
from engine.buying.dates import order_date
from engine.exporting.report import Report, periods_covered
from engine.inventory.advice import OrderLine, always_tops_up, extra_lines, next_order
from engine.messages import listed
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, Plan
from gui.core.amounts import amount, likely_size
from gui.core.days import length, order_day
from gui.core.text import dated, number, percent, period_label, tr, translated
from gui.plots.stock_painting import paint_stock_chart
from gui.printing import wording
from gui.printing.assumptions import assumptions
from gui.printing.blocks import Figure, facts, figures, heading, paragraph, title
from gui.printing.canvas import FINE, NOTE, Canvas
from gui.printing.date_grid import date_grid
from gui.printing.notices import rule_box, warning_box
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, blank_column, table

CHART_HEIGHT = 145.0
# Below this chance, what would be ordered is not worth a figure.
UNLIKELY = 0.005


def item_calendar(layout: PageSetter, report: Report, item: Item) -> Iterator[Strip]:
    scenario, plan = report.scenario, report.plan_of(item)
    supplier = item.supplier and tr("Supplier: {name}", name=report.supplier_labels[item.supplier])
    if item.source:
        supplier = tr("Supplied by {source}", source=item.source)
    policy = translated(POLICY_NAMES[plan.policy]) if plan else wording.policy_name(report)
    details = [policy, *wording.horizon(scenario.calendar, item.periods), supplier or ""]
    yield from title(layout, item.label, details)
    if ended := ending(scenario, item, plan):
        yield from paragraph(layout, " ".join(dated(text, scenario.calendar) for text in ended), space=8)
        plan = None
    if plan:
        yield figures(layout, _key_figures(report, item, plan))
        yield from rule_box(layout, report, [item])
    yield from warning_box(layout, report, [item])
    if plan:
        yield from date_grid(layout, scenario.calendar, item.periods, wording.marks_of(report, [item]))
        yield _chart(layout, report, item, plan)
    yield from heading(layout, tr("Assumptions"))
    outcome = _outcome(report, item, plan) if plan else []
    yield from facts(layout, list(assumptions(scenario, item)), outcome)
    if plan:
        yield from _orders(layout, report, item, plan)


def _key_figures(report: Report, item: Item, plan: Plan) -> list[Figure]:
    scenario, planned = report.scenario, report.planned(item)
    upcoming = Figure(tr("Next order"), tr("none"))
    if following := next_order(planned, plan):
        date = order_day(scenario, planned, following.period, weekday=True, year=False)
        size = (
            likely_size(following)
            if following.may_be_empty
            else tr("about {quantity:,}", quantity=following.likely_quantity)
        )
        upcoming = Figure(tr("Next order") if following.certain else tr("Next likely order"), date, size)
    return [
        _first_order(report, planned, plan),
        upcoming,
        Figure(
            tr("Running cost, {length}", length=length(scenario.calendar, item.periods)),
            amount(running_cost(plan), scenario.currency),
            translated(plan.status),
        ),
        Figure(
            tr("Fill rate"),
            percent(plan.fill_rate),
            tr("lowest in-stock chance {chance}", chance=percent(lowest(planned, plan).chance)),
        ),
        *[Figure(tr("Waste"), percent(waste_share(plan) or 0), tr("expires unsold"))] * planned.perishes,
    ]


def _first_order(report: Report, item: Item, plan: Plan) -> Figure:
    if placed := report.placed.get(item.id):
        return Figure(tr("Ordered"), number(placed.quantity), listed(placed.numbers, 2))
    scenario = report.scenario
    labels = {"past": tr("Was due"), "now": tr("Order now"), "future": tr("First order")}
    label = labels[tense(scenario.calendar, order_date(scenario, item, 1))]
    return Figure(label, number(report.order_now(item, plan)), order_day(scenario, item, 1, weekday=True))


def _chart(layout: PageSetter, report: Report, item: Item, plan: Plan) -> Strip:
    def draw(canvas: Canvas, y: float) -> None:
        canvas.painter.save()
        canvas.painter.setFont(canvas.font(FINE))
        paint_stock_chart(
            canvas.painter, QRectF(0, y, layout.page_width, CHART_HEIGHT), report.scenario, item, plan
        )
        canvas.painter.restore()

    return Strip(CHART_HEIGHT, draw, 10)


def _outcome(report: Report, item: Item, plan: Plan) -> list[tuple[str, str]]:
    currency, worst = report.scenario.currency, lowest(report.planned(item), plan)
    facts = [(tr("Running cost"), _cost_in_words(report, item, plan))]
    if spend(plan):
        facts.append(
            (
                tr("Spend"),
                tr("{amount}, the expected orders at their prices.", amount=amount(spend(plan), currency)),
            )
        )
    if worst.is_out_of_reach:
        text = tr(
            "{chance} on {date}, and {later} from {first}, when a new order can arrive.",
            chance=percent(worst.chance),
            date=period_label(report.scenario.calendar, worst.period),
            later=percent(worst.reachable or 0),
            first=period_label(report.scenario.calendar, worst.reachable_from),
        )
        facts.append((tr("Lowest in-stock chance"), text))
    return facts


def _cost_in_words(report: Report, item: Item, plan: Plan) -> str:
    currency, result, supplier = (
        report.scenario.currency,
        report.result_of(item),
        report.scenario.supplier_of(item),
    )
    split = [
        f"{translated(COST_PARTS[part][0])} {amount(cost, currency)}"
        for part, cost in cost_parts(plan).items()
        if cost
    ]
    sentences = [(" + ".join(split) or amount(0, currency)) + "."]
    if supplier and supplier.order_cost:
        sentences.append(tr("The supplier's order cost is not included."))
    elif not plan.traits.always_reviews and (extra := premium(result, plan.policy)):
        sentences.append(
            tr(
                "Against min-max at {cost}: {amount} ({share}).",
                cost=amount(running_cost(result.plans["minmax"]), currency),
                amount=amount(extra[0], currency, signed=True),
                share=percent(extra[1], signed=True),
            )
        )
    return " ".join(sentences)


def _orders(layout: PageSetter, report: Report, item: Item, plan: Plan) -> Iterator[Strip]:
    calendar, lines = report.scenario.calendar, report.lines(item, plan)
    above = heading(layout, tr("Orders"))
    extras = _extras_by_date(report, item, plan)
    if not lines and not extras:
        yield from above
        yield from paragraph(layout, tr("This plan places no orders."))
        return
    booked, covered = all(line.certain for line in lines), periods_covered(item, lines)
    placed = report.placed.get(item.id)

    def size(line: OrderLine) -> str:
        if line.period == 1:
            return (
                tr("{quantity:,} placed", quantity=placed.quantity)
                if placed
                else number(report.order_now(item, plan))
            )
        return likely_size(line) if line.probability >= UNLIKELY else "–"

    first = PrintedColumn(tr("Order date") if calendar else tr("Order period"), "left", bold=True)
    name = tr("Extra order until the next date: at or below / up to")
    extra = PrintedColumn(name, "left", wraps=True, width=layout.page_width / 2, most_lines=item.periods)
    columns = [
        (first, lambda line: wording.ordered_on(report, item, line.period)),
        (
            PrintedColumn(tr("Delivery"), "left"),
            lambda line: wording.delivered_on(report, item, line.period),
        )
        if wording.is_delayed(report, item)
        else None,
        None
        if extras
        else (PrintedColumn(tr("Periods covered"), "left"), lambda line: _covers(calendar, line, covered)),
        None
        if always_tops_up(plan)
        else (PrintedColumn(tr("Reorder point (s)")), lambda line: number(line.s)),
        (PrintedColumn(tr("Order up to (S)"), bold=True), lambda line: number(line.S)),
        None
        if booked
        else (PrintedColumn(tr("Chance of ordering")), lambda line: percent(line.probability, 0)),
        (PrintedColumn(tr("Likely quantity") if booked else tr("Likely quantity if ordered")), size),
        (extra, lambda line: extras.get(line.period, "")) if extras else None,
    ]
    filled = [pair for pair in columns if pair]
    blanks: Sequence[str] = [
        tr("Counted stock"),
        *[tr("On order")] * bool(report.planned(item).lead_time),
        tr("Quantity ordered"),
    ]
    rows = [PrintedRow([cell(line) for _, cell in filled], line.likely and not booked) for line in lines]
    if 0 in extras:
        rows.insert(0, PrintedRow([tr("From now"), *[""] * (len(filled) - 2), extras[0]]))
    headers = [*(column for column, _ in filled), *map(blank_column, blanks)]
    yield from table(layout, headers, rows, above)
    if not booked:
        yield from paragraph(layout, tr("Shaded rows are the likely orders."), NOTE)


def _extras_by_date(report: Report, item: Item, plan: Plan) -> dict[int, str]:
    """The lines for extra orders, by the order date that they follow. 0 is before the first."""
    dates, entries = (0, *plan.table.review_periods), dict[int, list[str]]()
    lines = extra_lines(report.planned(item), plan)
    for (date, s, S), run in groupby(
        lines, lambda line: (dates[bisect_left(dates, line.period) - 1], line.s, line.S)
    ):
        first, *later = (wording.when(report.scenario.calendar, line.period, brief=True) for line in run)
        days = tr("{first} to {last}", first=first, last=later[-1]) if later else first
        entries.setdefault(date, []).append(
            f"{days}: {number(s)}/{number(S)}".replace(" ", "\N{NO-BREAK SPACE}")
        )
    return {date: ",  ".join(texts) for date, texts in entries.items()}


def _covers(calendar: Calendar | None, line: OrderLine, covered: dict[int, int]) -> str:
    if (periods := covered.get(line.period)) is None:
        return tr("{first} onwards", first=wording.when(calendar, line.delivery, brief=True))
    last = wording.end_of(calendar, line.covers_to, year=False) if calendar else number(line.covers_to)
    return tr("{length}, to {last}", length=length(calendar, periods), last=last)
