"""The second step of an import: each role's questions, put to the profile, make the sheet's `Layout`."""

from collections import defaultdict
from collections.abc import Set

import numpy as np

from engine.importing import how_many, promotions, shapes, which_date, which_lines, which_sales, which_units
from engine.importing.captions import periods_and_captions
from engine.importing.choices import ColumnChoices, preferring
from engine.importing.columns import Column, yes_or_no
from engine.importing.header_row import find_header_row, table_end
from engine.importing.layout import Guess, Layout, LineLabel, column_named, label_key
from engine.importing.lots import choose_sell_by
from engine.importing.meanings import MEANINGS, SERIES_ROLES, TERMS, quantity_of
from engine.importing.profile import Profile, profile_of
from engine.importing.roles import guess_role
from engine.importing.topics import OTHER
from engine.importing.vocabulary import plain
from engine.importing.which_product import choose_product, is_plain_text, known_ids
from engine.messages import Message
from engine.model.mapping import Role, Shape, Sign
from engine.model.scenario import Scenario
from engine.tables.findings import refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Row, Sheet, folded
from engine.terms.item_terms import SHEET_TERMS

# Stock and orders beside past sales are those of their day.
_NOT_IN_A_HISTORY = ("on_hand", "committed", "open_orders", "due", "sd", "cv")


def detect_layout(sheet: Sheet, options: ImportOptions, into: Scenario | None = None) -> Layout:
    """What the options say, and for the rest what the sheet holds."""
    header_row = find_header_row(sheet) if options.header_row is None else options.header_row - 1
    if header_row is not None and not -1 <= header_row < len(sheet.rows):
        raise refusal(Message("The sheet has no row {row}.", row=header_row + 1), options=("header_row",))
    header_row = None if header_row == -1 else header_row
    body = range(0 if header_row is None else header_row + 1, table_end(sheet, header_row))
    header, captions = periods_and_captions(sheet, header_row)
    profile, known = profile_of(sheet, body, header, captions), known_ids(into)
    chosen = _chosen(sheet.rows[header_row] if header_row is not None else header, captions, options)
    for index, key in chosen.items():
        if key != "forecast":
            profile.columns[index].meaning = key
    shape = options.layout or shapes.shape_of(profile.columns, options.role)
    as_series: Role = options.role if options.role and options.role in SERIES_ROLES else "forecast"
    choices = ColumnChoices(profile.columns, as_series, header_row or 0, chosen)
    _choose_series(choices, shape, options, known)
    guess = guess_role(choices, shape, into)
    # Naming a layout or a forecast column says what the sheet is.
    if choices.column("forecast") and (options.layout or "forecast" in chosen.values()):
        guess = Guess("forecast", True)
    elif into and promotions.lists_promotions(choices):
        guess = Guess("promotions", True)
    role = options.role or guess.role
    if role == "promotions":
        shape, choices = "long", ColumnChoices(profile.columns, role, header_row or 0, chosen)
        promotions.choose_promotions(choices, known)
    elif role != as_series and not (shape == "across" and options.layout):
        choices = ColumnChoices(profile.columns, role, header_row or 0, chosen)
        if role in SERIES_ROLES:
            _choose_series(choices, shape, options, known)
        else:
            shape = "down"
            _choose_list(choices, known, into)
    if (role, shape) == ("history", "long"):
        promotions.choose_beside_sales(choices, into)
        # Where sales are lost, a selling price would take the place of the shortage cost that was given.
        is_lost = options.defaults.get("lost_sales") or choices.column("lost_sales")
        if options.suggest and into is None and not is_lost:
            promotions.choose_line_price(choices)
    labels, sign = _choose_lines(choices, shape, profile, header, options, into)
    return Layout(
        role,
        guess,
        header_row,
        body,
        header,
        shape,
        profile,
        tuple(choices.meanings.get(index, "ignore") for index in range(len(header))),
        tuple(labels),
        sign,
        frozenset(chosen),
        frozenset(choices.contested),
        tuple(choices.questions),
    )


def _choose_series(choices: ColumnChoices, shape: Shape, options: ImportOptions, known: Set[str]) -> None:
    if shape == "across":
        return shapes.choose_across(choices)
    if shape == "down":
        shapes.choose_down(choices, options, known)
        return _choose_terms(choices, has_item_rows=True)
    period = which_date.choose_period(choices)
    # With one row for each date, text that no header nominates is a remark, except in invoice lines.
    has_items = period is None or period.repeats or _are_lines(choices)
    if not choose_product(choices, known, None if has_items else []) and period and period.repeats:
        _choose_unnamed_product(choices, options)
    if choices.role != "history":
        shapes.choose_forecast(choices, options)
        return _choose_terms(choices)
    choices.take(
        "past_forecast",
        (c for c in choices.free if c.meaning in ("forecast", "past_forecast") and c.speaks_of("forecast")),
    )
    how_many.choose_sold(choices)
    which_sales.choose_stock_outs(choices)
    _choose_terms(choices, _NOT_IN_A_HISTORY)


