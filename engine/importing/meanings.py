"""What a column can mean, and the headers, in English and Turkish, that are taken to mean it."""

from dataclasses import dataclass
from typing import Literal

from engine.messages import Message

Kind = Literal["text", "number", "share", "percent", "whole", "duration", "periods", "orders", "choice"]


@dataclass(frozen=True)
class Meaning:
    label: Message
    # Headers besides the key and the label, the surest first. Case, accents and punctuation do not count.
    headers: str = ""
    kind: Kind = "number"
    # The item's field in the scenario file, where the meaning is just that.
    field: str = ""
    by_period: bool = False


_PARTS = {
    "ignore": Meaning(Message("Not imported"), kind="text"),
    "id": Meaning(
        Message("Item id"),
        "unique id, sku, sku id, sku code, item code, item no, item number, product id, product code, "
        "product no, product number, part number, part no, part id, material number, material code, "
        "article number, article no, stock code, internal reference, stok kodu, urun kodu, malzeme kodu, "
        "parca no, parca kodu, urun no, stok no, kalem kodu, item, code, kod, product, part, material, "
        "article, urun, malzeme, parca, kalem, barcode, barkod, ean, row labels, satir etiketleri",
        "text",
    ),
    "period": Meaning(
        Message("Date or period"),
        "date, ds, tarih, week start, week starting, week commencing, week beginning, week ending, "
        "period start, start date, forecast date, period, donem, week, hafta, month, ay, day, gun, week no, "
        "week number, period no, year week, year month, time, timestamp, datetime, periyot, wk, t, "
        "tarih veya donem",
        "text",
    ),
    "year": Meaning(Message("Year"), "yil, sene", "text"),
    "forecast": Meaning(
        Message("Forecast"),
        "point forecast, yhat, tahmin, demand forecast, sales forecast, talep tahmini, satis tahmini, fcst, "
        "mean demand, expected demand, demand, talep, mean, prediction, quantity, qty, miktar, sales, satis, "
        "satislar, units, units sold, adet, usage, tuketim, beklenen talep, value, y",
        by_period=True,
    ),
    "lower": Meaning(Message("Lower bound"), "yhat lower, lo, low, mean ci lower, alt sinir", by_period=True),
    "upper": Meaning(
        Message("Upper bound"), "yhat upper, hi, high, mean ci upper, ust sinir", by_period=True
    ),
}

