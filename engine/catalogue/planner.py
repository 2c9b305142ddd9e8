"""Plans whole scenarios."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Self

from engine.catalogue.cache import ResultCache
from engine.catalogue.chains import ChainCache, ChainRunner
from engine.catalogue.disk_cache import DiskCache
from engine.catalogue.run import Progress, Run, plan_ahead
from engine.catalogue.worker import PortableCancel
from engine.catalogue.worker_factory import open_workers
from engine.model.plan import Method, Policy
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from engine.stopping import StopRule

__all__ = ["Planner", "Progress", "plan_scenario"]


class Planner:
    """Keeps its worker processes and its results between calls. For one thread at a time."""

    def __init__(
        self, jobs: int | None = None, cluster: str | None = None, cache: Path | None = None
    ) -> None:
        """With `cache`, a folder, results also outlast the planner."""
        self._pool = open_workers(jobs, cluster)
        disk = DiskCache(cache) if cache else None
        self._cache, self._hurried_cache = ResultCache(disk), ResultCache(disk)
        self._chains = ChainCache(ResultCache(disk))

    def plan(
        self,
        scenario: Scenario,
        policies: Sequence[Policy] | None = None,
        *,
        method: Method | None = None,
        stop: StopRule | None = None,
        first: str | None = None,
        hurry: Policy | None = None,
        progress: Callable[[Progress], object] | None = None,
        compared: bool = True,
    ) -> ScenarioResult:
        """Options left out come from the scenario's settings. A cancel returns the best so far.

        The item with the id `first` is planned before the others. Where many items are due, `progress`
        gets the policy `hurry` for all of them before any other. For `compared`, see `plan_item`.
        """
        wanted, rule = None if policies is None else tuple(policies), _portable(stop, scenario)

        def plan_items(part: Scenario, report: Callable[[Progress], object] | None) -> ScenarioResult:
            run = Run(
                self._pool, self._cache, part, wanted, method or part.settings.method, rule, report, compared
            )
            return run.plan(first, (hurry, self._hurried_cache) if hurry else None)

        if scenario.links:
            return ChainRunner(self._pool, self._chains, plan_items, wanted, rule).plan(
                scenario, first, progress
            )
        return plan_items(scenario, progress)

    def plan_ahead(self, firms: Mapping[Policy, Scenario], stop: StopRule | None, compared: bool) -> None:
        """Saves time where `plan` will be called for copies of one firm, each under its own policy."""
        if len(firms) > 1 and not (first := next(iter(firms.values()))).links:
            plan_ahead(self._pool, self._cache, firms, _portable(stop, first), compared)

    def map(self, function: Callable[[Any], Any], arguments: Iterable[Any]) -> list[Any]:
        """Other work on the same processes."""
        return self._pool.map(function, arguments)

    def close(self) -> None:
        self._pool.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def _portable(stop: StopRule | None, scenario: Scenario) -> StopRule:
    stop = stop or StopRule()
    time_limit = scenario.settings.time_limit if stop.time_limit is None else stop.time_limit
    return StopRule(time_limit, PortableCancel(stop.cancelled))


def plan_scenario(
    scenario: Scenario,
    policies: Sequence[Policy] | None = None,
    *,
    method: Method | None = None,
    stop: StopRule | None = None,
    progress: Callable[[Progress], object] | None = None,
    jobs: int | None = None,
    cluster: str | None = None,
) -> ScenarioResult:
    """Plans every item and supplier, in `jobs` processes (by default one for each core).

    Parameters
    ----------
    policies
        By default, all that apply to each item.
    method, stop
        How a fixed calendar's dates are chosen, and the time limit; by default, the scenario's settings.
    progress
        Called with each batch of new results.
    cluster
        The address of a Dask scheduler, whose workers take the place of the processes.

    Returns
    -------
    A result for each item and supplier. One that cannot be planned has an `error`, and stops no other.
    """
    with Planner(jobs, cluster) as planner:
        return planner.plan(scenario, policies, method=method, stop=stop, progress=progress)
