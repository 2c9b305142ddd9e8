"""Demand over all of an item's periods. It does not depend on stock, so several plans can share it."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from engine.inventory.demand import law_of
from engine.inventory.distribution import Distribution, Distributions, gathered, mixture
from engine.model.echelon import Need
from engine.model.plan import Floats

# Each period's mean and standard deviation.
Moments = tuple[tuple[float, float], ...]


@dataclass(frozen=True, eq=False)
class Demands:
    """Demand's distributions on steps of one size."""

    of_period: Distributions
    lead: int
    # What each period's stock is held against: the very same, unless the item is an `Echelon`.
    needs: Distributions
    delays: tuple[float, ...] = ()
    # By the parts themselves, which the periods of a steady forecast share.
    _sums: dict[tuple[Distribution, Distribution], Distribution] = field(default_factory=dict)

    def sum(self, first: Distribution, second: Distribution) -> Distribution:
        if (first, second) not in self._sums:
            self._sums[first, second] = first.plus(second)
        return self._sums[first, second]

    @cached_property
    def until_due(self) -> Distributions:
        """From each period until an order placed in it is due."""
        if self.lead:
            return self.of_period.running_sums(self.lead)
        return Distributions.of([Distribution.certain(0, self.of_period.laws.step)] * len(self.of_period))

    @cached_property
    def exposure(self) -> Distributions:
        """From each decision to the close of the period in which its order is due."""
        return self.until_due.plus(self.needs[self.lead :]) if self.lead else self.needs

    @cached_property
    def while_late(self) -> Distributions:
        """From each period, or the end, for as long as a delivery is late."""
        mixtures, nothing = [], Distribution.certain(0, self.of_period.laws.step)
        for t in range(len(self.of_period) + 1):
            sums = [nothing]
            for demand in self.of_period[t : t + len(self.delays) - 1]:
                sums.append(sums[-1].plus(demand))
            mixtures.append(mixture([(p, sums[min(k, len(sums) - 1)]) for k, p in enumerate(self.delays)]))
        return Distributions.of(mixtures)


class PeriodLaws:
    """Each period's law, and what has been worked out from them."""

    def __init__(
        self, kind: str, moments: Moments, lead: int, delays: tuple[float, ...], needs: tuple[Need, ...]
    ) -> None:
        distinct = {pair: law_of(kind, *pair) for pair in dict.fromkeys(moments)}
        self.laws = [distinct[pair] for pair in moments]
        # The least and the most demand of each period, as two rows.
        self.spans = np.array([units for law in self.laws for units in law.span], float).reshape(-1, 2).T
        self.clipped_means = np.array([law.clipped_mean for law in self.laws])
        # Sampled demand, which all simulated plans meet alike.
        self.samples: dict[tuple[int, int, int, int], Floats] = {}
        self._lead, self._delays, self._needs = lead, delays, needs
        self._demands: dict[int, Demands] = {}

    def on_steps(self, step: int) -> Demands:
        if step not in self._demands:
            distinct = {law: law.distribution(step) for law in dict.fromkeys(self.laws)}
            of_period = Distributions.of([distinct[law] for law in self.laws])
            needs = {z: gathered(np.array(z.units), np.array(z.chances), step, 0) for z in set(self._needs)}
            held_against = Distributions.of([needs[need] for need in self._needs]) if needs else of_period
            self._demands[step] = Demands(of_period, self._lead, held_against, self._delays)
        return self._demands[step]


# An item is often planned again at once: under a backtest's policies, or after an edit.
period_laws = lru_cache(maxsize=1)(PeriodLaws)
