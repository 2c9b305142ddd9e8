"""Which lines count, and which way: statuses, kinds of document, and the sign of a sale."""

from collections.abc import Mapping, Set
from dataclasses import replace

import numpy as np

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column, yes_or_no
from engine.importing.headers import is_total
from engine.importing.layout import LineLabel
from engine.importing.topics import OTHER
from engine.importing.vocabulary import System, phrases, phrases_in, plain
from engine.messages import Message, joined
from engine.model.mapping import Effect, Role, Sign
from engine.model.plan import Floats
from engine.tables.findings import Reply
from engine.tables.sheet import Cell, excerpt, text_of, words_of

MOST_LABELS = 30


def _each(kinds: str, effect: Effect) -> dict[str, Effect]:
    return dict.fromkeys(kinds.split(), effect)


# What each kind of label does to a line. Of several in one label the first decides: a "Purchase return" is no
# customer's return, and "Partly refunded" is still a sale.
_EFFECTS: dict[Role, dict[str, Effect]] = {
    "history": _each("partly", "count")
    | _each("void draft purchase receipt movement refunded", "skip")
    | _each("return", "return")
    | _each("sale finished open ordered usage usable plain", "count"),
    "orders": _each("partly", "count")
    | _each("void draft receipt refunded return finished", "skip")
    | _each("open purchase ordered plain", "count"),
    "stock": _each("unusable promised", "skip") | _each("usable out_of_stock plain draft", "count"),
}
_DESCRIPTIONS = (
    "product",
    "name",
    "group",
    "party",
    "supplier",
    "place",
    "payment",
    "departure",
    "money",
    "lot",
)
_OF_THE_LINE = {"status", "type", "document", "market", "sold", "code", "stock", "base", "lot"}
_ANSWERS: dict[Effect, Message] = {
    "count": Message("Count “{label}”", label=""),
    "skip": Message("Leave “{label}” out", label=""),
    "return": Message("Take “{label}” off, as returns", label=""),
}


def labels_of(column: Column, units: Floats) -> list[LineLabel]:
    """Its values on the lines that have a quantity, the commonest first, as yet without an effect."""
    totals: dict[Cell, list[float]] = {cell: [0, 0.0] for cell, _ in column.counts.most_common()}
    for cell, quantity in zip(column.cells, units.tolist(), strict=True):
        if quantity == quantity and (total := totals.get(cell)):
            total[0] += 1
            total[1] += quantity
    return [
        LineLabel(column.index, cell, None, int(lines), total)
        for cell, (lines, total) in totals.items()
        if lines and not is_total(cell)
    ]


def with_totals(labels: list[LineLabel]) -> str:
    return joined(
        Message(
            "{label} (lines: {lines:,}, units: {units:,.10g})",
            label=excerpt(at.label),
            lines=at.lines,
            units=at.units,
        )
        for at in labels[:12]
    )


def choose_lines(
    choices: ColumnChoices,
    units: Floats,
    system: System | None,
    answers: Mapping[tuple[int, str], Effect],
    kept: Mapping[int, Set[str]],
) -> list[LineLabel]:
    """Examines every column of a few repeated values. `kept` has the only labels that the planner wants."""
    found: list[LineLabel] = []
    for column in sorted(choices.columns, key=lambda column: column.meaning != "status"):
        given = choices.meanings.get(column.index)
        is_place = given == "location" and choices.role == "stock"
        if not (
            given == "status" or is_place or (given is None and column.meaning in (None, "status", "void"))
        ):
            continue
        if given is None and _voids(column, choices):
            choices.meanings[column.index] = "void"
            continue
        has_few = column.holds in ("text", "numbers") and len(set(column.sample)) <= MOST_LABELS
        labels = _examined(column, choices, units, system, is_place) if has_few or given else []
        if not labels and any(at == column.index for at, _ in answers) and not _is_measure(column):
            labels = [replace(label, effect="count") for label in labels_of(column, units)]
        wanted = kept.get(column.index)
        labels = [
            replace(at, effect=answers.get((at.column, at.key)) or _as_wanted(at, wanted)) for at in labels
        ]
        if labels and not is_place:
            choices.meanings[column.index] = "status"
        _ask(choices, column, labels)
        found += labels
        # No other column need explain the lines that this one leaves out.
        units = _without(units, column, {label.label for label in labels if label.effect == "skip"})
    return found


