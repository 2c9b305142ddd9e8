"""The firm's answers for what a sheet leaves out of a new item."""

from typing import Any

from engine.model import fields as f
from engine.model.record import Record


class Defaults(Record):
    """Named as the import flags are. Only `unit_value` bears on items that exist already."""

    lead_time: f.Count | None = None
    in_stock: f.Target | None = None
    fill_rate: f.Target | None = None
    order_cost: f.Money | None = None
    holding_cost: f.Money | None = None
    holding_percent: f.Percent | None = None
    shortage_cost: f.Money | None = None
    review_cost: f.Money | None = None
    extra_order_cost: f.Money | None = None
    lost_sales: f.Flag | None = None
    # With this, a holding rate needs no unit cost: it is then of the selling price, or else of this amount.
    # Neither reaches a purchase order.
    unit_value: f.Money | None = None

    @property
    def terms(self) -> dict[str, Any]:
        """By the keys of `ImportOptions.defaults`."""
        return {key: value for key, value in self if value is not None and key != "unit_value"}
