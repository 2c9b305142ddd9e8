"""One product at its warehouse and all its stores."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QWidget

from engine.analysis.chain_totals import chain_totals
from engine.analysis.figures import difference, running_cost
from engine.buying.pace import coming_sales, cover, recent_sales
from engine.buying.placed import placed_quantities
from engine.buying.proposal import advised_line
from engine.buying.transfers import place_of, propose_transfers
from engine.model.item import Item
from engine.model.plan import POLICY_NAMES, TRAITS, Plan
from gui.core.amounts import amount
from gui.core.controls import in_a_column, plain_label
from gui.core.document import Document
from gui.core.text import number, percent, period_unit, quantity, tr, translated
from gui.panels.item.refresher import Refresher
from gui.widgets.figure_table import FigureTable, Line


class PlacesView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._chain = document, tuple[Item, ...]()
        self._places = FigureTable(tr("Places"), by_rows=True)
        self._policies = FigureTable(tr("The whole chain under each policy"))
        hint = tr(
            "The warehouse buys when the stock and orders of all places together fall to its reorder point. "
            "Double-click a place to open it."
        )
        self.setLayout(
            in_a_column(plain_label(hint, muted=True, wrap=True), (self._places, 1), self._policies)
        )
        self._places.doubleClicked.connect(self._open)
        Refresher(document, self, self._refresh)

    def _open(self, index: QModelIndex) -> None:
        if 0 < index.row() <= len(self._chain):
            self._document.item_wanted.emit(self._chain[index.row() - 1].id)

    def _refresh(self) -> None:
        document = self._document
        self._chain = chain = document.scenario.links.chain_of(document.item)
        if chain:
            stale = any(document.is_stale(item.id) for item in chain)
            self._show_places(chain, stale)
            self._show_policies(chain, stale)

    def _show_places(self, chain: Sequence[Item], stale: bool) -> None:
        document, scenario = self._document, self._document.scenario
        results = ((item.id, document.result_of(item.id)) for item in chain)
        plans = {id: r.plans[document.policy] for id, r in results if r and document.policy in r.plans}
        whole, bought, placed = (
            scenario.standalone(chain[0]),
            plans.get(chain[0].id),
            placed_quantities(scenario),
        )
        buy = 0 if bought is None or stale or whole.id in placed else advised_line(whole, bought).quantity
        now = {
            line.item.id: line.quantity
            for line in propose_transfers(scenario, {} if stale else plans, {whole.id: buy})
        }
        unit, units = (period_unit(scenario.calendar, plural=plural) for plural in (False, True))
        headers = [
            tr("Place"),
            tr("Sold\nper {unit}", unit=unit),
            tr("Forecast\nper {unit}", unit=unit),
            tr("In\nstock"),
            tr("On its\nway"),
            tr("Cover,\n{unit}", unit=units),
            tr("Levels\n(s, S)"),
            tr("Now"),
            tr("Fill\nrate"),
            tr("Running\ncost"),
        ]
        total = amount(sum(map(running_cost, plans.values()))) if len(plans) == len(chain) else ""
        action = tr("buy {quantity:,}", quantity=buy) if buy else ""
        lines = [
            Line(
                [tr("All places"), *_stock(whole), _levels(bought), action, _served(bought), total], bold=True
            )
        ]
        for item in map(scenario.inheriting, chain):
            plan, is_store = plans.get(item.id), item.id != whole.id
            cells = [
                place_of(item) if is_store else tr("{place} (warehouse)", place=place_of(item)),
                *_stock(item),
                _levels(plan) if is_store else "",
                tr("send {quantity:,}", quantity=now[item.id]) if now.get(item.id) else "",
                _served(plan) if is_store else "",
                amount(running_cost(plan)) if plan else "",
            ]
            lines.append(Line(cells, tone="accent" if item.id == document.item.id else ""))
        self._places.show_lines(headers, lines, stale=stale)

    def _show_policies(self, chain: Sequence[Item], stale: bool) -> None:
        document = self._document
        totals = chain_totals(chain, {item.id: document.result_of(item.id) for item in chain})
        headers = [
            tr("The warehouse buys by"),
            tr("Running cost,\nall places"),
            tr("Above\nmin-max"),
            tr("Fill\nrate"),
            tr("Mean stock,\nwarehouse"),
            tr("Mean stock,\nstores"),
        ]
        lines = []
        for policy, total in totals.items():
            is_compared = not TRAITS[policy].always_reviews and "minmax" in totals
            extra = (
                percent(difference(total.cost, totals["minmax"].cost)[1], signed=True) if is_compared else ""
            )
            stock = map(quantity, (total.at_warehouse, total.at_stores))
            cells = [
                translated(POLICY_NAMES[policy]),
                amount(total.cost),
                extra,
                percent(total.fill_rate),
                *stock,
            ]
            lines.append(Line(cells, bold=policy == document.policy))
        self._policies.show_lines(headers, lines, stale=stale)
        self._policies.setFixedHeight(self._policies.full_height())


def _stock(item: Item) -> list[str]:
    def shown(value: float | None, text: Callable[[float], str] = quantity) -> str:
        return text(value) if value else ""

    return [
        shown(recent_sales(item)),
        shown(coming_sales(item)),
        number(item.on_hand),
        shown(sum(order.quantity for order in item.open_orders), number),
        shown(cover(item), lambda periods: number(periods, int(periods < 100))),
    ]


def _levels(plan: Plan | None) -> str:
    levels = plan and plan.table.levels_in(1)
    return " · ".join(map(number, levels)) if levels else ""


def _served(plan: Plan | None) -> str:
    return percent(plan.fill_rate) if plan else ""
