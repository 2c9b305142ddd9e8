"""The flags that `plan` and `import` share for reading a spreadsheet."""

from argparse import ArgumentParser, Namespace
from typing import Any

from engine.commands import values
from engine.model.mapping import ROLES
from engine.tables.findings import Finding, Reply
from engine.tables.options import ImportOptions
from engine.terms.item_terms import SHEET_TERMS
from engine.terms.term import Term


def _value(read: Any, metavar: str, help: str) -> dict[str, Any]:
    return {"type": read, "metavar": metavar, "help": help}


def _choice(choices: tuple[str, ...], help: str) -> dict[str, Any]:
    return {"choices": choices, "help": help}


def _switch(help: str) -> dict[str, Any]:
    return {"action": "store_true", "default": None, "help": help}


def _term_flag(term: Term) -> dict[str, Any]:
    # The rest of a term's help speaks of the window.
    help = term.help.partition(". ")[0].rstrip(".").replace("%", "%%")
    help = help[0].lower() + help[1:]
    lowest = term.limits.minimum
    whole = values.whole if lowest < 0 else values.at_least(int(lowest))
    if term.kind == "choice":
        if True in term.choices:
            return _switch(term.choices[True].lower())
        return _choice(tuple(map(str, term.choices)), help)
    return {
        "text": _value(str, "TEXT", help),
        "number": _value(values.number, "NUMBER", help),
        "share": _value(values.share, "SHARE", f"{help} (0.9 or 90%%)"),
        "percent": _value(values.per_cent, "PERCENT", help),
        "whole": _value(whole, "N", help),
        "duration": _value(whole, "PERIODS", help),
        "periods": _value(values.periods, "P,P", help),
    }[term.notation]


# Keyed as `ImportOptions.defaults` is.
TERMS = {name: _term_flag(term) for name, term in SHEET_TERMS.items() if term.has_flag}
TERMS["holding_cost"] |= {
    "type": values.cost_or_rate,
    "help": "for a unit and a period, or a yearly rate such as 25%%",
}
# Keyed by the fields of `ImportOptions`.
READING = {
    "role": _choice(ROLES, "what the sheet is (default: what it clearly is)"),
    "horizon": _value(
        values.at_least(1), "N", "with a history: forecast N periods from the one after the last"
    ),
    "periods": _value(values.at_least(1), "N", "keep the first N periods"),
    "skip": _value(values.at_least(0), "N", "drop the first N periods"),
    "start": _value(values.date, "DATE", "the first date to keep, or the date of an undated first period"),
    "period": _choice(("day", "week", "month"), "the length of a period; others are added up or split"),
    "sheet": _value(str, "NAME", "the sheet of a workbook"),
    "header_row": _value(values.at_least(0), "N", "the row of headers, or 0 for none"),
    "layout": _choice(("down", "across", "long"), "items down, items across, or a row per item and period"),
    "columns": {
        **_value(
            values.column_meaning,
            "HEADER=MEANING",
            "id, period, forecast, sold, location, ignore or a term; repeatable",
        ),
        "action": "append",
    },
    "rows": {
        **_value(values.row_label, "HEADER=VALUE", "only the rows with this label; repeatable"),
        "action": "append",
    },
    "lines": {
        **_value(
            values.line_effect,
            "HEADER=VALUE:EFFECT",
            "count, skip or return; for a unit or currency, pack or a number; repeatable",
        ),
        "action": "append",
    },
    "sign": _choice(
        ("plus", "minus", "minus-only"), "how sales are signed; minus-only leaves the other lines out"
    ),
    "lead_time_in": _choice(("day", "week", "month"), "the unit of lead times that name none"),
    "dates_mark": _choice(("start", "end"), "whether a date is the first or the last day of its period"),
    "date_order": _choice(("dmy", "mdy"), "how to read 04/01/2027"),
    "decimal": {"choices": (".", ","), "metavar": "MARK", "help": "the decimal mark: . or ,"},
    "encoding": _value(str, "NAME", "of a text file, such as cp1254"),
    "separator": _value(values.separator, "SIGN", "between the cells of a text file, or the word tab"),
    "model": _value(str, "NAME", "which of a forecasting tool's models to take"),
    "interval": _value(values.per_cent, "PERCENT", "the width of an unlabelled forecast interval"),
    "repeats": _choice(("add", "first", "last"), "what to do with a repeated id"),
    "blanks": _choice(("end", "zero"), "whether blanks at the end of a forecast end it"),
    "far_dates": _switch("keep sales whose dates lie far from all the others"),
    "skip_bad": _switch("leave out items with bad cells"),
    "received": _switch("the counts include the deliveries due in this period"),
    "item_id": _value(str, "ID", "the id for a sheet that names no item"),
}


def flag(key: str) -> str:
    return "--" + {"columns": "column", "role": "as"}.get(key, key).replace("_", "-")


def add_table_flags(parser: ArgumentParser) -> None:
    for title, flags in (("terms that a spreadsheet lacks", TERMS), ("how to read a spreadsheet", READING)):
        group = parser.add_argument_group(title)
        for key, settings in flags.items():
            group.add_argument(flag(key), dest=key, **settings)


def given(arguments: Namespace, flags: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key in flags if (value := getattr(arguments, key, None)) is not None}


def options_from(arguments: Namespace) -> ImportOptions:
    """From whichever of these flags the command has."""
    reading, terms = given(arguments, READING), given(arguments, TERMS)
    if isinstance(terms.get("holding_cost"), str):
        terms["holding_percent"] = values.per_cent(terms.pop("holding_cost"))
    reading |= {"columns": dict(reading.get("columns", ())), "rows": tuple(reading.get("rows", ())) or None}
    reading["lines"] = tuple(reading.get("lines", ()))
    return ImportOptions(defaults=terms, **reading)


def with_flags(finding: Finding) -> str:
    flags = ", ".join(map(flag, finding.options))
    text = f"{finding.text} ({flags})" if flags else finding.text
    return "\n  ".join([text, *(f"{_as_flag(answer)}    {answer.text}" for answer in finding.answers)])


def _as_flag(answer: Reply) -> str:
    if isinstance(answer.value, str):
        return f"{flag(answer.option)} {answer.value}"
    header, value, *effect = answer.value
    return f'{flag(answer.option)} "{header}={":".join(map(str, [value, *effect]))}"'
