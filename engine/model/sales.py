"""An item's past sales, held as columns so that a large catalogue stays quick to open."""

from typing import Annotated, Literal

from pydantic import Field

from engine.model import fields as f
from engine.model.record import Record

MOST_PAST_PERIODS = 4_000
LEAST_UPLIFT, MOST_UPLIFT = -0.99, 100.0

PastColumn = Annotated[tuple[f.Amount | None, ...], Field(max_length=MOST_PAST_PERIODS)]
# Past periods, counted back from 1 for the one just before period 1.
PeriodsAgo = Annotated[tuple[f.Period, ...], Field(max_length=MOST_PAST_PERIODS)]
FutureColumn = Annotated[tuple[f.Amount, ...], Field(max_length=f.MOST_PERIODS)]
Uplift = Annotated[float, Field(strict=True, ge=LEAST_UPLIFT, le=MOST_UPLIFT)]
_SPAN = Field(max_length=MOST_PAST_PERIODS + f.MOST_PERIODS)
# A gap is a run without sales that has ended, and a silence one that has not.
OddityKind = Literal["freak", "gap", "silence", "change"]


class Oddity(Record):
    """Something in the past that the forecast did not take at face value. Periods are counted back."""

    kind: OddityKind
    first: f.Period
    last: f.Period
    # What sold in a period before it, and in a period of it.
    usual: f.Amount
    sold: f.Amount


class Promotions(Record):
    """Prices and promotions, past and coming. Each column begins in period `first`, and None is no record."""

    # 0 is the period just before period 1.
    first: Annotated[int, Field(strict=True, ge=1 - MOST_PAST_PERIODS, le=f.MOST_PERIODS)] = 1
    price: Annotated[tuple[f.Money | None, ...], _SPAN] = ()
    # The share of the period that is on promotion.
    promotion: Annotated[tuple[Annotated[f.Ratio, Field(le=1)] | None, ...], _SPAN] = ()
    # The planner's own estimate, 0.4 for 40% more. It takes the place of what would be learnt.
    uplift: Annotated[tuple[Uplift | None, ...], _SPAN] = ()


class Sales(Record):
    """A past column runs from the oldest period to the one just before period 1. None is not known."""

    sold: PastColumn = ()
    # What the planner's own forecast said of those periods.
    forecast: PastColumn = ()
    # These keep their sales on record, and teach the forecast nothing.
    one_offs: PeriodsAgo = ()
    out_of_stock: PeriodsAgo = ()
    # The days of each period without stock. Its sales are scaled up to the whole period.
    days_out: PastColumn = ()
    # Periods that looked odd, and that the planner has confirmed as real demand.
    confirmed: PeriodsAgo = ()
    promotions: Promotions | None = None
    # The item whose sales stand in for the periods before this one's first.
    like: f.Id | None = None
    # Whether `demand` is made from these sales, and so is made again when they change.
    drives_forecast: f.Flag = False
    # What was made last, from period 1. Where `demand` differs, the planner has overridden it.
    made_mean: FutureColumn = ()
    made_sd: FutureColumn = ()
    # `made_mean` over what it would be with no promotion. Empty where that is 1 throughout.
    made_lift: FutureColumn = ()
    # What the last forecast found odd, and the planner has not answered.
    oddities: Annotated[tuple[Oddity, ...], Field(max_length=MOST_PAST_PERIODS)] = ()
    # The factor that took the bias out of the planner's own forecast, giving `made_mean`.
    correction: Annotated[float, Field(gt=0, le=1_000)] = 1.0