def _choose_unnamed_product(choices: ColumnChoices, options: ImportOptions) -> None:
    """Dates repeat, so there may be several products, under a header that says nothing."""
    numbers = how_many.unexplained(choices.free)
    has_quantity = any(c.meaning in ("forecast", "sold") for c in choices.columns)
    codes = [c for c in numbers if c.is_whole and c.topics <= {"code", "product", "place", OTHER}]
    codes = preferring(codes, lambda column: column.repeats) if len(numbers) + has_quantity > 1 else []
    if choices.role != "history" or not has_quantity:
        choices.take("id", codes)
    texts = [column for column in choices.free if is_plain_text(column) and not column.speaks_of("status")]
    if choices.role == "history" and not (choices.column("id") or options.item_id) and codes + texts:
        choices.ask("id", codes + texts, options=("columns", "item_id"))


def _are_lines(choices: ColumnChoices) -> bool:
    """Whether prices or invoice numbers stand beside the dates, as they do not in one item's history."""
    return any(c.speaks_of("document", "price") for c in choices.free if c.meaning is None)


def _choose_list(choices: ColumnChoices, known: Set[str], into: Scenario | None) -> None:
    numbers = (
        c for c in how_many.unexplained(choices.free) if not c.speaks_of("count", "stock", "money", "price")
    )
    if not (choose_product(choices, known) or choices.take("id", numbers)) and len(known) > 1:
        choices.ask("id", [column for column in choices.free if column.holds != "nothing"])
    if choices.role != "items" and (name := choices.column("name")) and name.index not in choices.chosen:
        # A count or an order renames nothing.
        del choices.meanings[name.index]
    if choices.role == "orders":
        choices.take_named("order_number")
        choices.take(
            "order_number",
            (c for c in choices.free if not c.meaning and c.topics in ({"document"}, {"document", "code"})),
        )
        how_many.choose_on_order(choices)
        which_date.choose_order_dates(choices, into.calendar.start if into and into.calendar else None)
        return _choose_terms(choices, ("name", "committed", "due", "open_orders"))
    how_many.choose_stock(choices)
    choose_sell_by(choices, into)
    if choices.role == "items" and not choices.take_named("discontinued"):
        choices.take("discontinued", filter(_says_discontinued, choices.free))
    _choose_terms(choices, ("name", "on_hand", *(("committed",) if choices.column("on_hand") else ())))


def _says_discontinued(column: Column) -> bool:
    """A status such as "Obsolete". A bare yes says nothing here."""
    ended = SHEET_TERMS["discontinued"].spellings[True].split()
    return "status" in column.topics and any(plain(c) in ended and not yes_or_no(c) for c in column.counts)


def _choose_terms(choices: ColumnChoices, but: tuple[str, ...] = (), has_item_rows: bool = False) -> None:
    named = {column.meaning for column in choices.free}
    # Notes on a line of sales, stock or orders are about that line.
    of_lines = () if has_item_rows or choices.role == "items" else ("notes",)
    for key in TERMS:
        if key in named and key not in (*but, "name", *of_lines):
            choices.take_named(key)


def _choose_lines(
    choices: ColumnChoices,
    shape: Shape,
    profile: Profile,
    header: Row,
    options: ImportOptions,
    into: Scenario | None,
) -> tuple[list[LineLabel], Sign]:
    role, sign = choices.role, options.sign or "plus"
    if shape == "across":
        return [], _sign_of_wide(choices, options)
    answers = {
        (column_named(header, name), label_key(label)): effect for name, label, effect in options.lines
    }
    kept = wanted_labels(header, options)
    labels = which_units.choose_prices(choices, answers, kept, into)
    quantity = choices.column(quantity_of(role))
    if role == "history" and shape == "down":
        return labels, _sign_of_wide(choices, options)
    if quantity is None or role not in ("history", "stock", "orders"):
        return labels, sign
    units = quantity.as_figures(quantity.cells)
    packed = {item.product for item in into.items if item.pack_size > 1} if into else set()
    if (options.defaults.get("pack_size") or 1) > 1 and (item := choices.column("id")):
        packed |= set(map(str, item.counts))
    statuses, units = which_lines.choose_lines(choices, units, profile.system, answers, kept)
    labels += which_units.choose_measure(choices, quantity, units, answers, packed)
    if role == "history" and options.sign is None:
        sign = which_sales.choose_sign(choices, units, statuses)
    return statuses + labels, sign


def _sign_of_wide(choices: ColumnChoices, options: ImportOptions) -> Sign:
    if options.sign or choices.role != "history":
        return options.sign or "plus"
    columns = [choices.columns[index] for index, key in choices.meanings.items() if key == "forecast"][:60]
    units = np.concatenate([[], *(column.as_figures(column.first_cells) for column in columns)])
    return which_sales.choose_sign(choices, units, [])


def wanted_labels(header: Row, options: ImportOptions) -> dict[int, set[str]]:
    """By column, the labels of the only rows to read."""
    wanted: dict[int, set[str]] = defaultdict(set)
    for name, label in options.rows or ():
        wanted[column_named(header, name)].add(folded(label).strip())
    return dict(wanted)


def _chosen(header: Row, captions: Row, options: ImportOptions) -> dict[int, str]:
    choices = list(options.columns.items())
    if options.model and plain(options.model) not in map(plain, captions):
        choices.append((options.model, "forecast"))
    for _, meaning in choices:
        if meaning not in MEANINGS:
            raise refusal(Message("A column cannot mean “{meaning}”.", meaning=meaning), options=("columns",))
    return {column_named(header, name): "forecast" if key == "sold" else key for name, key in choices}
