"""The columns that the item grid can show: every declared term, and a few figures to sort and filter by."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

from engine.buying.pace import coming_sales, cover, recent_sales
from engine.editing.item_cells import GROUPED_TERMS, TermCell, cell_of, is_typed
from engine.editing.values import is_set
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.overview.classes import abc_classes
from engine.terms.term import Term
from engine.terms.units import PERIODS
from gui.core.alert_words import in_brief
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import money, number, period_unit, quantity, tr, translated
from gui.widgets.number_field import editable_text, short_text

REMEMBERED_TEXTS = 2_000
ID, STATUS = "id", "status"
_ALWAYS = (
    ID,
    "name",
    "group",
    "supplier",
    STATUS,
    "forecast",
    "on_hand",
    "lead_time",
    "costs.unit",
    "costs.order",
)
# Shown at first only if some item has them.
_IF_USED = (
    "costs.holding",
    "costs.holding_percent",
    "costs.shortage",
    "service.in_stock",
    "service.fill_rate",
    "min_order",
    "pack_size",
)


@dataclass(frozen=True, eq=False)
class GridColumn:
    key: str
    title: str
    unit: str
    help: str
    # The title of its group in the menu of columns.
    group: str
    cell: Callable[[Item], TermCell]
    # None for a figure, which cannot be edited.
    term: Term | None = None
    show: Callable[[float], str] = quantity
    is_text: bool = False

    @cached_property
    def is_editable(self) -> bool:
        return self.term is not None and is_typed(self.term)

    def text(self, item: Item) -> str:
        cell = self.cell(item)
        return "" if cell is None else translated(cell) if isinstance(cell, str) else self.show(cell)

    def exact_text(self, item: Item) -> str:
        """For editing and copying."""
        cell = self.cell(item)
        if cell is None or isinstance(cell, str):
            return translated(cell or "")
        if self.term is None:
            return number(cell, 2, trim=True, grouped=False)
        return editable_text(cell, percent=self.term.limits.percent)

    def value(self, item: Item) -> TermCell:
        """For sorting and filtering: a number as it is typed, or text as it is shown."""
        cell = self.cell(item)
        if cell is None or isinstance(cell, str):
            return cell and translated(cell)
        return cell * 100 if self.term and self.term.limits.percent else cell


def all_columns(document: Document) -> dict[str, GridColumn]:
    """By key, in the order of the terms panel, with the figures after the item's identity."""
    calendar = document.scenario.calendar
    identity, *others = (
        [
            GridColumn(
                term.key,
                translated(term.label),
                _short_unit(translated(term.unit_for(calendar) or "")),
                _help(term, translated(term.unit_for(calendar) or "")),
                translated(title),
                partial(cell_of, term=term),
                term,
                lru_cache(REMEMBERED_TEXTS)(partial(short_text, percent=term.limits.percent)),
                is_text=term.kind not in ("number", "open_orders"),
            )
            for term in terms
        ]
        for title, terms in GROUPED_TERMS.items()
    )
    groups = (identity, _figures(document), *others)
    return {column.key: column for group in groups for column in group}


def usual_keys(scenario: Scenario) -> list[str]:
    used = (key for key in _IF_USED if any(is_set(item, key) for item in scenario.items))
    return [*_ALWAYS, *used, "notes"]


def _short_unit(unit: str) -> str:
    return "%" if unit.startswith("%") else unit if unit in map(translated, PERIODS.values()) else ""


def _help(term: Term, unit: str) -> str:
    lines = [f"{translated(term.label)} ({unit})" if unit else "", translated(term.help)]
    if term.kind == "choice":
        lines.append(" · ".join(map(translated, term.choices.values())))
    elif term.kind in ("periods", "price_breaks"):
        lines.append(translated(term.column_help or ""))
    elif not is_typed(term):
        lines.append(tr("Open the item to change it."))
    return "\n".join(filter(None, lines))


class _Classes:
    """They take a pass over all items, so they are kept until the scenario changes."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._known: tuple[object, dict[str, str]] = (None, {})

    def of(self, item: Item) -> str | None:
        if self._known[0] is not (items := self._document.scenario.items):
            self._known = items, abc_classes(items)
        return self._known[1].get(item.id)


def _figures(document: Document) -> list[GridColumn]:
    standings, calendar = standings_of(document), document.scenario.calendar
    each, periods = tr("a {period}", period=period_unit(calendar)), period_unit(calendar, plural=True)
    figure = partial(GridColumn, group=tr("Figures"))

    def status(item: Item) -> str | None:
        if alerts := standings.of(item.id).alerts:
            return in_brief(alerts[0], document.scenario.calendar)
        if successor := document.scenario.successor_of(item):
            return tr("Replaced by {item}", item=successor.id)
        return tr("Selling off") if item.discontinued else None

    def planned(read: Callable[[Item], float | None]) -> Callable[[Item], float | None]:
        return lambda item: read(document.scenario.inheriting(item))

    def order_now(item: Item) -> int | None:
        return standings.of(item.id).order_now or None

    return [
        figure(STATUS, tr("Status"), "", tr("The item's most pressing alert."), cell=status, is_text=True),
        figure(
            "class",
            tr("Class"),
            "",
            tr("A makes up the first 80% of the value of demand, B the next 15% and C the rest."),
            cell=_Classes(document).of,
            is_text=True,
        ),
        figure(
            "sold",
            tr("Recent sales"),
            each,
            tr("The average of the last eight periods."),
            cell=planned(recent_sales),
        ),
        figure(
            "forecast",
            tr("Mean forecast"),
            each,
            tr("The average of the next eight periods."),
            cell=planned(coming_sales),
        ),
        figure(
            "cover", tr("Cover"), periods, tr("How long the stock and open orders last."), cell=planned(cover)
        ),
        figure("order", tr("Order now"), "", tr("What the plan orders in this period."), cell=order_now),
        figure(
            "cost",
            tr("Running cost"),
            "",
            tr("Ordering, counting, holding and running short, over the whole forecast."),
            cell=lambda item: standings.of(item.id).cost,
            show=money,
        ),
    ]
