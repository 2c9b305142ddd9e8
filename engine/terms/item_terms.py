"""The terms of an item, in the groups and the order in which the window shows them."""

from dataclasses import replace

from engine.messages import Message
from engine.model import fields as f
from engine.terms.term import Group, Limits, Term

_NONE = Message("none")
_UNITS = Message("units")
_PER_UNIT = Message("per unit")
_PER_UNIT_AND_PERIOD = {
    "day": Message("per unit per day"),
    "week": Message("per unit per week"),
    "month": Message("per unit per month"),
    None: Message("per unit per period"),
}
_PERIODS = {
    "day": Message("days"),
    "week": Message("weeks"),
    "month": Message("months"),
    None: Message("periods"),
}
_TARGET = Limits(0, 1, percent=True, above_minimum=True, below_maximum=True, optional=True)
LEVEL = Limits(-f.MOST_UNITS, f.MOST_UNITS, whole=True)
QUANTITY = Limits(0, f.MOST_UNITS, whole=True)
PERIOD_COUNT = Limits(1, f.MOST_PERIODS, whole=True)

FORECAST = Term(
    "demand.mean",
    Message("Forecast"),
    Message(
        "The demand that you expect in the period. Type it, or paste a row or a column from a spreadsheet."
    ),
    _UNITS,
    limits=Limits(0, f.MOST_DEMAND),
    by_period=True,
)
RULE_LEVELS = (
    Term(
        "current_rule.s",
        Message("Current min (s)"),
        Message("Today you order when the stock position is at or below this."),
        _UNITS,
        limits=LEVEL,
        by_period=True,
    ),
    Term(
        "current_rule.S",
        Message("Current max (S)"),
        Message("Today you order up to this position."),
        _UNITS,
        limits=LEVEL,
        by_period=True,
    ),
)

