"""What is typed under a heading, as a test of the column's cells."""

import operator
import re
from collections.abc import Callable

from engine.editing.item_cells import TermCell
from engine.tables.numbers import readings
from gui.core.text import decimal_mark, decimals_of
from gui.panels.catalogue.search import folded

_SIGNS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt, "=": operator.eq}
_SIGNED = re.compile(r"(<>|<=|>=|<|>|=)?\s*(.*)", re.DOTALL)

Test = Callable[[TermCell], bool]


def criterion(typed: str) -> Test:
    """As a spreadsheet's criteria: text, 12, >12, 5..20, =Mill, <>Mill, and a bare = or <> for blanks."""
    sign, text = _SIGNED.fullmatch(typed.strip()).groups()  # type: ignore[union-attr]
    if sign == "<>":
        equals = criterion(f"={text}")
        return lambda cell: not equals(cell)
    if not text:
        # A sign that still waits for its number hides nothing.
        return lambda cell: cell is None or sign != "="
    word, ends = folded(text), [_number(end) for end in text.split("..", 1)]
    low, high = ends[0], ends[-1]

    def passes(cell: TermCell) -> bool:
        if isinstance(cell, str):
            return _SIGNS[sign](folded(cell), word) if sign else word in folded(cell)
        if cell is None or low is None or high is None:
            return False
        # As it is shown, or 0.00969 would not find the cell that says so.
        shown = round(cell, decimals_of(cell))
        return bool(_SIGNS[sign](shown, low)) if sign else low <= shown <= high

    return passes


def _number(text: str) -> float | None:
    values = readings(text.strip("% "))
    return values.get(decimal_mark(), next(iter(values.values()), None))
