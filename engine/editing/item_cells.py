"""An item's terms as the cells of one row, for the grid and its workbook. They follow from the terms."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from engine.editing.values import value_of
from engine.messages import Message
from engine.model.item import Item
from engine.terms.current_rule import RULE_INTERVAL, RULE_LEVELS
from engine.terms.item_terms import GROUPS
from engine.terms.term import Term

BY_PERIOD = Message("by period")
# The current rule is three figures, and so three columns.
GROUPED_TERMS = {
    group.title: [
        each
        for term in group.terms
        for each in ((*RULE_LEVELS, RULE_INTERVAL) if term.kind == "rule" else (term,))
    ]
    for group in GROUPS
}
CELL_TERMS = {term.key: term for terms in GROUPED_TERMS.values() for term in terms}
# Other kinds do not fit a cell, which only sums them up.
_TYPED_KINDS = ("number", "text", "supplier", "choice", "periods", "price_breaks")

# A number as the item holds it, so 0.95 for 95%. Text may be a `Message`, and a blank is None.
TermCell = float | str | None


def is_typed(term: Term) -> bool:
    """Whether a cell can change it. The id is what tells whose row it is."""
    return term.kind in _TYPED_KINDS and term.key != "id"


def cell_of(item: Item, term: Term) -> TermCell:
    value = value_of(item, term.key)
    if term.kind == "choice":
        return None if value is None else term.choices[value]
    if value is None or value in ("", ()) or (term.key == "on_hand" and item.is_uncounted):
        return None
    if not isinstance(value, tuple):
        return value
    return BY_PERIOD if term.by_period else _list_cell(term, value)


def _list_cell(term: Term, entries: Sequence[Any]) -> TermCell:
    if term.kind == "periods":
        runs = groupby(enumerate(sorted(set(entries))), key=lambda pair: pair[1] - pair[0])
        spans = ([period for _, period in run] for _, run in runs)
        return "; ".join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)
    if term.kind == "price_breaks":
        return "; ".join(f"{step.quantity}: {step.unit:.15g}" for step in entries)
    if all(hasattr(entry, "quantity") for entry in entries):
        return sum(entry.quantity for entry in entries)
    return "; ".join(f"{entry:.3g}" if isinstance(entry, float) else str(entry) for entry in entries)


def cleared(term: Term) -> Any:
    """What an emptied cell means. A term that must be given is refused when it is set."""
    if term.kind == "choice":
        part, _, name = term.key.rpartition(".")
        owner: Any = Item.model_fields[part].annotation if part else Item
        return owner.model_fields[name].default
    empty = {"text": "", "periods": (), "price_breaks": ()}
    return 1 if term is RULE_INTERVAL else empty.get(term.kind, term.limits.default)
