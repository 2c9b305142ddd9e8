"""Many items' levels at a glance: items down and order dates across, supplier by supplier."""

import math
from collections.abc import Iterator

from engine.buying.transfers import place_of
from engine.exporting.report import Report
from engine.inventory.advice import OrderLine, extra_lines
from engine.model.item import Item
from engine.model.plan import TRAITS, Policy
from gui.core.days import order_day
from gui.core.text import number, tr
from gui.printing import wording
from gui.printing.blocks import heading, paragraph
from gui.printing.canvas import FINE, NOTE
from gui.printing.pages import PageSetter, Strip
from gui.printing.tables import HEADER, KEY, PADDING, PrintedColumn, PrintedRow, table

NARROWEST_ITEM, WIDEST_ITEM, WIDEST_DATE = 48.0, 130.0, 64.0
Cells = dict[int, tuple[str, str]]


def level_matrix(layout: PageSetter, report: Report) -> Iterator[Strip]:
    groups: dict[str | None, list[tuple[Item, Cells]]] = {id: [] for id in report.by_supplier}
    stores: dict[str, list[tuple[Item, Cells]]] = {}
    for item in report.track(report.items):
        if plan := report.plan_of(item):
            cells = {line.period: _cell(report, item, line, plan.policy) for line in report.lines(item, plan)}
            for line in extra_lines(report.planned(item), plan):
                cells[line.period] = "", f"({number(line.s)} / {number(line.S)})"
            group = stores.setdefault(place_of(item), []) if item.is_supplied else groups[item.supplier]
            group += [(item, cells)] * bool(cells)
    label = max((text for item in report.items for text in (item.id, item.name)), key=len)
    item_width = min(max(layout.width(label, KEY) + 3 * PADDING, NARROWEST_ITEM), WIDEST_ITEM)
    for supplier, entries in groups.items():
        if entries:
            name = wording.group_name(report, supplier)
            text = tr("Levels: {supplier}", supplier=name) if len(groups) > 1 else tr("Levels")
            yield from _panels(layout, report, text, entries, item_width)
    for store, entries in stores.items():
        if entries:
            yield from _panels(
                layout, report, tr("Levels: transfers to {store}", store=store), entries, item_width
            )


def _cell(report: Report, item: Item, line: OrderLine, policy: Policy) -> tuple[str, str]:
    both = f"{number(line.s)} / {number(line.S)}"
    if not TRAITS[policy].books_dates:
        return both, ""
    return number(line.S) if line.s == line.S - 1 else both, number(report.likely_quantity(item, line))


def _panels(
    layout: PageSetter, report: Report, text: str, entries: list[tuple[Item, Cells]], item_width: float
) -> Iterator[Strip]:
    """As many dates as fit across the page, then the next ones."""
    periods = sorted({period for _, cells in entries for period in cells})
    titles = {period: wording.ordered_on(report, entries[0][0], period, brief=True) for period in periods}
    longest = max((levels for _, cells in entries for levels, _ in cells.values()), key=len)
    note = max((note for _, cells in entries for _, note in cells.values()), key=len)
    needed = max(
        layout.width(longest, KEY),
        layout.width(note, FINE),
        22,
        *(layout.width(title, HEADER) for title in titles.values()),
    )
    room = layout.page_width - item_width
    across = math.ceil(len(periods) / math.ceil(len(periods) / max(1, room // (needed + 2 * PADDING))))
    width = min(room / across, max(WIDEST_DATE, needed + 2 * PADDING))
    key = list(paragraph(layout, _key(entries), NOTE, space=0, keep=True))
    for start in range(0, len(periods), across):
        panel = periods[start : start + across]
        columns = [PrintedColumn(tr("Item"), "left", bold=True, wraps=True, width=item_width)]
        columns += [PrintedColumn(titles[period], bold=True, width=width) for period in panel]
        # An empty column takes up the rest of the page's width.
        columns.append(PrintedColumn("", width=room - len(panel) * width + 0.01))
        rows = [
            PrintedRow([(item.id, item.name), *(cells.get(period, "") for period in panel), ""])
            for item, cells in entries
            if any(period in cells for period in panel)
        ]
        first, last = (order_day(report.scenario, entries[0][0], panel[end]) for end in (0, -1))
        part = tr("{title}, {first} to {last}", title=text, first=first, last=last)
        yield from table(layout, columns, rows, [*heading(layout, text if panel == periods else part), *key])


def _key(entries: list[tuple[Item, Cells]]) -> str:
    every = [cell for _, cells in entries for cell in cells.values()]
    shown = [cell for cell in every if cell[0]]
    if not shown:
        sentences = []
    elif all("/" in levels for levels, _ in shown):
        sentences = [tr("Reorder point (s) / order up to (S).")]
    elif any("/" in levels for levels, _ in shown):
        sentences = [
            tr("Reorder point (s) / order up to (S). A single number is S: order whenever below it.")
        ]
    else:
        sentences = [tr("Order up to the level shown (S).")]
    if any(expected for _, expected in shown):
        sentences.append(tr("The likely quantity is beneath it."))
    if len(shown) < len(every):
        sentences.append(
            tr("In brackets: an extra order, at or below the first number and up to the second.")
        )
    return " ".join(sentences)
