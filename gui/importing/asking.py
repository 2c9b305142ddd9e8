"""Reads a period's sales without a preview, and puts to the planner what the sheet leaves open."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from engine.importing.period_sales import PeriodSales, read_period_sales
from engine.tables.findings import Finding, TableError
from engine.tables.options import ImportOptions
from gui.core.controls import busy
from gui.core.document import Document
from gui.core.text import tr
from gui.importing.question_bar import QuestionBar


def read_sales(parent: QWidget, path: str, document: Document) -> PeriodSales | None:
    """None if a question is not answered. The scenario remembers the answers. Raises InputError."""
    options: ImportOptions | None = ImportOptions()
    while options:
        try:
            with busy():
                sales = read_period_sales(path, document.scenario, options)
        except TableError as error:
            if not any(finding.answers for finding in error.findings):
                raise
            options = _asked(parent, list(error.findings), options)
            continue
        if sales.mappings != document.scenario.mappings:
            document.edit(tr("import"), document.scenario.edited(mappings=sales.mappings))
        return sales
    return None


def _asked(parent: QWidget, findings: list[Finding], options: ImportOptions) -> ImportOptions | None:
    dialog, bar, answers = QDialog(parent), QuestionBar(), []
    dialog.setWindowTitle(tr("Question"))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    buttons.rejected.connect(dialog.reject)
    column = QVBoxLayout(dialog)
    column.addWidget(bar)
    column.addWidget(buttons)
    bar.show_question(findings)
    bar.answered.connect(lambda option, value: answers.append(options.answered(option, value)))
    bar.answered.connect(dialog.accept)
    dialog.setMinimumWidth(560)
    dialog.exec()
    dialog.deleteLater()
    return answers[0] if answers else None
