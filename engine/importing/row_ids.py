"""Which item each row is about: its product, in its place if the sheet has several."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from engine.importing.layout import Layout
from engine.importing.meanings import SERIES_ROLES
from engine.importing.vocabulary import plain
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
        others = {index for index in products if folded(sheet.rows[index][column]) not in labels}
        findings.leave_out(
            Message("Another label in “{header}”", header=layout.surveyed[column].title), *others
        )
        products = {index: id for index, id in products.items() if index not in others}
    ids, existing = RowIds(), {item.id for item in into.items} if into else set()
    names = {}
    for text in set(products.values()) - existing:
        if match := _CODE_AND_NAME.fullmatch(text):
            names[text] = match[1].strip(), match[2]
        # Shopify's apostrophe keeps a spreadsheet from taking a code for a number.
        elif re.match("'[0-9]", text):
            names[text] = text[1:], ""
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
    runs_on = (by_label or "period" in layout.meanings or "location" in layout.meanings) and _is_outline(
        sheet, layout, rows, column
    )
    products, id = {}, ""
    for index in rows:
        if (cell := sheet.rows[index][column]) != "":
            id = text_of(cell)
        elif id and runs_on and _has_label(sheet.rows[index], layout):
            findings.warn(Message("A blank id is taken from the row above."), (index, column))
        else:
            findings.warn(Message("There is no item id here, so its numbers are left out."), (index, column))
            findings.leave_out(Message("No item id"), index)
            continue
        products[index] = id
    return products


def _is_outline(sheet: Sheet, layout: Layout, rows: list[int], column: int) -> bool:
    """Whether only the first of an item's rows names it, as in a pivot table, and no code is just missing."""
    ids = [cell for index in rows if (cell := sheet.rows[index][column]) != ""]
    if len(ids) == len(rows) or (
        layout.role == "history" and (len(ids) * 2 > len(rows) or len(set(ids)) * 2 < len(ids))
    ):
        return False
    name, place = layout.column("name"), layout.column("location")
    if layout.role not in SERIES_ROLES and place is not None and place < column:
        return False
    first: tuple[Cell, ...] = ()
    seen: set[tuple[Cell, ...]] = set()
    for row in map(sheet.rows.__getitem__, rows):
        labels = tuple(cell for at, cell in enumerate(row) if at != column and not is_number(cell))
        if row[column] != "":
            first, seen = row, set()
        elif (first and name is not None and first[name] != "" and row[name] not in ("", first[name])) or (
            labels in seen and layout.role == "stock"
        ):
            return False
        seen.add(labels)
    return True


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
        # Among products that are kept by place, a new one is too, since it may reach a second.
        if product in located or (splits_known if product in whole else splits or (located and is_said)):
            placed[index] = known.get((product, place)) or located_id(product, place), place
        else:
            placed[index] = product, place if len(places_of[product]) == 1 else ""
    return placed
