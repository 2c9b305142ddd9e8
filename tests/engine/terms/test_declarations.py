"""A field that a planner sets is declared once, and all that offers it follows."""

import typing

import pytest
from pydantic import BaseModel

from engine.commands.arguments import parser
from engine.importing.headers import named
from engine.model.item import Item
from engine.model.supplier import Supplier
from engine.terms.item_terms import COLUMN_TERMS, SHEET_TERMS, TERMS
from engine.terms.supplier_terms import SUPPLIER_TERMS

# Restock keeps these itself, as the planner rolls forward, replays demand or imports sales.
RECORDED = {"promised", "history", "actual_demand", "sales", "order_pattern", "assumed_stock", "so_far"}
RECORDED |= {"service.overrules"}
RELEASED_FLAGS = """
    order-cost holding-cost holding-percent shortage-cost review-cost unit-cost salvage discount cv sd
    distribution in-stock fill-rate on-hand lead-time min-order pack-size max-order max-orders closed pinned
    lost-sales ending supplier supplier-order-cost current-s current-S current-every
"""


def undeclared(model, declared, prefix=""):
    for name, field in model.model_fields.items():
        if prefix + name in declared:
            continue
        kinds = (field.annotation, *typing.get_args(field.annotation))
        part = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)
        yield from undeclared(part, declared, f"{prefix}{name}.") if part else [prefix + name]


def test_every_field_of_an_item_is_declared():
    declared = {*TERMS, *COLUMN_TERMS, *RECORDED}
    assert list(undeclared(Item, declared)) == []
    assert list(undeclared(Item, declared - {"costs.unit", "on_hand"})) == ["costs.unit", "on_hand"]


def test_every_field_of_a_supplier_is_declared():
    assert list(undeclared(Supplier, {"id", "name", *(term.key for term in SUPPLIER_TERMS)})) == []


@pytest.mark.parametrize("name", SHEET_TERMS)
def test_a_terms_label_and_headers_are_imported_as_that_term(name):
    term = SHEET_TERMS[name]
    for header in filter(None, (term.column_label or term.label, *term.headers.split(","))):
        assert named(header)[0] == name, header


def test_the_released_flags_are_all_derived(capsys):
    with pytest.raises(SystemExit):
        parser("import").parse_args(["import", "--help"])
    assert {f"--{flag}" for flag in RELEASED_FLAGS.split()} <= set(capsys.readouterr().out.split())
