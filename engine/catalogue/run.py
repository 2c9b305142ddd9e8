"""One pass over a scenario: the selected item first, the rest on all cores, then the suppliers."""

import time
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from engine.catalogue.cache import CacheKey, ItemJob, ResultCache
from engine.catalogue.pool import HANDFUL
from engine.catalogue.worker import Failure, attempt
from engine.catalogue.workers import Workers
from engine.messages import Message
from engine.model.item import Item
from engine.model.plan import TRAITS, Method, Policy
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.planning import plan_item
from engine.stopping import StopRule

REPORT_SECONDS = 0.1
# A supplier with more items gets all cores to itself; smaller ones get a core each.
LARGE_GROUP = 40
# With more items due than this, it pays to plan the policy in use first and then again with the others.
WORTH_HURRYING = 100

Shared = tuple[SupplierResult, dict[str, ItemResult]]


@dataclass(frozen=True)
class Progress:
    """`done` of `total` items are finished. `items` are the results that are new or better since the
    last report; a later result for an id replaces an earlier one."""

    done: int
    total: int
    items: tuple[ItemResult, ...] = ()
    # Those that are finished, whose items' results are then final for the policies that they hold.
    suppliers: tuple[SupplierResult, ...] = ()


class _Options(NamedTuple):
    policies: tuple[Policy, ...] | None
    method: Method
    time_limit: float | None
    compared: bool


@dataclass(frozen=True)
class _Group:
    supplier: Supplier
    jobs: list[ItemJob]
    key: CacheKey


