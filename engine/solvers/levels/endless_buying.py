"""If leftover stock is worth more than it costs to buy and hold, no plan is the cheapest."""

import copy

import numpy as np

from engine.inventory.horizon import Horizon
from engine.messages import InputError, Message
from engine.model.plan import Floats


def bounded(horizon: Horizon) -> Horizon:
    """The horizon itself, or a copy that values leftovers at the lowest unit cost if the default would pay.

    Raises InputError if a salvage value that the planner gave would pay.
    """
    count, final_weight = horizon.decisions, horizon.weight[-1]
    kept_to_end = horizon.unit[:count] + horizon.on_arrival(horizon.holding)[::-1].cumsum()[::-1]
    worth: Floats | float = horizon.salvage
    if horizon.delays:
        # What is still on its way at the end counts at the last price.
        arrives = horizon.on_arrival(np.ones(horizon.periods))
        worth = arrives * horizon.salvage + (1 - arrives) * horizon.last_price
    pays = horizon.open & (kept_to_end < final_weight * worth * (1 - 1e-12))
    if not pays.any():
        return horizon
    if horizon.item.costs.salvage is not None:
        raise InputError(
            Message(
                "The salvage value (costs.salvage) is more than the unit cost (costs.unit) of period "
                "{period} plus holding to the end, so endless buying would pay.",
                period=min(int(pays.argmax()) + 1, horizon.shown),
            )
        )
    relaxed = copy.copy(horizon)
    relaxed.salvage = float(np.min(horizon.unit[:count][horizon.open])) / final_weight
    return relaxed
