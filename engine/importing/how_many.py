"""Which column says how many: the units sold, in stock or on order, and those that come off them."""

import re

import numpy as np

from engine.importing.choices import ColumnChoices, first_of, preferring
from engine.importing.columns import Column
from engine.importing.evidence import (
    MOST_COMPARED,
    is_part_of,
    looks_like_money,
    money_factors,
    restates,
    same_figures,
)
from engine.importing.meanings import MEANINGS
from engine.importing.qualifiers import TIMES
from engine.importing.topics import OTHER
from engine.messages import Message
from engine.tables.findings import Reply

_SIZES = {"count", "packs", "measure", "sum", "product", "base"}
# The topics that the header of each quantity may have. Any other makes it something else.
_OF_A_SALE = {"sold", "actual", "demand", "ordered", "shipped", "document", "market", "due", "requested"}
_SOLD = {*_SIZES, *_OF_A_SALE, *TIMES, OTHER}
_OF_AN_AMOUNT = {"money", "sum", "sold", "document", "market", "product"}
_STOCK = {*_SIZES, "stock", "available", "actual", "place", "closing", "firm", OTHER}
_ORDERED = {*_SIZES, "firm", "ordered", "document", "due", OTHER}


def unexplained(columns: list[Column]) -> list[Column]:
    """Columns of numbers that no header names. Beside headed ones, an unheaded one is a count or a sum."""
    free = [
        column
        for column in columns
        if column.holds == "numbers"
        and not (column.meaning or column.is_total or column.objection or column.bound)
    ]
    return [column for column in free if column.header != ""] or free


def sold_candidates(choices: ColumnChoices) -> list[Column]:
    """The columns that may hold the units of a line, after their cells have had their say."""
    numeric = _numeric(choices)
    named = [c for c in choices.free if c.meaning in ("forecast", "sold") and not c.speaks_of("forecast")]
    named = [column for column in named if column.speaks_of("shipped") or not column.speaks_of("received")]
    named = preferring(sorted(named, key=lambda c: (c.meaning != "sold", c.rank)), numeric.__contains__)
    loose = [
        c
        for c in numeric
        if not c.meaning and _only(c, _SOLD | {"received"} if "shipped" in c.topics else _SOLD)
    ]
    factors = {column: money_factors(column, choices.columns) for column in (named + loose)[:MOST_COMPARED]}
    named, loose = ([column for column in tier if not factors.get(column)] for tier in (named, loose))
    if own := [column for column in named if column.rank < 0]:
        return [min(own, key=lambda column: column.rank)]
    # "Sales" and "Value" are money as often as units.
    vague = [c for c in named if not c.speaks_of("count", "demand", "shipped") and c.meaning != "sold"]
    counts = [c for c in named if c not in vague] + [c for c in loose if c.speaks_of("count", "demand")]
    if choices.role == "history":
        vague = [column for column in vague if not looks_like_money(column)]
    if counts:
        counts = preferring(counts, lambda column: not column.speaks_of("packs"))
        counts = preferring(counts, lambda column: column.speaks_of("sold", "actual"))
        counts = preferring(counts, lambda column: OTHER not in column.topics or column.meaning)
        return (
            counts
            if counts[0].meaning
            else counts + [c for c in vague if c.is_whole and "sold" not in counts[0].topics]
        )
    # What a price is multiplied by is a quantity, whatever it is called.
    multiplied = [
        factor
        for total in numeric[:MOST_COMPARED]
        if total.speaks_of("money", "sum", "sold")
        for factor in money_factors(total, choices.columns)
        if factor.is_whole and not factor.speaks_of("price") and factor in numeric
    ]
    rest = [c for c in unexplained(loose) if "document" not in c.topics and not looks_like_money(c)]
    return first_of(vague[:1], list(dict.fromkeys(multiplied)), rest)


def choose_sold(choices: ColumnChoices) -> None:
    if choices.column("forecast") is None:
        sold = choices.settle("forecast", _in_base_units(choices, sold_candidates(choices)), same_figures)
        if sold is None:
            return choices.ask("forecast", _offered(choices))
        if any(column.speaks_of("count", "sold") for column in _numeric(choices)):
            choices.contested.add(sold.index)
    _take_returned(choices, "forecast")
    choices.take("amount", filter(lambda column: _marks_returns(column, choices), _numeric_or_money(choices)))