class Run:
    def __init__(
        self,
        pool: Workers,
        cache: ResultCache,
        scenario: Scenario,
        policies: tuple[Policy, ...] | None,
        method: Method,
        stop: StopRule,
        progress: Callable[[Progress], object] | None,
        compared: bool = True,
    ) -> None:
        self.pool, self.cache, self.stop, self.progress = pool, cache, stop, progress
        self.solve = partial(plan_item, policies=policies, method=method, stop=stop, compared=compared)
        self.scenario, self.options = scenario, _Options(policies, method, stop.time_limit, compared)
        self.jobs: dict[str, ItemJob] = {}
        self.groups: dict[str, _Group] = {}
        self.items: dict[str, ItemResult] = {}
        self.suppliers: dict[str, SupplierResult] = {}
        # A supplier's last item counts as done only when the supplier is.
        self.counted_later: set[str] = set()
        self.done = 0
        self.news: dict[str, ItemResult] = {}
        self.supplier_news: list[SupplierResult] = []
        # Whether to report the plans that a supplier's items have before they share dates.
        self.shows_unshared = True
        self.reported_at = 0.0

    def plan(self, first: str | None, hurry: tuple[Policy, ResultCache] | None = None) -> ScenarioResult:
        selected = next((item for item in self.scenario.items if item.id == first), None)
        if selected:
            self.plan_selected(self.cache.job(self.scenario, selected, self.options))
        self.recall()
        if selected and selected.supplier:
            self.plan_items(self.groups[selected.supplier].jobs)
            self.plan_suppliers([self.groups[selected.supplier]])
        if hurry:
            self.plan_one_policy(*hurry)
        self.plan_items(self.jobs.values())
        self.plan_suppliers(self.groups.values())
        self.report()
        self.cache.trim(work.key for works in (self.jobs, self.groups) for work in works.values())
        return ScenarioResult(
            {id: self.items[id] for id in self.jobs if id in self.items},
            {id: self.suppliers[id] for id in self.groups if id in self.suppliers},
        )

    def recall(self) -> None:
        self.jobs = self.cache.jobs(self.scenario, self.options)
        self.groups = _groups(self.scenario.suppliers, self.jobs.values())
        self.counted_later = {group.jobs[-1].item.id for group in self.groups.values()}
        self.done = len(self.items.keys() - self.counted_later)
        for job in self.jobs.values():
            if job.item.id in self.items:
                continue
            if job.error:
                self.take_item(ItemResult(job.item.id, error=job.error))
            elif known := self.recalled(job.key):
                # An item's own calendar would only flash up before the shared one replaced it.
                self.take_item(self.as_asked(known, job.item.id), announce=job.source.supplier is None)
                if time.monotonic() - self.reported_at > 5 * REPORT_SECONDS and self.reported_at:
                    self.report()
        for group in self.groups.values():
            if shared := self.recalled(group.key):
                self.take_supplier((shared[0], {id: self.as_asked(own, id) for id, own in shared[1].items()}))
        self.report()

    def recalled(self, key: CacheKey) -> Any:
        """Where only orders are wanted, a result for all policies will do as well."""
        known = self.cache.get(key)
        if known is None and not self.options.compared and self.cache.is_lasting:
            return self.cache.get(
                key.under(self.options, self.options._replace(policies=None, compared=True))
            )
        return known

    def as_asked(self, result: ItemResult, id: str) -> ItemResult:
        """Items with the same terms share a result, and so does one that was given another id."""
        wanted = self.options.policies
        if result.id == id and (wanted is None or result.plans.keys() <= set(wanted)):
            return result
        plans = {policy: plan for policy, plan in result.plans.items() if wanted is None or policy in wanted}
        return replace(result, id=id, plans=plans)

    def plan_selected(self, job: ItemJob) -> None:
        """Comes before any pass over the catalogue, whose size therefore does not delay an edit."""
        if not (job.error or self.cache.get(job.key) or self.stop.cancelled()):
            self.finish_item(job, attempt(partial(self.solve, progress=self.show_partial), job.item))
            self.report(done=0)

    def plan_one_policy(self, policy: Policy, cache: ResultCache) -> None:
        due = tuple(
            job.source
            for id, job in self.jobs.items()
            if id not in self.items or (job.source.supplier and job.source.supplier not in self.suppliers)
        )
        if len(due) <= WORTH_HURRYING or not TRAITS[policy].is_solved or not (progress := self.progress):
            return
        total, done = len(self.jobs), len(self.jobs) - len(due)

        def pass_on(news: Progress) -> None:
            progress(replace(news, done=done + news.done, total=total))

        part = self.scenario.only(due)
        Run(self.pool, cache, part, (policy,), self.options.method, self.stop, pass_on).plan(None)
        self.shows_unshared = False

    def plan_items(self, jobs: Iterable[ItemJob]) -> None:
        due = [job for job in jobs if job.item.id not in self.items]
        with closing(self.pool.run(self.solve, [job.item for job in due], self.stop.cancelled)) as answers:
            for index, answer in answers:
                self.finish_item(due[index], answer)
                if time.monotonic() - self.reported_at > REPORT_SECONDS:
                    self.report()

    def plan_suppliers(self, groups: Iterable[_Group]) -> None:
        if self.stop.cancelled():
            return
        due = [group for group in groups if group.supplier.id not in self.suppliers]
        small = [group for group in due if len(group.jobs) <= LARGE_GROUP]
        if len(small) >= max(2, self.pool.jobs):
            tasks = [self.supplier_task(group) for group in small]
            solve = partial(_share_dates, stop=self.stop, map=map)
            with closing(self.pool.run(solve, tasks, self.stop.cancelled)) as answers:
                for index, answer in answers:
                    self.finish_supplier(small[index], answer)
        for group in due:
            if group.supplier.id not in self.suppliers and not self.stop.cancelled():
                pooled = partial(self.pool.map, cancelled=self.stop.cancelled)
                solve = partial(
                    _share_dates, stop=self.stop, map=pooled if len(group.jobs) > HANDFUL else map
                )
                self.finish_supplier(group, attempt(solve, self.supplier_task(group)))

    def supplier_task(self, group: _Group) -> tuple[Supplier, list[Item], dict[str, ItemResult]]:
        items = [job.item for job in group.jobs if self.items[job.item.id].error is None]
        return group.supplier, items, {item.id: self.items[item.id] for item in items}

    def finish_item(self, job: ItemJob, answer: ItemResult | Failure) -> None:
        if isinstance(answer, Failure):
            error = Message("Item “{item}” was not planned: {cause}.", item=job.item.id, cause=answer.cause)
            answer = ItemResult(job.item.id, error=error)
        elif not self.stop.cancelled():
            self.cache.put(job.key, answer)
        if answer.plans or answer.error:
            self.take_item(answer, announce=self.shows_unshared or job.source.supplier is None)

    def finish_supplier(self, group: _Group, answer: Shared | Failure) -> None:
        id = group.supplier.id
        alone = {job.item.id: self.items[job.item.id] for job in group.jobs}
        if isinstance(answer, Failure):
            error = Message("Supplier “{name}” has no shared dates: {cause}.", name=id, cause=answer.cause)
            shared = SupplierResult(id, error=error), alone
        else:
            shared = answer[0], alone | answer[1]
            if not self.stop.cancelled() and all(job.error or self.recalled(job.key) for job in group.jobs):
                self.cache.put(group.key, shared)
        self.take_supplier(shared)
        self.report()

    def take_item(self, result: ItemResult, announce: bool = True) -> None:
        self.items[result.id] = result
        self.done += result.id not in self.counted_later
        if announce:
            self.news[result.id] = result

    def take_supplier(self, shared: Shared) -> None:
        supplier, items = shared
        self.suppliers[supplier.id] = supplier
        self.items.update(items)
        self.news.update(items)
        self.supplier_news.append(supplier)
        self.done += 1

    def show_partial(self, result: ItemResult) -> None:
        self.news[result.id] = result
        self.report()

    def report(self, done: int | None = None) -> None:
        news, self.news, self.reported_at = tuple(self.news.values()), {}, time.monotonic()
        suppliers, self.supplier_news = tuple(self.supplier_news), []
        if self.progress:
            done = self.done if done is None else done
            self.progress(Progress(done, len(self.scenario.items), news, suppliers))


