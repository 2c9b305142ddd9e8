"""A call that a release accepted must still fit. In the frozen signatures, `=` marks a default."""

import dataclasses
import inspect
import json
from pathlib import Path

import pytest

import engine

RELEASED = json.loads(Path(__file__).with_name("released-signatures.json").read_text())
FIRST = json.loads(Path(__file__).with_name("first-released-signatures.json").read_text())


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


@pytest.mark.parametrize("name", FIRST)
def test_a_call_of_the_first_release_still_fits(name):
    positional, required = parameters(name)
    by_position = FIRST[name].partition("*")[0].replace("=", "").split()
    words = FIRST[name].replace("*", "").split()
    # Plan takes either release's order, which no signature can show.
    assert name == "Plan" or positional[: len(by_position)] == by_position
    assert {word.rstrip("=") for word in words} <= required.keys()
    assert {key for key in required if required[key]} <= set(words)


@pytest.mark.parametrize("release", [FIRST, RELEASED], ids=["first", "second"])
@pytest.mark.parametrize("by_position", [0, 3, 4, 15, None])
def test_a_plan_is_made_as_either_release_made_it(certain, release, by_position):
    plan = engine.plan_item(engine.Item(**certain), ["fixed"]).plans["fixed"]
    fields = [(name, getattr(plan, name)) for name in release["Plan"].replace("=", "").split()]
    leading = fields[:by_position]
    made = engine.Plan(*(value for _, value in leading), **dict(fields[len(leading) :]))
    assert all(getattr(made, name) is value for name, value in fields)
    assert (made.running_cost, made.reachable_fill_rate, made.status) == (1380, 1, "optimal")
    assert len(dataclasses.replace(made, method="given").expected_shortage) == 5


def test_a_plan_still_needs_what_the_first_release_needed(certain):
    plan = engine.plan_item(engine.Item(**certain), ["fixed"]).plans["fixed"]
    with pytest.raises(TypeError, match="fill_rate"):
        engine.Plan("fixed", plan.table, plan.costs)
