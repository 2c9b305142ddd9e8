import pickle
from dataclasses import fields

import numpy as np
import pytest

from engine import Item, plan_item


@pytest.mark.parametrize("review", [0, 15])
def test_a_pickled_result_is_the_same_and_twins_stay_one_in_memory(review):
    costs = {"order": 90, "review": review, "holding": 1, "shortage": 9}
    result = plan_item(Item(id="a", demand={"mean": [20, 40, 60, 40]}, costs=costs, lead_time=1))
    loaded = pickle.loads(pickle.dumps(result))
    assert (loaded.id, loaded.warnings, loaded.unreachable_shortage) == ("a", result.warnings, 1)
    assert list(loaded.plans) == ["minmax", "fixed", "hybrid"]
    for policy, plan in result.plans.items():
        for field in fields(plan):
            np.testing.assert_equal(getattr(loaded.plans[policy], field.name), getattr(plan, field.name))
    assert (loaded.plans["hybrid"].in_stock is loaded.plans["minmax"].in_stock) == (not review)
