"""Sums of products: directly where they are short, and by Fourier transform where they are long.

Compiled code cannot call numpy's transform, so it is written out here.
"""

import math

import numpy as np

from engine.passes.compiling import Floats, Rows, inner, leaf

# A transform of n points, there and back, takes as long as about this many times n log n products.
TRANSFORM_WORK = 20.0
# Direct sums are made so many at a time, and their terms are taken in fours.
BLOCK, PADDING = 9, 12


@inner
def convolved_chances(a: Floats, b: Floats, first: int, count: int) -> Floats:
    """Of two rows of chances. The shorter serves as the weights."""
    long, short = (a, b) if len(a) >= len(b) else (b, a)
    sums = convolved(long.reshape((1, len(long))), short, first, count, False)[0]
    for i in range(count):
        sums[i] = max(sums[i], 0.0)
    return sums


@inner
def convolved(rows: Rows, weights: Floats, first: int, count: int, precise: bool) -> Rows:
    """Σ weights[k] rows[r, n - k] for `count` n from `first` on. If `precise`, small sums keep digits."""
    out, length, width = np.empty((len(rows), count)), rows.shape[1], len(weights)
    points, products = 16, 0
    while points < (count + 1) // 2 + width - 1:
        points *= 2
    for n in range(first, first + count):
        products += max(min(width, n + 1) - max(n + 1 - length, 0), 0)
    if precise or products <= TRANSFORM_WORK * (1 + 0.5 / len(rows)) * points * math.log2(points):
        _directly(out, rows, weights, first, np.zeros(length + width + count + 5 * PADDING))
    else:
        _by_transform(out, rows, weights, first, points)
    return out


@leaf
def _directly(out: Rows, rows: Rows, weights: Floats, first: int, zeros: Floats) -> None:
    count, length, width = out.shape[1], rows.shape[1], len(weights)
    turned, row, sums = zeros, zeros[width + PADDING :], zeros[length + width + 3 * PADDING :]
    for k in range(width):
        turned[np.uint64(width + 1 - k)] = weights[k]
    for r in range(len(rows)):
        copy_into(row[PADDING:], rows[r])
        for i in range(0, count, BLOCK):
            # Only the terms that meet the row.
            cell = first + i - width + 1
            begin, end = max(-cell - 6, 0), min(width + 2, length - cell)
            terms = max(end - begin + 3, 0) // 4 * 4
            _block(sums[i:], row[PADDING + cell + begin :], turned[begin:], terms)
        copy_into(out[r], sums[:count])


@leaf
def _block(sums: Floats, row: Floats, weights: Floats, terms: int) -> None:
    """Three shifts of the weights against three of the row give nine sums for six values read."""
    a0 = a1 = a2 = b0 = b1 = b2 = c0 = c1 = c2 = 0.0
    for k in range(terms):
        u, v, w, a, b, c = weights[k + 2], weights[k + 1], weights[k], row[k], row[k + 3], row[k + 6]
        a0, a1, a2 = a0 + a * u, a1 + a * v, a2 + a * w
        b0, b1, b2 = b0 + b * u, b1 + b * v, b2 + b * w
        c0, c1, c2 = c0 + c * u, c1 + c * v, c2 + c * w
    sums[0], sums[1], sums[2], sums[3], sums[4] = a0, a1, a2, b0, b1
    sums[5], sums[6], sums[7], sums[8] = b2, c0, c1, c2


@leaf
def copy_into(target: Floats, source: Floats) -> None:
    """A slice assignment is slow to run and to compile."""
    for i in range(len(source)):
        target[i] = source[i]


@inner
def _by_transform(out: Rows, rows: Rows, weights: Floats, first: int, points: int) -> None:
    """A row's two halves are transformed together, as the real and the imaginary part."""
    half, width = (out.shape[1] + 1) // 2, len(weights)
    roots, kernel, both = _roots(points), np.zeros((2, points)), np.empty((2, points))
    for k in range(width):
        kernel[0, k] = weights[width - 1 - k] / points
    _transform(kernel[0], kernel[1], roots)
    for r in range(len(rows)):
        for side in range(2):
            part, cell = both[side], first - width + 1 + side * half
            for i in range(points):
                part[i] = 0.0
            copy_into(part[max(-cell, 0) :], rows[r, max(cell, 0) : max(cell + half + width - 1, 0)])
        _transform(both[0], both[1], roots)
        for i in range(points):
            a, b = both[0, i], both[1, i]
            both[0, i], both[1, i] = a * kernel[0, i] + b * kernel[1, i], b * kernel[0, i] - a * kernel[1, i]
        _transform_back(both[0], both[1], roots)
        copy_into(out[r], both[0, :half])
        copy_into(out[r, half:], both[1, : out.shape[1] - half])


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


@leaf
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


@leaf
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
