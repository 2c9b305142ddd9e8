"""Which way a table of periods runs, and which of its columns hold the periods or the forecast."""

from collections import Counter
from collections.abc import Set

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column
from engine.importing.headers import named, understood
from engine.importing.how_many import sold_candidates, unexplained
from engine.importing.meanings import TERMS
from engine.importing.topics import says_forecast
from engine.importing.vocabulary import plain
from engine.importing.which_date import period_candidates
from engine.importing.which_product import choose_product, is_plain_text, names_products
from engine.messages import Message, listed
from engine.model.mapping import Role, Shape
from engine.tables.findings import refusal
from engine.tables.names import month_number
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, excerpt

USUAL_INTERVAL = 80.0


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
    found = [column for column, family in headed if family == largest]
    return [] if largest not in (None, "date") and _are_codes(found, columns) else found


def _are_codes(headed: list[Column], columns: list[Column]) -> bool:
    """H12 is a week beside H11, but a product beside LK4 and B70, where no column names the products."""
    if any(column.meaning in ("id", "name") or column.holds == "text" for column in columns):
        return False
    numbers = {column.label.value for column in headed if column.label}
    others = [c for c in unexplained(columns) if c not in headed and "digits" in c.topics]
    return bool(others) and not any(number + 1 in numbers for number in numbers)


def shape_of(columns: list[Column], role: Role | None) -> Shape:
    period = next(iter(period_candidates(columns, of_sales=role == "history")), None)
    headed, others = period_headers(columns), [column for column in columns if column is not period]
    # Over figures, SKU_A may be an item's own code, unless dates repeat or a quantity stands beside it.
    has_lines = (period and period.repeats) or any(c.speaks_of("count", "price") for c in others)
    named_id = any(names_products(c) and (c.meaning or c.holds != "numbers" or has_lines) for c in others)
    forecast = any(column.meaning in ("forecast", "sold") or column.bound for column in columns)
    spelled = [column for column in headed if column.label and column.label.dated and not column.label.bare]
    runs_down = period is not None and (period.meaning == "period" or period.holds == "dates")
    if len(spelled) > 1 or (len(headed) > forecast and not (runs_down and (forecast or not named_id))):
        return "down"
    item = named_id or any(column.meaning == "name" or is_plain_text(column) for column in others)
    free = unexplained(others)
    if forecast or (period and named_id):
        return "long"
    if period:
        one_each = len(free) == 1 and (
            free[0].header == "" or item or any(c.meaning in TERMS for c in columns)
        )
        of_lines = (
            item
            and sum(c.speaks_of("count") for c in free) == 1
            and any(c.speaks_of("price", "money") for c in free)
        )
        return "long" if period.repeats or one_each or of_lines else "across"
    if item or (len(free) > 1 and free[0].header == "" and max(len(c.first_cells) for c in free) == 1):
        return "down"
    return "across" if len(free) > 1 else "long"


def choose_down(choices: ColumnChoices, options: ImportOptions, known: Set[str]) -> None:
    """The id and the periods of a sheet with items down."""
    # Where the planner has picked among captioned columns, there is nothing left to ask.
    picked = any(
        key == "forecast" and choices.columns[index].caption != "" for index, key in choices.chosen.items()
    )
    columns = [column for column in choices.columns if not (picked and column.caption != "")]
    headed = period_headers(columns)
    left = [column for column in columns if not headed or column.index < headed[0].index]
    if not choose_product(choices, known, left) and headed:
        numbered = [column for column in left if column.meaning is None and column.holds == "numbers"]
        choices.take("id", [column for column in numbered if not column.counts_up] or numbered[-1:])
    free = [column for column in columns if column.index not in choices.meanings]
    # Beside terms that name themselves, other columns of numbers are terms too, and no periods.
    if not headed and not any(column.meaning in TERMS and column.holds == "numbers" for column in free):
        headed = unexplained(free)
    caption = _caption_to_read(headed, choices.role, options)
    seen: set[object] = set()
    for column in headed:
        key = "sd" if (named(column.caption) or ("",))[0] == "sd" else "forecast"
        if key == "forecast" and column.caption != caption:
            continue
        # A second block of the same dates holds something else, such as last year's sales.
        if not (column.label and column.label.dated and (key, column.label) in seen):
            choices.meanings.setdefault(column.index, key)
        seen.add((key, column.label))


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


def choose_across(choices: ColumnChoices) -> None:
    choices.take("period", period_candidates(choices.free))
    choices.meanings |= {column.index: "forecast" for column in unexplained(choices.free)}


def choose_forecast(choices: ColumnChoices, options: ImportOptions) -> None:
    """The forecast of a long sheet, with the bounds that a forecasting tool wrote beside it."""
    forecast = choices.column("forecast") or _forecast_column(choices)
    if (
        forecast is None
        or choices.role != "forecast"
        or any(c.meaning in ("sd", "cv") for c in choices.columns)
    ):
        return
    wanted, model = options.interval or USUAL_INTERVAL, plain(forecast.header)
    names = ("", model, model.partition("q")[0], model.removesuffix("median"))
    own = [(column, column.bound) for column in choices.free if column.bound and column.bound.model in names]
    nearest = min((at for _, at in own), key=lambda at: abs((at.percent or wanted) - wanted), default=None)
    for column, at in own:
        if nearest and at[1:] == nearest[1:]:
            choices.take("upper" if at.side == "margin" else at.side, [column])


def _forecast_column(choices: ColumnChoices) -> Column | None:
    columns, free = choices.free, unexplained(choices.free)
    said = [column for column in columns if column.meaning == "forecast" and says_forecast(column.header)]
    if said:
        return choices.take("forecast", sorted(said, key=lambda column: column.rank))
    models = {column.bound.model for column in columns if column.bound} - {""}
    modelled = [c for c in columns if c.holds == "numbers" and not c.bound and plain(c.header) in models]
    headers = {plain(column.header) for column in choices.columns}
    named_so = [column for column in columns if column.meaning == "forecast"]
    # Beside a tool's models, y is what was sold.
    of_a_tool = not headers.isdisjoint(("ds", "uniqueid", "y")) or any(column.bound for column in columns)
    if modelled or (of_a_tool and free and free[0].header != "" and all(c.header == "y" for c in named_so)):
        # A naive model is there to be beaten.
        return choices.take("forecast", sorted(modelled or free, key=lambda c: "naive" in plain(c.header)))
    if named_so and not any(column.speaks_of("count") for column in free):
        return choices.take("forecast", sorted(named_so, key=lambda column: column.rank))
    rivals = [column for column in free if says_forecast(column.header)] or sold_candidates(choices) or free
    if rivals and all(column.meaning == "sold" for column in rivals):
        rivals = free or rivals
    return choices.settle("forecast", rivals[:1] if rivals and rivals[0].header == "" else rivals)
