"""A script that reads one sheet of a workbook. See `workbook` for why it has a process of its own.

It imports nothing of Restock's, so that it starts at once. Standard input holds a pickled
(content, sheet name or None, most cells); standard output gets pickled (kind, value) pairs.
"""

import datetime
import html
import io
import pickle
import posixpath
import re
import sys
import tempfile
import unicodedata
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

_OWN_SHEETS = ("forecast", "tahmin")
_CELL = rb'c r="([A-Z]+)(\d+)"'
_STYLED = re.compile(_CELL + rb'[^>]*? s="(\d+)"[^>/]*>\s*<[^/]')
_ERROR = re.compile(_CELL + rb'[^>]*? t="e"[^>/]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]+)<')
# A formula whose result is empty text is marked as text, and is a true blank.
_UNCOMPUTED = re.compile(_CELL + rb'(?: s="\d+"| t="n")*><f>([^<]+)</f>(?:<v ?/>|<v></v>)?</c>')
_ZERO_RESULT = re.compile(_CELL + rb'(?: s="\d+"| t="n")*><f>([^<]+)</f>(?:<v ?/>|<v>0?</v>)?</c>')
_HIDDEN = re.compile(rb'<(row|col)((?= )[^>]* hidden="(?:1|true)"[^>]*)>')
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def answers(content: bytes, name: str | None, most_cells: int) -> Iterator[tuple[str, Any]]:
    yield "started", None
    workbook = _opened(content)
    sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    sheets.sort(key=lambda s: (s.visible != SheetVisibleEnum.Visible, s.name.lower() not in _OWN_SHEETS))
    yield "names", {sheet.name: sheet.visible == SheetVisibleEnum.Visible for sheet in sheets}
    if name is None:
        return
    sheet = workbook.get_sheet_by_name(name)
    if sheet.start is None or sheet.end is None:
        return
    height, width = sheet.end[0] + 1, sheet.end[1] + 1
    yield "size", (height, width)
    if height * width > most_cells:
        return
    xml, padded, calculated = _xlsx_parts(content, name)
    otherwise = _shown_otherwise(xml, padded, calculated)
    merged = [(start, end[0]) for start, end in sheet.merged_cell_ranges or () if end[0] > start[0]]
    rows, columns = _hidden(xml, width) if xml else _ods_layout(content, name, merged, (height, width))
    yield "unseen", {"merged": merged, "hidden_rows": frozenset(rows), "hidden_columns": frozenset(columns)}
    # The rows start at the top of the sheet, but not at its left edge.
    margin = ("",) * sheet.start[1]
    block = []
    for number, cells in enumerate(sheet.iter_rows()):
        row = [
            *margin[: width - len(cells)],
            *(cell if type(cell) is float else _plain(cell) for cell in cells),
        ]
        for column, shown in otherwise.get(number, {}).items():
            if column >= len(row):
                continue
            if isinstance(shown, str):
                row[column] = shown
            elif isinstance(value := row[column], float) and value.is_integer():
                row[column] = f"{int(value):0{shown}}"
        block.append(tuple(row))
        if len(block) * width > 20_000:
            yield "rows", block
            block = []
    yield "rows", block


def _opened(content: bytes) -> CalamineWorkbook:
    try:
        return CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError:
        if b"META-INF/manifest.xml" not in content:
            raise
    # Calamine says what is wrong with an ods only when its suffix tells what it is.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        (path := Path(folder, "workbook.ods")).write_bytes(content)
        return CalamineWorkbook.from_path(path)


def _plain(cell: Any) -> str | float | datetime.date:
    if isinstance(cell, datetime.datetime):
        # A date that was computed can fall a moment short of midnight.
        return cell.date() if cell.year == 9999 else (cell + datetime.timedelta(seconds=1)).date()
    if isinstance(cell, datetime.date):
        return cell
    if type(cell) is int:
        return float(cell)
    return sys.intern(unicodedata.normalize("NFC", str(cell)).strip().strip("\u200b\u200e\u200f\ufeff"))


