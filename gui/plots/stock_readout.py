"""What the stock chart says about the period under the pointer."""

from engine.buying.dates import order_date
from engine.model.calendar import Calendar
from gui.core.days import order_day
from gui.core.text import percent, period_label, quantity, tr
from gui.plots.stock_chart import StockChart


def period_readout(chart: StockChart, calendar: Calendar | None, period: int) -> str:
    plan, index = chart.plan, period - 1
    if period > chart.item.periods:
        return ""
    lines = [
        period_label(calendar, period, weekday=True),
        tr("Forecast: {units}", units=quantity(chart.item.demand.mean[index])),
    ]
    if period in chart.item.closed:
        lines.append(tr("Closed for orders"))
    if plan is None or period > chart.planned.periods:
        return "\n".join(lines)
    if plan.table.S[index] is not None:
        if (
            chart.scenario
            and calendar
            and order_date(chart.scenario, chart.planned, period) != calendar.date_of(period)
        ):
            lines.append(
                tr("Order day: {date}", date=order_day(chart.scenario, chart.planned, period, weekday=True))
            )
        lines += [
            tr("At or below {s:,}, order up to {S:,}", s=plan.table.s[index], S=plan.table.S[index])
            if chart.shows_reorder_points
            else tr("Order up to {S:,}", S=plan.table.S[index]),
            tr(
                "Expected order: {units} ({chance} chance)",
                units=quantity(plan.expected_order[index]),
                chance=percent(plan.order_probability[index], 0),
            ),
        ]
    if extra := plan.table.extra_levels(period):
        chance = percent(plan.order_probability[index], 0)
        lines.append(
            tr(
                "Extra order at or below {s:,}, up to {S:,} ({chance} chance)",
                s=extra[0],
                S=extra[1],
                chance=chance,
            )
        )
    lines += [
        tr(
            "Closing stock: {units} ({low} to {high})",
            units=quantity(plan.expected_stock[index]),
            low=quantity(plan.stock_low[index]),
            high=quantity(plan.stock_high[index]),
        ),
        tr("In stock: {chance}", chance=percent(plan.in_stock[index])),
    ]
    return "\n".join(lines)


def strip_readout(chart: StockChart, calendar: Calendar | None, period: int) -> str:
    """What a click in the strip of order dates would do."""
    if period in chart.item.closed:
        hint = tr("Closed. Click to free it.")
    elif period in chart.item.pinned:
        hint = tr("Pinned. Click to close it, or drag to move it.")
    elif period in chart.dates:
        hint = tr("Click to pin this date, or drag to move it.")
    else:
        hint = tr("Click to pin an order date here.")
    return f"{period_label(calendar, period, weekday=True)}\n{hint}"
