"""Lots from a stock list whose lines have a sell-by date."""

import math
from typing import Any

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column
from engine.importing.drafts import Draft, Drafter
from engine.importing.qualifiers import tokens
from engine.messages import InputError, Message
from engine.model.fields import MOST_PERIODS, MOST_UNITS
from engine.model.lots import Lot, after_selling
from engine.model.scenario import Scenario
from engine.tables.findings import TableError
from engine.tables.sheet import Cell, Place, excerpt


def choose_sell_by(choices: ColumnChoices, into: Scenario | None) -> None:
    """Dates say nothing where the periods have none."""
    if choices.column("on_hand"):
        has_dates = bool(into and into.calendar)
        named = [c for c in choices.free if c.meaning == "sell_by" and (has_dates or c.holds != "dates")]
        loose = [c for c in choices.free if not c.meaning and c.holds == "dates" and _says_expiry(c)]
        choices.take("sell_by", sorted(named, key=lambda column: column.rank) or loose * has_dates)


def _says_expiry(column: Column) -> bool:
    return {"lot", "aside"} <= column.topics or "exp" in tokens(column.header)


def read_lot(drafter: Drafter, draft: Draft, units: float, cell: Cell, place: Place) -> float:
    """Notes a line's lot, and returns its units that can still be sold."""
    lots, warn = draft.terms.setdefault("sell_by", []), drafter.findings.warn
    draft.places.setdefault("sell_by", place)
    try:
        last = min(drafter.term_cells.read("sell_by", "", cell, place) or [math.inf])
    except TableError:
        raise
    except InputError:
        warn(
            Message("“{text}” is no sell-by date, so this stock counts as fresh.", text=excerpt(cell)), place
        )
        return units
    if last < 1 and units > 0:
        warn(Message("Stock that is past its sell-by date is left out."), place)
        return 0.0
    # Systems write a far date, such as 31.12.9999, for goods that keep.
    if 1 <= last <= 2 * MOST_PERIODS and units > 0:
        lots.append({"quantity": units, "sell_by": last})
    return units


def lots_of(terms: dict[str, Any]) -> tuple[Lot, ...] | None:
    """None if the sheet has no such dates. Lines below zero are taken off the oldest."""
    if "sell_by" not in terms or "on_hand" not in terms:
        return None
    lots = [
        Lot(quantity=min(math.floor(lot["quantity"] + 1e-9), MOST_UNITS), sell_by=lot["sell_by"])
        for lot in terms["sell_by"]
    ]
    return after_selling(lots, sum(lot.quantity for lot in lots) - max(int(terms["on_hand"]), 0))
