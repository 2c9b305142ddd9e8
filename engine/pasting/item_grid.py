"""Sets items' terms from the text that is typed or pasted into the grid: all of it, or none."""

from collections.abc import Callable, Mapping
from typing import Any

from engine.editing.cells import MOST_PROBLEMS
from engine.editing.item_cells import cleared
from engine.editing.scenarios import with_each_items_terms
from engine.editing.typed import typed_holding, typed_number
from engine.importing.ids import spelling_of
from engine.importing.term_cells import TermCells
from engine.importing.vocabulary import plain
from engine.messages import InputError, Message, joined
from engine.model.scenario import Scenario
from engine.tables.findings import Findings
from engine.tables.numbers import decimal_mark
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet, excerpt
from engine.tables.values import Numbers
from engine.terms.item_terms import TERMS
from engine.terms.term import Term


def with_typed_cells(
    scenario: Scenario,
    texts: Mapping[tuple[str, Term], str],
    decimal: str,
    translate: Callable[[str], str] = str,
) -> Scenario:
    """`texts` are by item id and term. `decimal` is the locale's mark; the block's own comes first."""
    figures = (text.strip("%") for (_, term), text in texts.items() if term.kind == "number")
    reader = _CellReader(scenario, decimal_mark(figures) or decimal, translate)
    values: dict[str, dict[str, Any]] = {}
    problems = []
    for (id, term), text in texts.items():
        try:
            values.setdefault(id, {})[term.key] = reader.read(term, text.strip())
        except InputError as error:
            cause = Message("{field}: {cause}", field=term.label, cause=error.problems[0])
            problems.append(Message("Item “{item}”: {problem}", item=id[:40], problem=cause))
    if len(problems) > MOST_PROBLEMS:
        problems[MOST_PROBLEMS:] = [Message("… and {count} more", count=len(problems) - MOST_PROBLEMS)]
    if problems:
        raise InputError(*problems)
    for item in scenario.items:
        if item.current_rule is None and (own := values.get(item.id)):
            # Cells are typed one at a time, so a new rule's first level stands for both.
            levels = [
                level for key in ("current_rule.s", "current_rule.S") if (level := own.get(key)) is not None
            ]
            own |= {"current_rule.s": levels[0], "current_rule.S": levels[-1]} if levels else {}
    return with_each_items_terms(scenario, values)


class _CellReader:
    def __init__(self, scenario: Scenario, decimal: str, translate: Callable[[str], str]) -> None:
        self._decimal, self._translate = decimal, translate
        self._suppliers = {spelling_of(each.id): each.id for each in scenario.suppliers}
        self._exact_suppliers = {each.id for each in scenario.suppliers}
        self._known: dict[tuple[Term, str], Any] = {}
        # A list is shown with points, as its own commas would be hard to tell from decimal ones.
        numbers, calendar = Numbers(Sheet("", []), 0, (), ".", Findings()), scenario.calendar
        self._lists = TermCells(numbers, calendar, None, ImportOptions(), Findings())

    def read(self, term: Term, text: str) -> Any:
        if (term, text) not in self._known:
            self._known[term, text] = self._value(term, text) if text else cleared(term)
        return self._known[term, text]

    def _value(self, term: Term, text: str) -> Any:
        if term.key == "costs.holding":
            return typed_holding(text, term.limits, TERMS["costs.holding_percent"].limits, self._decimal)
        if term.kind == "number":
            return typed_number(text, term.limits, self._decimal)
        if term.kind == "choice":
            return self._choice(term, text)
        # Copying guards text that a spreadsheet would take for a formula.
        text = text[1:] if text[:2] in ("'=", "'+", "'-", "'@") else text
        if term.kind == "supplier":
            return (
                text if text in self._exact_suppliers else self._suppliers.setdefault(spelling_of(text), text)
            )
        return text if term.kind == "text" else self._lists.read(term.name, "", text, (0, 0)) or ()

    def _choice(self, term: Term, text: str) -> object:
        """By its label in either language, a spelling that imports know, or the start of one label."""
        labels, word = (
            {value: plain(self._translate(label)) for value, label in term.choices.items()},
            plain(text),
        )
        found = [
            value
            for value, label in term.choices.items()
            if word in (labels[value], plain(label), *term.spellings.get(value, "").split())
        ] or [value for value, label in labels.items() if word and label.startswith(word)]
        if len(found) != 1:
            choices = joined(term.choices.values())
            raise InputError(
                Message("“{text}” is not one of: {choices}", text=excerpt(text), choices=choices)
            )
        return found[0]
