"""The items' service targets that reach a goal for stock or for service with the least harm to the other.

The catalogue is planned at each target of a ladder, which tells what each target holds and serves of each
item. One is then chosen for each item, and the catalogue is planned with those to see what they really give.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy
from numpy.typing import NDArray

from engine.catalogue.planner import Planner
from engine.messages import InputError, Message
from engine.model.item import Item, Service
from engine.model.plan import Floats, Plan
from engine.model.prices import list_price
from engine.model.scenario import Scenario
from engine.overview.allocation import Picks, allocate
from engine.overview.outlook import worths
from engine.overview.what_if import planned
from engine.stopping import StopRule

LADDER = (0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.995)
USUAL_LOWEST = 0.7
# Up to so many rungs are added, until one target for all is within this share of what the goal allows.
REFINEMENTS, NEAR = 3, 0.02
# Items that are planned together shift each other's figures. So many choices are planned, and each such group
# then takes the best of all that it was planned with.
TRIALS = 3
# A target is changed only for a gain of this share of an average item's stock or shortage.
WORTH_CHANGING = 0.002
# What missing the goal counts for, and a fall in either fill rate, against a rise in one.
MISS, FALL = 10_000.0, 10.0
# The columns of an item's figures. All but the last are averages over the periods that a new order can reach.
# Sums would favour the items that have more such periods.
STOCK, DEMAND, SHORT, UPKEEP = range(4)


@dataclass(frozen=True)
class Goal:
    # To take `share` out of the average stock, or to reach it as the fill rate, both by units and by value.
    kind: Literal["stock", "fill_rate"]
    share: float
    # No item is given a target below this, nor one that takes its own fill rate below it.
    lowest: float = USUAL_LOWEST


@dataclass(frozen=True)
class Balance:
    """What a set of targets gives."""

    stock: float
    fill_rate: float
    fill_rate_by_value: float
    # The cost of ordering, counting and holding.
    upkeep: float


@dataclass(frozen=True, eq=False)
class Balanced:
    scenario: Scenario
    before: Balance
    after: Balance
    is_reached: bool
    # By item id, the average stock and the fill rate of those that change, before and after.
    changes: dict[str, tuple[tuple[float, float], tuple[float, float]]]
    # The single target for all that would reach the goal too, and what it gives.
    alike: tuple[float, Balance] | None


class Balancer:
    """It keeps the ladder's figures, so a second goal takes little planning. For one thread at a time."""

    def __init__(self, scenario: Scenario, planner: Planner) -> None:
        self._scenario, self._planner = scenario, planner
        self._stop = StopRule()
        self._progress: Callable[[float], object] = lambda share: None
        # The passes over the catalogue that are done, and that are expected.
        self._passes = [0, 1]
        # By target, with None for the items' own.
        self._figures: dict[float | None, Floats] = {}
        self._worth = worths(scenario.items)[0]
        prices = np.array([item.costs.selling_price or list_price(item) for item in scenario.items])
        self._prices = prices if prices.any() else self._worth

    def reach(self, goal: Goal, stop: StopRule, progress: Callable[[float], object]) -> Balanced | None:
        """None after a cancel. `progress` gets the share that is done."""
        self._stop, self._progress = stop, progress
        ladder = sorted({goal.lowest, *(target for target in LADDER if target > goal.lowest)})
        self._passes = [0, sum(target not in self._figures for target in (None, *ladder)) + 2]
        for target in (None, *ladder):
            if not self._learn(target):
                return None
        if np.isnan(self._figures[None]).all():
            raise InputError(Message("No item could be planned."))
        for _ in range(REFINEMENTS):
            between = _between(goal, ladder, self._excess(goal, self._table(ladder)))
            if between is None or between in ladder or not self._learn(between):
                break
            ladder = sorted([*ladder, between])
        table = self._table(targets := [None, *ladder])
        picks, after = self._search(goal, targets, table)
        return None if stop.cancelled() else self._result(goal, targets, table, picks, after)

    def _learn(self, target: float | None) -> bool:
        """False after a cancel, whose plans are not to be kept."""
        if target not in self._figures:
            figures = self._planned([target] * len(self._worth))
            if not self._stop.cancelled():
                self._figures[target] = figures
        return target in self._figures

    def _table(self, targets: Sequence[float | None]) -> Floats:
        """(items, targets, figures). An item that fails at a target counts there as it is now."""
        table, now = (
            np.stack([self._figures[target] for target in targets], axis=1),
            self._figures[None][:, None],
        )
        return np.nan_to_num(np.where(np.isnan(table + now), now, table))

    def _excess(self, goal: Goal, table: Floats) -> Floats:
        """For each option taken by all, how far it is from the goal, as a share of what the goal allows."""
        return self._shares(table).sum(axis=1)[_limited(goal)].max(axis=0) / (1 - goal.share) - 1

    def _search(self, goal: Goal, targets: list[float | None], table: Floats) -> tuple[Picks, Floats]:
        """The choice, and the figures of its plans."""
        rows, groups = np.arange(len(table)), _planned_together(self._scenario)

        def real(picks: Picks) -> Floats:
            return np.nan_to_num(self._planned([targets[pick] for pick in picks]))

        # A column for each choice whose figures are known, beginning with one target for all.
        choices, known = np.tile(np.arange(len(targets)), (len(table), 1)), table
        limits = aims = self._limits(goal, table)
        # A slow mover can meet an in-stock target with an empty shelf, and then serves next to nothing.
        rates = 1 - table[..., SHORT] / np.maximum(table[..., DEMAND], 1e-12)
        barred = rates < np.minimum(goal.lowest, rates[:, :1]) - 1e-9
        for _ in range(TRIALS):
            picks = _least_harm(goal, self._shares(table), choices[:, : len(targets)], barred, rows, aims)
            if self._stop.cancelled() or groups.max() == rows[-1]:
                return picks, real(picks)
            if (choices == picks[:, None]).all(axis=0).any():
                break
            choices, known = (
                np.column_stack((choices, picks)),
                np.concatenate((known, real(picks)[:, None]), axis=1),
            )
            surprise = self._shares((known[:, -1] - table[rows, picks])[:, None]).sum(axis=(1, 2))
            aims = (aims + limits - surprise) / 2
        picks = _least_harm(goal, self._shares(known), choices, barred, groups, limits)
        return picks, real(picks)

    def _shares(self, table: Floats) -> Floats:
        """For each item and option: its share of today's stock, and of all units and value that go short."""
        now, units = np.nan_to_num(self._figures[None]), np.ones(len(table))
        parts = ((self._worth, STOCK, STOCK), (units, SHORT, DEMAND), (self._prices, SHORT, DEMAND))
        return np.array(
            [
                weights[:, None] * table[..., part] / (weights @ now[:, whole] or 1)
                for weights, part, whole in parts
            ]
        )

    def _limits(self, goal: Goal, table: Floats) -> Floats:
        """For `_shares`. Those that the goal leaves alone are today's."""
        limits = self._shares(table)[..., 0].sum(axis=1)
        limits[_limited(goal)] = 1 - goal.share
        return limits

    def _result(
        self, goal: Goal, targets: list[float | None], table: Floats, picks: Picks, after: Floats
    ) -> Balanced:
        items, changed = self._scenario.items, picks.nonzero()[0].tolist()
        excess = self._excess(goal, table)
        meeting = [column for column in range(1, len(targets)) if excess[column] <= 0]
        alike = max(meeting, key=lambda column: excess[column], default=None)
        return Balanced(
            self._with([targets[pick] for pick in picks]),
            self._balance(table[:, 0]),
            self._balance(after),
            bool(self._excess(goal, after[:, None])[0] <= 1e-6),
            {items[row].id: (_of_item(table[row, 0]), _of_item(after[row])) for row in changed},
            None if alike is None else (targets[alike] or 0, self._balance(table[:, alike])),
        )

    def _balance(self, figures: Floats) -> Balance:
        by_units, by_value = (
            1 - float(weights @ figures[:, SHORT] / (weights @ figures[:, DEMAND] or 1))
            for weights in (np.ones(len(figures)), self._prices)
        )
        return Balance(
            float(self._worth @ figures[:, STOCK]), by_units, by_value, float(figures[:, UPKEEP].sum())
        )

    def _with(self, targets: list[float | None]) -> Scenario:
        pairs = zip(self._scenario.items, targets, strict=True)
        return self._scenario.with_items(
            *(
                _with_target(item, target)
                for item, target in pairs
                if target
                and self._scenario.is_bought(item)
                and item.id not in self._scenario.links.storage_only
            )
        )

    def _planned(self, targets: list[float | None]) -> Floats:
        """A row for each item, of NaN where it has no plan."""
        scenario, policy = self._with(targets), self._scenario.settings.policy
        step, steps = self._passes[0], max(self._passes[1], self._passes[0] + 1)
        self._passes[0] += 1
        result = planned(
            scenario,
            policy,
            self._planner,
            self._stop,
            lambda done, total: self._progress((step + done / max(total, 1)) / steps),
            compared=False,
        )
        figures = np.full((len(targets), 4), np.nan)
        for row, item in enumerate(scenario.items):
            if (found := result.items.get(item.id)) and (plan := found.plans.get(policy)):
                figures[row] = _figures_of(item, plan)
                if not scenario.is_bought(item):
                    # It is meant to run out.
                    figures[row, [DEMAND, SHORT]] = 0
        _share_out_warehouses(scenario, figures)
        fees = sum(
            each.plans[policy].supplier_cost for each in result.suppliers.values() if policy in each.plans
        )
        figures[:, UPKEEP] += fees / max(np.isfinite(figures[:, UPKEEP]).sum(), 1)
        return figures


