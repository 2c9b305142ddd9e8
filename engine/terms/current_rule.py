"""The rule in use today."""

from engine.messages import Message
from engine.terms.term import Term
from engine.terms.units import LEVEL, PERIOD_COUNT, PERIODS, UNITS

RULE_LEVELS = (
    Term(
        "current_rule.s",
        Message("Current min (s)"),
        Message("Today you order when the stock position is at or below this."),
        UNITS,
        limits=LEVEL,
        by_period=True,
        alias="current_s",
        headers="current min, current reorder point, reorder point, rop, mevcut min, mevcut min s, "
        "yeniden siparis noktasi",
    ),
    Term(
        "current_rule.S",
        Message("Current max (S)"),
        Message("Today you order up to this position."),
        UNITS,
        limits=LEVEL,
        by_period=True,
        alias="current_S",
        headers="current max, current order up to, order up to, order up to level, mevcut maks, mevcut max, "
        "mevcut maks s",
    ),
)

RULE_INTERVAL = Term(
    "current_rule.every",
    Message("Current review interval"),
    Message("Periods between reviews under the rule in use today."),
    PERIODS,
    limits=PERIOD_COUNT,
    alias="current_every",
    headers="review every, gozden gecirme araligi, mevcut sayim araligi",
    written_as="duration",
)
RULE = (
    Term(
        "current_rule",
        Message("Min and max"),
        Message("The min and max that you use today. Restock prices them and shows what a plan would save."),
        kind="rule",
        has_flag=False,
    ),
)
