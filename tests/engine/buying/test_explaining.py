"""The parts of a line add up, and safety stock is what a simulated shelf has left at the next delivery."""

import numpy as np
import pytest

from engine import Scenario, decide
from engine.buying.explaining import explain
from engine.buying.typed import with_typed


def shop(policy="minmax", supplier=None, budget=None, count=1, mean=(10,) * 12, sd=4, costs=None, **terms):
    item = {
        "supplier": "Mill",
        "demand": {"mean": mean, "sd": sd},
        "costs": {"order": 40, "holding": 1, "shortage": 30, "unit": 5, **(costs or {})},
        "lead_time": 2,
        "on_hand": 18,
        **terms,
    }
    return Scenario(
        items=[{"id": str(k), **item} for k in range(count)],
        suppliers=[{"id": "Mill", **(supplier or {})}],
        purchasing={"budget": budget},
        settings={"policy": policy},
    )


def first_line(scenario):
    line = decide(scenario).orders[0].lines[0]
    return line, explain(line, scenario.items[0]).parts


def test_a_line_by_hand():
    terms = {"on_hand": 30, "committed": 12, "open_orders": [{"period": 2, "quantity": 5}], "pack_size": 12}
    rule = {"current_rule": {"s": 59, "S": 60, "every": 3}}
    scenario = shop("current", **terms, **rule)
    assert first_line(scenario)[1] == {
        "demand": 50, "safety_stock": 10, "on_hand": -30, "committed": 12, "on_order": -5, "rounding": 11,
    }  # fmt: skip


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
@pytest.mark.parametrize(
    ("terms", "part"),
    [
        ({"pack_size": 17}, "rounding"),
        ({"min_order": 90, "service": {"in_stock": 0.9}}, None),
        ({"max_order": 15, "mean": [10] * 6 + [30] * 3, "costs": {"order": 1}}, "built_ahead"),
        ({"price_breaks": [{"from": 60, "unit": 3}]}, "price_break"),
        ({"budget": 100}, "budget"),
        ({"lost_sales": True, "on_hand": 0, "service": {"in_stock": 0.9}}, "lost_sales"),
        ({"committed": 25}, "committed"),
        ({"shelf_life": 2, "lost_sales": True, "on_hand": 45, "lead_time": 1}, "expiring"),
        ({"open_orders": [{"period": 4, "quantity": 3}]}, "due_later"),
        ({"costs": {"extra_order": 45}, "promised": {"through": 3, "periods": [3]}}, None),
        ({"on_hand": 300}, "to_spare"),
    ],
)
def test_each_term_has_its_part_and_leaves_the_safety_stock_modest(policy, terms, part):
    line, parts = first_line(shop(policy, **terms))
    assert sum(parts.values()) == line.quantity and all(type(units) is int for units in parts.values())
    assert part is None or parts[part]
    # Three standard deviations of the demand until the next delivery.
    assert parts["safety_stock"] <= 3 * 4 * np.sqrt(parts["demand"] / 10)


@pytest.mark.parametrize(
    ("policy", "supplier", "part"),
    [
        ("current", {"min_value": 300}, "minimum_value"),
        ("current", {"max_load": 20}, "load_limit"),
        ("fixed", {"min_value": 300}, "supplier_terms"),
    ],
)
def test_what_a_supplier_asks_for_is_no_safety_stock(policy, supplier, part):
    rule = {"current_rule": {"s": 59, "S": 60, "every": 3}, "pinned": [1, 4]}
    (line, parts), (_, free) = first_line(shop(policy, supplier, **rule)), first_line(shop(policy, **rule))
    assert sum(parts.values()) == line.quantity and parts[part]
    assert parts["safety_stock"] == pytest.approx(free["safety_stock"], abs=1)


def test_a_late_supplier_lengthens_the_time_until_the_next_delivery():
    rule = {"current_rule": {"s": 59, "S": 60, "every": 3}}
    assert first_line(shop("current", delays=[0.6, 0.2, 0.2], **rule))[1]["demand"] == 50 + 6


def test_stock_that_guards_against_nothing_is_not_called_safety_stock():
    parts = first_line(shop("current", sd=1, current_rule={"s": 299, "S": 300}))[1]
    assert (parts["demand"], parts["safety_stock"] + parts["built_ahead"]) == (30, 270) and parts[
        "safety_stock"
    ] < 12


def test_a_typed_quantity_is_a_part_of_its_own():
    scenario = shop(budget=100)
    proposed, parts = first_line(scenario)
    line, typed = first_line(with_typed(scenario, {"0": 77}))
    assert line.quantity == 77 and typed == parts | {"typed": 77 - proposed.quantity}


@pytest.mark.parametrize(
    "terms",
    [
        {"policy": "fixed"},
        {"policy": "hybrid", "costs": {"review": 15}},
        {"mean": [10, 30, 50, 30, 10, 5, 5, 10, 30, 50, 30, 10], "sd": 9, "on_hand": 30},
        {"mean": [4] * 30, "sd": 9, "on_hand": 0, "service": {"in_stock": 0.95}},
        # The reorder point falls with the forecast.
        {
            "mean": np.linspace(8, 3, 30).tolist(),
            "sd": 20,
            "lead_time": 8,
            "on_hand": 0,
            "costs": {"order": 2},
        },
        # One order lasts for several times the forecast's length.
        {"mean": [10] * 6, "costs": {"holding": 0.01}, "ending": "continue"},
        {"mean": [10] * 6, "costs": {"holding": 0.01}, "ending": "continue", "policy": "fixed"},
    ],
)
def test_safety_stock_is_what_a_simulated_shelf_has_left_at_the_next_delivery(terms):
    scenario, random, runs = shop(**terms), np.random.default_rng(0), 5_000
    (item,), (line, parts) = scenario.items, first_line(scenario)
    points, means, variance = line.plan.table.s, np.array(item.demand.mean), item.demand.sd**2
    if item.ending == "continue":
        longer = shop(**terms | {"policy": "minmax", "mean": [10] * 70})
        points, means = points + first_line(longer)[0].plan.table.s[6:], np.full(70, 10)
    sold = random.negative_binomial(
        means**2 / (variance - means), means / variance, (runs, len(means))
    ).cumsum(axis=1)
    closing = item.on_hand + line.quantity - sold
    orders = closing[:, :-1] <= np.array([-np.inf if s is None else s for s in points[1:]])
    last = np.where(orders.any(axis=1), orders.argmax(axis=1) + item.lead_time, len(means) - 1)
    assert parts["safety_stock"] == pytest.approx(closing[range(runs), last].mean(), abs=2)