def _between(goal: Goal, ladder: list[float], excess: Floats) -> float | None:
    """About the target for all that just meets the goal. None if a rung is near, or none brackets it."""
    crossings = np.flatnonzero(excess[:-1] * excess[1:] < 0)
    if not len(crossings) or ((excess > -NEAR) & (excess <= 0)).any():
        return None
    pair = slice(crossings[0], crossings[0] + 2)
    # Stock is about linear in the normal quantile of the target, and so is the logarithm of what goes short.
    distances = np.abs(np.log(np.maximum(1 + excess[pair], 1e-9) / (1 - NEAR / 4)))
    target = scipy.special.ndtr(distances[::-1] @ scipy.special.ndtri(ladder[pair]) / distances.sum())
    return (math.floor if goal.kind == "stock" else math.ceil)(1_000 * target) / 1_000


def _least_harm(
    goal: Goal, shares: Floats, choices: Picks, barred: NDArray[np.bool_], groups: Picks, limits: Floats
) -> Picks:
    """Each item's entry in the column of `choices` that its group takes. Choice 0 leaves an item as it is."""
    counted, fines = ([0, 1, 1], [MISS, FALL, FALL]) if goal.kind == "stock" else ([1, 0, 0], [0, MISS, MISS])
    # So that an average item counts for about 1, well above the solver's tolerances.
    scale, totals = len(groups), np.zeros((4, groups.max() + 1, choices.shape[1]))
    costs = np.tensordot(counted, shares, 1)
    costs += (choices > 0) * (WORTH_CHANGING * costs[:, 0].mean() + 1e-6 / scale)
    for total, figures in zip(totals, (costs, *shares), strict=True):
        np.add.at(total, groups, scale * figures)
    is_barred = np.zeros(totals.shape[1:], bool)
    np.logical_or.at(is_barred[:, : barred.shape[1]], groups, barred)
    totals = np.where(is_barred, totals[..., :1], totals)
    columns = allocate(totals[0], totals[1:], scale * limits - 1e-6, np.array(fines))[groups]
    return np.where(is_barred[groups, columns], 0, choices[np.arange(len(groups)), columns])


