"""The small print of the terms panel: units, what the plan achieves, and what a folded group holds."""

from engine.analysis.figures import lowest
from engine.editing.values import is_set, value_of
from engine.model.calendar import PERIODS_A_YEAR
from engine.terms.term import Group, Term
from gui.core.document import Document
from gui.core.text import money, number, percent, period_label, tr, translated
from gui.widgets.number_field import short_text


def unit_text(term: Term, document: Document) -> str:
    unit, plan = translated(term.unit_for(document.scenario.calendar) or ""), document.plan
    if term.key.startswith("service.") and plan:
        if document.is_stale(document.item.id):
            return tr("{unit}; plan: {share}", unit=unit, share="…")
        if term.key == "service.fill_rate":
            return tr("{unit}; plan: {share}", unit=unit, share=percent(plan.fill_rate))
        worst = lowest(document.scenario.standalone(document.item), plan)
        text = tr("{unit}; plan's worst: {share}", unit=unit, share=percent(worst.chance))
        if worst.is_out_of_reach:
            first = period_label(document.scenario.calendar, worst.reachable_from, year=False)
            return tr(
                "{text}, and {share} from {date}", text=text, share=percent(worst.reachable or 0), date=first
            )
        return text
    if term.key == "costs.holding":
        calendar, holding = (
            document.scenario.calendar,
            document.scenario.standalone(document.item).costs.holding,
        )
        if isinstance(holding, float) and document.item.costs.holding is None:
            return f"{short_text(holding)} {unit}"
        # A small share of a cent says little until it is added up.
        if isinstance(holding, float) and calendar and 0 < holding < 0.1:
            yearly = money(holding * PERIODS_A_YEAR[calendar.period])
            return tr("{unit}; {amount} a year", unit=unit, amount=yearly)
    return unit


def group_remark(group: Group, document: Document, *, is_open: bool) -> str:
    """Folded, a group names its terms that are set, so that none acts unseen."""
    item, currency = document.item, document.scenario.currency
    if is_open:
        return tr("in {currency}", currency=currency) if group.in_money and currency else ""
    in_use = [term for term in group.terms if term.key != "id" and is_set(item, term.key)]
    return ", ".join(_named(term, value_of(item, term.key)) for term in in_use)


def _named(term: Term, value: object) -> str:
    if term.kind == "choice":
        return translated(term.choices[value])
    if term.kind == "supplier" or term.key == "name":
        return str(value)
    if term.limits.percent and isinstance(value, float):
        return tr("{number}%", number=number(value * 100, 2, trim=True))
    return tr("in use") if term.kind == "rule" else translated(term.label)
