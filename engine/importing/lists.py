"""What the columns mean in a sheet without periods: a stock count, open orders or item terms."""

from engine.importing.columns import Column
from engine.importing.headers import plain, says, says_forecast
from engine.importing.meanings import ORDER_PARTS, ROLE_QUANTITIES
from engine.importing.shapes import best, id_column, period_column, quantities, with_id
from engine.model.mapping import Role


def listed_meanings(columns: list[Column], role: Role, chosen: dict[int, str]) -> dict[int, str]:
    item = id_column(columns) or next(
        (c for c in columns if c.meaning is None and c.holds == "numbers"), None
    )
    found = with_id(columns, item)
    own = ROLE_QUANTITIES.get(role)
    if (
        own
        and own not in {*found.values(), *chosen.values()}
        and (quantity := _quantity(columns, item, role))
    ):
        found[quantity.index] = own
    # A count or an order renames nothing.
    found = {index: key for index, key in found.items() if key != "name" or role == "items"}
    if role == "orders":
        found |= {column.index: key for key in ORDER_PARTS if (column := best(columns, key))}
        # What is said to be open has had the receipts taken off already.
        if best(columns, "open_orders"):
            found = {index: key for index, key in found.items() if key != "received"}
        dates = period_column([column for column in columns if column.index not in found])
        if dates and "due" not in found.values():
            found[dates.index] = "due"
    return found


def _quantity(columns: list[Column], item: Column | None, role: Role) -> Column | None:
    """The one column that can be the role's own: a plain quantity, or else the only other numbers."""
    counts = [
        column
        for column in columns
        if (
            column.meaning == "forecast"
            and not says_forecast(column.header)
            and not says(column.header, "sales sold satis usage")
            and plain(column.header) != "value"
        )
        or (role == "stock" and column.meaning == "sold" and says(column.header, "actual"))
    ]
    free = [column for column in quantities(columns, item) if not (column.label and column.label.is_period)]
    ordered = [
        c
        for c in free
        if role == "orders"
        and says(c.header, "order ordered purchase siparis")
        and not says(c.header, "price id no number line")
    ]
    return (
        next((found[0] for found in (counts, ordered, free) if len(found) == 1), None)
        if len(counts) < 2
        else None
    )