_COSTS = (
    Term(
        "costs.order",
        Message("Order cost"),
        Message(
            "What one order costs whatever its size: freight, paperwork, receiving. Under Periods, any cost "
            "can be made to vary by period."
        ),
        Message("per order"),
        by_period=True,
    ),
    Term(
        "costs.holding",
        Message("Holding cost"),
        Message(
            "What one unit left at the end of a period costs: capital, space, spoilage. "
            "Under More costs it can be a yearly percentage instead."
        ),
        _PER_UNIT_AND_PERIOD,
        blank=Message("from %"),
        by_period=True,
    ),
    Term(
        "costs.shortage",
        Message("Shortage cost"),
        Message(
            "What one unit short costs in each period that the customer waits, or once if the sale is lost. "
            "If you do not know it, set a service target and leave this blank."
        ),
        _PER_UNIT,
        limits=Limits(optional=True),
        blank=_NONE,
        by_period=True,
    ),
)
_SERVICE = (
    Term(
        "service.in_stock",
        Message("In-stock target"),
        Message("The chance of ending a period with no shortage, in every period that an order can reach."),
        Message("% chance"),
        limits=_TARGET,
        blank=_NONE,
    ),
    Term(
        "service.fill_rate",
        Message("Fill-rate target"),
        Message("The share of all demand to serve straight from stock. It replaces an in-stock target."),
        Message("% of demand"),
        limits=_TARGET,
        blank=_NONE,
    ),
)
_SUPPLY = (
    Term(
        "on_hand",
        Message("On hand"),
        Message("The stock on the shelf now. Type a backlog as a negative number."),
        _UNITS,
        limits=replace(LEVEL, default=0),
    ),
    Term(
        "lead_time",
        Message("Lead time"),
        Message("The time from placing an order to having it on the shelf. With 0 it arrives at once."),
        _PERIODS,
        limits=Limits(0, f.MOST_PERIODS, whole=True, default=0),
    ),
    Term(
        "open_orders",
        Message("Open orders"),
        Message("Orders that are already placed, each with the period at whose start it arrives."),
        kind="open_orders",
        in_bulk=False,
    ),
)
_DEMAND = (
    Term(
        "demand.cv",
        Message("Spread (cv)"),
        Message(
            "How far demand tends to miss the forecast: its standard deviation as a share of the forecast. "
            "With no spread given, Restock assumes one and shows it in the table."
        ),
        Message("% of forecast"),
        limits=Limits(0, 100, percent=True, optional=True),
        blank=_NONE,
        by_period=True,
    ),
    Term(
        "demand.sd",
        Message("Spread (sd)"),
        Message("The standard deviation of demand in a period, in units. It replaces a percentage spread."),
        _UNITS,
        limits=Limits(0, f.MOST_DEMAND, optional=True),
        blank=_NONE,
        by_period=True,
    ),
    Term(
        "demand.distribution",
        Message("Demand law"),
        Message(
            "The shape of demand around the forecast. Automatic suits both fast and slow sellers. "
            "Poisson takes no spread."
        ),
        kind="choice",
        choices={
            "auto": Message("Automatic"),
            "normal": Message("Normal"),
            "poisson": Message("Poisson"),
            "gamma": Message("Gamma"),
            "negative_binomial": Message("Negative binomial"),
        },
    ),
    Term(
        "lost_sales",
        Message("When short"),
        Message("Whether customers wait for the next delivery or buy elsewhere."),
        kind="choice",
        choices={False: Message("Customers wait"), True: Message("Sales are lost")},
    ),
    Term(
        "ending",
        Message("At the end"),
        Message("Whether the item still sells after the last period, or its stock should run down by then."),
        kind="choice",
        choices={"continue": Message("Keeps selling"), "run_out": Message("Runs out")},
    ),
)
_MORE_COSTS = (
    Term(
        "costs.review",
        Message("Review cost"),
        Message("What counting the stock once costs, whether or not you then order."),
        Message("per count"),
        limits=Limits(default=0),
        by_period=True,
    ),
    Term(
        "costs.unit",
        Message("Unit cost"),
        Message("The purchase price. Give it by period to see when buying ahead of a price rise pays."),
        _PER_UNIT,
        limits=Limits(default=0),
        by_period=True,
    ),
    Term(
        "costs.holding_percent",
        Message("Holding rate"),
        Message("The holding cost as a yearly percentage of the unit cost. It needs a unit cost and dates."),
        Message("% of unit cost a year"),
        limits=Limits(0, 10_000),
        blank=_NONE,
    ),
    Term(
        "costs.salvage",
        Message("Salvage value"),
        Message("What a unit left after the last period is worth. Type a cost of disposal as negative."),
        _PER_UNIT,
        limits=Limits(-f.MOST_MONEY, optional=True),
        blank=Message("unit cost"),
    ),
    Term(
        "costs.discount",
        Message("Discount factor"),
        Message(
            "What money spent one period later counts for today, such as 0.998. With 1 all counts alike."
        ),
        Message("per period"),
        limits=Limits(0, 1, above_minimum=True, default=1),
    ),
)
_SIZES = (
    Term(
        "min_order",
        Message("Minimum order"),
        Message("A smaller order is raised to this quantity."),
        _UNITS,
        limits=replace(QUANTITY, default=0),
    ),
    Term(
        "pack_size",
        Message("Pack size"),
        Message("Orders are rounded up to whole packs of this size."),
        _UNITS,
        limits=Limits(1, f.MOST_UNITS, whole=True, default=1),
    ),
    Term(
        "max_order",
        Message("Maximum order"),
        Message("A larger order is cut to the most whole packs within this quantity."),
        _UNITS,
        limits=Limits(0, f.MOST_UNITS, whole=True, optional=True),
        blank=_NONE,
    ),
)
_DATES = (
    Term(
        "pinned",
        Message("Pinned dates"),
        Message("Periods that must be order dates. You can also click them in the chart or the table."),
        kind="periods",
    ),
    Term(
        "closed",
        Message("Closed dates"),
        Message("Periods in which no order can be placed, such as holidays. Deliveries still arrive."),
        kind="periods",
    ),
    Term(
        "max_orders",
        Message("Most order dates"),
        Message("The most dates that a fixed or a hybrid calendar may have."),
        Message("in the horizon"),
        limits=Limits(0, f.MOST_PERIODS, whole=True, optional=True),
        blank=_NONE,
    ),
)
_RULE = (
    Term(
        "current_rule",
        Message("Min and max"),
        Message("The min and max that you use today. Restock prices them and shows what a plan would save."),
        kind="rule",
    ),
)
_IDENTITY = (
    Term("id", Message("Item id"), Message("The code that imports match on."), kind="text", in_bulk=False),
    Term("name", Message("Name"), Message("Shown in lists and on printouts."), kind="text", in_bulk=False),
    Term(
        "supplier",
        Message("Supplier"),
        Message("A supplier's items share the dates of their fixed calendars. Type a name to add one."),
        kind="supplier",
        blank=_NONE,
    ),
)

GROUPS = (
    Group(Message("Costs"), _COSTS, common=True, in_money=True),
    Group(Message("Service"), _SERVICE, common=True),
    Group(Message("Stock and supply"), _SUPPLY, common=True),
    Group(Message("Demand and spread"), _DEMAND),
    Group(Message("More costs"), _MORE_COSTS, in_money=True),
    Group(Message("Order sizes"), _SIZES),
    Group(Message("Order dates"), _DATES),
    Group(Message("Your current rule"), _RULE),
    Group(Message("Name and supplier"), _IDENTITY),
)
TERMS = {term.key: term for group in GROUPS for term in group.terms}
# The terms that can be a column of the demand table.
COLUMN_TERMS = {term.key: term for term in (FORECAST, *TERMS.values(), *RULE_LEVELS) if term.by_period}
