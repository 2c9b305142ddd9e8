"""Format 1 as it was released. Neither the sample nor this test changes: new fields get a new sample."""

import hashlib
import json
from pathlib import Path

from engine import Scenario, load_scenario, plan_scenario, save_scenario

SAMPLE = Path(__file__).with_name("samples") / "format-1.json"
RELEASED = json.loads(SAMPLE.read_bytes())


def test_the_sample_is_the_released_one():
    digest = hashlib.sha256(SAMPLE.read_bytes().replace(b"\r\n", b"\n")).hexdigest()
    assert digest == "8f810ae5c4f7cfea7d478f23bf70da121edbf9b652acf0b617c223731989a29c"


def test_every_value_survives_opening_and_saving(tmp_path):
    save_scenario(load_scenario(SAMPLE), tmp_path / "copy.json")
    assert {**json.loads((tmp_path / "copy.json").read_bytes()), "format": 1} == RELEASED


def test_a_program_may_still_name_format_1():
    assert Scenario(**RELEASED) == load_scenario(SAMPLE)


def test_its_items_are_planned():
    result = plan_scenario(load_scenario(SAMPLE), jobs=1)
    assert set(result.items["00417"].plans) == {"minmax", "fixed", "hybrid", "current"}
    assert [item.error for item in result.items.values()] == [None] * 3
