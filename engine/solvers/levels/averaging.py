"""The inner loop of every solver: rows of values, averaged over one period's demand."""

import numpy as np

from engine.inventory.distribution import fft_size
from engine.model.plan import Floats

# Multiplications below which a direct sum beats the FFT on a single row.
DIRECT_WORK = 150_000
# Several rows are averaged by one matrix product, in blocks of cells, if demand has no more cells than this.
BLOCK, WIDEST_BLOCKED = 16, 130


class Averager:
    """Convolves rows with `chances`, keeping the places where they overlap fully."""

    def __init__(self, chances: Floats, precise: bool) -> None:
        self.chances, self._precise = chances, precise
        self._reversed = chances[::-1].copy()
        self._spectra: dict[int, np.ndarray] = {}
        self._band: Floats | None = None

    def __call__(self, rows: Floats) -> Floats:
        (count, length), width = rows.shape, len(self.chances)
        if count == 1 and (self._precise or (length - width + 1) * width < DIRECT_WORK):
            return np.correlate(rows[0], self._reversed)[None]
        if width == 1:
            return rows.copy()
        if width <= WIDEST_BLOCKED and count > 1:
            return self._in_blocks(rows)
        if self._precise:
            return np.array([np.correlate(row, self._reversed) for row in rows])
        return self._by_fft(rows)

    def _in_blocks(self, rows: Floats) -> Floats:
        (count, length), width, cell = rows.shape, len(self.chances), rows.itemsize
        size, span = length - width + 1, BLOCK + width - 1
        # Strided views are made directly, as `as_strided` takes as long as the product itself.
        if self._band is None:
            column = np.zeros(span + BLOCK - 1)
            column[BLOCK - 1 : span] = self._reversed
            self._band = np.ndarray((span, BLOCK), float, column, (BLOCK - 1) * cell, (cell, -cell)).copy()
        blocks = -(-size // BLOCK)
        padded = np.zeros((count, blocks * BLOCK + width - 1))
        padded[:, :length] = rows
        reached = np.ndarray((count, blocks, span), float, padded, 0, (padded.strides[0], BLOCK * cell, cell))
        return reached.reshape(-1, span).dot(self._band).reshape(count, -1)[:, :size]

    def _by_fft(self, rows: Floats) -> Floats:
        length, width = rows.shape[1], len(self.chances)
        points = fft_size(length)
        if points in self._spectra:
            spectrum = np.fft.rfft(rows, points)
        else:
            # Two rows are transformed in little more time than one.
            both = np.zeros((len(rows) + 1, points))
            both[0, :width], both[1:, :length] = self.chances, rows
            spectra = np.fft.rfft(both)
            self._spectra[points], spectrum = spectra[0].copy(), spectra[1:]
        spectrum *= self._spectra[points]
        return np.fft.irfft(spectrum, points)[:, width - 1 : length]
