"""What the stores lose when the chain has less than they ask for, and who goes short first.

Take all the one-unit steps down from the stores' levels, and give up the cheapest first. That orders the
units for sharing, and the steps' sizes are the slopes of the warehouse's period cost in the chain's stock.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.chains.stores import Outlet
from engine.inventory.distribution import gathered
from engine.model.echelon import Need
from engine.model.ordering import smallest_order
from engine.model.plan import Floats

# A store's steps are taken several units at a time if it has more than this many.
MOST_STEPS = 100
# The shares of all the units at which a ladder has its rungs. Most shortfalls are small.
RUNGS = 1 - np.linspace(1, 0, 13) ** 1.5
MOST_NEED_POINTS = 400


@dataclass(frozen=True, eq=False)
class Steps:
    """Of one period, the most precious first."""

    widths: Floats
    slopes: Floats
    # Units that the stores usually hold above the steps, and do not miss.
    slack: float
    # (rungs, stores): their positions when they share ever more stock in the best way.
    ladder: Floats

    @property
    def is_open(self) -> bool:
        return len(self.widths) > 0

    def need(self, holding: float, shortage: float, more: float) -> Need:
        """The need that has these slopes in a newsvendor's cost, raised by `more` units."""
        if not self.ladder.any() and self.slack:
            # Nothing can be sent, so no stock is missed.
            return Need((0,), (1.0,))
        at_most = np.clip((self.slopes + shortage) / (holding + shortage), 0, 1)
        units = np.append(0, self.widths.cumsum())
        step = max(1, int(units[-1]) // MOST_NEED_POINTS)
        cells = np.rint(np.maximum(units + self.slack + more, 0) / step)
        spread = gathered(cells, np.diff(np.maximum.accumulate(at_most), prepend=0, append=1), 1, anchor=0)
        kept = (spread.chances > 1e-12).nonzero()[0]
        return Need(tuple(((spread.low + kept) * step).tolist()), tuple(spread.chances[kept].tolist()))


def steps_by_period(outlets: Sequence[Outlet], means: Floats, periods: int) -> list[Steps]:
    """`means` is (periods, stores). A store that gets nothing in a period keeps what it is likely to have."""
    levels = [outlet.levels(periods).T.tolist() for outlet in outlets]
    held = [next((S for _, S in own if -np.inf < S), 0.0) for own in levels]
    # One store takes a whole lot or none. Many, at any time, hold half of theirs.
    share = (1 - 1 / len(outlets)) / 2
    found = []
    for t in range(periods):
        parts, slack = [np.zeros((5, 0))], 0.0
        for store, outlet in enumerate(outlets):
            s, S = levels[store][t]
            if not outlet.is_stocked:
                continue
            if -np.inf == S:
                held[store] = max(held[store] - means[max(t - 1, 0), store], 0)
                slack += held[store]
                continue
            held[store], top = S, max(S, 0)
            ends = np.arange(top + 1) if top <= MOST_STEPS else np.linspace(0, top, MOST_STEPS + 1).round()
            middles, widths = (ends[1:] + ends[:-1]) / 2, ends[1:] - ends[:-1]
            missed = np.clip(s + 1 - ends[:-1], 0, widths)
            parts.append(
                np.array(
                    [outlet.slopes(t, middles), middles / (top or 1), widths, missed, 0 * widths + store]
                )
            )
            slack += share * (max(top - max(s, -1), smallest_order(outlet.item)) - 1) * (top > 0)
        found.append(_sorted(np.concatenate(parts, axis=1), slack, len(outlets)))
    return found


def _sorted(parts: Floats, slack: float, stores: int) -> Steps:
    """Steps that are worth the same go to the store that is emptiest."""
    slopes, _, widths, missed, owners = parts[:, np.lexsort((parts[1], parts[0].round(6)))]
    rungs = RUNGS.searchsorted(widths.cumsum() / (widths.sum() or 1) - 1e-9)
    cells = rungs * stores + owners.astype(int)
    ladder = np.bincount(cells, widths, len(RUNGS) * stores).reshape(-1, stores).cumsum(axis=0)
    return Steps(missed[missed > 0], slopes[missed > 0], slack, ladder)
