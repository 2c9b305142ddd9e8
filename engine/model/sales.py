"""An item's past sales, held as columns so that a large catalogue stays quick to open."""

from typing import Annotated

from pydantic import Field

from engine.model import fields as f
from engine.model.record import Record

MOST_PAST_PERIODS = 4_000

PastColumn = Annotated[tuple[f.Amount | None, ...], Field(max_length=MOST_PAST_PERIODS)]


class Sales(Record):
    """A column runs from the oldest period to the one just before period 1. None is not known."""

    sold: PastColumn = ()
    # What the planner's own forecast said of those periods.
    forecast: PastColumn = ()
    # Whether `demand` is made from these sales, and so is made again when they change.
    drives_forecast: f.Flag = False
