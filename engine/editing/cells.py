"""Sets an item's values by period from typed or pasted text: all of them, or none."""

from collections.abc import Mapping

from engine.editing.periods import resized
from engine.editing.typed import DIGITS, typed_number
from engine.editing.values import value_of, with_cells, with_values
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.tables.numbers import decimal_mark
from engine.terms.demand import FORECAST
from engine.terms.item_terms import TERMS
from engine.terms.term import Term

MOST_PROBLEMS = 3
SPREAD, RELATIVE_SPREAD = TERMS["demand.sd"], TERMS["demand.cv"]


def with_texts(
    item: Item, texts: Mapping[tuple[Term, int], str], calendar: Calendar | None, decimal: str
) -> Item:
    """`texts` are by term and period. `decimal` is the locale's mark; the block's own comes first.

    A blank is 0, except in the spread: there it changes nothing, or clears the spread if all are blank.
    """
    decimal = decimal_mark(text.strip("%") for text in texts.values()) or decimal
    item = resized(item, max([item.periods, *(period for _, period in texts)]))
    problems: list[Message] = []
    # The forecast goes first, since a spread may be a percentage of it.
    for term in sorted(dict.fromkeys(term for term, _ in texts), key=lambda term: term is not FORECAST):
        column = {period: text.strip() for (each, period), text in texts.items() if each is term}
        if term in (SPREAD, RELATIVE_SPREAD):
            item = _with_spread(item, term, column, calendar, decimal, problems)
        else:
            column = {period: text or "0" for period, text in column.items()}
            item = with_cells(item, term.key, _numbers(term, column, calendar, decimal, problems))
    if len(problems) > MOST_PROBLEMS:
        problems[MOST_PROBLEMS:] = [Message("… and {count} more", count=len(problems) - MOST_PROBLEMS)]
    if problems:
        raise InputError(*problems)
    return item


def _with_spread(
    item: Item,
    term: Term,
    column: dict[int, str],
    calendar: Calendar | None,
    decimal: str,
    problems: list[Message],
) -> Item:
    filled = {period: text for period, text in column.items() if text}
    if not filled:
        return with_values(item, {term.key: None}) if len(column) == item.periods else item
    shares = {period: text for period, text in filled.items() if "%" in text or term is RELATIVE_SPREAD}
    cv = _numbers(RELATIVE_SPREAD, shares, calendar, decimal, problems)
    if len(shares) == len(filled):
        if term is RELATIVE_SPREAD and any(
            "%" not in text and 0 < cv.get(t, 0) < 0.01 for t, text in shares.items()
        ):
            problems.append(
                Message("Spread (cv) is a percentage: type 25 or 25% for a quarter of the forecast.")
            )
        if len(cv) == item.periods and len(set(cv.values())) == 1 and term is SPREAD:
            return with_values(item, {RELATIVE_SPREAD.key: cv[1]})
        if term is RELATIVE_SPREAD or value_of(item, SPREAD.key) is None:
            return with_cells(item, RELATIVE_SPREAD.key, cv)
    units = {period: text for period, text in filled.items() if period not in shares}
    sd = {period: float(f"{share * item.demand.mean[period - 1]:.{DIGITS}g}") for period, share in cv.items()}
    return with_cells(item, SPREAD.key, sd | _numbers(SPREAD, units, calendar, decimal, problems))


def _numbers(
    term: Term, column: Mapping[int, str], calendar: Calendar | None, decimal: str, problems: list[Message]
) -> dict[int, float]:
    numbers = {}
    for period, text in column.items():
        try:
            numbers[period] = typed_number(text, term.limits, decimal) or 0
        except InputError as error:
            place = Message("{field}, row {row}", field=term.label, row=period)
            if calendar:
                place = Message("{place} ({date})", place=place, date=calendar.date_of(period))
            problems.append(Message("{field}: {cause}", field=place, cause=error.problems[0]))
    return numbers
