"""A scenario with warehouses. Each chain is designed, bought for as one item among the others, and priced."""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from operator import is_
from typing import Any

from engine.catalogue.cache import CacheKey, ResultCache, planning_terms
from engine.catalogue.run import REPORT_SECONDS, Progress
from engine.catalogue.worker import Failure
from engine.catalogue.workers import Workers
from engine.chains.chain import Chain
from engine.chains.design import Design, designed
from engine.chains.outcome import chain_results
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from engine.model.scenario import Scenario
from engine.stopping import StopRule

Reporter = Callable[[Progress], object]
# With more chains due than this, the selected item's is planned by itself first.
WORTH_HURRYING = 5


@dataclass(frozen=True, eq=False)
class ChainJob:
    sources: tuple[Item, ...]
    context: object
    chain: Chain
    key: CacheKey


class ChainCache:
    def __init__(self, results: ResultCache) -> None:
        self.results, self._jobs = results, dict[str, ChainJob]()

    def jobs(self, scenario: Scenario, options: object) -> dict[str, ChainJob | str]:
        """By warehouse, its job or the reason why it has none. An unchanged chain keeps its job."""
        jobs: dict[str, ChainJob | str] = {}
        terms = options, scenario.calendar, scenario.settings.holidays, scenario.stores
        for id, items in scenario.links.chains.items():
            job, context = self._jobs.get(id), (terms, scenario.supplier_of(items[0]))
            is_same = job and len(job.sources) == len(items) and all(map(is_, job.sources, items))
            if not (job and is_same and job.context == context):
                try:
                    chain = Chain.of(scenario, items)
                except InputError as error:
                    jobs[id] = error.problems[0]
                    continue
                parts = options, chain.correlation, *((item.id, planning_terms(item)) for item in chain.items)
                job = ChainJob(items, context, chain, CacheKey(parts, sum(item.periods for item in items)))
            jobs[id] = job
        self._jobs = {id: job for id, job in jobs.items() if isinstance(job, ChainJob)}
        return jobs


class ChainRunner:
    def __init__(
        self,
        pool: Workers,
        cache: ChainCache,
        plan_items: Callable[[Scenario, Reporter | None], ScenarioResult],
        policies: tuple[Policy, ...] | None,
        stop: StopRule,
    ) -> None:
        """`plan_items` plans a scenario that has no stores."""
        self._pool, self._cache, self._plan_items = pool, cache, plan_items
        self._policies, self._stop = policies, stop

    def plan(self, scenario: Scenario, first: str | None, progress: Reporter | None) -> ScenarioResult:
        scenario = scenario.only(scenario.items) if scenario.successions else scenario
        found = self._cache.jobs(scenario, (self._policies, self._stop.time_limit))
        jobs = {id: job for id, job in found.items() if isinstance(job, ChainJob)}
        news = _News(progress, len(scenario.items))
        if (
            progress
            and first
            and sum(not self._cache.results.get(j.key) for j in jobs.values()) > WORTH_HURRYING
        ):
            own = scenario.links.chain_of(selected := scenario.item(first)) or (selected,)
            if first not in scenario.links.refused:
                alone = self._planned(scenario.model_copy(update={"items": own}), jobs, {}, _News(None, 0))
                news.tell(list(alone.items.values()), now=True)
        causes = {id: cause for id, cause in found.items() if isinstance(cause, str)}
        return self._planned(scenario, jobs, causes, news)

    def _planned(
        self, scenario: Scenario, jobs: Mapping[str, ChainJob], causes: dict[str, str], news: "_News"
    ) -> ScenarioResult:
        links, designs = scenario.links, dict[str, Design]()
        work = {id: (job.key, job.chain) for id, job in jobs.items() if id in links.chains}
        for id, answer in self._answers(partial(_designed, policies=self._policies, stop=self._stop), work):
            if isinstance(answer, Design):
                designs[id] = answer
                news.tell([], len(answer.chain.stores))
            else:
                causes[id] = answer

        def pass_on(progress: Progress) -> None:
            news.tell([each for each in progress.items if each.id not in designs], others=progress.done)

        others = [designs[i.id].echelon if i.id in designs else i for i in scenario.items]
        others = [i for i in others if i.id in designs or not (links.chain_of(i) or i.id in links.refused)]
        bought = self._plan_items(scenario.model_copy(update={"items": tuple(others)}), pass_on)
        results = {id: result for id, result in bought.items.items() if id not in designs}
        tasks = {}
        for id, design in designs.items():
            if (result := bought.items.get(id)) and result.error:
                causes[id] = result.error
            elif result:
                tables = tuple(
                    (p, plan.table, plan.stopped_early, plan.ending_cost) for p, plan in result.plans.items()
                )
                tasks[id] = CacheKey((jobs[id].key, tables), jobs[id].key.periods), (design, result)
        for id, answer in self._answers(_priced, tasks):
            if isinstance(answer, list):
                results.update((result.id, result) for result in answer)
                news.tell(answer)
            else:
                causes[id] = answer
        errors = {item.id: cause for id, cause in causes.items() for item in links.chains[id]} | {
            **links.refused
        }
        results.update((id, ItemResult(id, error=cause)) for id, cause in errors.items())
        suppliers = {
            id: _with_chains(each, designs, bought, results) for id, each in bought.suppliers.items()
        }
        self._cache.results.trim(key for each in (work, tasks) for key, _ in each.values())
        items = {item.id: results[item.id] for item in scenario.items if item.id in results}
        news.finish(ScenarioResult(items, suppliers))
        return ScenarioResult(items, suppliers)

    def _answers(
        self, function: Callable[[Any], Any], tasks: Mapping[str, tuple[CacheKey, Any]]
    ) -> Iterator[tuple[str, Any]]:
        """By warehouse, from the cache or the pool. Text in place of an answer says why there is none."""
        cache, due = self._cache.results, []
        for id, (key, _) in tasks.items():
            if known := cache.get(key):
                yield id, known
            else:
                due.append(id)
        with closing(self._pool.run(function, [tasks[id][1] for id in due], self._stop.cancelled)) as answers:
            for index, answer in answers:
                if isinstance(answer, Failure):
                    answer = Message(
                        "Item “{item}” was not planned: {cause}.", item=due[index], cause=answer.cause
                    )
                elif not self._stop.cancelled():
                    cache.put(tasks[due[index]][0], answer)
                yield due[index], answer


