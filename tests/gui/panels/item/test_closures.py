import datetime

from PySide6.QtCore import QDate
from PySide6.QtWidgets import QComboBox, QDateEdit

from gui.panels.catalogue.suppliers.form import SupplierForm
from gui.panels.item.closure_dialogs import edit_holidays


def test_a_country_is_closed_in_one_step_and_can_be_undone(document, host, dialogs, click):
    def choose(dialog):
        box = dialog.findChild(QComboBox)
        box.setCurrentIndex(box.findData("TR"))
        click(dialog, "OK")

    document.load(document.scenario.edited(calendar={"start": "2027-03-08", "period": "day"}))
    dialogs.expect(choose)
    edit_holidays(document, host)
    # The feast at the end of Ramadan is 9 to 11 March.
    assert document.scenario.standalone(document.item).closed == (2, 3, 4)
    assert document.item.id in document.changed_ids
    document.undo_stack.undo()
    assert document.scenario.settings.holidays is None


def test_a_shutdown_is_a_range_of_dates(document, qtbot, dialogs, click, find):
    def enter(dialog):
        find(dialog, "First day", QDateEdit).setDate(QDate(2029, 8, 6))
        find(dialog, "Last day", QDateEdit).setDate(QDate(2029, 8, 17))
        click(dialog, "OK")

    document.load(document.scenario.edited(suppliers=[{"id": "Mill"}]))
    qtbot.addWidget(form := SupplierForm(document))
    form.show()
    form.show_supplier(document.scenario.suppliers[0])
    dialogs.expect(enter)
    find(form, "Shutdowns").click()
    (shutdown,) = document.scenario.suppliers[0].shutdowns
    assert (shutdown.first, shutdown.last) == (datetime.date(2029, 8, 6), datetime.date(2029, 8, 17))