def _without(units: Floats, column: Column, labels: Set[Cell]) -> Floats:
    return np.where([cell in labels for cell in column.cells], np.nan, units) if labels else units


def _is_measure(column: Column) -> bool:
    return column.speaks_of("uom", "currency") or column.topics == {"count"}


def _as_wanted(label: LineLabel, wanted: Set[str] | None) -> Effect | None:
    if wanted is None:
        return label.effect
    return "skip" if label.key not in wanted else "return" if label.effect == "return" else "count"


def _voids(column: Column, choices: ColumnChoices) -> bool:
    """A column such as "Cancelled", with a yes or a date on the lines that it speaks of."""
    if column.meaning == "void":
        return True
    topics = {"void"} if choices.role != "stock" else {"unusable"}
    if choices.role == "orders":
        # With quantities to tell, a date of receipt may be that of a part.
        is_counted = choices.column("received") or (
            (own := choices.column("open_orders")) and "open" in own.topics
        )
        topics |= {"closed"} if is_counted else {"closed", "received", "actual"}
    return (
        column.speaks_of(*topics)
        and column.topics <= {*topics, "date", "document", "market", "shipped", "status", "due"}
        and (
            column.is_flag
            or (column.holds in ("dates", "nothing") and column.filled < 1 and bool(column.counts))
        )
    )


def _examined(
    column: Column, choices: ColumnChoices, units: Floats, system: System | None, is_place: bool
) -> list[LineLabel]:
    """Its labels with their effects, None where one is not understood. No labels if it only describes."""
    role, effects = choices.role, _EFFECTS[choices.role]
    if role == "history" and column.is_flag and "returned" in column.topics:
        # Positive, these may be sales that came back or the returns themselves.
        labels = labels_of(column, units)
        return [
            replace(at, effect=None if yes_or_no(at.label) and at.units > 0 else "count") for at in labels
        ]
    is_headed = column.speaks_of("status", "type", "state")
    decides = column.meaning == "status" or _decides(column, choices)
    describes = column.speaks_of(*_DESCRIPTIONS) and (
        "status" not in column.topics or (role != "history" and "payment" in column.topics)
    )
    if not (decides or is_place) and (describes or column.holds != "text"):
        return []
    loosely = decides or is_place or (is_headed and "state" not in column.topics)
    kinds = {cell: _kind(cell, effects, system if decides else None, loosely) for cell in column.counts}
    if not loosely:
        # IN is Indiana too.
        kinds = {cell: kind if len(plain(cell)) > 2 else None for cell, kind in kinds.items()}
    if not decides and all(effects.get(kind or "", "count") == "count" for kind in kinds.values()):
        return []
    labels = labels_of(column, units)
    is_sure = decides or is_place or is_headed or all(kinds[at.label] for at in labels)
    sales = sum(at.units for at in labels if effects.get(kinds[at.label] or "") == "count")

    def effect_of(label: LineLabel) -> Effect | None:
        kind = kinds[label.label]
        if kind is None:
            return None if (decides or is_headed) and not is_place and len(labels) > 1 else "count"
        if not is_sure and effects[kind] != "count":
            return None
        if role != "history":
            return effects[kind]
        if kind in ("ordered", "usage") and "sale" in kinds.values() and "status" not in column.topics:
            # Beside invoices, orders may be the same sales again.
            return None
        if kind in ("void", "refunded", "return") and label.units * sales < 0:
            return "return"
        # As a status, "Return" marks the sale that came back. As a type, it is a line of its own.
        return "skip" if kind == "return" and "status" in column.topics and label.units > 0 else effects[kind]

    return [replace(label, effect=effect_of(label)) for label in labels]


def _decides(column: Column, choices: ColumnChoices) -> bool:
    """Whether its header says that it holds a line's status or kind. A "Type" may be just the product's."""
    if not column.speaks_of("status", "type") or not column.topics <= _OF_THE_LINE:
        return False
    item = choices.column("id")
    if choices.role == "history" and "stock" in column.topics:
        return False
    return column.speaks_of("status", "document", "stock") or not (item and item.determines(column))