def _numeric_or_money(choices: ColumnChoices) -> list[Column]:
    return [column for column in choices.free if column.holds == "numbers"]


def _marks_returns(column: Column, choices: ColumnChoices) -> bool:
    """Some systems give a credit note's quantity no sign, and only its amount a minus."""
    sold = choices.column("forecast")
    if not (sold and column.speaks_of("money", "sum", "sold") and _only(column, _OF_AN_AMOUNT)):
        return False
    below = column.figures < 0
    return bool(below.any() and below.sum() < (column.figures > 0).sum() and not (sold.figures < 0).any())


def choose_stock(choices: ColumnChoices) -> None:
    """A list of terms may have stock. A stock list must."""
    numeric, must = _numeric(choices), choices.role == "stock"
    named = [c for c in choices.free if c.meaning == "on_hand" and c.holds != "nothing"]
    # "In stock?" is 1 or 0.
    named = sorted((c for c in named if "?" not in str(c.header)), key=lambda column: column.rank)
    if any("closing" in column.topics for column in numeric):
        named = [column for column in named if "opening" not in column.topics]
    loose = [
        c for c in numeric if not c.meaning and _only(c, _STOCK | {"open"} if "stock" in c.topics else _STOCK)
    ]
    loose = [c for c in loose if "?" not in str(c.header) and not money_factors(c, choices.columns)]
    available = [c for c in numeric if c.meaning == "available"] or [
        c for c in loose if "available" in c.topics
    ]
    stocked = [column for column in loose if "stock" in column.topics and column not in available]
    sure = [column for column in stocked if OTHER not in column.topics and (must or "base" in column.topics)]
    rivals = first_of(named[:1], sure, _plain_counts(choices) if must else [], available)
    if must and not rivals:
        counted = [column for column in loose if column.speaks_of("count", "stock")]
        rivals = counted or [column for column in unexplained(loose) if column.header == ""]
    stock = choices.settle("on_hand", _in_base_units(choices, rivals), same_figures)
    if stock is None:
        return choices.ask("on_hand", _offered(choices)) if must else None
    if is_free_stock(stock):
        return
    choices.take_named("committed")
    reserved = choices.take("committed", _parts(choices, "committed"))
    for column in _parts(choices, "unusable"):
        choices.meanings[column.index] = "unusable"
    if reserved is None:
        # Where more is available than on hand, it counts what is on order too.
        less = [c for c in available if c is not stock and not (c.figures > stock.figures).any()]
        choices.take("available", [column for column in less if not same_figures(column, stock)])
    if must and not available:
        _ask_about_parts(choices, stock, "committed", "sold", "document", "due")


def is_free_stock(column: Column) -> bool:
    """Whether what customers have bought has come off it already."""
    return column.meaning == "available" or ("available" in column.topics and column.rank >= 0)


def choose_on_order(choices: ColumnChoices) -> None:
    numeric = _numeric(choices)
    named = [c for c in choices.free if c.meaning == "open_orders" and c.holds != "nothing"]
    loose = [c for c in numeric if not c.meaning and not money_factors(c, choices.columns)]
    left = [
        c for c in loose if "open" in c.topics and _only(c, {*_ORDERED, "open", "stock", "firm"} - {OTHER})
    ]
    ordered = [c for c in loose if _only(c, _ORDERED) and c.speaks_of("count", "ordered")]
    ordered = preferring(ordered, lambda column: OTHER not in column.topics)
    unnamed = [column for column in unexplained(loose) if column.header == ""]
    whole = first_of(_plain_counts(choices), ordered)
    # A "Balance" that exceeds what was ordered is money, or stock.
    left = [
        c
        for c in left
        if "count" in c.topics or not any((c.figures > other.figures).any() for other in whole)
    ]
    rivals = first_of(sorted(named, key=lambda column: column.rank)[:1], left, whole, unnamed)
    if any(c.objection and "open" in c.topics and not c.speaks_of("money") for c in choices.free):
        rivals = []
    quantity = choices.settle("open_orders", _in_base_units(choices, rivals), same_figures)
    if quantity is None:
        return choices.ask("open_orders", _offered(choices))
    # What is said to be open has had the receipts taken off already.
    if quantity.meaning == "open_orders" or "open" in quantity.topics:
        return
    # Under a bare "Received", 1 and 0 may be yes and no.
    marks = [
        c
        for c in _parts(choices, "received")
        if c.is_flag and "count" not in c.topics and np.nanmax(c.figures)
    ]
    if marks and choices.column("received") is None and is_part_of(marks[0], quantity):
        return choices.ask(
            "received",
            marks[:1],
            Reply(Message("1 means all of it"), "columns", (choices.name_of(marks[0]), "void")),
        )
    choices.take_named("received")
    choices.settle("received", _parts(choices, "received"), same_figures)
    _take_returned(choices, "open_orders")
    _ask_about_parts(choices, quantity, "received", "received", "shipped", "created")


