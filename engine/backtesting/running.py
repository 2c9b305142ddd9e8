"""Runs the last periods again. It supplies the past's sales to the weekly loop, and keeps the score."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from engine.backtesting.delivering import Deliveries
from engine.backtesting.results import Backtest, TriedPolicy
from engine.backtesting.rewinding import Past
from engine.backtesting.scoring import Score
from engine.catalogue.planner import Planner
from engine.forecasting.past import sold
from engine.forecasting.refreshing import is_driven
from engine.inventory.horizon import Horizon
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.model.lateness import longest_delay
from engine.model.plan import POLICIES, TRAITS, Policy
from engine.model.scenario import Scenario
from engine.routine.rule_of_thumb import usual_window
from engine.routine.week import RULES_OF_THUMB, advance, decide, place
from engine.solvers.policies import looks_are_free
from engine.stopping import StopRule

USUAL_PERIODS = {"day": 91, "week": 52, "month": 18, None: 52}
FEWEST_BEFORE = 4


def periods_on_record(scenario: Scenario) -> int:
    return max(max(len(item.history), len(item.sales.sold) if item.sales else 0) for item in scenario.items)


def usual_periods(scenario: Scenario) -> int:
    """A year of weeks, where that leaves most of the history to learn from."""
    return min(
        USUAL_PERIODS[scenario.calendar.period if scenario.calendar else None],
        periods_on_record(scenario) * 3 // 7,
    )


def backtest(
    scenario: Scenario,
    last: int | None = None,
    policies: Sequence[Policy] | None = None,
    *,
    window: int | None = None,
    stop: StopRule | None = None,
    progress: Callable[[int, int], object] | None = None,
    jobs: int | None = None,
    cluster: str | None = None,
) -> Backtest | None:
    """Runs the last periods again under each policy and the rule of thumb, on all of the scenario's terms.

    Parameters
    ----------
    last
        How many periods. By default 52 weeks, 18 months or 91 days, and at most 3/7 of the history.
    policies
        By default all.
    window
        The periods in the rule of thumb's average.
    progress
        Called with the steps done and the steps in all.
    jobs, cluster
        As for `plan_scenario`.

    Returns
    -------
    None after a cancel. Raises InputError if there is too little history.
    """
    stop, known = stop or StopRule(), periods_on_record(scenario)
    last = usual_periods(scenario) if last is None else last
    _check_length(last, known)
    window = max(2, min(window or usual_window(scenario), known - last))
    left_out: dict[str, str] = {
        item.id: cause for item in scenario.items if (cause := _cannot_take_part(scenario, item, last))
    }
    scenario = scenario.only(scenario.items)
    left_out |= _left_out_of_chains(scenario, left_out)
    items = [item for item in scenario.items if item.id not in left_out]
    _check_some_remain(scenario, left_out)
    past = Past(scenario, items, last, window)
    firms = dict(_firms(start := past.start(), policies))
    twins: dict[TriedPolicy, TriedPolicy] = {}
    if "minmax" in firms and "hybrid" in firms and _hybrid_is_minmax(start):
        twins["hybrid"] = "minmax"
    scores = {name: Score(last, window * (name not in RULES_OF_THUMB)) for name in firms if name not in twins}
    deliveries = {name: Deliveries() for name in scores}
    with Planner(jobs, cluster) as planner:
        for t in range(last):
            sales = past.sales(t)
            solved = {
                policy: firms[policy] for policy in POLICIES if policy in scores and TRAITS[policy].is_solved
            }
            planner.plan_ahead(solved, stop, any(score.predicts_in(t) for score in scores.values()))
            for number, (name, score) in enumerate(scores.items(), 1):
                policy = name if name == "rule_of_thumb" or name == "rule_of_thumb_fixed" else None
                firms[name] = deliveries[name].at_warehouses(firms[name])
                decision = decide(
                    firms[name],
                    policy,
                    stop=stop,
                    planner=planner,
                    window=window,
                    in_full=score.predicts_in(t),
                )
                if stop.cancelled():
                    return None
                left_out |= decision.unplanned
                placed = place(firms[name], decision)
                received = deliveries[name].received(placed, decision)
                score.record(placed, decision, sales, received)
                if t + 1 < last:
                    firms[name] = advance(
                        placed, sales, received=received, stop=stop, planner=planner, forecast=past.forecast
                    )
                if progress:
                    progress(t * len(scores) + number, last * len(scores))
    _check_some_remain(scenario, left_out)
    selling = [item for item in items if item.id not in scenario.links.storage_only]
    found = Backtest(
        last,
        start.calendar,
        scenario.settings.keep_dates,
        window,
        {item.id: {} for item in items if item.id not in left_out},
        {},
        left_out,
        tuple(
            _notes(
                start,
                selling,
                last,
                not scenario.settings.keep_dates and bool({"fixed", "hybrid"} & set(firms)),
            )
        ),
        "chosen" if _is_mixed(start) else start.policy_of(start.items[0]),
        {item.id: item.supplier for item in items if item.supplier and not item.source},
    )
    for name in firms:
        score = scores[twins.get(name, name)]
        for id, result in score.by_item().items():
            found.items.get(id, {})[name] = result
        for id, result in score.by_supplier().items():
            found.suppliers.setdefault(id, {})[name] = result
    return found


def _check_length(last: int, known: int) -> None:
    if not known:
        raise InputError(Message("A backtest needs past sales. Import them as a history first."))
    if not 1 <= last <= known - FEWEST_BEFORE:
        raise InputError(
            Message(
                "A backtest of {last:,} periods needs {before} more to learn from, and the sales go back "
                "{known:,}.",
                last=max(last, 1),
                before=FEWEST_BEFORE,
                known=known,
            )
        )


def _cannot_take_part(scenario: Scenario, item: Item, last: int) -> Message | None:
    if successor := scenario.successor_of(item):
        return Message("Its sales count for “{item}”, which replaces it.", item=successor.id)
    if item.discontinued:
        return Message("It is discontinued.")
    if item.id not in scenario.links.chains and np.isnan(sold(scenario.inheriting(item))[-last:]).all():
        return Message("It has no sales on record for these periods.")
    if max(item.lead_time, scenario.standalone(item).lead_time if item.supplier else 0) >= last:
        return Message("Its lead time is as long as the backtest.")
    return None


def _left_out_of_chains(scenario: Scenario, left_out: dict[str, str]) -> dict[str, str]:
    """Stores take part only with their warehouse, and it only with one of them."""
    causes: dict[str, str] = dict(scenario.links.refused)
    for id, chain in scenario.links.chains.items():
        stores = [left_out.get(store.id) for store in chain[1:]]
        if cause := left_out.get(id) or (all(stores) and stores[0]):
            causes |= dict.fromkeys((item.id for item in chain), cause)
    return causes


def _check_some_remain(scenario: Scenario, left_out: dict[str, str]) -> None:
    if len(left_out) == len(scenario.items):
        raise InputError(Message("No item can take part: {cause}", cause=[*left_out.values()][-1]))


def _firms(start: Scenario, policies: Sequence[Policy] | None) -> Iterator[tuple[TriedPolicy, Scenario]]:
    """The same firm, once for each policy."""
    if policies is None and _is_mixed(start):
        yield "chosen", start
    for policy in POLICIES:
        firm = start.with_policy(policy)
        if not TRAITS[policy].is_solved:
            # Items that share an order cost are compared together or not at all.
            sharing = {each.id for each in start.suppliers if each.order_cost}
            lacking = {item.supplier for item in firm.items if not item.current_rule} & sharing
            ruleless = (item.id for item in firm.items if not item.current_rule or item.supplier in lacking)
            without = firm.links.with_partners(ruleless)
            items = tuple(item for item in firm.items if item.id not in without)
            firm = firm.model_copy(update={"items": items})
        if firm.items and (policies is None or policy in policies):
            yield policy, firm
    yield "rule_of_thumb", start.with_policy("current")
    if policies is None or {"fixed", "hybrid"} & set(policies):
        yield "rule_of_thumb_fixed", start.with_policy("current")


def _is_mixed(scenario: Scenario) -> bool:
    return len({scenario.policy_of(item) for item in scenario.items}) > 1


def _hybrid_is_minmax(scenario: Scenario) -> bool:
    """Where counts are free and nothing else tells them apart, running both would only take time."""
    return not any(each.min_value or each.max_load is not None for each in scenario.suppliers) and not any(
        item.service or not looks_are_free(Horizon(scenario.standalone(item))) for item in scenario.items
    )


def _notes(start: Scenario, items: Sequence[Item], last: int, dates_move: bool) -> Iterator[Message]:
    if dates_move:
        yield Message(
            "No order dates are kept, so a calendar could move its dates in every period. "
            "Keep them for some periods to see what fixed dates cost."
        )
    if any(len(sales := sold(item)) < last or np.isnan(sales[-last:]).any() for item in items):
        yield Message("A period whose sales are not known counts as one without demand.")
    if any(item.service and not item.costs.shortage for item in items):
        yield Message(
            "Items with a target and no shortage cost pay nothing for running short, so compare "
            "service as well as cost."
        )
    if any(longest_delay(start.with_terms_folded(item).delays) for item in start.items):
        yield Message("Deliveries come late at random, by their given chances, and alike for every policy.")
    if not all(map(is_driven, items)):
        yield Message(
            "All items are forecast from their sales here, also those that have a forecast of your own."
        )
