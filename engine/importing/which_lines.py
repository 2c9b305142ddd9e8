"""Which lines count, and which way: statuses, kinds of document, and the sign of a sale."""

import re
from collections.abc import Mapping, Set
from dataclasses import replace

import numpy as np

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column, yes_or_no
from engine.importing.layout import LineLabel
from engine.importing.line_labels import MOST_LABELS, labels_of, with_totals
from engine.importing.profile import numbers_documents
from engine.importing.topics import OTHER
from engine.importing.vocabulary import System, phrases, phrases_in, plain
from engine.importing.which_units import holds_currencies, holds_measures
from engine.messages import Message
from engine.model.mapping import Effect, Role
from engine.model.plan import Floats
from engine.tables.findings import Reply
from engine.tables.sheet import Cell, excerpt, folded, text_of, words_of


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
_OF_A_MARK = {"date", "document", "market", "shipped", "status", "due", "reason"}
_ANSWERS: dict[Effect, Message] = {
    "count": Message("Count “{label}”", label=""),
    "skip": Message("Leave “{label}” out", label=""),
    "return": Message("Take “{label}” off, as returns", label=""),
}


def choose_lines(
    choices: ColumnChoices,
    units: Floats,
    system: System | None,
    answers: Mapping[tuple[int, str], Effect],
    kept: Mapping[int, Set[str]],
) -> tuple[list[LineLabel], Floats]:
    """Examines every column of a few repeated values. `kept` has the only labels that the planner wants.

    With the labels come the `units` again, NaN on the lines that are left out.
    """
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
        most = MOST_LABELS * (10 if "status" in column.topics else 1)
        has_few = column.holds not in ("dates", "nothing") and len(set(column.sample)) <= most
        labels = _of_a_flag(column, choices.role, units) if column.is_flag and not given else []
        if not labels and (has_few or given):
            labels = _examined(column, choices, units, system, is_place)
        if not labels and choices.role == "history" and numbers_documents(column):
            labels = _credit_notes(column, units)
        if (
            not labels
            and any(at == column.index for at, _ in answers)
            and not (holds_measures(column) or holds_currencies(column))
        ):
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
        units = without(units, column, {label.label for label in labels if label.effect == "skip"})
    return found, units


def without(units: Floats, column: Column, labels: Set[Cell]) -> Floats:
    return np.where([cell in labels for cell in column.cells], np.nan, units) if labels else units


def _as_wanted(label: LineLabel, wanted: Set[str] | None) -> Effect | None:
    if wanted is None:
        return label.effect
    return "skip" if folded(label.label) not in wanted else "return" if label.effect == "return" else "count"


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
    if not column.speaks_of(*topics) or not column.topics <= topics | _OF_A_MARK:
        return False
    is_dated = column.is_dated or column.holds == "nothing" or "reason" in column.topics
    return column.is_flag or (
        (is_dated or len(column.counts) == 1) and column.filled < 1 and bool(column.counts)
    )


def _of_a_flag(column: Column, role: Role, units: Floats) -> list[LineLabel]:
    """A sale marked "Returned" may be the return or the sale. An order not "Confirmed" may come or not."""
    if role == "history":
        doubtful = True if "returned" in column.topics else None
    else:
        doubtful = False if column.speaks_of("firm") or column.topics == {"open"} else None
    labels = labels_of(column, units) if doubtful is not None else []
    return [
        replace(at, effect=None if yes_or_no(at.label) is doubtful and at.units > 0 else "count")
        for at in labels
    ]


def _credit_notes(column: Column, units: Floats) -> list[LineLabel]:
    """Documents numbered CN-17 or "Credit note 17" whose quantities have no minus."""
    known, prefixes = phrases("labels"), {cell: re.split(r"\d", text_of(cell))[0] for cell in column.counts}
    returning = {prefix for prefix in set(prefixes.values()) if "return" in known.get(plain(prefix), ())}
    if not returning or np.any(units < 0):
        return []
    return [
        replace(at, effect="return") for at in labels_of(column, units) if prefixes[at.label] in returning
    ]


def _examined(
    column: Column, choices: ColumnChoices, units: Floats, system: System | None, is_place: bool
) -> list[LineLabel]:
    """Its labels with their effects, None where one is not understood. No labels if it only describes."""
    role, effects = choices.role, _EFFECTS[choices.role]
    is_headed = column.speaks_of("status", "type", "state")
    decides = column.meaning == "status" or _decides(column, choices)
    describes = column.speaks_of(*_DESCRIPTIONS) and (
        "status" not in column.topics or (role != "history" and "payment" in column.topics)
    )
    if not (decides or is_place) and (describes or column.holds == "numbers"):
        return []
    loosely = decides or is_place or (is_headed and "state" not in column.topics)
    kinds = {cell: _kind(cell, effects, system if decides else None, loosely) for cell in column.counts}
    if not loosely and not (all(kinds.values()) and "state" not in column.topics):
        # IN is Indiana too.
        kinds = {cell: kind if len(plain(cell)) > 2 else None for cell, kind in kinds.items()}
    if not decides and "status" not in column.topics:
        # "Finished" is a type of product too.
        kinds = {
            cell: None if kind == "finished" and role == "orders" else kind for cell, kind in kinds.items()
        }
    if not decides and all(effects.get(kind or "", "count") == "count" for kind in kinds.values()):
        return []
    # Beside "Online", the other types of order are channels too.
    if "status" not in column.topics and set(kinds.values()) - {None} == {"plain"}:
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
