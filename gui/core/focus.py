"""The order in which Tab visits widgets: as they are laid out. Qt's own is the order they were made in."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QLayout, QScrollArea, QWidget


def tab_stops(widget: QWidget) -> Iterator[QWidget]:
    if not widget.isVisible() or not widget.isEnabled():
        return
    if isinstance(widget, QAbstractButton) and widget.autoExclusive():
        # The arrow keys move within a set of choices.
        if widget.isChecked():
            yield widget
    elif _takes_focus(widget):
        yield widget
    else:
        for child in _in_reading_order(widget):
            yield from tab_stops(child)


def _takes_focus(widget: QWidget) -> bool:
    holds_others = widget.focusProxy() is not None or isinstance(widget, QScrollArea)
    return bool(widget.focusPolicy() & Qt.FocusPolicy.TabFocus) and not holds_others


def _in_reading_order(widget: QWidget) -> list[QWidget]:
    if layout := widget.layout():
        return list(_laid_out(layout))
    children = [child for child in widget.children() if isinstance(child, QWidget) and not child.isWindow()]
    return sorted(children, key=lambda child: (child.y(), child.x()))


def _laid_out(layout: QLayout) -> Iterator[QWidget]:
    for item in filter(None, map(layout.itemAt, range(layout.count()))):
        if widget := item.widget():
            yield widget
        elif inner := item.layout():
            yield from _laid_out(inner)
