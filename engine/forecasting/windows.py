"""Sums over runs of periods. Arrays are (items, periods)."""

import numpy as np

from engine.model.plan import Floats

# Large tables are worked on so many cells at a time, which bounds the memory.
CELLS_AT_ONCE = 200_000


def running(values: np.ndarray) -> Floats:
    """Column t is the sum of the periods before t, so there is one column more."""
    sums = np.zeros((len(values), values.shape[1] + 1))
    np.cumsum(values, axis=1, out=sums[:, 1:])
    return sums


def ahead(values: np.ndarray, first: int, count: int) -> Floats:
    """Column t is the sum of `count` periods from t + `first`, as far as there are any."""
    periods, sums = values.shape[1], running(values)
    starts = np.arange(periods) + first
    return sums[:, np.minimum(starts + count, periods)] - sums[:, np.minimum(starts, periods)]


def around(values: np.ndarray, count: int) -> Floats:
    """Column t is the sum of the `count` periods centred on t, moved inwards at either end."""
    periods, sums = values.shape[1], running(values)
    starts = np.clip(np.arange(periods) - count // 2, 0, max(0, periods - count))
    return sums[:, np.minimum(starts + count, periods)] - sums[:, starts]


def ratio(above: np.ndarray, below: np.ndarray, otherwise: float = 0.0) -> Floats:
    shape = np.broadcast_shapes(above.shape, below.shape)
    return np.divide(above, below, out=np.full(shape, otherwise), where=below > 0)


def batches(rows: int, cells: int) -> list[slice]:
    """For rows of so many cells each."""
    size = max(1, CELLS_AT_ONCE // max(cells, 1))
    return [slice(first, first + size) for first in range(0, rows, size)]
