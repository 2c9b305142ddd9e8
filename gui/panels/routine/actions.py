"""The routine's menu entries. Their dialogs are loaded when first used."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog, QWidget

from gui.core.controls import action, commit_typing
from gui.core.document import Document
from gui.core.text import tr


class RoutineActions(QObject):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.roll_forward = action(
            self,
            tr("&Roll Forward…"),
            lambda: roll_forward(document, parent),
            "Ctrl+R",
            tr("Enter this period's demand and orders, and move on to the next period"),
        )
        self.backtest = action(
            self,
            tr("&Backtest…"),
            lambda: show_backtest(document, parent),
            tip=tr("See what each policy would have cost on your own past sales"),
        )
        self.promised_dates = action(
            self,
            tr("Promised &Dates…"),
            lambda: show_promised_dates(document, parent),
            tip=tr("See which promised order dates would move, and what keeping them costs"),
        )


def roll_forward(document: Document, parent: QWidget) -> None:
    from gui.panels.routine.roll_dialog import RollDialog

    commit_typing()
    _run(RollDialog(document, parent))


def show_promised_dates(document: Document, parent: QWidget) -> None:
    from gui.panels.routine.promise_dialog import PromiseDialog

    commit_typing()
    _run(PromiseDialog(document, parent))


def show_backtest(document: Document, parent: QWidget) -> None:
    from gui.panels.routine.backtest_dialog import BacktestDialog

    commit_typing()
    _run(BacktestDialog(document, parent))


def _run(dialog: QDialog) -> None:
    dialog.exec()
    dialog.deleteLater()
