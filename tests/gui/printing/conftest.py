import io
import re

import pypdf
import pytest


@pytest.fixture
def pages_of():
    """pages_of(bytes or path): the text of each page of a PDF, as one line."""

    def pages_of(pdf):
        reader = pypdf.PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)
        return [re.sub("[ \n]+", " ", page.extract_text()) for page in reader.pages]

    return pages_of


@pytest.fixture
def certain():
    """Wagner and Whitin's case, a period later: orders of 210 and 150 in periods 1 and 3 cost 1,380."""
    return {
        "id": "00417",
        "name": "Linen",
        "demand": {"mean": [0, 90, 120, 80, 70], "cv": 0},
        "costs": {"order": 500, "holding": 2, "shortage": 999},
        "lead_time": 1,
    }
