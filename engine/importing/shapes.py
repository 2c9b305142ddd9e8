"""Which way a table of periods runs, and what its columns mean. Results are keyed by column."""

from collections import Counter

from engine.importing.columns import Column
from engine.importing.headers import named, plain, says, says_forecast, understood
from engine.importing.meanings import TERMS
from engine.messages import Message, listed
from engine.model.mapping import Role, Shape
from engine.tables.findings import refusal
from engine.tables.names import month_number
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, excerpt

USUAL_INTERVAL = 80.0


def best(columns: list[Column], meaning: str) -> Column | None:
    return min((c for c in columns if c.meaning == meaning), key=lambda column: column.rank, default=None)


def period_headers(columns: list[Column]) -> list[Column]:
    """The largest family of headers that are periods: W0 to W51, say, and not "Normalized 0" to 51."""
    headed = [
        (c, "date" if c.label.dated or c.label.unit == "day of year" else c.label.unit)
        for c in columns
        if c.label and c.label.is_period
    ]
    sizes = Counter(family for column, family in headed if column.holds != "text")
    # Alone, a header such as "Out" or "Set" is no month of another language.
    if sizes["month"] == 1 and not any(month_number(plain(c.header), any_language=False) for c, _ in headed):
        sizes.pop("month")
    largest = max(
        sizes, key=lambda family: (family == "date" and sizes[family] > 1, sizes[family]), default=None
    )
    return [column for column, family in headed if family == largest]


def period_column(columns: list[Column]) -> Column | None:
    named = [
        column for column in columns if column.meaning in ("period", "placed") and column.holds != "nothing"
    ]
    if named:
        return min(named, key=lambda column: (column.rank >= 0, column.holds != "dates", column.rank))
    unnamed = [column for column in columns if column.meaning is None]
    if dated := next((column for column in unnamed if column.holds == "dates"), None):
        return dated
    used = [column for column in columns if column.holds != "nothing"]
    if len(used) > 1 and used[0] in unnamed and used[0].counts_up and not best(columns, "id"):
        return used[0]
    return next((column for column in unnamed if column.holds == "periods"), None)


def id_column(columns: list[Column], period: Column | None = None) -> Column | None:
    texts = [c for c in columns if c.meaning is None and c.holds in ("text", "periods") and c is not period]
    # Where each row is an item, a column that repeats itself is a group.
    texts.sort(key=lambda column: period is None and column.repeats)
    return best(columns, "id") or next(iter(texts), None) or best(columns, "name")


def quantities(columns: list[Column], *taken: Column | None) -> list[Column]:
    """Unexplained columns of numbers. Beside headed ones, an unheaded one is a row count or a total."""
    free = [
        column
        for column in columns
        if column.holds == "numbers"
        and column.meaning is None
        and not (column.is_total or column.objection)
        and column not in taken
    ]
    free = [column for column in free if not column.bound]
    return [column for column in free if column.header != ""] or free


def shape_of(columns: list[Column]) -> Shape:
    period, named_id, headed = period_column(columns), best(columns, "id"), period_headers(columns)
    forecast = best(columns, "forecast") or best(columns, "sold") or any(column.bound for column in columns)
    spelled = [column for column in headed if column.label and column.label.dated and not column.label.bare]
    runs_down = period is not None and (period.meaning == "period" or period.holds == "dates")
    if len(spelled) > 1 or (len(headed) > bool(forecast) and not (runs_down and (forecast or not named_id))):
        return "down"
    item = id_column(columns, period)
    free = quantities(columns, period, item)
    if forecast or (period and named_id):
        return "long"
    if period:
        one_each = len(free) == 1 and (free[0].header == "" or item or _terms(columns))
        return "long" if period.repeats or one_each else "across"
    if item:
        return "down"
    if len(free) > 1 and free[0].header == "" and max(c.size for c in free) == 1:
        return "down"
    return "across" if len(free) > 1 else "long"


def _terms(columns: list[Column]) -> dict[int, str]:
    named = [column for column in columns if column.meaning in TERMS]
    return {column.index: key for key in TERMS if (column := best(named, key))}


def with_id(columns: list[Column], item: Column | None) -> dict[int, str]:
    found = _terms(columns)
    # Beside a code, a column headed "Product" holds the name.
    spare = [c for c in columns if c.meaning == "id" and c is not item and c.holds == "text"]
    if spare and "name" not in found.values():
        found[spare[0].index] = "name"
    return found | ({item.index: "id"} if item else {})


def down(columns: list[Column], role: Role, options: ImportOptions, chosen: dict[int, str]) -> dict[int, str]:
    headed = period_headers(columns)
    left = [column for column in columns if not headed or column.index < headed[0].index]
    item = best(columns, "id") or id_column(left)
    if item is None and headed:
        numbered = [column for column in left if column.meaning is None and column.holds == "numbers"]
        item = next(
            (column for column in numbered if not column.counts_up), numbered[-1] if numbered else None
        )
    found = with_id(columns, item)
    # Beside terms that name themselves, other columns of numbers are terms too, and no periods.
    numeric = {c.index for c in columns if c.holds == "numbers" and c is not item and c.index not in chosen}
    if not headed and not found.keys() & numeric:
        headed = quantities(columns, item)
    caption = _caption_to_read(headed, role, options)
    seen: set[object] = set()
    for column in headed:
        key = "sd" if (named(column.caption) or ("",))[0] == "sd" else "forecast"
        if key == "forecast" and column.caption != caption:
            continue
        # A second block of the same dates holds something else, such as last year's sales.
        if not (column.label and column.label.dated and (key, column.label) in seen):
            found[column.index] = key
        seen.add((key, column.label))
    if any(found.get(column.index) == "sd" for column in headed):
        found = {
            index: key for index, key in found.items() if key != "sd" or index in {c.index for c in headed}
        }
    return found


