"""The inner loop of every solver: rows of values, averaged over one period's demand."""

import numpy as np
from numpy.lib.stride_tricks import as_strided

from engine.inventory.distribution import fft_size
from engine.model.plan import Floats

# Multiplications for each row, below which a direct sum or a matrix product beats the FFT.
DIRECT_WORK = 150_000
MATRIX_WORK = 40_000


class Averager:
    """Convolves rows, always of one length, with `chances`, keeping the places where they overlap fully."""

    def __init__(self, chances: Floats, precise: bool) -> None:
        self.chances, self._precise = chances, precise
        self._reversed = chances[::-1].copy()
        self._spectrum: np.ndarray | None = None

    def __call__(self, rows: Floats) -> Floats:
        chances = self.chances
        width, length = len(chances), rows.shape[1]
        size = length - width + 1
        if width == 1:
            return rows.copy()
        if len(rows) > 2 and size * length < MATRIX_WORK:
            return rows @ self._band(size)
        if self._precise or len(rows) * size * width < DIRECT_WORK:
            if len(rows) == 1:
                return np.correlate(rows[0], self._reversed)[None]
            return np.array([np.correlate(row, self._reversed) for row in rows])
        points = fft_size(length)
        if self._spectrum is not None:
            spectrum = np.fft.rfft(rows, points)
        else:
            # Two rows are transformed in little more time than one.
            both = np.zeros((len(rows) + 1, points))
            both[0, :width], both[1:, :length] = chances, rows
            spectra = np.fft.rfft(both)
            self._spectrum, spectrum = spectra[0].copy(), spectra[1:]
        spectrum *= self._spectrum
        return np.fft.irfft(spectrum, points)[:, width - 1 : length]

    def _band(self, size: int) -> Floats:
        padded = np.zeros(2 * size + len(self.chances) - 2)
        padded[size - 1 : size - 1 + len(self.chances)] = self.chances
        shape = (size + len(self.chances) - 1, size)
        return as_strided(padded[shape[0] - 1 :], shape, (-padded.itemsize, padded.itemsize)).copy()
