"""Format 2 as it was released. Neither the sample nor this test changes: new fields get a new sample."""

import hashlib
import json
from pathlib import Path

from engine import Scenario, load_scenario, save_scenario

SAMPLE = Path(__file__).with_name("samples") / "format-2.json"
RELEASED = json.loads(SAMPLE.read_bytes())


def test_the_sample_is_the_released_one():
    digest = hashlib.sha256(SAMPLE.read_bytes().replace(b"\r\n", b"\n")).hexdigest()
    assert digest == "4123323c5d3b2e37124f0d69026d97b4b29a5da2bb678f886c18cf068bfca55c"


def test_every_value_survives_opening_and_saving(tmp_path):
    save_scenario(load_scenario(SAMPLE), tmp_path / "copy.json")
    assert {**json.loads((tmp_path / "copy.json").read_bytes()), "format": 2} == RELEASED


def test_a_program_may_still_name_format_2():
    assert Scenario(**RELEASED) == load_scenario(SAMPLE)
