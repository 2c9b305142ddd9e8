"""Asks for a database's address, its password and a query."""

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from engine.messages import InputError, Message
from engine.model.sources import PASSWORD_VARIABLE, Kind, Source
from engine.sources.passwords import keep_password
from gui.core.controls import show_message
from gui.core.text import tr
from gui.updating.source_row import kind_name
from gui.widgets.form_dialog import FormDialog

_EXAMPLES = {
    "sales": "SELECT sku, date, quantity FROM sales",
    "stock": "SELECT sku, on_hand FROM stock",
    "orders": "SELECT po_number, sku, quantity, due_date FROM open_orders",
}


def ask_query(parent: QWidget, kind: Kind, database: str, query: str) -> Source | None:
    dialog = FormDialog(
        parent,
        kind_name(kind),
        tr(
            "Restock only reads the database. Name the query's columns as in a sheet. The password is kept "
            "in the system's keyring, and never in the scenario."
        ),
    )
    address = QLineEdit(database, placeholderText="postgresql://user@server/erp")
    password = QLineEdit(placeholderText=tr("The one that is kept, if any"))
    password.setEchoMode(QLineEdit.EchoMode.Password)
    text = QPlainTextEdit(query, placeholderText=_EXAMPLES[kind], tabChangesFocus=True)
    for label, field in ((tr("Database"), address), (tr("Password"), password), (tr("Query"), text)):
        dialog.form.addRow(label, field)
    dialog.resize(620, 380)
    made: list[Source] = []

    def finish() -> None:
        url, statement = address.text().strip(), text.toPlainText().strip()
        if not (url and statement):
            raise InputError(Message("Give the database's address and a query."))
        made.append(Source(database=url, query=statement))
        if password.text() and not keep_password(url, password.text()):
            show_message(
                dialog,
                tr("The system's keyring did not take the password."),
                tr(
                    "It is known until you close Restock. For later runs, set the variable {variable}.",
                    variable=PASSWORD_VARIABLE,
                ),
            )

    dialog.run(finish)
    return made[0] if made else None
