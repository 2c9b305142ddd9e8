"""What the figures of a column show beside those of the others."""

import re
from itertools import combinations

import numpy as np

from engine.importing.columns import Column
from engine.importing.vocabulary import phrases, plain
from engine.model.plan import Floats

MOST_COMPARED = 25


def money_factors(column: Column, columns: list[Column]) -> tuple[Column, ...]:
    """A quantity and a price whose product it is. Cases times their size are units, and no money."""
    others = [
        c
        for c in columns[:200]
        if c is not column and c.holds == "numbers" and np.nanmax(np.abs(c.figures)) != 1
    ]
    for pair in combinations(others[:MOST_COMPARED], 2):
        has_price = any(c.speaks_of("price", "money") or not c.is_whole for c in pair)
        converts = any(c.speaks_of("factor") or c.meaning == "pack_size" for c in pair)
        if has_price and not converts and _agree(column.figures, pair[0].figures * pair[1].figures):
            return pair
    return ()


def _agree(figures: Floats, product: Floats) -> bool:
    """On most lines: the others may have a discount."""
    telling = np.isfinite(figures) & np.isfinite(product) & (figures != 0)
    close = np.isclose(np.abs(figures[telling]), np.abs(product[telling]), rtol=0.002, atol=0.006)
    return bool(len(close) > 1 and close.mean() > 0.6)


def looks_like_money(column: Column) -> bool:
    """With a currency's sign, or under a header such as "Sales" with cents on most lines."""
    if any(re.search("[$€£₺¥₹]", str(cell)) for cell in column.first_cells):
        return True
    if "measure" in column.topics or not column.speaks_of("sold", "money"):
        return False
    cents = (column.figures[np.isfinite(column.figures)] * 100).round(4)
    return bool((cents % 10).any() and not (cents % 1).any() and (cents % 100 != 0).mean() > 0.5)


def is_part_of(part: Column, whole: Column) -> bool:
    """Whether it is never more than the other, and on some lines neither nothing nor all of it."""
    own, other = np.abs(np.nan_to_num(part.figures)), np.abs(np.nan_to_num(whole.figures))
    return bool(own.any() and (own != other).any() and (own <= other).all())


def restates(base: Column, line: Column, item: Column, units: list[Column]) -> bool:
    """Whether `base` is the line's quantity in the unit that is stocked, and not the stock itself."""
    with np.errstate(all="ignore"):
        ratios = (base.figures / line.figures).round(6)
    lines = zip(item.sample, *(unit.sample for unit in units), ratios, strict=True)
    seen = {entry for entry in lines if np.isfinite(entry[-1])}
    single = {cell for cell in units[0].counts if "each" in phrases("labels").get(plain(cell), ())}
    as_stocked = (ratio for _, own, *other, ratio in seen if own in (other or single))
    return len(seen) == len({entry[:-1] for entry in seen}) and all(ratio == 1 for ratio in as_stocked)


def same_figures(one: Column, other: Column) -> bool:
    return np.array_equal(one.figures, other.figures, equal_nan=True) and one.cells == other.cells
