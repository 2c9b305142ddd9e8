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
