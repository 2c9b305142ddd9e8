"""Alerts that the planner has seen, and does not want to see again for a while."""

from typing import Literal

from engine.model import fields as f
from engine.model.calendar import PlainDate
from engine.model.record import Record

AlertKind = Literal[
    "failed", "shortage", "uncounted", "target", "late", "expiring", "odd", "stale", "overstock"
]


class PutOff(Record):
    id: f.Id
    kind: AlertKind
    # The day on which the alert comes back.
    until: PlainDate
    # Whether it was grave already.
    grave: f.Flag = False
