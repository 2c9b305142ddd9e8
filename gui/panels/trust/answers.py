"""What a what-if question is asked about, and the form of its answer."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Plan, Policy
from gui.core.amounts import amount
from gui.core.days import length
from gui.core.text import percent, tr


@dataclass(frozen=True)
class Subject:
    # Standalone.
    item: Item
    plans: Mapping[Policy, Plan]
    # The policy that the sentence speaks of.
    policy: Policy
    calendar: Calendar | None
    currency: str

    def money(self, value: float) -> str:
        return amount(value, self.currency)

    @property
    def running_axis(self) -> "Axis":
        return self.cost_axis(tr("Running cost, {length}", length=length(self.calendar, self.item.periods)))

    def cost_axis(self, title: str) -> "Axis":
        if self.currency:
            title = tr("{title} ({unit})", title=title, unit=self.currency)
        return Axis(title, self.money)


@dataclass(frozen=True)
class Axis:
    title: str
    # A value in words, for the readout under the pointer.
    label: Callable[[float], str]
    # Values are shares, and the axis shows per cent.
    shares: bool = False
    # Values are periods, counted from 1, of `calendar`.
    periods: bool = False
    calendar: Calendar | None = None


def share_axis(title: str, *, signed: bool = False) -> Axis:
    return Axis(title, lambda share: percent(share, signed=signed), shares=True)


@dataclass(frozen=True)
class Series:
    """Without a policy it is drawn in grey as bars, or else in the text's colour as a line."""

    name: str
    x: Sequence[float]
    y: Sequence[float]
    policy: Policy | None = None
    bars: bool = False


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: Sequence[Series]
    # An upright line and its name.
    marker: tuple[float, str] | None = None
    # Each series has its own x values, and is read between them.
    smooth: bool = False


@dataclass(frozen=True)
class Answer:
    sentence: str
    charts: Sequence[Chart] = ()
    notes: Sequence[str] = ()
