"""The engine has no Qt, so whatever writes a PDF is handed to a command."""

from collections.abc import Callable
from typing import Protocol


class PdfWriterLoader(Protocol):
    def __call__(self, language: str | None, document: str = "plan") -> Callable[..., bytes]:
        """The writer of one kind of document: "plan", "purchase_order", "pick_list" or "backtest".

        For "text" it is the function that translates a message.
        """