def _xlsx_parts(content: bytes, name: str) -> tuple[bytes, dict[bytes, int], bool]:
    """The sheet's XML, the styles that pad with zeros, and whether a spreadsheet has calculated the file."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        calculated = b'fullCalcOnLoad="1"' not in archive.read("xl/workbook.xml")
        return archive.read(_sheet_path(archive, name)), _padding_styles(archive), calculated
    except (zipfile.BadZipFile, KeyError, StopIteration, ElementTree.ParseError):
        return b"", {}, True


def _hidden(xml: bytes, width: int) -> tuple[list[int], list[int]]:
    rows, columns = list[int](), list[int]()
    for kind, attributes in _HIDDEN.findall(xml) if b" hidden=" in xml else ():
        at = {key: int(number) for key, number in re.findall(rb' (r|min|max)="(\d+)"', attributes)}
        if kind == b"row":
            rows.append(at.get(b"r", 0) - 1)
        else:
            columns += range(at.get(b"min", 1) - 1, min(at.get(b"max", 0), width))
    return rows, columns


def _ods_layout(
    content: bytes, name: str, merged: list[Any], size: tuple[int, int]
) -> tuple[list[int], list[int]]:
    """An ods's hidden rows and columns. Its merged cells, which Calamine does not give, join `merged`."""
    hidden: tuple[list[int], list[int]] = [], []
    xml = (
        zipfile.ZipFile(io.BytesIO(content)).read("content.xml") if b"opendocument" in content[:200] else b""
    )
    if b"rows-spanned" not in xml and b"table:visibility" not in xml:
        return hidden
    tables = ElementTree.fromstring(xml).iter(_ODS + "table")
    table = next(table for table in tables if table.get(_ODS + "name") == name)
    for axis, kind in enumerate(("row", "column")):
        at = 0
        for line in table.iter(f"{_ODS}table-{kind}"):
            end, column = at + int(line.get(f"{_ODS}number-{kind}s-repeated", 1)), 0
            if line.get(_ODS + "visibility", "visible") != "visible":
                hidden[axis].extend(range(at, min(end, size[axis])))
            for cell in line:
                if (span := int(cell.get(_ODS + "number-rows-spanned", 1))) > 1:
                    merged.append(((at, column), at + span - 1))
                column += int(cell.get(_ODS + "number-columns-repeated", 1))
            at = end
    return hidden


def _shown_otherwise(
    xml: bytes, padded: dict[bytes, int], calculated: bool
) -> dict[int, dict[int, int | str]]:
    """By row and column, the xlsx cells that the planner sees otherwise than Calamine gives them.

    A number counts the digits of a format that shows 417 as 00417. Text stands for an error, or for a
    formula that was never computed: as blanks, those would pass for no demand.
    """
    # A library that cannot calculate saves 0 as every formula's result, and asks for a calculation on
    # opening.
    all_zero = not calculated and not re.search(rb"</f><v>(?!0</v>|</v>)", xml)
    cells: list[tuple[bytes, bytes, int | str]] = []
    if padded:
        cells += [(c, r, padded[style]) for c, r, style in _STYLED.findall(xml) if style in padded]
    for sign, pattern, prefix in (
        (b't="e"', _ERROR, ""),
        (b"<f>", _ZERO_RESULT if all_zero else _UNCOMPUTED, "="),
    ):
        if sign in xml:
            for letters, row, text in pattern.findall(xml):
                cells.append((letters, row, prefix + html.unescape(text.decode(errors="replace"))))
    found: dict[int, dict[int, int | str]] = {}
    for letters, row, shown in cells:
        column = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1
        found.setdefault(int(row) - 1, {})[column] = shown
    return found


def _padding_styles(archive: zipfile.ZipFile) -> dict[bytes, int]:
    """The number of digits, for each style that pads with zeros."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {
        entry.get("numFmtId"): len(code)
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if re.fullmatch("0{2,30}", code := entry.get("formatCode", ""))
    }
    return {
        str(index).encode(): formats[style.get("numFmtId")]
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if style.get("numFmtId") in formats
    }


def _sheet_path(archive: zipfile.ZipFile, name: str) -> str:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet")
    sheet = next(entry for entry in sheets if entry.get("name") == name)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(entry.attrib["Target"] for entry in links if entry.get("Id") == link)
    return posixpath.join("xl", target).lstrip("/")


def main() -> None:
    # A build without a console has no sys.stdin or sys.stdout, though it was given both pipes.
    source, output = open(0, "rb", closefd=False), open(1, "wb", closefd=False)  # noqa: SIM115
    try:
        for answer in answers(*pickle.load(source)):
            pickle.dump(answer, output)
            output.flush()
        outcome = "done"
    except PasswordError:
        outcome = "password"
    except MemoryError:
        outcome = "memory"
    except BaseException as error:  # A panic in calamine is not an Exception.
        outcome = "memory" if "limit exceeded" in str(error).lower() else "damaged"
    pickle.dump(("outcome", outcome), output)
    output.flush()


if __name__ == "__main__":
    main()
