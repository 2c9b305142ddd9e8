"""The main window. It puts the parts together, and owns the document and the solver."""

from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QVBoxLayout, QWidget

from engine.model.scenario import Scenario
from engine.tables.options import TABLE_SUFFIXES
from gui.core.appearance import Appearance
from gui.core.document import Document
from gui.core.dropping import accept_files
from gui.core.preferences import Preferences
from gui.core.tasks import Task
from gui.core.text import tr
from gui.shell.files import Files
from gui.shell.menus import Menus
from gui.shell.pages import PageStack
from gui.shell.solve_status import SolveStatus
from gui.shell.solving import Solver
from gui.shell.ways_in import WaysIn
from gui.shell.workspace import Workspace
from gui.updating.actions import show_update

FIRST_SIZE = QSize(1500, 920)
NOTICE_MS = 10_000


class Window(QMainWindow):
    def __init__(self, scenario: Scenario, preferences: Preferences, appearance: Appearance) -> None:
        super().__init__()
        self.preferences = preferences
        self.document = Document(scenario, parent=self)
        self.solver = Solver(self.document, self)
        self.files = Files(self.document, preferences, self)
        self.workspace = Workspace(self.document)
        self.solve_status = SolveStatus(self.document, self.solver)
        self.pages = PageStack(self.document, self.workspace)
        self.ways_in = WaysIn(self.document)
        self.setCentralWidget(centre := QWidget())
        column = QVBoxLayout(centre)
        column.setSpacing(0)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.ways_in)
        column.addWidget(self.pages, 1)
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addPermanentWidget(self.solve_status)
        menus = Menus(self, self.document, self.files, self.pages, self.solve_status, preferences, appearance)
        self.ways_in.add(menus.ways_in())
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)

        self.document.notified.connect(self._notify)
        self.document.scenario_changed.connect(self._show_title)
        self.document.undo_stack.cleanChanged.connect(self._show_title)
        self.files.renamed.connect(self._show_title)
        self._show_title()
        self._restore_layout()
        self.pages.start()

    def begin(self, path: str | None) -> None:
        """Takes up unsaved work, the file named or the last one. With none of them, offers ways in."""
        example = self.document.scenario
        self.solver.solve()
        self.files.offer_recovery()
        # What was recovered may be newer work on that very file.
        if path and Path(path).absolute() != self.document.path:
            self.files.open(Path(path))
        elif not path and self.document.scenario is example:
            self.files.reopen_last()
        self.ways_in.setVisible(self.document.scenario is example)

    def _notify(self, text: str) -> None:
        self.statusBar().showMessage(text, NOTICE_MS)

    def _show_title(self) -> None:
        # Qt takes [*] as the place of the "unsaved" mark, unless it is doubled.
        self.setWindowTitle(self.files.title.replace("[*]", "[*][*]") + "[*] – Restock")
        self.setWindowModified(self.document.modified)

    def remember_layout(self) -> None:
        self.preferences.remember("window", self.saveGeometry())
        self.workspace.remember(self.preferences)

    def _restore_layout(self) -> None:
        self.workspace.restore(self.preferences)
        if not self.restoreGeometry(self.preferences.state("window")):
            room = self.screen().availableSize()
            self.resize(FIRST_SIZE.boundedTo(room))
            if self.size() != FIRST_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            QTimer.singleShot(0, self, self._look_for_outside_change)

    def _look_for_outside_change(self) -> None:
        if self.isVisible() and QApplication.activeModalWidget() is None:
            self.files.offer_reload()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_close():
            event.ignore()
            return
        self.remember_layout()
        tasks = self.findChildren(Task)
        for task in tasks:
            task.abandon()
        for task in tasks:
            task.close()
        self.solver.close()
        self.files.close()
        # As it is destroyed the stack would still signal, to views that are half gone.
        self.document.undo_stack.blockSignals(True)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        accept_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        files = accept_files(event)
        are_tables = all(file.suffix.lower() in TABLE_SUFFIXES for file in files)
        if len(files) == 1:
            # Later, so that the program it was dragged from does not wait on our dialogs.
            QTimer.singleShot(0, self, lambda: self.files.open(files[0]))
        elif files and are_tables and not self.document.untouched:
            QTimer.singleShot(0, self, lambda: show_update(self.document, self, files))
        else:
            self._notify(tr("Drop one file at a time."))
