"""Fixtures for driving the window as a planner would: by the labels that can be seen."""

import gc
import sys

import pytest
from PySide6.QtCore import QEvent, QLocale, QObject, QSettings, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QMainWindow,
    QMenu,
    QMessageBox,
    QWidget,
)

from engine.model.scenario import Scenario
from gui.core.application import application
from gui.core.document import Document


@pytest.fixture(scope="session")
def qapp():
    return application(offscreen=True)


@pytest.fixture(autouse=True)
def _isolated(qapp, tmp_path_factory, monkeypatch):
    """Settings, autosaves and cached plans go to a fresh folder, and the locale is British English."""
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    folder = tmp_path_factory.mktemp("settings")
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    monkeypatch.setattr("gui.core.preferences.Preferences.cache_folder", folder / "plans")
    QLocale.setDefault(QLocale("en_GB"))
    # As in the program, garbage is collected on this thread only: widgets must not die on a worker.
    gc.disable()
    yield
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    gc.enable()


@pytest.fixture
def use_locale():
    """use_locale("tr_TR") holds until the test ends."""
    return lambda name: QLocale.setDefault(QLocale(name))


@pytest.fixture
def scenario():
    """One dated item of six weeks."""
    return Scenario(
        name="Spring range",
        calendar={"start": "2027-01-04", "period": "week"},
        items=[
            {
                "id": "00417",
                "name": "Linen",
                "demand": {"distribution": "normal", "mean": [20, 40, 60, 40, 30, 25], "cv": 0.25},
                "costs": {"order": 100, "holding": 1, "shortage": 10},
            }
        ],
    )


@pytest.fixture
def document(scenario):
    """Nothing solves it by itself: call solve(document) after an edit."""
    return Document(scenario)


@pytest.fixture
def solve():
    """solve(document) plans it at once, on this thread, and returns it."""
    from engine.catalogue.planner import plan_scenario

    def solve(document):
        result = plan_scenario(document.scenario, jobs=1)
        document.show_results(result.items.values(), result.suppliers)
        return document

    return solve


@pytest.fixture
def solved_document(document, solve):
    return solve(document)


@pytest.fixture
def open_window(qapp, qtbot, scenario):
    """open_window(scenario) shows the whole window, which solves by itself."""
    from gui.core.appearance import Appearance
    from gui.core.preferences import Preferences
    from gui.shell.window import Window

    windows, palette = [], qapp.palette()

    def open_window(scenario=scenario):
        owner = QObject()
        window = Window(scenario, Preferences(), Appearance(qapp, Preferences(), owner))
        owner.setParent(window)
        windows.append(window)
        window.showNormal()
        window.resize(1366, 700)
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        window.solver.solve()
        return window

    yield open_window
    for window in windows:
        window.document.undo_stack.setClean()
        window.close()
        window.deleteLater()
    qapp.setPalette(palette)


@pytest.fixture
def window(open_window):
    return open_window()


def _plain(label):
    return label.replace("&&", "\0").replace("&", "").replace("\0", "&").strip().rstrip(":…").strip()


def _labelled(root, label, kind):
    for widget in root.findChildren(QWidget):
        if isinstance(widget, QLabel) and widget.buddy() and _plain(widget.text()) == label:
            widget = widget.buddy()
        elif label not in (
            _plain(widget.accessibleName()),
            _plain(widget.text()) if isinstance(widget, QAbstractButton) else None,
        ):
            continue
        if isinstance(widget, kind) and widget.isVisibleTo(root):
            yield widget


def _find(root, label, kind=QWidget):
    found = list(dict.fromkeys(_labelled(root, _plain(label), kind)))
    assert len(found) == 1, f"{len(found)} visible widgets are labelled {label!r}"
    return found[0]


def _click(root, label):
    button = _find(root, label, QAbstractButton)
    assert button.isEnabled(), f"{label!r} is disabled"
    button.click()


