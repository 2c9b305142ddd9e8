"""Each policy's cost along one changing quantity, worked out a step at a time."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from engine.model.plan import POLICIES, Policy
from engine.stopping import StopRule


@dataclass(frozen=True)
class Point:
    x: float
    cost: float
    fill_rate: float
    # How far above its policy's optimum the cost may be, as a share; None if that is not known.
    gap: float | None = 0.0


@dataclass(frozen=True)
class Curves:
    """Points are in order of x. `today` is the item's own x, if it has one."""

    points: dict[Policy, tuple[Point, ...]]
    today: float | None
    done: int
    total: int

    def at(self, policy: Policy, x: float | None) -> Point | None:
        return next((point for point in self.points.get(policy, ()) if point.x == x), None)


Step = Callable[[], Mapping[Policy, Point]]
Report = Callable[[Curves], object]


def trace(steps: Sequence[Step], today: float | None, stop: StopRule, progress: Report | None) -> Curves:
    """Of two points with one x, the cheaper stands. A step that was cancelled counts for nothing."""
    found: dict[Policy, dict[float, Point]] = {policy: {} for policy in POLICIES}
    curves = Curves({}, today, 0, len(steps))
    for done, step in enumerate(steps, 1):
        points = {} if stop.cancelled() else step()
        if stop.cancelled():
            break
        for policy, point in points.items():
            if point.cost <= found[policy].get(point.x, point).cost:
                found[policy][point.x] = point
        in_order = {policy: tuple(own[x] for x in sorted(own)) for policy, own in found.items() if own}
        curves = Curves(in_order, today, done, len(steps))
        if progress:
            progress(curves)
    return curves
