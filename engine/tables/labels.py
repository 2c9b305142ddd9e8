"""What a cell says about its period: a date in any usual spelling, a week, a month or a number."""

import datetime
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from engine.tables.names import month_number, weekday_names
from engine.tables.sheet import Cell, folded, words_of

# Ways to read what is ambiguous. 04/01/2027 depends on the first two. "weeks" takes 2027-05 for a
# week, and "days" takes Jan-27 for a day; otherwise both are months.
Convention = Literal["dmy", "mdy", "weeks", "days"]
CONVENTIONS: tuple[Convention, ...] = ("dmy", "mdy", "weeks", "days")

_FILLERS = frozenset(("st", "nd", "rd", "th", "of", "de", "del"))
_SEASONS = {
    "spring": 1,
    "summer": 2,
    "autumn": 3,
    "fall": 3,
    "winter": 4,
    "ilkbahar": 1,
    "yaz": 2,
    "sonbahar": 3,
    "kis": 4,
}
_UNITS = {
    **dict.fromkeys(("w", "wk", "week", "cw", "kw", "h", "hf", "hafta"), "week"),
    **dict.fromkeys(("m", "month", "ay"), "month"),
    **dict.fromkeys(("d", "day", "gun"), "day"),
    **dict.fromkeys(("p", "t", "per", "period", "donem", "periyot"), "period"),
    **dict.fromkeys(("q", "qtr", "quarter", "ceyrek"), "quarter"),
    **dict.fromkeys(("fy", "year", "yil"), "year"),
}
SPREAD_WORDS = frozenset(("sd", "std", "stdev", "sigma", "sapma"))
_FORECAST_WORDS = frozenset(("forecast", "fcst", "fc", "demand", "sales", "qty", "tahmin", "talep", "satis"))
_TIME = re.compile(r"[t ,]+\d\d?:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?$")
_WEEK_OF = re.compile(r"^(w/c|wc|(week|wk)\.? (of|commencing|starting|beginning)):? +| haftasi$")
_ENDING = re.compile(r"^(w/e|we|w\.e\.|(week|wk|month|period)\.? (ending|ended|end)):? +")
_SERIAL_ZERO = datetime.date(1899, 12, 30).toordinal()


class Label(NamedTuple):
    # For a date, `unit` is "day", "week" or "month" and `value` its first day's ordinal.
    dated: bool
    # Otherwise `value` counts in `unit`: one of `_UNITS`, "" for a bare number, or an unknown word.
    unit: str
    value: int
    # Only digits, such as 3, 202701 or a spreadsheet's serial date: it could be a quantity or an id.
    bare: bool = False
    # Week 53 of a year that has 52 in the ISO calendar: the first days of the next year's week 1.
    spills: bool = False

    @property
    def slot(self) -> int:
        """A number that it shares only with other spellings of itself."""
        return self.value + self.spills

    @property
    def date(self) -> datetime.date:
        return datetime.date.fromordinal(self.value)

    @property
    def is_period(self) -> bool:
        """False for a numbered word that is no unit of time, such as "Normalized 3"."""
        return self.dated or self.unit in ("", "day of year", *_UNITS.values())


@lru_cache(maxsize=8192)
def any_label(cell: Cell) -> Label | None:
    return next(filter(None, (read_label(cell, convention) for convention in CONVENTIONS)), None)


def says_ending(cell: Cell) -> bool:
    """Whether a label, or the header of a column of dates, says that periods are named by their last day."""
    text = folded(cell)
    return bool(
        _ENDING.match(text + " ")
        or re.search(r"(?<![a-z])(end|ending|ended|sonu|bitis)(?![a-z])|weekend(ing|date)", text)
    )


def read_label(cell: Cell, convention: Convention = "dmy") -> Label | None:
    try:
        if isinstance(cell, datetime.date):
            return _day(cell.year, cell.month, cell.day)
        text = _ENDING.sub("", _WEEK_OF.sub("", _TIME.sub("", folded(cell)))).strip()
        if digits := re.fullmatch(r"([0-9]{1,8})(\.0)?", text):
            label = _digits(digits[1], convention)
            return label and label._replace(bare=True)
        words = [w for w in words_of(text) if w not in _FORECAST_WORDS and w not in SPREAD_WORDS]
        if len(words) > 2 and not all(map(str.isdigit, words)):
            words = [word for word in words if word not in _FILLERS and word not in weekday_names()]
        return _worded(words, text, convention) if len(text) < 60 else None
    except ValueError:
        return None


