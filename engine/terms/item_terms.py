"""The terms of an item, in the groups and the order in which the window shows them."""

from engine.messages import Message
from engine.terms.costs import COSTS, MORE_COSTS, SERVICE
from engine.terms.current_rule import RULE, RULE_INTERVAL, RULE_LEVELS
from engine.terms.demand import DEMAND, FORECAST
from engine.terms.identity import IDENTITY
from engine.terms.supplier_terms import SUPPLIER_TERMS
from engine.terms.supply import DATES, LIFE, SHELF_LIFE, SIZES, SUPPLY
from engine.terms.term import Group

GROUPS = (
    Group(Message("About the item"), (*IDENTITY, *SHELF_LIFE, *LIFE)),
    Group(Message("Costs"), COSTS, common=True, in_money=True),
    Group(Message("Service"), SERVICE, common=True),
    Group(Message("Stock and supply"), SUPPLY, common=True),
    Group(Message("Demand and spread"), DEMAND),
    Group(Message("More costs"), MORE_COSTS, in_money=True),
    Group(Message("Order sizes"), SIZES),
    Group(Message("Order dates"), DATES),
    Group(Message("Your current rule"), RULE),
)
TERMS = {term.key: term for group in GROUPS for term in group.terms}
# The terms that can be a column of the demand table.
COLUMN_TERMS = {term.key: term for term in (FORECAST, *TERMS.values(), *RULE_LEVELS) if term.by_period}
# The terms that can be a column of a sheet, by their names there.
SHEET_TERMS = {
    term.name: term
    for term in (*TERMS.values(), *RULE_LEVELS, RULE_INTERVAL, *SUPPLIER_TERMS)
    if term.kind != "rule" and term.in_sheets
}