def _visible_text(root):
    widgets = [w for w in root.findChildren(QWidget) if isinstance(w, QLabel | QAbstractButton)]
    return "\n".join(w.text() for w in widgets if w.isVisibleTo(root) and w.text())


@pytest.fixture
def find():
    """find(root, "Order cost", kind=QWidget): by its label's buddy, its own text or its accessible name."""
    return _find


@pytest.fixture
def click():
    """click(root, "OK")"""
    return _click


@pytest.fixture
def visible_text():
    """visible_text(root): the text of all its visible labels and buttons, a line each."""
    return _visible_text


def _entries(menu):
    submenus = {each.menuAction(): each for each in menu.window().findChildren(QMenu)}
    waiting = menu.actions()
    while waiting:
        entry = waiting.pop()
        if entry in submenus:
            waiting += submenus[entry].actions()
        else:
            yield entry


@pytest.fixture
def trigger():
    """trigger(root, "Save As"): choose a menu entry of a window, or of an object that owns actions."""

    def trigger(root, label):
        actions = {*root.findChildren(QAction), *(root.actions() if isinstance(root, QWidget) else ())}
        if isinstance(root, QMainWindow):
            actions = set(_entries(root.menuBar()))
        found = [action for action in actions if _plain(action.text()) == _plain(label)]
        assert len(found) == 1, f"{len(found)} actions are labelled {label!r}"
        assert found[0].isEnabled(), f"{label!r} is disabled"
        found[0].trigger()

    return trigger


class Dialogs:
    """Answers modal dialogs in turn. Say what is expected before doing what opens it."""

    def __init__(self):
        self.texts = []
        self._expected = []
        self._handling = []
        self._errors = []
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(self._look, Qt.ConnectionType.QueuedConnection)

    def expect(self, handle):
        """handle(dialog) works the next dialog, and must close it."""
        self._expected.append(handle)

    def answer(self, button):
        """Press this button in the next dialog. What the dialog said is added to `texts`."""
        self.expect(lambda dialog: _click(dialog, button))

    def choose_file(self, path):
        """Pick this path in the next file dialog; None cancels it."""

        def choose(dialog):
            assert isinstance(dialog, QFileDialog), f"not a file dialog: {_visible_text(dialog)}"
            if path is None:
                return dialog.reject()
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.findChild(QWidget, "fileNameEdit").setText(str(path))
            dialog.accept()

        self.expect(choose)

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QDialog) or dialog in self._handling:
            return
        # A dialog that was opened without blocking is the test's own to work.
        blocking = QApplication.instance().thread().loopLevel() > 0 and not _waiting_in_test()
        if not self._expected and not blocking:
            return
        self.texts.append(dialog.text() if isinstance(dialog, QMessageBox) else _visible_text(dialog))
        self._handling.append(dialog)
        try:
            assert self._expected, f"unexpected dialog: {self.texts[-1]}"
            self._expected.pop(0)(dialog)
        except Exception as error:
            self._errors.append(error)
            dialog.reject()
        finally:
            self._handling.remove(dialog)


def _waiting_in_test():
    """Whether the innermost event loop is one of pytest-qt's waits, and not a dialog's own."""
    return "pytestqt" in sys._getframe(2).f_code.co_filename


@pytest.fixture(autouse=True)
def dialogs(qapp):
    """A test fails if a dialog blocks unexpected, never comes, or is left open."""
    watcher = Dialogs()
    watcher._timer.start()
    yield watcher
    watcher._timer.stop()
    leaked = [w for w in qapp.topLevelWidgets() if isinstance(w, QDialog) and w.isVisible()]
    for dialog in leaked:
        dialog.reject()
    if watcher._errors:
        raise watcher._errors[0]
    assert not leaked, f"left open: {[dialog.windowTitle() for dialog in leaked]}"
    assert not watcher._expected, "an expected dialog never opened"


@pytest.fixture
def host(qtbot):
    """A bare window, for actions and dialogs that need a parent."""
    host = QWidget()
    qtbot.addWidget(host)
    return host
