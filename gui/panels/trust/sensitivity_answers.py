"""Sentences and charts for the questions that plan the item afresh with one term changed."""

import math
from collections.abc import Sequence

from engine.analysis.curves import Curves, Point
from engine.analysis.figures import difference
from engine.analysis.sensitivity import service_measure
from engine.model.plan import POLICY_NAMES, Policy
from gui.core.text import percent, quantity, tr, translated
from gui.panels.trust.answers import Answer, Axis, Chart, Series, Subject, share_axis


def order_cost(subject: Subject, curves: Curves) -> Answer:
    return _swept(subject, curves, subject.cost_axis(tr("Order cost")), _averaged(subject.item.costs.order))


def shortage_cost(subject: Subject, curves: Curves) -> Answer:
    notes = _averaged(subject.item.costs.shortage)
    if subject.item.service:
        notes.append(tr("The service target still holds at every point."))
    return _swept(subject, curves, subject.cost_axis(tr("Shortage cost")), notes)


def uncertainty(subject: Subject, curves: Curves) -> Answer:
    note = tr("The spread is the standard deviation of demand as a share of the forecast.")
    return _swept(subject, curves, share_axis(tr("Spread of demand")), [note])


def service(subject: Subject, curves: Curves) -> Answer:
    in_stock = service_measure(subject.item) == "in_stock"
    axis = share_axis(tr("Target for the in-stock chance") if in_stock else tr("Target for the fill rate"))
    notes = [tr("Shortages carry no cost here, and targets that cannot be met are left out.")]
    policy, points = _spoken_of(subject, curves)
    if len(points) < 2:
        sentence = tr("Too few service targets can be met to draw a curve.")
    else:
        start = curves.at(policy, curves.today or 0.95)
        start = start if start and start is not points[-1] else points[0]
        end = next((point for point in points if point.x >= 0.99 and point.x > start.x), points[-1])
        sentence = tr(
            "{policy}: raising the target from {low} to {high} takes the cost from {start} to {end}.",
            policy=POLICY_NAMES[policy],
            low=axis.label(start.x),
            high=axis.label(end.x),
            start=subject.money(start.cost),
            end=subject.money(end.cost),
        )
    return _answer(subject, curves, sentence, axis, notes)


def order_dates(subject: Subject, curves: Curves) -> Answer:
    policy: Policy = "hybrid" if subject.policy == "hybrid" else "fixed"
    points = curves.points.get(policy, ())
    best = min(points, key=lambda point: round(point.cost, 6), default=None)
    if best is None:
        sentence = tr("No calendar meets this item's terms.")
    elif best is points[0]:
        sentence = tr(
            "{policy}: the cheapest number of dates is {count}, at a cost of {cost}.",
            policy=POLICY_NAMES[policy],
            count=round(best.x),
            cost=subject.money(best.cost),
        )
    else:
        fewer = min((point for point in points if point.x < best.x), key=lambda p: abs(p.x - 0.7 * best.x))
        sentence = tr(
            "{policy}: the cheapest number of dates is {count}; making do with {fewer} costs {extra} more.",
            policy=POLICY_NAMES[policy],
            count=round(best.x),
            fewer=round(fewer.x),
            extra=subject.money(fewer.cost - best.cost),
        )
    note = tr("Min-max has no calendar, and is shown at its expected number of orders.")
    return _answer(subject, curves, sentence, Axis(tr("Number of order dates"), quantity), [note])


def policy_series(curves: Curves, field: str) -> list[Series]:
    return [
        Series(translated(POLICY_NAMES[policy]), [p.x for p in own], [getattr(p, field) for p in own], policy)
        for policy, own in curves.points.items()
    ]


def _averaged(cost: object) -> list[str]:
    by_period = isinstance(cost, tuple) and len(set(cost)) > 1
    return [
        tr("This cost differs by period: all are scaled alike, and the axis shows their average.")
    ] * by_period


def _spoken_of(subject: Subject, curves: Curves) -> tuple[Policy, Sequence[Point]]:
    policy = subject.policy if subject.policy in curves.points else next(iter(curves.points), subject.policy)
    return policy, curves.points.get(policy, ())


def _swept(subject: Subject, curves: Curves, axis: Axis, notes: list[str]) -> Answer:
    policy, points = _spoken_of(subject, curves)
    if not points:
        return Answer(tr("The item could not be planned at any of these values."))
    ends = points[0], points[-1]
    values = {
        "policy": POLICY_NAMES[policy],
        "low": axis.label(ends[0].x),
        "high": axis.label(ends[1].x),
        "start": subject.money(ends[0].cost),
        "end": subject.money(ends[1].cost),
    }
    first, last = (_above_minmax(curves, point) for point in ends)
    if policy == "minmax" or first is None or last is None:
        sentence = tr(
            "{policy}: as this goes from {low} to {high}, the plan's cost goes from {start} to {end}.",
            **values,
        )
    else:
        sentence = tr(
            "{policy}: as this goes from {low} to {high}, the plan's cost goes from {start} to {end}, "
            "and its gap to min-max from {first} to {last}.",
            first=percent(first),
            last=percent(last),
            **values,
        )
    return _answer(subject, curves, sentence, axis, notes)


def _above_minmax(curves: Curves, point: Point) -> float | None:
    minmax = curves.at("minmax", point.x)
    return difference(point.cost, minmax.cost)[1] if minmax and minmax.cost > 0 else None


def _answer(subject: Subject, curves: Curves, sentence: str, axis: Axis, notes: list[str]) -> Answer:
    if subject.item.supplier:
        notes.append(tr("The item is planned on its own, without its supplier's shared dates."))
    if subject.item.ending == "continue":
        notes.append(tr("Differences from min-max count the stock that each plan leaves at the end."))
    gaps = [point.gap for points in curves.points.values() for point in points]
    if None in gaps:
        notes.append(tr("Some points are the best found, and not proven optimal."))
    elif widest := max((gap or 0 for gap in gaps), default=0):
        notes.append(
            tr("Every point is within {gap} of optimal.", gap=percent(math.ceil(widest * 1000) / 1000))
        )
    marker = None if curves.today is None else (curves.today, tr("Your value"))
    chart = Chart(axis, subject.running_axis, policy_series(curves, "cost"), marker)
    return Answer(sentence, [chart] if curves.points else [], notes)
