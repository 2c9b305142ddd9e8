"""An exported grid that is edited and imported again changes only what was edited."""

import csv
import io
import random
from pathlib import Path

import openpyxl
import pytest

from engine import load_scenario
from engine.editing.item_cells import CELL_TERMS
from engine.editing.scenarios import with_terms
from engine.editing.values import with_values
from engine.importing.grid_workbook import grid_workbook
from engine.importing.importer import preview_import
from engine.importing.table_file import TableFile
from engine.model.item import Item

SAMPLE = load_scenario(Path(__file__).parents[1] / "files" / "samples" / "format-3.json")
AWKWARD = [
    "007",
    "7",
    "=SUM(A1)",
    "+1",
    "-x",
    "@a",
    "1E5",
    "1-2",
    "Total",
    " a  b ",
    "'9",
    "#N/A",
    "é\nb",
    "[A] b",
]
# A heading, what is typed under it, and what that means.
EDITS = [
    ("Name", "=1+1", {"name": "=1+1"}),
    ("Group", "0042", {"group": "0042"}),
    ("Notes", None, {"notes": ""}),
    ("Supplier", "works.", {"supplier": "Works"}),
    ("Supplier", None, {"supplier": None}),
    ("Order cost", 12.5, {"costs.order": 12.5}),
    ("Unit cost", 0.142857142857, {"costs.unit": 0.142857142857}),
    ("Holding rate", 18, {"costs.holding_percent": 18}),
    ("Fill-rate target", 0.975, {"service.fill_rate": 0.975}),
    ("On hand", 0, {"on_hand": 0}),
    ("Lead time", "3 months", {"lead_time": 3}),
    ("Pack size", None, {"pack_size": 1}),
    ("Closed dates", "1-2", {"closed": (1, 2)}),
    ("Discontinued", "yes", {"discontinued": True}),
]


def catalogue(r):
    """The sample with every field, and items with awkward text and figures."""
    items = [
        Item(
            id=id,
            **{key: r.choice([*AWKWARD, ""]) for key in ("name", "group", "notes", "supplier_code")},
            supplier=r.choice([None, *(each.id for each in SAMPLE.suppliers)]),
            demand={"mean": [5, 5], "cv": r.random()},
            costs={
                "order": r.choice([[1, 2], r.random() * 1e5]),
                "holding": r.random() / 52,
                "shortage": 1 / 3,
            },
            service=r.choice([None, {"in_stock": r.uniform(0.5, 1)}]),
            assumed_stock=r.choice([0, None]),
            pack_size=r.choice([1, 6]),
        )
        for id in AWKWARD
    ]
    return SAMPLE.edited(items=(*SAMPLE.items, *items))


def exported(scenario):
    columns = [*CELL_TERMS.values(), ("Cover (weeks)", lambda item: 1 / 3)]
    return openpyxl.load_workbook(io.BytesIO(grid_workbook(scenario.items, columns)))


def cell(book, row, heading):
    return book.active.cell(row + 2, [each.value for each in book.active[1]].index(heading) + 1)


def imported(book, into, *, as_csv=False):
    if as_csv:
        csv.writer(text := io.StringIO()).writerows(book.active.values)
        return preview_import(TableFile(text.getvalue().encode(), "items"), into=into)
    book.save(content := io.BytesIO())
    return preview_import(TableFile(content.getvalue(), "items"), into=into)


@pytest.mark.parametrize("seed", range(6))
def test_only_what_was_edited_changes(seed):
    r = random.Random(seed)
    scenario = catalogue(r)
    book = exported(scenario)
    # The scenario moves on while the workbook is away.
    scenario = with_terms(scenario, AWKWARD[::2], {"min_order": 77, "committed": 3})
    expected = list(scenario.items)
    for row in r.sample(range(len(expected)), 2 * seed):
        heading, typed, values = r.choice(EDITS)
        cell(book, row, heading).value = typed
        if isinstance(typed, str):
            cell(book, row, heading).data_type = "s"
        expected[row] = with_values(expected[row], values)
    preview = imported(book, scenario, as_csv=seed > 1)
    assert not preview.errors
    assert list(map(dict, preview.scenario.items)) == list(map(dict, expected))
    assert preview.scenario == scenario.edited(items=expected)


def test_rows_and_columns_can_be_deleted_and_added():
    scenario = catalogue(random.Random(0))
    book = openpyxl.load_workbook(io.BytesIO(grid_workbook(scenario.items, [CELL_TERMS["id"]])))
    book.active["C1"], book.active["C3"] = "Pack size", 24
    book.active.delete_rows(5)
    book.active.append(["New"])
    preview = imported(book, scenario, as_csv=True)
    assert preview.scenario == with_terms(scenario, [scenario.items[1].id], {"pack_size": 24})
    assert [finding.places for finding in preview.warnings] == [[(len(scenario.items), 0)]]


@pytest.mark.parametrize(
    ("heading", "typed", "said"),
    [
        ("Order cost", "soon", "Item “00417”: Order cost: “soon” is not a number"),
        ("Order cost", "#REF!", "Item “00417”: Order cost: “#REF!” is not a number"),
        ("Pack size", 1.5, "Item “00417”: Pack size: must be a whole number"),
        ("Replaces", "Z", "replaces “Z”, but there is no such item"),
        ("Open orders", 5, "“Open orders” cannot be changed here"),
        ("Unit cost", "n/a", "“n/a” is no value, so the term stays as it is"),
    ],
)
def test_an_edit_that_cannot_be_taken_is_named(heading, typed, said):
    cell(book := exported(SAMPLE), 0, heading).value = typed
    preview = imported(book, SAMPLE, as_csv=True)
    assert preview.scenario in (None, SAMPLE)
    assert said in " ".join(finding.text for finding in (*preview.errors, *preview.warnings))