def plan_ahead(
    pool: Workers, cache: ResultCache, firms: Mapping[Policy, Scenario], stop: StopRule, compared: bool
) -> None:
    """Plans an item for all firms in a row, as they share its demand, and once where it stands alike."""
    by_item: dict[str, dict[Hashable, dict[Policy, ItemJob]]] = {}
    for policy, firm in firms.items():
        method = firm.settings.method
        for id, job in cache.jobs(firm, _Options((policy,), method, stop.time_limit, compared)).items():
            if not job.error and cache.get(job.key) is None:
                by_item.setdefault(id, {}).setdefault(job.key.terms, {})[policy] = job
    due = [list(states.values()) for states in by_item.values()]
    tasks = [[(next(iter(jobs.values())).item, tuple(jobs)) for jobs in states] for states in due]
    solve, cache.ahead = partial(_plan_each, method=method, stop=stop, compared=compared), {}
    with closing(pool.run(solve, tasks, stop.cancelled)) as answers:
        for index, answer in answers:
            if not (isinstance(answer, Failure) or stop.cancelled()):
                for jobs, result in zip(due[index], answer, strict=True):
                    cache.ahead.update((job.key, result) for job in jobs.values() if not result.error)


def _plan_each(states: list[tuple[Item, tuple[Policy, ...]]], **options: Any) -> list[ItemResult]:
    return [plan_item(item, policies=policies, **options) for item, policies in states]


def _groups(suppliers: Iterable[Supplier], jobs: Iterable[ItemJob]) -> dict[str, _Group]:
    members: dict[str | None, list[ItemJob]] = {}
    for job in jobs:
        members.setdefault(job.source.supplier, []).append(job)
    groups = {}
    for supplier in suppliers:
        if own := members.get(supplier.id):
            terms = (supplier.order_cost, supplier.closed, supplier.min_value, supplier.max_load)
            parts = (
                supplier.id,
                supplier.name,
                *terms,
                *(job.item.id for job in own),
                *(job.key for job in own),
            )
            groups[supplier.id] = _Group(supplier, own, CacheKey(parts, sum(job.key.periods for job in own)))
    return groups


def _share_dates(
    task: tuple[Supplier, list[Item], dict[str, ItemResult]], stop: StopRule, map: Any
) -> Shared:
    # Slow to load, and most scenarios need none.
    from engine.solvers.suppliers.shared_dates import plan_supplier

    supplier, items, alone = task
    if not items:
        return SupplierResult(supplier.id), {}
    return plan_supplier(supplier, items, alone, stop=stop, map=map)
