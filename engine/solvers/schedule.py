"""Which decisions are reviews, and which of them a calendar may or must use."""

from collections.abc import Iterator
from dataclasses import dataclass

from engine.inventory.horizon import Flags, Horizon
from engine.model.plan import TRAITS, Policy, Traits


@dataclass(frozen=True, eq=False)
class Schedule:
    """One flag for each decision. The first `booked` pay the order cost whether or not they order."""

    reviews: Flags
    booked: int


@dataclass(frozen=True, eq=False)
class Dates:
    """The calendars that a policy may choose from. After the `planned` decisions, all run as min-max."""

    policy: Policy
    allowed: Flags
    required: Flags
    planned: int
    most: int | None = None

    @classmethod
    def of(cls, horizon: Horizon, policy: Policy) -> "Dates":
        item, allowed = horizon.item, horizon.open.copy()
        if not TRAITS[policy].is_calendar:
            return cls(policy, allowed, allowed, horizon.planned)
        required = horizon.flags(item.pinned)
        if promise := item.promised:
            through = min(promise.through, horizon.planned)
            required[:through] |= (horizon.flags(promise.periods) & allowed)[:through]
            allowed[:through] = required[:through]
        required[horizon.planned :] = allowed[horizon.planned :]
        binding = item.max_orders is not None and item.max_orders < allowed[: horizon.planned].sum()
        return cls(policy, allowed, required, horizon.planned, item.max_orders if binding else None)

    @property
    def traits(self) -> Traits:
        return TRAITS[self.policy]

    @property
    def booked(self) -> int:
        return self.planned if self.traits.books_dates else 0

    def schedule(self, calendar: "Flags | list[int]") -> Schedule:
        """From flags, or the indices, of the planned decisions that are reviews."""
        reviews = self.required.copy()
        reviews[: self.planned][calendar] = True
        return Schedule(reviews, self.booked)

    def admits(self, reviews: Flags) -> bool:
        within_cap = self.most is None or reviews[: self.planned].sum() <= self.most
        return bool(within_cap and not ((self.required > reviews) | (reviews > self.allowed)).any())


def neighbours(reviews: Flags, count: int) -> Iterator[Flags]:
    """The calendars with one of the first `count` dates added, dropped or moved by a period."""
    for t in range(count):
        moves = t + 1 < count and reviews[t] != reviews[t + 1]
        for end in (t + 1, t + 2) if moves else (t + 1,):
            changed = reviews.copy()
            changed[t:end] = ~reviews[t:end]
            yield changed
