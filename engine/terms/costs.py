"""What stock, orders and shortages cost, and the service to hold."""

from engine.messages import Message
from engine.model import fields as f
from engine.terms.term import Limits, Term
from engine.terms.units import NONE, PER_UNIT, PER_UNIT_AND_PERIOD, TARGET

COSTS = (
    Term(
        "costs.order",
        Message("Order cost"),
        Message(
            "What one order costs whatever its size: freight, paperwork, receiving. Under Periods, any cost "
            "can be made to vary by period."
        ),
        Message("per order"),
        by_period=True,
        alias="order_cost",
        headers="ordering cost, setup cost, fixed cost, fixed order cost, cost per order, siparis maliyeti, "
        "siparis verme maliyeti, hazirlik maliyeti",
    ),
    Term(
        "costs.unit",
        Message("Unit cost"),
        Message("The purchase price. Give it by period to see when buying ahead of a price rise pays."),
        PER_UNIT,
        limits=Limits(default=0),
        by_period=True,
        alias="unit_cost",
        headers="cost per unit, purchase price, purchase cost, cost price, standard cost, birim maliyet, "
        "birim maliyeti, alis fiyati",
    ),
    Term(
        "costs.holding",
        Message("Holding cost"),
        Message(
            "What one unit left at the end of a period costs: capital, space, spoilage. "
            "Type 25% for a yearly share of the unit cost."
        ),
        PER_UNIT_AND_PERIOD,
        blank=Message("from %"),
        by_period=True,
        alias="holding_cost",
        headers="holding, carrying cost, storage cost, elde tutma maliyeti, elde bulundurma maliyeti, stok "
        "tutma maliyeti, stoklama maliyeti, bulundurma maliyeti",
    ),
    Term(
        "costs.holding_percent",
        Message("Holding rate"),
        Message("The holding cost as a yearly percentage of the unit cost. It needs a unit cost and dates."),
        Message("% of unit cost a year"),
        limits=Limits(0, 10_000, in_per_cent=True),
        blank=NONE,
        headers="carrying rate, elde tutma orani, elde bulundurma orani, stok tutma orani",
        written_as="percent",
    ),
    Term(
        "costs.shortage",
        Message("Shortage cost"),
        Message(
            "What one unit short costs in each period that the customer waits, or once if the sale is lost. "
            "If you do not know it, set a service target and leave this blank."
        ),
        PER_UNIT,
        limits=Limits(optional=True),
        blank=NONE,
        by_period=True,
        alias="shortage_cost",
        headers="shortage, stockout cost, backorder cost, penalty cost, penalty, yok satma maliyeti, "
        "stoksuzluk maliyeti, stoksuz kalma maliyeti, bulundurmama maliyeti, elde bulundurmama "
        "maliyeti, ceza maliyeti, eksiklik maliyeti",
    ),
)
SERVICE = (
    Term(
        "service.in_stock",
        Message("In-stock target"),
        Message("The chance of ending a period with no shortage, in every period that an order can reach."),
        Message("% chance"),
        limits=TARGET,
        blank=NONE,
        headers="in stock chance, service level, service target, cycle service level, service, hizmet duzeyi,"
        " hizmet seviyesi, servis seviyesi, stokta bulunma hedefi",
    ),
    Term(
        "service.fill_rate",
        Message("Fill-rate target"),
        Message("The share of all demand to serve straight from stock. It replaces an in-stock target."),
        Message("% of demand"),
        limits=TARGET,
        blank=NONE,
        headers="karsilama orani, karsilama orani hedefi",
    ),
)
MORE_COSTS = (
    Term(
        "costs.extra_order",
        Message("Extra order cost"),
        Message(
            "What an order between a calendar's dates costs, in place of the order cost. With it, the "
            "calendar gains a line at which to order sooner. Leave it blank to order on the dates alone."
        ),
        Message("per order"),
        limits=Limits(optional=True),
        blank=NONE,
        by_period=True,
        alias="extra_order_cost",
        headers="rush order cost, emergency order cost, ek siparis maliyeti, acil siparis maliyeti",
    ),
    Term(
        "costs.review",
        Message("Review cost"),
        Message("What counting the stock once costs, whether or not you then order."),
        Message("per count"),
        limits=Limits(default=0),
        by_period=True,
        alias="review_cost",
        headers="count cost, counting cost, sayim maliyeti, gozden gecirme maliyeti",
    ),
    Term(
        "costs.selling_price",
        Message("Selling price"),
        Message(
            "What a lost sale would have brought in. It replaces the shortage cost where sales are lost."
        ),
        PER_UNIT,
        limits=Limits(optional=True),
        blank=NONE,
        headers="sales price, sale price, retail price, satis fiyati",
    ),
    Term(
        "costs.lost_margin",
        Message("Lost margin"),
        Message("The selling price less the unit cost. It replaces the shortage cost where sales are lost."),
        PER_UNIT,
        limits=Limits(optional=True),
        blank=NONE,
        headers="unit margin, margin per unit, birim kar, kayip kar",
    ),
    Term(
        "costs.waste",
        Message("Waste cost"),
        Message("What throwing one unit away costs, besides the price that was paid for it."),
        PER_UNIT,
        limits=Limits(default=0),
        by_period=True,
        alias="waste_cost",
        headers="disposal cost, imha maliyeti, fire maliyeti",
    ),
    Term(
        "costs.salvage",
        Message("Salvage value"),
        Message("What a unit left after the last period is worth. Type a cost of disposal as negative."),
        PER_UNIT,
        limits=Limits(-f.MOST_MONEY, optional=True),
        blank=Message("unit cost"),
        headers="hurda degeri, kalan deger",
    ),
    Term(
        "costs.discount",
        Message("Discount factor"),
        Message(
            "What money spent one period later counts for today, such as 0.998. With 1 all counts alike."
        ),
        Message("per period"),
        limits=Limits(0, 1, above_minimum=True, default=1),
        headers="iskonto faktoru, iskonto carpani, indirgeme carpani",
        written_as="share",
    ),
)
