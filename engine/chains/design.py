"""The stores' rules, and the one item as which the warehouse is then planned."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from engine.chains.chain import Chain
from engine.chains.needs import Steps, steps_by_period
from engine.chains.simulation import ChainRules, Simulator
from engine.chains.stores import LEAST_HOLDING, Outlet, as_rule, planned_outlet, table_rows
from engine.chains.tuning import ChainTrials
from engine.model.echelon import Echelon, Need, as_one, laid_out, total_demand
from engine.model.item import CurrentRule
from engine.model.ordering import opening_position, sizes_are_free, smallest_order
from engine.model.plan import Floats, Policy, Table
from engine.stopping import StopRule

# What is tried: the shares of the warehouse's holding cost that stores are credited with, and in standard
# deviations, shifts of the warehouse's levels and rises of the levels of stores that have a target.
CREDITS = (1.0, 0.0, 0.5)
SHIFTS = (0.0, -0.6, 0.6, -1.2, 1.2)
RISES = (0.0, 0.3, 0.8)
# Beside the lead times, a chain that continues is simulated for at least and at most so many periods.
FEWEST_JUDGED, MOST_JUDGED = 16, 52
SURPLUS_RUNS = 64


@dataclass(frozen=True, eq=False)
class Outlets:
    """The rules of all selling places, period by period."""

    each: Sequence[Outlet]
    means: Floats

    @cached_property
    def steps(self) -> list[Steps]:
        return steps_by_period(self.each, self.means, len(self.means))

    @cached_property
    def levels(self) -> Floats:
        return np.stack([outlet.levels(len(self.means)) for outlet in self.each], axis=-1)

    @cached_property
    def ladders(self) -> Floats:
        return np.array([steps.ladder for steps in self.steps])

    def lean(self) -> "Outlets":
        """Without the curves and steps that only the design needs. They are most of its size."""
        lean = Outlets([replace(outlet) for outlet in self.each], self.means)
        vars(lean).update(ladders=self.ladders)
        return lean

    def rules(self, buying: Floats, rises: Floats | None = None) -> ChainRules:
        if rises is None:
            return ChainRules(self.levels, buying, self.ladders)
        return ChainRules(self.levels + rises, buying, self.ladders + rises[:, None])


@dataclass(frozen=True, eq=False)
class Design:
    chain: Chain
    echelon: Echelon
    # Under the policies that Restock chooses, and under the current rules. Either may not be asked for.
    outlets: Outlets | None
    current: Outlets | None
    # By period: the unit in which the warehouse's levels are shifted, and the stores' surplus within them.
    spread: Floats
    surplus: Floats
    # Clark and Scarf's levels are then the best there are.
    is_serial: bool = False


def designed(chain: Chain, policies: Sequence[Policy] | None, stop: StopRule) -> Design:
    """Raises InputError if the chain cannot be planned."""
    chain.refuse_contradictions()
    layout = ChainLayout(chain)
    has_rules = all(item.current_rule for item in chain.items) and (not policies or "current" in policies)
    current = layout.outlets(0.0, stop, "current") if has_rules else None
    if policies and set(policies) == {"current"}:
        outlets, shift = current or layout.outlets(0.0, stop), 0.0
    else:
        outlets, shift = (layout.outlets(1.0, stop), 0.0) if _is_serial(chain) else layout.tuned(stop)
    spread, surplus = layout.spread(outlets), layout.surplus(outlets)
    echelon = layout.echelon(outlets, surplus + np.rint(shift * spread))
    if current:
        echelon = echelon.model_copy(update={"current_rule": _on_whole_position(chain, echelon, current)})
    return Design(
        chain, echelon, outlets.lean(), current and current.lean(), spread, surplus, _is_serial(chain)
    )


class ChainLayout:
    """A chain's periods, and what follows from any rules for its stores."""

    def __init__(self, chain: Chain) -> None:
        self.chain, self.whole = chain, as_one(chain.warehouse, chain.stores)
        self.goes_on = self.whole.ending == "continue"
        # From a purchase to the last shelf.
        self.lead = self.whole.longest_lead_time + max(store.lead_time for store in chain.stores)
        own = self.whole.periods
        self.judged = (
            min(max(own, self.lead + FEWEST_JUDGED), self.lead + MOST_JUDGED) if self.goes_on else own
        )
        self.periods = max(self.judged, *(item.periods + 1 for item in chain.items))
        self.simulator = Simulator(chain, self.periods)

    @cached_property
    def trials(self) -> ChainTrials:
        return ChainTrials(self.simulator, self.judged, self.goes_on)

    def outlets(self, credit: float, stop: StopRule, policy: Policy = "minmax") -> Outlets:
        each = [planned_outlet(self.chain, place, credit, stop, policy) for place in self.simulator.places]
        return Outlets(each, self.simulator.means)

    def tuned(self, stop: StopRule) -> tuple[Outlets, float]:
        """The stores' rules and the warehouse's shift that do best, with the warehouse under min-max."""
        tried = self._credited(stop)
        options, rules = [], []
        for outlets in tried:
            surplus = np.zeros(self.periods) if self.goes_on else self.surplus(outlets)
            bought = as_rule(self.echelon(outlets, surplus), "minmax", StopRule())
            buying, spread = self.buying(bought.table, True), self.spread(outlets)
            for rise, shift in product(RISES if self.trials.has_targets else RISES[:1], SHIFTS):
                rises = self._rises(rise)
                options.append((outlets, rises, shift))
                more = self.ahead(rises.sum(axis=1) + np.rint(shift * spread))
                rules.append(outlets.rules(buying + more, rises if rise else None))
        ranks = self.trials.ranks(rules, slice(self.lead, None))
        outlets, rises, shift = options[ranks.index(min(ranks))]
        if rises.any():
            each = [outlet.raised(rise) for outlet, rise in zip(outlets.each, rises.T, strict=True)]
            outlets = replace(outlets, each=each)
        return outlets, shift

    def echelon(self, outlets: Outlets, more: Floats) -> Echelon:
        """With the needs of these outlets, and `more` in each period."""
        whole, periods = self.whole, self.whole.periods
        stocked = [outlet.item for outlet in outlets.each if outlet.is_stocked]
        demand = total_demand(stocked, periods, self.chain.correlation)
        steps = outlets.steps[: periods + 1]
        highest = max(-float(each.slopes.min(initial=-1e-6)) for each in steps)
        holding, shortage = laid_out(whole.costs.holding or 0, periods + 1), np.full(periods, highest)
        needs = [each.need(holding[t], highest, more[t]) for t, each in enumerate(steps)]
        if not self.goes_on:
            # What comes after the last transfer reaches no shelf. It only adds to what is left over.
            for t in range(max((t + 1 for t, each in enumerate(steps) if each.is_open), default=0), periods):
                needs[t], shortage[t] = Need((round(demand.mean[t] + more[t]),), (1.0,)), 0
        costs = {"shortage": tuple(shortage.tolist()), "selling_price": None, "lost_margin": None}
        changes = {"demand": demand, "costs": whole.costs.model_copy(update=costs), "needs": tuple(needs)}
        return whole.model_copy(update=changes | {"lost_sales": False, "service": None, "current_rule": None})

    def buying(self, table: Table, goes_on: bool) -> Floats:
        """The warehouse's rows of s and S. Its last rule `goes_on` where the simulation outlasts it."""
        return table_rows(table, self.periods, goes_on and self.goes_on)

    def ahead(self, by_period: Floats) -> Floats:
        """For each period, the figure of the period in which an order placed then arrives."""
        return laid_out(by_period[min(self.whole.lead_time, self.periods - 1) :], self.periods)

    def spread(self, outlets: Outlets) -> Floats:
        """How far the best level may lie from the recursion's: demand's spread, and a part of each lot."""
        correlation, sds = self.chain.correlation, self.simulator.sds
        variance = (1 - correlation) * (sds**2).sum(axis=1) + correlation * sds.sum(axis=1) ** 2
        s, S = np.nan_to_num(outlets.levels, neginf=0)
        lots = np.maximum((S - np.maximum(s, -1)).max(axis=0), [smallest_order(x.item) for x in outlets.each])
        doubt = float((lots - 1).sum()) / 4
        if self.whole.lost_sales:
            # The recursion lets customers wait at the end of a cycle, where really they leave.
            holding, order = (
                float(np.mean(c or 0)) for c in (self.whole.costs.holding, self.whole.costs.order)
            )
            shortage = max(-float(each.slopes.min(initial=-1e-6)) for each in outlets.steps)
            demand = float(self.simulator.means.sum(axis=1).mean())
            doubt += (2 * order * demand * holding) ** 0.5 / (holding + shortage)
        return np.maximum(np.sqrt(self._until_arrival(variance) + doubt**2), 1.0)

    def surplus(self, outlets: Outlets) -> Floats:
        """What stores are expected to have above their levels. It is in the chain, and helps no other."""
        total, sold = np.zeros(self.periods), None
        for place, outlet in enumerate(outlets.each):
            position, most = opening_position(outlet.item), outlet.most_after_transfer(self.periods)
            if not outlet.is_stocked:
                total += position
            elif position > most.min():
                if sold is None:
                    demand = self.simulator.demand(SURPLUS_RUNS, seed=2)
                    sold = demand.cumsum(axis=0) - demand
                total += np.maximum(position - sold[:, place] - most[:, None], 0).mean(axis=1)
        return total.round()

    def _credited(self, stop: StopRule) -> list[Outlets]:
        """The stores' rules for each credit, and for one that grows with a store's sales, since a slow store
        is left with a needless unit for longer."""
        by_credit: dict[float, Outlets] = {}
        for credit in CREDITS:
            # Between levels that are a unit apart lies nothing new.
            is_settled = len(by_credit) == 2 and np.allclose(by_credit[1].levels, by_credit[0].levels, 0, 1)
            if not (by_credit and (is_settled or stop.cancelled())):
                by_credit[credit] = self.outlets(credit, stop)
        sales, credits = self.simulator.means.sum(axis=0), np.array(list(by_credit))
        nearest = credits[np.abs(credits[:, None] - sales / (sales.max() or 1)).argmin(axis=0)].tolist()
        mixed = Outlets(
            [by_credit[credit].each[place] for place, credit in enumerate(nearest)], self.simulator.means
        )
        is_new = not any(np.array_equal(mixed.levels, each.levels) for each in by_credit.values())
        return [*by_credit.values(), *[mixed] * is_new]

    def _until_arrival(self, variance: Floats) -> Floats:
        """Added up over the periods from a purchase until the stock that arrives in each is sold."""
        before = self.whole.lead_time
        padded = np.pad(variance, (before, self.lead - before), "edge")
        return np.convolve(padded, np.ones(self.lead + 1), "valid")

    def _rises(self, sds: float) -> Floats:
        simulator = self.simulator
        has_target = [place.service is not None for place in simulator.places]
        return np.ceil(sds * simulator.sds * np.sqrt(simulator.leads + 1)) * has_target


def _is_serial(chain: Chain) -> bool:
    """One store, which is topped up in every period and whose customers wait."""
    store, *others = chain.stores
    is_plain = sizes_are_free(store) and not (store.lost_sales or store.service or store.closed)
    is_dearer = np.max(chain.warehouse.costs.holding or 0) <= (1 - LEAST_HOLDING) * np.min(
        store.costs.holding or 0
    )
    return bool(is_plain and is_dearer and not (others or chain.warehouse_sells or np.any(store.costs.order)))


def _on_whole_position(chain: Chain, echelon: Echelon, outlets: Outlets) -> CurrentRule:
    """The warehouse's own rule, with what the stores hold added: today's, and later what is usual."""
    rule, periods = chain.warehouse.current_rule, echelon.periods
    assert rule is not None
    tops = np.array([steps.ladder[-1, : len(chain.stores)].sum() for steps in outlets.steps[:periods]])
    held = np.maximum(tops - outlets.means[:periods, : len(chain.stores)].sum(axis=1), 0).round()
    held[0] = opening_position(echelon) - opening_position(chain.warehouse)
    s, S = (tuple((held + levels).astype(int).tolist()) for levels in (rule.s, rule.S))
    return rule.model_copy(update={"s": s, "S": S})
