"""Plans a promotion for the selected item, or for its product, group or location."""

import datetime
from collections.abc import Callable, Sequence

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QComboBox, QWidget

from engine.forecasting.planned import Offer, with_promotion
from engine.forecasting.refreshing import is_driven
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.terms.term import Limits
from gui.core.text import tr
from gui.widgets.date_field import DateField
from gui.widgets.form_dialog import FormDialog


def plan_promotion(
    parent: QWidget, scenario: Scenario, item: Item, take: Callable[[Sequence[Item]], None]
) -> None:
    assert scenario.calendar
    explanation = tr(
        "It replaces what these dates had. The effect of a price or of a usual promotion is learnt from "
        "past ones."
    )
    dialog, scopes = FormDialog(parent, tr("Plan a Promotion"), explanation), _scopes(scenario, item)
    scope, kind = QComboBox(), QComboBox()
    scope.setAccessibleName(tr("For"))
    kind.setAccessibleName(tr("Offer"))
    scope.addItems(
        [
            tr("{name} (items: {count:,})", name=name, count=len(own)) if len(own) > 1 else name
            for name, own in scopes
        ]
    )
    first = DateField(tr("First day"), scenario.calendar.date_of(1))
    last = DateField(tr("Last day"), scenario.calendar.date_of(2) - datetime.timedelta(1))
    offers: dict[Offer, str] = {
        "uplift": tr("Sales change by (%)"),
        "price": tr("The price is"),
        "discount": tr("The price is cut by (%)"),
        "usual": tr("A promotion like the past ones"),
        "none": tr("No promotion"),
    }
    kind.addItems(list(offers.values()))
    for field in (scope, first, last, kind):
        dialog.form.addRow(field.accessibleName(), field)
    amount = dialog.add_number(tr("Amount"), Limits(-99, in_per_cent=True), None)
    opening = first.date()

    def keep_length(date: QDate) -> None:
        nonlocal opening
        last.setDate(date.addDays(max(opening.daysTo(last.date()), 0)))
        opening = date

    def finish() -> None:
        offer = list(offers)[kind.currentIndex()]
        value = 0 if offer in ("usual", "none") else amount() / (1 if offer == "price" else 100)
        take(
            with_promotion(
                scenario, scopes[scope.currentIndex()][1], first.value(), last.value(), offer, value
            )
        )

    first.dateChanged.connect(keep_length)
    kind.currentIndexChanged.connect(
        lambda index: dialog.form.setRowVisible(
            dialog.form.rowCount() - 1, list(offers)[index] not in ("usual", "none")
        )
    )
    dialog.run(finish)


def _scopes(scenario: Scenario, item: Item) -> list[tuple[str, list[Item]]]:
    """Each with more items than the item itself, and none twice."""
    driven, group, place = list(filter(is_driven, scenario.items)), item.group[:40], item.location[:40]
    of_group = [each for each in driven if item.group and each.group == item.group]
    found: dict[tuple[str, ...], tuple[str, list[Item]]] = {(item.id,): (item.label[:60], [item])}
    for name, items in (
        (
            tr("{product} everywhere", product=item.product[:40]),
            [each for each in driven if each.product == item.product],
        ),
        (tr("Group {group}", group=group), of_group),
        (
            tr("Group {group} in {place}", group=group, place=place),
            [each for each in of_group if each.location == item.location],
        ),
        (
            tr("Location {place}", place=place),
            [each for each in driven if item.location and each.location == item.location],
        ),
        (tr("All items"), driven),
    ):
        if items:
            found.setdefault(tuple(each.id for each in items), (name, items))
    return list(found.values())
