"""Where an axis puts its labels, on screen and on paper."""

import math

from engine.model.calendar import Calendar
from gui.core.text import number, period_label

_STEPS = {
    "day": (1, 2, 7, 14, 28, 56, 91, 182, 364, 728),
    "week": (1, 2, 4, 8, 13, 26, 52, 104, 260, 520),
    "month": (1, 2, 3, 6, 12, 24, 60, 120, 240, 600),
    None: (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000),
}


def period_ticks(
    calendar: Calendar | None, first: float, last: float, most: float, earliest: int = 1
) -> dict[int, str]:
    """About `most` labelled periods at the most. The year is given at first, and whenever it changes."""
    steps = _STEPS[calendar.period if calendar else None]
    step = next((step for step in steps if (last - first) / step <= most), steps[-1])
    anchor = 1 if calendar else 0
    start = anchor + math.ceil((max(first, earliest) - anchor) / step) * step
    periods = range(start, math.ceil(last), step)
    if calendar is None:
        return {period: number(period) for period in periods}
    years = {period: calendar.date_of(period).year for period in periods}
    with_year = {period for period in periods[1:] if years[period] != years[period - step]}
    # Two long labels side by side would touch, and the second tells the first one's year.
    if start + step not in with_year:
        with_year.add(start)
    return {period: period_label(calendar, period, year=period in with_year) for period in periods}


def number_ticks(low: float, high: float, most: float) -> dict[float, str]:
    """Round numbers from `low` to `high`."""
    if not high > low:
        return {}
    rough = (high - low) / max(most, 1)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    multiples = range(math.ceil(low / step), math.floor(high / step) + 1)
    return {k * step: number(k * step, decimals) for k in multiples}
