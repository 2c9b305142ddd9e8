"""How a sheet is laid out: its header row, its shape and what each column means."""

from collections import Counter
from dataclasses import dataclass

from engine.importing.columns import Column, survey
from engine.importing.header_row import find_header_row
from engine.importing.headers import bound, plain
from engine.importing.meanings import MEANINGS, TERMS
from engine.messages import Message, listed
from engine.tables.findings import refusal
from engine.tables.labels import SPREAD_WORDS
from engine.tables.options import ImportOptions, Shape
from engine.tables.sheet import Row, Sheet, column_name, folded, text_of, words_of

USUAL_INTERVAL = 80.0
# For each shape, the meanings that its columns can have, and those that several can have at once.
FITTING = {
    "down": ("ignore", "id", "forecast", *TERMS),
    "across": ("ignore", "period", "forecast"),
    "long": tuple(MEANINGS),
}
SHARED = {"down": ("ignore", "forecast", "sd"), "across": ("ignore", "forecast"), "long": ("ignore",)}


@dataclass(frozen=True)
class Layout:
    # From 0; None if there is no header.
    header_row: int | None
    header: Row
    shape: Shape
    # For each column, a key of `MEANINGS`.
    meanings: tuple[str, ...]

    @property
    def top(self) -> int:
        """The first row of data."""
        return 0 if self.header_row is None else self.header_row + 1

    def columns(self, meaning: str) -> list[int]:
        return [column for column, key in enumerate(self.meanings) if key == meaning]

    def column(self, meaning: str) -> int | None:
        return self.meanings.index(meaning) if meaning in self.meanings else None


def detect_layout(sheet: Sheet, options: ImportOptions) -> Layout:
    """What the options say, and for the rest what the sheet suggests."""
    header_row = find_header_row(sheet) if options.header_row is None else options.header_row - 1
    if header_row is not None and not -1 <= header_row < len(sheet.rows):
        raise refusal(Message("The sheet has no row {row}.", row=header_row + 1), options=("header_row",))
    header_row = None if header_row == -1 else header_row
    header = ("",) * sheet.width if header_row is None else sheet.rows[header_row]
    chosen = _chosen(header, options)
    columns = survey(sheet, header_row, header)
    for column in columns:
        if chosen.get(column.index) in ("id", "period"):
            column.meaning, column.rank = chosen[column.index], -1
    shape = options.layout or _shape(columns)
    found = {"down": _down, "across": _across}[shape](columns) if shape != "long" else _long(columns, options)
    # A choice takes its meaning from the column that was guessed, unless many columns can share it.
    taken = set(chosen.values()).difference(SHARED[shape])
    found = {index: key for index, key in found.items() if key not in taken} | chosen
    return Layout(
        header_row, header, shape, tuple(found.get(index, "ignore") for index in range(len(header)))
    )


def _chosen(header: Row, options: ImportOptions) -> dict[int, str]:
    chosen = {}
    for name, meaning in [
        *options.columns.items(),
        *([(options.model, "forecast")] if options.model else []),
    ]:
        if meaning not in MEANINGS:
            raise refusal(Message("A column cannot mean “{meaning}”.", meaning=meaning), options=("columns",))
        matches = [name] if isinstance(name, int) and name < len(header) else []
        matches = matches or [index for index, cell in enumerate(header) if folded(cell) == folded(str(name))]
        matches = matches or [
            index for index in range(len(header)) if column_name(index) == str(name).upper()
        ]
        if not matches:
            headers = listed((text_of(cell) for cell in header if cell != ""), 12)
            raise refusal(Message("There is no column “{name}”, only: {headers}", name=name, headers=headers))
        chosen[matches[0]] = meaning
    return chosen


def _best(columns: list[Column], meaning: str) -> Column | None:
    return min((c for c in columns if c.meaning == meaning), key=lambda column: column.rank, default=None)


def _period_headers(columns: list[Column]) -> list[Column]:
    """The largest family of headers that are periods: W0 to W51, say, and not "Normalized 0" to 51."""
    headed = [
        (c, "date" if c.label.dated or c.label.unit == "day of year" else c.label.unit)
        for c in columns
        if c.label and c.label.is_period
    ]
    sizes = Counter(family for column, family in headed if column.holds != "text")
    best = max(
        sizes, key=lambda family: (family == "date" and sizes[family] > 1, sizes[family]), default=None
    )
    return [column for column, family in headed if family == best]


def _period_column(columns: list[Column]) -> Column | None:
    named = [column for column in columns if column.meaning == "period" and column.holds != "nothing"]
    if named:
        return min(named, key=lambda column: (column.rank >= 0, column.holds != "dates", column.rank))
    unnamed = [column for column in columns if column.meaning is None]
    if dated := next((column for column in unnamed if column.holds == "dates"), None):
        return dated
    used = [column for column in columns if column.holds != "nothing"]
    if len(used) > 1 and used[0] in unnamed and used[0].counts_up and not _best(columns, "id"):
        return used[0]
    return next((column for column in unnamed if column.holds == "periods"), None)


