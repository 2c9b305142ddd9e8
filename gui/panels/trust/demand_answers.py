"""Sentences and charts for the questions that keep today's plans and change the demand."""

from collections.abc import Mapping

from engine.analysis.accuracy import FEWEST_ACTUALS, TrackRecord, accuracy
from engine.analysis.cost_spread import CHANCES, CostSpread
from engine.analysis.curves import Curves
from engine.analysis.forecast_error import Replay
from engine.model.calendar import Calendar
from engine.model.plan import POLICY_NAMES, Policy
from gui.core.text import percent, period_label, quantity, tr, translated
from gui.panels.trust.answers import Answer, Axis, Chart, Series, Subject, share_axis
from gui.panels.trust.sensitivity_answers import policy_series


def cost_spread(subject: Subject, spreads: Mapping[Policy, CostSpread]) -> Answer:
    if subject.policy not in spreads:
        return Answer("")
    own = spreads[subject.policy]
    sentence = tr(
        "{policy}: nine times in ten, the running cost falls between {low} and {high}; half the time it is "
        "at most {median}.",
        policy=POLICY_NAMES[subject.policy],
        low=subject.money(own.low),
        high=subject.money(own.high),
        median=subject.money(own.median),
    )
    series = [
        Series(translated(POLICY_NAMES[policy]), spread.costs.tolist(), CHANCES.tolist(), policy)
        for policy, spread in spreads.items()
    ]
    chart = Chart(
        subject.running_axis,
        share_axis(tr("Chance of costing no more")),
        series,
        (subject.plans[subject.policy].running_cost, tr("Expected")),
        smooth=True,
    )
    note = tr(
        "From {runs:,} simulated runs. Forecast errors are taken as independent; real ones come in streaks, "
        "which widens the spread.",
        runs=own.runs,
    )
    return Answer(sentence, [chart], [note])


def wrong_forecast(subject: Subject, curves: Curves) -> Answer:
    points, planned = curves.points.get(subject.policy), curves.at(subject.policy, 0.0)
    if not points or planned is None:
        return Answer("")
    low, high = points[0], points[-1]
    sentence = tr(
        "{policy}: with demand {above} above forecast it costs {cost} and fills {fill} of demand, instead "
        "of {planned_cost} and {planned_fill}; {below} below, it costs {low_cost}.",
        policy=POLICY_NAMES[subject.policy],
        above=percent(high.x, 0),
        cost=subject.money(high.cost),
        fill=percent(high.fill_rate),
        planned_cost=subject.money(planned.cost),
        planned_fill=percent(planned.fill_rate),
        below=percent(-low.x, 0),
        low_cost=subject.money(low.cost),
    )
    x, marker = share_axis(tr("Demand against forecast"), signed=True), (0.0, tr("As forecast"))
    charts = [
        Chart(x, subject.running_axis, policy_series(curves, "cost"), marker),
        Chart(x, share_axis(tr("Fill rate")), policy_series(curves, "fill_rate"), marker),
    ]
    return Answer(sentence, charts, [tr("Today's tables are followed throughout, and nobody plans again.")])


def replayed(subject: Subject, replays: Mapping[Policy, Replay]) -> Answer:
    if subject.policy not in replays:
        return Answer(tr("Type or paste actual demand, to see what each plan would have done with it."))

    def outcome(policy: Policy) -> dict[str, str]:
        return {
            "policy": POLICY_NAMES[policy],
            "cost": subject.money(replays[policy].cost),
            "promised": subject.money(replays[policy].promised_cost),
            "fill": percent(replays[policy].fill_rate),
        }

    sentence = tr(
        "{policy}: this demand would have cost {cost}, against {promised} expected, with {fill} of it "
        "served from stock.",
        **outcome(subject.policy),
    )
    notes = [
        tr("{policy}: {cost}, against {promised} expected, with {fill} served.", **outcome(policy))
        for policy in replays
        if policy != subject.policy
    ]
    periods = range(1, len(replays[subject.policy].stock) + 1)
    series = [
        Series(tr("Actual demand"), periods, subject.item.actual_demand[: len(periods)], bars=True),
        *(Series(translated(POLICY_NAMES[p]), periods, run.stock.tolist(), p) for p, run in replays.items()),
    ]
    y = Axis(tr("Closing stock (units)"), quantity)
    return Answer(sentence, [Chart(_period_axis(subject.calendar), y, series)], notes)


def track_record(subject: Subject, record: TrackRecord) -> Answer:
    count, measured, notes = len(record.periods), accuracy(record), []
    if count < FEWEST_ACTUALS:
        sentence = tr(
            "Measuring the forecast takes {needed} periods of actual demand, and this item has {count}.",
            needed=FEWEST_ACTUALS,
            count=count,
        )
        notes = [tr("Actual demand builds up as you roll forward. What you paste for a replay counts too.")]
    elif measured is None:
        sentence = tr("Nothing was forecast for these periods, so the errors have no scale.")
    else:
        bias = percent(abs(measured.bias), 0)
        sentence = (
            tr("Over {count} periods, demand ran {bias} below the forecast.", count=count, bias=bias)
            if measured.bias < 0
            else tr("Over {count} periods, demand ran {bias} above the forecast.", count=count, bias=bias)
        )
        spread = percent(measured.measured_spread, 0)
        sentence += " " + (
            tr("Its spread was {measured}.", measured=spread)
            if measured.assumed_spread is None
            else tr(
                "Its spread was {measured}, where the plans assumed {assumed}.",
                measured=spread,
                assumed=percent(measured.assumed_spread, 0),
            )
        )
        clear = tr(
            "The bias is too steady to be chance: correcting the forecast will help more than a wider spread."
        )
        notes = [clear if measured.bias_is_clear else tr("So far, that bias could be chance.")]
    if not count:
        return Answer(" ".join([sentence, *notes]))
    # The axis counts from the oldest period, as it has no labels for periods before the first.
    before = 1 - record.periods[0]
    x = [period + before for period in record.periods]
    calendar = subject.calendar.advanced(-before) if subject.calendar else None
    series = [
        Series(tr("Forecast"), x, record.forecast.tolist(), bars=True),
        Series(tr("Actual demand"), x, record.actual.tolist()),
    ]
    return Answer(
        sentence, [Chart(_period_axis(calendar), Axis(tr("Demand (units)"), quantity), series)], notes
    )


def _period_axis(calendar: Calendar | None) -> Axis:
    return Axis(tr("Period"), lambda x: period_label(calendar, round(x)), periods=True, calendar=calendar)
