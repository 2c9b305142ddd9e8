"""Finds what would fool an average: a freak period, a run without sales, and a lasting change."""

from collections import defaultdict

import numpy as np
import scipy

from engine.forecasting.history import History, Indices, Mask
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import ratio, running
from engine.model.fields import MOST_DEMAND
from engine.model.plan import Floats
from engine.model.sales import Oddity, OddityKind

# What is said to be usual is the average of so many periods before.
USUAL_PERIODS = 26
# So few sales do not show what is usual.
FEWEST_SALES = 3


def freaks(sold: Floats, known: Mask, year: int, tuning: Tuning) -> Mask:
    """Periods far above all but a few of the item's others, the further the lumpier it is.

    A peak that the catalogue shared, or that came at the same time of another year, is a season.
    """
    items, periods = sold.shape
    ranked, sales, rows = -np.sort(-sold, axis=1), (sold > 0).sum(axis=1), np.arange(items)
    few = np.maximum(2, tuning.freak_share * sales).astype(int)
    high, middle = (ranked[rows, np.minimum(rank, periods - 1)][:, None] for rank in (few, sales // 2))
    # Counts of a few units differ by chance alone.
    bar = (high + 2 * np.sqrt(high)) * np.maximum(
        tuning.freak_ratio, ratio(high, middle + np.sqrt(middle)) ** 2
    )
    bar *= np.maximum(tuning.freak_sales / np.maximum(sales, 1), 1)[:, None]
    found = (sold > bar) & (sales > few + FEWEST_SALES)[:, None]
    odd = np.flatnonzero(found.any(axis=1))
    slack = round(year / 52)
    near = np.max([np.roll(sold[odd], shift, 1) for shift in range(-slack, slack + 1)], axis=0)
    echo = np.zeros(near.shape)
    for apart in range(year, periods, year):
        echo[:, apart:] = np.maximum(echo[:, apart:], near[:, :-apart])
        echo[:, :-apart] = np.maximum(echo[:, :-apart], near[:, apart:])
    found[odd] &= echo < np.maximum(sold[odd] / tuning.freak_ratio**2, 1.01 * high[odd])
    # A fifth of the items at their highest at once is no accident.
    peaking = ((sold > high) & (high > 0)).sum(axis=0)
    return found & ~((peaking >= 3) & (peaking > known.sum(axis=0) / 5))


def silences(sold: Floats, known: Mask, year: int, tuning: Tuning) -> Mask:
    """Runs without a sale that are too long for luck, at the rate at which the item sold before.

    One that came at the same time of another year is an off season.
    """
    periods, is_sale = sold.shape[1], sold > 0
    sales, edges = running(is_sale), np.diff(is_sale, prepend=True, append=True).nonzero()
    rows, first, last = edges[0][::2], edges[1][::2], edges[1][1::2]
    counted = running(known)
    before = np.maximum(first - year, 0)
    busy = sales[rows, first] - sales[rows, before]
    idle = counted[rows, first] - counted[rows, before] - busy
    length = counted[rows, last] - counted[rows, first]
    # Days run in streaks, so each tells less than a week or a month does.
    luck = tuning.luck ** (2 if year > 52 else 1)
    # The chance of so many idle periods in a row, when the rate of sales is itself only an estimate.
    is_odd = (
        scipy.special.betaln(idle + 1 + length, busy + 1) - scipy.special.betaln(idle + 1, busy + 1)
        < np.log(luck)
    ) & (busy >= tuning.steady_sales)
    # What comes back after more than a year was not held up in supply.
    is_odd &= (last == periods) | (last - first <= year)
    rows, first, last, rate = rows[is_odd], first[is_odd], last[is_odd], (busy / (busy + idle + 1e-9))[is_odd]
    is_season = np.zeros(len(rows), bool)
    for apart in (-year, year):
        then = [(edge + apart).clip(0, periods) for edge in (first, last)]
        seen, selling = (sums[rows, then[1]] - sums[rows, then[0]] for sums in (counted, sales))
        is_season |= (selling < rate * seen / 4) & (seen > (last - first) / 2) & (last - first < year)
    steps = np.zeros((len(sold), periods + 1), np.int8)
    steps[rows[~is_season], first[~is_season]], steps[rows[~is_season], last[~is_season]] = 1, -1
    return (steps.cumsum(axis=1)[:, :-1] > 0) & known


def last_changes(sold: Floats, exposure: Floats, year: int, tuning: Tuning) -> Indices:
    """For each item, the period in which a new level began, or 0.

    Each period of the last year is tried with a t-test, on square roots, against the half year before it.
    """
    periods, is_seen = sold.shape[1], exposure > 0
    fewest = tuning.change_periods * (7 if year > 52 else 1)
    splits = np.arange(max(1, periods - year), periods)
    if not len(splits):
        return np.zeros(len(sold), np.intp)
    begins = np.maximum(splits - max(year // 2, 13), 0)

    def sides(values: np.ndarray) -> Floats:
        sums = running(values)
        return np.stack([sums[:, splits] - sums[:, begins], sums[:, -1:] - sums[:, splits]])

    roots = np.sqrt(sold * exposure)
    count, weight, total, units = sides(is_seen), sides(exposure), sides(roots), sides(sold)
    mean, level = ratio(total, weight), ratio(units, weight)
    # The square root of a Poisson count has a variance of a quarter.
    noise = np.maximum(ratio((units - total * mean).sum(axis=0), count.sum(axis=0) - 2), 0.25)
    score = np.abs(mean[1] - mean[0]) * np.sqrt(ratio(weight.prod(axis=0), weight.sum(axis=0)) / noise)
    score *= (count[0] >= 2 * fewest) & is_seen[:, splits]
    # A day tells half as much, as for silences.
    score /= np.sqrt(2) if year > 52 else 1
    best, rows = score.argmax(axis=1), np.arange(len(sold))
    step = ratio(level[1], level[0], 1.0)[rows, best]
    is_clear = (score[rows, best] > tuning.change_score) & (count[1, rows, best] >= fewest)
    is_large = (step > tuning.change_ratio) | (step < 1 / tuning.change_ratio)
    return np.where(is_clear & is_large & (step > 0), splits[best], 0)


def described(
    history: History, known: Mask, freak: Mask, silent: Mask, changes: Indices
) -> dict[int, list[Oddity]]:
    """By row, the latest first: those that still matter, and that the planner has not confirmed."""
    sold, periods, found = history.sold, history.sold.shape[1], defaultdict(list)
    for row in np.flatnonzero(freak.any(axis=1) | silent.any(axis=1) | (changes > 0)).tolist():
        spans: list[tuple[OddityKind, int, int]] = [
            ("freak", t, t) for t in np.flatnonzero(freak[row]).tolist()
        ]
        # Periods that are closed or not known do not break a silence.
        empty, sales = np.flatnonzero(silent[row]), np.cumsum(sold[row] > 0)
        for run in np.split(empty, np.flatnonzero(np.diff(sales[empty])) + 1) if len(empty) else ():
            has_ended = sales[run[0]] < sales[-1]
            spans.append(("gap", run[0], run[-1]) if has_ended else ("silence", run[0], periods - 1))
        if changes[row]:
            spans.append(("change", changes[row], periods - 1))
        for kind, first, last in sorted(spans, key=lambda span: -span[1]):
            is_old = periods - last > history.year / 4 if kind == "gap" else periods - first > history.year
            if is_old or (history.confirmed is not None and history.confirmed[row, first : last + 1].any()):
                continue
            before = sold[row, :first][known[row, :first]][-USUAL_PERIODS:]
            usual = before if len(before) else sold[row][known[row]][:USUAL_PERIODS]
            during = (
                sold[row, first:][known[row, first:]] if kind == "change" else sold[row, first : first + 1]
            )
            levels = (
                min(round(float(each.mean()), 2), MOST_DEMAND) if len(each) else 0.0
                for each in (usual, during)
            )
            ago = {"first": int(periods - first), "last": int(periods - last)}
            found[row].append(Oddity(kind=kind, **ago, **dict(zip(("usual", "sold"), levels, strict=True))))
    return dict(found)