def _kind(cell: Cell, effects: Mapping[str, Effect], system: System | None, loosely: bool) -> str | None:
    """By the whole label, or else `loosely` by the phrases in it."""
    known = phrases("labels")
    kinds = (system.labels.get(plain(cell)) if system else None) or known.get(plain(cell), frozenset())
    if not kinds and loosely:
        parts = [
            part
            for part in phrases_in(words_of(cell), known)
            if len(part) > 3 or part in ("not", "non", "no", "qc")
        ]
        kinds = frozenset().union(*(known.get(part, {OTHER}) for part in parts))
        if "not" in kinds:
            return None
    return next((kind for kind in effects if kind in kinds), None)


def _ask(choices: ColumnChoices, column: Column, labels: list[LineLabel]) -> None:
    if unknown := [label for label in labels if label.effect is None]:
        name, label = choices.name_of(column), unknown[0].label
        choices.ask_about(
            [column],
            Message(
                "“{header}” may change what a line means: {labels}. Say what to do with: {unknown}",
                header=column.title,
                labels=with_totals(labels),
                unknown=", ".join(excerpt(at.label) for at in unknown[:12]),
            ),
            ("lines", "rows"),
            *(
                Reply(Message(text.template, label=excerpt(label)), "lines", (name, text_of(label), effect))
                for effect, text in _ANSWERS.items()
                if effect != "return" or choices.role == "history"
            ),
        )


def choose_sign(choices: ColumnChoices, units: Floats, labels: list[LineLabel]) -> Sign:
    """A stock ledger writes sales with a minus sign. Without types, its other lines may be anything."""
    if not (units < 0).any():
        return "plus"
    for column in {label.column for label in labels}:
        aside = {at.label for at in labels if at.column == column and at.effect in ("skip", "return", None)}
        units = _without(units, choices.columns[column], aside)
    minus, plus = units[units < 0], units[units > 0]
    is_typed = any(
        choices.columns[label.column].speaks_of("type") or choices.columns[label.column].rank < 0
        for label in labels
    )
    if len(minus) > len(plus) and (is_typed or (len(minus) > 2 and not len(plus))):
        return "minus"
    if len(minus) > len(plus) or (len(minus) > max(2, len(plus) / 2) and -minus.sum() * 2 > plus.sum()):
        quantity = choices.column("forecast")
        assert quantity
        choices.ask_about(
            [quantity],
            Message(
                "Which are the sales? {minus:,} lines have a minus sign ({out:,.10g} units), "
                "and {plus:,} have none ({into:,.10g} units).",
                minus=len(minus),
                out=-minus.sum(),
                plus=len(plus),
                into=plus.sum(),
            ),
            ("sign",),
            Reply(Message("Plus, and minus is a return"), "sign", "plus"),
            Reply(Message("Minus, and plus is a return"), "sign", "minus"),
            Reply(Message("Minus, and plus is left out"), "sign", "minus-only"),
        )
    return "plus"


def choose_stock_outs(choices: ColumnChoices) -> None:
    """A mark, or a number of days, for the periods in which the item could not be sold."""
    known = phrases("labels")

    def says_so(column: Column) -> bool:
        if column.speaks_of("out_of_stock"):
            # A ledger's "Stock out" is what left the shelf.
            return not column.speaks_of("money", "percent", "price", "count") and (
                column.is_flag or column.speaks_of("day") or column.holds == "text"
            )
        is_status = column.holds == "text" and column.speaks_of("status", "stock", "available")
        return is_status and any("out_of_stock" in known.get(plain(cell), ()) for cell in set(column.sample))

    choices.take(
        "out_of_stock", (c for c in choices.free if c.meaning in (None, "out_of_stock") and says_so(c))
    )
    flags = (c for c in choices.free if c.topics - {"base"} in ({"stock"}, {"available"}) and c.is_flag)
    choices.take(
        "was_in_stock", (c for c in flags if c.holds == "text" or plain(c.header) in ("instock", "available"))
    )