def _digits(text: str, convention: Convention) -> Label | None:
    if len(text) <= 4:
        return Label(False, "", int(text))
    if len(text) == 5:
        return Label(True, "day", _SERIAL_ZERO + int(text)) if 25_000 < int(text) < 75_000 else None
    if text[:2] not in ("19", "20") or len(text) == 7:
        return None
    if len(text) == 8:
        return _day(int(text[:4]), int(text[4:6]), int(text[6:]))
    return (_week if convention == "weeks" else _month)(int(text[:4]), int(text[4:]))


def _worded(words: list[str], text: str, convention: Convention) -> Label | None:
    numbers = [word for word in words if word.isascii() and word.isdigit()]
    names = [word for word in words if word not in numbers]
    if len(names) > 1 or not words or any(len(number) > 6 for number in numbers):
        return None
    if not names:
        return _numeric(numbers, text, convention)
    name, after = names[0], words[words.index(names[0]) + 1 :]
    # A word of another language is a month only beside what could be a year or a day, or alone: LED 5 is an
    # item.
    plausible = len(numbers) != 1 or len(numbers[0]) in (2, 4)
    if name not in _UNITS and (month := month_number(name, any_language=plausible)):
        return _named_month(month, numbers, convention)
    if name in _SEASONS and not numbers:
        return Label(False, "quarter", _SEASONS[name])
    unit = _UNITS.get(name, name)
    if len(numbers) == 1 and unit == "year" and len(numbers[0]) > 1:
        return Label(False, unit, _year(numbers[0]))
    if len(numbers) == 1:
        return Label(False, unit, int(numbers[0])) if len(numbers[0]) <= 4 else None
    if len(numbers) == 3 and unit == "week":
        if len(numbers[0]) == 4 and len(numbers[2]) == 1 and len(after) == 2:
            day = datetime.date.fromisocalendar(*map(int, numbers))
            return _day(day.year, day.month, day.day)
        return _numeric(numbers, text, convention)
    if len(numbers) != 2:
        return None
    year_first = len(numbers[0]) == 4 or (len(numbers[1]) != 4 and len(after) == 1)
    year, number = numbers if year_first else numbers[::-1]
    if unit == "quarter":
        return Label(False, unit, _year(year) * 4 + int(number))
    return (
        {"week": _week, "month": _month}[unit](_year(year), int(number))
        if unit in ("week", "month")
        else None
    )


def _numeric(numbers: list[str], text: str, convention: Convention) -> Label | None:
    if len(numbers) == 1 and re.search("[a-z]", text):
        return _digits(numbers[0], convention)
    if len(numbers) == 2 and re.search(r"\d[-/_ ]+\d|^\d{4}\.\d\d$|^\d\d\.\d{4}$", text):
        year, number = numbers if len(numbers[0]) == 4 else numbers[::-1]
        if len(year) == 4 and len(number) <= 2:
            return (_week if convention == "weeks" else _month)(int(year), int(number))
    if len(numbers) != 3 or len(numbers[1]) > 2:
        return None
    if len(numbers[0]) == 4:
        return _day(int(numbers[0]), int(numbers[1]), int(numbers[2]))
    day, month = numbers[1::-1] if convention == "mdy" else numbers[:2]
    return _day(_year(numbers[2]), int(month), int(day))


def _named_month(month: int, numbers: list[str], convention: Convention) -> Label | None:
    if not numbers:
        return Label(False, "month", month)
    if len(numbers) == 2:
        year, day = numbers if len(numbers[0]) == 4 else numbers[::-1]
        return _day(_year(year), month, int(day))
    if len(numbers) > 2:
        return None
    if convention == "days" and len(numbers[0]) <= 2:
        return Label(False, "day of year", datetime.date(2000, month, int(numbers[0])).timetuple().tm_yday)
    return _month(_year(numbers[0]), month)


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) < 70 else 1900)
    if len(digits) != 4:
        raise ValueError(digits)
    return int(digits)


def _day(year: int, month: int, day: int, unit: str = "day") -> Label:
    if not 1900 < year < 2800:
        raise ValueError(year)
    return Label(True, unit, datetime.date(year, month, day).toordinal())


def _month(year: int, month: int) -> Label:
    return _day(year, month, 1, "month")


def _week(year: int, week: int) -> Label:
    if week == 53 and datetime.date(year, 12, 28).isocalendar().week == 52:
        return _week(year + 1, 1)._replace(spills=True)
    monday = datetime.date.fromisocalendar(year, week, 1)
    return _day(monday.year, monday.month, monday.day, "week")
