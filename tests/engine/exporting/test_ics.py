"""The file is read here by the rules of RFC 5545, and not by the library that wrote it."""

import datetime
import re
from dataclasses import replace

import pytest

from engine.exporting.ics import ics_bytes
from engine.messages import InputError

NOON = datetime.datetime(2026, 12, 21, 12, tzinfo=datetime.UTC)
LATER = NOON + datetime.timedelta(minutes=1)


def events(content):
    text = content.replace(b"\r\n ", b"").decode()
    blocks = re.findall(r"BEGIN:VEVENT\r\n(.*?)END:VEVENT\r\n", text, re.DOTALL)
    return [dict(line.split(":", 1) for line in block.split("\r\n")[:-1]) for block in blocks]


def diary(*files):
    """The dates left by importing files in turn: an event replaces one with its UID and a lower SEQUENCE."""
    known = {}
    for event in (event for content in files for event in events(content)):
        if event["UID"] not in known or int(event["SEQUENCE"]) > int(known[event["UID"]]["SEQUENCE"]):
            known[event["UID"]] = event
    return sorted(event["DTSTART;VALUE=DATE"] for event in known.values() if event["STATUS"] != "CANCELLED")


def test_it_follows_the_rules(report_of, certain):
    name = "Şal; a,b\\c\nEND:VEVENT\x07 " + "ğ" * 90
    content = ics_bytes(report_of({**certain, "id": "=1+1 <b>x", "name": name}), now=NOON)
    *lines, last = content.split(b"\r\n")
    assert (lines[0], lines[-1], last) == (b"BEGIN:VCALENDAR", b"END:VCALENDAR", b"")
    assert b"VERSION:2.0" in lines and any(line.startswith(b"PRODID:") for line in lines)
    assert all(len(line) <= 75 and not re.search(r"[\x00-\x1f]", line.decode()) for line in lines)
    first, second = events(content)
    assert (first["DTSTART;VALUE=DATE"], first["DTEND;VALUE=DATE"]) == ("20270104", "20270105")
    assert first["DTSTAMP"] == "20261221T120000Z" and first["UID"] != second["UID"]
    assert first["SUMMARY"].startswith(r"Order: =1+1 <b>x Şal\; a\,b\\c END:VEVENT ğ")
    assert "S 270. An order is about 150" in second["DESCRIPTION"] and "2027-01-25" in second["DESCRIPTION"]


def test_a_moved_date_moves_its_event(report_of, certain):
    before = ics_bytes(report_of(certain), now=NOON)
    after = ics_bytes(report_of({**certain, "closed": [3]}), now=LATER)
    assert diary(before) == diary(before, before) == ["20270104", "20270118"]
    assert diary(before, after) == diary(after) == ["20270104", "20270111"]


def test_a_dropped_order_is_cancelled_when_the_file_is_replaced(report_of, certain):
    before = ics_bytes(report_of(certain), now=NOON)
    after = ics_bytes(report_of({**certain, "max_orders": 1}), earlier=before, now=NOON)
    assert diary(before, after) == ["20270104"]


def test_rolling_forward_keeps_past_and_coming_events(report_of, certain):
    before = ics_bytes(report_of(certain), now=NOON)
    rolled = {
        **certain,
        "demand": {"mean": [90, 120, 80, 70], "cv": 0},
        "on_hand": 210,
        "history": [{"forecast": 0, "actual": 0, "ordered": 210}],
    }
    after = ics_bytes(report_of(rolled, calendar={"start": "2027-01-11"}), earlier=before, now=LATER)
    assert [event["UID"] for event in events(after)] == [events(before)[1]["UID"]]
    assert diary(before, after) == ["20270104", "20270118"]


@pytest.mark.parametrize(
    "earlier", [b"\xff\x00", b"@restock", b"BEGIN:VEVENT\r\nUID:a@restock\r\nEND:VEVENT\r\n"]
)
def test_a_damaged_earlier_file_is_just_replaced(report_of, certain, earlier):
    assert diary(ics_bytes(report_of(certain), earlier)) == ["20270104", "20270118"]


def test_a_supplier_has_one_event_a_date(report_of, certain):
    items = [{**certain, "id": id, "supplier": "Mill"} for id in "AB"]
    found = events(ics_bytes(report_of(*items, suppliers=[{"id": "Mill", "order_cost": 40}])))
    assert [event["SUMMARY"] for event in found] == [r"Order: Mill\, 2 items"] * 2


def test_min_max_dates_are_tentative(report_of, poisson):
    steady = {**poisson, "demand": {"distribution": "poisson", "mean": [5] * 20}}
    now, later = events(ics_bytes(report_of(steady, policy="minmax")))[:2]
    assert (now["STATUS"], later["STATUS"], later["SUMMARY"]) == ("CONFIRMED", "TENTATIVE", "Likely order: P")


def test_without_dates_or_orders_it_says_so(report_of, certain):
    with pytest.raises(InputError, match="needs dates"):
        ics_bytes(report_of(certain, calendar=None))
    with pytest.raises(InputError, match="no order dates"):
        ics_bytes(report_of({**certain, "on_hand": 1000}))


def test_two_new_scenarios_share_no_event_and_a_released_file_keeps_its_own(report_of, certain):
    report = report_of(certain)
    uids = [
        set(
            re.findall(
                rb"UID:(.+)", ics_bytes(replace(report, scenario=report.scenario.edited(uid=uid, name=name)))
            )
        )
        for uid, name in (("", "Shop"), ("Shop", "Renamed"), ("a1", "Shop"), ("b2", "Shop"))
    ]
    assert uids[0] == uids[1] and len(set.union(*uids[1:])) == 3 * len(uids[0]) > 0
