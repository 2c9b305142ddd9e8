"""Asks where to save an export or a PDF."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QDir, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from engine.files.reading import holds_scenario
from gui.core.controls import ask, show_error
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import tr

FOLDER_KEY = "export_folder"


def choose_file(
    parent: QWidget, document: Document, title: str, name: str, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` names each suffix that is allowed, the usual one first."""
    preferences = Preferences()
    filters = {f"{label} (*{suffix})": suffix for suffix, label in kinds.items()}
    dialog = QFileDialog(parent, title, _folder(document, preferences))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(file_stem(name) + next(iter(kinds)))
    chosen, suffix = dialog.selectedFiles() if dialog.exec() else [], "." + dialog.defaultSuffix()
    dialog.deleteLater()
    if not chosen:
        return None
    path = Path(chosen[0])
    if path.suffix.lower() not in kinds:
        # The dialog took the end of "plan 4.1" for a suffix, and so asked about another file.
        path = path.with_name(path.name + suffix)
        question = tr("“{name}” already exists.", name=path.name)
        if _exists(path) and ask(parent, question, "", [tr("Replace")]) is None:
            return None
    if document.path and _exists(path) and _exists(document.path) and path.samefile(document.path):
        show_error(parent, tr("“{name}” is the open scenario.", name=path.name), tr("Choose another name."))
        return None
    if holds_scenario(path):
        show_error(parent, tr("“{name}” is a scenario.", name=path.name), tr("Choose another name."))
        return None
    preferences.remember(FOLDER_KEY, str(path.parent))
    return path


def file_stem(name: str) -> str:
    """Without the signs that some system forbids in a file's name."""
    return re.sub(r'[<>:"/\\|?*\x00-\x20]+', " ", name)[:80].strip(" .") or "Restock"


def _exists(path: Path) -> bool:
    # Unlike pathlib, Qt raises nothing for a name that is too long or a folder that is forbidden.
    return QDir().exists(str(path))


def _folder(document: Document, preferences: Preferences) -> str:
    known = (
        preferences.text(FOLDER_KEY),
        str(document.path.parent) if document.path else "",
        QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation),
    )
    return next((folder for folder in known if folder and QDir(folder).exists()), QDir.homePath())
