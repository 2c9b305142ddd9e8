import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QListWidget, QTableView

from engine.editing.values import value_of
from engine.model.item import CurrentRule
from engine.model.purchasing import OpenOrder
from engine.terms.item_terms import GROUPS, TERMS

TYPED = {
    "Order cost": ("costs.order", "120,5", 120.5),
    "Holding cost": ("costs.holding", "0.125", 0.125),
    "Shortage cost": ("costs.shortage", "1,5", 1.5),
    "In-stock target": ("service.in_stock", "97.5", 0.975),
    "Fill-rate target": ("service.fill_rate", "%99", 0.99),
    "On hand": ("on_hand", "-12", -12),
    "Lead time": ("lead_time", "2", 2),
    "Spread (cv)": ("demand.cv", "30%", 0.3),
    "Spread (sd)": ("demand.sd", "1.5", 1.5),
    "Review cost": ("costs.review", "5", 5),
    "Extra order cost": ("costs.extra_order", "90", 90),
    "Unit cost": ("costs.unit", "4,25", 4.25),
    "Holding rate": ("costs.holding_percent", "22", 22),
    "Salvage value": ("costs.salvage", "-1", -1),
    "Discount factor": ("costs.discount", "0,998", 0.998),
    "Minimum order": ("min_order", "24", 24),
    "Pack size": ("pack_size", "12", 12),
    "Maximum order": ("max_order", "240", 240),
    "Committed": ("committed", "4", 4),
    "Shelf life": ("shelf_life", "3", 3),
    "Waste cost": ("costs.waste", "0,5", 0.5),
    "Most order dates": ("max_orders", "3", 3),
    "Name": ("name", "<b>x & y", "<b>x & y"),
    "Supplier": ("supplier", "Mill", "Mill"),
    "Selling price": ("costs.selling_price", "9,5", 9.5),
    "Lost margin": ("costs.lost_margin", "3", 3),
    "Pack is called": ("pack_name", "case", "case"),
    "Load": ("load", "0,4", 0.4),
    "Supplier's item code": ("supplier_code", "0099", "0099"),
    "Group": ("group", "Mugs", "Mugs"),
    "Notes": ("notes", "Ring first", "Ring first"),
    "Location": ("location", "Leeds", "Leeds"),
    "Item id": ("id", "007", "007"),
}


@pytest.fixture
def unfolded(views, click):
    for group in GROUPS:
        if not group.common:
            click(views, group.title)
    return views


@pytest.mark.parametrize("locale", ["en_US", "tr_TR"])
def test_every_typed_term_reaches_the_item_and_can_be_undone(
    use_locale, locale, unfolded, document, enter, find
):
    use_locale(locale)
    before = document.scenario
    for label, (key, text, expected) in TYPED.items():
        enter(unfolded, label, text)
        assert value_of(document.item, key) == expected, label
    for link in ("Replaces", "Supplied by"):
        assert "“Z”" in enter(unfolded, link, "Z").problem
        enter(unfolded, link, "")
    assert {"replaces", "source", *(key for key, _, _ in TYPED.values())} == {
        key for key, term in TERMS.items() if term.kind in ("number", "text", "supplier")
    }
    assert find(unfolded, "Discount factor").text() == ("0,998" if locale == "tr_TR" else "0.998")
    assert document.undo_stack.count() == len(TYPED)
    document.undo_stack.setIndex(0)
    assert document.scenario == before
    assert find(unfolded, "Order cost").text() == "100"


def test_only_the_common_terms_show_at_first_but_a_fold_names_what_is_set(
    views, document, visible_text, find
):
    assert "Lead time" in visible_text(views)
    assert "Pack size" not in visible_text(views)
    document.edit_item("edit", document.item.edited(pack_size=6))
    assert find(views, "Order sizes").accessibleDescription() == "Pack size"


def test_choices(unfolded, document, find):
    for label, letter in (("Shape of demand", "P"), ("When short", "S"), ("At the end", "K")):
        QTest.keyClicks(find(unfolded, label), letter)
    item = document.item
    assert (item.demand.distribution, item.demand.cv, item.lost_sales, item.ending) == (
        "poisson",
        None,
        True,
        "continue",
    )


def test_bad_text_stays_with_its_cause_until_escape(views, document, scenario, enter, visible_text):
    field = enter(views, "Lead time", "2.5")
    assert "must be a whole number, not 2.5" in visible_text(views)
    assert (field.text(), document.scenario) == ("2.5", scenario)
    QTest.keyClick(field, Qt.Key.Key_Escape)
    assert field.text() == "0"
    assert "whole number" not in visible_text(views)


