"""Recomputes the paper's cases."""

import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.catalogue.planner import Planner, Progress
from engine.messages import Message
from engine.model.plan import Method, Plan, Policy
from engine.model.results import ItemResult
from engine.model.scenario import Scenario
from engine.stopping import StopRule
from engine.study import paper
from engine.study.paper import Case, Factor, Gaps

# Far above what a case needs, so that a slow computer gets the same figures.
SECONDS_A_CASE = 120.0


@dataclass(frozen=True)
class CaseResult:
    case: Case
    minmax: Plan
    fixed: Plan
    # The calendar that the paper's own MILP chooses, if that was asked for.
    paper_milp: Plan | None = None

    @property
    def gap(self) -> float:
        return paper.gap(self.minmax.expected_cost, self.fixed.expected_cost)


@dataclass(frozen=True)
class CaseGroup:
    """A row of one of the paper's Tables 2 to 5. `recomputed` is None if none of its cases was reached."""

    level: str | float
    cases: int
    printed: Gaps
    recomputed: Gaps | None


@dataclass(frozen=True)
class Study:
    results: tuple[CaseResult, ...]
    # False after a cancel or a failure: `results` then holds only the cases that were finished.
    complete: bool
    errors: tuple[str, ...] = ()

    @property
    def with_paper_milp(self) -> bool:
        return any(result.paper_milp for result in self.results)

    @property
    def overall(self) -> CaseGroup:
        return _group(Message("All"), paper.printed_overall(), self.results)

    def groups(self, factor: Factor) -> list[CaseGroup]:
        return [
            _group(level, printed, [r for r in self.results if getattr(r.case, factor) == level])
            for level, printed in paper.printed_table(factor).items()
        ]


def run_study(
    *,
    paper_milp: bool = False,
    stop: StopRule | None = None,
    progress: Callable[[Progress], object] | None = None,
    jobs: int | None = None,
    cases: Sequence[Case] | None = None,
) -> Study:
    """Solves all 144 cases, or the given ones. `paper_milp` also solves each by the paper's own model."""
    cases = cases or paper.cases()
    stop = stop or StopRule()
    stop = StopRule(stop.time_limit or SECONDS_A_CASE, stop.cancelled)
    scenario = Scenario(items=tuple(case.item for case in cases))
    finished: dict[Method, dict[str, ItemResult]] = {"exact": {}, "paper": {}}
    total = len(cases) * (1 + paper_milp)

    def solve(planner: Planner, policies: tuple[Policy, ...], method: Method) -> None:
        def collect(step: Progress) -> None:
            # A case that a cancel cut short must not pass for a recomputed one.
            if not stop.cancelled():
                finished[method].update((result.id, result) for result in step.items)
            if progress:
                progress(Progress(sum(map(len, finished.values())), total))

        planner.plan(scenario, policies, method=method, stop=stop, progress=collect)

    with Planner(jobs) as planner:
        solve(planner, ("minmax", "fixed"), "exact")
        if paper_milp:
            solve(planner, ("fixed",), "paper")
    everything = [result for by_id in finished.values() for result in by_id.values()]
    errors = tuple(result.error for result in everything if result.error)
    milp = {id: result.plans.get("fixed") for id, result in finished["paper"].items()}
    results = tuple(
        CaseResult(case, exact.plans["minmax"], exact.plans["fixed"], milp.get(case.name))
        for case in cases
        if (exact := finished["exact"].get(case.name)) and not exact.error
    )
    return Study(results, len(everything) == total and not errors, errors)


def _group(level: str | float, printed: Gaps, results: Sequence[CaseResult]) -> CaseGroup:
    gaps = [result.gap for result in results]
    if not gaps:
        return CaseGroup(level, 0, printed, None)
    sd = statistics.stdev(gaps) if len(gaps) > 1 else None
    counts = (sum(gap < limit for gap in gaps) for limit in (0.05, 0.01))
    return CaseGroup(level, len(gaps), printed, Gaps(statistics.fmean(gaps), sd, *counts))
