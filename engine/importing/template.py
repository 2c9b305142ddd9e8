"""A workbook to fill in, which imports as it stands."""

import datetime
import io
from collections.abc import Callable

import xlsxwriter

from engine.importing.headers import named
from engine.importing.meanings import MEANINGS, TERMS
from engine.messages import Message

_WEEKS = 26
_ROWS = 2_000
_EXAMPLES: dict[str, tuple[object, object]] = {
    "id": ("00417", "00522"),
    "name": (Message("Linen, 2 m"), Message("Cotton thread")),
    "supplier": (Message("Mill"), Message("Mill")),
    "order_cost": (100, 40),
    "holding_cost": (1, 0.2),
    "shortage_cost": (10, None),
    "in_stock": (None, 0.95),
    "cv": (0.25, 0.3),
    "on_hand": (35, 120),
    "lead_time": (1, 2),
}
_ADVICE = (
    Message("Give each item one row of the first sheet, and write over the two examples."),
    Message("The dated columns hold the forecast. Days and months work as well as weeks."),
    Message("Only the item id and the forecast are needed here: costs can be typed when importing."),
    Message("Leave blank, or delete, any column that you do not need."),
)


def template_bytes(today: datetime.date | None = None, translate: Callable[[str], str] = str) -> bytes:
    """Weeks from the Monday after `today`. `translate` puts a `Message` in the planner's language."""
    today = today or datetime.date.today()
    monday = today + datetime.timedelta(7 - today.weekday())
    keys = [*_EXAMPLES, *(key for key in TERMS if key not in _EXAMPLES)]
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        heading = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#E8EEF6"}
        head, dated = book.add_format(heading), book.add_format({**heading, "num_format": "yyyy-mm-dd"})
        text, share = book.add_format({"num_format": "@"}), book.add_format({"num_format": "0.0%"})
        sheet = book.add_worksheet(translate(Message("Forecast")))
        sheet.freeze_panes(1, 2)
        sheet.set_row(0, 32)
        for index, key in enumerate(keys):
            # The common terms come before the forecast, and the rest after it.
            column = index if key in _EXAMPLES else index + _WEEKS
            kind = MEANINGS[key].kind
            style = text if kind in ("text", "periods") else share if kind == "share" else None
            sheet.set_column(column, column, 22 if key == "name" else 13, style)
            sheet.write_string(0, column, _header(key, translate), head)
            for row, value in enumerate(_EXAMPLES.get(key, ()), 1):
                sheet.write(row, column, translate(value) if isinstance(value, Message) else value, style)
        for week in range(_WEEKS):
            column = len(_EXAMPLES) + week
            sheet.set_column(column, column, 11)
            sheet.write_datetime(0, column, monday + datetime.timedelta(weeks=week), dated)
            sheet.write_column(1, column, (20 + 10 * abs(week % 8 - 4), 60))
        sheet.ignore_errors({"number_stored_as_text": f"A2:A{_ROWS}"})
        _write_help(book, keys, head, translate)
    return content.getvalue()


def _header(key: str, translate: Callable[[str], str]) -> str:
    """The term's name in the planner's language, provided that importing knows it."""
    header = translate(MEANINGS[key].label)
    return header if (named(header) or ("",))[0] == key else str(MEANINGS[key].label)


def _write_help(
    book: xlsxwriter.Workbook, keys: list[str], head: object, translate: Callable[[str], str]
) -> None:
    sheet = book.add_worksheet(translate(Message("Help")))
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    sheet.set_column(0, 0, 28, wrapped)
    sheet.set_column(1, 1, 100, wrapped)
    for row, advice in enumerate(_ADVICE):
        sheet.write_string(row, 0, translate(advice), book.add_format())
    top = len(_ADVICE) + 1
    sheet.write_row(top, 0, (translate(Message("Column")), translate(Message("Meaning"))), head)
    for row, key in enumerate(keys, top + 1):
        sheet.write_row(row, 0, (_header(key, translate), translate(MEANINGS[key].help or "")))
