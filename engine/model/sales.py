"""An item's past sales, held as columns so that a large catalogue stays quick to open."""

from typing import Annotated

from pydantic import Field

from engine.model import fields as f
from engine.model.record import Record

MOST_PAST_PERIODS = 4_000

PastColumn = Annotated[tuple[f.Amount | None, ...], Field(max_length=MOST_PAST_PERIODS)]
# Past periods, counted back from 1 for the one just before period 1.
PeriodsAgo = Annotated[tuple[f.Period, ...], Field(max_length=MOST_PAST_PERIODS)]
FutureColumn = Annotated[tuple[f.Amount, ...], Field(max_length=f.MOST_PERIODS)]


class Sales(Record):
    """A past column runs from the oldest period to the one just before period 1. None is not known."""

    sold: PastColumn = ()
    # What the planner's own forecast said of those periods.
    forecast: PastColumn = ()
    # These keep their sales on record, and teach the forecast nothing.
    one_offs: PeriodsAgo = ()
    out_of_stock: PeriodsAgo = ()
    # The item whose sales stand in for the periods before this one's first.
    like: f.Id | None = None
    # Whether `demand` is made from these sales, and so is made again when they change.
    drives_forecast: f.Flag = False
    # What was made last, from period 1. Where `demand` differs, the planner has overridden it.
    made_mean: FutureColumn = ()
    made_sd: FutureColumn = ()
    # The factor that took the bias out of the planner's own forecast, giving `made_mean`.
    correction: Annotated[float, Field(gt=0, le=1_000)] = 1.0
