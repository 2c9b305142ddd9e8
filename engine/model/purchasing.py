"""Orders that were placed, and the prices that they are placed at."""

from pydantic import ConfigDict, Field

from engine.model import fields as f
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


class Buyer(Record):
    """The planner's own firm, as its purchase orders name it."""

    name: f.Text = ""
    address: f.Text = ""


class Purchasing(Record):
    buyer: Buyer = Buyer()
    # The most to spend in a period, over all suppliers.
    budget: f.Money | None = None
