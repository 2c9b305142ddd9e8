"""How a sheet was read, remembered for the next one with the same headers."""

from engine.model import fields as f
from engine.model.record import Record


class SheetMapping(Record):
    headers: tuple[f.Text, ...]
