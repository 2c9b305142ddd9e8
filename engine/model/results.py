"""What planning returns for an item, a supplier and a scenario."""

from dataclasses import dataclass, field
from typing import Any

from engine.model.packing import Packed, packed, unpacked
from engine.model.plan import Plan, Policy


@dataclass(frozen=True, eq=False)
class ItemResult:
    id: str
    plans: dict[Policy, Plan] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    error: str | None = None
    # The first period in which a shortage is likely and no new order can arrive in time.
    unreachable_shortage: int | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        rest = self.warnings, self.error, self.unreachable_shortage
        return _unpickled, (self.id, tuple(self.plans), packed(self.plans.values()), *rest)


def _unpickled(id: str, policies: tuple[Policy, ...], plans: Packed, *rest: Any) -> ItemResult:
    return ItemResult(id, dict(zip(policies, unpacked(plans), strict=True)), *rest)


@dataclass(frozen=True)
class SupplierPlan:
    # The periods in which one of the supplier's items may pay its order cost.
    order_periods: tuple[int, ...]
    # The items' costs plus `supplier_cost`.
    expected_cost: float
    supplier_cost: float
    # The same total with each item planned alone.
    separate_cost: float
    # What planning them together saves. It counts the periods after the last where an item continues, and
    # may be negative, since plans made alone leave out the supplier's minimum value and load limit.
    saving: float = 0.0
    lower_bound: float | None = None
    # The most that other plans of this policy could save, as a share of the cost.
    gap: float | None = None
    stopped_early: bool = False
    # Where the plans leave out or miss the supplier's minimum value or load limit.
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class SupplierResult:
    id: str
    plans: dict[Policy, SupplierPlan] = field(default_factory=dict)
    error: str | None = None


@dataclass(frozen=True, eq=False)
class ScenarioResult:
    """Keyed by id, in the scenario's order. After a cancel, items not reached are absent."""

    items: dict[str, ItemResult]
    suppliers: dict[str, SupplierResult] = field(default_factory=dict)
