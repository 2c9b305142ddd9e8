"""What an export of sales says of each period: those known already, those now over, and the current one."""

import datetime
from dataclasses import replace

import numpy as np

from engine.forecasting.past import aligned, sold
from engine.importing.drafts import Draft, Series, without_returns
from engine.messages import Message
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.updating.reading import Read

# A file says nothing of the time outside its dates, unless so long a lull is at least this likely.
LIKELY_LULL, LIKELY_QUIET_DAYS = 0.05, 0.01
RECENT_PERIODS = 13
_DAY = datetime.timedelta(1)


class NewSales:
    """Periods are numbered as in the scenario before the update, so 1 to `passed` are now over."""

    def __init__(self, scenario: Scenario, passed: int, read: Read | None, as_of: datetime.date) -> None:
        assert scenario.calendar
        self._scenario, self._calendar, self._passed = scenario, scenario.calendar, passed
        self._read, self._as_of = read, as_of
        self._dates = read.timeline.dates if read and read.timeline else ()
        self._are_days = bool(read and read.timeline and read.timeline.are_days)
        self._with_lines = {self._calendar.period_of(date) for date in self._dates}
        self.unknown = [period for period in range(1, passed + 1) if not self._is_covered(period)]
        # Of a period that was over already, a file that begins or ends within it may hold only a part.
        first, last = min(self._with_lines, default=1), max(self._with_lines, default=1)
        self._cut = {period for period in (first, last) if period < 1 and not self._is_covered(period)}
        begins_late = first < 1 and self._missing_before(self._calendar.date_of(first))
        self._in_part = self._cut.union([first] if begins_late else [])
        self.has_unmatched_returns = False

    @property
    def through(self) -> datetime.date | None:
        """The last day that sales have covered, with this export."""
        before = self._scenario.updated.sales_through if self._scenario.updated else None
        return max(filter(None, (before, *self._dates[-1:])), default=None)

    def over(self, item: Item) -> Series:
        """For each period that is now over, the sales less the returns."""
        series = self._series(item)
        return series[len(series) - self._passed :]

    def days(self, item: Item) -> list[float] | None:
        """The current period's sales so far, day by day. None if no sales have been given for it."""
        known = list(item.so_far.sold) if item.so_far and not self._passed else []
        has_stopped = self._passed in self.unknown and self._passed + 1 not in self._with_lines
        if self._read is None or has_stopped or self._is_bad(item):
            return known or None
        new = self._read.days.get(item.id, [])
        start = self._calendar.date_of(self._passed + 1)
        first, last = ((self._dates[at] - start).days if self._dates else -1 for at in (0, -1))
        if not self._are_days and last >= 0:
            return new
        known += [0.0] * (last + 1 - len(known))
        for day in range(max(first, 0), last + 1):
            known[day] = new[day] if new else 0.0
        return known

    def history(self, item: Item) -> Draft | None:
        """The item's draft with its past alone, in which None keeps what is known."""
        draft = self._read.drafts.get(item.id) if self._read else None
        if draft is None:
            return None
        series, left_over = without_returns(self._series(item))
        self.has_unmatched_returns |= left_over > 0
        for period in self._in_part:
            at, known = period - self._passed - 1, sold(item)
            before = known[period - 1] if -period < len(known) else np.nan
            units = series[at]
            if units is not None and (units < before or (np.isnan(before) and period in self._cut)):
                series[at] = None
                self._warn_of_part(period, draft)
        return replace(draft, terms={}, past=draft.past | {"sold": series})

    def is_absent(self, item: Item) -> bool:
        return self._read is not None and item.id not in self._read.drafts and not self._is_bad(item)

    def _warn_of_part(self, period: int, draft: Draft) -> None:
        assert self._read
        message = Message(
            "The sales may lack a part of the period from {date}, so it stays as it was.",
            date=self._calendar.date_of(period),
        )
        self._read.findings.warn(message, draft.place)

    def _is_bad(self, item: Item) -> bool:
        return self._read is not None and item.id in self._read.findings.bad_items

    def _series(self, item: Item) -> Series:
        """From the export's first period, or the first that is now over, to the last that is over."""
        draft = self._read.drafts.get(item.id) if self._read else None
        given = draft.past.get("sold", []) if draft else []
        series: Series = [*[None] * (self._passed - len(given)), *given]
        before_period_1 = len(series) - self._passed
        for period in range(1, self._passed + 1):
            at = before_period_1 + period - 1
            if period in self.unknown or self._is_bad(item):
                series[at] = None
            elif series[at] is None and self._had_no_line(period, series[:at], draft):
                series[at] = 0.0
        if self._passed and item.so_far and (first := series[before_period_1]) is not None:
            uncovered = (self._dates[0] - self._calendar.start).days if self._dates else len(item.so_far.sold)
            series[before_period_1] = first + sum(item.so_far.sold[: max(uncovered, 0)])
        return series

    def _had_no_line(self, period: int, earlier: Series, draft: Draft | None) -> bool:
        """A blank cell, or a mark for being out of stock, is another matter."""
        assert self._read
        if draft is None or period not in self._with_lines or self._read.reading is None:
            return True
        layout = self._read.reading.layout
        has_marks = not {"out_of_stock", "was_in_stock"}.isdisjoint(layout.meanings)
        return layout.shape == "long" and not has_marks and not any(earlier)

    def _is_covered(self, period: int) -> bool:
        if self._read is None:
            return False
        start, end = self._calendar.date_of(period), self._calendar.date_of(period + 1)
        if period not in self._with_lines:
            is_within = bool(self._dates) and self._dates[0] < start < self._dates[-1]
            return (is_within and self._are_days) or (self._as_of >= end - _DAY and self._is_lull(period))
        through = self._scenario.updated and self._scenario.updated.sales_through
        before = self._missing_before(max(start, through + _DAY) if through and period == 1 else start)
        after = self._open_days(self._dates[-1] + _DAY, end)
        # The chance that a day on which the firm is open has no line.
        span = self._open_days(self._dates[0], self._dates[-1] + _DAY)
        quiet = (max(len(span) - len(self._dates), 0) + 1) / (len(span) + 2)
        is_cut = any(day > self._as_of for day in after)
        is_likely = len(self._dates) == 1 or quiet ** max(len(before), len(after)) >= LIKELY_QUIET_DAYS
        return is_likely and not is_cut

    def _missing_before(self, start: datetime.date) -> list[datetime.date]:
        return self._open_days(start, self._dates[0])

    def _open_days(self, start: datetime.date, end: datetime.date) -> list[datetime.date]:
        if not self._are_days:
            return []
        weekdays = {date.weekday() for date in self._dates}
        if (self._dates[-1] - self._dates[0]).days < 14:
            weekdays.update(range(5))
        days = (start + day * _DAY for day in range((end - start).days))
        return [day for day in days if day.weekday() in weekdays]

    def _is_lull(self, period: int) -> bool:
        """Whether the firm often enough sells nothing at all, in this period and up to the file's dates."""
        items = self._scenario.items
        step = 7 if self._calendar.period == "day" else 1
        table = aligned([sold(item)[-RECENT_PERIODS * step :] for item in items])
        nearest = min(self._with_lines, key=lambda other: abs(other - period), default=0)
        chance = 1.0
        for lull in range(period, nearest, 1 if nearest > period else -1):
            alike = table[:, ::-1][:, -lull % step :: step]
            alike = alike[:, ~np.isnan(alike).all(axis=0)]
            if alike.size:
                chance *= float((np.nansum(alike, axis=0) == 0).mean())
            else:
                chance *= float(np.exp(-sum(item.demand.mean[0] for item in items)))
        return chance >= LIKELY_LULL
