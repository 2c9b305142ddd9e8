"""How much each item says about what the catalogue shares."""

import numpy as np

from engine.forecasting.windows import ratio
from engine.model.plan import Floats

# An item is lumpy once its variance is over this many times its mean to the power 1.5.
LUMPY = 4


def pooling_weights(sold: Floats, known: Floats) -> Floats:
    """For a unit of each item. Large items count for more, but not in proportion; lumpy ones for little."""
    mean = np.maximum(ratio(sold.sum(axis=1), known.sum(axis=1)), 0.5)
    # Steps from one period to the next show the noise, and leave most of a season out.
    pairs = known[:, 1:] * known[:, :-1]
    variance = ratio((np.diff(sold) ** 2 * pairs).sum(axis=1), 2 * pairs.sum(axis=1))
    return 1 / np.maximum(np.sqrt(mean), variance / mean / LUMPY)
