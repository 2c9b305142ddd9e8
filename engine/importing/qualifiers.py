"""The words that may stand beside a header's name, and what they say of its unit."""

import re
from dataclasses import dataclass

from engine.tables.names import currency_codes
from engine.tables.sheet import Cell, folded, text_of

_CLASSES = {
    "neutral": "in of per the sum a by period periods donem basina x",
    "total": "total final net toplam",
    "count": "unit units qty quantity pcs pc piece pieces each ea adet adedi miktar miktari birim",
    "packs": "case cases cs pack packs box boxes carton cartons ctn ctns koli kutu paket",
    "measure": "kg kgs g lb lbs t ton tons tonne tonnes l lt litre litres liter liters m metre metres "
    "pallet pallets palet",
    "money": "$ value amount revenue cost dollars euros tutar tutari deger degeri ciro",
    "percent": "% pct percent yuzde",
    "thousand": "thousand thousands k bin",
    "million": "million millions mn mio milyon",
    "working": "business working work bd wd workday workdays weekdays is",
    "calendar": "calendar takvim",
    "hour": "hour hours hr hrs h saat",
    "day": "day days daily d gun gunu gunluk",
    "week": "week weeks weekly wk wks w hafta haftalik",
    "month": "month months monthly mo mth mths ay aylik",
    "year": "year years yearly annual annum yr pa yil yillik",
}
_CLASS_OF = {word: kind for kind, words in _CLASSES.items() for word in words.split()}
TIMES = ("hour", "day", "week", "month", "year")
_THOUSANDS = re.compile(r"(?<![\d.,])(?:['’]?000['’]?s?|1[,. ]?000s?)(?![\d.,])")


@dataclass(frozen=True)
class Unit:
    """What a header says of the figures beneath it."""

    scale: float = 1
    in_packs: bool = False
    # Such as kg, where it is named.
    measure: str = ""
    # One of `TIMES`, or "working day".
    time: str | None = None


def tokens(cell: Cell) -> list[str]:
    """Words and numbers, with $ for any currency's sign, and %."""
    text = folded(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text_of(cell)[:200]))
    text = re.sub("[€£₺¥₹]", "$", _THOUSANDS.sub(" thousands ", text))
    return re.findall(r"[^\W\d_]+|[0-9]+|[$%]", text)


def class_of(word: str) -> str | None:
    return _CLASS_OF.get(word) or ("money" if len(word) < 4 and word in currency_codes() else None)


def unit_of(words: list[str]) -> Unit:
    kinds = {class_of(word): word for word in words}
    time = "working day" if "working" in kinds else next((unit for unit in TIMES if unit in kinds), None)
    scale = 1e6 if "million" in kinds else 1e3 if "thousand" in kinds else 1
    return Unit(scale, "packs" in kinds, kinds.get("measure", "").rstrip("s"), time)


def time_unit(cell: Cell) -> str | None:
    """The unit of time that a text mentions, as in "Lead time (days)"."""
    return unit_of(tokens(cell)).time
