"""Shares out long periods, such as months or years, over shorter ones by their days."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from engine.model.calendar import Calendar

Stretch = tuple[datetime.date, datetime.date]


@dataclass(frozen=True)
class Split:
    # For each short period, the long ones that it draws on: their number, and the share of their days.
    parts: list[list[tuple[int, float]]]

    @classmethod
    def of(cls, stretches: Sequence[Stretch], calendar: Calendar, most: int) -> "Split":
        """Each stretch runs up to, and not including, its second date. A period partly outside them gets
        none.
        """
        parts: list[list[tuple[int, float]]] = []
        for period in range(1, min(most + 1, calendar.period_of(stretches[-1][1]))):
            first, end = calendar.date_of(period), calendar.date_of(period + 1)
            days = [(min(end, until) - max(first, since)).days for since, until in stretches]
            whole = sum(count for count in days if count > 0) == (end - first).days
            lengths = ((until - since).days for since, until in stretches)
            shares = enumerate(count / length for count, length in zip(days, lengths, strict=True))
            parts.append([(number, share) for number, share in shares if share > 0 and whole])
        return cls(parts)

    def apply(
        self, series: Sequence[float | None], kind: Literal["sum", "sd", "cv", "same"]
    ) -> list[float | None]:
        """Days are taken to vary independently, so a variance is shared out as a sum is."""
        shorter: list[float | None] = []
        for parts in self.parts:
            pairs = [
                (value, share) for n, share in parts if n < len(series) and (value := series[n]) is not None
            ]
            if not pairs or len(pairs) < len(parts):
                shorter.append(None)
            elif kind == "sum":
                shorter.append(round(sum(value * share for value, share in pairs), 9))
            elif kind == "sd":
                shorter.append(round(math.sqrt(sum(value**2 * share for value, share in pairs)), 9))
            else:
                shorter.append(
                    pairs[0][0] / (math.sqrt(sum(share for _, share in pairs)) if kind == "cv" else 1)
                )
        return shorter