def _numeric(choices: ColumnChoices) -> list[Column]:
    return [column for column in choices.free if column.holds == "numbers" and not column.objection]


def _offered(choices: ColumnChoices) -> list[Column]:
    return sorted(
        _numeric_or_money(choices),
        key=lambda column: (column.speaks_of("code", "price"), not column.is_whole),
    )


def _only(column: Column, topics: set[str]) -> bool:
    return column.topics <= topics


def _plain_counts(choices: ColumnChoices) -> list[Column]:
    """Headed "Quantity" or the like, which in a list is the list's own."""
    counts = [
        column
        for column in choices.free
        if column.meaning in ("forecast", "sold")
        and column.holds != "nothing"
        and (column.rank < 0 or (column.speaks_of("count", "actual") and _only(column, _SIZES | {"actual"})))
    ]
    return sorted((c for c in counts if c.rank < 0), key=lambda column: column.rank)[:1] or counts


def _parts(choices: ColumnChoices, topic: str) -> list[Column]:
    """Quantities such as "Qty reserved", which are a part of the line's own."""
    beside = {*_SIZES, topic, "stock", "shipped", "document", "date"}
    beside |= {"percent"} if topic == "received" else {OTHER}
    return [
        column
        for column in _numeric(choices)
        if column.meaning == topic
        or (not column.meaning and topic in column.topics and _only(column, beside) and not column.is_dated)
    ]


def _take_returned(choices: ColumnChoices, meaning: str) -> None:
    quantity = choices.column(meaning)
    assert quantity
    if quantity.speaks_of("returned", "shipped") or re.search(r"\bnet", str(quantity.header).lower()):
        return
    for topic in ("returned", "void") if meaning == "forecast" else ("void",):
        for column in _parts(choices, topic):
            is_count = column.speaks_of("count") or (column.is_whole and not column.is_flag)
            if is_count and np.nansum(np.abs(column.figures)) <= np.nansum(np.abs(quantity.figures)):
                choices.meanings[column.index] = "returned"


def _in_base_units(choices: ColumnChoices, rivals: list[Column]) -> list[Column]:
    """Beside a quantity in the line's own unit, such as boxes, the same in the unit that is stocked."""
    item = choices.column("id")
    units = [c for c in choices.free if c.holds == "text" and (c.speaks_of("uom") or c.topics == {"count"})]
    bases = [column for column in _numeric(choices) if column.topics >= {"base", "count"}]
    for base in bases if rivals and units else ():
        line = next((column for column in rivals if column is not base), base)
        if item and restates(base, line, item, sorted(units, key=lambda unit: "base" in unit.topics)):
            return [base]
    return rivals


def _ask_about_parts(choices: ColumnChoices, whole: Column, meaning: str, *topics: str) -> None:
    """An unexplained quantity that is never more than the line's own may have to come off it."""
    for column in _numeric(choices) if choices.column(meaning) is None else ():
        is_count = "count" in column.topics and column.speaks_of(OTHER, *topics) and not column.meaning
        if is_count and _only(column, {*_SIZES, OTHER, *topics}) and is_part_of(column, whole):
            name, label = choices.name_of(column), MEANINGS[meaning].label
            return choices.ask_about(
                [column],
                Message(
                    "“{header}” is never more than “{whole}”. Does it come off it?",
                    header=column.title,
                    whole=whole.title,
                ),
                ("columns",),
                Reply(Message("Yes: it is “{meaning}”", meaning=label), "columns", (name, meaning)),
                Reply(Message("Leave “{label}” out", label=column.title), "columns", (name, "ignore")),
            )
