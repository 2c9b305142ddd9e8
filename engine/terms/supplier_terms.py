"""A supplier's terms. Their keys are fields of `Supplier`."""

from engine.messages import Message
from engine.model import fields as f
from engine.terms.term import Limits, Term
from engine.terms.units import NONE, PERIODS, POLICY_CHOICES

_DAYS: dict[object, Message] = {
    None: Message("Any day"),
    "monday": Message("Monday"),
    "tuesday": Message("Tuesday"),
    "wednesday": Message("Wednesday"),
    "thursday": Message("Thursday"),
    "friday": Message("Friday"),
    "saturday": Message("Saturday"),
    "sunday": Message("Sunday"),
}
_DAY_SPELLINGS: dict[object, str] = {
    "monday": "monday mon pazartesi pzt",
    "tuesday": "tuesday tue sali",
    "wednesday": "wednesday wed carsamba",
    "thursday": "thursday thu persembe",
    "friday": "friday fri cuma",
    "saturday": "saturday sat cumartesi",
    "sunday": "sunday sun pazar",
}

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
    Term(
        "shutdowns",
        Message("Shutdowns"),
        Message(
            "Ranges of dates in which the supplier neither takes orders nor delivers, however far ahead."
        ),
        kind="shutdowns",
        in_sheets=False,
    ),
    Term(
        "policy",
        Message("Policy"),
        Message("What the supplier's items are ordered by, where that differs from the scenario's policy."),
        kind="choice",
        choices={None: Message("As the scenario"), **POLICY_CHOICES},
        in_sheets=False,
    ),
    Term(
        "lead_time",
        Message("Supplier's lead time"),
        Message("The lead time that the supplier's items take, unless they have one of their own."),
        PERIODS,
        limits=Limits(0, f.MOST_PERIODS, whole=True, optional=True),
        blank=NONE,
        alias="supplier_default_lead_time",
        column_label=Message("Supplier's default lead time"),
        headers="tedarikcinin varsayilan tedarik suresi",
        written_as="duration",
        has_flag=False,
    ),
    Term(
        "delays",
        Message("Lateness"),
        Message("How often the supplier's deliveries come after their lead time, and by how much."),
        kind="delays",
        in_sheets=False,
    ),
    Term(
        "order_day",
        Message("Order day"),
        Message("The day of the week on which the supplier takes orders."),
        kind="choice",
        choices=_DAYS,
        spellings=_DAY_SPELLINGS,
        alias="supplier_order_day",
        headers="order weekday, siparis gunu",
        has_flag=False,
    ),
    Term(
        "delivery_day",
        Message("Delivery day"),
        Message("The day of the week on which the supplier delivers."),
        kind="choice",
        choices=_DAYS,
        spellings=_DAY_SPELLINGS,
        alias="supplier_delivery_day",
        headers="delivery weekday, teslim gunu",
        has_flag=False,
    ),
    Term(
        "min_value",
        Message("Minimum order value"),
        Message("An order is worth at least this, at the prices paid, or is not placed."),
        Message("per order"),
        limits=Limits(default=0),
        alias="supplier_min_value",
        headers="min order value, mov, asgari siparis tutari",
    ),
    Term(
        "max_load",
        Message("Load limit"),
        Message("The most load in one order, such as a truck's weight or its pallets."),
        Message("per order"),
        limits=Limits(0, f.MOST_UNITS, optional=True),
        blank=NONE,
        alias="supplier_max_load",
        headers="max load, maximum load, truck capacity, yuk siniri",
    ),
    Term(
        "address",
        Message("Supplier's address"),
        Message("Where purchase orders are sent."),
        kind="text",
        alias="supplier_address",
        headers="vendor address, tedarikci adresi",
        has_flag=False,
    ),
)
