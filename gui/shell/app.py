"""Starts the window. Qt is imported inside, so that a machine that cannot run it gets advice."""

import gc
import os
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

CANNOT_START = 2


def run(path: str | None) -> int:
    try:
        application = _start_qt()
    except ImportError as error:
        _explain(str(error))
        return CANNOT_START
    from engine.files import log
    from gui.shell.desktop import Desktop

    # The modules stay for good, and searching them for garbage would delay the first plan.
    gc.freeze()
    log.record(f"window started, Restock {log.version_of('restock')} on {application.platformName()}")
    try:
        desktop = Desktop(application)
    except Exception as error:
        log.record_error(error)
        raise
    desktop.open_window(path)
    status = application.exec()
    log.record(f"window ended with status {status}")
    return status


def _start_qt() -> "QApplication":
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler

    from gui.core.application import application

    def listen(kind: QtMsgType, context: object, text: str) -> None:
        # Qt would abort as soon as this returned.
        if kind == QtMsgType.QtFatalMsg:
            _explain(text)
            os._exit(CANNOT_START)

    qInstallMessageHandler(listen)
    try:
        return application()
    finally:
        qInstallMessageHandler(None)


def _explain(qt_said: str) -> None:
    from gui.core.display import advice

    print(advice(qt_said), file=sys.stderr, flush=True)
