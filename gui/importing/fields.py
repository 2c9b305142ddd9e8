"""Drop-down lists whose entries stand for values."""

from collections.abc import Mapping
from typing import Any

from gui.widgets.choice import Choice


def choice_of(entries: Mapping[Any, str]) -> Choice:
    box = Choice()
    for value, text in entries.items():
        box.addItem(text, value)
    return box


def select(box: Choice, value: Any) -> None:
    box.setCurrentIndex(box.findData(value))
