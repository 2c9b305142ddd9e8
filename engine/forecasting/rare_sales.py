"""The spread of an item that seldom sells, from its own sales.

A fitted law takes many idle periods for a long tail, and so overstates an item that sells in like lots.
"""

import numpy as np

from engine.forecasting.windows import ratio
from engine.model.plan import Floats

# Shares of periods with a sale. An item's own sales decide alone up to the first, and not from the second.
RARE = (0.25, 0.5)


def with_own_variance(
    variance: Floats, mean: Floats, sold: Floats, known: Floats, season: Floats, half_life: int
) -> Floats:
    """`variance` and `mean` are the forecast's. `season` runs over the past and the future."""
    periods = sold.shape[1]
    past, future = season[:, :periods] * known, season[:, periods : periods + mean.shape[1]]
    fade = 0.5 ** (np.arange(periods, 0, -1) / half_life)
    exposure = past @ fade
    level = ratio(sold @ fade, exposure)[:, None]
    own = ratio((sold - level * past) ** 2 @ fade, exposure)[:, None] * future
    # Level and spread move together, but a change in the forecast is partly noise.
    own *= np.sqrt(ratio(mean, level * future))
    selling = ratio((sold > 0).sum(axis=1), known.sum(axis=1), 1.0)
    trust = np.interp(selling, RARE, (1, 0))[:, None]
    # Sales that come at random vary at least as much as Poisson counts.
    return trust * np.maximum(own, mean) + (1 - trust) * variance
