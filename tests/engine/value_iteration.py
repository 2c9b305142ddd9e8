"""The best orders of a small item that expires, by value iteration. That shares no code with the product."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import stats

from engine import Scenario, advance, decide, place

MOST_DEMAND = 40


@dataclass(frozen=True)
class Perishable:
    """Sales are lost. A state is the units by periods left, oldest first, and then those on their way."""

    law: str
    mean: float
    sd: float
    life: int
    lead: int
    most: int
    unit: float
    shortage: float
    holding: float
    waste: float = 0
    order: float = 0

    @cached_property
    def chances(self):
        mean, variance, units = self.mean, self.sd**2, np.arange(MOST_DEMAND)
        if self.law == "gamma":
            below = stats.gamma.cdf(units + 0.5, mean**2 / variance, scale=variance / mean)
        else:
            below = stats.nbinom.cdf(units, mean**2 / (variance - mean), mean / variance)
        return np.diff(below, prepend=0, append=1)

    def step(self, columns, demand):
        """The next state and the period's cost. `columns` are a state's, and last the order."""
        columns, ordered, left = list(columns), columns[-1], demand
        for age in range(self.life):
            sold = np.minimum(columns[age], left)
            columns[age], left = columns[age] - sold, left - sold
        cost = self.unit * ordered + self.order * (ordered > 0) + self.shortage * left
        return tuple(columns[1:]), cost + self.waste * columns[0] + self.holding * sum(columns[1 : self.life])

    @cached_property
    def solution(self):
        """The least cost of a period, and for each state and order what it costs above the best."""
        shape = (self.most + 1,) * (self.life + self.lead)
        steps = [self.step(np.indices(shape), demand) for demand in range(len(self.chances))]
        nexts = np.array([np.ravel_multi_index(state, shape[1:]) for state, _ in steps])
        costs = sum(chance * cost for chance, (_, cost) in zip(self.chances, steps, strict=True))
        values = np.zeros(shape[1:])
        while True:
            totals = costs + np.tensordot(self.chances, values.ravel()[nexts], 1)
            gains = totals.min(axis=-1) - values
            if np.ptp(gains) < 1e-6:
                return float(gains.mean()), totals - totals.min(axis=-1, keepdims=True)
            # Half steps, as orders may come in a fixed rhythm.
            values += (gains - gains.min()) / 2

    @property
    def running_cost(self):
        return self.solution[0] - self.unit * float(self.chances @ np.arange(len(self.chances)))

    def item(self, periods=13):
        spread = {"distribution": self.law, "mean": [self.mean] * periods, "sd": self.sd}
        costs = {name: getattr(self, name) for name in ("order", "unit", "shortage", "holding", "waste")}
        terms = {"shelf_life": self.life, "lead_time": self.lead, "max_order": self.most}
        return {
            "id": "A",
            "demand": spread,
            "costs": costs,
            "lost_sales": True,
            "ending": "continue",
            **terms,
        }

    def gap(self, firm, periods, seed=0):
        """How far above the optimum a firm runs, as a share of the optimum less the price of demand.

        A policy's excess cost is the mean of its orders' regrets, which has far less noise than its costs.
        `firm` is a generator: it yields each order, and is sent that period's demand and the next state.
        """
        demands = np.random.default_rng(seed).choice(len(self.chances), periods, p=self.chances).tolist()
        state, regrets, order = (0,) * (self.life + self.lead - 1), [], next(firm)
        for demand in demands:
            regrets.append(self.solution[1][(*state, order)])
            state = tuple(map(int, self.step((*state, order), demand)[0]))
            order = firm.send((demand, state))
        return float(np.mean(regrets[self.life + self.lead :])) / self.running_cost


def weekly_loop(case):
    """A firm for `gap` that does what Restock says, and tells it only its sales."""
    scenario, known = Scenario(items=[case.item()], settings={"policy": "minmax"}), {}
    while True:
        [item] = scenario.items
        if (key := (item.lots, *((each.period, each.quantity) for each in item.open_orders))) not in known:
            known[key] = decide(scenario)
        demand, state = yield known[key].quantities.get("A", 0)
        scenario = advance(place(scenario, known[key]), {"A": demand}, keep_length=True)
        assert scenario.items[0].on_hand == sum(state[: case.life - 1])


DE_MOOR = {"law": "gamma", "mean": 4, "sd": 2, "most": 10, "unit": 3, "shortage": 5, "waste": 7, "holding": 1}
GROCER = {"law": "negative_binomial", "mean": 3, "sd": 6**0.5, "unit": 3, "shortage": 8, "holding": 0.05}
KNOWN = {
    Perishable(**DE_MOOR, life=2, lead=1): 14.9544,
    Perishable(**DE_MOOR, life=3, lead=1): 14.6169,
    Perishable(**GROCER, most=14, life=3, lead=1): 11.4257,
    Perishable(**GROCER, most=14, life=3, lead=1, order=4): 14.2839,
}


def varied(count, seed):
    """Cases with lives of 1 to 4 periods and lead times of 0 to 2."""
    random = np.random.default_rng(seed)
    shapes = [(2, 1), (3, 1), (2, 2), (3, 0), (4, 0), (2, 0), (1, 1), (4, 1), (3, 2)]
    for life, lead in itertools.islice(itertools.cycle(shapes), count):
        is_large, pick = life + lead > 4, lambda *choices: float(random.choice(choices))
        mean = pick(1, 1.5, 2) if is_large else pick(1, 2, 3, 4)
        yield Perishable(
            "negative_binomial", mean, round((mean * pick(1.1, 2, 3)) ** 0.5, 3), life, lead,
            8 if is_large else 15, unit=pick(1, 3), shortage=pick(6, 10, 25), holding=pick(0.05, 0.3, 1),
            waste=pick(0, 1, 7), order=pick(0, 0, 2, 5, 10),
        )  # fmt: skip
