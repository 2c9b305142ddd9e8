"""Gives each label of a sales history its place among the periods before period 1."""

import datetime
from dataclasses import replace

from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.mapping import PeriodLength
from engine.model.sales import MOST_PAST_PERIODS
from engine.model.scenario import Scenario
from engine.tables.dating import DAYS, day_of_month, natural_period
from engine.tables.findings import Findings, TableError, refusal
from engine.tables.labels import Label
from engine.tables.options import ImportOptions
from engine.tables.period_labels import PeriodCells, closed_days, far_dates, labels_of
from engine.tables.timeline import Timeline, absent_weeks, counted, index_of

# Invoice lines that span this many days are added up to weeks, unless the planner says otherwise.
_DAYS_FOR_WEEKS = 56


def build_past_timeline(
    given: PeriodCells, options: ImportOptions, into: Scenario | None, findings: Findings, *, are_lines: bool
) -> Timeline:
    """Its span ends with the period before the calendar's first. `are_lines` tells of raw invoice lines."""
    theirs = into.calendar if into else None
    labels, order = labels_of(given, options, theirs, findings)
    if labels[0].dated:
        timeline = _without_far_dates(labels, given, options, theirs, findings, are_lines)
    else:
        timeline = _undated(labels, options, into, findings)
    if len(timeline.span) > MOST_PAST_PERIODS:
        message = Message(
            "The sheet spans {count:,} periods; the limit is {limit:,}.",
            count=len(timeline.span),
            limit=MOST_PAST_PERIODS,
        )
        raise refusal(message, options=("start", "period"))
    count, length = len(timeline.span), timeline.calendar.period if timeline.calendar else timeline.length
    closed = closed_days(labels, timeline.calendar, 1 - count, count)
    return replace(
        timeline, order=order, length=length, gaps=timeline.gaps - closed, closed=closed, labels=labels
    )


def _without_far_dates(
    labels: list[Label],
    given: PeriodCells,
    options: ImportOptions,
    theirs: Calendar | None,
    findings: Findings,
    are_lines: bool,
) -> Timeline:
    """One line dated 2062 would be followed by 36 years without a sale."""
    days = set() if options.far_dates else far_dates(labels)
    far = frozenset(number for number, label in enumerate(labels) if label.value in days)
    for number in sorted(far):
        findings.doubt(
            Message("{date} is far from all the other dates, and is left out.", date=labels[number].date),
            given.places[number],
            options=("far_dates",),
        )
    near = [number for number in range(len(labels)) if number not in far]
    rest = replace(given, cells=[given.cells[n] for n in near], places=[given.places[n] for n in near])
    timeline = _dated([labels[n] for n in near], rest, options, theirs, findings, are_lines)
    periods = dict(zip(near, timeline.periods, strict=True))
    slots = [label.slot for label in labels]
    return replace(timeline, periods=[periods.get(n) for n in range(len(labels))], slots=slots, far=far)


