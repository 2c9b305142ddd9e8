"""The cells of the next decision's window that one decision's positions can lead to."""

import numpy as np

from engine.inventory.distribution import counting
from engine.model.plan import Floats


class Reach:
    """`count` cells from `first` up. They may run over either end of the window, which has `size` cells."""

    __slots__ = ("_above", "_below", "_first", "_size", "_within", "count")

    def __init__(self, first: int, count: int, size: int) -> None:
        self._first, self.count, self._size = first, count, size
        self._below = min(max(-first, 0), count)
        self._above = min(max(first + count - size, 0), count)
        self._within = max(first, 0)

    def cells(self, values: Floats, slopes: Floats | None = None, slope_above: float = 0.0) -> Floats:
        """Rows of the window's values at these cells, and then at any cells that it has above them.

        Outside the window they rise by `slopes` for each cell below, and by `slope_above` for each above.
        """
        below, above, size = self._below, self._above, self._size
        if not below and not above:
            return values[:, self._within :]
        end = below + max(size - self._within, 0)
        cells = np.empty((len(values), end + above))
        cells[:, below:end] = values[:, self._within :]
        if below and (slopes is None or (len(slopes) == 1 and not slopes[0])):
            cells[:, :below] = values[:, :1]
        elif below and slopes is not None:
            np.add(slopes[:, None] * (-self._first - counting(below)), values[:, :1], out=cells[:, :below])
        if above:
            cells[:, end:] = values[:, -1:]
            if slope_above:
                cells[:, end:] += slope_above * (counting(above) + (max(self._first - size, 0) + 1))
        return cells

    def gathered(self, chances: Floats) -> Floats:
        """The chances of these cells, on the window. What falls outside it is kept in its end cells."""
        below, end = self._below, self.count - self._above
        window = np.zeros(self._size)
        window[self._within : self._within + end - below] = chances[below:end]
        if below:
            window[0] += np.add.reduce(chances[:below])
        if self._above:
            window[-1] += np.add.reduce(chances[end:])
        return window
