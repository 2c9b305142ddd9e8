"""One item as a sheet gives it, and the rules for its blanks, negative forecasts and intervals."""

import math
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field
from statistics import NormalDist
from typing import Any

from engine.forecasting.promotions import Column
from engine.importing.meanings import MEANINGS, PAST_ROLES
from engine.importing.repeats import Repeats
from engine.importing.term_cells import TermCells
from engine.messages import InputError, Message
from engine.model.fields import MOST_DEMAND
from engine.model.mapping import Role
from engine.tables.findings import Findings, TableError
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Place, excerpt
from engine.tables.splitting import Split
from engine.tables.timeline import Timeline
from engine.tables.values import Numbers

Series = list[float | None]


@dataclass
class Draft:
    id: str
    place: Place
    # From period 1 to the last forecast; None before the first. Empty if the sheet gives none.
    forecast: Series = field(default_factory=list)
    # By the keys of `TERMS`. A term that varies is a `Series` as long as `forecast`.
    terms: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    # By the column of `Sales`, up to the period before period 1.
    past: dict[str, Series] = field(default_factory=dict)
    # Prices and promotions by period, and the period up to which the sheet lists all promotions.
    promotions: dict[Column, dict[int, float | None]] = field(default_factory=dict)
    planned_through: int | None = None
    # The sheet's rows that are about it.
    lines: Sequence[int] = ()

    def fill_from(self, other: "Draft") -> None:
        """Takes what another sheet gives and this one does not."""
        self.forecast, self.past = self.forecast or other.forecast, other.past | self.past
        self.promotions = other.promotions | self.promotions
        self.terms = other.terms | self.terms
        self.places = dict.fromkeys(other.terms, self.place) | self.places


@dataclass
class Drafter:
    """Fills drafts from cells, whatever the layout. A bad cell rejects its item."""

    role: Role
    repeats: Repeats
    numbers: Numbers
    term_cells: TermCells
    timeline: Timeline | None
    # Items of the open scenario, which keep their forecast outside the periods that the sheet fills.
    existing: Container[str]
    options: ImportOptions
    findings: Findings

    def blank_series(self) -> Series:
        return [None] * (self.timeline.span.stop if self.timeline else 0)

    def number(self, draft: Draft, cell: Cell, place: Place) -> float | None:
        try:
            if isinstance(cell, str) and "%" in cell:
                raise InputError(Message("“{text}” is not a number of units.", text=excerpt(cell)))
            return self.numbers.read(cell, place)
        except TableError:
            raise
        except InputError as error:
            self.findings.reject(draft.id, error.problems[0], place)
            return 0.0

    def forecast(self, draft: Draft, cell: Cell, place: Place) -> float | None:
        value = self.number(draft, cell, place)
        if value is None or 0 <= value <= MOST_DEMAND:
            return value
        if -MOST_DEMAND <= value < 0 and self.role == "history":
            return value
        if value < 0:
            self.findings.warn(Message("A negative forecast is read as 0."), place)
        else:
            limit = Message("The forecast is above the limit of {limit:,} a period.", limit=MOST_DEMAND)
            self.findings.reject(draft.id, limit, place)
        return 0.0

    def term(self, draft: Draft, key: str, header: Cell, cell: Cell, place: Place) -> Any:
        try:
            value = self.term_cells.read(key, header, cell, place)
        except TableError:
            raise
        except InputError as error:
            cause = Message("{field}: {cause}", field=MEANINGS[key].label, cause=error.problems[0])
            self.findings.reject(draft.id, cause, place)
            return None
        if value is not None:
            draft.places.setdefault(key, place)
        return value

    def set_term(self, draft: Draft, key: str, value: Any, place: Place) -> None:
        """An item's first value for a term holds."""
        if value is not None and draft.terms.setdefault(key, value) != value:
            self.findings.warn(
                Message(
                    "{term} differs from the item's first value, which is kept.", term=MEANINGS[key].label
                ),
                place,
            )

    def add_orders(self, draft: Draft, cells: dict[str, Any]) -> None:
        """One row's open orders, from its values by meaning."""
        quantities, dates = cells["open_orders"], cells.get("due") or cells.get("placed")
        if dates and any(quantities) and len(dates) != len(quantities):
            self.findings.reject(
                draft.id,
                Message("There must be one due date for each open order."),
                draft.places["open_orders"],
            )
            return
        if cells.get("due") and cells.get("placed") and min(cells["due"]) < min(cells["placed"]):
            self.findings.doubt(
                Message("An order of the item is due before it was placed."), draft.places["due"]
            )
        when = "period" if cells.get("due") else "placed"
        orders = draft.terms.setdefault("open_orders", [])
        for number, ordered in enumerate(quantities):
            if quantity := max(ordered - cells["received"], 0) if "received" in cells else ordered:
                orders.append(
                    {"quantity": quantity, "order": cells.get("order_number", "")}
                    | ({when: dates[number]} if dates else {})
                )

    def finish(
        self, draft: Draft, forecast: Series, place: Callable[[int], Place | None], *, has_rows: bool = False
    ) -> None:
        """Applies the rules for blanks. `place` gives a period's cell, or None if it has no row or column."""
        if self.timeline is None:
            return
        if self.role in PAST_ROLES:
            draft.past["sold" if self.role == "history" else "forecast"] = self._past(draft, forecast)
            return
        span, gaps = self.timeline.span, self.timeline.gaps
        if None in forecast:
            filled = [period for period in span if forecast[period] is not None]
            if self.options.blanks == "end":
                if not filled:
                    return
                if filled[-1] < span[-1]:
                    self.findings.warn(
                        Message("The forecast stops early, so the item ends there.")
                        if draft.id not in self.existing
                        else Message("The forecast stops early, so later periods stay as they are."),
                        place(filled[-1] + 1) or draft.place,
                        options=("blanks",),
                    )
                span = range(filled[0] if draft.id in self.existing else span.start, filled[-1] + 1)
            blanks = [period for period in span if forecast[period] is None]
            if has_rows and draft.id in self.existing and self.options.blanks == "end":
                kept = {period for period in blanks if not place(period)} - self.timeline.closed
                blanks = [period for period in blanks if period not in kept]
                if kept:
                    text = Message("Periods in which the item has no row keep their forecast.")
                    self.findings.warn(text, draft.place, options=("blanks",))
            places = [place(period) for period in blanks if period not in gaps]
            if cells := list(filter(None, places)):
                self.findings.warn(Message("A blank forecast is read as 0."), *cells)
            if None in places:
                self.findings.warn(
                    Message("Periods in which the item has no row have no demand."), draft.place
                )
            for period in blanks:
                forecast[period] = 0.0
        draft.forecast = forecast[: span.stop]
        for key, value in draft.terms.items():
            if isinstance(value, list) and MEANINGS[key].by_period:
                draft.terms[key] = value[: span.stop]
        if split := self.timeline.split:
            _split(draft, split, is_new=draft.id not in self.existing)

    def _past(self, draft: Draft, series: Series) -> Series:
        assert self.timeline
        first = next((period for period, value in enumerate(series) if value is not None), len(series))
        for period in self.timeline.closed:
            series[period] = 0.0 if period > first else None
        for period in self.timeline.partial.intersection(self.timeline.span):
            series[period] = None
        if min(filter(None, series), default=0) < 0 and not self.timeline.keeps_returns:
            self.findings.warn(
                Message("Returns beyond a period's sales are taken off the sales before."), draft.place
            )
            return without_returns(series)[0]
        return series


