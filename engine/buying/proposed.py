"""An order that is proposed and not yet placed."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from engine.buying.placed import placed_now
from engine.messages import Message
from engine.model.item import Item
from engine.model.ordering import allowed_quantity
from engine.model.plan import Plan
from engine.model.prices import unit_price
from engine.model.purchasing import line_value
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier


@dataclass(frozen=True, eq=False)
class ProposedLine:
    # Standalone.
    item: Item
    plan: Plan
    # What the plan says, and what is proposed.
    advised: int
    quantity: int
    # Why the two differ, or why the plan cannot advise what is needed.
    reason: str = ""
    # From `advised` to `quantity`: the key of each step's cause, as in `PART_NAMES`, and its units.
    changes: tuple[tuple[str, int], ...] = ()

    def changed(self, quantity: int, cause: str, reason: str) -> "ProposedLine":
        return replace(
            self, quantity=quantity, reason=reason, changes=(*self.changes, (cause, quantity - self.quantity))
        )

    @property
    def is_typed(self) -> bool:
        return any(cause == "typed" for cause, _ in self.changes)

    @property
    def is_extra(self) -> bool:
        """Whether the position has crossed the line for an order between the calendar's dates."""
        return self.advised > 0 and self.plan.table.S[0] is None

    @property
    def unit_cost(self) -> float:
        return unit_price(self.item, self.quantity)

    @cached_property
    def value(self) -> float:
        return line_value(self.quantity, self.unit_cost)


@dataclass(frozen=True, eq=False)
class ProposedOrder:
    """It has a line for each of the supplier's planned items, most of them with nothing to order."""

    supplier: Supplier | None
    lines: tuple[ProposedLine, ...]
    notes: tuple[str, ...] = ()
    # The numbers of its regular orders in this period. With one, nothing more is proposed.
    placed: tuple[str, ...] = ()
    # Those of `notes` that tell how it was built, and so hold whatever is typed over it.
    building_notes: tuple[str, ...] = ()

    @property
    def supplier_id(self) -> str | None:
        return self.supplier.id if self.supplier else None

    @property
    def quantities(self) -> dict[str, int]:
        return {line.item.id: line.quantity for line in self.lines if line.quantity}

    @cached_property
    def value(self) -> float:
        return round(sum(line.value for line in self.lines if line.quantity), 2)

    @property
    def load(self) -> float:
        return round(sum(line.quantity * line.item.load for line in self.lines), 6)

    def with_quantities(self, typed: Mapping[str, int]) -> "ProposedOrder":
        lines = (
            line.changed(typed[line.item.id], "typed", Message("Typed by hand"))
            if typed.get(line.item.id, line.quantity) != line.quantity
            else line
            for line in self.lines
        )
        return replace(self, lines=tuple(lines))

    def breaches(self) -> Iterator[Message]:
        """The terms that it breaks, which only a planner's own quantities can."""
        supplier = self.supplier
        if supplier and self.quantities and self.value < supplier.min_value:
            yield Message(
                "The order is worth {value:,.2f}, under the minimum of {least:,.2f}.",
                value=self.value,
                least=supplier.min_value,
            )
        if supplier and supplier.max_load is not None and self.load > supplier.max_load:
            yield Message(
                "Its load of {load:,.10g} is over the limit of {most:,.10g}.",
                load=self.load,
                most=supplier.max_load,
            )
        for line in (line for line in self.lines if line.changes):
            if line.quantity and (size := int(allowed_quantity(line.item, line.quantity))) != line.quantity:
                yield Message(
                    "Item “{item}” does not come in {quantity:,}. Try {size:,}.",
                    item=line.item.id,
                    quantity=line.quantity,
                    size=size,
                )


def over_budget(scenario: Scenario, orders: Iterable[ProposedOrder]) -> Message | None:
    """Only a planner's own quantities can be."""
    left, value = budget_left(scenario), round(sum(order.value for order in orders), 2)
    if left is None or value <= max(left, 0):
        return None
    return Message("The orders are {amount:,.2f} over the budget.", amount=value - left)


def budget_left(scenario: Scenario) -> float | None:
    """Of this period's, after the orders that were placed."""
    if (budget := scenario.purchasing.budget) is None:
        return None
    lines = (line for order in placed_now(scenario) for line in order.lines)
    return round(
        budget - sum(line_value(line.quantity - line.cancelled, line.unit_cost) for line in lines), 2
    )
