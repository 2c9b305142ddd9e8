"""The sum of an import, as text that can be selected and copied."""

from html import escape

from PySide6.QtWidgets import QTextEdit

from engine.importing.tally import SheetTally
from gui.core.text import tr, translated


class SumPanel(QTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setAccessibleName(tr("Check against your system"))
        self.hide()

    def show_tallies(self, tallies: list[SheetTally]) -> None:
        lines = [escape(translated(sentence)) for tally in tallies for sentence in tally.sentences]
        self.setHtml("<br>".join([f"<b>{escape(self.accessibleName())}</b>", *lines]))
        self.setVisible(bool(lines))
