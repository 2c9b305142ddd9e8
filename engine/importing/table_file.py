"""A file that holds tables, read once and kept while the planner corrects how to understand it."""

import os
from pathlib import Path

from engine.files.reading import read_bytes
from engine.messages import InputError, Message, listed
from engine.tables.delimited import read_delimited
from engine.tables.findings import Findings, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import MOST_CELLS, Sheet, folded, is_blank
from engine.tables.workbook import is_workbook, read_sheet, sheet_names


class TableFile:
    """Its kind is told from its content: many an .xls is really text. For one thread at a time."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        self.is_workbook = is_workbook(content)
        # Known once `names` has been asked: whether each sheet is visible.
        self.sheet_names: dict[str, bool] = {}
        self.content = content
        self._read: dict[object, Sheet] = {}

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> "TableFile":
        return cls(read_bytes(path), Path(path).stem.encode(errors="replace").decode())

    def names(self, findings: Findings) -> dict[str, bool]:
        self.sheet_names = self.sheet_names or sheet_names(self.content, findings)
        if not self.sheet_names:
            raise InputError(Message("The workbook has no sheet of cells."))
        return self.sheet_names

    def sheet(self, options: ImportOptions, findings: Findings) -> Sheet:
        """A text file's cells, or those of the workbook's sheet that the options name."""
        sheet = (
            self.cells(self._sheet_named(options.sheet or "", findings), findings)
            if self.is_workbook
            else self._text(options, findings)
        )
        if all(map(is_blank, sheet.rows)):
            raise InputError(
                Message("The sheet is empty") if self.is_workbook else Message("The file is empty")
            )
        return sheet

    def cells(self, name: str, findings: Findings) -> Sheet:
        if name not in self._read:
            if sum(len(sheet.rows) * sheet.width for sheet in self._read.values()) > MOST_CELLS / 4:
                self._read.clear()
            self._read[name] = read_sheet(self.content, name, findings)
        return self._read[name]

    def _text(self, options: ImportOptions, findings: Findings) -> Sheet:
        key = (options.encoding, options.separator)
        if key not in self._read:
            self._read = {key: read_delimited(self.content, *key, findings)}
        return self._read[key]

    def _sheet_named(self, name: str, findings: Findings) -> str:
        names = self.names(findings)
        matches = [own for own in names if own == name] or [
            own for own in names if folded(own) == folded(name)
        ]
        if not matches:
            message = Message("There is no sheet “{name}”, only: {names}", name=name, names=listed(names, 12))
            raise refusal(message, options=("sheet",))
        return matches[0]
