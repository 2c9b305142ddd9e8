"""Keeps sources pointing at the same files when a scenario is saved in another folder."""

import re
from pathlib import Path

from engine.model.scenario import Scenario
from engine.model.sources import Source
from engine.sources.paths import as_kept
from engine.sources.trust import approve, unapproved

_SQLITE = re.compile(r"(sqlite(?:\+\w+)?:///)([^?]+)(.*)")


def moved_source(source: Source, old: Path, new: Path | None) -> Source:
    if source.database:
        parts = _SQLITE.fullmatch(source.database)
        return source.edited(database=parts[1] + as_kept(old / parts[2], new) + parts[3]) if parts else source
    key = "file" if source.file else "pattern"
    return source.edited(**{key: as_kept(old / getattr(source, key), new)})


def with_moved_sources(scenario: Scenario, old: Path, new: Path | None) -> Scenario:
    """With no `new` folder, paths are kept in full. What was approved stays so, as it is the same file."""
    foreign = unapproved(scenario)
    moved = {kind: moved_source(source, old, new) for kind, source in scenario.sources.by_kind().items()}
    approve(scenario, (source for kind, source in moved.items() if kind not in foreign))
    return scenario.model_copy(update={"sources": scenario.sources.replaced(moved)})
