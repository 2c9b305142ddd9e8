"""The days on which nothing is ordered or delivered: a supplier's shutdowns, and public holidays."""

import datetime
from dataclasses import dataclass
from functools import cache, lru_cache

from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.supplier import WEEKDAYS, Supplier, Weekday

SATURDAY = WEEKDAYS.index("saturday")


@cache
def holiday_countries() -> tuple[str, ...]:
    """By their two-letter codes."""
    from holidays.registry import EntityLoader

    return tuple(EntityLoader.get_country_codes(include_aliases=False))


def known_country(code: str) -> str:
    if code not in holiday_countries():
        raise InputError(
            Message("must be a country's two-letter code, such as TR or GB, not {value}", value=code[:40])
        )
    return code


@cache
def public_holidays(country: str, year: int) -> frozenset[datetime.date]:
    import holidays

    return frozenset(holidays.country_holidays(country, years=year))


@dataclass(frozen=True)
class Closures:
    calendar: Calendar
    supplier: Supplier | None
    country: str | None

    def is_shut(self, day: datetime.date) -> bool:
        shutdowns = self.supplier.shutdowns if self.supplier else ()
        is_holiday = self.country is not None and day in public_holidays(self.country, day.year)
        return is_holiday or any(shutdown.first <= day <= shutdown.last for shutdown in shutdowns)

    def open_day(self, period: int, weekday: Weekday | None) -> datetime.date | None:
        """The period's first open day: on that weekday, or else its first or one from Monday to Friday."""
        first, end = self.calendar.date_of(period), self.calendar.date_of(period + 1)
        for day in (first + datetime.timedelta(days=n) for n in range((end - first).days)):
            if self.calendar.period == "day":
                fits = True
            else:
                fits = (
                    WEEKDAYS[day.weekday()] == weekday
                    if weekday
                    else day == first or day.weekday() < SATURDAY
                )
            if fits and not self.is_shut(day):
                return day
        return None

    def takes_orders(self, period: int) -> bool:
        return self.open_day(period, self.supplier.order_day if self.supplier else None) is not None

    def delivers(self, period: int) -> bool:
        return self.open_day(period, self.supplier.delivery_day if self.supplier else None) is not None

    def next_delivery(self, period: int, last: int) -> int:
        """The first period from this one on in which a delivery can come, but `last` at the latest."""
        return next((later for later in range(period, last) if self.delivers(later)), max(period, last))


@lru_cache(maxsize=1_024)
def shut_periods(closures: Closures, periods: int, lead_time: int) -> frozenset[int]:
    """Those in which no order can be placed, or whose order could not be delivered."""
    return frozenset(
        period
        for period in range(1, periods + 1)
        if not (closures.takes_orders(period) and closures.delivers(period + lead_time))
    )
