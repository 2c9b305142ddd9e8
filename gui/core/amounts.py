"""The figures that several views word alike."""

from engine.inventory.advice import OrderLine
from gui.core.text import money, number, tr


def amount(value: float, currency: str = "", *, signed: bool = False) -> str:
    """A running cost, a spend or a difference of them: always to the cent, so that they add up as shown."""
    return money(value, currency, decimals=2, signed=signed)


def likely_size(line: OrderLine) -> str:
    if line.may_be_empty:
        return tr("{quantity:,} if needed", quantity=line.likely_quantity)
    return number(line.likely_quantity)


def price(value: float, currency: str = "") -> str:
    """With as many decimals as it has, up to five, so that quantity times price is the amount shown."""
    return money(
        value, currency, decimals=next((n for n in range(2, 5) if round(value, n) == round(value, 5)), 5)
    )
