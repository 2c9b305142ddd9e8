"""What one update leaves for the next."""

from typing import Annotated

from pydantic import Field

from engine.model import fields as f
from engine.model.calendar import PlainDate
from engine.model.record import Record

NetSales = Annotated[float, Field(strict=True, ge=-f.MOST_DEMAND, le=f.MOST_DEMAND)]


class SoFar(Record):
    """The part of period 1 that an item's stock has behind it already."""

    # The units that have left `on_hand`: the sales, or the forecast's share where they are not known.
    taken: NetSales = 0.0
    # The sales of each day, from the period's first.
    sold: Annotated[tuple[NetSales, ...], Field(max_length=31)] = ()
    # The share of the period's demand that plans leave out.
    gone: Annotated[float, Field(strict=True, ge=0, lt=1)] = 0.0


class Updated(Record):
    on: PlainDate | None = None
    # The day of its period, from 0, of the first update in that period, and of the first in the one before.
    first_day: f.Count = 0
    usual_day: f.Count = 0
    # The last day that the sales covered.
    sales_through: PlainDate | None = None
    # For each kind of export, a mark by which the same one is known again.
    exports: tuple[tuple[f.Text, f.Text], ...] = ()
    # Orders placed here in that period that the firm's system has listed.
    listed: tuple[f.Text, ...] = ()
    # Of the deliveries that were due at an update, how many its exports showed, and how many there were.
    due_seen: tuple[f.Units, f.Units] = (0, 0)
    # Products that the planner has removed, and that must not join again.
    removed: tuple[f.Id, ...] = ()
