import pytest

from engine.importing.importer import preview_import
from engine.importing.table_file import TableFile
from engine.tables.options import ImportOptions

COSTS = {"order_cost": 100, "holding_cost": 1, "shortage_cost": 10}


class Outcome:
    def __init__(self, preview):
        self.preview, self.scenario = preview, preview.scenario
        self.errors = "\n".join(finding.text for finding in preview.errors)
        self.warnings = "\n".join(finding.text for finding in preview.warnings)

    @property
    def items(self):
        assert self.scenario, self.errors
        return {item.id: item for item in self.scenario.items}

    @property
    def forecasts(self):
        return {id: list(item.demand.mean) for id, item in self.items.items()}

    @property
    def dates(self):
        assert self.scenario, self.errors
        calendar = self.scenario.calendar
        return calendar and f"{calendar.period} {calendar.start}"


@pytest.fixture(scope="session")
def read():
    """read(text or bytes, into=None, **options) imports a file named "sheet", with the three costs given."""

    def read(content, into=None, defaults=COSTS, **options):
        file = TableFile(content.encode() if isinstance(content, str) else content, "sheet")
        return Outcome(preview_import(file, ImportOptions(defaults=defaults, **options), into))

    return read
