import pytest
from PySide6.QtCore import Qt

from engine.terms.term import Limits
from gui.widgets.number_field import NumberField


@pytest.fixture
def field(qtbot):
    field = NumberField(Limits())
    field.values = []
    field.committed.connect(field.values.append)
    qtbot.addWidget(field)
    return field


@pytest.mark.parametrize("locale", ["en_US", "tr_TR", "de_CH", "fr_FR", "ar_EG"])
@pytest.mark.parametrize("value", [1.5, 0.125, 1.125, 1500, 1234567.891, 1e-7, 10**14])
def test_what_is_shown_reads_back_the_same(use_locale, locale, value, field):
    use_locale(locale)
    field.set_value(value)
    assert field.value() == value


@pytest.mark.parametrize(("locale", "shown"), [("en_US", "1.5"), ("tr_TR", "1500")])
def test_a_mark_that_reads_both_ways_follows_the_locale_and_shows_how(
    qtbot, use_locale, locale, shown, field
):
    use_locale(locale)
    qtbot.keyClicks(field, "1.500")
    qtbot.keyClick(field, Qt.Key.Key_Return)
    assert field.text() == shown


def test_unchanged_or_bad_text_commits_nothing(qtbot, field):
    field.set_value(1 / 3)
    qtbot.keyClick(field, Qt.Key.Key_Return)
    field.setText("nan")
    qtbot.keyClick(field, Qt.Key.Key_Return)
    assert (field.values, field.problem) == ([], "“nan” is not a number")


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.5041 / 52, "0.00969"), (1.8737, "1.8737"), (1e5 / 3, "33333.33"), (0.1 + 0.2, "0.3")],
)
def test_a_figure_that_was_worked_out_is_shown_short_and_kept_whole(field, value, shown):
    field.set_value(value)
    assert (field.text(), field.value()) == (shown, value)


def test_what_is_typed_after_enter_is_a_new_value(qtbot, field):
    for text in ("100", "50"):
        qtbot.keyClicks(field, text)
        qtbot.keyClick(field, Qt.Key.Key_Return)
    assert field.values == [100, 50]
