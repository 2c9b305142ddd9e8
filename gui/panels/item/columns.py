"""The columns of the demand table: the planner's input on the left, and the plan beside it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal

from engine.buying.dates import delivery_date, order_date
from engine.editing.values import by_period, value_of, varies_by_period
from engine.forecasting.refreshing import overridden
from engine.inventory.advice import OrderLine, always_tops_up, extra_lines, order_lines
from engine.inventory.demand import standard_deviations
from engine.model.plan import CALENDAR_POLICIES, TRAITS, Floats
from engine.terms.item_terms import COLUMN_TERMS
from engine.terms.term import Term
from gui.core.days import delivery_day, order_day
from gui.core.document import Document
from gui.core.text import number, percent, period_label, quantity, tr, translated
from gui.widgets.number_field import editable_text, short_text
from gui.widgets.sheet import on_two_lines

ALWAYS_SHOWN = ("demand.mean", "demand.sd")
# An order less likely than this would only show as 0%.
LEAST_CHANCE = 0.005


@dataclass(frozen=True)
class PeriodColumn:
    title: str
    help: str
    kind: Literal["date", "input", "review", "plan", "pinned", "closed"]
    # Both take a period. `exact` is for editing and copying, where it differs from what is shown.
    shown: Callable[[int], str] = lambda period: ""
    exact: Callable[[int], str] | None = None
    term: Term | None = None
    # The values follow from other fields until the planner types over them.
    derived: bool = False
    is_text: bool = False

    @cached_property
    def heading(self) -> str:
        return on_two_lines(self.title)


class Snapshot:
    """The selected item and its plan, as the table shows them until the next change."""

    def __init__(self, document: Document) -> None:
        self.item, self.plan, self.calendar = document.item, document.plan, document.scenario.calendar
        self.scenario, self.policy = document.scenario, document.policy
        self.planned = document.planned_scenario.standalone(document.planned_item)
        self.stale = document.is_stale(self.item.id)
        shut = document.scenario.standalone(self.item.model_copy(update={"closed": ()})).closed
        self.supplier_closed = {period for period in shut if period <= self.item.periods}
        self.marks = {"pinned": set(self.item.pinned), "closed": {*self.item.closed, *self.supplier_closed}}
        self.overrides = {f"demand.{field}": set(overridden(self.item, field)) for field in ("mean", "sd")}
        self.columns = [self._date_column(), *self._inputs(), *self._plan_columns(), *self._mark_columns()]

    @cached_property
    def lines(self) -> dict[int, OrderLine]:
        return {line.period: line for line in order_lines(self.planned, self.plan)} if self.plan else {}

    @cached_property
    def extras(self) -> dict[int, OrderLine]:
        return {line.period: line for line in extra_lines(self.planned, self.plan)} if self.plan else {}

    def is_override(self, column: PeriodColumn, period: int) -> bool:
        return column.term is not None and period in self.overrides.get(column.term.key, ())

    def is_movable(self, period: int) -> bool:
        """Only a calendar has dates of its own to move, but a pin can be moved under any policy."""
        return period in self.marks["pinned"] or (self.policy in CALENDAR_POLICIES and period in self.lines)

    def _date_column(self) -> PeriodColumn:
        calendar = self.calendar
        return PeriodColumn(
            tr("Date") if calendar else tr("Period"),
            tr("The first day of the period. Double-click to change the dates."),
            "date",
            partial(period_label, calendar, weekday=bool(calendar and calendar.period == "day")),
            self._exact_date,
            is_text=True,
        )

    def _exact_date(self, period: int) -> str:
        return self.calendar.date_of(period).isoformat() if self.calendar else str(period)

    def _inputs(self) -> list[PeriodColumn]:
        keys = [*ALWAYS_SHOWN, *(key for key in COLUMN_TERMS if varies_by_period(self.item, key))]
        return [self._input(COLUMN_TERMS[key]) for key in dict.fromkeys(keys)]

    def _input(self, term: Term) -> PeriodColumn:
        title, help, values = translated(term.label), translated(term.help), by_period(self.item, term.key)
        if value_of(self.item, term.key) is None:
            spread = standard_deviations(self.item)
            return PeriodColumn(
                title,
                tr("The standard deviation of demand, in units. Grey values follow from the forecast."),
                "input",
                lambda period: quantity(spread[period - 1]),
                lambda period: editable_text(float(f"{spread[period - 1]:.6g}")),
                term,
                derived=True,
            )

        def exact(period: int) -> str:
            return editable_text(values[period - 1], percent=term.limits.percent)

        def shown(period: int) -> str:
            text = short_text(values[period - 1], percent=term.limits.percent)
            return tr("{number}%", number=text) if term.limits.percent else text

        return PeriodColumn(title, help, "input", shown, exact, term)

    def _at_reviews(self, text: Callable[[OrderLine], str]) -> Callable[[int], str]:
        return lambda period: (
            text(line) if (line := self.lines.get(period) or self.extras.get(period)) else ""
        )

    def _at_orders(self, text: Callable[[OrderLine], str]) -> Callable[[int], str]:
        return self._at_reviews(lambda line: text(line) if line.probability >= LEAST_CHANCE else "")

    def _in_each(self, name: str, text: Callable[[float], str]) -> Callable[[int], str]:
        values: Floats | tuple[()] = getattr(self.plan, name) if self.plan else ()
        return lambda period: text(values[period - 1]) if period <= len(values) else ""

    def _review(self, line: OrderLine) -> str:
        if line.period in self.extras:
            return tr("If low")
        promised = self.planned.promised
        if promised and line.period in promised.periods and self.policy in CALENDAR_POLICIES:
            return tr("Promised")
        return tr("Order") if line.certain else tr("Count")

    def _tops_up(self, line: OrderLine) -> bool:
        return TRAITS[self.policy].books_dates and line.period in self.lines and line.s == line.S - 1

    def _plan_columns(self) -> list[PeriodColumn]:
        reviews, orders = self._at_reviews, self._at_orders
        columns = [
            PeriodColumn(
                tr("Review (R)"),
                tr("Order: an order is due. Count: count the stock, and order only if it is at or below s.")
                + (" " + tr("If low: place an extra order if the stock has fallen to s."))
                * bool(self.extras),
                "review",
                reviews(self._review),
                is_text=True,
            ),
            PeriodColumn(
                tr("Reorder point (s)"),
                tr("Order if the stock position is at or below this."),
                "plan",
                reviews(lambda line: "" if self._tops_up(line) else number(line.s)),
                reviews(lambda line: str(line.s)),
            ),
            PeriodColumn(
                tr("Order up to (S)"),
                tr("The stock position that an order brings you up to."),
                "plan",
                reviews(lambda line: number(line.S)),
                reviews(lambda line: str(line.S)),
            ),
            PeriodColumn(
                tr("Expected order"),
                tr("The average quantity ordered, counting the cases in which no order is placed."),
                "plan",
                orders(lambda line: quantity(line.expected_quantity)),
                reviews(lambda line: _copied(line.expected_quantity)),
            ),
        ]
        if self.plan and always_tops_up(self.plan) and not self.extras:
            del columns[1]
        scenario, item = self.scenario, self.planned
        if self.calendar and order_date(scenario, item, 1) != self.calendar.start:
            day = reviews(lambda line: order_day(scenario, item, line.period, weekday=True, year=False))
            exact = reviews(lambda line: str(order_date(scenario, item, line.period)))
            columns.insert(
                1, PeriodColumn(tr("Order day"), tr("The supplier's day for orders."), "plan", day, exact)
            )
        if not TRAITS[self.policy].books_dates or self.extras:
            chance = orders(lambda line: percent(line.probability, 0))
            columns.append(
                PeriodColumn(tr("Order chance"), tr("The chance of placing an order."), "plan", chance)
            )
        if item.lead_time or delivery_date(scenario, item, 1) != order_date(scenario, item, 1):
            delivery = orders(lambda line: delivery_day(scenario, item, line.delivery, year=False))
            exact = orders(lambda line: str(delivery_date(scenario, item, line.delivery) or line.delivery))
            columns.append(
                PeriodColumn(tr("Delivery"), tr("When the order arrives."), "plan", delivery, exact)
            )
        waste = PeriodColumn(
            tr("Waste"),
            tr("The units expected to expire unsold at the end of the period."),
            "plan",
            self._in_each("expected_waste", quantity),
            self._in_each("expected_waste", _copied),
        )
        return [
            *columns,
            PeriodColumn(
                tr("Closing stock"),
                tr("The stock expected at the end of the period. Below zero it is a backlog."),
                "plan",
                self._in_each("expected_stock", quantity),
                self._in_each("expected_stock", _copied),
            ),
            PeriodColumn(
                tr("In stock"),
                tr("The chance of ending the period with no shortage."),
                "plan",
                self._in_each("in_stock", percent),
            ),
            *[waste] * bool(self.plan and self.plan.expected_waste is not None),
        ]

    def _mark_columns(self) -> list[PeriodColumn]:
        return [
            PeriodColumn(tr("Pin"), tr("Tick to make this an order date."), "pinned"),
            PeriodColumn(tr("Close"), tr("Tick to allow no order in this period."), "closed"),
        ]


def _copied(value: float) -> str:
    return number(value, 2, trim=True, grouped=False)
