"""Judges which items need a planner's attention."""

from dataclasses import dataclass
from enum import IntEnum

from engine.inventory.advice import order_now
from engine.model.item import Item
from engine.model.plan import Plan, Policy
from engine.model.results import ItemResult

# A shortage is "coming" if it is more likely than not within this many periods after the lead time.
PERIODS_AHEAD = 4


class Concern(IntEnum):
    """The most pressing first. Orders come last because they are routine, and would bury the rest."""

    FAILED = 0
    SHORTAGE = 1
    TARGET_MISSED = 2
    ORDER_NOW = 3


@dataclass(frozen=True, slots=True)
class Attention:
    concerns: tuple[Concern, ...] = ()
    order_now: int = 0
    shortage_period: int | None = None
    shortage_chance: float = 0.0

    @property
    def rank(self) -> tuple[int, int]:
        """Sorts by the most pressing concern, and shortages by their dates."""
        return self.concerns[0] if self.concerns else len(Concern), self.shortage_period or 0


def attention(item: Item, result: ItemResult, policy: Policy, *, is_placed: bool = False) -> Attention:
    plan = result.plans.get(policy)
    if plan is None:
        return Attention((Concern.FAILED,) if result.error else ())
    quantity = 0 if is_placed else order_now(item, plan)
    shortage = result.unreachable_shortage or _likely_shortage(item, plan)
    found = (
        (Concern.FAILED, result.error),
        (Concern.SHORTAGE, shortage),
        (Concern.TARGET_MISSED, not plan.meets_target),
        (Concern.ORDER_NOW, quantity),
    )
    chance = 1 - float(plan.in_stock[shortage - 1]) if shortage and shortage <= len(plan.in_stock) else 0.0
    return Attention(tuple(concern for concern, present in found if present), quantity, shortage, chance)


def _likely_shortage(item: Item, plan: Plan) -> int | None:
    chances = plan.in_stock[: item.lead_time + PERIODS_AHEAD].tolist()
    return next((period for period, chance in enumerate(chances, 1) if chance < 0.5), None)
