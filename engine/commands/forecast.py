"""`restock forecast`: how good the forecast has been, what it found odd, and promotions."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from engine.analysis.accuracy import Accuracy, accuracies
from engine.commands import console, values
from engine.commands.odd_sales import ANSWERS, as_json, how_to_answer, in_words
from engine.commands.pdf import PdfWriterLoader
from engine.commands.status import Status
from engine.files.changing import changing
from engine.forecasting.planned import Offer, base_of, with_promotion
from engine.forecasting.questions import questions
from engine.forecasting.refreshing import refreshed
from engine.messages import InputError
from engine.model.item import Item
from engine.model.scenario import Scenario

PERIODS_SHOWN = 4


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json) with past sales")
    command.add_argument("--item", metavar="ID", help="only this item, or this product in every location")
    command.add_argument("--group", help="only this group's items")
    command.add_argument("--location", help="only this location's items")
    change = command.add_mutually_exclusive_group()
    change.add_argument(
        "--promotion",
        type=_offer,
        metavar="OFFER",
        help="plan one, and save: +40%% (more sales), 2.49 (a price), 20%%off, usual or none",
    )
    change.add_argument("--answer", choices=list(ANSWERS), help="say what the odd sales were, and save")
    change.add_argument("--refresh", action="store_true", help="forecast again, and save")
    command.add_argument(
        "--from", dest="first", type=values.date, metavar="DATE", help="the promotion's first day"
    )
    command.add_argument("--to", dest="last", type=values.date, metavar="DATE", help="its last day")
    command.add_argument("--json", action="store_true", help="print the result as JSON")


def _offer(text: str) -> tuple[Offer, float]:
    text = text.strip().lower()
    if text in ("usual", "none"):
        return "usual" if text == "usual" else "none", 0
    if text.endswith("off"):
        return "discount", values.per_cent(text.removesuffix("off").strip()) / 100
    if text.endswith("%") != text.startswith(("+", "-")):
        raise ArgumentTypeError(f"must be a change in sales such as +40%, a price, or 20%off, not {text}")
    return ("uplift", values.share(text)) if text.endswith("%") else ("price", values.number(text))


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    if len({bool(arguments.promotion), bool(arguments.first), bool(arguments.last)}) > 1:
        raise InputError("--promotion, --from and --to go together.")
    saves = bool(arguments.promotion or arguments.answer or arguments.refresh)
    with changing(arguments.input, arguments.input, console.tell, dry_run=not saves) as file:
        scenario = file.load()
        if saves:
            items = _changed(scenario, _chosen(scenario, arguments), arguments)
            scenario = refreshed(scenario.with_items(*items), {item.id for item in items})
            file.save(scenario)
            console.tell(f"Forecast {console.counted(len(items), 'item')} again, and saved {arguments.input}")
    items, (whole, each) = _chosen(scenario, arguments), accuracies(scenario)
    odd = questions(items, scenario.calendar)
    if arguments.json:
        result = {
            "accuracy": whole and asdict(whole),
            "items": [_as_json(item, each.get(item.id)) for item in items],
            "odd_sales": list(map(as_json, odd)),
        }
        console.write([json.dumps(result, allow_nan=False) + "\n"])
    else:
        asked = ["", *map(in_words, odd), how_to_answer(arguments.input)] if odd else []
        console.show([*_lines(items, whole, each), *asked])
    return Status.DONE


def _chosen(scenario: Scenario, arguments: Namespace) -> list[Item]:
    items = [
        item
        for item in scenario.items
        if arguments.item in (None, item.id, item.product)
        and arguments.group in (None, item.group)
        and arguments.location in (None, item.location)
    ]
    if not items:
        given = (
            f"--{name} “{text}”"
            for name in ("item", "group", "location")
            if (text := getattr(arguments, name)) is not None
        )
        raise InputError(f"No item matches {' and '.join(given)}.")
    return items


def _changed(scenario: Scenario, items: list[Item], arguments: Namespace) -> list[Item]:
    if arguments.promotion:
        return with_promotion(scenario, items, arguments.first, arguments.last, *arguments.promotion)
    if not arguments.answer:
        return items
    mark, answered = ANSWERS[arguments.answer], dict[str, Item]()
    for question in questions(items, scenario.calendar):
        if mark in question.answers:
            answered.setdefault(question.item.id, question.answered(mark))
    if not answered:
        raise InputError(f"These items have no odd sales to which “{arguments.answer}” is an answer.")
    return list(answered.values())


def _as_json(item: Item, measured: Accuracy | None) -> dict[str, Any]:
    base = base_of(item)
    return {
        "id": item.id,
        "mean": item.demand.mean,
        "base": item.demand.mean if base is None else base.round(3).tolist(),
        "accuracy": measured and asdict(measured),
    }


def _lines(items: list[Item], whole: Accuracy | None, each: Mapping[str, Accuracy]) -> Iterator[str]:
    def figures(seen: Accuracy | None) -> list[str]:
        shares = (seen.error, seen.bias, seen.average_error, seen.average_bias) if seen else (None,) * 4
        return [
            "" if share is None else format(share, form)
            for share, form in zip(shares, (".0%", "+.0%") * 2, strict=True)
        ]

    rows = [["", f"Next {PERIODS_SHOWN}", "Of it, lift", "Error", "Bias", "Average's error", "Its bias"]]
    for item in items:
        base, units = base_of(item), sum(item.demand.mean[:PERIODS_SHOWN])
        lift = "" if base is None else f"{units - base[:PERIODS_SHOWN].sum():+,.1f}"
        rows.append([item.id, f"{units:,.1f}", lift, *figures(each.get(item.id))])
    yield from console.table([*rows, ["All items", "", "", *figures(whole)]], "<>>>>>>")
    yield ""
    yield "Errors are shares of what sold, beside a moving average's. A bias above 0 means that more sold."
