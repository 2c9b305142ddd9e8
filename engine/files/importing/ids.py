"""Undoes, or reports, what spreadsheets and data frames do to ids that look like numbers."""

import re
from collections import Counter
from collections.abc import Set

from engine.files.importing.drafts import Draft
from engine.files.importing.findings import Findings
from engine.messages import Message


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
        elif re.fullmatch(r"[0-9]([.,][0-9]+)?E\+[0-9]+", draft.id):
            cause = Message(
                "A spreadsheet has rounded this id. Format the column as text, and save it again."
            )
            findings.reject(draft.id, cause, draft.place)