class _News:
    """Stores count as done with their chain's design, and the rest as the items' own run says."""

    def __init__(self, progress: Reporter | None, total: int) -> None:
        self._progress, self._total, self._stores, self._others = progress, total, 0, 0
        self._waiting, self._told_at = list[ItemResult](), 0.0

    def tell(
        self, results: Sequence[ItemResult], stores: int = 0, others: int = 0, now: bool = False
    ) -> None:
        self._waiting += results
        self._stores, self._others = self._stores + stores, max(self._others, others)
        if self._progress and (now or others or time.monotonic() - self._told_at > REPORT_SECONDS):
            done = min(self._stores + self._others, self._total - 1)
            self._progress(Progress(done, self._total, tuple(self._waiting)))
            self._waiting, self._told_at = [], time.monotonic()

    def finish(self, result: ScenarioResult) -> None:
        if self._progress:
            items, suppliers = tuple(result.items.values()), tuple(result.suppliers.values())
            self._progress(Progress(len(items), self._total, items, suppliers))


def _designed(chain: Chain, policies: tuple[Policy, ...] | None, stop: StopRule) -> Design | str:
    try:
        return designed(chain, policies, stop)
    except InputError as error:
        return error.problems[0]


def _priced(task: tuple[Design, ItemResult]) -> list[ItemResult]:
    return chain_results(*task)


def _with_chains(
    supplier: SupplierResult,
    designs: Mapping[str, Design],
    bought: ScenarioResult,
    results: dict[str, ItemResult],
) -> SupplierResult:
    """Its warehouses count at their simulated costs, so nothing is proven of it or of its other items."""
    own = [id for id, design in designs.items() if design.echelon.supplier == supplier.id and id in results]
    if not own:
        return supplier
    plans = {}
    for policy, plan in supplier.plans.items():
        pairs = [(results[id].plans.get(policy), bought.items[id].plans.get(policy)) for id in own]
        more = sum(true.expected_cost - planned.expected_cost for true, planned in pairs if true and planned)
        costs = {"expected_cost": plan.expected_cost + more, "separate_cost": plan.separate_cost + more}
        plans[policy] = replace(plan, lower_bound=None, gap=None, **costs)  # type: ignore[arg-type]
    return replace(supplier, plans=plans)
