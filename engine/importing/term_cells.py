"""Reads a term's cell, such as a cost, a lead time or a list of closed dates, in the scenario's units."""

import re
from collections.abc import Sequence
from typing import Any

from engine.importing.durations import in_periods, is_written_out, parts_of
from engine.importing.meanings import CHOICES, MEANINGS
from engine.importing.qualifiers import time_unit
from engine.importing.topics import topics_of
from engine.importing.vocabulary import phrases, plain
from engine.messages import InputError, Message, listed
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.fields import LONGEST_TEXT, MOST_PERIODS
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label, read_label
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, excerpt, text_of
from engine.tables.values import Numbers, is_error, is_missing
from engine.terms.item_terms import SHEET_TERMS

_NO_SUPPLIER = ("-", "n/a", "nan", "none", "null", "false", "yok")
# A per cent sign turns these into the term that is a share.
_AS_SHARE = {"sd": "cv", "holding_cost": "holding_percent"}
# Systems write 0 or a word where there is no such limit.
_LIMITS = ("max_order", "pack_size", "supplier_max_load")
_NONE = ("none", "nolimit", "unlimited", "nomax", "nomaximum", "inf", "infinity", "yok", "sinirsiz")
_LIVES = " ".join(CHOICES["discontinued"].values()).split()
# What an exported grid says of a term that varies.
_BY_PERIOD = ("byperiod", "donemegore")
NO_LIMIT = "no limit"
_A_YEAR = {**PERIODS_A_YEAR, "year": 1}


