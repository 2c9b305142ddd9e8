"""Places dated sales around today: in the periods that are over, or on the days of the current one."""

import datetime
from dataclasses import dataclass, replace

from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.mapping import PeriodLength
from engine.model.sales import MOST_PAST_PERIODS
from engine.model.scenario import Scenario
from engine.tables.dating import DAYS
from engine.tables.findings import Findings, refusal
from engine.tables.labels import Label
from engine.tables.options import ImportOptions
from engine.tables.past_timeline import own_length
from engine.tables.period_labels import PeriodCells, far_dates, labels_of
from engine.tables.timeline import Timeline


@dataclass
class RecentTimeline:
    """`calendar` has today in period 1. `periods` is called first, and fills in the other fields."""

    calendar: Calendar
    today: datetime.date
    # The dates that count, in order. A total for a whole period stands on that period's first day.
    dates: tuple[datetime.date, ...] = ()
    are_days: bool = False
    _date_of_label: tuple[datetime.date | None, ...] = ()
    _timeline: Timeline | None = None

    def periods(
        self,
        given: PeriodCells,
        options: ImportOptions,
        into: Scenario | None,
        findings: Findings,
        *,
        are_lines: bool,
    ) -> Timeline:
        """Its span ends with the last period that is over. A period without any date is a gap."""
        calendar = self.calendar
        labels, order = labels_of(given, options, calendar, findings) if given.cells else ([], None)
        if not (labels and labels[0].dated):
            raise refusal(
                Message(
                    "These sales have no dates. Roll forward to take in one period's sales without them."
                ),
                options=("columns",),
            )
        own = own_length(labels, given, calendar, are_lines)
        if given.has_rows and labels[0].unit == "day" and not given.unit:
            own = self._length_of_rows(labels, own, are_lines)
        if DAYS[own] > DAYS[calendar.period] or (own, calendar.period) == ("week", "month"):
            raise refusal(Message("Sales can be added up from days, but not moved between longer periods."))
        middle = datetime.timedelta(int(DAYS[own]) // 2)
        dates = [
            label.date if own == "day" else calendar.date_of(calendar.period_of(label.date + middle))
            for label in labels
        ]
        far = set() if options.far_dates else far_dates(labels)
        kept: list[datetime.date | None] = []
        for label, date, place in zip(labels, dates, given.places, strict=True):
            is_far = calendar.period_of(date) <= -MOST_PAST_PERIODS or (
                label.value in far and date < min(self.today, max(dates))
            )
            if date > self.today:
                findings.doubt(Message("Sales that are dated after today are left out."), place)
            elif is_far:
                far_off = Message("{date} is far from all the other dates, and is left out.", date=date)
                findings.doubt(far_off, place, options=("far_dates",))
            kept.append(None if date > self.today or is_far else date)
        self.dates, self.are_days = tuple(sorted({date for date in kept if date})), own == "day"
        self._date_of_label = tuple(kept)
        first = min([0, *(calendar.period_of(date) for date in self.dates[:1])])
        periods = [calendar.period_of(at) - first if at and at < calendar.start else None for at in kept]
        span = range(1 - first)
        self._timeline = Timeline(
            calendar,
            periods,
            [label.value for label in labels],
            span,
            frozenset(span).difference(periods),
            calendar.period,
            order,
            labels=labels,
            keeps_returns=True,
        )
        return self._timeline

    def _length_of_rows(self, labels: list[Label], spacing: PeriodLength, are_lines: bool) -> PeriodLength:
        """A few invoices may happen to lie whole weeks apart, or all on one day."""
        calendar, dates = self.calendar, {label.date for label in labels}
        if len(dates) > 2 and not are_lines:
            return spacing
        are_starts = all(calendar.date_of(calendar.period_of(date)) == date for date in dates)
        return calendar.period if are_starts else "day"

    def days(self, *_: object, are_lines: bool) -> Timeline:
        """For the same sheet. Its span is the current period's days, up to the last that has sales."""
        assert self._timeline
        start = self.calendar.start
        days = [(at - start).days if at and at >= start else None for at in self._date_of_label]
        span = range((self.dates[-1] - start).days + 1)
        return replace(self._timeline, periods=days, span=span, gaps=frozenset(), length="day")
