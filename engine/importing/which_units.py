"""In what a line's figures are: its unit of measure, its currency, and the quantity that a price is for."""

import re
from collections import defaultdict
from collections.abc import Mapping, Set
from dataclasses import replace
from itertools import compress

import numpy as np

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column
from engine.importing.layout import LineLabel
from engine.importing.line_labels import MOST_LABELS, labels_of, with_totals
from engine.importing.meanings import MONEY_TERMS
from engine.importing.vocabulary import phrases, plain
from engine.messages import Message, listed
from engine.model.mapping import Effect
from engine.model.plan import Floats
from engine.model.scenario import Scenario
from engine.tables.findings import ANY_NUMBER, Reply
from engine.tables.names import currency_codes
from engine.tables.sheet import Cell, excerpt, folded, text_of, words_of

Answers = Mapping[tuple[int, str], Effect]


def choose_measure(
    choices: ColumnChoices, quantity: Column, units: Floats, answers: Answers, packed: Set[str]
) -> list[LineLabel]:
    """Lines in boxes and lines in pieces cannot be added up. `packed` has the ids that have a pack size."""
    if "base" in quantity.topics and not choices.column("uom"):
        return []
    found = [c for c in choices.free if c.meaning in (None, "forecast") and holds_measures(c)]
    column = choices.take("uom", sorted(found, key=lambda c: "base" in c.topics))
    if column is None:
        return []
    factors = (c for c in choices.free if c.holds == "numbers" and "factor" in c.topics and not c.meaning)
    if choices.take("factor", (c for c in factors if not c.speaks_of("currency", "price", "money"))):
        return []
    item = choices.column("id")
    of_item: dict[Cell, set[Cell]] = defaultdict(set)
    lines = zip(item.cells if item else [""] * len(units), column.cells, strict=True)
    for id, cell in set(compress(lines, np.isfinite(units))):
        if cell in column.counts and (id != "" or item is None):
            of_item[id].add(cell)

    def effect_of(label: Cell) -> Effect | None:
        size, ids = _size(label), [id for id, cells in of_item.items() if label in cells]
        mixed = [
            id for id in ids if len({_size(cell) or plain(cell).rstrip("s") for cell in of_item[id]}) > 1
        ]
        has_size = [bool(choices.column("pack_size")) or text_of(id) in packed for id in mixed or ids]
        # An item that is only sold or counted in boxes is planned in them, but one bought so seldom is.
        if size == 1 or not (mixed or any(has_size) or choices.role == "orders"):
            return "count"
        if size:
            return size
        if "pack" not in _kinds(label):
            return None if mixed else "count"
        return "pack" if mixed and all(has_size) else None

    labels = [
        replace(at, effect=answers.get((at.column, at.key)) or effect_of(at.label))
        for at in labels_of(column, units)
    ]
    if unknown := [label for label in labels if label.effect is None]:
        name, label = choices.name_of(column), unknown[0].label
        choices.ask_about(
            [column],
            Message(
                "The lines are in different units: {labels}. Give the size of: {unknown}",
                labels=with_totals(labels),
                unknown=listed(excerpt(at.label) for at in unknown),
            ),
            ("lines",),
            Reply(
                Message("Give the size of “{label}”…", label=excerpt(label)),
                "lines",
                (name, text_of(label), ANY_NUMBER),
            ),
            Reply(
                Message("“{label}” is the item's pack", label=excerpt(label)),
                "lines",
                (name, text_of(label), "pack"),
            ),
            Reply(
                Message("“{label}” is one unit", label=excerpt(label)), "lines", (name, text_of(label), 1.0)
            ),
        )
    return labels


def _kinds(cell: Cell) -> frozenset[str]:
    return frozenset().union(*(phrases("labels").get(word, ()) for word in (plain(cell), *words_of(cell))))


def _size(cell: Cell) -> float | None:
    """The units in one of these, where its name tells: "Each", "Dozen", "Box of 12"."""
    kinds, numbers = _kinds(cell), [word for word in words_of(cell) if word.isdigit()]
    if numbers:
        is_count = (
            len(numbers) == 1
            and kinds & {"pack", "each"}
            and not re.search(r"\d ?(k?g|m?l|lb|oz)\b", folded(cell))
        )
        return float(numbers[0]) if is_count else None
    return 12.0 if "dozen" in kinds else 1.0 if "each" in kinds and "pack" not in kinds else None


