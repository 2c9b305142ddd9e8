"""What an import has to tell the planner: each rule that it applied, and each cell that it cannot use."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from engine.messages import InputError, Message, listed
from engine.tables.sheet import Place, cell_name, column_name

MOST_ERRORS = 20
# In a `Reply`, it stands for a number that the planner must give.
ANY_NUMBER = "NUMBER"
_MOST_PLACES = 5_000
_MOST_FINDINGS = 200


class Reply(NamedTuple):
    """One way to settle a question: a field of `ImportOptions`, and a value or one more entry for it."""

    text: str
    option: str
    value: Any


@dataclass
class Finding:
    message: str
    # The fields of `ImportOptions`, or keys of its `defaults`, that would change the outcome.
    options: tuple[str, ...] = ()
    is_error: bool = False
    # The first of `count` cells, or columns if `whole_columns`.
    places: list[Place] = field(default_factory=list)
    count: int = 0
    whole_columns: bool = False
    answers: tuple[Reply, ...] = ()
    # It does not stop the import, but is more likely a mistake than not.
    is_doubt: bool = False

    @property
    def where(self) -> str:
        names = (column_name(p[1]) if self.whole_columns else cell_name(p) for p in self.places[:5])
        return listed(names, 4)

    @property
    def text(self) -> str:
        """The message with its cells."""
        if not self.places:
            return self.message
        if self.whole_columns:
            place = Message("Columns {names}", names=self.where)
            place = Message("Column {name}", name=self.where) if self.count == 1 else place
        else:
            place = Message("Cells {names}", names=self.where)
            place = Message("Cell {name}", name=self.where) if self.count == 1 else place
        if self.count > 4:
            place = Message("{place} ({count:,} in all)", place=place, count=self.count)
        return Message("{place}: {finding}", place=place, finding=self.message)


class TableError(InputError):
    """A sheet that cannot be imported as it is."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*(finding.text for finding in findings))
        self.findings = findings


def refusal(message: str, *places: Place, options: tuple[str, ...] = ()) -> TableError:
    return TableError(Finding(message, options, True, list(places), len(places)))


def _never() -> bool:
    return False


class Findings:
    """Collects findings as a sheet is read. Cells with the same message make one finding."""

    def __init__(self, skip_bad: bool = False, cancelled: Callable[[], bool] = _never) -> None:
        self._skip_bad, self.cancelled = skip_bad, cancelled
        self._found: dict[str, Finding] = {}
        self._error_count = 0
        self.bad_items: set[str] = set()
        # By row: why its line does not count.
        self.left_out: dict[int, str] = {}

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self._found.values() if finding.is_error]

    @property
    def warnings(self) -> list[Finding]:
        found = (finding for finding in self._found.values() if not finding.is_error)
        return sorted(found, key=lambda finding: not finding.is_doubt)

    def warn(self, message: str, *places: Place, options: tuple[str, ...] = ()) -> None:
        self._add(message, places, options, False)

    def doubt(self, message: str, *places: Place, options: tuple[str, ...] = ()) -> None:
        self._add(message, places, options, False).is_doubt = True

    def leave_out(self, reason: str, *rows: int) -> None:
        """For the sum. A line's first reason holds."""
        for row in rows:
            self.left_out.setdefault(row, reason)

    def warn_of_columns(self, message: str, places: Iterable[Place], options: tuple[str, ...] = ()) -> None:
        if places := list(places):
            self._add(message, places, options, False).whole_columns = True

    def reject(self, item: str, cause: str, *places: Place, options: tuple[str, ...] = ()) -> None:
        """Something that spoils one item. Raises TableError once there is enough to show."""
        self.bad_items.add(item)
        if self._skip_bad:
            message = Message("Item “{item}” is left out: {cause}", item=item[:40], cause=cause)
            if len(self._found) >= _MOST_FINDINGS:
                message = Message("More items with bad cells are left out.")
            self.warn(message, *places, options=options)
            return
        message = Message("Item “{item}”: {problem}", item=item[:40], problem=cause)
        self._error_count += message not in self._found
        self._add(message, places, options or ("skip_bad",), True)
        if self._error_count >= MOST_ERRORS:
            raise TableError(*self.errors, Finding(Message("The rest was not checked."), is_error=True))

    def stop_if_cancelled(self) -> None:
        if self.cancelled():
            raise InputError(Message("The import was cancelled."))

    def _add(self, message: str, places: Iterable[Place], options: tuple[str, ...], error: bool) -> Finding:
        if (finding := self._found.get(message)) is None:
            finding = self._found[message] = Finding(message, options, error)
        for place in places:
            # A cell may be looked at more than once.
            if place in finding.places[-3:]:
                continue
            finding.count += 1
            if finding.count <= _MOST_PLACES:
                finding.places.append(place)
        return finding
