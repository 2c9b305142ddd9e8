"""Sorts rare sellers by how lately they have sold. Those of a kind are misjudged alike."""

import numpy as np

from engine.forecasting.history import Indices
from engine.forecasting.spread import Errors
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import ratio, running
from engine.model.plan import Floats


def kinds_of(sold: Floats, exposure: Floats, tuning: Tuning) -> Indices:
    """(items, periods + 1): column t is the kind as it was known before period t. 0 is any other item."""
    # Time passes slowly out of season, when no sales are to be expected.
    time, sales, counted = running(exposure), running(sold > 0), running(exposure > 0)
    last_sale = np.maximum.accumulate(np.where(np.diff(sales, prepend=0) > 0, time, 0), axis=1)
    quiet = np.digitize((time - last_sale) * ratio(sales, time), tuning.quiet)
    return np.where(sales < tuning.rare * counted, 1 + quiet, 0)


def bias_factors(errors: Errors, kinds: Indices, tuning: Tuning) -> Floats:
    """For each kind, what sold for each unit that was forecast. Large items count by their square root."""
    weight, count = errors.weight * (errors.mean > 0) / np.sqrt(1 + errors.mean), len(tuning.quiet) + 2
    sold, said = (
        np.bincount(kinds.ravel(), (weight * units).ravel(), count) for units in (errors.sold, errors.mean)
    )
    return np.append(1, (sold[1:] + tuning.bias_evidence) / (said[1:] + tuning.bias_evidence))
