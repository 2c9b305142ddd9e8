"""Times at which an item never sells: sledges in summer, or anything on a day when the shop is shut.

Such a period says nothing of the item's level, so it is treated as unknown and forecast as 0.
"""

import numpy as np
import scipy

from engine.forecasting.history import Mask
from engine.forecasting.tuning import Tuning
from engine.model.plan import Floats


def off_season(sold: Floats, known: Mask, cycle: int, tuning: Tuning) -> Mask:
    """(items, cycle), from the first period on. What holds for the catalogue holds for its slow items too."""
    if not 0 < cycle < sold.shape[1]:
        return np.zeros((len(sold), 1), bool)
    selling, seen = (np.vstack([side, side.any(axis=0)]) for side in (sold > 0, known))
    phases = _off_phases(selling, seen, cycle, tuning)
    return phases[:-1] | phases[-1]


def in_season_only(off: Mask, first: int, horizon: int, tuning: Tuning) -> Floats:
    """(items, horizon): the chance that each period after the `first` ones is in season."""
    # A season that is counted in weeks may open a week early, or close a week late.
    is_edge = ~(np.roll(off, 1, axis=1) & np.roll(off, -1, axis=1)) & (off.shape[1] > 12)
    return np.where(off, tuning.blur * is_edge, 1.0).take(first + np.arange(horizon), 1, mode="wrap")


def _off_phases(selling: Mask, seen: Mask, cycle: int, tuning: Tuning) -> Mask:
    """(rows, cycle). One cycle only suggests a stretch, and the others are the evidence."""
    rows, periods = selling.shape
    # Whole cycles that end with the last period.
    early = -periods % cycle
    selling, seen = (np.pad(side, ((0, 0), (early, 0))).reshape(rows, -1, cycle) for side in (selling, seen))
    is_idle, repeats = seen.any(axis=1) & ~selling.any(axis=1), np.maximum(seen.sum(axis=1) - 1, 0)
    # Each stretch gets a number, and the one that closes the cycle joins the one that opens it.
    passed = np.cumsum(~is_idle, axis=1, dtype=np.intp)
    stretch = passed % np.maximum(passed[:, -1:], 1) + cycle * np.arange(rows)[:, None]
    idle = np.bincount(stretch.ravel(), (repeats * is_idle).ravel())[stretch]
    busy = (repeats * ~is_idle).sum(axis=1, keepdims=True)
    again = np.maximum(selling.sum(axis=1) - 1, 0).sum(axis=1, keepdims=True)
    # The chance that sales which came again at random would all have missed the stretch.
    luck = np.exp(_log_ways(busy, again) - _log_ways(busy + idle, again))
    # An item that has missed its last season may be gone, and its zeros must count.
    is_alive = selling[:, -1].any(axis=1, keepdims=True)
    return np.roll(is_idle & is_alive & (luck < tuning.luck), -early, axis=1)


def _log_ways(places: np.ndarray, sales: np.ndarray) -> Floats:
    return scipy.special.gammaln(places + 1) - scipy.special.gammaln(places - sales + 1)
