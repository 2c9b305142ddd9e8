"""The way to the Update page, which is loaded when first used."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from engine.model.scenario import Scenario
from gui.core.controls import action, commit_typing
from gui.core.document import Document
from gui.core.text import tr


def update_action(document: Document, parent: QWidget) -> QAction:
    tip = tr("Bring sales, stock and open orders up to today from your system's exports")
    return action(parent, tr("&Update…"), lambda: show_update(document, parent), "F9", tip)


def lives_on_exports(scenario: Scenario) -> bool:
    """Otherwise it is one item with a typed forecast, or has no dates, and is rolled by hand."""
    has_catalogue = len(scenario.items) > 1 or scenario.items[0].sales is not None
    return scenario.calendar is not None and (has_catalogue or bool(scenario.sources.by_kind()))


def show_update(document: Document, parent: QWidget, files: Sequence[Path] = ()) -> None:
    from gui.updating.dialog import UpdateDialog

    commit_typing()
    dialog = UpdateDialog(document, parent, files)
    dialog.exec()
    dialog.delete_when_idle()
