"""The translation files against the source. If they differ: python -m resources.translations.update"""

import re
import string
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QTranslator

from gui.core.appearance import LANGUAGES
from gui.core.text import CONTEXT
from resources.translations import update

each_language = pytest.mark.parametrize("language", sorted(LANGUAGES.keys() - {"en"}))


@pytest.fixture(scope="module")
def uses():
    return list(update.uses())


def finished(language):
    return update.finished(update.FOLDER / f"restock_{language}.ts")


def compiled(path):
    translator = QTranslator()
    assert translator.load(str(path))
    return lambda text: translator.translate(CONTEXT, text)


def placeholders(text):
    return {field[1:] for field in string.Formatter().parse(text) if field[1] is not None}


def test_every_template_is_a_literal(uses):
    assert [use for use in uses if use.template is None] == []


@each_language
def test_every_text_is_translated_and_none_is_left_over(uses, language):
    assert finished(language).keys() == {use.template for use in uses}


@each_language
@pytest.mark.parametrize(
    "kept",
    [
        placeholders,
        pytest.param(lambda text: text.count("&"), id="mnemonic"),
        pytest.param(lambda text: text.endswith("…"), id="ellipsis"),
        pytest.param(lambda text: set(re.findall(r"(?<![“\w])[a-z]+[_.][a-z_]+", text)), id="file keys"),
        pytest.param(lambda text: text.startswith("% "), id="per cent unit"),
    ],
)
def test_translations_keep_what_the_program_relies_on(language, kept):
    assert {source: text for source, text in finished(language).items() if kept(source) != kept(text)} == {}


@each_language
def test_the_compiled_file_is_up_to_date(language):
    translate, translations = compiled(update.FOLDER / f"restock_{language}.qm"), finished(language)
    assert {source: translate(source) for source in translations} == translations


def test_turkish_puts_the_per_cent_sign_first():
    assert [text for text in finished("tr").values() if re.search(r"[\d}]%", text)] == []


def test_updating_keeps_translations_adds_new_texts_and_drops_old_ones(tmp_path, capsys):
    source, path = tmp_path / "main.py", tmp_path / "restock_de.ts"
    source.write_text('tr("Old")\nMessage("A <" " {n}", n=1)\ntr("Doubted")\nprint("Not shown")')
    assert update.main(["de"], tmp_path, tmp_path) == 1
    tree = ElementTree.parse(path)
    old, kept, doubted = tree.iter("translation")
    for translation, text in ((old, "Alt"), (kept, "Ä < {n}"), (doubted, "Fraglich")):
        translation.text = text
    del old.attrib["type"], kept.attrib["type"]
    tree.write(path)

    source.write_text('tr("New")\nMessage("A < {n}", n=1)\ntr("Doubted")\ntr(message.template)\ntr("New")')
    capsys.readouterr()
    assert update.main([], tmp_path, tmp_path) == 1
    assert capsys.readouterr().out == "restock_de.ts: 1 of 3 translated\n  'New'\n  'Doubted'\n"
    written = path.read_text(encoding="utf-8")
    assert 'language="de"' in written and "Fraglich" in written and "Old" not in written
    translate = compiled(path.with_suffix(".qm"))
    assert translate("A < {n}") == "Ä < {n}" and not translate("Doubted")
    update.main([], tmp_path, tmp_path)
    assert path.read_text(encoding="utf-8") == written

    source.write_text('Message("A < {n}", n=1)')
    assert update.main([], tmp_path, tmp_path) == 0


def test_a_text_that_cannot_be_collected_is_noticed(tmp_path):
    (tmp_path / "main.py").write_text('tr("Fine")\ntr(f"Order {quantity}")')
    assert [(use.line, use.template) for use in update.uses(tmp_path)] == [(1, "Fine"), (2, None)]