def _caption_to_read(headed: list[Column], role: Role, options: ImportOptions) -> Cell | None:
    """Of the blocks or pairs of period columns, such as Qty and Value, the one that the role calls for."""
    captions = list(dict.fromkeys(c.caption for c in headed if (named(c.caption) or ("",))[0] != "sd"))
    if options.model and (
        chosen := [caption for caption in captions if plain(caption) == plain(options.model)]
    ):
        return chosen[0]
    usable = [
        caption for caption in captions if not next(c for c in headed if c.caption == caption).objection
    ]
    if len(captions) <= 1:
        return next(iter(usable), None)
    counting = [
        c
        for c in usable
        if c == ""
        or ((at := understood(f"forecast {c}") or understood(c)) and at.meaning in ("forecast", "sold"))
    ]
    fitting = [caption for caption in counting if says_forecast(caption) == (role != "history")] or counting
    if len(fitting) != 1:
        message = Message(
            "The periods have several columns each. Choose one of: {captions}",
            captions=listed(map(excerpt, captions)),
        )
        raise refusal(message, options=("model", "columns"))
    return fitting[0]


def across(columns: list[Column]) -> dict[int, str]:
    period = period_column(columns)
    items = {column.index: "forecast" for column in quantities(columns, period)}
    return items | ({period.index: "period"} if period else {})


def long(columns: list[Column], role: Role, options: ImportOptions, chosen: dict[int, str]) -> dict[int, str]:
    period = period_column(columns)
    item = best(columns, "id") or (id_column(columns, period) if not period or period.repeats else None)
    if item is None and period and period.repeats and len(quantities(columns, period)) > 1:
        item = quantities(columns, period)[0]
    found = with_id(columns, item) | ({period.index: "period"} if period else {})
    if period and period.holds != "dates" and (year := best(columns, "year")):
        found[year.index] = "year"
    picked = next((columns[index] for index, key in chosen.items() if key == "forecast"), None)
    free = quantities(columns, period, item)
    if role == "history":
        return _with_sales(columns, found, picked, free)
    forecast = picked or _forecast_column(columns, free)
    if forecast is None:
        return found
    if role == "forecast" and "sd" not in found.values() and "cv" not in found.values():
        wanted = options.interval or USUAL_INTERVAL
        model = plain(forecast.header)
        own = [
            (c, c.bound)
            for c in columns
            if c.bound
            and (
                c.bound.model == model
                or c.bound.model in ("", model.partition("q")[0], model.removesuffix("median"))
            )
        ]
        nearest = min(own, key=lambda pair: abs((pair[1].percent or wanted) - wanted), default=None)
        sides = {"margin": "upper"}
        found |= {
            c.index: sides.get(at.side, at.side) for c, at in own if nearest and at[1:] == nearest[1][1:]
        }
    return found | {forecast.index: "forecast"}


def _forecast_column(columns: list[Column], free: list[Column]) -> Column | None:
    models = {column.bound.model for column in columns if column.bound}
    modelled = [
        c for c in columns if c.holds == "numbers" and not c.bound and plain(c.header) in models - {""}
    ]
    named_so = [column for column in columns if column.meaning == "forecast"]
    forecast = min(named_so, key=lambda column: (not says_forecast(column.header), column.rank), default=None)
    # Beside a tool's models, y is what was sold.
    if (
        forecast
        and not (plain(forecast.header) == "y" and (modelled or free) and (modelled or free)[0].header != "")
        and (says_forecast(forecast.header) or not modelled)
    ):
        return forecast
    # A naive model is there to be beaten.
    return min(
        modelled or free, key=lambda column: "naive" in plain(column.header), default=best(columns, "sold")
    )


def _with_sales(
    columns: list[Column], found: dict[int, str], picked: Column | None, free: list[Column]
) -> dict[int, str]:
    # Stock and orders beside past sales are those of their day.
    found = {
        index: key for index, key in found.items() if key not in ("on_hand", "open_orders", "due", "sd", "cv")
    }
    counts = [column for column in columns if column.meaning == "forecast"]
    own = next(
        (c for c in counts if says(c.header, "forecast fcst tahmin tahmini") and c is not picked), None
    )
    sold = (
        picked
        or best(columns, "sold")
        or best([c for c in counts if c is not own], "forecast")
        or next(iter(free), None)
    )
    for column, key in (
        (own, "past_forecast"),
        (best(columns, "out_of_stock"), "out_of_stock"),
        (sold, "forecast"),
    ):
        if column:
            found[column.index] = key
    return found
