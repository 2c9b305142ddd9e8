"""What only a sales history is asked: the sign of a sale, and when there was no stock."""

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column
from engine.importing.layout import LineLabel
from engine.importing.vocabulary import phrases, plain
from engine.importing.which_lines import without
from engine.messages import Message
from engine.model.mapping import Sign
from engine.model.plan import Floats
from engine.tables.findings import Reply


def choose_sign(choices: ColumnChoices, units: Floats, labels: list[LineLabel]) -> Sign:
    """A stock ledger writes sales with a minus sign. Without types, its other lines may be anything."""
    if not (units < 0).any():
        return "plus"
    for column in {label.column for label in labels}:
        aside = {at.label for at in labels if at.column == column and at.effect in ("skip", "return", None)}
        units = without(units, choices.columns[column], aside)
    minus, plus = units[units < 0], units[units > 0]
    is_typed = any(
        choices.columns[label.column].speaks_of("type") or choices.columns[label.column].rank < 0
        for label in labels
    )
    if len(minus) > len(plus) and (is_typed or (len(minus) > 2 and not len(plus))):
        return "minus"
    if len(minus) > len(plus) or (len(minus) > max(2, len(plus) / 2) and -minus.sum() * 2 > plus.sum()):
        quantity = choices.column("forecast")
        assert quantity
        choices.ask_about(
            [quantity],
            Message(
                "Which are the sales? {minus:,} lines have a minus sign ({out:,.10g} units), "
                "and {plus:,} have none ({into:,.10g} units).",
                minus=len(minus),
                out=-minus.sum(),
                plus=len(plus),
                into=plus.sum(),
            ),
            ("sign",),
            Reply(Message("Plus, and minus is a return"), "sign", "plus"),
            Reply(Message("Minus, and plus is a return"), "sign", "minus"),
            Reply(Message("Minus, and plus is left out"), "sign", "minus-only"),
        )
    return "plus"


def choose_stock_outs(choices: ColumnChoices) -> None:
    """A mark, or a number of days, for the periods in which the item could not be sold."""
    known = phrases("labels")

    def says_so(column: Column) -> bool:
        if column.speaks_of("out_of_stock"):
            # A ledger's "Stock out" is what left the shelf.
            return not column.speaks_of("money", "percent", "price", "count") and (
                column.is_flag or column.speaks_of("day") or column.holds == "text"
            )
        is_status = column.holds == "text" and column.speaks_of("status", "stock", "available")
        return is_status and any("out_of_stock" in known.get(plain(cell), ()) for cell in set(column.sample))

    choices.take(
        "out_of_stock", (c for c in choices.free if c.meaning in (None, "out_of_stock") and says_so(c))
    )
    flags = (c for c in choices.free if c.topics - {"base"} in ({"stock"}, {"available"}) and c.is_flag)
    choices.take(
        "was_in_stock", (c for c in flags if c.holds == "text" or plain(c.header) in ("instock", "available"))
    )
