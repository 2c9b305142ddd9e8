"""Words, numbers and dates as the planner reads them: translated, and written the locale's way."""

import datetime
import html
import math
import numbers
import re
import string
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from PySide6.QtCore import QCoreApplication, QDate, QLocale, QTranslator

from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from resources import FOLDER

CONTEXT = "Restock"
TYPED_DIGITS = 6
# The application property that names the language of weekdays and months, where it is not the locale's.
LANGUAGE_PROPERTY = "language"
# A message may add a field's key, as in "(max_order)", for those who run commands on a file of their own.
FILE_KEY = re.compile(r" \([a-z]+[_.][a-z_.:, ]+\)")


_other_language: ContextVar[tuple[str, QTranslator] | None] = ContextVar("language", default=None)


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """For a document that goes to someone whose language is not the window's."""
    translator = QTranslator()
    translator.load(f"restock_{language}.qm", str(FOLDER / "translations"))
    before = _other_language.set((language, translator))
    try:
        yield
    finally:
        _other_language.reset(before)


class _LocalFormatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Message | InputError):
            return translated(value)
        if isinstance(value, datetime.date):
            return date_label(value)
        if isinstance(value, numbers.Real):
            return _localised(format(value, format_spec))
        return format(value, format_spec)


def tr(template: str, /, **values: Any) -> str:
    """Translate a string literal and fill in its `{names}`. Numbers and dates follow the locale."""
    other = _other_language.get()
    text = other[1].translate(CONTEXT, template) if other else QCoreApplication.translate(CONTEXT, template)
    return _LocalFormatter().vformat(FILE_KEY.sub("", text or template), (), values)


def translated(text: str | Exception) -> str:
    """An engine `Message` or an error, in the window's language. Any other text is left as it is."""
    if isinstance(text, InputError):
        return "\n".join(translated(problem) for problem in text.problems)
    if isinstance(text, OSError):
        return translated(text.strerror or str(text))
    return tr(text.template, **text.values) if isinstance(text, Message) else str(text)


def decimal_mark() -> str:
    """What `parse_number` needs to know of the locale."""
    return "," if QLocale().decimalPoint() == "," else "."


def _localised(digits: str) -> str:
    locale = QLocale()
    return digits.translate({ord("."): locale.decimalPoint(), ord(","): locale.groupSeparator()})


def number(value: float, decimals: int = 0, *, trim: bool = False, grouped: bool = True) -> str:
    """`trim` drops zeros at the end. Text that will be edited or copied should not be `grouped`."""
    digits = format(value, f"z{',' if grouped else ''}.{decimals}f")
    return _localised(digits.rstrip("0").rstrip(".") if trim and decimals else digits)


def quantity(value: float) -> str:
    """An expected number of units, with as many decimals as its size deserves: 1,204 or 12.5 or 0.42."""
    return number(value, 0 if abs(value) >= 100 else 1 if abs(value) >= 1 else 2, trim=True)


def decimals_of(value: float) -> int:
    """All of a figure that someone may have typed. One that was worked out gets three digits, or cents."""
    if not value:
        return 0
    magnitude = math.floor(math.log10(abs(value)))
    for places in range(max(TYPED_DIGITS - 1 - magnitude, 2) + 1):
        if math.isclose(round(value, places), value, rel_tol=1e-13):
            return places
    return max(2 - magnitude, 2)


def money(value: float, currency: str = "", *, decimals: int | None = None, signed: bool = False) -> str:
    """An amount with the user's own currency label: a sign goes before it, a word after."""
    amount = number(abs(value), (0 if abs(value) >= 99.995 else 2) if decimals is None else decimals)
    sign = "" if not amount.strip("0.,") else "-" if value < 0 else "+" if signed else ""
    if len(currency) == 1 and not currency.isalpha():
        return f"{sign}{currency}{amount}"
    return f"{sign}{amount}\N{NO-BREAK SPACE}{currency}" if currency else sign + amount


def percent(share: float, decimals: int = 1, *, signed: bool = False) -> str:
    """0.093 as 9.3%."""
    amount = number(abs(share) * 100, decimals)
    sign = "" if not amount.strip("0.,") else "-" if share < 0 else "+" if signed else ""
    return sign + tr("{number}%", number=amount)


def date_locale() -> QLocale:
    """The locale that names weekdays and months in the window's language."""
    if other := _other_language.get():
        return QLocale("en_GB" if other[0] == "en" else other[0])
    application = QCoreApplication.instance()
    language = application.property(LANGUAGE_PROPERTY) if application else None
    return QLocale(language) if language else QLocale()


def date_label(date: datetime.date, *, weekday: bool = False, year: bool = True) -> str:
    """18 Jan 2027, or Jan 18, 2027 where the month comes first."""
    locale = date_locale()
    if locale.dateFormat(QLocale.FormatType.ShortFormat).startswith("M"):
        pattern = ("ddd, " if weekday else "") + "MMM d" + (", yyyy" if year else "")
    else:
        pattern = ("ddd " if weekday else "") + "d MMM" + (" yyyy" if year else "")
    return locale.toString(QDate(date.year, date.month, date.day), pattern)


def month_label(date: datetime.date, *, full: bool = False) -> str:
    """Jan 2027, or January 2027."""
    form = QLocale.FormatType.LongFormat if full else QLocale.FormatType.ShortFormat
    return f"{date_locale().standaloneMonthName(date.month, form)} {date.year}"


def period_label(calendar: Calendar | None, period: int, *, weekday: bool = False, year: bool = True) -> str:
    """A period's first day, its month if months start on the 1st, or "Period 3" if there are no dates."""
    if calendar is None:
        return tr("Period {number}", number=period)
    date = calendar.date_of(period)
    if calendar.period == "month" and calendar.start.day == 1:
        return month_label(date)
    return date_label(date, weekday=weekday, year=year)


def period_unit(calendar: Calendar | None, *, plural: bool = False) -> str:
    """What one period is called: day, week, month or period."""
    match calendar.period if calendar else None:
        case "day":
            return tr("days") if plural else tr("day")
        case "week":
            return tr("weeks") if plural else tr("week")
        case "month":
            return tr("months") if plural else tr("month")
    return tr("periods") if plural else tr("period")


def tooltip(text: str) -> str:
    """Text for a tooltip, which would otherwise read `<b>` as markup. Long lines wrap."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def menu_text(text: str) -> str:
    """Users' text for a menu entry, tab or button, which would otherwise read `&` as a shortcut."""
    return " ".join(text.split()).replace("&", "&&")


def dated(text: str | InputError, calendar: Calendar | None) -> str:
    """An engine message in the window's language, with a date beside `period` and the first of `periods`."""
    if isinstance(text, InputError):
        return "\n".join(dated(problem, calendar) for problem in text.problems)
    if not isinstance(text, Message):
        return text
    values = {name: dated(v, calendar) if isinstance(v, Message) else v for name, v in text.values.items()}
    for name in values.keys() & {"period", "periods"}:
        first, comma, rest = str(values[name]).partition(",")
        if calendar and first.isdecimal():
            values[name] = f"{first} ({period_label(calendar, int(first))}){comma}{rest}"
    return translated(Message(text.template, **values))
