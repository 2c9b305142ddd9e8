"""Reads CSV, TSV and the like, in the encodings and with the separators that people save."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from itertools import islice, pairwise

from engine.files.reading import decode, marked_encoding
from engine.messages import InputError, Message
from engine.tables.code_pages import code_page_of
from engine.tables.findings import Findings, refusal
from engine.tables.numbers import readings
from engine.tables.sheet import Row, Sheet, check_size

SEPARATORS = ("\t", ";", "|", ",")
_ONE_COLUMN = "\x1f"
_PADDING = "\x00 \t\r\n\xa0\u202f\u2009\u3000\u200b\u200e\u200f\ufeff"
# ="007", and the apostrophe that keeps a spreadsheet from taking text for a formula.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'('*[=+\-@\t\r].*)""", re.DOTALL)


def read_delimited(content: bytes, encoding: str | None, separator: str | None, findings: Findings) -> Sheet:
    text, assumed = _decoded(content, encoding)
    text = text.rstrip("\x00\x1a")
    _check_is_table(text)
    if declared := re.match(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = separator or declared[1], text[declared.end() :]
    separator = {"tab": "\t", "\\t": "\t"}.get(separator or "", separator) or _separator_of(text)
    if len(separator) != 1 or separator in '"\r\n':
        raise refusal(Message("The separator must be one character, such as ; or a tab."))
    rows: list[Row] = []
    width = 0
    cells = _Cells()
    for line in _lines(text, separator):
        rows.append(tuple(map(cells.__getitem__, line)))
        if len(line) > width or len(rows) % 1000 == 0:
            width = max(width, len(line))
            check_size(len(rows), max(width, 1))
            findings.stop_if_cancelled()
    check_size(len(rows), width)
    lengths = [len(row) for row in rows]
    return Sheet("", [row + ("",) * (width - len(row)) for row in rows], separator, lengths, assumed)


class _Cells(dict[str, str]):
    """Cleans each distinct text once, and lets equal cells share one string."""

    def __missing__(self, raw: str) -> str:
        text = unicodedata.normalize("NFC", raw.strip(_PADDING))
        if text[:1] in "='" and (kept := _KEPT_AS_TEXT.fullmatch(text)):
            text = (kept[1] or kept[2] or "").strip(_PADDING)
        if len(self) < 500_000:
            self[raw] = text
        return text


def _decoded(content: bytes, encoding: str | None) -> tuple[str, str | None]:
    if encoding := encoding or marked_encoding(content):
        return decode(content, encoding), None
    text = content.decode(errors="replace")
    bad = text.count("\ufffd") - content.count("\ufffd".encode())
    # Mostly sound UTF-8 is damaged UTF-8, and not a code page.
    if len(text) - len(text.encode("ascii", "ignore")) >= 2 * bad:
        return decode(content, "utf-8"), None
    _check_is_table(text)
    if code_page := code_page_of(content):
        return content.decode(code_page), code_page
    raise refusal(
        Message(
            "The file is not Unicode, and its code page is unclear. Choose its encoding, or save it as UTF-8."
        ),
        options=("encoding",),
    )


def _check_is_table(text: str) -> None:
    start = text[:4000].lstrip()
    if (
        len(re.findall("[\x01-\x08\x0e-\x19]", start)) > len(start) / 100
        or "\x00\x00\x00\x00" in start[:200]
        or start.startswith("%PDF-")
    ):
        raise InputError(Message("This is not a table: it is neither text nor a workbook."))
    if re.match(r"<(\?xml|!doctype|html|table|meta|head)", start, re.IGNORECASE):
        raise InputError(Message("This is a web page or XML. Open it in a spreadsheet and save it as xlsx."))
    if re.match(r'\{\s*"\w+"\s*:', start):
        raise InputError(Message("This is JSON, not a table. If it is a scenario, open it."))


def _lines(text: str, separator: str) -> Iterator[list[str]]:
    # An open quote swallows this last line, which is how it is noticed.
    reader = csv.reader(io.StringIO(text + "\n\x1e", newline=""), delimiter=separator, skipinitialspace=True)
    count = 0
    try:
        for line, _ in pairwise(_checked(reader)):
            count += 1
            yield line
    except csv.Error:
        raise InputError(
            Message("A quotation mark near row {row} is never closed, or a cell is too long.", row=count + 2)
        ) from None


def _checked(lines: Iterator[list[str]]) -> Iterator[list[str]]:
    for line in lines:
        if line and line[-1].endswith("\n\x1e"):
            raise csv.Error
        yield line


def _separator_of(text: str) -> str:
    """The first separator that frees numbers on about as many lines as any other does."""
    lines = [line for line in islice(io.StringIO(text[:1_000_000], newline=None), 60) if line.strip()]
    split = {separator: [_split(line, separator) for line in lines] for separator in SEPARATORS}
    for holds in (lambda cells: any(map(readings, cells[:50])), bool):
        scores = {s: sum(len(cells) > 1 and holds(cells) for cells in split[s]) for s in SEPARATORS}
        if best := max(scores.values()):
            separator = next(s for s in SEPARATORS if scores[s] * 2 >= best)
            return _ONE_COLUMN if separator == "," and _is_one_column(split[","]) else separator
    return _ONE_COLUMN


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return []


def _is_one_column(lines: list[list[str]]) -> bool:
    """Whether the commas lie inside numbers, as in a bare column of 13,75."""
    numeric = [bool(readings(",".join(cells))) for cells in lines]
    if not any(numeric):
        return False
    first = numeric.index(True)
    body = lines[first:]
    if first and len(lines[first - 1]) > 1:
        return False
    if any(len(cells) > 1 and not is_number for cells, is_number in zip(body, numeric[first:], strict=True)):
        return False
    numbered = len(body) > 1 and all(cells[0] == str(n) and cells[1:] for n, cells in enumerate(body, 1))
    return first > 0 or not numbered
