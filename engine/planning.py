"""Planning one item: check its terms, run a solver for each policy, and collect the plans."""

from collections.abc import Callable, Iterable

import numpy as np

from engine.inventory import cautions
from engine.inventory.contradictions import refuse_contradictions
from engine.inventory.horizon import Horizon
from engine.inventory.pricing import price_on
from engine.messages import InputError, Message, listed
from engine.model.echelon import Echelon
from engine.model.item import CurrentRule, Item
from engine.model.plan import METHODS, POLICIES, TRAITS, Method, Plan, Policy, Table
from engine.model.results import ItemResult
from engine.solvers import paper
from engine.solvers.order_costs import OrderCosts, order_costs, with_order_curve
from engine.solvers.policies import search_for
from engine.solvers.search import Problem
from engine.stopping import StopRule

__all__ = ["OrderCosts", "order_costs", "plan_item"]


def plan_item(
    item: Item,
    policies: Iterable[Policy] | None = None,
    *,
    method: Method = "exact",
    stop: StopRule | None = None,
    progress: Callable[[ItemResult], None] | None = None,
    compared: bool = True,
) -> ItemResult:
    """Plans one item.

    Parameters
    ----------
    item
        One with a supplier or a holding rate must come from `Scenario.standalone`.
    policies
        By default, all that apply.
    method
        How a fixed calendar's dates are chosen.
    stop
        A time limit and a way to cancel. After a cancel, the result holds the best plans so far.
    progress
        Receives each better result.
    compared
        False saves time where only the orders are wanted: `running_cost` then leaves out the ending.

    Returns
    -------
    The plans by policy, and warnings. An item that cannot be planned has an `error` instead.
    """
    wanted = set(POLICIES if policies is None else policies)
    if unknown := (wanted - set(POLICIES)) | ({method} - set(METHODS)):
        raise ValueError(f"unknown policy or method: {listed(sorted(unknown))}")
    try:
        refuse_contradictions(item)
        _refuse_part_of_chain(item)
        planning = _Planning(Horizon(item), method, stop or StopRule(), progress)
        planning.is_compared = compared
        if item.current_rule is None and policies is not None and "current" in wanted:
            planning.warnings.append(Message("There is no current rule (current_rule) to price."))
        for policy in POLICIES:
            if policy in wanted:
                planning.add(policy)
        return planning.result()
    except InputError as error:
        return ItemResult(item.id, error=_as_one(error.problems))


def _refuse_part_of_chain(item: Item) -> None:
    if item.is_supplied or (isinstance(item, Echelon) and not item.needs):
        raise InputError(Message("A warehouse and its stores are planned together, and not one at a time."))


class _Planning:
    def __init__(
        self, horizon: Horizon, method: Method, stop: StopRule, progress: Callable[[ItemResult], None] | None
    ) -> None:
        self.item, self.horizon = horizon.item, horizon
        self.method, self.stop, self.progress = method, stop, progress
        self.problem = Problem(self.horizon) if self.horizon.decisions else None
        self.warnings = list(cautions.about_terms(self.horizon))
        if self.problem and self.problem.is_relaxed:
            self.warnings.append(
                Message(
                    "Leftover stock is valued at the last unit cost, which would make endless buying pay. "
                    "The plans buy only for demand, and are not proven best. "
                    "Give a salvage value to settle this."
                )
            )
        self.plans: dict[Policy, Plan] = {}
        self.is_compared = True

    def add(self, policy: Policy) -> None:
        if not TRAITS[policy].is_solved:
            if self.item.current_rule:
                self._finish(self._current(self.item.current_rule))
        elif self.problem is None:
            self._keep(self._without_orders(policy))
        else:
            if TRAITS[policy].books_dates and self.method == "paper":
                self._check_paper()
            progress = self._keep if self.progress else None
            self._finish(with_order_curve(search_for(self.problem, policy, self.method, self.stop, progress)))

    def result(self) -> ItemResult:
        plans = list(self.plans.values())
        shortage = cautions.unreachable_shortage(self.horizon, plans[0]) if plans else None
        warnings = (*self.warnings, *cautions.about_plans(self.horizon, plans, shortage))
        return ItemResult(self.item.id, dict(self.plans), warnings, unreachable_shortage=shortage)

    def _finish(self, plan: Plan) -> None:
        """The plans of an item that continues leave different stock, so each is measured like min-max."""
        if self.problem and self.item.ending == "continue" and self.is_compared and not self.stop.cancelled():
            plan = plan.measured_like(search_for(self.problem, "minmax", self.method, self.stop).plan)
        self._keep(plan)

    def _keep(self, plan: Plan) -> None:
        self.plans[plan.policy] = plan
        if self.progress:
            self.progress(self.result())

    def _current(self, rule: CurrentRule) -> Plan:
        item = self.item
        reviews = set(range(rule.first, item.last_order_period + 1, rule.every)).difference(item.closed)
        s, S = (
            tuple(
                level if t in reviews else None
                for t, level in enumerate(np.broadcast_to(levels, item.periods).tolist(), 1)
            )
            for levels in (rule.s, rule.S)
        )
        continuation = None
        if self.problem and item.ending == "continue" and self.is_compared:
            continuation = search_for(self.problem, "minmax", self.method, self.stop).continuation
        return price_on(self.horizon, Table(s, S), "current", continuation)

    def _without_orders(self, policy: Policy) -> Plan:
        nothing = (None,) * self.item.periods
        plan = price_on(self.horizon, Table(nothing, nothing), policy)
        is_exact = plan.cost_error is None and plan.grid_step == 1 and plan.meets_target
        return plan.edited(method="exact", lower_bound=plan.expected_cost if is_exact else None)

    def _check_paper(self) -> None:
        if self.item.periods > paper.MOST_PERIODS:
            raise InputError(
                Message(
                    "The paper's method takes at most {most} periods, and the forecast has {count}.",
                    most=paper.MOST_PERIODS,
                    count=self.item.periods,
                )
            )
        if terms := paper.terms_left_out(self.item):
            self.warnings.append(
                Message(
                    "The paper's model knows nothing of {terms}. "
                    "It chose only the dates; the levels allow for all terms.",
                    terms=listed(terms, most=9),
                )
            )


def _as_one(problems: tuple[str, ...]) -> str:
    first, *rest = problems
    return Message("{first} {rest}", first=first, rest=_as_one(tuple(rest))) if rest else first
