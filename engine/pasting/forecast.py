"""Puts a pasted block into an item's forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.editing.cells import RELATIVE_SPREAD, SPREAD, with_texts
from engine.editing.periods import resized
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.pasting.reading import read_pasted
from engine.tables.clipboard import Block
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
    layout = read_pasted(block, terms, headings or {}, decimal)
    notes: list[str] = list(layout.notes)
    count = len(next(iter(layout.series.values())))
    # A row as long as the horizon is a new forecast, unless the cursor is at the end to extend it.
    spans_horizon = layout.complete and count >= item.periods > period
    first = 1 if replace or layout.labelled or spans_horizon else period
    periods, calendar = list(range(first, first + count)), scenario.calendar
    if layout.calendar:
        periods, calendar = _dated_periods(layout.calendar, count, scenario, item, notes)
    texts = {
        (term, period): text
        for term, line in layout.series.items()
        for period, text in zip(periods, line, strict=True)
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
    theirs: Calendar, count: int, scenario: Scenario, item: Item, notes: list[str]
) -> tuple[list[int], Calendar | None]:
    """Dates of the scenario's own periods go to those. Others become its calendar, unless it is shared."""
    ours, periods = scenario.calendar, list(range(1, count + 1))
    alone = len(scenario.items) == 1
    if ours and (ours.period == theirs.period or count == 1):
        start = ours.period_of(theirs.start)
        overlaps = start >= 1 or (not alone and start + max(periods) > 1)
        if ours.date_of(start) == theirs.start and start <= item.periods + 1 and overlaps:
            if start < 1:
                notes.append(Message("Dates before the scenario's first period are left out."))
            return [period + start - 1 for period in periods], ours
    if alone:
        notes.append(Message("The calendar now starts on {date}.", date=theirs.start))
        return periods, theirs
    notes.append(Message("The dates were not used, since the other items share the calendar."))
    return periods, ours
