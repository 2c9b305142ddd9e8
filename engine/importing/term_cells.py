"""Reads a term's cell, such as a cost, a lead time or a list of closed dates, in the scenario's units."""

import math
import re
from typing import Any

from engine.importing.headers import plain, time_unit
from engine.importing.meanings import CHOICES, MEANINGS
from engine.messages import InputError, Message, listed
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.fields import MOST_PERIODS
from engine.tables.dating import DAYS, period_of
from engine.tables.findings import Findings
from engine.tables.labels import read_label
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, excerpt, text_of
from engine.tables.values import Numbers, is_error, is_missing

_NO_SUPPLIER = ("-", "n/a", "nan", "none", "null")
# A per cent sign turns these into the term that is a share.
_AS_SHARE = {"sd": "cv", "holding_cost": "holding_percent"}
_A_YEAR = {**PERIODS_A_YEAR, "year": 1}


class TermCells:
    def __init__(
        self, numbers: Numbers, calendar: Calendar | None, options: ImportOptions, findings: Findings
    ) -> None:
        self._numbers, self._calendar = numbers, calendar
        self._options, self._findings = options, findings

    def key_of(self, key: str, header: Cell, cell: Cell) -> str:
        return _AS_SHARE[key] if key in _AS_SHARE and "%" in f"{header}{cell}" else key

    def read(self, key: str, header: Cell, cell: Cell, place: Place) -> Any:
        """None for a blank. Raises InputError, which does not name the cell, for what is not valid."""
        kind = MEANINGS[key].kind
        if kind == "text":
            # Taken as it stands, a failed look-up would gather unrelated items under one supplier.
            if is_error(cell) or (key == "supplier" and str(cell).lower() in _NO_SUPPLIER):
                self._findings.warn(Message("“{text}” is read as a blank.", text=cell), place)
                return None
            return text_of(cell) or None
        if is_missing(cell) or cell == "-":
            return None
        if kind == "choice":
            return _choice(key, cell)
        if kind == "periods":
            return self._periods(key, cell, place)
        if kind == "orders":
            parts = cell.split(";") if isinstance(cell, str) else [cell]
            return [quantity for part in parts if (quantity := self._numbers.read(part, place)) is not None]
        if kind == "duration":
            return self._duration(header, cell, place)
        value = self._numbers.read(cell, place) or 0.0
        if kind in ("share", "percent"):
            return self._share(key, header, cell, value, place)
        if key == "holding_cost" and (unit := self._other_unit(header, place)):
            self._findings.warn(Message("The holding cost is converted to a cost for each period."), place)
            return value * _A_YEAR[unit[0]] / _A_YEAR[unit[1]]
        if key == "on_hand" and not value.is_integer():
            self._findings.warn(Message("Stock is rounded down to whole units."), place)
            return math.floor(value)
        return value

    def _share(self, key: str, header: Cell, cell: Cell, value: float, place: Place) -> float:
        signed = "%" in str(cell)
        if key == "holding_percent":
            if signed or not 0 < value < 1:
                return value
            self._findings.warn(Message("A holding rate below 1 is a share: 0.2 is 20% a year."), place)
            return round(value * 100, 10)
        if not signed and key == "cv" and value >= 10 and "%" not in str(header):
            self._findings.warn(Message("A cv of 10 or more is read as per cent: 25 is 0.25."), place)
        elif not signed and (value <= 1 or (key in ("cv", "discount") and "%" not in str(header))):
            return value
        return round(value / 100, 12)

    def _other_unit(self, text: Cell, place: Place) -> tuple[str, str] | None:
        """The unit of time that a text mentions and the scenario's, where they differ."""
        unit = time_unit(text)
        if unit and self._calendar is None:
            self._findings.warn(
                Message("The periods have no dates, so each is taken to be this cell's unit of time."),
                place,
                options=("start", "period"),
            )
        return (
            (unit, self._calendar.period)
            if unit and self._calendar and unit != self._calendar.period
            else None
        )

    def _duration(self, header: Cell, cell: Cell, place: Place) -> float:
        if isinstance(cell, str) and time_unit(cell):
            header, cell = cell, re.sub(r"[^\W\d]+", "", cell).strip()
        value = self._numbers.read(cell, place) or 0.0
        if unit := self._other_unit(header, place):
            value = min(value, 1e9) * DAYS.get(unit[0], 365.25) / DAYS[unit[1]]
            self._findings.warn(Message("The time is converted to whole periods, rounding up."), place)
            # 31 days are one month.
            return math.ceil(value - 0.02) if value > 0 else value
        if value > 0 and not value.is_integer():
            self._findings.warn(Message("The time is converted to whole periods, rounding up."), place)
            return math.ceil(value)
        return value

    def _periods(self, key: str, cell: Cell, place: Place) -> list[int]:
        """Period numbers, runs such as 3-5, or dates; several are set apart by semicolons or commas."""
        parts: list[Cell] = [cell]
        if isinstance(cell, str) and not ((label := read_label(cell)) and label.dated and "," in cell):
            parts = [part.strip() for part in re.split(r"[;,]|(?<=\d) +(?=\d)", cell) if part.strip()]
        periods: list[int] = []
        for part in parts[:MOST_PERIODS]:
            run = re.fullmatch(r"([0-9]{1,3}) ?[-–] ?([0-9]{1,3})", text_of(part))
            if run and 0 < int(run[1]) <= int(run[2]):
                periods += range(int(run[1]), int(run[2]) + 1)
            elif (period := self._period(part, place)) >= 1:
                periods.append(period)
            elif key == "due":
                self._findings.warn(Message("An overdue order is taken to arrive in period 1."), place)
                periods.append(1)
            else:
                self._findings.warn(Message("Dates before the first period are left out."), place)
        return periods if key == "due" else sorted(set(periods))

    def _period(self, cell: Cell, place: Place) -> int:
        order = self._options.date_order
        label = read_label(cell, order or "dmy") or (None if order else read_label(cell, "mdy"))
        if label is None or not (label.dated or label.unit in ("", "period")):
            raise InputError(Message("“{text}” is neither a period number nor a date.", text=excerpt(cell)))
        if not label.dated:
            return label.value
        if self._calendar is None:
            raise InputError(Message("“{text}” is a date, but the periods have none.", text=excerpt(cell)))
        if not order and read_label(cell, "mdy") not in (None, label):
            self._findings.warn(
                Message("Day and month could be in either order. The day is read first."),
                place,
                options=("date_order",),
            )
        return period_of(self._calendar, label.date)


def _choice(key: str, cell: Cell) -> object:
    for value, spellings in CHOICES[key].items():
        if plain(cell) in spellings.split():
            return value
    choices = listed(
        value if isinstance(value, str) else words.split()[0] for value, words in CHOICES[key].items()
    )
    raise InputError(Message("“{text}” is not one of: {choices}", text=excerpt(cell), choices=choices))
