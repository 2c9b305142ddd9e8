"""Puts a pasted block into an item's forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.editing.cells import RELATIVE_SPREAD, SPREAD, with_texts
from engine.editing.periods import resized
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.pasting.pasted_layout import PastedLayout, find_layout
from engine.tables.clipboard import Block
from engine.tables.dating import period_of
from engine.tables.findings import Findings
from engine.tables.options import ImportOptions
from engine.tables.timeline import build_timeline
from engine.terms.demand import FORECAST
from engine.terms.term import Term

LONGEST_NAME = 200


@dataclass(frozen=True)
class Pasted:
    scenario: Scenario
    # What was done, and each rule that was applied.
    notes: tuple[str, ...]


def pasted(
    scenario: Scenario,
    item: Item,
    block: Block,
    terms: Sequence[Term],
    period: int,
    decimal: str,
    *,
    replace: bool = False,
    is_example: bool = False,
    headings: Mapping[str, Term | None] | None = None,
) -> Pasted:
    """The cursor is in `period`, and `terms` are the table's columns from the cursor on.

    A bare column overwrites from the cursor, as in a spreadsheet. A row pasted in the first period, anything
    with a name or labels, and anything with `replace`, is the whole forecast and sets the number of periods.
    A pasted name becomes the item's name, or its id if the item `is_example`.
    """
    layout = find_layout(block, terms, headings or {})
    notes: list[str] = list(layout.notes)
    count = len(next(iter(layout.series.values())))
    # A row as long as the horizon is a new forecast, unless the cursor is at the end to extend it.
    spans_horizon = layout.complete and count >= item.periods > period
    first = 1 if replace or layout.labelled or spans_horizon else period
    periods, calendar = list(range(first, first + count)), scenario.calendar
    if layout.dates:
        periods, calendar = _dated_periods(layout, scenario, item, notes)
    texts = {
        (term, period): cell.text
        for term, line in layout.series.items()
        for period, cell in zip(periods, line, strict=True)
        if period > 0
    }
    start, last, had = max(1, min(periods)), max(periods), item.periods
    if FORECAST in layout.series:
        skipped = {(FORECAST, period): "" for period in range(start, last + 1)}
        texts = {**skipped, **texts}
        if blanks := sum(not text for (term, _), text in texts.items() if term is FORECAST):
            notes.append(Message("Blank periods count as no demand: {count:,} in all.", count=blanks))
        if start == 1 and (replace or layout.complete):
            item = resized(item, last)
            if item.demand.sd is not None and layout.series.keys().isdisjoint((SPREAD, RELATIVE_SPREAD)):
                notes.append(Message("The spreads were given in units for the old forecast. Check them."))
        elif start == 1 and last < had:
            notes.append(Message("The later periods are kept; Paste as New Forecast drops them."))
    item = with_texts(item, texts, calendar, decimal)
    old_id, alone, name = item.id, len(scenario.items) == 1, layout.name[:LONGEST_NAME]
    if name and name not in (item.id, item.name, item.label) and (alone or not item.name):
        item = item.edited(id=name, name="") if is_example and alone else item.edited(name=name)
        notes.append(Message("The item is now named “{name}”.", name=name))
    elif name and name not in (item.id, item.name, item.label):
        notes.append(Message("“{name}” was taken for a name, and left out.", name=name))
    if item.periods != had:
        done = Message("Pasted. The forecast now ends with period {count:,}.", count=item.periods)
    else:
        done = Message("Pasted periods {first:,} to {last:,}.", first=start, last=last)
    items = [item if each.id == old_id else each for each in scenario.items]
    return Pasted(scenario.edited(items=items, calendar=calendar), (done, *notes))


def _dated_periods(
    layout: PastedLayout, scenario: Scenario, item: Item, notes: list[str]
) -> tuple[list[int], Calendar | None]:
    """Dates of the scenario's own periods go to those. Others become its calendar, unless it is shared."""
    findings, ours = Findings(), scenario.calendar
    cells, places = [cell.text for cell in layout.dates], [cell.place for cell in layout.dates]
    timeline = build_timeline(cells, places, ImportOptions(), None, findings)
    periods, theirs = [(index or 0) + 1 for index in timeline.periods], timeline.calendar
    if len(set(periods)) < len(periods):
        repeated = next(cell for cell, at in zip(cells, periods, strict=True) if periods.count(at) > 1)
        raise InputError(
            Message(
                "“{text}” comes more than once. Paste one item, or use Import for several.", text=repeated
            )
        )
    notes += [finding.message for finding in findings.warnings]
    alone = len(scenario.items) == 1
    if ours and theirs and (ours.period == theirs.period or len(cells) == 1):
        start = period_of(ours, theirs.start)
        overlaps = start >= 1 or (not alone and start + max(periods) > 1)
        if ours.date_of(start) == theirs.start and start <= item.periods + 1 and overlaps:
            if start < 1:
                notes.append(Message("Dates before the scenario's first period are left out."))
            return [period + start - 1 for period in periods], ours
    if theirs and alone:
        notes.append(Message("The calendar now starts on {date}.", date=theirs.start))
        return periods, theirs
    if theirs:
        notes.append(Message("The dates were not used, since the other items share the calendar."))
    return periods, ours
