"""A supplier's terms. Their keys are fields of `Supplier`."""

from engine.messages import Message
from engine.terms.term import Term

SUPPLIER_TERMS = (
    Term(
        "order_cost",
        Message("Supplier's order cost"),
        Message("Paid once for each date on which anything is ordered from the supplier."),
        Message("per order date"),
        alias="supplier_order_cost",
        headers="supplier cost, vendor order cost, tedarikci siparis maliyeti",
    ),
    Term(
        "closed",
        Message("Supplier's closed dates"),
        Message("Dates or period numbers in which the supplier takes no orders."),
        kind="periods",
        alias="supplier_closed",
        headers="tedarikci kapali tarihler, tedarikci kapali tarihleri",
        has_flag=False,
    ),
)
