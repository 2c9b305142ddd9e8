"""How hard the searches try. Nothing here changes what a cost means or whether a proof holds.

Seconds are nominal ones, counted from the size of each step, so that a plan is the same on every run.
`python -m tests.benchmarks.bench_stages` shows which stages find the plans that are kept.
"""

from dataclasses import dataclass, replace

from engine.stopping import DEFAULT_SECONDS


@dataclass(frozen=True)
class Effort:
    # One item and policy. A grid that proves too narrow is doubled, up to this many times its first room.
    seconds: float = DEFAULT_SECONDS
    most_room: int = 64
    # Where no proof is to be had, stock is counted unit by unit only up to this many cells in all periods.
    unproven_cells: int = 40_000
    # The same under a maximum order, whose reach a rough grid misjudges.
    limited_cells: int = 160_000
    # From this many cells, a sweep is slow enough for a first guess to be worth showing.
    slow_cells: int = 1_000_000
    # Rounds of policy iteration, where the recursion's choice is no (s, S) rule.
    polishing_rounds: int = 3

    # The tails that each sweep carries in turn, until one gives a proof, and those of a search without one.
    sweep_widths: tuple[int, ...] = (6, 36, 108, 324, 972)
    beam_width: int = 3
    # With packs or limits on order size, wider sweeps are dear and seldom end in a proof.
    widest_with_packs: int = 108
    # The calendars of a sweep that are planned in full.
    candidates: int = 4
    # Where levels are approximate or rounded anyway, a narrower gap between calendars is not worth the time.
    good_enough: float = 2e-4
    # Beyond so many periods, so many hybrid calendars nearly tie that a proof is given up at this gap.
    longest_proven: int = 30
    near_enough: float = 0.02
    # The fees for a review that are tried, to close in on a cap on dates.
    fees: int = 10

    # Under a target, dates are proposed again while the shortage cost that meets it moves by this factor.
    proposals: int = 3
    penalty_drift: float = 1.1
    # Under a cap on dates or a maximum order, they are also proposed at these multiples of it.
    harder_penalties: tuple[int, ...] = (4, 16, 64, 512)
    # The work on the best calendar's neighbours, where there are no more than so many periods.
    exploring_seconds: float = 2.0
    short_horizon: int = 13
    # Where pricing finds that the grid overrated the service, the aim is raised until so large a share of the
    # allowed shortages would be left. Whole units may not move at first, so each step is bolder.
    corrections: tuple[float, ...] = (0.98, 0.95, 0.85, 0.7, 0.5)

    # A supplier's dates. With up to so many open periods, every set of them is estimated.
    all_subsets: int = 8
    # The steps whose evenly spaced calendars are estimated from every first date, and the most first dates.
    steps_shifted: int = 5
    most_shifts: int = 24
    descents: int = 4
    most_neighbours: int = 160
    # Of a larger group, only about so many items are estimated, and stand for the rest.
    panel: int = 12
    # Calendars are planned in full for so many item periods in all, but at least so many of them, ...
    trial_periods: int = 3_000
    fewest_trials: int = 3
    # ... and at most so many where targets, lost sales or the supplier's terms leave it a heuristic anyway.
    most_heuristic_trials: int = 16
    # For the group, and for each of its items: on those trials, and on the joint model that starts them.
    trial_seconds: tuple[float, float] = (1.5, 0.1)
    joint_seconds: tuple[float, float] = (0.15, 0.01)
    # An estimate may be too high by this share of the cost: with shortage costs alone, and otherwise.
    plain_estimate_error: float = 0.001
    estimate_error: float = 0.015
    # A hybrid starts from the fixed calendar, and gets this share of its trials.
    hybrid_share: float = 0.25
    # Up to this many item periods, a group gets the searches that seldom pay in a larger one.
    small_group: int = 200
    # Items answer each other's orders for so many item periods in all, in at most so many rounds.
    round_periods: int = 600
    most_rounds: int = 4


EFFORT = Effort()
# For one of an item's many plans, on a supplier's trial dates.
TRIAL_EFFORT = replace(EFFORT, seconds=1.0, exploring_seconds=0, penalty_drift=1.6)
