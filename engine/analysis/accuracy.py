"""How good the forecast has been: its bias and its measured spread."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from engine.analysis.variants import law_for
from engine.inventory.demand import standard_deviations
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.scenario import Scenario

FEWEST_ACTUALS = 6
MOST_CV = 100.0


@dataclass(frozen=True, eq=False)
class TrackRecord:
    """The periods whose demand is known. Those rolled past have numbers from 0 downwards."""

    periods: tuple[int, ...]
    forecast: Floats
    sd: Floats
    actual: Floats


@dataclass(frozen=True)
class Accuracy:
    """All are shares of the forecast."""

    # Above zero, demand ran above the forecast.
    bias: float
    # Chance alone would give so steady a bias less than one time in twenty.
    bias_is_clear: bool
    # The cv that gives the squared errors seen. It includes the bias, which stock must cover too.
    measured_spread: float
    assumed_spread: float


def track_record(item: Item) -> TrackRecord:
    """The item's history, then any actual demand entered for the periods ahead."""
    rows = [
        (period, past.forecast, past.sd or 0.0, past.actual)
        for period, past in enumerate(item.history, 1 - len(item.history))
        if past.actual is not None
    ]
    if item.actual_demand:
        ahead = range(1, item.periods + 1), item.demand.mean, standard_deviations(item), item.actual_demand
        rows += zip(*ahead, strict=False)
    periods, forecast, sd, actual = np.array(rows, float).reshape(-1, 4).T
    return TrackRecord(tuple(periods.astype(int).tolist()), forecast, sd, actual)


def accuracy(record: TrackRecord) -> Accuracy | None:
    """None until there are enough actuals, or if nothing at all was forecast for them."""
    count, size = len(record.periods), math.hypot(*record.forecast)
    if count < FEWEST_ACTUALS or size < 1e-9:
        return None
    errors = record.actual - record.forecast
    margin = special.stdtrit(count - 1, 0.975) * errors.std(ddof=1) / math.sqrt(count)
    return Accuracy(
        bias=float(errors.sum() / record.forecast.sum()),
        bias_is_clear=bool(abs(errors.mean()) > margin + 1e-9),
        measured_spread=min(round(math.hypot(*errors) / size, 2), MOST_CV),
        assumed_spread=math.hypot(*record.sd) / size,
    )


def with_measured_spread(item: Item) -> Item:
    """The item itself if it has no measured spread, or uses it already."""
    measured = accuracy(track_record(item))
    if measured is None:
        return item
    mean, cv = np.array(item.demand.mean), measured.measured_spread
    demand = item.demand.edited(distribution=law_for(item.demand, mean, cv * mean), cv=cv, sd=None)
    return item if demand == item.demand else item.edited(demand=demand)


def with_measured_spreads(scenario: Scenario) -> Scenario:
    return scenario.edited(items=[with_measured_spread(item) for item in scenario.items])
