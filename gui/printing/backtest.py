"""A backtest on one page."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, QSizeF

from engine.backtesting.results import TRIED_NAMES, Backtest, has_prices
from engine.backtesting.verdict import suggested_policies, suggestion_in_words, verdict
from engine.exporting.printout import Paper
from engine.model.scenario import Scenario
from gui.core import backtest_figures as figures
from gui.core.days import length
from gui.core.text import tr, translated
from gui.core.theme import LIGHT
from gui.plots.ticks import period_ticks
from gui.printing.blocks import GAP, callout, heading, paragraph, title
from gui.printing.canvas import BODY, NOTE, STRONG, Canvas
from gui.printing.charts import ChartSeries, line_chart
from gui.printing.devices import page_size, pdf_of
from gui.printing.pages import Pages, PageSetter, Strip
from gui.printing.tables import PrintedColumn, PrintedRow, table, text_column

CHART_HEIGHT = 185
# So many of the items that gained the most are listed, and so many of those that gained the least.
ITEMS_AT_EACH_END = 5


def pdf_bytes(scenario: Scenario, found: Backtest, paper: Paper | None) -> bytes:
    pages = Pages(QSizeF(page_size(paper).sizePoints()), tr("Backtest"), scenario.name)
    pages.add_poster(figures.scope(found)[0], partial(_page, found))
    return pdf_of(pages, iter)


def _page(found: Backtest, layout: PageSetter) -> Iterator[Strip]:
    yield from title(layout, tr("What the plans would have cost"), figures.scope(found))
    first, *rest = map(
        translated, filter(None, (*verdict(found), suggestion_in_words(suggested_policies(found))))
    )
    yield from callout(layout, [(first, STRONG), *[(" ".join(rest), BODY)] * bool(rest)])
    yield from _table(
        layout,
        tr("What each policy achieved, and what its plans predicted"),
        *figures.table_of(found.totals()),
    )
    yield Strip(CHART_HEIGHT, partial(_draw_charts, found, layout.page_width), 12)
    ranked = figures.by_saving(found)
    ends = list(dict.fromkeys([*ranked[:ITEMS_AT_EACH_END], *ranked[-ITEMS_AT_EACH_END:]]))
    yield from _table(
        layout,
        tr("Running cost of the items that gained the most and the least"),
        *figures.item_table(found, ends),
    )
    method = tr(
        "Each period was forecast and planned from its own past alone. The rule of thumb orders by the "
        "average of "
        "{length}, with normal safety stock and an economic order quantity.",
        length=length(found.calendar, found.window),
    )
    left_out = [tr("Items left out: {count:,}.", count=len(found.left_out))] * bool(found.left_out)
    yield from paragraph(layout, " ".join([method, *map(translated, found.notes), *left_out]), NOTE, space=8)


def _table(layout: PageSetter, name: str, headings: list[str], rows: list[list[str]]) -> Iterator[Strip]:
    columns = [text_column(headings[0], bold=True), *map(PrintedColumn, headings[1:])]
    return table(
        layout, columns, [PrintedRow([row[0][:40], *row[1:]]) for row in rows], heading(layout, name)
    )


def _draw_charts(found: Backtest, width: float, canvas: Canvas, y: float) -> None:
    totals, half = figures.distinct(found.totals()), width / 2 - GAP
    charts = [
        (tr("Running cost so far"), {name: each.achieved.costs.cumsum() for name, each in totals.items()})
    ]
    if has_prices(totals):
        charts.append(
            (tr("Stock value"), {name: each.achieved.stock_values for name, each in totals.items()})
        )
    for place, (name, values) in enumerate(charts):
        styles = {each: figures.style_of(each, LIGHT) for each in values}
        series = [
            ChartSeries(translated(TRIED_NAMES[each]), styles[each].color, values[each], styles[each].line)
            for each in values
        ]
        rect = QRectF(place * (half + 2 * GAP), y, half if len(charts) > 1 else width, CHART_HEIGHT)
        line_chart(
            canvas, rect, name, np.arange(1, found.periods + 1), series, partial(period_ticks, found.calendar)
        )
