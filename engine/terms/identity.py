"""What an item is called, and who supplies it."""

from engine.messages import Message
from engine.terms.term import Term
from engine.terms.units import NONE

IDENTITY = (
    Term(
        "id",
        Message("Item id"),
        Message("The code that imports match on."),
        kind="text",
        in_bulk=False,
        headers="unique id, sku, sku id, sku code, item code, item no, item number, product id, product code,"
        " product no, product number, part number, part no, part id, material number, material code, "
        "article number, article no, stock code, internal reference, stok kodu, urun kodu, malzeme "
        "kodu, parca no, parca kodu, urun no, stok no, kalem kodu, item, code, kod, product, part, "
        "material, article, urun, malzeme, parca, kalem, barcode, barkod, ean, row labels, satir "
        "etiketleri, urun id, malzeme no, material no, variant sku, default code",
        has_flag=False,
        column_help=Message("The item's code. It is text, so leading zeros stay."),
    ),
    Term(
        "name",
        Message("Name"),
        Message("Shown in lists and on printouts."),
        kind="text",
        in_bulk=False,
        headers="item name, product name, description, item description, product description, material "
        "description, urun adi, stok adi, malzeme adi, kalem adi, ad, adi, isim, aciklama, tanim, title, "
        "malzeme aciklamasi, urun aciklamasi",
        has_flag=False,
    ),
    Term(
        "location",
        Message("Location"),
        Message("The store or warehouse. A product is an item of its own in each place."),
        kind="text",
        in_bulk=False,
        headers="lokasyon, konum, store, store id, store code, store name, warehouse, warehouse code, "
        "site, depot, branch, plant, shop, location code, location id, magaza, magaza id, magaza "
        "kodu, depo, depo kodu, sube",
        has_flag=False,
    ),
    Term(
        "group",
        Message("Group"),
        Message("A product group: any text. A promotion can be planned for a whole group."),
        kind="text",
        headers="product group, item group, product category, product family, grup, urun grubu",
        has_flag=False,
    ),
    Term(
        "notes",
        Message("Notes"),
        Message("Anything that you want to remember about the item. No purchase order shows it."),
        kind="text",
        headers="item notes, notlar",
        has_flag=False,
    ),
    Term(
        "supplier",
        Message("Supplier"),
        Message("Who supplies the item. A supplier's items share their order dates. Type a name to add one."),
        kind="supplier",
        blank=NONE,
        headers="supplier id, supplier code, vendor, vendor id, supplier name, vendor name, tedarikci, "
        "tedarikci kodu, tedarikci adi, satici",
    ),
    Term(
        "supplier_code",
        Message("Supplier's item code"),
        Message("What the supplier calls the item. Purchase orders show it."),
        kind="text",
        in_bulk=False,
        headers="supplier sku, supplier part number, vendor product code, vendor item no, "
        "tedarikci urun kodu",
        alias="supplier_item_code",
        has_flag=False,
    ),
    Term(
        "source",
        Message("Supplied by"),
        Message(
            "The id of the same product at the warehouse. The lead time and the order cost are then those of "
            "a transfer."
        ),
        kind="text",
        blank=NONE,
        in_bulk=False,
        # "Source" is a sales channel in many exports.
        alias="supplied_by",
        headers="besleyen depo",
        has_flag=False,
    ),
)
