"""The window, a printout and the import template, as a Turkish planner gets them."""

import io
import re

import openpyxl
import pypdf
import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from engine.catalogue.planner import plan_scenario
from engine.exporting.printout import Printout
from engine.exporting.report import Report
from engine.importing.headers import named
from engine.importing.meanings import TERMS
from engine.importing.template import template_bytes
from engine.model.scenario import Scenario
from gui.core.appearance import LANGUAGES, install_language
from gui.core.preferences import Preferences
from gui.core.text import LANGUAGE_PROPERTY, translated
from gui.printing.devices import pdf_bytes


@pytest.fixture(autouse=True)
def _english_afterwards(qapp):
    yield
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)
    qapp.setProperty(LANGUAGE_PROPERTY, "")


@pytest.fixture
def scenario():
    """Wagner and Whitin's case: orders of 210 and 150 in weeks 1 and 3 cost 1,380."""
    item = {
        "id": "00417",
        "name": "İğne",
        "demand": {"mean": [90, 120, 80, 70], "cv": 0},
        "costs": {"order": 500, "holding": 2, "shortage": 999},
    }
    return Scenario(calendar={"start": "2027-02-01", "period": "week"}, currency="TL", items=[item])


@pytest.mark.parametrize(
    ("locale", "chosen", "cost"), [("tr_TR", "system", "1.380"), ("en_US", "tr", "1,380")]
)
def test_the_window_speaks_turkish_and_writes_the_systems_numbers(
    qtbot, use_locale, open_window, visible_text, find, locale, chosen, cost
):
    use_locale(locale)
    Preferences().remember("language", chosen)
    window = open_window()
    qtbot.waitUntil(lambda: "Planlar güncel" in visible_text(window), timeout=30_000)
    shown = visible_text(window)
    assert "için 210 adet sipariş verin." in shown and "Pzt 15 Şub" in shown
    assert (
        f"{cost}{'.' if ',' in cost else ','}00\N{NO-BREAK SPACE}TL"
        in find(window, "Sabit takvim").accessibleDescription()
    )
    assert find(window, "Sipariş maliyeti").text() == "500"


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_menu_has_a_mnemonic_twice(open_window, language):
    Preferences().remember("language", language)
    window = open_window()
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        labels = [action.text() for action in menu.actions()]
        keys = [key.upper() for label in labels for key in re.findall("&(.)", label.replace("&&", ""))]
        assert len(keys) == len(set(keys)), labels
    assert (window.menuBar().actions()[0].text() == "&File") == (language == "en")


@pytest.mark.parametrize("keys", ["Ctrl+Shift+S", "Alt+F4", "Esc"])
def test_keys_keep_the_names_printed_on_them(qapp, keys):
    sequence = QKeySequence(keys)
    english = sequence.toString(QKeySequence.SequenceFormat.NativeText)
    install_language(qapp, "tr")
    assert sequence.toString(QKeySequence.SequenceFormat.NativeText) == english


def test_a_printout_is_turkish_in_words_numbers_and_dates(qapp, use_locale, scenario):
    use_locale("tr_TR")
    install_language(qapp, None)
    report = Report(scenario, plan_scenario(scenario, jobs=1), "fixed", scenario.items)
    (page,) = pypdf.PdfReader(io.BytesIO(pdf_bytes(report, Printout("items")))).pages
    text = " ".join(page.extract_text().split())
    for words in (
        "İkmal takvimi",
        "İğne",
        "Talep dağılımı",
        "Şubat 2027",
        "1.380,00 TL",
        "%100,0",
        "Pzt 15 Şub",
    ):
        assert words in text
    assert not re.search(r"\b(order|cost|stock|week|the)\b", text, re.IGNORECASE)


def test_the_templates_turkish_headers_are_known_to_the_import(qapp):
    install_language(qapp, "tr")
    labels = {key: translated(term.label) for key, term in TERMS.items()}
    assert {key: label for key, label in labels.items() if (named(label) or [None])[0] != key} == {}
    sheet = openpyxl.load_workbook(io.BytesIO(template_bytes(translate=translated))).worksheets[0]
    assert {"Ürün kodu", "Tedarik süresi", *labels.values()} <= {cell.value for cell in sheet[1]}