def _id_column(columns: list[Column], period: Column | None = None) -> Column | None:
    texts = (c for c in columns if c.meaning is None and c.holds in ("text", "periods") and c is not period)
    return _best(columns, "id") or next(texts, None) or _best(columns, "name")


def _quantities(columns: list[Column], *taken: Column | None) -> list[Column]:
    """Unexplained columns of numbers. Beside headed ones, an unheaded one is a row count or a total."""
    free = [
        column
        for column in columns
        if column.holds == "numbers"
        and column.meaning is None
        and not column.is_total
        and column not in taken
    ]
    free = [column for column in free if not bound(column.header)]
    return [column for column in free if column.header != ""] or free


def _shape(columns: list[Column]) -> Shape:
    period, named_id, headed = _period_column(columns), _best(columns, "id"), _period_headers(columns)
    forecast = _best(columns, "forecast") or any(bound(column.header) for column in columns)
    spelled = [column for column in headed if column.label and column.label.dated and not column.label.bare]
    runs_down = period is not None and (period.meaning == "period" or period.holds == "dates")
    if len(spelled) > 1 or (len(headed) > bool(forecast) and not (runs_down and (forecast or not named_id))):
        return "down"
    item = _id_column(columns, period)
    quantities = _quantities(columns, period, item)
    if forecast or (period and named_id):
        return "long"
    if period:
        one_each = len(quantities) == 1 and (quantities[0].header == "" or item or _terms(columns))
        return "long" if period.repeats or one_each else "across"
    if item:
        return "down"
    if len(quantities) > 1 and quantities[0].header == "" and max(c.size for c in quantities) == 1:
        return "down"
    return "across" if len(quantities) > 1 else "long"


def _terms(columns: list[Column]) -> dict[int, str]:
    named = [column for column in columns if column.meaning in TERMS]
    return {best.index: key for key in TERMS if (best := _best(named, key))}


def _with_id(columns: list[Column], item: Column | None) -> dict[int, str]:
    found = _terms(columns)
    # Beside a code, a column headed "Product" holds the name.
    spare = [c for c in columns if c.meaning == "id" and c is not item and c.holds == "text"]
    if spare and "name" not in found.values():
        found[spare[0].index] = "name"
    return found | ({item.index: "id"} if item else {})


def _down(columns: list[Column]) -> dict[int, str]:
    headed = _period_headers(columns)
    left = columns[: headed[0].index] if headed else columns
    item = _best(columns, "id") or _id_column(left)
    if item is None and headed:
        numbered = [column for column in left if column.meaning is None and column.holds == "numbers"]
        item = next(
            (column for column in numbered if not column.counts_up), numbered[-1] if numbered else None
        )
    found = _with_id(columns, item)
    if not headed and not (
        found.keys() & {c.index for c in columns if c.holds == "numbers" and c is not item}
    ):
        headed = _quantities(columns, item)
    seen: set[object] = set()
    for column in headed:
        key = "sd" if SPREAD_WORDS.intersection(words_of(column.header)) else "forecast"
        # A second block of the same dates holds something else, such as last year's sales.
        if not (column.label and column.label.dated and (key, column.label) in seen):
            found[column.index] = key
        seen.add((key, column.label))
    if any(found.get(column.index) == "sd" for column in headed):
        found = {index: key for index, key in found.items() if key != "sd" or columns[index].label}
    return found


def _across(columns: list[Column]) -> dict[int, str]:
    period = _period_column(columns)
    items = {column.index: "forecast" for column in _quantities(columns, period)}
    return items | ({period.index: "period"} if period else {})


def _long(columns: list[Column], options: ImportOptions) -> dict[int, str]:
    period = _period_column(columns)
    item = _best(columns, "id") or (_id_column(columns, period) if not period or period.repeats else None)
    if item is None and period and period.repeats and len(_quantities(columns, period)) > 1:
        item = _quantities(columns, period)[0]
    found = _with_id(columns, item) | ({period.index: "period"} if period else {})
    if period and period.holds != "dates" and (year := _best(columns, "year")):
        found[year.index] = "year"
    bounds = [(column, limit) for column in columns if (limit := bound(column.header))]
    free = _quantities(columns, period, item)
    modelled = [column for column in free if any(limit.model == plain(column.header) for _, limit in bounds)]
    forecast = _best(columns, "forecast")
    # Beside a tool's models, y is what was sold.
    if forecast is None or (plain(forecast.header) == "y" and free and free[0].header != ""):
        # A naive model is there to be beaten.
        forecast = min(modelled or free, key=lambda column: "naive" in plain(column.header), default=None)
    picked = [i for i, key in _chosen(tuple(c.header for c in columns), options).items() if key == "forecast"]
    forecast = columns[picked[0]] if picked else forecast
    if forecast is None:
        return found
    if "sd" not in found.values() and "cv" not in found.values():
        wanted = options.interval or USUAL_INTERVAL
        own = [(c, limit) for c, limit in bounds if limit.model in ("", plain(forecast.header))]
        nearest = min(own, key=lambda pair: abs((pair[1].percent or wanted) - wanted), default=None)
        found |= {c.index: limit.side for c, limit in own if nearest and limit[1:] == nearest[1][1:]}
    return found | {forecast.index: "forecast"}