def last_period_timeline(
    given: PeriodCells, options: ImportOptions, into: Scenario | None, findings: Findings, *, are_lines: bool
) -> Timeline:
    """For the one period before the scenario's first. Undated rows all belong to it."""
    theirs = into.calendar if into else None
    labels, order = labels_of(given, options, theirs, findings) if given.cells else ([], None)
    if not (theirs and labels and labels[0].dated):
        return Timeline(
            theirs, [0] * len(labels), list(range(len(labels))), range(1), frozenset(), keeps_returns=True
        )
    own = own_length(labels, given, theirs, are_lines)
    middle = datetime.timedelta(int(DAYS[own]) // 2)
    periods = [0 if theirs.period_of(label.date + middle) == 0 else None for label in labels]
    if DAYS[own] > DAYS[theirs.period] or 0 not in periods:
        first, last = min(labels).date, max(labels).date
        message = Message(
            "The sheet has sales from {first} to {last}, but the period to close starts on {date}.",
            first=first,
            last=last,
            date=theirs.date_of(0),
        )
        raise refusal(message, given.places[0])
    if None in periods:
        findings.warn(Message("Sales of other periods than the one to close are left out."))
    slots = [label.slot for label in labels]
    return Timeline(
        theirs, periods, slots, range(1), frozenset(), theirs.period, order, labels=labels, keeps_returns=True
    )


def _undated(
    labels: list[Label], options: ImportOptions, into: Scenario | None, findings: Findings
) -> Timeline:
    unit = options.period or (labels[0].unit if labels[0].unit in ("day", "week", "month") else None)
    slots = counted(labels)
    first, end = _kept(0, max(slots) + 1, options)
    calendar = Calendar(start=options.start, period=unit or "week").advanced(end) if options.start else None
    if into:
        findings.warn(Message("The sheet has no dates, so its last period is taken for the one just ended."))
    return replace(_cut(into.calendar if into else calendar, slots, slots, first, end), length=unit)


def _dated(
    labels: list[Label],
    given: PeriodCells,
    options: ImportOptions,
    theirs: Calendar | None,
    findings: Findings,
    are_lines: bool,
) -> Timeline:
    dates = sorted({label.date for label in labels})
    own = own_length(labels, given, theirs, are_lines)
    long_run = are_lines and own == "day" and (dates[-1] - dates[0]).days >= _DAYS_FOR_WEEKS
    length = theirs.period if theirs else options.period or ("week" if long_run else own)
    if DAYS[own] > DAYS[length] or (own, length) == ("week", "month"):
        raise refusal(
            Message("Sales can be added up from days, but not moved between longer periods."),
            options=("period",),
        )
    if own != length:
        findings.warn(
            Message("The sales are added up to weeks.")
            if length == "week"
            else Message("The sales are added up to months."),
            options=("period",),
        )
    calendar = theirs or _calendar(dates, own, length)
    absent = [] if theirs else absent_weeks(labels, calendar)
    # A week that starts on another day than the scenario's goes where most of it lies.
    middle = datetime.timedelta(int(DAYS[own]) // 2 if theirs else 0)
    periods = [index_of(calendar, label.date + middle, absent) for label in labels]
    start = index_of(calendar, options.start, absent) if options.start else min(periods)
    first, end = _kept(max(start, min(periods)), max(periods) + 1, options)
    if theirs:
        if first >= 0:
            raise refusal(
                Message(
                    "These sales are not before the scenario's first period. Roll forward to take them in."
                ),
                *given.places,
            )
        if late := [place for place, period in zip(given.places, periods, strict=True) if period >= 0]:
            findings.warn(
                Message(
                    "Sales from the scenario's first period on are left out. Roll forward to take them in."
                ),
                *late,
            )
    partial = _partial(dates, calendar) if own != length else []
    for period in (period for period in partial if first <= period < (0 if theirs else end)):
        findings.warn(
            Message(
                "The file covers only a part of the period from {date}, so its sales are not known.",
                date=calendar.date_of(period + 1),
            )
        )
    ahead = theirs or calendar.advanced(end + sum(index_of(calendar, date, absent) < end for date in absent))
    timeline = _cut(ahead, periods, [label.value for label in labels], first, 0 if theirs else end)
    beyond = range(end - first, len(timeline.span))
    # A day on which nothing at all sold is a closed day. So is a week, in a list of invoices.
    gaps = frozenset(beyond) if own == "day" else timeline.gaps
    return replace(timeline, gaps=gaps, partial=frozenset(period - first for period in partial))


def own_length(
    labels: list[Label], given: PeriodCells, theirs: Calendar | None, are_lines: bool
) -> PeriodLength:
    if labels[0].unit == "day" and given.unit in ("week", "month"):
        return "week" if given.unit == "week" else "month"
    if labels[0].unit == "day" and len({label.value for label in labels}) == 1 and theirs and not are_lines:
        return theirs.period
    try:
        return natural_period(labels, given.places) or _refuse(given)
    except TableError:
        if labels[0].unit == "day" and are_lines:
            return "day"
        raise


def _refuse(given: PeriodCells) -> PeriodLength:
    raise refusal(Message("The dates of a history must be days, weeks or months apart."), *given.places)


def _calendar(dates: list[datetime.date], own: PeriodLength, length: PeriodLength) -> Calendar:
    first = dates[0]
    if length == "month":
        day = (day_of_month(dates) if own == "month" else None) or 1
        return Calendar(start=first.replace(day=day if day < 29 else 1), period=length)
    return Calendar(start=first - datetime.timedelta(first.weekday() if own != length else 0), period=length)


def _partial(dates: list[datetime.date], calendar: Calendar) -> list[int]:
    """The first and the last period, from 0, if days on which the firm sells lie in them but outside the
    file.
    """
    open_days = {date.weekday() for date in dates} if len(dates) > 10 else set(range(5))
    first, last = calendar.period_of(dates[0]), calendar.period_of(dates[-1])
    outside = {
        first: [*range(calendar.date_of(first).toordinal(), dates[0].toordinal())],
    }
    outside.setdefault(last, []).extend(
        range(dates[-1].toordinal() + 1, calendar.date_of(last + 1).toordinal())
    )
    return [
        period - 1
        for period, days in outside.items()
        if any(datetime.date.fromordinal(day).weekday() in open_days for day in days)
    ]


def _kept(first: int, end: int, options: ImportOptions) -> tuple[int, int]:
    first += options.skip or 0
    end = min(end, first + options.periods) if options.periods else end
    if first >= end:
        raise refusal(Message("No periods are left after those skipped."), options=("skip", "start"))
    return first, end


def _cut(calendar: Calendar | None, periods: list[int], slots: list[int], first: int, end: int) -> Timeline:
    kept = [period - first if first <= period < end else None for period in periods]
    span = range(end - first)
    return Timeline(calendar, kept, slots, span, frozenset(span).difference(kept))
