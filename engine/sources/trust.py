"""Which sources this user has approved on this machine.

A scenario can name any file or server, so its sources are read only once approved. An approval is an empty
file in the user's own folder, named by a digest of the scenario's uid and the source. It therefore holds
for a copy of the scenario anywhere, and not for a source that was changed.
"""

import hashlib
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from engine.files.state import state_folder
from engine.messages import Message
from engine.model.scenario import Scenario
from engine.model.sources import Kind, Source


def unapproved(scenario: Scenario) -> dict[Kind, Source]:
    """The remembered sources that must be shown, and approved, before they are read."""
    sources = scenario.sources.by_kind().items()
    return {kind: source for kind, source in sources if not os.path.exists(_mark(scenario, source))}


def approve(scenario: Scenario, sources: Iterable[Source]) -> None:
    """If the approval cannot be kept, the user is asked again next time."""
    for source in sources:
        with suppress(OSError):
            mark = _mark(scenario, source)
            mark.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            mark.touch()


def described(source: Source) -> str:
    """All that would be read, with no character that could hide a part of it."""
    shown = {key: _visible(text) for key, text in source.model_dump(exclude_none=True).items()}
    if source.database:
        return Message("the query “{query}” on {database}", query=shown["query"], database=shown["database"])
    if source.pattern:
        return Message("the newest file that fits {pattern}", pattern=shown["pattern"])
    return Message("the file {file}", file=shown["file"])


def _visible(text: str) -> str:
    return "".join(letter if letter.isprintable() else "�" for letter in " ".join(text.split()))


def _mark(scenario: Scenario, source: Source) -> Path:
    content = json.dumps([scenario.uid, source.model_dump(exclude_none=True)], sort_keys=True)
    return state_folder() / "approved-sources" / hashlib.sha256(content.encode()).hexdigest()