def without_returns(series: Series) -> tuple[Series, float]:
    """Takes what came back beyond a period's sales off those before. With the units that are left over."""
    if min(filter(None, series), default=0) >= 0:
        return series, 0.0
    net, returned = list(series), 0.0
    for period in reversed(range(len(net))):
        if (sold := net[period]) is not None:
            net[period], returned = max(sold - returned, 0.0), max(returned - sold, 0.0)
    return net, returned


def _split(draft: Draft, split: Split, *, is_new: bool) -> None:
    shorter = split.apply(draft.forecast, "sum")
    while shorter and shorter[-1] is None:
        shorter.pop()
    for key, value in draft.terms.items():
        if MEANINGS[key].by_period and (isinstance(value, list) or key in ("sd", "cv")):
            series = value if isinstance(value, list) else [value] * len(draft.forecast)
            draft.terms[key] = split.apply(series, "sd" if key == "sd" else "cv" if key == "cv" else "same")[
                : len(shorter)
            ]
    draft.forecast = [value or 0.0 for value in shorter] if is_new else shorter


def add(series: Series, period: int, value: float | None, *, spread: bool = False) -> None:
    """Adds a quantity to a period. Independent spreads add by their squares."""
    if (before := series[period]) is None:
        series[period] = value
    elif value is not None:
        series[period] = math.hypot(before, value) if spread else before + value


def sd_from_interval(mean: float, lower: float | None, upper: float | None, percent: float) -> float | None:
    """The sd of the normal law with this interval. A lower bound of 0 has been cut off, and is not used."""
    reach = NormalDist().inv_cdf(0.5 + percent / 200)
    if mean == 0:
        return 0.0
    if lower is not None and upper is not None and lower != 0:
        return (upper - lower) / (2 * reach)
    if upper is not None:
        return (upper - mean) / reach
    return None if lower is None else (mean - lower) / reach