TERMS = {
    "name": Meaning(
        Message("Name"),
        "item name, product name, description, item description, product description, material description, "
        "urun adi, stok adi, malzeme adi, kalem adi, ad, adi, isim, aciklama, tanim",
        "text",
        "name",
    ),
    "supplier": Meaning(
        Message("Supplier"),
        "supplier id, supplier code, vendor, vendor id, supplier name, vendor name, tedarikci, "
        "tedarikci kodu, tedarikci adi, satici",
        "text",
        "supplier",
    ),
    "sd": Meaning(
        Message("Spread (sd)"),
        "standard deviation, std, stdev, std dev, stddev, sigma, forecast sd, demand sd, mean se, spread, "
        "standart sapma, std sapma, sapma, sapma sd, yayilim",
        field="demand.sd",
        by_period=True,
    ),
    "cv": Meaning(
        Message("Spread (cv)"),
        "coefficient of variation, demand cv, degisim katsayisi, degiskenlik katsayisi, varyasyon katsayisi, "
        "sapma cv",
        "share",
        "demand.cv",
        by_period=True,
    ),
    "distribution": Meaning(
        Message("Demand law"), "dagilim, talep dagilimi", "choice", "demand.distribution"
    ),
    "order_cost": Meaning(
        Message("Order cost"),
        "ordering cost, setup cost, fixed cost, fixed order cost, cost per order, siparis maliyeti, "
        "siparis verme maliyeti, hazirlik maliyeti",
        field="costs.order",
        by_period=True,
    ),
    "holding_cost": Meaning(
        Message("Holding cost"),
        "holding, carrying cost, storage cost, elde tutma maliyeti, elde bulundurma maliyeti, "
        "stok tutma maliyeti, stoklama maliyeti, bulundurma maliyeti",
        field="costs.holding",
        by_period=True,
    ),
    "holding_percent": Meaning(
        Message("Holding rate"),
        "carrying rate, elde tutma orani, elde bulundurma orani, stok tutma orani",
        "percent",
        "costs.holding_percent",
    ),
    "shortage_cost": Meaning(
        Message("Shortage cost"),
        "shortage, stockout cost, backorder cost, penalty cost, penalty, yok satma maliyeti, "
        "stoksuzluk maliyeti, stoksuz kalma maliyeti, bulundurmama maliyeti, elde bulundurmama maliyeti, "
        "ceza maliyeti, eksiklik maliyeti",
        field="costs.shortage",
        by_period=True,
    ),
    "review_cost": Meaning(
        Message("Review cost"),
        "count cost, counting cost, sayim maliyeti, gozden gecirme maliyeti",
        field="costs.review",
        by_period=True,
    ),
    "unit_cost": Meaning(
        Message("Unit cost"),
        "cost per unit, purchase price, purchase cost, cost price, standard cost, birim maliyet, "
        "birim maliyeti, alis fiyati",
        field="costs.unit",
        by_period=True,
    ),
    "salvage": Meaning(Message("Salvage value"), "hurda degeri, kalan deger", field="costs.salvage"),
    # A plain "discount" is usually off the price, so the key itself is no header here.
    "discount": Meaning(
        Message("Discount factor"),
        "iskonto faktoru, iskonto carpani, indirgeme carpani",
        "share",
        "costs.discount",
    ),
    "in_stock": Meaning(
        Message("In-stock target"),
        "in stock chance, service level, service target, cycle service level, service, hizmet duzeyi, "
        "hizmet seviyesi, servis seviyesi, stokta bulunma hedefi",
        "share",
        "service.in_stock",
    ),
    "fill_rate": Meaning(
        Message("Fill-rate target"), "karsilama orani, karsilama orani hedefi", "share", "service.fill_rate"
    ),
    "on_hand": Meaning(
        Message("On hand"),
        "stock on hand, on hand stock, quantity on hand, counted stock, current stock, opening stock, stock, "
        "inventory, soh, qoh, counted, eldeki stok, mevcut stok, sayilan stok, baslangic stoku, "
        "stok miktari, stok, eldeki, envanter",
        "whole",
        "on_hand",
    ),
    "lead_time": Meaning(
        Message("Lead time"),
        "delivery time, lt, tedarik suresi, teslim suresi, temin suresi",
        "duration",
        "lead_time",
    ),
    "open_orders": Meaning(
        Message("Open orders"),
        "open order, on order, in transit, incoming, acik siparis, acik siparisler, yoldaki, yoldaki siparis",
        "orders",
        "open_orders",
    ),
    "due": Meaning(
        Message("Open orders due"),
        "due date, due period, arrival, arrival date, delivery date, eta, teslim tarihi, "
        "teslim donemi, termin, acik siparis termini",
        "periods",
    ),
    "min_order": Meaning(
        Message("Minimum order"),
        "moq, minimum order quantity, min order quantity, asgari siparis, en az siparis, minimum siparis, "
        "min siparis, minimum siparis miktari",
        "whole",
        "min_order",
    ),
    "pack_size": Meaning(
        Message("Pack size"),
        "pack, case size, case pack, order multiple, paket boyutu, paket buyuklugu, paket, koli ici, koli",
        "whole",
        "pack_size",
    ),
    "max_order": Meaning(
        Message("Maximum order"),
        "maximum order quantity, max order quantity, azami siparis, en cok siparis, en fazla siparis, "
        "maksimum siparis",
        "whole",
        "max_order",
    ),
    "closed": Meaning(
        Message("Closed dates"), "closed periods, kapali tarihler, kapali donemler", "periods", "closed"
    ),
    "pinned": Meaning(
        Message("Pinned dates"),
        "pinned periods, sabit tarihler, sabit donemler, zorunlu tarihler",
        "periods",
        "pinned",
    ),
    "max_orders": Meaning(
        Message("Most order dates"), "en cok siparis tarihi, en fazla siparis sayisi", "whole", "max_orders"
    ),
    "lost_sales": Meaning(
        Message("Lost sales"), "when short, kayip satis, satis kaybi", "choice", "lost_sales"
    ),
    "ending": Meaning(Message("At the end"), "bitis, sonunda, plan sonunda", "choice", "ending"),
    "current_s": Meaning(
        Message("Current min (s)"),
        "current min, current reorder point, reorder point, rop, mevcut min, yeniden siparis noktasi",
        "whole",
        "current_rule.s",
    ),
    "current_S": Meaning(
        Message("Current max (S)"),
        "current max, current order up to, order up to, order up to level, mevcut maks, mevcut max",
        "whole",
        "current_rule.S",
    ),
    "current_every": Meaning(
        Message("Current review interval"),
        "review every, gozden gecirme araligi, mevcut sayim araligi",
        "duration",
        "current_rule.every",
    ),
    "supplier_order_cost": Meaning(
        Message("Supplier's order cost"), "supplier cost, vendor order cost, tedarikci siparis maliyeti"
    ),
    "supplier_closed": Meaning(
        Message("Supplier's closed dates"), "tedarikci kapali tarihler, tedarikci kapali tarihleri", "periods"
    ),
}

MEANINGS = _PARTS | TERMS

# The spellings of each choice, written as `headers.plain` leaves them.
CHOICES: dict[str, dict[object, str]] = {
    "distribution": {
        "auto": "auto automatic otomatik",
        "normal": "normal gaussian",
        "poisson": "poisson",
        "gamma": "gamma gama",
        "negative_binomial": "negativebinomial negbin nb negatifbinom",
    },
    "lost_sales": {
        True: "yes y true 1 x lost salesarelost evet e dogru kayip satiskaybedilir",
        False: "no n false 0 backorder backordered customerswait hayir h yanlis musteribekler",
    },
    "ending": {
        "continue": "continue keepsselling devam satissurer",
        "run_out": "runout runsout tukenir biter stokeritilir",
    },
}
