"""The dates that a supplier's items share. Many calendars are estimated, and the promising ones planned."""

import math
from collections import Counter
from functools import partial

import numpy as np

from engine.inventory.horizon import Flags
from engine.model.plan import Policy
from engine.solvers.dates.calendars import evenly_spaced, every_subset, near, steps_up_to
from engine.solvers.effort import EFFORT
from engine.solvers.schedule import Dates
from engine.solvers.suppliers.estimates import Estimator, holding_rate
from engine.solvers.suppliers.group import JointOutcome, SupplierGroup
from engine.solvers.suppliers.joint_items import cycles_of
from engine.solvers.suppliers.joint_model import JointModel
from engine.solvers.suppliers.trials import Trials


class CalendarSearch:
    def __init__(self, group: SupplierGroup) -> None:
        self.group = group
        self.open, self.required = np.zeros((2, group.periods), bool)
        for horizon in group.horizons:
            dates, count = Dates.of(horizon, "fixed"), horizon.planned
            self.open[:count] |= dates.allowed[:count]
            self.required[:count] |= dates.required[:count]
        self.estimates: dict[bytes, float] = {}
        # The evenly spaced calendars among them, and their steps.
        self.steps: dict[bytes, int] = {}
        self.found: dict[Policy, JointOutcome] = {}

        cycle = self._longest_cycle()
        self.estimator = Estimator(group, cycle)
        model = JointModel(group.each(partial(cycles_of, cycle), list(group.items)), group.date_costs)
        starts = np.array([evenly_spaced(self.open, 0, step) for step in steps_up_to(cycle)])
        work = group.stop.start(self._seconds(*EFFORT.joint_seconds))
        self.joint = model.solve(starts, work if work.counts_work else group.clock.share(0.2))
        self._propose()

    def search(self, policy: Policy, share: float = 1.0) -> JointOutcome:
        """The best on any dates tried. `found` holds it from the first trial on, in case of a cancel."""
        group, trials = self.group, Trials(self.group, policy)
        budget = max(EFFORT.fewest_trials, share * EFFORT.trial_periods / group.size)
        is_plain = not (group.terms or any(i.service or i.lost_sales for i in group.items))
        budget = (
            budget
            if is_plain
            else min(budget, max(EFFORT.fewest_trials, share * EFFORT.most_heuristic_trials))
        )
        # Where the budget covers every set of dates, none is passed over for its estimate.
        is_small = is_plain and self.open.sum() <= min(EFFORT.all_subsets, math.log2(budget))
        enough = group.work + share * self._seconds(*EFFORT.trial_seconds)
        tried, errors, turns = set[bytes](), list[float](), Counter[int]()
        key: bytes | None = self._key(self.found["fixed"].dates) if self.found else None
        key = key or min(self.estimates, key=self.estimates.__getitem__)
        self._estimate([self._dates(key)])
        while key is not None:
            outcome = trials.on(self._dates(key))
            tried.add(key)
            turns[self.steps.get(key, 0)] += 1
            best = self.found[policy] = group.best(self.found.get(policy), outcome)
            used = self._key(outcome.dates)
            if used == key or not errors:
                errors.append(outcome.cost - self.estimates[key])
            if group.work > enough and group.stop.time_limit is None:
                budget = min(budget, EFFORT.fewest_trials)
            # An evenly spaced calendar that may win is planned, even beyond the budget.
            is_spent = trials.spent >= budget
            if group.clock.expired or (is_spent and set(turns) != {0}):
                break
            if best is outcome:
                self._estimate([self._dates(used), *self._near(self._dates(used))])
                if used not in tried and (self._dates(used) > self._dates(key)).any():
                    key = used
                    continue
            error_margin = (
                EFFORT.plain_estimate_error if is_plain else EFFORT.estimate_error
            ) * best.running_cost + abs(min(errors)) / 2
            is_pruned = group.rank(best)[:2] == (0, 0) and not is_small
            limit = best.cost - min(errors) + error_margin if is_pruned else math.inf
            key = self._next(tried, limit, turns, even=len(tried) % 2 == 1 or is_spent)
            if is_spent and key not in self.steps:
                break
        return self.found[policy]

    def _next(self, tried: set[bytes], limit: float, turns: Counter[int], even: bool) -> bytes | None:
        """Estimates compare steps less well than first dates, so each promising step gets a turn early."""
        hopeful = [key for key, cost in self.estimates.items() if cost < limit and key not in tried]
        if even and (spaced := [key for key in hopeful if key in self.steps]):
            leaders = {self.steps[key]: key for key in sorted(spaced, key=lambda key: -self.estimates[key])}
            first = sorted(leaders.values(), key=self.estimates.__getitem__)[:3]
            return min(first, key=lambda key: turns[self.steps[key]])
        return min(hopeful, key=self.estimates.__getitem__, default=None)

    def _longest_cycle(self) -> int:
        """About twice what the items would choose as one, or what closed periods force on them."""
        group = self.group
        horizons = group.horizons
        setup = group.date_costs.max() + sum(float(h.order[0] + h.review[0]) for h in horizons)
        spend = sum(h.last_price * float(h.mean.mean()) for h in horizons)
        cycles = [
            math.sqrt(2 * setup / max(sum(map(holding_rate, horizons)), 1e-9)),
            group.terms.min_value / max(spend, 1e-9),
            *(item.periods / item.max_orders for item in group.items if item.max_orders),
            np.diff(self.open.nonzero()[0]).max(initial=1),
        ]
        return min(group.periods, math.ceil(2 * max(cycles)) + 1)

    def _propose(self) -> None:
        joint, periods = self.joint.dates, self.group.periods
        first = int(joint.argmax())
        spacings = [(start, step) for step in steps_up_to(periods) for start in {0, first}]
        self._estimate([joint, np.zeros(periods, bool), *self._spaced(spacings)])
        ranked = dict.fromkeys(self.steps[key] for key in sorted(self.steps, key=self.estimates.__getitem__))
        spacings = []
        for step in list(ranked)[: EFFORT.steps_shifted]:
            starts = range(max(0, first - step), min(periods, first + step + 1))
            spacings += [(start, step) for start in starts[:: math.ceil(len(starts) / EFFORT.most_shifts)]]
        self._estimate(self._spaced(spacings))
        if self.open.sum() <= EFFORT.all_subsets:
            self._estimate(list(every_subset(self.open)))
            return
        centre = None
        for _ in range(EFFORT.descents):
            last, centre = centre, min(self.estimates, key=self.estimates.__getitem__)
            if centre == last or self.group.clock.expired:
                return
            self._descend(self._dates(centre))

    def _descend(self, centre: Flags) -> None:
        """Estimates the neighbours, and then the changes that pay made together, the best first."""
        rows = self._near(centre)
        self._estimate(rows)
        least = self.estimates[self._key(centre)]
        better = sorted((row for row in rows if self._cost(row) < least), key=self._cost)
        together, touched, dates = [], np.zeros(len(centre), bool), centre
        for row in better:
            if not (touched & (change := row ^ centre)).any():
                touched |= np.convolve(change, np.ones(5))[2:-2] > 0
                together.append(dates := dates ^ change)
        self._estimate(together)

    def _near(self, dates: Flags) -> list[Flags]:
        rows = near(dates, self.open)
        if len(rows) > EFFORT.most_neighbours:
            # On a long horizon, added dates are what there is too much of.
            adds = (rows.sum(axis=1) > dates.sum()).cumsum()
            rows = rows[np.diff(adds, prepend=0) * (adds % 8) == 0][: EFFORT.most_neighbours]
        return list(rows)

    def _spaced(self, spacings: list[tuple[int, int]]) -> list[Flags]:
        """Each also without its last date, which may be too near the end to pay."""
        rows = []
        for first, step in spacings:
            dates = evenly_spaced(self.open, first, step)
            for row in (dates, dates & (dates.cumsum() < dates.sum())):
                if self._key(row) not in self.steps and row.any():
                    self.steps[self._key(row)] = step
                    rows.append(row)
        return rows

    def _estimate(self, calendars: list[Flags]) -> None:
        new = [key for key in dict.fromkeys(map(self._key, calendars)) if key not in self.estimates]
        if new:
            costs = self.estimator(np.array([self._dates(key) for key in new]))
            self.estimates.update(zip(new, costs.tolist(), strict=True))

    def _seconds(self, in_all: float, for_an_item: float) -> float:
        return in_all + for_an_item * len(self.group.items)

    def _cost(self, dates: Flags) -> float:
        return self.estimates[self._key(dates)]

    def _key(self, dates: Flags) -> bytes:
        return (dates & self.open | self.required).tobytes()

    @staticmethod
    def _dates(key: bytes) -> Flags:
        return np.frombuffer(key, bool)
