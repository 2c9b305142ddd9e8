"""Which item each row is about: its product, in its place if the sheet has several."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from engine.importing.headers import plain
from engine.importing.layout import Layout
from engine.importing.meanings import SERIES_ROLES
from engine.messages import Message, listed
from engine.model.item import located_id
from engine.model.scenario import Scenario
from engine.tables.findings import Findings, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Sheet, excerpt, folded, text_of
from engine.tables.values import is_number

_CODE_AND_NAME = re.compile(r"\[([^\[\]]+)\] *(.*)", re.DOTALL)


@dataclass
class RowIds:
    # For each row that counts, in order. It is empty where the sheet has no column of ids.
    by_row: dict[int, str] = field(default_factory=dict)
    # By id: what came with it, by the keys of `TERMS`.
    terms: dict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))


def identify(
    sheet: Sheet,
    layout: Layout,
    rows: list[int],
    wanted: dict[int, set[str]],
    options: ImportOptions,
    into: Scenario | None,
    findings: Findings,
) -> RowIds:
    """`wanted` has, by column, the labels of the rows to keep."""
    products = _products(sheet, layout, rows, bool(wanted), findings)
    for column, labels in wanted.items():
        seen = {folded(sheet.rows[index][column]): sheet.rows[index][column] for index in rows}
        if missing := labels.difference(seen):
            found = listed(excerpt(cell) for cell in seen.values() if cell != "")
            message = Message(
                "No row has the label “{label}”, only: {labels}", label=min(missing), labels=found
            )
            raise refusal(message, (layout.header_row or 0, column), options=("rows",))
        products = {
            index: id for index, id in products.items() if folded(sheet.rows[index][column]) in labels
        }
    ids, existing = RowIds(), {item.id for item in into.items} if into else set()
    names = {}
    for text in set(products.values()) - existing:
        if match := _CODE_AND_NAME.fullmatch(text):
            names[text] = match[1].strip(), match[2]
    ids.by_row = {index: names[text][0] if text in names else text for index, text in products.items()}
    name_of = dict(names.values())
    placed = _placed(sheet, layout, ids.by_row, options, into) if "location" in layout.meanings else {}
    for index, product in ids.by_row.items():
        id, place = placed.get(index, (product, ""))
        ids.by_row[index] = id
        if place and (id not in existing or layout.role == "items"):
            ids.terms[id]["location"] = place
        if name_of.get(product) and id not in existing:
            ids.terms[id]["name"] = name_of[product]
    return ids


def _products(
    sheet: Sheet, layout: Layout, rows: list[int], by_label: bool, findings: Findings
) -> dict[int, str]:
    if (column := layout.column("id")) is None:
        return dict.fromkeys(rows, "")
    # Where an item has several rows, only its first may name it. An invoice line with no code is another
    # matter.
    runs_on = by_label or "period" in layout.meanings or "location" in layout.meanings
    if layout.role == "history":
        runs_on = runs_on and sum(sheet.rows[index][column] == "" for index in rows) * 2 >= len(rows)
    products, id = {}, ""
    for index in rows:
        if (cell := sheet.rows[index][column]) != "":
            id = text_of(cell)
        elif id and runs_on and _has_label(sheet.rows[index], layout):
            findings.warn(Message("A blank id is taken from the row above."), (index, column))
        else:
            findings.warn(Message("There is no item id here, so its numbers are left out."), (index, column))
            continue
        products[index] = id
    return products


def _has_label(row: tuple[Cell, ...], layout: Layout) -> bool:
    """A row of bare numbers is a sum, not a further row of the item above."""
    return "period" in layout.meanings or any(cell != "" and not is_number(cell) for cell in row)


def _placed(
    sheet: Sheet, layout: Layout, products: dict[int, str], options: ImportOptions, into: Scenario | None
) -> dict[int, tuple[str, str]]:
    """By row, the id and the location. The location is blank where a product's places make one item."""
    column = layout.meanings.index("location")
    places = {index: text_of(sheet.rows[index][column]) for index in products}
    places_of: dict[str, set[str]] = defaultdict(set)
    for index, product in products.items():
        places_of[product].add(places[index])
    items = into.items if into else ()
    known = {(item.product, item.location): item.id for item in items if item.location}
    located, whole = {item.product for item in items if item.id != item.product}, {item.id for item in items}
    # A header such as "Store" may as well mark the parts of one item's demand.
    is_said = column in layout.chosen or plain(layout.header[column]) in ("location", "lokasyon", "konum")
    splits = (
        is_said
        and (column in layout.chosen or not options.repeats)
        and any(len(found) > 1 for found in places_of.values())
    )
    splits_known = splits and column in layout.chosen and layout.role in SERIES_ROLES
    placed = {}
    for index, product in products.items():
        place = places[index]
        if product in located or (splits_known if product in whole else splits):
            placed[index] = known.get((product, place)) or located_id(product, place), place
        else:
            placed[index] = product, place if len(places_of[product]) == 1 else ""
    return placed
