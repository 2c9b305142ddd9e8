"""What goes into a forecast, and what comes out."""

import datetime
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.plan import Floats
from engine.model.sales import Oddity

Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Drivers:
    """What moves the sales of the items in `rows`. Tables are (rows, past and coming periods).

    NaN is a period without a record: an ordinary one up to the row's last record, and not known after it.
    """

    rows: Indices
    # Rows with the same number are one product in several places.
    product: Indices
    price: Floats
    # The share of the period that is on promotion.
    promotion: Floats
    # The planner's own estimate, 0.4 for 40% more. It takes the place of what would be learnt.
    uplift: Floats


@dataclass(frozen=True)
class History:
    # (items, periods), oldest first, with NaN where a period is not known.
    sold: Floats
    # Its period 1 is the first to be forecast.
    calendar: Calendar | None = None
    drivers: Drivers | None = None
    # Laid out as `sold`: the periods that the planner has confirmed as real demand.
    confirmed: Mask | None = None

    @property
    def is_daily(self) -> bool:
        return self.calendar is not None and self.calendar.period == "day"

    @property
    def year(self) -> int:
        """The periods in a year. Undated ones may be weeks or months: a wrong season gets no weight."""
        if self.calendar:
            return PERIODS_A_YEAR[self.calendar.period]
        return 12 if 36 <= self.sold.shape[1] < 104 else 52

    def dates(self, horizon: int) -> list[datetime.date]:
        """The first days of the past periods, of `horizon` more, and of the one after them."""
        assert self.calendar
        return [self.calendar.date_of(period) for period in range(1 - self.sold.shape[1], horizon + 2)]


@dataclass(frozen=True)
class Forecast:
    """Tables are (items, horizon)."""

    mean: Floats
    sd: Floats
    # The mean as a multiple of what it would be at the regular price, with no promotion.
    lift: Floats
    # By row.
    oddities: dict[int, list[Oddity]] = field(default_factory=dict)
