"""What the forecast found odd, put to the planner with its likely cause, and the planner's answers."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.forecasting.past import Mark, with_mark
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.prices import list_price
from engine.model.sales import Oddity, OddityKind

_OUT_OF_STOCK = Message("It was out of stock")
_ANSWERS: dict[OddityKind, dict[Mark, Message]] = {
    "freak": {"one_offs": Message("It was a one-off"), "confirmed": Message("It can happen again")},
    "gap": {"out_of_stock": _OUT_OF_STOCK, "confirmed": Message("Nobody wanted it")},
    "silence": {"out_of_stock": _OUT_OF_STOCK, "confirmed": Message("It has stopped selling")},
    "change": {"confirmed": Message("It will last"), "one_offs": Message("It is over")},
}


@dataclass(frozen=True)
class OddityQuestion:
    item: Item
    oddity: Oddity
    calendar: Calendar | None

    @property
    def answers(self) -> dict[Mark, Message]:
        """By the mark that each puts on the periods."""
        return _ANSWERS[self.oddity.kind]

    def answered(self, mark: Mark) -> Item:
        """Its forecast has yet to be made again."""
        return with_mark(self.item, range(self.oddity.last, self.oddity.first + 1), mark)

    @property
    def text(self) -> Message:
        odd, period = self.oddity, 1 - self.oddity.first
        date = self.calendar.date_of(period) if self.calendar else Message("period {period}", period=period)
        said = {"date": date, "usual": _short(odd.usual), "sold": _short(odd.sold)}
        if odd.kind == "freak":
            return Message(
                "It sold {sold:,} in the period of {date}, where {usual:,} is usual: probably one large "
                "order or a typing error. The forecast leaves it out.",
                **said,
            )
        if odd.kind == "gap":
            return Message(
                "It sold nothing for {count} periods from {date}, and then sold again: probably a gap in "
                "supply. The forecast leaves it out.",
                count=odd.first - odd.last + 1,
                date=date,
            )
        if odd.kind == "change":
            cause = (
                Message("a new customer or a promotion")
                if odd.sold > odd.usual
                else Message("a lost customer or short supply")
            )
            return Message(
                "Since {date} it has sold {sold:,} a period, after {usual:,}: perhaps {cause}. The forecast "
                "follows the new level.",
                cause=cause,
                **said,
            )
        return Message(
            "It has sold nothing since {date}, after {usual:,} a period. {cause} The forecast is "
            "down to {now:,}.",
            date=date,
            usual=said["usual"],
            cause=Message("It is in stock, so it has probably stopped selling.")
            if self.item.on_hand > 0
            else Message("No stock is on record, so it may only have run out."),
            now=_short(self.item.demand.mean[0]),
        )

    @property
    def stake(self) -> float:
        """The worth of a period's units that hang on the answer. A gap that is over changes little."""
        odd = self.oddity
        units = abs(odd.sold - odd.usual) / (odd.last + 1 if odd.kind in ("freak", "gap") else 1)
        return units * (list_price(self.item) or 1)


def questions(items: Iterable[Item], calendar: Calendar | None) -> list[OddityQuestion]:
    """With the most at stake first."""
    found = [
        OddityQuestion(item, oddity, calendar)
        for item in items
        if item.sales and item.sales.drives_forecast
        for oddity in item.sales.oddities
    ]
    return sorted(found, key=lambda question: -question.stake)


def _short(units: float) -> float:
    return round(units) if units >= 10 or units == round(units) else round(units, 1)
