"""The forecast's questions, as the commands put them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from engine.commands import console
from engine.forecasting.past import Mark
from engine.forecasting.questions import OddityQuestion

ANSWERS: dict[str, Mark] = {"one-off": "one_offs", "out-of-stock": "out_of_stock", "real": "confirmed"}
_WORDS = {mark: word for word, mark in ANSWERS.items()}
MOST_TOLD = 10


def as_json(question: OddityQuestion) -> dict[str, Any]:
    odd = question.oddity
    return {
        "id": question.item.id,
        "kind": odd.kind,
        "first_period": 1 - odd.first,
        "last_period": 1 - odd.last,
        "text": question.text,
        "answers": {_WORDS[mark]: text for mark, text in question.answers.items()},
    }


def in_words(question: OddityQuestion) -> str:
    answers = "; ".join(f"{_WORDS[mark]} ({text.lower()})" for mark, text in question.answers.items())
    return f"{question.item.id}: {question.text} Answers: {answers}."


def how_to_answer(path: Path) -> str:
    return f"To answer: restock forecast {path} --item ID --answer ANSWER"


def warn_of(found: Sequence[OddityQuestion], path: Path) -> None:
    for question in found[:MOST_TOLD]:
        console.warn(in_words(question))
    if len(found) > MOST_TOLD:
        console.warn(f"{len(found) - MOST_TOLD:,} more are odd. See them all with: restock forecast {path}")
    if found:
        console.tell(how_to_answer(path))
