import datetime
import io
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from engine.importing.importer import preview_import
from engine.importing.meanings import TERMS
from engine.importing.table_file import TableFile
from engine.importing.template import template_bytes
from engine.tables import workbook

SAMPLES = Path(__file__).with_name("samples")


def xlsx(fill):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "default_date_format": "dd/mm/yyyy"}) as book:
        fill(book)
    return content.getvalue()


def repacked(content, member, change):
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return changed.getvalue()


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_workbooks_saved_by_libreoffice(read, suffix):
    outcome = read((SAMPLES / f"forecast.{suffix}").read_bytes())
    assert outcome.forecasts == {"00417": [20, 40.5, 1260], "522": [0, 3, 4]}
    assert (outcome.dates, outcome.items["00417"].supplier) == ("week 2027-01-04", "Işık Dokuma")
    assert outcome.warnings == "Cell B7: A total is left out."


def test_the_sheet_with_forecasts_is_found_and_another_can_be_chosen(read):
    def fill(book):
        book.add_worksheet("Cover").write_column("A1", ["Spring plan", "Version", 3])
        for name, forecast in (("Hidden", 1), ("Plan", 2), ("Old", 3)):
            sheet = book.add_worksheet(name)
            sheet.write_row("C3", ["Item", datetime.date(2027, 1, 1), datetime.datetime(2027, 2, 1, 12)])
            sheet.write_number("C4", 417, book.add_format({"num_format": "00000"}))
            sheet.write_row("D4", [forecast, -1])
        book.get_worksheet_by_name("Hidden").hide()

    outcome = read(xlsx(fill))
    assert (outcome.dates, outcome.forecasts) == ("month 2027-01-01", {"00417": [2, 0]})
    assert "Sheet “Plan” is read, and not: Cover, Old, Hidden" in outcome.warnings
    assert "Cell E4: A negative forecast" in outcome.warnings
    assert read(xlsx(fill), sheet="old").forecasts == {"00417": [3, 0]}
    assert "no sheet “New”, only: Cover" in read(xlsx(fill), sheet="New").errors


def test_the_template_has_every_term_and_imports_as_it_stands(read):
    content = template_bytes(datetime.date(2026, 12, 30))
    outcome = read(content, defaults={})
    assert (outcome.dates, list(outcome.items)) == ("week 2027-01-04", ["00417", "00522"])
    assert set(outcome.preview.layout.meanings) == {"id", "forecast", *TERMS}
    assert outcome.items["00522"].service.in_stock == 0.95
    explained = dict(openpyxl.load_workbook(io.BytesIO(content))["Help"].iter_rows(values_only=True))
    assert all(explained[term.label] for term in TERMS.values())


def test_a_translated_template_keeps_headers_that_importing_would_not_know(read):
    words = {"Order cost": "Sipariş maliyeti", "Holding cost": "Bilinmeyen"}
    outcome = read(template_bytes(translate=lambda text: words.get(text, str(text))), defaults={})
    assert outcome.preview.layout.header[3:5] == ("Sipariş maliyeti", "Holding cost")
    assert outcome.items["00417"].costs.order == 100


def far_apart(row, column):
    def fill(book):
        sheet = book.add_worksheet()
        sheet.write(0, 0, 1)
        sheet.write(row, column, 2)

    return xlsx(fill)


def test_huge_dimensions_get_a_message(read):
    assert "far more memory than a table should" in read(far_apart(1_048_575, 16_383)).errors
    lone = xlsx(lambda book: book.add_worksheet().write("XFD1048576", 1))
    assert "reaches to cell XFD1048576" in read(lone).errors


def test_rows_repeated_a_million_times_get_a_message(read):
    row = (
        b'<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" '
        b'office:value="1" table:number-columns-repeated="16000"/></table:table-row></table:table>'
    )
    content = repacked(
        (SAMPLES / "forecast.ods").read_bytes(),
        "content.xml",
        lambda xml: xml.replace(b"</table:table>", row),
    )
    assert "far more memory than a table should" in read(content).errors


def test_a_reader_that_outgrows_its_memory_is_stopped(read, monkeypatch):
    monkeypatch.setattr(workbook, "_MOST_MEMORY", 60_000_000)
    assert "far more memory than a table should" in read(far_apart(1_000_000, 9)).errors


def test_a_false_claim_of_huge_dimensions_does_no_harm(read):
    claim = repacked(
        far_apart(1, 0), "xl/worksheets/sheet1.xml", lambda x: x.replace(b"A1:A2", b"A1:XFD1048576")
    )
    assert read(claim).forecasts == {"sheet": [1, 2]}


def test_a_workbook_that_unpacks_to_a_huge_size_is_not_unpacked(read, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_BYTES", 2_000_000)
    padded = repacked(far_apart(1, 0), "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * 3_000_000)
    assert "unpacks to 3 MB, past the limit of 2 MB" in read(padded).errors


def test_reading_can_be_cancelled():
    preview = preview_import(TableFile(far_apart(1, 0), "sheet"), cancelled=lambda: True)
    assert [error.text for error in preview.errors] == ["The import was cancelled."]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_damaged_workbook_gives_a_scenario_or_a_message(read, suffix):
    content, chance = (SAMPLES / f"forecast.{suffix}").read_bytes(), random.Random(1)
    assert "damaged or cut off" in read(content[: len(content) // 2]).errors
    for _ in range(4):
        damaged = bytearray(content)
        for _ in range(3):
            damaged[chance.randrange(8, len(damaged))] = chance.randrange(256)
        outcome = read(bytes(damaged))
        assert bool(outcome.scenario) != bool(outcome.errors)


@pytest.mark.parametrize(
    ("cell", "said"),
    [("#DIV/0!", "“#DIV/0!” is not a number"), ("=B2*2", "The formula “=B2*2” has no saved result")],
)
def test_a_broken_formula_is_not_taken_for_no_demand(read, cell, said):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["item", "W1", "W2", "W3"], ["A", 1, cell, 3], ["B", 4, "#N/A", 6]):
        book.active.append(row)
    book.save(content)
    assert f"Cell C2: Item “A”: {said}" in read(content.getvalue()).errors
    assert read(content.getvalue(), skip_bad=True).forecasts == {"B": [4, 0, 6]}


def test_formulas_give_their_saved_results(read):
    book = xlsxwriter.Workbook(content := io.BytesIO())
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["item", "W1", "W2"])
    for row, (id, result) in enumerate([("A", 7), ("B", "#REF!")], 1):
        sheet.write_row(row, 0, [id, 1])
        sheet.write_formula(row, 2, "=B2+6", None, result)
    book.close()
    outcome = read(content.getvalue(), skip_bad=True)
    assert outcome.forecasts == {"A": [1, 7]} and "“#REF!” is not a number" in outcome.warnings
