"""Sets a backtest up from a scenario, and runs it on all cores or a cluster."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial

import numpy as np

from engine.backtest.replaying import Party, replayed
from engine.backtest.results import CONTENDER_NAMES, Backtest, Contender
from engine.backtest.subject import PastItem, lasting
from engine.catalogue.hiring import open_workers
from engine.catalogue.worker import Failure, PortableCancel
from engine.catalogue.workers import Workers
from engine.forecasting.method import Forecast
from engine.forecasting.past import aligned, sold, teaching_table
from engine.forecasting.refreshing import forecast_table
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.scenario import Scenario
from engine.stopping import StopRule

USUAL_PERIODS = {"day": 91, "week": 52, "month": 18, None: 52}
# The rule of thumb's average, which is also how long a calendar's dates hold unless the scenario says.
USUAL_WINDOW = {"day": 28, "week": 13, "month": 6, None: 13}
FEWEST_BEFORE, FEWEST_AHEAD, MOST_AHEAD = 4, 4, 26
# A forecast counts for so many items in the progress.
FORECAST_WEIGHT = 2


def periods_on_record(scenario: Scenario) -> int:
    return max(max(len(item.history), len(item.sales.sold) if item.sales else 0) for item in scenario.items)


def usual_periods(scenario: Scenario) -> int:
    """A year of weeks, where that leaves most of the history to learn from."""
    return min(
        USUAL_PERIODS[scenario.calendar.period if scenario.calendar else None],
        periods_on_record(scenario) * 3 // 7,
    )


def backtest(
    scenario: Scenario,
    last: int | None = None,
    policies: Sequence[Policy] | None = None,
    *,
    window: int | None = None,
    stop: StopRule | None = None,
    progress: Callable[[int, int], object] | None = None,
    jobs: int | None = None,
    cluster: str | None = None,
) -> Backtest | None:
    """Runs the last periods again under each policy, and under a rule of thumb.

    Parameters
    ----------
    last
        How many periods; by default `usual_periods`.
    window
        The periods in the rule of thumb's average.
    progress
        Called with the steps done and the steps in all.

    Returns
    -------
    None after a cancel. Raises InputError if there is too little history.
    """
    stop, known = stop or StopRule(), periods_on_record(scenario)
    stop = StopRule(stop.time_limit or scenario.settings.time_limit, PortableCancel(stop.cancelled))
    last = usual_periods(scenario) if last is None else last
    if not known:
        raise InputError(Message("A backtest needs past sales. Import them as a history first."))
    if not 1 <= last <= known - FEWEST_BEFORE:
        raise InputError(
            Message(
                "A backtest of {last:,} periods needs {before} more to learn from, and the sales go back "
                "{known:,}.",
                last=max(last, 1),
                before=FEWEST_BEFORE,
                known=known,
            )
        )
    setup = _Setup(scenario, last, window)
    with open_workers(jobs, cluster) as workers:
        return setup.run(workers, policies, stop, progress or (lambda done, total: None))


class _Setup:
    def __init__(self, scenario: Scenario, last: int, window: int | None) -> None:
        self.scenario, self.last, calendar = scenario, last, scenario.calendar
        self.calendar: Calendar | None = calendar and calendar.advanced(-last)
        self.teachers = [item for item in scenario.items if item.sales or item.history]
        self.sales = aligned([sold(item) for item in self.teachers])
        usual = USUAL_WINDOW[calendar.period if calendar else None]
        self.window = max(2, min(window or usual, self.sales.shape[1] - last))
        self.left_out: dict[str, str] = dict.fromkeys(
            (item.id for item in scenario.items), Message("It has no sales on record for these periods.")
        )
        self.rows = []
        for row, item in enumerate(self.teachers):
            if item.lead_time >= last:
                self.left_out[item.id] = Message("Its lead time is as long as the backtest.")
            elif not np.isnan(self.sales[row, -last:]).all():
                self.rows.append(row)
                del self.left_out[item.id]
        if not self.rows:
            raise InputError(
                Message("No item can take part: {cause}", cause=next(iter(self.left_out.values())))
            )
        items = [self.teachers[row] for row in self.rows]
        lead = max(scenario.standalone(item).lead_time if item.supplier else item.lead_time for item in items)
        ahead = max(MOST_AHEAD, usual + lead)
        self.horizon = max(min(max(item.periods for item in items), ahead), lead + FEWEST_AHEAD)
        self.dates_held = min(scenario.settings.keep_dates or usual, self.horizon - lead)

    def run(
        self,
        workers: Workers,
        policies: Sequence[Policy] | None,
        stop: StopRule,
        progress: Callable[[int, int], object],
    ) -> Backtest | None:
        total, done = FORECAST_WEIGHT * self.last + len(self.rows), 0
        made: dict[int, Forecast] = {}
        # A worker gets each period's past alone, so that no forecast can see further.
        forecast = partial(_forecast, self.calendar, self.horizon, self.rows)
        with closing(workers.run(forecast, _Pasts(self.teachers, self.last), stop.cancelled)) as answers:
            for t, answer in answers:
                if isinstance(answer, Failure):
                    raise InputError(Message("The forecast failed: {cause}.", cause=answer.cause))
                made[t] = answer
                progress(done := done + FORECAST_WEIGHT, total)
        if stop.cancelled():
            return None
        parties = list(self._parties([made[t] for t in range(self.last)], policies))
        found = Backtest(
            self.last, self.calendar, self.dates_held, self.window, {}, {}, self.left_out, self._notes()
        )
        outcomes = {}
        with closing(workers.run(partial(replayed, stop=stop), parties, stop.cancelled)) as answers:
            for index, answer in answers:
                outcomes[index] = answer.cause if isinstance(answer, Failure) else answer
                progress(done := done + len(parties[index].subjects), total)
        if stop.cancelled():
            return None
        for index, party in enumerate(parties):
            ids, outcome = [subject.item.id for subject in party.subjects], outcomes[index]
            if isinstance(outcome, str):
                found.left_out.update(dict.fromkeys(ids, outcome))
                continue
            found.items.update(zip(ids, outcome, strict=False))
            if party.supplier:
                found.suppliers[party.supplier.id] = outcome[-1]
        if not found.items:
            raise InputError(Message("No item can take part: {cause}", cause=outcomes[0]))
        return found

    def _parties(self, made: list[Forecast], policies: Sequence[Policy] | None) -> Iterator[Party]:
        suppliers = [
            s.edited(order_cost=float(np.ravel(s.order_cost)[0]), closed=(), min_value=0, max_load=None)
            for s in self.scenario.suppliers
        ]
        then = self.scenario.model_copy(update={"calendar": self.calendar, "suppliers": tuple(suppliers)})
        sharing = {supplier.id: supplier for supplier in suppliers if supplier.order_cost}
        mean, sd = (np.stack([getattr(each, name) for each in made], axis=1) for name in ("mean", "sd"))
        groups: dict[tuple[str | None, str], list[PastItem]] = {}
        for place, row in enumerate(self.rows):
            item = lasting(self.teachers[row], self.last)
            supplier, periods = then.supplier_of(item), np.arange(1, self.last + self.horizon + 1)
            closed = supplier.closed_periods(len(periods), item.lead_time, self.calendar) if supplier else ()
            is_open = ~np.isin(periods, list(closed))
            if pattern := item.order_pattern:
                is_open &= (periods - pattern.first) % pattern.every == 0
            sales = np.nan_to_num(self.sales[row, -self.last - self.window :])
            subject = PastItem(then.standalone(item), sales, self.window, mean[place], sd[place], is_open)
            groups.setdefault(
                (item.supplier, "") if item.supplier in sharing else (None, item.id), []
            ).append(subject)
        for (id, _), subjects in groups.items():
            has_rule = all(subject.item.current_rule for subject in subjects)
            contenders: list[Contender] = [
                name
                for name in CONTENDER_NAMES
                if (name == "rule_of_thumb" or policies is None or name in policies)
                and (name != "current" or has_rule)
            ]
            yield Party(subjects, sharing.get(id or ""), tuple(contenders), self.dates_held)

    def _notes(self) -> tuple[str, ...]:
        scenario, items, notes = self.scenario, [self.teachers[row] for row in self.rows], []
        if np.isnan(self.sales[self.rows, -self.last :]).any():
            notes.append(Message("A period whose sales are not known counts as one without demand."))
        if any(item.service and not item.costs.shortage for item in items):
            notes.append(
                Message(
                    "Items with a target and no shortage cost pay nothing for running short, so compare "
                    "service as well as cost."
                )
            )
        if not all(item.sales and item.sales.drives_forecast for item in items):
            notes.append(
                Message(
                    "All items are forecast from their sales here, also those that have a forecast of your "
                    "own."
                )
            )
        has_terms = any(s.min_value or s.max_load is not None for s in scenario.suppliers)
        if has_terms or scenario.purchasing.budget is not None or any(item.price_breaks for item in items):
            notes.append(
                Message(
                    "Minimum order values, load limits, price breaks and the budget are left out for all."
                )
            )
        return tuple(notes)


class _Pasts(Sequence[np.ndarray]):
    """What was known before each period. Each is made when it is asked for, which bounds the memory."""

    def __init__(self, items: list[Item], last: int) -> None:
        self._items, self._last = items, last
        self._whole = None if any(item.sales and item.sales.like for item in items) else teaching_table(items)

    def __len__(self) -> int:
        return self._last

    def __getitem__(self, t: int) -> np.ndarray:  # type: ignore[override]
        ago = self._last - t
        return teaching_table(self._items, ago) if self._whole is None else self._whole[:, :-ago]


def _forecast(calendar: Calendar | None, horizon: int, rows: list[int], past: np.ndarray) -> Forecast:
    made = forecast_table(past, calendar, horizon)
    return Forecast(made.mean[rows], made.sd[rows])
