"""The meanings given to columns so far, and the questions that only the planner can answer."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from engine.importing.columns import Column
from engine.importing.meanings import label_of
from engine.messages import Message, listed
from engine.model.mapping import Role
from engine.tables.findings import Finding, Reply
from engine.tables.sheet import column_name, excerpt, folded, text_of

_MOST_ANSWERS = 6


def same_cells(one: Column, other: Column) -> bool:
    return one.sample == other.sample


@dataclass
class ColumnChoices:
    columns: list[Column]
    role: Role
    header_row: int
    # What the planner said, which nothing overrules.
    chosen: dict[int, str]
    meanings: dict[int, str] = field(init=False)
    questions: list[Finding] = field(default_factory=list)
    # Columns that won against a rival by their cells. Next week's shorter sheet may not show as much.
    contested: set[int] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.meanings = dict(self.chosen)

    @property
    def free(self) -> list[Column]:
        """Those that have no meaning yet, and that the system that wrote them does not rule out."""
        return [c for c in self.columns if c.index not in self.meanings and c.meaning != "ignore"]

    def column(self, meaning: str) -> Column | None:
        return next((self.columns[index] for index, key in self.meanings.items() if key == meaning), None)

    def take(self, meaning: str, candidates: Iterable[Column]) -> Column | None:
        """The column that has this meaning already, or else the first candidate."""
        column = self.column(meaning) or next(iter(candidates), None)
        if column:
            self.meanings[column.index] = meaning
        return column

    def take_named(self, meaning: str) -> Column | None:
        """The column whose header names the meaning most surely. An empty one is the last resort."""
        named = [column for column in self.free if column.meaning == meaning]
        return self.take(meaning, sorted(named, key=lambda column: (column.holds == "nothing", column.rank)))

    def settle(
        self, meaning: str, rivals: list[Column], alike: Callable[[Column, Column], bool] = same_cells
    ) -> Column | None:
        """Takes the first of the columns that remain, and asks if another would give a different result."""
        if self.column(meaning) is None and (others := [c for c in rivals[1:] if not alike(rivals[0], c)]):
            self.ask(meaning, [rivals[0], *others])
        return self.take(meaning, rivals)

    def ask(
        self, meaning: str, candidates: list[Column], *more: Reply, options: tuple[str, ...] = ("columns",)
    ) -> None:
        label, candidates = label_of(meaning, self.role), candidates[:_MOST_ANSWERS]
        key = "sold" if (meaning, self.role) == ("forecast", "history") else meaning
        answers = [
            Reply(
                Message("{header} ({values})", header=column.title, values=_some_values(column)),
                "columns",
                (self.name_of(column), key),
            )
            for column in candidates
        ]
        message = (
            Message("No column is clearly “{meaning}”. Choose it.", meaning=label)
            if len(candidates) < 2
            else Message(
                "Any of these could be “{meaning}”: {headers}. Choose one.",
                meaning=label,
                headers=listed(column.title for column in candidates),
            )
        )
        self.ask_about(candidates, message, options, *answers, *more)

    def ask_about(
        self, columns: list[Column], text: Message, options: tuple[str, ...], *answers: Reply
    ) -> None:
        places = [(self.header_row, column.index) for column in columns]
        self.questions.append(Finding(text, options, True, places, len(places), True, answers))

    def name_of(self, column: Column) -> str:
        """Its header, or its letter if that header is not its own."""
        same = [other for other in self.columns if folded(other.header) == folded(column.header)]
        return text_of(column.header) if column.header != "" and len(same) == 1 else column_name(column.index)


def first_of(*tiers: list[Column]) -> list[Column]:
    return next(filter(None, tiers), [])


def preferring(columns: list[Column], is_better: Callable[[Column], object]) -> list[Column]:
    """Those that pass the test, or all of them if none does."""
    return columns if len(columns) < 2 else [column for column in columns if is_better(column)] or columns


def fullest(columns: list[Column]) -> list[Column]:
    """A column with gaps loses to a full one."""
    return preferring(columns, lambda column: column.filled >= 0.97 * max(c.filled for c in columns))


def _some_values(column: Column) -> str:
    return listed(dict.fromkeys(map(excerpt, column.first_cells)), 3)
