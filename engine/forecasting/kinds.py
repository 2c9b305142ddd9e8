"""Sorts items by how often and how lately they have sold. Those of a kind are misjudged alike."""

import numpy as np
from numpy.typing import NDArray

from engine.forecasting.windows import ratio, running
from engine.model.plan import Floats

# The time since the last sale, in usual gaps between sales, from which an item is quiet, dormant and gone.
QUIET = (0.5, 2, 4)
# The two fastest of the blend's speeds are one here.
SPEEDS = 3
# So few sales say little of how often an item sells. That is a kind of its own.
FEW_SALES = 3
KINDS = SPEEDS * (len(QUIET) + 1) + 1


def kinds_of(sold: Floats, known: Floats, season: Floats, speed: NDArray[np.intp]) -> NDArray[np.intp]:
    """(items, periods + 1): column t is the kind as it was known before period t."""
    # Time passes slowly out of season, when no sales are to be expected.
    time, sales = running(known * season[:, : sold.shape[1]]), running(sold > 0)
    last_sale = np.maximum.accumulate(np.where(np.diff(sales, prepend=0) > 0, time, 0), axis=1)
    quiet = np.digitize((time - last_sale) * ratio(sales, time), QUIET)
    has_few = (sales <= FEW_SALES) & (running(known) > FEW_SALES)
    return np.where(has_few, KINDS - 1, np.minimum(speed, SPEEDS - 1) * (len(QUIET) + 1) + quiet)