def test_a_service_target_in_place_of_a_shortage_cost(views, document, enter, visible_text, solve):
    enter(views, "Shortage cost", "")
    assert "needs a shortage cost, a service target, or both" in visible_text(views)
    enter(views, "In-stock target", "95")
    assert "needs a shortage cost" not in visible_text(views)
    assert document.item.costs.shortage is None
    lowest = solve(document).plan.in_stock.min()
    assert lowest >= 0.95
    assert f"worst: {lowest:.1%}" in visible_text(views)


def test_a_refused_id_can_be_taken_back(unfolded, document, scenario, enter, visible_text):
    document.edit("add", scenario.edited(items=[document.item, document.item.edited(id="B")]))
    field = enter(unfolded, "Item id", "B")
    assert "Another item already has the id “B”" in visible_text(unfolded)
    QTest.keyClick(field, Qt.Key.Key_Escape)
    assert field.text() == document.item.id == "00417"


def test_a_blank_is_no_stock(views, document, enter):
    enter(views, "On hand", "5")
    assert (enter(views, "On hand", "").text(), document.item.on_hand) == ("0", 0)


def test_typing_survives_a_plan_that_arrives(views, document, enter, solve):
    enter(views, "Order cost", "120")
    field = enter(views, "Holding cost", "2.", key=None)
    solve(document)
    assert field.text() == "2."


def test_help_follows_the_focus(views, find, visible_text):
    find(views, "On hand").setFocus()
    assert "Type a backlog as a negative number" in visible_text(views)


def test_open_orders(views, document, dialogs, click, find):
    def fill(dialog):
        table = dialog.findChild(QTableView)
        table.setCurrentIndex(table.model().index(1, 0))
        QTest.keyClicks(table, "5")
        QTest.keyClicks(table.indexWidget(table.currentIndex()), "0")
        click(dialog, "OK")

    dialogs.expect(fill)
    click(views, "Open orders")
    assert document.item.open_orders == (OpenOrder(period=2, quantity=50),)
    assert find(views, "Open orders", QAbstractButton).text() == "50 units"


def test_lots_must_fit_the_stock(unfolded, document, dialogs, click, enter, visible_text):
    def fill(dialog):
        model = dialog.findChild(QTableView).model()
        model.set_cells({(1, 0): "41"}, "")
        click(dialog, "OK")
        assert "The lots hold 41 units, but 40 are on hand." in visible_text(dialog)
        model.set_cells({(1, 0): "30"}, "")
        click(dialog, "OK")

    enter(unfolded, "On hand", "40")
    dialogs.expect(fill)
    click(unfolded, "Lots")
    enter(unfolded, "On hand", "35")
    assert [(lot.quantity, lot.sell_by) for lot in document.item.lots] == [(25, 2)]


def test_closed_dates(unfolded, document, dialogs, click):
    def fill(dialog):
        (entry,) = dialog.findChild(QListWidget).findItems("Mon 18 Jan 2027", Qt.MatchFlag.MatchExactly)
        entry.setCheckState(Qt.CheckState.Checked)
        click(dialog, "OK")

    dialogs.expect(fill)
    click(unfolded, "Closed dates")
    assert document.item.closed == (3,)


def test_the_current_rule_is_added_checked_and_removed(
    unfolded, document, dialogs, click, enter, visible_text
):
    def fill(dialog):
        enter(dialog, "Current min (s)", "50", key=None)
        enter(dialog, "Current max (S)", "40", key=None)
        click(dialog, "OK")
        assert "must be above the min" in visible_text(dialog)
        enter(dialog, "Current max (S)", "150", key=None)
        enter(dialog, "Review every (weeks)", "2")

    dialogs.expect(fill)
    click(unfolded, "Min and max")
    assert document.item.current_rule == CurrentRule(s=50, S=150, every=2)
    dialogs.expect(lambda dialog: enter(dialog, "Current min (s)", "60"))
    click(unfolded, "Min and max")
    assert document.item.current_rule.s == 60
    dialogs.answer("Remove Rule")
    click(unfolded, "Min and max")
    assert document.item.current_rule is None


def test_a_dialog_opens_ready_for_typing(qtbot, views, document, click, dialogs):
    def type_the_rule(dialog):
        qtbot.waitUntil(dialog.isActiveWindow)
        for text, key in (("50", Qt.Key.Key_Tab), ("150", Qt.Key.Key_Return)):
            qtbot.keyClicks(dialog.focusWidget(), text)
            qtbot.keyClick(dialog.focusWidget(), key)

    click(views, "Your current rule")
    dialogs.expect(type_the_rule)
    click(views, "Min and max")
    assert (document.item.current_rule.s, document.item.current_rule.S) == (50, 150)
