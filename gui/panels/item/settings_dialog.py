"""What holds for the whole scenario: its name, its currency label, and how it is solved."""

from PySide6.QtWidgets import QLineEdit, QWidget

from engine.messages import Message
from engine.model.plan import Method
from engine.stopping import DEFAULT_SECONDS
from engine.terms.term import Limits
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.widgets.choice import Choice
from gui.widgets.form_dialog import FormDialog

METHODS: dict[Method, tuple[Message, Message]] = {
    "exact": (Message("Exact search"), Message("Finds the calendar of least true cost, and proves it.")),
    "milp": (
        Message("MILP"),
        Message("Tarim and Kingsman's model chooses the dates. Levels are then set and priced exactly."),
    ),
    "paper": (
        Message("The paper's MILP"),
        Message("Can and Taş's model as printed, for reference. It is slow and approximate."),
    ),
}


def edit_settings(document: Document, parent: QWidget) -> None:
    scenario = document.scenario
    dialog = FormDialog(parent, tr("Scenario Settings"), tr("These hold for all items of the scenario."))
    dialog.setMinimumWidth(520)
    name = QLineEdit(scenario.name, maxLength=1000, placeholderText=tr("Shown on printouts"))
    currency = QLineEdit(scenario.currency, maxLength=1000, placeholderText=tr("Such as € or TL"))
    method, method_help = Choice(), plain_label(wrap=True, muted=True)
    method_help.setMinimumHeight(2 * dialog.fontMetrics().lineSpacing())
    method.currentIndexChanged.connect(
        lambda: method_help.setText(translated(METHODS[method.currentData()][1]))
    )
    for key, (title, _) in METHODS.items():
        method.addItem(translated(title), key)
    method.setCurrentIndex(method.findData(scenario.settings.method))

    dialog.form.addRow(tr("Name"), name)
    dialog.form.addRow(tr("Currency label"), currency)
    dialog.form.addRow(tr("Fixed calendar method"), method)
    dialog.form.addRow("", method_help)
    time_limit = dialog.add_number(
        tr("Time limit, seconds"),
        Limits(0, 10**6, above_minimum=True, optional=True),
        scenario.settings.time_limit,
        blank=tr("Automatic: {seconds:g} for an item", seconds=DEFAULT_SECONDS),
    )
    limit_help = tr("For each item or supplier, and policy. At the limit, the best plan so far is kept.")
    dialog.form.addRow("", plain_label(limit_help, wrap=True, muted=True))

    def finish() -> None:
        settings = scenario.settings.edited(method=method.currentData(), time_limit=time_limit())
        labels = {"name": name.text().strip(), "currency": currency.text().strip()}
        document.edit(tr("scenario settings"), scenario.edited(settings=settings, **labels))

    dialog.run(finish)
