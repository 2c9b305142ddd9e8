import json
import typing
from pathlib import Path

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import BaseModel

from engine.files import reading, scenario_file
from engine.files.scenario_file import (
    json_schema,
    load_scenario,
    parse_scenario,
    save_scenario,
    scenario_bytes,
)
from engine.messages import InputError
from engine.model.packed import Packed
from engine.model.scenario import Scenario

ROOT = Path(__file__).parents[3]
FORMAT_1 = Path(__file__).with_name("samples") / "format-1.json"
NEWEST = FORMAT_1.with_name("format-3.json")
TEXT, NEWEST_TEXT = (path.read_text(encoding="utf-8") for path in (FORMAT_1, NEWEST))


def fields_of(annotation):
    """Every (model, field) that a scenario can hold."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield annotation.__name__, field.alias or name
            yield from fields_of(field.annotation)
    for argument in typing.get_args(annotation):
        yield from fields_of(argument)


def fields_set_in(value):
    if isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            if getattr(value, name) != field.default:
                yield type(value).__name__, field.alias or name
            yield from fields_set_in(getattr(value, name))
    elif isinstance(value, tuple | Packed):
        for entry in value:
            yield from fields_set_in(entry)


def test_the_newest_sample_gives_every_field_a_value_of_its_own():
    unused = set(fields_of(Scenario)) - set(fields_set_in(load_scenario(NEWEST)))
    assert unused == {("Scenario", "format")}


def test_the_newest_sample_is_written_back_as_it_was(tmp_path):
    save_scenario(load_scenario(NEWEST), tmp_path / "copy.json")
    assert (tmp_path / "copy.json").read_text(encoding="utf-8") == NEWEST_TEXT


def test_history_and_orders_have_limits():
    for right, wrong, message in [
        ("[18, null, 21]", str([1] * 4001), "sales.sold: is longer than the limit of 4,000"),
        ("[18, null, 21]", "[18, -1]", "sales.sold, entry 2: must be at least 0"),
        ('"quantity": 96', '"quantity": 1e15', "purchasing.orders.lines.quantity"),
    ]:
        with pytest.raises(InputError, match=message):
            parse_scenario(NEWEST_TEXT.replace(right, wrong).encode())


def test_the_manual_names_every_field():
    manual = (ROOT / "docs" / "scenario-file.md").read_text(encoding="utf-8")
    assert [name for _, name in fields_of(Scenario) if f"`{name}`" not in manual] == []


def test_the_published_schema_is_current():
    published = json.loads((ROOT / "docs" / "scenario.schema.json").read_text(encoding="utf-8"))
    assert published == json_schema(), "docs/scenario-file.md has the command that writes it"


def test_the_schema_accepts_real_files_and_refuses_wrong_ones():
    jsonschema.Draft202012Validator.check_schema(json_schema())
    validator = jsonschema.Draft202012Validator(json_schema())
    for path in (FORMAT_1, NEWEST, *(ROOT / "resources" / "examples").glob("*.json")):
        validator.validate(json.loads(path.read_bytes()))
    for right, wrong in [
        ('"format": 1,', ""),
        ('"on_hand"', '"onhand"'),
        ('"order": 100', '"order": -1'),
        ('"lead_time": 1', '"lead_time": -1'),
        ('"pack_size": 12', '"pack_size": 0'),
    ]:
        assert not validator.is_valid(json.loads(TEXT.replace(right, wrong))), wrong


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_any_unicode_encoding_and_windows_line_ends_read_alike(encoding):
    assert parse_scenario(TEXT.replace("\n", "\r\n").encode(encoding)) == load_scenario(FORMAT_1)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \n", "empty"),
        (TEXT[:700], "cut off"),
        (TEXT[:-3], "cut off"),
        ("item,forecast\nA,1", "not a scenario file"),
        (b"PK\x03\x04abc", "workbook"),
        (TEXT.replace("₺", "TL").encode("cp1254"), "Line 8 is not UTF-8"),
        (TEXT.replace('"format": 1,', ""), "format: is missing"),
        (TEXT.replace('"format": 1', '"format": 4, "new": 1'), "newer format 4"),
        (TEXT.replace('"format": 1', '"format": true'), "format: must be a whole number"),
        (
            TEXT.replace('"on_hand": 35', '"on_hand": 35, "on_hand": 3'),
            "“00417”: the key “on_hand” is given twice",
        ),
        (TEXT.replace('"cv": 0.25', '"cv": 0.25, "cv": 0.5'), "“cv” is given twice: as 0.25 and as 0.5"),
        (TEXT.replace("25.5", "NaN"), "“00417”: demand.mean, entry 6: must be a finite number"),
        (TEXT.replace('"order": 100', '"order": 1e999'), "costs.order: must be a finite number"),
        (TEXT.replace('"order": 100', '"order": -1'), "costs.order: must be at least 0"),
        (TEXT.replace('"order": 100', '"order": ' + "9" * 5000), "too many digits"),
        (TEXT.replace('"on_hand": -2', '"on_hand": -2,'), "one comma too many"),
        (TEXT.replace('"on_hand": 35,', '"on_hand": 35'), "Line 20, column 7"),
        (TEXT.replace('"lead_time"', '"leadtime"'), "Did you mean “lead_time”"),
        (TEXT.replace('"currency"', '"cls"'), "unknown key"),
        (TEXT.replace('"Vida"', '"00417"'), "ids repeat: 00417"),
        (TEXT.replace("[1.6, 2]", "[1.6]"), "demand.cv has 1 values"),
        ('{"format": 1, "items": ' + "[" * 100_000, "nested too deeply"),
        ('{"format": 1, "items": [' + "{}," * 200_000 + "{}]}", "limit of 200,000"),
        (
            TEXT.replace("25.5", "1," * 200_000 + "1"),
            "“00417”: demand.mean: is longer than the limit of 2,000",
        ),
    ],
    ids=lambda value: value if len(value) < 60 and isinstance(value, str) else "file",
)
def test_a_bad_file_gets_a_message_that_names_the_cause(content, message):
    with pytest.raises(InputError) as caught:
        parse_scenario(content if isinstance(content, bytes) else content.encode())
    assert message in str(caught.value)


def test_a_path_that_cannot_be_read_is_named(tmp_path, monkeypatch):
    with pytest.raises(InputError, match=r"no file .*absent\.json"):
        load_scenario(tmp_path / "absent.json")
    with pytest.raises(InputError, match="is a folder"):
        load_scenario(tmp_path)
    monkeypatch.setattr(reading, "MOST_BYTES", 100)
    with pytest.raises(InputError, match="larger than the limit"):
        load_scenario(FORMAT_1)


def test_older_formats_are_upgraded_step_by_step(monkeypatch):
    monkeypatch.setattr(scenario_file, "FORMAT", 3)
    steps = {
        step: lambda data, step=step: {**data, "steps": [*data.get("steps", []), step]} for step in (1, 2)
    }
    monkeypatch.setattr(scenario_file, "UPGRADES", steps)
    assert scenario_file._upgraded({"format": 1}) == {"format": 3, "steps": [1, 2]}
    assert scenario_file._upgraded({"format": 2}) == {"format": 3, "steps": [2]}


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "plan.json").write_text("old")
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match="No space"):
        save_scenario(load_scenario(FORMAT_1), path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@st.composite
def varied(draw, value):
    """The same structure with other text and numbers, and some keys left out."""
    if isinstance(value, dict):
        fixed = ("format", "calendar", "id", "supplier", "distribution", "ending", "policy", "method")
        fixed += ("date", "due_date", "order_day", "delivery_day", "number", "mappings", "like", "lost_sales")
        fixed += ("replaces", "until")
        fixed += ("shutdowns", "holidays", "kind", "promotion", "sources", "updated", "delays")
        fixed += ("stores", "transfers", "source")
        optional = ("name", "history", "promised", "review", "salvage", "settings", "currency", "closed")
        kept = [key for key in value if key not in optional or draw(st.booleans())]
        return {key: value[key] if key in fixed else draw(varied(value[key])) for key in kept}
    if isinstance(value, list):
        return [draw(varied(entry)) for entry in value]
    if value is None:
        return None
    if isinstance(value, str):
        return draw(st.text(max_size=8))
    if isinstance(value, float):
        return draw(st.floats(0, 1, exclude_min=True, exclude_max=True))
    return draw(st.booleans() if isinstance(value, bool) else st.integers(1, 2000))


@settings(max_examples=25)
@given(varied(json.loads(NEWEST_TEXT.replace("[1.6, 2]", "[1.6, 2.0]"))))
def test_save_then_open_loses_nothing(data):
    scenario = Scenario(**data)
    assert parse_scenario(scenario_bytes(scenario)) == scenario


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=4),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=3,
)


def opens_or_explains(content):
    try:
        return parse_scenario(scenario_bytes(parse_scenario(content))) == parse_scenario(content)
    except InputError as error:
        return len(str(error).encode()) > 10


@given(st.integers(0, len(NEWEST_TEXT)), st.integers(0, 20), st.binary(max_size=8))
def test_any_bytes_give_a_scenario_or_a_message(at, cut, noise):
    content = NEWEST_TEXT.encode()
    assert opens_or_explains(noise)
    assert opens_or_explains(content[:at] + noise + content[at + cut :])


@settings(max_examples=150)
@given(st.data(), JSON)
def test_any_value_in_any_place_gives_a_scenario_or_a_message(data, value):
    whole = part = json.loads(NEWEST_TEXT)
    while True:
        key = data.draw(st.sampled_from(list(part) if isinstance(part, dict) else range(len(part))))
        if not isinstance(part[key], dict | list) or data.draw(st.integers(0, 4)) == 4:
            break
        part = part[key]
    part[key] = value
    assert opens_or_explains(json.dumps(whole).encode())
