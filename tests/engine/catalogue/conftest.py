import numpy as np
import pytest

from engine import Scenario


@pytest.fixture
def catalogue():
    """catalogue(count, periods=6, **fields): items "0", "1", … with seeded forecasts."""

    def catalogue(count, periods=6, suppliers=(), **fields):
        means = np.random.default_rng(1).integers(5, 40, (count, periods)).tolist()
        costs = {"order": 60, "holding": 1, "shortage": 10}
        items = [
            {"id": str(n), "demand": {"distribution": "poisson", "mean": mean}, "costs": costs, **fields}
            for n, mean in enumerate(means)
        ]
        return Scenario(items=items, suppliers=suppliers)

    return catalogue
