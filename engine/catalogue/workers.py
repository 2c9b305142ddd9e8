"""One way to map work over many processes, on this computer or on a cluster."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterable, Sequence
from typing import Any, Self

from engine.catalogue.worker import Failure
from engine.messages import InputError

Answers = Generator[tuple[int, Any], None, None]


class WorkersLost(InputError):
    """The workers as a whole cannot be used, through no fault of any one task."""


def never() -> bool:
    return False


class Workers(ABC):
    """For one thread at a time. Functions, arguments and answers must be picklable."""

    # How many tasks run at once.
    jobs: int

    @abstractmethod
    def run(
        self,
        function: Callable[[Any], Any],
        arguments: Sequence[Any],
        cancelled: Callable[[], bool] = never,
        *,
        skippable: bool = True,
    ) -> Answers:
        """Yields each argument's index with its answer or a `Failure`, as they come.

        A cancel drops `skippable` tasks not yet begun, and reaches local ones through `PortableCancel`.
        """

    @abstractmethod
    def close(self) -> None: ...

    def map(
        self, function: Callable[[Any], Any], arguments: Iterable[Any], cancelled: Callable[[], bool] = never
    ) -> list[Any]:
        """Every answer, in order. Raises `RuntimeError` if a task failed."""
        answers = dict(self.run(function, list(arguments), cancelled, skippable=False))
        for answer in answers.values():
            if isinstance(answer, Failure):
                raise RuntimeError(answer.cause)
        return [answers[index] for index in range(len(answers))]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