class TermCells:
    def __init__(
        self,
        numbers: Numbers,
        calendar: Calendar | None,
        length: str | None,
        options: ImportOptions,
        findings: Findings,
    ) -> None:
        """`length` is that of a period, if it is known."""
        self._numbers, self._calendar, self._length = numbers, calendar, length
        self._options, self._findings = options, findings

    def key_of(self, key: str, header: Cell, cell: Cell) -> str:
        return _AS_SHARE[key] if key in _AS_SHARE and "%" in f"{header}{cell}" else key

    def read(self, key: str, header: Cell, cell: Cell, place: Place) -> Any:
        """None for a blank. Raises InputError, which does not name the cell, for what is not valid."""
        kind = MEANINGS[key].kind
        if key == "price_breaks":
            return None if is_missing(cell) else self._price_breaks(cell, place)
        if key in _LIMITS and cell != "" and plain(cell) in _NONE:
            return NO_LIMIT
        if kind == "text":
            # Taken as it stands, a failed look-up would gather unrelated items under one supplier.
            if is_error(cell) or (key in ("supplier", "replaces") and str(cell).lower() in _NO_SUPPLIER):
                self._findings.warn(Message("“{text}” is read as a blank.", text=cell), place)
                return None
            if key == "notes" and len(text_of(cell)) > LONGEST_TEXT:
                self._findings.warn(Message("A note is cut to {limit:,} letters.", limit=LONGEST_TEXT), place)
                return text_of(cell)[:LONGEST_TEXT]
            return text_of(cell) or None
        # Odoo writes False in an empty field.
        if is_missing(cell) or cell == "-" or (kind != "choice" and plain(cell) == "false"):
            return None
        if kind != "choice" and plain(cell) in _BY_PERIOD:
            return None
        if key in ("due", "sell_by") and "undated" in phrases("labels").get(plain(cell), ()):
            return None
        if key == "discontinued" and "status" in topics_of(header) and plain(cell) not in _LIVES:
            self._findings.warn(Message("“{text}” is read as a blank.", text=excerpt(cell)), place)
            return None
        if kind == "choice":
            return _choice(key, cell)
        if kind == "periods":
            return self._periods(key, cell, place)
        if kind == "orders":
            parts = cell.split(";") if isinstance(cell, str) else [cell]
            return [quantity for part in parts if (quantity := self._numbers.read(part, place)) is not None]
        if kind == "duration":
            unit = time_unit(header) or (self._options.lead_time_in if key.endswith("lead_time") else None)
            return self._duration(unit, cell, place)
        value = self._numbers.read(cell, place) or 0.0
        if kind in ("share", "percent"):
            return self._share(key, header, cell, value, place)
        unit = time_unit(header) if key in ("holding_cost", "shortage_cost") else None
        if unit and unit != (period := self._period_for(unit, place)):
            self._findings.warn(Message("The cost is converted to a cost for each period."), place)
            return value * _A_YEAR.get(unit, 365) / _A_YEAR[period]
        return NO_LIMIT if value == 0 and key in _LIMITS else value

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

    def _period_for(self, unit: str, place: Place) -> str:
        """The length of a period, to which a cell's unit of time must be converted."""
        if self._length:
            return self._length
        if unit not in ("week", "month"):
            message = Message("This cannot be converted, as the length of a period is not known. Choose it.")
            raise refusal(message, place, options=("period", "start"))
        self._findings.warn(
            Message("The periods have no dates, so each is taken to be this cell's unit of time."),
            place,
            options=("start", "period"),
        )
        return unit

    def _duration(self, usual: str | None, cell: Cell, place: Place) -> float:
        parts: Sequence[tuple[Cell, str | None]] = (
            parts_of(str(cell)) if is_written_out(cell) else [(cell, None)]
        )
        amounts = [(self._numbers.read(text, place) or 0.0, unit or usual) for text, unit in parts]
        value, unit = amounts[0]
        if value < 0:
            return value
        period = self._period_for(unit, place) if unit else "week"
        whole = in_periods([(amount, own or period) for amount, own in amounts], period)
        if whole != value:
            self._findings.warn(Message("The time is converted to whole periods, rounding up."), place)
        return whole

    def _price_breaks(self, cell: Cell, place: Place) -> list[dict[str, float | None]]:
        pairs = [re.split("[:=@]", part) for part in text_of(cell).split(";") if part.strip()]
        if any(len(pair) != 2 for pair in pairs):
            raise InputError(
                Message("“{text}” is not a list such as 100: 3.6; 500: 3.2.", text=excerpt(cell))
            )
        return [
            {
                "from": self._numbers.read(start.strip(), place),
                "unit": self._numbers.read(unit.strip(), place),
            }
            for start, unit in pairs
        ]

    def _periods(self, key: str, cell: Cell, place: Place) -> list[int]:
        """Period numbers, runs such as 3-5, or dates; several are set apart by semicolons or commas."""
        parts: list[Cell] = [cell]
        if isinstance(cell, str) and not (
            (label := any_label(cell)) and label.dated and re.search("[,:]|[^\\W\\d]", cell)
        ):
            parts = [part.strip() for part in re.split(r"[;,]|(?<=\d) +(?=\d)", cell) if part.strip()]
        periods: list[int] = []
        for part in parts[:MOST_PERIODS]:
            run = re.fullmatch(r"([0-9]{1,3}) ?[-–] ?([0-9]{1,3})", text_of(part))
            if run and 0 < int(run[1]) <= int(run[2]):
                periods += range(int(run[1]), int(run[2]) + 1)
            elif (period := self._period(part, place)) >= 1 or key in ("placed", "sell_by"):
                periods.append(period)
            elif key == "due":
                self._findings.warn(Message("An overdue order is taken to arrive in period 1."), place)
                periods.append(period)
            else:
                self._findings.warn(Message("Dates before the first period are left out."), place)
        return periods if key in ("due", "placed") else sorted(set(periods))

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
        return self._calendar.period_of(label.date)


def _choice(key: str, cell: Cell) -> object:
    for value, spellings in CHOICES[key].items():
        if plain(cell) in spellings.split():
            return value
    labels = SHEET_TERMS[key].choices
    choices = listed(
        words.split()[0] if isinstance(value, bool) else labels[value]
        for value, words in CHOICES[key].items()
    )
    raise InputError(Message("“{text}” is not one of: {choices}", text=excerpt(cell), choices=choices))
