import os

import pytest
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QAbstractButton, QComboBox, QMessageBox, QSpinBox

from engine import decide
from engine.buying.placing import with_order_placed
from engine.exporting.printout import Printout
from engine.model.scenario import Scenario
from gui.exporting.reports import report_to_print
from gui.printing import printer as printer_module
from gui.printing.actions import PrintActions, print_order_sheet
from gui.printing.devices import pages_for, pdf_of
from gui.printing.dialog import PrintDialog


@pytest.fixture
def scenario(certain):
    items = [certain, {**certain, "id": "B", "name": "<b>x"}]
    return Scenario(calendar={"start": "2027-01-04", "period": "week"}, items=items)


@pytest.fixture
def open_dialog(host, document, trigger):
    def open_dialog(label="Print Preview"):
        trigger(PrintActions(document, host), label)
        return host.findChild(PrintDialog)

    return open_dialog


@pytest.fixture
def ready(qtbot, find):
    return lambda dialog: qtbot.waitUntil(find(dialog, "Save as PDF", QAbstractButton).isEnabled)


@pytest.fixture
def save(qtbot, ready, click, dialogs, document, tmp_path, pages_of):
    def save(dialog, name="out.pdf"):
        ready(dialog)
        dialogs.choose_file(tmp_path / name)
        with qtbot.waitSignal(document.notified):
            click(dialog, "Save as PDF")
        return " ".join(pages_of(next(tmp_path.glob("*.pdf"))))

    return save


@pytest.fixture
def errors(monkeypatch):
    """What the error boxes said. They come from a thread's answer, over a dialog that stays open."""
    said = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: said.append(box.text()))
    return said


@pytest.fixture
def print_to(monkeypatch, tmp_path):
    """Stands in for the system's dialog, and keeps Qt from asking for the machine's real printers."""
    monkeypatch.setenv("CUPS_SERVER", str(tmp_path / "no-printers"))
    monkeypatch.setenv("DBUS_SYSTEM_BUS_ADDRESS", f"unix:path={tmp_path / 'no-bus'}")

    def print_to(path, pages=None):
        def choose(dialog):
            printer = dialog.printer()
            printer.setOutputFileName(str(path))
            if pages:
                printer.setPrintRange(QPrinter.PrintRange.PageRange)
                printer.setFromTo(*pages)
            return True

        monkeypatch.setattr(printer_module.QPrintDialog, "exec", choose)

    return print_to


def test_the_selected_item_is_saved_as_a_pdf(solved_document, open_dialog, save, tmp_path):
    solved_document.select_item("B")
    text = save(open_dialog("Save as PDF"), "plan 4.1")
    assert "B <b>x" in text and "Linen" not in text and "1,380" in text
    assert (tmp_path / "plan 4.1.pdf").exists()


def test_the_choices_change_the_pages(solved_document, open_dialog, find, save):
    dialog = open_dialog()
    find(dialog, "What to print", QComboBox).setCurrentText("Order sheet")
    find(dialog, "Date", QComboBox).setCurrentText("Mon 18 Jan 2027")
    text = save(dialog)
    assert "Orders for Mon 18 Jan 2027" in text and "Linen" in text and "<b>x" in text


def test_the_paper_is_remembered(qtbot, solved_document, open_dialog, find, click):
    dialog = open_dialog()
    find(dialog, "Paper", QComboBox).setCurrentText("US Letter")
    click(dialog, "Close")
    dialog.setParent(None)
    again = open_dialog()
    assert find(again, "Paper", QComboBox).currentText() == "US Letter"
    click(again, "Close")


def test_the_preview_shows_each_page(solved_document, open_dialog, find, ready, visible_text, click):
    dialog = open_dialog()
    find(dialog, "What to print", QComboBox).setCurrentText("A full calendar for each item")
    ready(dialog)
    first = find(dialog, "Print preview").viewport().grab().toImage()
    find(dialog, "Page", QSpinBox).setValue(2)
    assert "of 2" in visible_text(dialog)
    assert find(dialog, "Print preview").viewport().grab().toImage() != first
    click(dialog, "Close")


