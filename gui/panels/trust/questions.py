"""The what-if questions: for each, the work for the worker and the way its result is put."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from engine.analysis import sensitivity
from engine.analysis.accuracy import track_record
from engine.analysis.cost_spread import cost_spreads
from engine.analysis.curves import Curves, Report
from engine.analysis.forecast_error import replay, under_shifted_demand
from engine.messages import Message
from engine.model.item import Item
from engine.stopping import StopRule
from gui.panels.trust import demand_answers, sensitivity_answers
from gui.panels.trust.answers import Answer, Subject


@dataclass(frozen=True, eq=False)
class WhatIfQuestion:
    title: Message
    work: Callable[[Subject, StopRule, Report], Any]
    answer: Callable[[Subject, Any], Answer]
    # "item": only that it can be planned. "plans": its tables as they are now.
    needs: Literal["nothing", "item", "plans"]


def _planned_afresh(
    title: Message,
    sweep: Callable[[Item, StopRule, Report], Curves],
    answer: Callable[[Subject, Curves], Answer],
) -> WhatIfQuestion:
    return WhatIfQuestion(
        title, lambda subject, stop, report: sweep(subject.item, stop, report), answer, "item"
    )


def _replays(subject: Subject, stop: StopRule, report: Report) -> object:
    demand = subject.item.actual_demand
    return {policy: replay(subject.item, plan, demand) for policy, plan in subject.plans.items() if demand}


REPLAY = WhatIfQuestion(
    Message("What would actual demand have cost?"), _replays, demand_answers.replayed, "plans"
)
TRACK_RECORD = WhatIfQuestion(
    Message("How good has the forecast been?"),
    lambda subject, stop, report: track_record(subject.item, subject.calendar),
    demand_answers.track_record,
    "nothing",
)
QUESTIONS = (
    WhatIfQuestion(
        Message("What if the forecast is wrong?"),
        lambda subject, stop, report: under_shifted_demand(subject.item, subject.plans, stop, report),
        demand_answers.wrong_forecast,
        "plans",
    ),
    WhatIfQuestion(
        Message("How far can the running cost stray?"),
        lambda subject, stop, report: cost_spreads(subject.item, subject.plans, stop),
        demand_answers.cost_spread,
        "plans",
    ),
    REPLAY,
    TRACK_RECORD,
    _planned_afresh(
        Message("What if the order cost changes?"),
        sensitivity.against_order_cost,
        sensitivity_answers.order_cost,
    ),
    _planned_afresh(
        Message("What if the shortage cost changes?"),
        sensitivity.against_shortage_cost,
        sensitivity_answers.shortage_cost,
    ),
    _planned_afresh(
        Message("What if demand is more or less certain?"),
        sensitivity.against_uncertainty,
        sensitivity_answers.uncertainty,
    ),
    _planned_afresh(
        Message("What does better service cost?"), sensitivity.against_service, sensitivity_answers.service
    ),
    _planned_afresh(
        Message("What do fewer order dates cost?"),
        sensitivity.against_order_dates,
        sensitivity_answers.order_dates,
    ),
)
