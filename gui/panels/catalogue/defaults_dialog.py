"""The firm's defaults, which its first import asked for."""

from PySide6.QtWidgets import QWidget

from engine.model.defaults import Defaults
from gui.core.document import Document
from gui.core.text import tr
from gui.importing.questions import Questions
from gui.widgets.form_dialog import FormDialog


def edit_defaults(document: Document, parent: QWidget) -> None:
    scenario = document.scenario
    dialog = FormDialog(
        parent,
        tr("Defaults for New Items"),
        tr("An import or an update gives these to a new item, where its sheet does not say."),
    )
    questions = Questions(with_product_terms=False)
    questions.fill(scenario.defaults)
    questions.show_answers({}, scenario.calendar)
    questions.unfolded("holding_percent")
    dialog.form.addRow(questions)

    def finish() -> None:
        defaults = Defaults(**questions.values(), lost_sales=scenario.defaults.lost_sales)
        document.edit(tr("defaults"), scenario.model_copy(update={"defaults": defaults}))

    dialog.run(finish)
