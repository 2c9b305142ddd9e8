import datetime
import re

import pytest

from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from gui.core.controls import ask, show_error
from gui.core.text import (
    FILE_KEY,
    menu_text,
    money,
    number,
    percent,
    period_label,
    quantity,
    tooltip,
    tr,
    translated,
)
from resources.translations.update import templates


@pytest.mark.parametrize(("locale", "shown"), [("en_US", "1,234.5"), ("tr_TR", "1.234,5"), ("C", "1,234.5")])
def test_numbers_follow_the_locale(use_locale, locale, shown):
    use_locale(locale)
    assert number(1234.5, 1) == shown
    assert tr("{value:,.1f}", value=1234.5) == shown


def test_numbers_inside_nested_messages_follow_the_locale_and_users_text_is_left_alone(use_locale):
    use_locale("tr_TR")
    inner = Message("at most {limit:,}", limit=10000)
    error = InputError(Message("Item {item}: {cause}", item="1.5 {0} <b>", cause=inner), "plain {x}")
    assert translated(error) == "Item 1.5 {0} <b>: at most 10.000\nplain {x}"


def test_amounts():
    assert [money(4729.2), money(12.5, "€"), money(-300, "TL")] == ["4,729", "€12.50", "-300\xa0TL"]
    assert [money(-0.001, signed=True), money(440, "$", signed=True)] == ["0.00", "+$440"]
    assert [percent(0.093, signed=True), percent(-0.0001), percent(0.95, 0)] == ["+9.3%", "0.0%", "95%"]
    assert [quantity(v) for v in (1204.4, 100, 12.54, 0.416, -0.001)] == ["1,204", "100", "12.5", "0.42", "0"]


def test_periods_are_named_by_their_dates(use_locale):
    weeks = Calendar(start=datetime.date(2027, 1, 4))
    assert period_label(weeks, 3, weekday=True, year=False) == "Mon 18 Jan"
    assert period_label(Calendar(start="2027-01-01", period="month"), 14) == "Feb 2028"
    assert period_label(None, 3) == "Period 3"
    use_locale("en_US")
    assert period_label(weeks, 3) == "Jan 18, 2027"
    use_locale("tr_TR")
    assert period_label(weeks, 5) == "1 Şub 2027"


def test_markup_and_ampersands_stay_text():
    assert "&lt;b&gt;x" in tooltip("<b>x")
    assert menu_text("Salt & pepper") == "Salt && pepper"


def test_message_boxes(dialogs):
    dialogs.answer("OK")
    show_error(None, "Could not open <b>x", InputError("one", "two"))
    assert dialogs.texts == ["Could not open <b>x\n\none\ntwo"]
    dialogs.answer("Two")
    assert ask(None, "Which?", "", ["One", "Two"]) == 1
    dialogs.answer("Cancel")
    assert ask(None, "Which?", "", ["One", "Two"]) is None


def test_only_messages_about_a_faulty_scenario_file_show_its_keys():
    shown = (re.sub(r"\{.*?\}", "", FILE_KEY.sub("", text)) for text in templates())
    assert {text for text in shown if re.search(r"[a-z]_[a-z]|(costs|demand)\.[a-z]", text)} == {
        "start does not fall on day_of_month",
        "give either in_stock or fill_rate",
        "give costs.shortage, a service target, or both",
        " has  values, but demand.mean has ",
    }
    text = Message("The maximum order (max_order) of {id}", id="A (old_stock)")
    assert translated(text) == "The maximum order of A (old_stock)"
