"""Gives each ABC class a service target."""

from collections import Counter
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from engine.overview.classes import CLASSES, abc_classes, targets_in_class, with_class_targets
from engine.terms.item_terms import TERMS
from gui.core.document import Document
from gui.core.text import percent, tr, translated
from gui.widgets.choice import Choice
from gui.widgets.form_dialog import FormDialog

KINDS = ("in_stock", "fill_rate")


def set_class_targets(document: Document, parent: QWidget) -> None:
    explanation = tr(
        "Class A makes up the first 80% of the value of demand, B the next 15% and C the rest. "
        "A class that you leave blank keeps its targets."
    )
    dialog, kind = FormDialog(parent, tr("Targets by Class"), explanation), Choice()
    kind.addItems([translated(TERMS[f"service.{each}"].label) for each in KINDS])
    dialog.form.addRow(tr("Target"), kind)
    items, last = document.scenario.items, document.scenario.settings.class_targets
    kind.setCurrentIndex(KINDS.index(last.kind))
    classes, limits = abc_classes(items), replace(TERMS["service.in_stock"].limits, optional=True)
    counts = Counter(classes.values())
    fields = {
        name: dialog.add_number(
            tr("Class {name} ({count:,} items), %", name=name, count=counts[name]),
            limits,
            getattr(last, name),
            _in_force(targets_in_class(items, classes, name, last.kind)),
        )
        for name in CLASSES
    }

    def finish() -> None:
        targets = {name: read() for name, read in fields.items()}
        document.edit(
            tr("targets by class"), with_class_targets(document.scenario, KINDS[kind.currentIndex()], targets)
        )

    dialog.run(finish)


def _in_force(targets: set[float | None]) -> str:
    if not (known := sorted(target for target in targets if target)):
        return ""
    if len(known) == 1:
        return tr("now {target}", target=percent(known[0]))
    return tr("now {lowest} to {highest}", lowest=percent(known[0]), highest=percent(known[-1]))
