"""The Overview on one page, for a manager."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from engine.exporting.report import Report
from engine.overview.alerts import KIND_NAMES
from gui.core import overview_figures as words
from gui.core.alert_words import counted_heading
from gui.core.amounts import amount
from gui.core.text import dated, tr, translated
from gui.core.theme import LIGHT
from gui.plots.ticks import period_ticks
from gui.printing import wording
from gui.printing.blocks import GAP, Figure, figures, heading, paragraph, title
from gui.printing.canvas import Canvas
from gui.printing.charts import ChartSeries, bar_chart, line_chart
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, table, text_column

CHART_HEIGHT, MOST_ALERTS = 150, 12


def overview_page(layout: PageSetter, report: Report) -> Iterator[Strip]:
    scenario, found = report.scenario, report.overview
    assert found.outlook
    planned = tr("{some:,} of {all:,} items planned", some=found.outlook.items, all=len(report.items))
    details = [wording.policy_name(report), *wording.horizon(scenario.calendar, report.periods), planned]
    yield from title(layout, tr("Stock, spend and service"), details)
    yield figures(layout, [Figure(*each) for each in words.key_figures(scenario, found.outlook)])
    yield Strip(
        CHART_HEIGHT + (CHART_HEIGHT + 10) * found.outlook.is_priced,
        partial(_draw_charts, report, layout.page_width),
        14,
    )
    rows = [
        PrintedRow(
            [
                translated(KIND_NAMES[alert.kind]),
                alert.id[:40],
                dated(alert.text, scenario.calendar)[:110],
                amount(alert.money, scenario.currency) if alert.money else "",
            ],
            marked=alert.is_grave,
        )
        for alert in found.alerts[:MOST_ALERTS]
    ]
    if rows:
        columns = [
            PrintedColumn(tr("What"), "left", True),
            text_column(tr("Item")),
            text_column(tr("Details")),
            PrintedColumn(tr("At stake")),
        ]
        yield from table(layout, columns, rows, heading(layout, counted_heading(found.alerts)))
    else:
        yield from paragraph(layout, tr("Nothing needs attention"), space=10)


def _draw_charts(report: Report, width: float, canvas: Canvas, y: float) -> None:
    scenario, outlook, curve = report.scenario, report.overview.outlook, report.overview.curve
    assert outlook and curve
    half, name = width / 2 - GAP, words.stock_name(outlook)
    periods, ticks = np.arange(1, len(outlook.stock) + 1), partial(period_ticks, scenario.calendar)
    line_chart(
        canvas,
        QRectF(0, y, half, CHART_HEIGHT),
        tr("Projected stock"),
        periods,
        [ChartSeries(name, LIGHT.accent, outlook.stock)],
        ticks,
    )
    service = ChartSeries(words.one_more_point(outlook, curve, scenario.currency), LIGHT.accent, curve.stock)
    right = QRectF(half + 2 * GAP, y, half, CHART_HEIGHT)
    line_chart(
        canvas,
        right,
        tr("Average stock against % of periods in stock, estimated"),
        100 * curve.in_stock,
        [service],
    )
    if outlook.is_priced:
        series = [ChartSeries(*each) for each in words.spend_series(scenario, outlook, LIGHT)]
        below = QRectF(0, y + CHART_HEIGHT + 10, width, CHART_HEIGHT)
        bar_chart(
            canvas,
            below,
            tr("Spend by month and supplier"),
            list(map(words.month_name, outlook.months)),
            series,
        )
