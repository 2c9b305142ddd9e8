"""A warehouse in the window: set up, sent from, picked and looked over."""

import pypdf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLabel, QTableView

from engine.exporting.odoo import odoo_csv_bytes, odoo_warnings
from engine.exporting.printout import Printout
from engine.exporting.report import Report
from gui.core.document import Document
from gui.panels.catalogue.warehouse_dialog import edit_warehouse
from gui.panels.orders.page import TRANSFERS, OrdersPage
from gui.printing.devices import pdf_bytes
from gui.shell.tabs import COMPARE, PLACES, Tabs
from tests.engine.chains.networks import network
from tests.gui.panels.routine.conftest import Sheet


@pytest.fixture
def chain():
    """The warehouse has 10, and the stores ask for 9 each."""
    return network([6, 6], {"on_hand": 10}, {"on_hand": 0}, periods=6)


def shown(qtbot, widget):
    qtbot.addWidget(widget)
    widget.show()
    return widget


def test_one_dialog_makes_a_location_supply_the_others(chain, host, dialogs, click):
    apart = [item.edited(source=None, lead_time=3) for item in chain.items[1:]]
    document = Document(chain.edited(items=apart))

    def fill_in(dialog):
        dialog.findChild(QComboBox).setEditText("Central")
        sheet = dialog.findChild(QTableView).model()
        assert not sheet.setData(sheet.index(0, 1), "soon")
        sheet.setData(sheet.index(0, 1), "2")
        sheet.setData(sheet.index(1, 0), Qt.CheckState.Unchecked, Qt.ItemDataRole.CheckStateRole)
        click(dialog, "OK")

    dialogs.expect(fill_in)
    edit_warehouse(document, host)
    found = [(item.id, item.source, item.lead_time) for item in document.scenario.items]
    assert found == [("P @ S1", "P @ Central", 2), ("P @ S2", None, 3), ("P @ Central", None, 3)]


def test_transfers_are_shared_typed_over_sent_and_picked(qtbot, chain, solve, find, click, dialogs, tmp_path):
    document = solve(Document(chain))
    page = shown(qtbot, OrdersPage(document))
    assert Sheet(qtbot, find(page, "Stock counts and orders")).column("Item") == ["P @ DC"]
    page.setCurrentIndex(TRANSFERS)
    sheet = Sheet(qtbot, find(page, "Transfers", QTableView))
    qtbot.waitUntil(lambda: sheet.column("Send now") == ["5", "5"])
    sheet.type("Send now", 0, "7")
    qtbot.waitUntil(lambda: sheet.column("Send now") == ["7", "3"])
    click(page, "Send 2 transfers")
    qtbot.waitUntil(lambda: sheet.column("Send now") == ["0", "0"])
    assert (sheet.column("On order"), document.scenario.items[0].on_hand) == (["7", "3"], 0)
    assert "Sent: 7, on TR-0001" in sheet.column("Note")[0]
    dialogs.choose_file(tmp_path / "pick.pdf")
    click(page, "Save pick list")
    first, second = (
        " ".join(each.extract_text().split()) for each in pypdf.PdfReader(tmp_path / "pick.pdf").pages
    )
    assert all(words in first for words in ("Pick list for S1", "TR-0001", "Leaves DC", "Pieces: 7"))
    assert "Pick list for S2" in second


def test_places_shows_the_whole_chain_and_an_edit_of_one_outdates_all(qtbot, chain, solve, find):
    document = solve(Document(chain))
    tabs = shown(qtbot, Tabs(document, QLabel()))
    assert (tabs.isTabVisible(PLACES), tabs.isTabVisible(COMPARE)) == (True, False)
    tabs.open(PLACES)
    places = Sheet(qtbot, find(tabs, "Places", QTableView))
    assert places.column("Place") == ["All places", "DC (warehouse)", "S1", "S2"]
    assert places.column("In stock") == ["10", "10", "0", "0"]
    assert places.column("Now")[2:] == ["send 5", "send 5"]
    whole, *parts = map(float, places.column("Running cost"))
    assert whole == pytest.approx(sum(parts))
    document.edit_item("count", chain.items[2].edited(on_hand=3))
    assert document.changed_ids == {item.id for item in chain.items}


def test_a_scenario_without_stores_shows_nothing_of_them(qtbot, document):
    assert not shown(qtbot, OrdersPage(document)).isTabVisible(TRANSFERS)
    assert not shown(qtbot, Tabs(document, QLabel())).isTabVisible(PLACES)


def test_printouts_and_exports_say_whose_position_a_warehouses_levels_are_for(chain, solve, tmp_path):
    report = Report(chain, solve(Document(chain)).scenario_result, "minmax", chain.items)
    for kind in ("items", "calendar", "order_sheet"):
        (path := tmp_path / f"{kind}.pdf").write_bytes(pdf_bytes(report, Printout(kind)))
        assert "of its whole chain" in " ".join(pypdf.PdfReader(path).pages[0].extract_text().split())
    calendar = " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "calendar.pdf").pages)
    assert "transfers to S2" in calendar and "No supplier" not in calendar
    assert b"P @ DC" not in odoo_csv_bytes(report)
    assert "Left out: P @ DC" in odoo_warnings(report)[0]
