"""Stock, and when and in what sizes it can be ordered."""

from dataclasses import replace

from engine.messages import Message
from engine.model import fields as f
from engine.terms.term import Limits, Term
from engine.terms.units import (
    LEVEL,
    NONE,
    PER_UNIT,
    PERIODS,
    POLICY_CHOICES,
    QUANTITY,
    UNITS,
)

SUPPLY = (
    Term(
        "on_hand",
        Message("On hand"),
        Message("The stock on the shelf now. Type a backlog as a negative number."),
        UNITS,
        limits=replace(LEVEL, default=0),
        headers="stock on hand, on hand stock, quantity on hand, counted stock, current stock, opening stock,"
        " stock, inventory, soh, qoh, counted, eldeki stok, mevcut stok, sayilan stok, baslangic "
        "stoku, stok miktari, stok, eldeki, envanter, inventoried quantity, physical stock, physical "
        "count, stock count, stock level, stock balance, unrestricted stock",
    ),
    Term(
        "lead_time",
        Message("Lead time"),
        Message("The time from placing an order to having it on the shelf. With 0 it arrives at once."),
        PERIODS,
        limits=Limits(0, f.MOST_PERIODS, whole=True, default=0),
        headers="delivery time, lt, tedarik suresi, teslim suresi, temin suresi",
        written_as="duration",
    ),
    Term(
        "open_orders",
        Message("Open orders"),
        Message("Orders that are already placed, each with the period at whose start it arrives."),
        kind="open_orders",
        in_bulk=False,
        headers="open order, on order, in transit, incoming, acik siparis, acik siparisler, yoldaki, yoldaki "
        "siparis, open quantity, outstanding quantity, remaining quantity, kalan miktar",
        has_flag=False,
        column_help=Message("Units already ordered. Set several orders apart with semicolons."),
    ),
)
SIZES = (
    Term(
        "min_order",
        Message("Minimum order"),
        Message("A smaller order is raised to this quantity."),
        UNITS,
        limits=replace(QUANTITY, default=0),
        headers="moq, minimum order quantity, min order quantity, asgari siparis, en az siparis, minimum "
        "siparis, min siparis, minimum siparis miktari",
    ),
    Term(
        "pack_size",
        Message("Pack size"),
        Message("Orders are rounded up to whole packs of this size."),
        UNITS,
        limits=Limits(1, f.MOST_UNITS, whole=True, default=1),
        headers="pack, case size, case pack, order multiple, paket boyutu, paket buyuklugu, paket, koli ici, "
        "koli, units per case, units per pack, case quantity, quantity multiple",
    ),
    Term(
        "max_order",
        Message("Maximum order"),
        Message("A larger order is cut to the most whole packs within this quantity."),
        UNITS,
        limits=Limits(0, f.MOST_UNITS, whole=True, optional=True),
        blank=NONE,
        headers="maximum order quantity, max order quantity, azami siparis, en cok siparis, en fazla siparis,"
        " maksimum siparis",
    ),
    Term(
        "pack_name",
        Message("Pack is called"),
        Message("What a purchase order calls a pack, such as case or pallet."),
        kind="text",
        headers="pack name, purchase unit, order unit, paket adi, siparis birimi",
    ),
    Term(
        "load",
        Message("Load"),
        Message("What one unit adds to an order's load, in the supplier's measure, such as kg or pallets."),
        PER_UNIT,
        limits=Limits(0, f.MOST_UNITS, default=1),
        headers="unit load, birim yuk, yuk",
    ),
    Term(
        "price_breaks",
        Message("Price breaks"),
        Message(
            "Lower prices for larger orders. From each quantity, every unit of the order costs that price."
        ),
        kind="price_breaks",
        written_as="text",
        in_bulk=False,
        headers="fiyat kademeleri",
        column_help=Message("Quantities with their prices, such as 100: 3.6; 500: 3.2."),
        has_flag=False,
    ),
)
SHELF_LIFE = (
    Term(
        "shelf_life",
        Message("Shelf life"),
        Message("For how long a unit can be sold once it is here, counting the period in which it arrives."),
        PERIODS,
        limits=Limits(1, 2 * f.MOST_PERIODS, whole=True, optional=True),
        blank=Message("keeps"),
        headers="total shelf life, product life, expiration time, raf omru",
        written_as="duration",
    ),
    Term(
        "lots",
        Message("Lots"),
        Message(
            "Parts of the stock on hand, by the last period in which they can be sold. The rest is fresh."
        ),
        kind="lots",
        in_bulk=False,
        in_sheets=False,
    ),
)
LIFE = (
    Term(
        "committed",
        Message("Committed"),
        Message("Units on hand that customers have already bought. Plans start from the rest."),
        UNITS,
        limits=replace(QUANTITY, default=0),
        in_bulk=False,
        headers="reserved, allocated, committed stock, reserved stock, rezerve, ayrilmis",
        has_flag=False,
    ),
    Term(
        "discontinued",
        Message("Discontinued"),
        Message("A discontinued item is sold off, and never bought."),
        kind="choice",
        choices={False: Message("No"), True: Message("Selling off")},
        headers="is discontinued, obsolete, end of life, satistan kalkti",
        spellings={
            True: "yes y true 1 x sellingoff discontinued obsolete eol endoflife phaseout delisted "
            "evet e dogru ja si oui",
            False: "no n false 0 active current live new hayir h yanlis aktif nein non",
        },
        has_flag=False,
        column_help=Message("Yes if the item is sold off, and never bought."),
    ),
    Term(
        "replaces",
        Message("Replaces"),
        Message(
            "The id of an older item. This one takes over its sales history and demand, and uses up its "
            "stock first. The older one is never bought again."
        ),
        kind="text",
        blank=NONE,
        in_bulk=False,
        headers="supersedes, predecessor, replaces item, yerine gectigi urun",
        has_flag=False,
    ),
)
DATES = (
    Term(
        "policy",
        Message("Own policy"),
        Message(
            "What this item is ordered by, where that differs from its supplier's or the scenario's policy."
        ),
        kind="choice",
        choices={None: NONE, **POLICY_CHOICES},
        in_sheets=False,
    ),
    Term(
        "delays",
        Message("Lateness"),
        Message(
            "How often deliveries come after the lead time, and by how much. It replaces the supplier's."
        ),
        kind="delays",
        in_sheets=False,
    ),
    Term(
        "pinned",
        Message("Pinned dates"),
        Message("Periods that must be order dates. You can also click them in the chart or the table."),
        kind="periods",
        headers="pinned periods, sabit tarihler, sabit donemler, zorunlu tarihler",
        column_help=Message("Dates or period numbers that must be order dates."),
    ),
    Term(
        "closed",
        Message("Closed dates"),
        Message("Periods in which no order can be placed, such as holidays. Deliveries still arrive."),
        kind="periods",
        headers="closed periods, kapali tarihler, kapali donemler",
        column_help=Message("Dates or period numbers in which no order can be placed, such as 3; 7-9."),
    ),
    Term(
        "max_orders",
        Message("Most order dates"),
        Message("The most dates that a fixed or a hybrid calendar may have."),
        Message("in the horizon"),
        limits=Limits(0, f.MOST_PERIODS, whole=True, optional=True),
        blank=NONE,
        headers="en cok siparis tarihi, en fazla siparis sayisi",
    ),
)
