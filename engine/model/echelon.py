"""A warehouse and its stores as one item, which the solvers plan like any other."""

from typing import NamedTuple

from engine.model.item import Item


class Need(NamedTuple):
    """A random quantity of stock."""

    units: tuple[int, ...]
    chances: tuple[float, ...]


class Echelon(Item):
    """Its period cost is given. It is never saved, and has backorders and no service target.

    A convex cost with slopes from -b to h is, but for a constant, h E(x - Z)+ + b E(Z - x)+ for some random
    Z. So the stock x of each period is held against `needs`, while the position still falls by `demand`.
    """

    # One for each period, and a last one for all the periods that are added after them.
    needs: tuple[Need, ...]
