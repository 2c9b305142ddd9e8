"""Sums of products: directly where they are short, and by Fourier transform where they are long.

Compiled code cannot call numpy's transform, so it is written out here.
"""

import math

import numpy as np

from engine.passes.compiling import Floats, Rows, compiled, inner

# A transform of n points, there and back, takes as long as about this many times n log n products.
TRANSFORM_WORK = 7.0


@inner
def add_averages(out: Rows, rows: Rows, weights: Floats, precise: bool) -> None:
    """Adds Σ weights[k] rows[r, i + k] to out[r, i]. If `precise`, small sums keep their digits."""
    count, width = out.shape[1], len(weights)
    # A row's two halves are transformed together, as the real and the imaginary part.
    half, points = (count + 1) // 2, 16
    while points < half + width - 1:
        points *= 2
    if precise or count * width <= TRANSFORM_WORK * (1 + 1 / len(rows)) * points * math.log2(points):
        for r in range(len(rows)):
            for k in range(0, width, 4):
                _add_products(out[r], rows[r, k:], weights[k : k + 4])
        return
    roots, kernel, both = _roots(points), np.zeros((2, points)), np.empty((2, points))
    for k in range(width):
        kernel[0, k] = weights[k] / points
    _transform(kernel[0], kernel[1], roots)
    for r in range(len(rows)):
        for side in range(2):
            part, source = both[side], rows[r, side * half : side * half + half + width - 1]
            for i in range(len(source)):
                part[i] = source[i]
            for i in range(len(source), points):
                part[i] = 0.0
        _transform(both[0], both[1], roots)
        for i in range(points):
            a, b = both[0, i], both[1, i]
            both[0, i], both[1, i] = a * kernel[0, i] + b * kernel[1, i], b * kernel[0, i] - a * kernel[1, i]
        _transform_back(both[0], both[1], roots)
        for side in range(2):
            part, target = both[side], out[r, side * half : side * half + half]
            for i in range(len(target)):
                target[i] += part[i]


@compiled
def convolve(a: Floats, b: Floats) -> Floats:
    """Of two rows of chances."""
    long, short = (a, b) if len(a) >= len(b) else (b, a)
    margin = len(short) - 1
    padded, weights = np.zeros((1, len(long) + 2 * margin)), np.empty(len(short))
    middle, sums = padded[0, margin:], np.zeros((1, len(long) + margin))
    for i in range(len(long)):
        middle[i] = long[i]
    for k in range(len(short)):
        weights[k] = short[margin - k]
    add_averages(sums, padded, weights, False)
    for i in range(sums.shape[1]):
        sums[0, i] = max(sums[0, i], 0.0)
    return sums[0]


@inner
def _add_products(out: Floats, row: Floats, weights: Floats) -> None:
    """Four weights at a time save three quarters of the writing."""
    if len(weights) == 4:
        a, b, c, d = weights[0], weights[1], weights[2], weights[3]
        for i in range(len(out)):
            out[i] += a * row[i] + b * row[i + 1] + c * row[i + 2] + d * row[i + 3]
        return
    for k in range(len(weights)):
        weight, part = weights[k], row[k:]
        for i in range(len(out)):
            out[i] += weight * part[i]


@inner
def _roots(points: int) -> Rows:
    """Column h + k holds exp(-πik / h), for h = 1, 2, 4, ... and k < h."""
    roots, h = np.zeros((2, points)), 1
    roots[0, 1] = 1.0
    while 2 * h < points:
        c, s = math.cos(math.pi / (2 * h)), -math.sin(math.pi / (2 * h))
        for k in range(h, 2 * h):
            x, y = roots[0, k], roots[1, k]
            roots[0, 2 * k], roots[1, 2 * k] = x, y
            roots[0, 2 * k + 1], roots[1, 2 * k + 1] = x * c - y * s, x * s + y * c
        h *= 2
    return roots


@inner
def _transform(x: Floats, y: Floats, roots: Rows) -> None:
    """Of x + iy, in place, by decimation in frequency. It ends in the order that `_transform_back` takes."""
    h = len(x) // 2
    while h >= 4:
        c, s = roots[0, h : 2 * h], roots[1, h : 2 * h]
        for first in range(0, len(x), 2 * h):
            x0, y0, x1, y1 = x[first:], y[first:], x[first + h :], y[first + h :]
            for k in range(h):
                u, v = x0[k] - x1[k], y0[k] - y1[k]
                x0[k], y0[k] = x0[k] + x1[k], y0[k] + y1[k]
                x1[k], y1[k] = u * c[k] - v * s[k], u * s[k] + v * c[k]
        h //= 2
    for k in range(0, len(x), 4):
        a, b, p, q = x[k] + x[k + 2], y[k] + y[k + 2], x[k + 1] + x[k + 3], y[k + 1] + y[k + 3]
        d, e, u, v = x[k] - x[k + 2], y[k] - y[k + 2], y[k + 1] - y[k + 3], x[k + 3] - x[k + 1]
        x[k], x[k + 1], x[k + 2], x[k + 3] = a + p, a - p, d + u, d - u
        y[k], y[k + 1], y[k + 2], y[k + 3] = b + q, b - q, e + v, e - v


@inner
def _transform_back(x: Floats, y: Floats, roots: Rows) -> None:
    """Undoes `_transform` step by step, but for the factor `len(x)`."""
    for k in range(0, len(x), 4):
        a, b, p, q = x[k] + x[k + 1], y[k] + y[k + 1], x[k] - x[k + 1], y[k] - y[k + 1]
        d, e, u, v = x[k + 2] + x[k + 3], y[k + 2] + y[k + 3], x[k + 2] - x[k + 3], y[k + 2] - y[k + 3]
        x[k], x[k + 1], x[k + 2], x[k + 3] = a + d, p - v, a - d, p + v
        y[k], y[k + 1], y[k + 2], y[k + 3] = b + e, q + u, b - e, q - u
    h = 4
    while h < len(x):
        c, s = roots[0, h : 2 * h], roots[1, h : 2 * h]
        for first in range(0, len(x), 2 * h):
            x0, y0, x1, y1 = x[first:], y[first:], x[first + h :], y[first + h :]
            for k in range(h):
                u, v = x1[k] * c[k] + y1[k] * s[k], y1[k] * c[k] - x1[k] * s[k]
                x1[k], y1[k] = x0[k] - u, y0[k] - v
                x0[k], y0[k] = x0[k] + u, y0[k] + v
        h *= 2
