"""The first question of an import: what the sheet is."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QHBoxLayout, QRadioButton, QVBoxLayout, QWidget

from engine.importing.meanings import ROLE_NAMES
from engine.model.mapping import ROLES, Role
from gui.core.controls import plain_label
from gui.core.text import tr, translated


def _effect(role: Role) -> str:
    return {
        "forecast": tr("Demand to come. It replaces the forecasts of the periods that it covers."),
        "history": tr(
            "What was sold. Restock forecasts from it, and leaves a forecast of your own as it is."
        ),
        "stock": tr("What is on the shelf. Forecasts stay as they are."),
        "orders": tr("Purchase orders on their way. They replace the open orders of the items listed."),
        "items": tr("Costs, lead times, suppliers and order sizes. Only the columns named below change."),
        "past-forecast": tr("What your own forecast said of past periods, to measure it against sales."),
        "promotions": tr("Prices and promotions by date, past or coming. The forecast follows them."),
    }[role]


class RoleBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        # None until the planner has answered, or the sheet has left the question open.
        self.answer: Role | None = None
        self._buttons = QButtonGroup(self)
        self._effect = plain_label(muted=True)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.setSpacing(14)
        row.addWidget(plain_label(tr("What is this sheet?"), bold=True))
        for number, role in enumerate(ROLES):
            self._buttons.addButton(button := QRadioButton(translated(ROLE_NAMES[role])), number)
            row.addWidget(button)
        row.addStretch()
        column.setContentsMargins(0, 0, 0, 4)
        column.setSpacing(2)
        column.addLayout(row)
        column.addWidget(self._effect)
        self._buttons.idClicked.connect(self._pick)

    def show_role(self, role: Role, *, is_guess: bool = False) -> None:
        self._buttons.button(ROLES.index(role)).setChecked(True)
        text = _effect(role)
        self._effect.setText(tr("A guess: please check it. {effect}", effect=text) if is_guess else text)

    def _pick(self, number: int) -> None:
        self.answer = ROLES[number]
        self.show_role(self.answer)
        self.changed.emit()
