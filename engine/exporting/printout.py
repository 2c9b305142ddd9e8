"""What to print. The drawing itself needs Qt, and so lives in `gui.printing`."""

from dataclasses import dataclass
from typing import Literal

# A full calendar for each item, one calendar for all of them, or the orders of one period.
Form = Literal["items", "calendar", "order_sheet"]
Paper = Literal["a4", "letter"]


@dataclass(frozen=True)
class Printout:
    form: Form
    # None is the region's usual paper.
    paper: Paper | None = None
    # The period of an order sheet.
    period: int = 1
