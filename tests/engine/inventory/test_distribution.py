from functools import reduce

import numpy as np
import pytest

from engine.inventory.distribution import Distribution, Distributions


@pytest.mark.parametrize("length", [1, 2, 3, 6, 7, 13])
def test_running_sums_of_narrow_and_wide_demand_are_the_plain_convolutions(length):
    random = np.random.default_rng(length)
    parts = [
        Distribution(5 * int(random.integers(9)), 5, random.dirichlet(np.ones(width)))
        for width in random.choice([1, 4, 90, 700], 13)
    ]
    sums = Distributions.of(parts).running_sums(length)
    assert len(sums) == len(parts) - length + 1
    for first, found in enumerate(sums):
        own = parts[first : first + length]
        exact = reduce(np.convolve, [part.chances for part in own])
        start = (found.low - sum(part.low for part in own)) // 5
        assert found.chances == pytest.approx(exact[start : start + len(found.chances)], abs=1e-13)
        assert found.chances.sum() == pytest.approx(1, abs=1e-11)