def holds_measures(column: Column) -> bool:
    if (
        column.holds != "text"
        or len(set(column.sample)) > MOST_LABELS
        or column.speaks_of("figure", "price", "price_unit")
    ):
        return False
    if column.speaks_of("uom") or column.topics == {"count"}:
        return True
    # Whatever its header, a column of "Each" and "Box" is one of units.
    kinds = [_kinds(cell) & {"each", "pack", "dozen"} for cell in set(column.first_cells)]
    return all(kinds) and len(set(kinds)) > 1 and not column.speaks_of("product", "name", "group", "lot")


def choose_prices(
    choices: ColumnChoices, answers: Answers, kept: Mapping[int, Set[str]], into: Scenario | None
) -> list[LineLabel]:
    """Costs in several currencies cannot be compared. Only a list of terms is worth a question about them."""
    priced = [choices.columns[index] for index, key in choices.meanings.items() if key in MONEY_TERMS]
    if not priced:
        return []
    if choices.column("unit_cost"):
        per = (c for c in choices.free if c.speaks_of("price_unit") or plain(c.header) == "per")
        choices.take("price_unit", (c for c in per if not c.meaning and _holds_lots(c)))
    column = choices.take("currency", (c for c in choices.free if c.meaning is None and holds_currencies(c)))
    own = folded(into.currency) if into and folded(into.currency) in currency_codes() else None
    labels = labels_of(column, np.zeros(len(column.rows))) if column else []
    labels = [
        label for label in labels if label.column not in kept or folded(label.label) in kept[label.column]
    ]
    rates = {
        at.key: answers.get((at.column, at.key)) or ("count" if at.key == own else None) for at in labels
    }
    unknown = list({label.key: label for label in labels if rates[label.key] is None}.values())
    if len(unknown) == 1 and not own:
        # The one that is given no rate is the firm's own.
        rates[unknown.pop().key] = "count"
    signs = {sign for c in priced for cell in set(c.sample) for sign in re.findall("[$€£₺¥₹]", str(cell))}
    if len(signs) < 2 and not unknown:
        return [replace(label, effect=rates[label.key]) for label in labels]
    if choices.role in ("history", "stock", "orders") and choices.chosen.keys().isdisjoint(
        c.index for c in priced
    ):
        for price in priced:
            del choices.meanings[price.index]
            price.objection = Message("It is in another currency")
        return []
    without = Reply(
        Message("Leave “{label}” out", label=priced[0].title),
        "columns",
        (choices.name_of(priced[0]), "ignore"),
    )
    if column and unknown:
        text = Message(
            "The costs are in different currencies, by “{header}”: {labels}. "
            "Give the rate of each that is not yours, or read only the rows of one.",
            header=column.title,
            labels=listed(
                dict.fromkeys([*(excerpt(at.label) for at in labels), *([own.upper()] if own else [])])
            ),
        )
        given = (
            Reply(
                Message("Give the rate of “{label}”…", label=excerpt(at.label)),
                "lines",
                (choices.name_of(column), text_of(at.label), ANY_NUMBER),
            )
            for at in unknown[:5]
        )
        choices.ask_about([column], text, ("lines", "rows"), *given, without)
    else:
        text = Message(
            "The costs are in different currencies: {labels}. Convert them to one.",
            labels=listed(sorted(signs)),
        )
        choices.ask_about(priced, text, ("columns",), without)
    return [replace(label, effect=rates[label.key]) for label in labels]


def _holds_lots(column: Column) -> bool:
    """Odoo's price_unit is a price, and SAP's is the 1, 10 or 100 units that a price is for."""
    if column.holds != "numbers":
        return any(re.fullmatch(r"\D*1[0,. ]*0\D*", text_of(cell)) for cell in column.first_cells)
    figures = column.figures[np.isfinite(column.figures)]
    return column.is_whole and np.isin(figures, (0, 1, 10, 12, 100, 1_000, 10_000)).mean() > 0.6


def holds_currencies(column: Column) -> bool:
    return column.holds == "text" and (
        column.speaks_of("currency") or all(folded(cell) in currency_codes() for cell in column.first_cells)
    )
