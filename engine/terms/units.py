"""The units and limits that several terms share."""

from engine.messages import Message
from engine.model import fields as f
from engine.model.plan import POLICY_NAMES
from engine.terms.term import Limits

NONE = Message("none")
UNITS = Message("units")
PER_UNIT = Message("per unit")
PER_UNIT_AND_PERIOD = {
    "day": Message("per unit per day"),
    "week": Message("per unit per week"),
    "month": Message("per unit per month"),
    None: Message("per unit per period"),
}
PERIODS = {
    "day": Message("days"),
    "week": Message("weeks"),
    "month": Message("months"),
    None: Message("periods"),
}
TARGET = Limits(0, 1, percent=True, above_minimum=True, below_maximum=True, optional=True)
LEVEL = Limits(-f.MOST_UNITS, f.MOST_UNITS, whole=True)
QUANTITY = Limits(0, f.MOST_UNITS, whole=True)
PERIOD_COUNT = Limits(1, f.MOST_PERIODS, whole=True)
POLICY_CHOICES: dict[object, Message] = dict(POLICY_NAMES.items())
