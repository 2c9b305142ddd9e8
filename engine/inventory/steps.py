"""How many units one step of a stock grid stands for. Large volumes are counted in coarser steps."""

import math
from typing import NamedTuple

import numpy as np

from engine.inventory.horizon import Horizon

# A range of up to this many units is counted unit by unit, which keeps prices exact and bounds valid.
MOST_STEPS = 12_000
# Over all periods, which bounds the memory of a long horizon.
MOST_CELLS = 5_000_000
# At this many steps to a standard deviation, rounding demand adds under 0.02% to its spread.
STEPS_PER_SD = 16
STEPS_ACROSS_DEMAND = 600


class Fineness(NamedTuple):
    """How finely a range of stock is counted."""

    # A range of up to this many units is counted unit by unit.
    exact_up_to: int
    # A wider one is cut into about this many steps, ...
    steps: int
    # ... or into more, if a standard deviation of demand would span fewer than this.
    steps_per_sd: float


# For a grid that may prove a plan optimal, one that only has to choose levels well, and one for dates.
FINE = Fineness(MOST_STEPS, 1_000, STEPS_PER_SD)
ROUGH = Fineness(600, 400, 3)
COARSE = Fineness(200, 130, 1)


def pricing_step(horizon: Horizon) -> int:
    return step_for(horizon, float((horizon.spans[1] - horizon.spans[0]).max()), STEPS_ACROSS_DEMAND)


def step_for(horizon: Horizon, width: float, steps: int) -> int:
    """A round step that cuts a range of `width` units into about `steps`, or more if demand is steady."""
    return step_at(horizon, width, FINE._replace(steps=steps))


def step_at(horizon: Horizon, width: float, fineness: Fineness) -> int:
    """The step for a range of `width` units. If it can, it is a part or a multiple of a pack."""
    most = min(MOST_STEPS, MOST_CELLS // horizon.periods)
    if width <= min(most, fineness.exact_up_to):
        return 1
    spreads = horizon.sd[horizon.sd > 0]
    fine_enough = float(np.median(spreads)) / fineness.steps_per_sd if len(spreads) else 0.0
    wanted = max(1, width / most, min(width / fineness.steps, fine_enough))
    pack = horizon.item.pack_size
    if pack <= wanted:
        return pack * _round(wanted / pack)
    fewest = math.ceil(pack / wanted / 1.5)
    parts = next((n for n in range(fewest, min(3 * fewest, fewest + 1000)) if pack % n == 0), None)
    return pack // parts if parts else _round(wanted)


def _round(number: float) -> int:
    power = 10 ** math.floor(math.log10(number))
    return min((power * digit for digit in (1, 2, 5, 10)), key=lambda near: abs(math.log(near / number)))
