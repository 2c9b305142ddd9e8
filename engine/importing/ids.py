"""Undoes, or reports, what spreadsheets and typists do to the ids of items and suppliers."""

import re
from collections import Counter
from collections.abc import Sequence, Set

from engine.importing.drafts import Draft
from engine.messages import Message
from engine.tables.findings import Findings
from engine.tables.sheet import excerpt, folded
from engine.tables.values import is_error


def mend_ids(drafts: list[Draft], existing: Set[str], findings: Findings) -> None:
    new = [draft for draft in drafts if draft.id not in existing and draft.id not in findings.bad_items]
    if len(new) == len(drafts) > 1 and all(re.fullmatch(r"[0-9]{3,}\.0", draft.id) for draft in new):
        for draft in new:
            draft.id = draft.id.removesuffix(".0")
            findings.warn(Message("The ids are whole numbers, so their “.0” is dropped."), draft.place)
    given = {draft.id for draft in drafts}
    padded = [id for id in existing if id.startswith("0") and id.isdigit()]
    counts = Counter(id.lstrip("0") for id in padded)
    full = {id.lstrip("0"): id for id in padded if counts[id.lstrip("0")] == 1 and id not in given}
    for draft in new:
        if draft.id in full and draft.id not in existing:
            draft.id = full[draft.id]
            findings.warn(
                Message("The id is matched to the scenario's item that has zeros before it."), draft.place
            )
        elif is_error(draft.id):
            findings.reject(draft.id, Message("The id is a spreadsheet's error value."), draft.place)
        elif re.fullmatch(r"[0-9]([.,][0-9]+)?E\+[0-9]+", draft.id):
            cause = Message(
                "A spreadsheet has rounded this id. Format the column as text, and save it again."
            )
            findings.reject(draft.id, cause, draft.place)


def report_ids_alike(drafts: list[Draft], existing: Set[str], findings: Findings) -> None:
    """They stay apart, since some systems tell part ab-1 from AB-1."""
    seen = {spelling_of(id) for id in existing}
    for draft in drafts:
        if draft.id not in existing and spelling_of(draft.id) in seen:
            findings.warn(
                Message("The id differs from another only in case or accents, and is taken for a new item."),
                draft.place,
            )
        seen.add(spelling_of(draft.id))


def unify_suppliers(drafts: list[Draft], existing: Sequence[str], findings: Findings) -> None:
    """Mill and MILL are one supplier: as two, their items would not share dates."""
    exact, first = set(existing), {spelling_of(id): id for id in reversed(existing)}
    for draft in drafts:
        if (given := draft.terms.get("supplier")) is None or given in exact:
            continue
        if (id := first.setdefault(spelling_of(given), given)) != given:
            draft.terms["supplier"] = id
            findings.warn(
                Message("Supplier “{given}” is taken for “{id}”.", given=excerpt(given), id=excerpt(id)),
                draft.places["supplier"],
            )


def spelling_of(id: str) -> str:
    return " ".join(folded(id).split()).rstrip(".")
