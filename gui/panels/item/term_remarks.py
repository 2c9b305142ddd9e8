"""The small print of the terms panel: units, what the plan achieves, and what a folded group holds."""

from engine.editing.values import is_set, value_of
from engine.inventory.advice import lowest_in_stock
from engine.terms.term import Group, Term
from gui.core.document import Document
from gui.core.text import number, percent, tr, translated


def unit_text(term: Term, document: Document) -> str:
    unit, plan = translated(term.unit_for(document.scenario.calendar) or ""), document.plan
    if term.key.startswith("service.") and plan:
        in_stock = term.key == "service.in_stock"
        achieved = lowest_in_stock(document.planned_item, plan) if in_stock else plan.fill_rate
        if achieved is not None:
            share = "…" if document.is_stale(document.item.id) else percent(achieved)
            if in_stock:
                return tr("{unit}; plan's worst: {share}", unit=unit, share=share)
            return tr("{unit}; plan: {share}", unit=unit, share=share)
    if term.key == "costs.holding" and document.item.costs.holding is None:
        holding = document.scenario.standalone(document.item).costs.holding
        if isinstance(holding, float):
            return f"{number(holding, 4, trim=True)} {unit}"
    return unit


def group_remark(group: Group, document: Document, *, is_open: bool) -> str:
    """Folded, a group names its terms that are set, so that none acts unseen."""
    item, currency = document.item, document.scenario.currency
    if is_open:
        return tr("in {currency}", currency=currency) if group.in_money and currency else ""
    in_use = [term for term in group.terms if term.kind != "text" and is_set(item, term.key)]
    return ", ".join(_named(term, value_of(item, term.key)) for term in in_use)


def _named(term: Term, value: object) -> str:
    if term.kind == "choice":
        return translated(term.choices[value])
    if term.kind == "supplier":
        return str(value)
    if term.limits.percent and isinstance(value, float):
        return tr("{number}%", number=number(value * 100, 2, trim=True))
    return tr("in use") if term.kind == "rule" else translated(term.label)
