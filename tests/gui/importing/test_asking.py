from pathlib import Path

from engine import load_scenario
from gui.core.document import Document
from gui.importing.asking import read_sales

BASE = load_scenario(Path(__file__).parents[2] / "engine/importing/exports/base.json")


def test_a_rolls_question_is_asked_once(dialogs, tmp_path):
    (path := tmp_path / "sales.csv").write_text("SKU,Qty,Status\nMUG-1,3,Paid\nMUG-1,9,Z9")
    document = Document(BASE)

    dialogs.answer("Cancel")
    assert read_sales(None, str(path), document) is None
    dialogs.answer("Leave “Z9” out")
    assert read_sales(None, str(path), document).sold == {"MUG-1": 3, "JUG-2": 0}
    assert read_sales(None, str(path), document).sold == {"MUG-1": 3, "JUG-2": 0}
