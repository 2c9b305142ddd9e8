"""PDFs for the command line, with no window and no display."""

import os
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

from engine.commands import console
from engine.messages import InputError
from gui.core.display import debian_package, missing_libraries

# The module in this folder whose `pdf_bytes` writes each kind of document.
WRITERS = {
    "plan": "devices",
    "purchase_order": "purchase_order",
    "pick_list": "pick_list",
    "backtest": "backtest",
}


def pdf_writer(language: str | None, document: str = "plan") -> Callable[..., Any]:
    """Qt is loaded here, before any solving, so that a missing library is reported at once."""
    try:
        from gui.core.appearance import install_language
        from gui.core.application import application
        from gui.core.text import translated

        writer = (
            partial(_with_warning, import_module(f"gui.printing.{WRITERS[document]}").pdf_bytes)
            if document in WRITERS
            else translated
        )
    except ImportError as error:
        packages = " ".join(dict.fromkeys(map(debian_package, missing_libraries(str(error)))))
        remedy = f" On Debian or Ubuntu: sudo apt-get install {packages}" if packages else ""
        raise InputError(f"A PDF needs Qt, which cannot be loaded: {error}.{remedy}") from None
    # A desktop's theme, such as GTK's, would end the process for want of a display.
    os.environ.pop("QT_QPA_PLATFORMTHEME", None)
    started = application(offscreen=True)
    for translator in install_language(started, language):
        translator.setParent(started)
    return writer


def _with_warning(pdf_bytes: Callable[..., Any], *arguments: Any) -> bytes:
    pdf = pdf_bytes(*arguments)
    if pdf.warning:
        console.warn(pdf.warning)
    return pdf
