"""What to print. The drawing itself needs Qt, and so lives in `gui.printing`."""

from dataclasses import dataclass
from typing import Literal

# A full calendar for each item, one for all of them, the orders of one period, or the manager's page.
Form = Literal["items", "calendar", "order_sheet", "overview"]
Paper = Literal["a4", "letter"]


@dataclass(frozen=True)
class Printout:
    form: Form
    # None is the region's usual paper.
    paper: Paper | None = None
    # The period of an order sheet.
    period: int = 1
