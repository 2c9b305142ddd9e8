"""Shares today's scarce stock among places, so that their costs add up to the least."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.model.plan import Floats, OrderCurve

# More stock than this is counted in steps, and a place with more sizes to choose from has them thinned out.
MOST_UNITS, MOST_SIZES = 4_000, 250
# Among equal savings, each place gets the same share of what it asks for.
EVENNESS = 1e-7


@dataclass(frozen=True)
class Claim:
    """`curve` reaches as far as the place asks. `fee` is paid for any transfer to it."""

    curve: OrderCurve
    fee: float = 0.0
    smallest: int = 1
    pack: int = 1

    def costs(self, sizes: Floats) -> Floats:
        curve = self.curve
        costs = np.interp(sizes, np.linspace(0, curve.most, len(curve.costs)), curve.costs - curve.costs[0])
        return costs + self.fee * (sizes > 0) + EVENNESS * (curve.most - sizes) ** 2 / curve.most

    def sizes(self, stock: int) -> Floats:
        more = (min(self.curve.most, stock) - self.smallest) // self.pack
        packs = np.linspace(0, more, min(max(more + 1, 0), MOST_SIZES)).round()
        return np.append(0, self.smallest + self.pack * packs)


def shared(stock: int, claims: Sequence[Claim]) -> list[int]:
    """A knapsack with one size for each claim, solved exactly by recursion over the stock that is used."""
    if sum(claim.curve.most for claim in claims) <= stock:
        return [claim.curve.most for claim in claims]
    step = -(-max(stock, 1) // MOST_UNITS)
    room = max(stock, 0) // step
    least, picks = np.zeros(room + 1), []
    for claim in claims:
        sizes = claim.sizes(room * step)
        best, pick = np.full(room + 1, np.inf), np.zeros(room + 1, int)
        for size, cost in zip(sizes.astype(int).tolist(), claim.costs(sizes).tolist(), strict=True):
            used = -(-size // step)
            trial = least[: room + 1 - used] + cost
            pick[used:][trial < best[used:]] = size
            np.minimum(best[used:], trial, out=best[used:])
        least = best
        picks.append(pick)
    quantities = []
    for pick in reversed(picks):
        quantities.append(int(pick[room]))
        room -= -(-quantities[-1] // step)
    return _with_remainder(stock, claims, quantities[::-1])


def _with_remainder(stock: int, claims: Sequence[Claim], quantities: list[int]) -> list[int]:
    """Steps and thinned sizes may leave a few packs, which go where they save most."""
    while True:
        left, offers = stock - sum(quantities), []
        for place, (claim, has) in enumerate(zip(claims, quantities, strict=True)):
            if has and (more := min(left, claim.curve.most - has) // claim.pack * claim.pack):
                before, after = claim.costs(np.array([has, has + more], float))
                offers += [((after - before) / more, place, more)] if after < before else []
        if not offers:
            return quantities
        _, place, more = min(offers)
        quantities[place] += more