def test_it_waits_for_the_new_plan(solved_document, solve, open_dialog, find, visible_text, save):
    document = solved_document
    document.edit_item("cost", document.item.edited(costs=document.item.costs.edited(order=400)))
    document.set_solving(True)
    dialog = open_dialog()
    assert "Waiting for the plans" in visible_text(dialog)
    assert not find(dialog, "Print", QAbstractButton).isEnabled()
    solve(document).set_solving(False)
    text = save(dialog)
    assert "1,180" in text and "1,380" not in text


def test_a_stale_plan_cannot_be_printed(qtbot, solved_document, open_dialog, find, click):
    solved_document.edit_item("stock", solved_document.item.edited(on_hand=7))
    dialog = open_dialog()
    qtbot.waitUntil(lambda: "no up-to-date plan" in find(dialog, "Print preview").accessibleDescription())
    assert not any(find(dialog, label, QAbstractButton).isEnabled() for label in ("Print", "Save as PDF"))
    click(dialog, "Close")


def test_the_order_sheet_of_some_items(solved_document, host, save):
    print_order_sheet(solved_document, host, item_ids=["B"])
    text = save(host.findChild(PrintDialog))
    assert "Order sheet" in text and "<b>x" in text and "Linen" not in text


def test_a_full_disk_is_reported(
    qtbot, solved_document, open_dialog, ready, click, dialogs, errors, tmp_path, monkeypatch
):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    ready(dialog := open_dialog())
    (path := tmp_path / "out.pdf").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    dialogs.choose_file(path)
    click(dialog, "Save as PDF")
    qtbot.waitUntil(lambda: any("No space left" in text for text in errors))
    assert path.read_text() == "old"
    click(dialog, "Close")


def test_a_range_of_pages_goes_to_the_printer(
    qtbot, solved_document, open_dialog, find, ready, click, print_to, tmp_path, pages_of
):
    dialog = open_dialog("Print")
    find(dialog, "What to print", QComboBox).setCurrentText("A full calendar for each item")
    ready(dialog)
    print_to(tmp_path / "spool.pdf", pages=(2, 2))
    with qtbot.waitSignal(solved_document.notified):
        click(dialog, "Print")
    (page,) = pages_of(tmp_path / "spool.pdf")
    assert "<b>x" in page and page.split()[-4:] == ["Page", "2", "of", "2"]


def test_a_printer_that_fails_is_reported(
    qtbot, solved_document, open_dialog, ready, click, errors, print_to, tmp_path
):
    ready(dialog := open_dialog("Print"))
    print_to(tmp_path / "missing" / "spool.pdf")
    click(dialog, "Print")
    qtbot.waitUntil(lambda: any("could not be printed" in text for text in errors))
    click(dialog, "Close")


@pytest.mark.parametrize(("name", "warnings"), [("Şal\u200b\u00ad, Ελιά, Чай", 0), ("x\u0378", 1)])
def test_characters_that_no_font_has_are_named(document, solve, open_dialog, save, errors, name, warnings):
    items = [item.edited(name=name) for item in document.scenario.items]
    document.edit("names", document.scenario.edited(items=items))
    solve(document)
    save(open_dialog())
    assert len(errors) == warnings and all("printed as boxes: \u0378. " in text for text in errors)


def place_more(document, more):
    quantities = {id: units + more for id, units in decide(document.scenario).quantities.items()}
    document.place("placing", with_order_placed(document.scenario, None, quantities))
    document.set_solving(True)


@pytest.mark.parametrize(("form", "more"), [("calendar", 0), ("calendar", 7), ("items", 7), ("overview", 0)])
def test_placing_an_order_makes_no_printout_wait(solved_document, pages_of, form, more):
    place_more(solved_document, more)
    printout = Printout(form)
    report = report_to_print(solved_document, solved_document.scenario.items, printout)
    text = " ".join(pages_of(bytes(pdf_of(pages_for(report, printout), iter))))
    assert ("before this period's orders were placed" in text) == (more > 0 or form == "overview")


def test_pages_that_predate_the_orders_are_renewed(
    solved_document, solve, open_dialog, ready, visible_text, save
):
    place_more(solved_document, 7)
    ready(dialog := open_dialog())
    assert "You can print now" in visible_text(dialog)
    solve(solved_document).set_solving(False)
    assert "before this period's orders were placed" not in save(dialog)
