import pytest

from engine.model.results import ItemResult, SupplierResult
from gui.core.document import Document


@pytest.fixture
def catalogue(scenario):
    """Items a and b share a supplier. Every item has a result."""
    item = scenario.items[0]
    items = [item.edited(id=id, supplier=s) for id, s in (("a", "Mill"), ("b", "Mill"), ("c", None))]
    document = Document(scenario.edited(suppliers=[{"id": "Mill", "order_cost": 50}], items=items))
    document.show_results([ItemResult(id) for id in "abc"], {"Mill": SupplierResult("Mill")})
    return document


def stale(document):
    return "".join(item.id for item in document.scenario.items if document.is_stale(item.id))


def test_unsaved_follows_the_undo_stack(document, scenario):
    document.edit("nothing", scenario.edited())
    assert document.untouched
    document.edit_item("stock", document.item.edited(on_hand=5))
    assert document.modified and document.item.on_hand == 5
    document.undo_stack.undo()
    assert not document.modified and document.scenario == scenario
    document.undo_stack.redo()
    assert document.item.on_hand == 5


def test_what_is_opened_after_recovered_work_is_not_unsaved(document, scenario):
    document.undo_stack.resetClean()
    document.load(scenario)
    assert document.untouched


def test_a_stale_result_remembers_what_it_was_made_from(catalogue):
    catalogue.select_item("c")
    for stock in (1, 2):
        catalogue.edit_item("stock", catalogue.item.edited(on_hand=stock))
    assert stale(catalogue) == "c" and catalogue.unplanned == 1
    assert catalogue.planned_item.on_hand == catalogue.planned_scenario.item("c").on_hand == 0
    assert list(catalogue.scenario_result.items) == ["a", "b"]
    catalogue.show_results([ItemResult("c")])
    assert stale(catalogue) == "" and catalogue.planned_item.on_hand == 2


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda s: s.edited(name="Other", currency="€"), ""),
        (lambda s: s.with_items(s.items[0].edited(on_hand=1)), "ab"),
        (lambda s: s.with_items(s.items[0].edited(supplier=None)), "ab"),
        (lambda s: s.edited(items=s.items[1:]), "b"),
        (lambda s: s.edited(suppliers=[{"id": "Mill", "order_cost": 60}]), "ab"),
        (lambda s: s.edited(settings={"method": "milp"}), "abc"),
        (lambda s: s.edited(calendar={"start": "2027-01-04", "period": "day"}), "abc"),
    ],
)
def test_what_an_edit_makes_stale(catalogue, change, expected):
    catalogue.edit("change", change(catalogue.scenario))
    assert stale(catalogue) == expected
    assert ("Mill" in catalogue.scenario_result.suppliers) == (expected == "")


def test_undo_shows_the_item_that_it_changes(catalogue):
    catalogue.edit_item("stock", catalogue.item.edited(on_hand=1))
    catalogue.select_item("c")
    catalogue.undo_stack.undo()
    assert catalogue.item.id == "a"


def test_the_selection_survives_removals(catalogue):
    catalogue.select_item("c")
    catalogue.select_period(6)
    short = catalogue.item.edited(id="b", demand={"mean": [1, 2]})
    catalogue.edit("remove", catalogue.scenario.edited(items=[catalogue.item_of("a"), short]))
    assert (catalogue.item.id, catalogue.period, catalogue.result_of("c")) == ("b", 2, None)


def test_the_policy_is_saved_but_is_no_edit(document):
    document.edit_item("stock", document.item.edited(on_hand=5))
    document.select_policy("hybrid")
    document.undo_stack.undo()
    assert document.scenario.settings.policy == "hybrid" and not document.modified


def test_the_current_rule_cannot_stay_selected_without_one(document):
    document.edit_item("rule", document.item.edited(current_rule={"s": 1, "S": 9}))
    document.select_policy("current")
    document.undo_stack.undo()
    assert document.policy == "fixed"
