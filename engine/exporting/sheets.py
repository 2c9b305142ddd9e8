"""Writing tables to a workbook, row by row, with text that always stays text."""

import datetime
import io
import math
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

EXCEL_ROWS = 1_048_576
EXCEL_CELL_CHARACTERS = 32_767
EXCEL_NAME_CHARACTERS = 31
TEXT, WHOLE, DECIMAL, MONEY, PERCENT, ANY = "@", "#,##0", "#,##0.0", "#,##0.00", "0.0%", "General"
# Excel shows this built-in format as the short date of the reader's own locale.
DATE = "mm-dd-yy"
HEADING_STYLE = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "text_wrap": True}


@dataclass(frozen=True)
class ExportColumn:
    title: str | int | datetime.date
    format: str = TEXT
    # 0 hides the column.
    width: float = 13


class Book:
    def __init__(self, workbook: Any, translate: Callable[[str], str]) -> None:
        self._workbook = workbook
        self._translate = translate

    def add_table(
        self,
        name: str,
        columns: Sequence[ExportColumn],
        rows: Iterable[Sequence[Any]],
        frozen_columns: int = 1,
        rows_to_a_sheet: int = EXCEL_ROWS,
    ) -> None:
        """A table that is longer than a sheet goes on in “Name 2”. None is an empty cell."""
        name = self._sheet_name(name)
        styles = [self._workbook.add_format({"num_format": column.format}) for column in columns]
        sheet, sheets, row = self._add_sheet(name, columns, frozen_columns), 1, 0
        for values in rows:
            if row == rows_to_a_sheet - 1:
                sheet.autofilter(0, 0, row, len(columns) - 1)
                sheets += 1
                sheet, row = self._add_sheet(f"{name} {sheets}", columns, frozen_columns), 0
            row += 1
            for index, value in enumerate(values):
                if value is not None:
                    self._write(sheet, row, index, value, styles[index])
        sheet.autofilter(0, 0, row, len(columns) - 1)

    def add_form(
        self,
        name: str,
        title: str,
        facts: Sequence[tuple[str, Any]],
        columns: Sequence[ExportColumn],
        rows: Iterable[Sequence[Any]],
        total: Sequence[Any] = (),
    ) -> None:
        """A sheet to be read as a page: a title, labelled facts, and a table with its total."""
        sheet, style = self._workbook.add_worksheet(self._sheet_name(name)), self._workbook.add_format
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        self._write(sheet, 0, 0, title, style({"bold": True, "font_size": 16}))
        for row, (label, value) in enumerate(facts, 2):
            shown = DATE if isinstance(value, datetime.date) else MONEY if isinstance(value, float) else ANY
            self._write(sheet, row, 0, label, style({"bold": True}))
            self._write(sheet, row, 1, value, style({"num_format": shown, "align": "left"}))
        self._write_headings(sheet, top := len(facts) + 3, columns)
        styles = [style({"num_format": column.format}) for column in columns]
        for row, values in enumerate([*rows, total], top + 1):
            for index, value in enumerate(values):
                bold = {"num_format": columns[index].format, "bold": True, "top": 1}
                if value is not None:
                    self._write(sheet, row, index, value, style(bold) if values is total else styles[index])

    def _sheet_name(self, name: str) -> str:
        return re.sub(r"[\[\]:*?/\\']", " ", self._translate(name))[: EXCEL_NAME_CHARACTERS - 4]

    def _add_sheet(self, name: str, columns: Sequence[ExportColumn], frozen_columns: int) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.freeze_panes(1, frozen_columns)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.set_footer("&L&A&R&P / &N")
        if len(columns) <= 20:
            sheet.fit_to_pages(1, 0)
        self._write_headings(sheet, 0, columns)
        return sheet

    def _write_headings(self, sheet: Any, row: int, columns: Sequence[ExportColumn]) -> None:
        sheet.set_row(row, 32 if row else 48)
        for index, column in enumerate(columns):
            sheet.set_column(index, index, column.width or None, None, {"hidden": not column.width})
            style = {**HEADING_STYLE, "valign": "top", "align": "left" if column.format == TEXT else "right"}
            if isinstance(column.title, datetime.date):
                style["num_format"] = DATE
            self._write(sheet, row, index, column.title, self._workbook.add_format(style))

    def _write(self, sheet: Any, row: int, column: int, value: Any, style: Any) -> None:
        if isinstance(value, str):
            text = self._translate(value)[:EXCEL_CELL_CHARACTERS]
            if text.startswith("<r>") and text.endswith("</r>"):
                # XlsxWriter would take this for its own markup, and write it unescaped.
                sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
            elif text:
                sheet.write_string(row, column, text, style)
        elif isinstance(value, datetime.date):
            sheet.write_datetime(row, column, value, style)
        elif math.isfinite(value):
            sheet.write_number(row, column, value, style)


@contextmanager
def new_book(content: io.BytesIO, translate: Callable[[str], str] = str) -> Iterator[Book]:
    """Rows wait in temporary files, not in memory, until the workbook is packed into `content`."""
    with tempfile.TemporaryDirectory(prefix="restock-", ignore_cleanup_errors=True) as folder:
        workbook = xlsxwriter.Workbook(content, {"constant_memory": True, "tmpdir": folder})
        workbook.use_zip64()
        try:
            yield Book(workbook, translate)
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                sheet.row_data_fh.close()
