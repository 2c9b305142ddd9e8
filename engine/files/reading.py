"""A file's bytes, and its text where the file shows which Unicode encoding it is in."""

import codecs
import os
import re
from pathlib import Path

from engine.messages import InputError, Message

MOST_BYTES = 500_000_000
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The whole file. Raises InputError if it cannot be read or is too large."""
    name = Path(path).name or os.fspath(path)
    if os.path.isdir(path):
        raise InputError(Message("“{file}” is a folder, not a file", file=name))
    content = bytearray()
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe has no size, so the limit is also watched while reading.
            while size <= MOST_BYTES and (block := file.read(1 << 22)):
                content += block
                size = max(size, len(content))
    except FileNotFoundError:
        raise InputError(Message("There is no file “{file}”", file=os.fspath(path))) from None
    except OSError as error:
        raise InputError(
            Message("“{file}” cannot be read: {reason}", file=name, reason=error.strerror)
        ) from None
    if size > MOST_BYTES:
        raise InputError(
            Message("“{file}” is larger than the limit of {limit} MB", file=name, limit=MOST_BYTES // 10**6)
        )
    return bytes(content)


def holds_scenario(path: Path) -> bool:
    """By a look at its start, which tells it from a result."""
    try:
        if path.suffix.lower() != ".json" or not path.is_file():
            return False
        with path.open("rb") as file:
            start = file.read(100_000).replace(b"\0", b"")
    except OSError:
        return False
    return re.search(rb'"format"\s*:|"demand"\s*:\s*\{', start) is not None


def marked_encoding(content: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by UTF-16's zero in every other byte."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > len(content[:2000]) / 8 + 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except LookupError:
        raise InputError(Message("“{encoding}” is not a known text encoding", encoding=encoding)) from None
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(
            Message(
                "Line {line} is not {encoding} text. Save the file as UTF-8.",
                line=line,
                encoding=encoding.upper(),
            )
        ) from None
