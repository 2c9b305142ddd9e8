"""What another quantity would do."""

from dataclasses import dataclass

import numpy as np

from engine.buying.choices import price_effect
from engine.buying.proposed import ProposedLine
from engine.solvers.order_costs import order_costs


@dataclass(frozen=True)
class Effect:
    """Of ordering one quantity in place of another."""

    cost: float
    # The chance of being in stock until the plan's next order can arrive.
    in_stock_before: float
    in_stock: float


def effect(line: ProposedLine, quantity: int) -> Effect:
    both = np.array([line.quantity, quantity], float)
    outlook = order_costs(line.plan.as_planned(line.item), line.plan.policy, line.plan, both)
    costs = outlook.cost + price_effect(line.item, line.plan, both)
    return Effect(float(costs[1] - costs[0]), *outlook.in_stock_until_next.tolist())
