from PySide6.QtWidgets import QAbstractButton

from engine.messages import Message
from engine.model.results import ItemResult


def test_the_answer_for_certain_demand(views, document, solve, visible_text, find):
    """Wagner and Whitin's plan orders 210 now and 150 in the third period, for 1,380."""
    demand = {"distribution": "normal", "mean": [90, 120, 80, 70], "sd": 0}
    costs = {"order": 500, "holding": 2, "shortage": 999}
    document.edit_item("edit", document.item.edited(demand=demand, costs=costs))
    solve(document)
    text = visible_text(views)
    assert "Order 210 now. Next order: Mon 18 Jan, about 150." in text
    assert "A fixed calendar suits: known dates cost nothing." in text
    assert find(views, "Fixed calendar").accessibleDescription() == "1,380.00, 0.0%, optimal"


def test_a_card_selects_what_is_shown(views, sheet, document, click, visible_text):
    plans = document.result.plans
    extra = round(plans["fixed"].expected_cost, 2) - round(plans["minmax"].expected_cost, 2)
    assert f"known dates cost only {extra:.2f}" in visible_text(views)
    assert "" in sheet.column("Order up to (S)")
    click(views, "Min-max")
    assert document.policy == "minmax"
    assert sheet.column("Reorder point (s)") == [str(s) for s in plans["minmax"].table.s]
    assert views.plan.plot.chart.plan is plans["minmax"]
    assert "Next order: likely" in visible_text(views)


def test_an_old_result_is_marked_until_the_new_one_comes(views, document, enter, find, solve):
    enter(views, "Order cost", "300")
    assert "out of date" in find(views, "Min-max").accessibleDescription()
    assert views.plan.plot.chart.stale
    document.set_solving(True)
    assert "updating" in find(views, "Min-max").accessibleDescription()
    solve(document)
    assert "optimal" in find(views, "Min-max").accessibleDescription()
    assert not views.plan.plot.chart.stale


def test_the_current_rule_is_a_fourth_card(views, document, solve, find, visible_text):
    assert "Current rule" not in visible_text(views)
    document.edit_item("edit", document.item.edited(current_rule={"s": 150, "S": 300}))
    plans = solve(document).result.plans
    saved = f"{round(plans['current'].expected_cost, 2) - round(plans['minmax'].expected_cost, 2):,.2f}"
    assert f"saves {saved}" in find(views, "Min-max").accessibleDescription()
    find(views, "Current rule", QAbstractButton).click()
    assert "Order 300 now." in visible_text(views)
    assert f"would save {saved}" in visible_text(views)


def test_a_supplier_with_an_order_cost_is_judged_by_its_total(views, document, scenario, solve, find):
    items = [document.item.edited(id=id, supplier="Mill") for id in ("00417", "B")]
    document.edit("edit", scenario.edited(items=items, suppliers=[{"id": "Mill", "order_cost": 400}]))
    result = solve(document).scenario_result
    for label, policy in (("Fixed calendar", "fixed"), ("Min-max", "minmax")):
        parts = [each.plans[policy].expected_cost for each in result.items.values()]
        total = sum(round(part, 2) for part in (*parts, result.suppliers["Mill"].plans[policy].supplier_cost))
        assert f"Supplier {total:,.2f}" in find(views, label).accessibleDescription()


def test_a_hybrid_with_free_counts_says_that_it_is_minmax(views, click, visible_text):
    click(views, "Hybrid")
    assert "Hybrid is min-max here." in visible_text(views)


def test_the_card_names_a_method_that_is_not_the_usual_one(views, document, scenario, solve, find):
    document.edit("method", scenario.edited(settings={"method": "milp"}))
    solve(document)
    assert find(views, "Fixed calendar").accessibleDescription().endswith(", MILP")
    assert "MILP" not in find(views, "Min-max").accessibleDescription()


def test_an_empty_forecast_asks_for_one(views, document, visible_text, solve, find):
    document.edit_item("edit", document.item.edited(demand={"mean": [0, 0]}))
    solve(document)
    assert find(views, "Min-max").accessibleDescription() == "–, no forecast yet"
    assert "Type a forecast into the table" in visible_text(views)


def test_terms_that_contradict_are_both_named(views, document, solve, visible_text):
    document.edit_item("edit", document.item.edited(min_order=50, max_order=20))
    solve(document)
    text = visible_text(views)
    assert "cannot be planned" in text
    assert "maximum order" in text and "minimum order" in text


def test_a_shortage_out_of_reach_is_told_once_with_its_date(views, document, solve, visible_text):
    document.edit_item("edit", document.item.edited(on_hand=45, lead_time=3))
    solve(document)
    (warning,) = [line for line in visible_text(views).splitlines() if "11 Jan 2027" in line]
    assert "shortage" in warning.lower()


def test_a_period_in_a_warning_is_shown_as_a_date(views, document, visible_text):
    document.show_results(
        [ItemResult(document.item.id, warnings=(Message("Look at period {period}.", period=3),))]
    )
    assert "Look at period 3 (18 Jan 2027)." in visible_text(views)


def test_extra_orders_show_on_the_card_and_in_the_table(
    views, sheet, document, enter, solve, find, visible_text
):
    document.edit_item("edit", document.item.edited(costs=document.item.costs.edited(extra_order=120)))
    plan = solve(document).plan
    t = next(t for t, level in enumerate(plan.table.extra_S) if t and level is not None)
    assert f"{plan.extra_orders:.1f} extra orders" in find(views, "Fixed calendar").accessibleDescription()
    assert f"If stock falls to {plan.table.extra_s[t]} by" in visible_text(views)
    shown = [sheet.column(name)[t] for name in ("Review (R)", "Reorder point (s)", "Order up to (S)")]
    assert shown == ["If low", str(plan.table.extra_s[t]), str(plan.table.extra_S[t])]


def test_the_cards_say_when_min_max_costs_more_for_serving_better(views, document, solve, find, visible_text):
    terms = {"demand": {"mean": [40] * 12, "cv": 0.3}, "costs": {"order": 120, "holding": 1}}
    document.edit_item("edit", document.item.edited(service={"in_stock": 0.85}, **terms))
    plans = solve(document).result.plans
    assert plans["minmax"].running_cost > plans["fixed"].running_cost >= plans["hybrid"].running_cost
    assert "serves better" in find(views, "Min-max").accessibleDescription()
    assert "Min-max costs more as it is in stock" in visible_text(views)


def test_a_card_changes_an_items_own_policy_and_leaves_the_scenarios(views, document, solve, click):
    document.edit_item("edit", document.item.edited(policy="minmax"))
    assert solve(document).plan.policy == "minmax"
    click(views, "Hybrid")
    assert (document.item.policy, document.usual_policy) == ("hybrid", "fixed")
