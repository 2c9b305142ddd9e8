"""Converts what a sheet gives in packs or thousands to units, or leaves it out and says so."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from engine.importing.drafts import Draft
from engine.importing.headers import FOR_A_UNIT, IN_UNITS, understood
from engine.importing.layout import Layout
from engine.importing.qualifiers import Unit, tokens, unit_of
from engine.importing.term_cells import NO_LIMIT
from engine.messages import Message
from engine.model.item import Item
from engine.tables.findings import Findings
from engine.tables.sheet import Sheet

_ROUNDING: dict[str, tuple[Callable[[float], int], Message]] = {
    "on_hand": (math.floor, Message("Stock is rounded down to whole units.")),
    "committed": (math.ceil, Message("Committed stock is rounded up to whole units.")),
    "min_order": (math.ceil, Message("A minimum order is rounded up to whole units.")),
    "max_order": (math.floor, Message("A maximum order is rounded down to whole units.")),
}


def units_of(sheet: Sheet, layout: Layout) -> dict[str, Unit]:
    """By meaning, the unit that its header names. A title such as "Forecast (000s)" speaks for periods."""
    units = {}
    for column in layout.surveyed:
        if (key := layout.meanings[column.index]) in units or key == "ignore":
            continue
        heading = understood(column.header)
        if column.caption != "":
            units[key] = unit_of(tokens(column.caption))
        elif heading and not (column.label and column.label.is_period):
            units[key] = heading.unit
        elif not column.label and (
            column.index in layout.chosen
            or (
                key in IN_UNITS
                and layout.shape != "across"
                and column.speaks_of("count", "sold", "stock", "available")
            )
        ):
            units[key] = unit_of(tokens(column.header))
    titles = (
        understood(f"forecast {cell}")
        for row in sheet.rows[: layout.header_row or 0]
        for cell in row[:3]
        if cell != ""
    )
    if "forecast" in layout.meanings and "forecast" not in units:
        units["forecast"] = next(
            (title.unit for title in titles if title and title.meaning == "forecast"), Unit()
        )
    # A spread that names no unit of its own is in the forecast's.
    if units.get("sd", Unit()) == Unit() and "forecast" in units:
        units["sd"] = units["forecast"]
    return units


def convert(
    draft: Draft, units: Mapping[str, Unit], old: Item | None, usual_pack: int | None, findings: Findings
) -> None:
    pack = draft.terms.get("pack_size") or (old.pack_size if old else usual_pack)
    pack = pack if pack not in (1, NO_LIMIT) else None
    # Without a pack size, an item whose demand is in cases or kilos is planned in them.
    base = units.get("forecast", Unit())
    for key, unit in units.items():
        if key == "sell_by" or unit == Unit(time=unit.time) or (key != "forecast" and key not in draft.terms):
            continue
        counted = key in IN_UNITS or (key in FOR_A_UNIT and (key != "load" or unit.in_packs))
        foreign = (unit.in_packs and not pack and not base.in_packs) or (
            key != "load" and unit.measure not in ("", base.measure)
        )
        place = draft.places.get(key, draft.place)
        if counted and foreign:
            why = (
                Message("This is in packs, and the item has no pack size, so it is left out.")
                if unit.in_packs
                else Message("This is in another measure than the demand, so it is left out.")
            )
            findings.warn(why, place, options=("pack_size",) if unit.in_packs else ())
            del draft.terms[key]
            continue
        size = (pack or 1) if unit.in_packs and counted else 1
        factor = unit.scale * (size if key in IN_UNITS else 1 / size)
        if factor == 1:
            if unit.in_packs and key == "forecast":
                findings.warn(
                    Message("The item has no pack size, so it is planned in packs."),
                    place,
                    options=("pack_size",),
                )
            continue
        findings.warn(Message("Packs and thousands are converted to units."), place)
        if key == "forecast":
            draft.forecast = _times(draft.forecast, factor)
            draft.past = {name: _times(series, factor) for name, series in draft.past.items()}
        else:
            draft.terms[key] = _times(draft.terms[key], factor)
        if key == "on_hand" and "sell_by" in draft.terms:
            draft.terms["sell_by"] = _times(draft.terms["sell_by"], factor)
    for key, (whole, note) in _ROUNDING.items():
        if isinstance(value := draft.terms.get(key), float) and not value.is_integer():
            findings.warn(note, draft.places[key])
            draft.terms[key] = whole(value)
    for order in draft.terms.get("open_orders", ()):
        if order["quantity"] % 1:
            findings.warn(
                Message("An open order is rounded down to whole units."), draft.places["open_orders"]
            )
            order["quantity"] = math.floor(order["quantity"])


def _times(value: Any, factor: float) -> Any:
    if isinstance(value, list):
        return [_times(entry, factor) for entry in value]
    if isinstance(value, dict):
        return value | {"quantity": _times(value["quantity"], factor)}
    return float(f"{value * factor:.12g}") if isinstance(value, int | float) else value