def _planned_together(scenario: Scenario) -> Picks:
    """Each item's group, from 0: its supplier's, its warehouse's, or its own."""
    items, numbers = {item.id: item for item in scenario.items}, dict[tuple[str, str], int]()
    buyers = (items.get(item.source or "", item) for item in scenario.items)
    keys = (("supplier", each.supplier) if each.supplier else ("item", each.id) for each in buyers)
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def _share_out_warehouses(scenario: Scenario, figures: Floats) -> None:
    """A warehouse's stock follows its places' targets, so it counts for them by their demand."""
    rows = {item.id: row for row, item in enumerate(scenario.items)}
    for chain in scenario.links.chains.values():
        own = [rows[item.id] for item in chain]
        if (demand := figures[own, DEMAND]).sum() > 0:
            for column in (STOCK, UPKEEP):
                held, figures[own[0], column] = figures[own[0], column], 0
                figures[own, column] += held * demand / demand.sum()


def _limited(goal: Goal) -> slice:
    return slice(0, 1) if goal.kind == "stock" else slice(1, 3)


def _with_target(item: Item, target: float) -> Item:
    """Of the kind that it has. A shortage cost would hold the stock up, so it is overruled."""
    kind = "fill_rate" if item.service and item.service.fill_rate else "in_stock"
    overrules = item.costs.shortage is not None or item.prices_lost_sales
    return item.model_copy(update={"service": Service(**{kind: target}, overrules=overrules)})


def _figures_of(item: Item, plan: Plan) -> tuple[float, float, float, float]:
    reached = slice(min(item.lead_time, item.periods - 1), None)
    demand, served, costs = (
        plan.expected_demand[reached].mean(),
        plan.expected_served[reached].mean(),
        plan.running,
    )
    return (
        plan.expected_on_hand[reached].mean(),
        demand,
        demand - served,
        costs.order + costs.review + costs.holding,
    )


def _of_item(figures: Floats) -> tuple[float, float]:
    return float(figures[STOCK]), 1 - float(figures[SHORT] / (figures[DEMAND] or 1))
