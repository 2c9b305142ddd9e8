"""A call that a release accepted must still fit. In the frozen signatures, `=` marks a default."""

import inspect
import json
from pathlib import Path

import pytest

import engine

RELEASED = json.loads(Path(__file__).with_name("released-signatures.json").read_text())


def parameters(name):
    """Those that can be given by position, and for each one whether it is required."""
    public = getattr(engine, name)
    if hasattr(public, "model_fields"):
        return [], {key: field.is_required() for key, field in public.model_fields.items()}
    every = inspect.signature(public).parameters.values()
    named = [each for each in every if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    positional = [each.name for each in named if each.kind != each.KEYWORD_ONLY]
    return positional, {each.name: each.default is each.empty for each in named}


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_call_still_fits(name):
    positional, required = parameters(name)
    by_position = RELEASED[name].partition("*")[0].replace("=", "").split()
    words = RELEASED[name].replace("*", "").split()
    assert positional[: len(by_position)] == by_position
    assert {word.rstrip("=") for word in words} <= required.keys()
    assert {key for key in required if required[key]} <= set(words)
