"""Gives each ABC class a service target."""

from collections import Counter
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from engine.overview.classes import CLASSES, abc_classes, with_class_targets
from engine.terms.item_terms import TERMS
from gui.core.document import Document
from gui.core.text import tr, translated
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
    counts, limits = (
        Counter(abc_classes(document.scenario.items).values()),
        replace(TERMS["service.in_stock"].limits, optional=True),
    )
    fields = {
        name: dialog.add_number(
            tr("Class {name} ({count:,} items), %", name=name, count=counts[name]), limits, None
        )
        for name in CLASSES
    }

    def finish() -> None:
        targets = {name: read() for name, read in fields.items()}
        document.edit(
            tr("targets by class"), with_class_targets(document.scenario, KINDS[kind.currentIndex()], targets)
        )

    dialog.run(finish)
