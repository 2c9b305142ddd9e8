"""Remembers results, so that only what has changed is planned again."""

import hashlib
from collections import OrderedDict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ConfigDict, TypeAdapter

from engine.catalogue.disk_cache import DiskCache
from engine.messages import InputError
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier

# Results that the scenario no longer uses are kept for undo, up to this many periods in all.
SPARE_PERIODS = 60_000
_NO_EFFECT_ON_PLANS = (
    "id",
    "name",
    "location",
    "supplier",
    "supplier_code",
    "pack_name",
    "group",
    "notes",
    "policy",
    "actual_demand",
    "history",
    "sales",
    "assumed_stock",
)
_ANYTHING: TypeAdapter[Any] = TypeAdapter(Any, config=ConfigDict(ser_json_inf_nan="constants"))


class CacheKey:
    """All that a result depends on, hashed once. `periods` measures the result's size."""

    __slots__ = ("_digest", "_hash", "_parts", "periods")

    def __init__(self, parts: tuple[Hashable, ...], periods: int) -> None:
        self._parts, self._hash, self.periods = parts, hash(parts), periods
        self._digest = b""

    @property
    def digest(self) -> bytes:
        """The same in every run, which `hash` is not."""
        if not self._digest:
            text = _ANYTHING.dump_json(self._parts, fallback=lambda key: key.digest.hex())
            self._digest = hashlib.blake2b(text, digest_size=20).digest()
        return self._digest

    @property
    def terms(self) -> Hashable:
        """Of an item's key, without the options."""
        return self._parts[1]

    def under(self, options: Hashable, other: Hashable) -> "CacheKey":
        """The key of the same work with `other` options."""
        parts = (
            part.under(options, other) if isinstance(part, CacheKey) else other if part == options else part
            for part in self._parts
        )
        return CacheKey(tuple(parts), self.periods)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CacheKey) and self._parts == other._parts


@dataclass(frozen=True, slots=True)
class ItemJob:
    """An item that is ready to plan, or the reason why it cannot be made so."""

    source: Item
    context: Hashable
    item: Item
    key: CacheKey
    error: str | None = None


class ResultCache:
    def __init__(self, disk: DiskCache | None = None) -> None:
        self._disk = disk
        self._jobs: dict[str, ItemJob] = {}
        self._results: OrderedDict[CacheKey, Any] = OrderedDict()
        # Made for runs that are still to come, and so never trimmed.
        self.ahead: dict[CacheKey, Any] = {}

    @property
    def is_lasting(self) -> bool:
        return self._disk is not None

    def jobs(self, scenario: Scenario, options: Hashable) -> dict[str, ItemJob]:
        """A job for each item. Edits share the items they leave alone, so those cost one identity check."""
        self._jobs = {job.item.id: job for job in self._jobs_for(scenario, scenario.items, options)}
        return self._jobs

    def job(self, scenario: Scenario, item: Item, options: Hashable) -> ItemJob:
        return next(self._jobs_for(scenario, [item], options))

    def _jobs_for(self, scenario: Scenario, items: Iterable[Item], options: Hashable) -> Iterator[ItemJob]:
        suppliers: dict[str | None, Supplier] = {s.id: s for s in scenario.suppliers}
        successions = scenario.successions
        shared = (options, scenario.calendar, scenario.settings.holidays, scenario.defaults.unit_value)
        for item in items:
            job = self._jobs.get(item.id)
            context = (shared, suppliers.get(item.supplier), successions.get(item.id))
            if job is None or job.source is not item or job.context != context:
                job = _job(scenario, item, context, options)
            yield job

    def get(self, key: CacheKey) -> Any:
        result = (
            self._results.pop(key, None) or self.ahead.get(key) or (self._disk and self._disk.get(key.digest))
        )
        if result is not None:
            # Stored again under this very key, which the next look-up then matches by identity.
            self._results[key] = result
        return result

    def put(self, key: CacheKey, result: Any) -> None:
        self._results[key] = result
        if self._disk:
            self._disk.put(key.digest, result)

    def trim(self, in_use: Iterable[CacheKey]) -> None:
        """Ends a run: forgets the results unused for longest, and writes the new ones out."""
        if self._disk:
            self._disk.flush()
        used = set(in_use)
        spare = [key for key in self._results if key not in used]
        excess = sum(key.periods for key in spare) - SPARE_PERIODS
        for key in spare:
            if excess <= 0:
                break
            excess -= key.periods
            del self._results[key]


def _job(scenario: Scenario, source: Item, context: Hashable, options: Hashable) -> ItemJob:
    try:
        item, error = scenario.standalone(source), None
    except InputError as problem:
        item, error = source, problem.problems[0]
    return ItemJob(source, context, item, CacheKey((options, planning_terms(item)), item.periods), error)


def planning_terms(item: Item) -> tuple[Hashable, ...]:
    return tuple(value for name, value in vars(item).items() if name not in _NO_EFFECT_ON_PLANS)
