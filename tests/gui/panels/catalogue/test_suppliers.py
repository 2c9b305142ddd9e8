import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QPushButton, QTableView

from engine.catalogue.editing import with_items_assigned


@pytest.fixture
def enter(qtbot, find):
    def enter(dialog, label, text):
        field = find(dialog, label, QLineEdit)
        field.selectAll()
        qtbot.keyClicks(field, text)
        qtbot.keyClick(field, Qt.Key.Key_Return)

    return enter


def test_add_a_supplier_tick_its_items_and_see_the_saving(
    qtbot, item_list, trigger, dialogs, click, enter, find, cells, visible_text, document, solve
):
    def edit(dialog):
        click(dialog, "Add")
        enter(dialog, "Supplier id", "Mill")
        enter(dialog, "Name", "R&D <b>Mill")
        enter(dialog, "Order cost", "100")
        members = find(dialog, "The supplier's items", QTableView)
        for row in (0, 1):
            members.setCurrentIndex(members.model().index(row, 0))
            qtbot.keyClick(members, Qt.Key.Key_Space)
        solve(document)
        # Alone the two order on all six dates: 600 + 33 + 6. Together, A2 orders on the 1st and
        # 4th and A10 on the 4th: 200 + 62 + 61.
        assert (
            "Sharing dates saves 316.00 (49.5%) over separate calendars, which cost 639.00."
            in visible_text(dialog)
        )
        assert cells(dialog, "Shared order dates") == {"Mon 4 Jan 2027": ["1"], "Mon 25 Jan 2027": ["2"]}
        assert cells(dialog, "The supplier's totals")["Fixed calendar"] == ["200.00", "323.00"]
        click(dialog, "Close")

    dialogs.expect(edit)
    trigger(item_list, "Suppliers")
    (supplier,) = document.scenario.suppliers
    assert (supplier.id, supplier.name, supplier.order_cost) == ("Mill", "R&D <b>Mill", 100)
    assert [item.supplier for item in document.scenario.items] == ["Mill", "Mill", None, None]


def test_rename_close_untick_and_remove(
    qtbot, item_list, trigger, dialogs, click, enter, find, visible_text, document
):
    scenario = document.scenario.edited(suppliers=[{"id": "Farm"}, {"id": "Mill"}])
    document.edit(
        "set up", with_items_assigned(with_items_assigned(scenario, ["A10", "B"], "Mill"), ["C"], "Farm")
    )

    def suppliers():
        return [item.supplier for item in document.scenario.items]

    def close_second_week(dialog):
        find(dialog, "Closed dates", QListWidget).item(1).setCheckState(Qt.CheckState.Checked)
        click(dialog, "OK")

    def edit(dialog):
        enter(dialog, "Supplier id", "Farm")
        assert "The id “Farm” is already in use." in visible_text(dialog)
        enter(dialog, "Supplier id", "Loom")
        assert suppliers() == ["Loom", None, "Loom", "Farm"]
        dialogs.expect(close_second_week)
        click(dialog, "Closed dates")
        assert document.scenario.suppliers[1].closed == (2,)
        click(dialog, "Untick All Listed")
        assert suppliers() == [None, None, None, "Farm"]
        qtbot.keyClicks(find(dialog, "Search items"), "linen")
        click(dialog, "Tick All Listed")
        assert suppliers() == [None, "Loom", None, "Farm"]
        click(dialog, "Remove")
        assert find(dialog, "Supplier id", QLineEdit).text() == "Farm"
        click(dialog, "Close")

    dialogs.expect(edit)
    trigger(item_list, "Suppliers")
    assert suppliers() == [None, None, None, "Farm"]


def test_lateness_is_typed_priced_and_learnt(
    qtbot, item_list, trigger, dialogs, click, find, cells, visible_text, document, tmp_path
):
    with_mill = document.scenario.edited(suppliers=[{"id": "Mill"}])
    document.edit("supplier", with_items_assigned(with_mill, [document.item.id], "Mill"))
    days = [f"2026-03-{day:02},2026-03-{day + took:02}" for day, took in enumerate((0, 0, 0, 7, 14), 1)]
    (tmp_path / "past.csv").write_text("\n".join(["Order date,Date received", *days]))

    def say(dialog):
        find(dialog, "Deliveries that come late (%)", QLineEdit).setText("30")
        find(dialog, "Late by at most (weeks)", QLineEdit).setText("2")
        click(dialog, "OK")

    def accept(dialog):
        assert cells(dialog, "Lateness")["Mill"][1:] == ["40% late, by 1 to 2 weeks (1.5 on average)", "5"]
        click(dialog, "OK")

    def edit(dialog):
        dialogs.expect(say)
        find(dialog, "Lateness", QPushButton).click()
        assert document.scenario.suppliers[0].delays == (0.7, 0.15, 0.15)
        qtbot.waitUntil(lambda: "Its lateness costs about" in visible_text(dialog), timeout=30_000)
        dialogs.choose_file(tmp_path / "past.csv")
        dialogs.expect(accept)
        click(dialog, "Learn from past orders…")
        click(dialog, "Close")

    dialogs.expect(edit)
    trigger(item_list, "Suppliers")
    assert document.scenario.suppliers[0].delays == (0.6, 0.2, 0.2)
