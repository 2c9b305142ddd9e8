"""Orders that were placed, and the prices that they are placed at."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

from pydantic import ConfigDict, Field, WrapValidator

from engine.model import fields as f
from engine.model.calendar import PlainDate
from engine.model.packed import DUMPED_AS_RECORDS, Packed
from engine.model.record import Record


class PriceBreak(Record):
    """From this quantity, every unit of an order costs `unit`."""

    model_config = ConfigDict(validate_by_name=True, serialize_by_alias=True)

    quantity: f.Units = Field(alias="from")
    unit: f.Money


class OpenOrder(Record):
    """An order already placed, which arrives at the start of `period`."""

    period: f.Period
    quantity: f.Units
    # The number of its purchase order, if that is known.
    order: f.Text = ""
    # How many periods after the first promise `period` is, for an order that has no record of its own.
    late: f.Count = 0


class Receipt(Record):
    # Counted from the scenario's very first period, as all periods of a purchase order are.
    period: f.Units
    date: PlainDate | None = None
    quantity: f.Units


class OrderedLine(Record):
    """An item as it was ordered. What is still to come is in the item's `open_orders`."""

    id: f.Id
    name: f.Text = ""
    supplier_code: f.Text = ""
    quantity: f.Units
    unit_cost: f.Money = 0.0
    pack_size: f.PositiveUnits = 1
    pack_name: f.Text = ""
    load: f.Load = 1.0
    # When it was promised for.
    due: f.Units
    due_date: PlainDate | None = None
    receipts: tuple[Receipt, ...] = ()
    cancelled: f.Units = 0

    @property
    def outstanding(self) -> int:
        return max(0, self.quantity - self.cancelled - sum(receipt.quantity for receipt in self.receipts))

    @property
    def value(self) -> float:
        return line_value(self.quantity, self.unit_cost)


if TYPE_CHECKING:
    OrderedLines = Sequence[OrderedLine]
else:
    # Those of a closed order are packed, and were checked as columns.
    OrderedLines = Annotated[
        tuple[OrderedLine, ...],
        Field(min_length=1, max_length=f.MOST_ITEMS),
        WrapValidator(lambda lines, check: lines if isinstance(lines, Packed) else check(lines)),
        DUMPED_AS_RECORDS,
    ]


class PurchaseOrder(Record):
    """What was sent to a supplier. Only its receipts and cancellations ever change."""

    number: f.Id
    supplier: f.Id | None = None
    period: f.Units
    date: PlainDate | None = None
    # Placed besides the period's regular order, which is then still proposed.
    extra: f.Flag = False
    lines: OrderedLines

    @property
    def value(self) -> float:
        return round(sum(line.value for line in self.lines), 2)

    @property
    def load(self) -> float:
        return round(sum(line.quantity * line.load for line in self.lines), 6)


class TransferLine(Record):
    """A store's item as it was sent. What is still to come is in its `open_orders`."""

    id: f.Id
    source: f.Id
    product: f.Text = ""
    name: f.Text = ""
    quantity: f.Units
    pack_size: f.PositiveUnits = 1
    pack_name: f.Text = ""
    due: f.Units
    due_date: PlainDate | None = None


class Transfer(Record):
    """What left a warehouse for one store."""

    number: f.Id
    origin: f.Text
    destination: f.Text
    period: f.Units
    date: PlainDate | None = None
    lines: Annotated[tuple[TransferLine, ...], Field(min_length=1, max_length=f.MOST_ITEMS)]


class TypedQuantity(Record):
    """What the planner wants to order of an item in period 1, in place of the proposal."""

    id: f.Id
    quantity: f.Units
    # The item's when it was typed.
    open_orders: tuple[OpenOrder, ...] = ()


class Buyer(Record):
    """The planner's own firm, as its purchase orders name it."""

    name: f.Text = ""
    address: f.Text = ""


class Purchasing(Record):
    buyer: Buyer = Buyer()
    # The most to spend in a period, over all suppliers.
    budget: f.Money | None = None
    # Oldest first.
    orders: tuple[PurchaseOrder, ...] = ()
    typed: tuple[TypedQuantity, ...] = ()
    # Those of this period and those still on their way, oldest first, and how many have ever been sent.
    transfers: tuple[Transfer, ...] = ()
    transfers_sent: f.Units = 0


def line_value(quantity: float, unit_cost: float) -> float:
    """To the cent, so that the lines of an order add up to its total as printed."""
    return round(quantity * unit_cost + 1e-9, 2)
