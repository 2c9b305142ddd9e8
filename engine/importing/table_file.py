"""A file that holds tables, read once and kept while the planner corrects how to understand it."""

import os
from pathlib import Path

from engine.files.reading import read_bytes
from engine.importing.layout import detect_layout
from engine.messages import InputError, Message, listed
from engine.tables.delimited import read_delimited
from engine.tables.findings import Findings, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet, folded, is_blank
from engine.tables.workbook import is_workbook, read_sheet, sheet_names

_MOST_SHEETS_TRIED = 8


class TableFile:
    """Its kind is told from its content: many an .xls is really text. For one thread at a time."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self.is_workbook = is_workbook(content)
        # Known once a sheet has been asked for.
        self.sheet_names: list[str] = []
        self._content = content
        self._likeliest: str | None = None
        self._last: tuple[object, Sheet] | None = None

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> "TableFile":
        return cls(read_bytes(path), Path(path).stem.encode(errors="replace").decode())

    def sheet(self, options: ImportOptions, findings: Findings) -> Sheet:
        if self.is_workbook:
            sheet = self._workbook_sheet(options.sheet, findings)
        else:
            key = (options.encoding, options.separator)
            if self._last is None or self._last[0] != key:
                self._last = key, read_delimited(self._content, *key, findings)
            sheet = self._last[1]
        if all(map(is_blank, sheet.rows)):
            raise InputError(
                Message("The sheet is empty") if self.is_workbook else Message("The file is empty")
            )
        return sheet

    def _workbook_sheet(self, name: str | None, findings: Findings) -> Sheet:
        names = self.sheet_names = self.sheet_names or sheet_names(self._content, findings)
        if not names:
            raise InputError(Message("The workbook has no sheet of cells."))
        if name is not None:
            matches = [own for own in names if own == name] or [
                own for own in names if folded(own) == folded(name)
            ]
            if not matches:
                message = Message(
                    "There is no sheet “{name}”, only: {names}", name=name, names=listed(names, 12)
                )
                raise refusal(message, options=("sheet",))
            return self._read(matches[0], findings)
        self._likeliest = self._likeliest or self._find_likeliest(findings)
        if others := [own for own in names if own != self._likeliest]:
            findings.warn(
                Message(
                    "Sheet “{name}” is read, and not: {others}", name=self._likeliest, others=listed(others)
                ),
                options=("sheet",),
            )
        return self._read(self._likeliest, findings)

    def _find_likeliest(self, findings: Findings) -> str:
        """The first sheet with dated or named forecasts; a cover sheet with a stray number is passed over."""
        scores = {}
        for name in self.sheet_names[:_MOST_SHEETS_TRIED]:
            sheet = self._read(name, findings)
            layout = detect_layout(sheet, ImportOptions())
            used = sheet.width - layout.meanings.count("ignore")
            scores[name] = ("forecast" in layout.meanings and used > 1, used * (len(sheet.rows) - layout.top))
            if scores[name][0] and (layout.shape != "down" or used > 2 or len(self.sheet_names) == 1):
                return name
        return max(scores, key=scores.__getitem__)

    def _read(self, name: str, findings: Findings) -> Sheet:
        if self._last is None or self._last[0] != name:
            self._last = name, read_sheet(self._content, name, findings)
        return self._last[1]
