"""The flags that `plan` and `import` share for reading a spreadsheet."""

from argparse import ArgumentParser, Namespace
from typing import Any, get_args

from engine.commands import values
from engine.model.item import Distribution


def _value(read: Any, metavar: str, help: str) -> dict[str, Any]:
    return {"type": read, "metavar": metavar, "help": help}


def _choice(choices: tuple[str, ...], help: str) -> dict[str, Any]:
    return {"choices": choices, "help": help}


def _switch(help: str) -> dict[str, Any]:
    return {"action": "store_true", "default": None, "help": help}


# Keyed as `ImportOptions.defaults` is.
TERMS = {
    "order_cost": _value(values.number, "COST", "for each order"),
    "holding_cost": _value(values.number, "COST", "for each unit left at the end of a period"),
    "holding_percent": _value(values.per_cent, "PERCENT", "holding as per cent of the unit cost, a year"),
    "shortage_cost": _value(values.number, "COST", "for each unit short at the end of a period"),
    "review_cost": _value(values.number, "COST", "for each stock count"),
    "unit_cost": _value(values.number, "COST", "the purchase price"),
    "salvage": _value(values.number, "VALUE", "of each unit left after the last period"),
    "discount": _value(values.number, "FACTOR", "for each period, such as 0.999"),
    "cv": _value(values.share, "SHARE", "the spread as a share of the forecast: 0.25 or 25%%"),
    "sd": _value(values.number, "UNITS", "the spread in units"),
    "distribution": _choice(get_args(Distribution), "the law of demand"),
    "in_stock": _value(values.share, "SHARE", "target chance of no shortage: 0.95 or 95%%"),
    "fill_rate": _value(values.share, "SHARE", "target share of demand served from stock"),
    "on_hand": _value(values.whole, "UNITS", "opening stock; negative for a backlog"),
    "lead_time": _value(values.at_least(0), "PERIODS", "from order to delivery"),
    "min_order": _value(values.at_least(0), "UNITS", "the smallest order"),
    "pack_size": _value(values.at_least(1), "UNITS", "orders are whole packs"),
    "max_order": _value(values.at_least(0), "UNITS", "the largest order"),
    "max_orders": _value(values.at_least(0), "N", "the most order dates"),
    "closed": _value(values.periods, "P,P", "periods in which no order can be placed"),
    "pinned": _value(values.periods, "P,P", "periods that must be order dates"),
    "lost_sales": _switch("demand that stock cannot serve is lost"),
    "ending": _choice(("run_out", "continue"), "whether items sell on after the last period"),
    "supplier": _value(str, "ID", "a supplier, whose items share order dates"),
    "supplier_order_cost": _value(values.number, "COST", "paid once on each of a supplier's dates"),
    "current_s": _value(values.whole, "UNITS", "the reorder point in use today"),
    "current_S": _value(values.whole, "UNITS", "the order-up-to level in use today"),
    "current_every": _value(values.at_least(1), "PERIODS", "between today's reviews"),
}
# Keyed by the fields of `ImportOptions`.
READING = {
    "periods": _value(values.at_least(1), "N", "keep the first N periods"),
    "skip": _value(values.at_least(0), "N", "drop the first N periods"),
    "start": _value(values.date, "DATE", "the first date to keep, or the date of an undated first period"),
    "period": _choice(("day", "week", "month"), "the length of a period"),
    "sheet": _value(str, "NAME", "the sheet of a workbook"),
    "header_row": _value(values.at_least(0), "N", "the row of headers, or 0 for none"),
    "layout": _choice(("down", "across", "long"), "items down, items across, or a row per item and period"),
    "columns": {
        **_value(
            values.column_meaning, "HEADER=MEANING", "id, period, forecast, ignore or a term; repeatable"
        ),
        "action": "append",
    },
    "date_order": _choice(("dmy", "mdy"), "how to read 04/01/2027"),
    "decimal": {"choices": (".", ","), "metavar": "MARK", "help": "the decimal mark: . or ,"},
    "encoding": _value(str, "NAME", "of a text file, such as cp1254"),
    "separator": _value(values.separator, "SIGN", "between the cells of a text file, or the word tab"),
    "model": _value(str, "NAME", "which of a forecasting tool's models to take"),
    "interval": _value(values.per_cent, "PERCENT", "the width of an unlabelled forecast interval"),
    "repeats": _choice(("add", "first", "last"), "what to do with a repeated id"),
    "blanks": _choice(("end", "zero"), "whether blanks at the end of a forecast end it"),
    "skip_bad": _switch("leave out items with bad cells"),
    "item_id": _value(str, "ID", "the id for a sheet that names no item"),
}


def flag(key: str) -> str:
    return "--column" if key == "columns" else "--" + key.replace("_", "-")


def add_table_flags(parser: ArgumentParser) -> None:
    for title, flags in (("terms that a spreadsheet lacks", TERMS), ("how to read a spreadsheet", READING)):
        group = parser.add_argument_group(title)
        for key, settings in flags.items():
            group.add_argument(flag(key), dest=key, **settings)


def given(arguments: Namespace, flags: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key in flags if (value := getattr(arguments, key)) is not None}
