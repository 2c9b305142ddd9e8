"""Takes a report from the document. No plan in it is older than the last edit, other than placing orders."""

from collections.abc import Iterable, Iterator, Sequence, Sized
from dataclasses import replace
from functools import partial
from typing import Any

from engine.exporting.printout import Printout
from engine.exporting.report import Report, Tracker
from engine.messages import InputError
from engine.model.item import Item
from gui.core.document import Document
from gui.core.tasks import Job
from gui.core.text import translated


class Cancelled(InputError):
    """Ends the work on a cancel. A `Task` passes it on as a failure."""


def still_planning(document: Document, items: Sequence[Item]) -> bool:
    """Whether the solver may yet change one of these plans."""

    def is_final(item: Item) -> bool:
        result = None if document.is_stale(item.id) else document.result_of(item.id)
        plan = result.plans.get(document.scenario.policy_of(item)) if result else None
        return plan is not None and plan.gap == 0 and item.supplier is None

    return document.solving and not (len(items) < len(document.scenario.items) and all(map(is_final, items)))


def current_report(document: Document, items: Sequence[Item]) -> Report:
    return Report(document.scenario, document.scenario_result, document.usual_policy, items, translated)


def report_to_print(document: Document, items: Sequence[Item], printout: Printout) -> Report | None:
    """None while it must wait. Placing an order has its items planned again, which need not be awaited."""
    scenario, is_todays_sheet = document.scenario, (printout.form, printout.period) == ("order_sheet", 1)
    # A budget makes each line depend on all the others.
    needed = scenario.items if is_todays_sheet and scenario.purchasing.budget is not None else items
    if not still_planning(document, needed):
        return current_report(document, items)
    held = Report(scenario, document.placed_by, document.usual_policy, items, translated)

    def is_held(item: Item) -> bool:
        return item.id in held.result.items and bool(held.plan_of(item) or held.result_of(item).error)

    if not all(map(is_held, needed)):
        return None
    # Levels hold for any stock, but a plan's later figures only if its own quantity was ordered.
    is_outdated = printout.form == "overview" or not all(_was_placed_as_planned(held, item) for item in items)
    return replace(held, predates_orders=is_outdated and not is_todays_sheet)


def _was_placed_as_planned(report: Report, item: Item) -> bool:
    placed, plan = report.placed.get(item.id), report.plan_of(item)
    return not (placed and plan) or placed.quantity == round(plan.expected_order[0])


def tracker(job: Job) -> Tracker:
    """Reports (done, total) for each loop. The total is 0 where it is not known."""
    return partial(_tracked, job)


def _tracked(job: Job, steps: Iterable[Any]) -> Iterator[Any]:
    total = len(steps) if isinstance(steps, Sized) else 0
    for done, step in enumerate(steps):
        if job.cancelled():
            raise Cancelled
        job.report((done, total))
        yield step
