"""One item's replenishment calendar."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QRectF

from engine.analysis.comparison import premium
from engine.exporting.report import Report, periods_covered
from engine.inventory.advice import OrderLine, next_order, order_lines, order_now
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Plan
from gui.core.text import money, number, percent, period_label, quantity, tr, translated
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
    details = [wording.policy_name(report), *wording.horizon(scenario.calendar, item.periods), supplier or ""]
    yield from title(layout, item.label, details)
    if plan:
        yield figures(layout, _key_figures(report, item, plan))
        yield from rule_box(layout, report, [item])
    yield from warning_box(layout, report, [item])
    if plan:
        marks = wording.empty_marks(report, [item])
        for line in report.calendar_lines(item):
            marks.add(line)
        yield from date_grid(layout, scenario.calendar, item.periods, marks)
        yield _chart(layout, report, item, plan)
    yield from heading(layout, tr("Assumptions"))
    outcome = [(tr("Expected cost"), _cost_in_words(report, item, plan))] if plan else []
    yield from facts(layout, list(assumptions(scenario, item)), outcome)
    if plan:
        yield from _orders(layout, report, item, plan)


def _key_figures(report: Report, item: Item, plan: Plan) -> list[Figure]:
    calendar, following = report.scenario.calendar, next_order(item, plan)
    upcoming = Figure(tr("Next order"), tr("none"))
    if following:
        date = period_label(calendar, following.period, weekday=True, year=False)
        size = tr("about {quantity}", quantity=quantity(following.quantity_if_ordered))
        upcoming = Figure(tr("Next order") if following.certain else tr("Next likely order"), date, size)
    lowest = plan.in_stock[min(item.lead_time, item.periods - 1) :].min()
    return [
        Figure(tr("Order now"), number(order_now(item, plan)), period_label(calendar, 1, weekday=True)),
        upcoming,
        Figure(
            tr("Expected cost"), money(plan.expected_cost, report.scenario.currency), translated(plan.status)
        ),
        Figure(
            tr("Fill rate"),
            percent(plan.fill_rate),
            tr("lowest in-stock chance {chance}", chance=percent(lowest)),
        ),
    ]


def _chart(layout: PageSetter, report: Report, item: Item, plan: Plan) -> Strip:
    def draw(canvas: Canvas, y: float) -> None:
        canvas.painter.save()
        canvas.painter.setFont(canvas.font(FINE))
        paint_stock_chart(
            canvas.painter, QRectF(0, y, layout.page_width, CHART_HEIGHT), report.scenario, item, plan
        )
        canvas.painter.restore()

    return Strip(CHART_HEIGHT, draw, 10)


def _cost_in_words(report: Report, item: Item, plan: Plan) -> str:
    costs, currency = plan.costs, report.scenario.currency
    parts = {
        tr("Ordering"): costs.order,
        tr("Counting"): costs.review,
        tr("Holding"): costs.holding,
        tr("Shortage"): costs.shortage,
        tr("Purchases"): costs.unit,
    }
    decimals = 0 if abs(plan.expected_cost) >= 100 else 2
    split = [
        f"{name} {money(cost, currency, decimals=decimals)}"
        for name, cost in parts.items()
        if round(cost, decimals)
    ]
    sentences = [(" + ".join(split) or money(0, currency)) + "."]
    if plan.policy != "minmax" and (extra := premium(report.result_of(item), plan.policy)):
        amount, share = money(extra[0], currency, signed=True), percent(extra[1], signed=True)
        sentences.append(tr("Against min-max: {amount} ({share}).", amount=amount, share=share))
    if item.supplier:
        sentences.append(tr("The supplier's order cost is not included."))
    return " ".join(sentences)


def _orders(layout: PageSetter, report: Report, item: Item, plan: Plan) -> Iterator[Strip]:
    calendar, lines = report.scenario.calendar, order_lines(item, plan)
    above = heading(layout, tr("Orders"))
    if not lines:
        yield from above
        yield from paragraph(layout, tr("This plan places no orders."))
        return
    booked, covered = all(line.certain for line in lines), periods_covered(item, lines)
    first = PrintedColumn(tr("Order date") if calendar else tr("Order period"), "left", bold=True)
    columns = [
        (first, lambda line: wording.when(calendar, line.period)),
        (
            PrintedColumn(tr("Delivery"), "left"),
            lambda line: wording.when(calendar, line.delivery, brief=True),
        )
        if item.lead_time
        else None,
        (PrintedColumn(tr("Periods covered"), "left"), lambda line: _covers(calendar, line, covered)),
        (PrintedColumn(tr("Reorder point (s)")), lambda line: number(line.s)),
        (PrintedColumn(tr("Order up to (S)"), bold=True), lambda line: number(line.S)),
        None
        if booked
        else (PrintedColumn(tr("Chance of ordering")), lambda line: percent(line.probability, 0)),
        (PrintedColumn(tr("Expected quantity") if booked else tr("Expected quantity if ordered")), _size),
    ]
    filled = [pair for pair in columns if pair]
    blanks: Sequence[str] = [
        tr("Counted stock"),
        *[tr("On order")] * bool(item.lead_time),
        tr("Quantity ordered"),
    ]
    rows = [PrintedRow([cell(line) for _, cell in filled], line.likely and not booked) for line in lines]
    yield from table(layout, [*(column for column, _ in filled), *map(blank_column, blanks)], rows, above)
    if not booked:
        yield from paragraph(layout, tr("Shaded rows are the likely orders."), NOTE)


def _size(line: OrderLine) -> str:
    return quantity(line.quantity_if_ordered) if line.probability >= UNLIKELY else "–"


def _covers(calendar: Calendar | None, line: OrderLine, covered: dict[int, int]) -> str:
    if (periods := covered.get(line.period)) is None:
        return tr("{first} onwards", first=wording.when(calendar, line.delivery, brief=True))
    length = wording.length(calendar, periods)
    last = wording.end_of(calendar, line.covers_to, year=False) if calendar else number(line.covers_to)
    return tr("{length}, to {last}", length=length, last=last)
