"""Which code page a text file is in: the first in which its words are those of one language."""

import locale
import os
import re
from contextlib import suppress

# French here includes the Swiss, who write German beside it.
_WESTERN = {
    "de": "äöüß",
    "fr": "àâçéèêëîïôùûœäöü",
    "es": "áéíóúñü",
    "pt": "áàâãçéêíóôõú",
    "it": "àèéìòù",
    "sv": "åäöé",
    "da": "æøåé",
}
_TURKISH = {"tr": "çğıİöşüâîû"}
# The letters beyond ASCII of each code page's languages. Between equals, the earlier page wins.
_ALPHABETS = {
    "windows-1254": _TURKISH,
    "windows-1252": _WESTERN,
    "windows-1250": {
        "hu": "áéíóöőúüű",
        "ro": "ăâîşţ",
        "pl": "ąćęłńóśźż",
        "cs": "áčďéěíňóřšťúůýž",
        "sk": "áäčďéíĺľňóôŕšťúýž",
        "hr": "čćđšž",
    },
    "cp857": _TURKISH,
    "mac-roman": _WESTERN,
}
_BY_LANGUAGE = {
    **{
        language: page
        for page in ("windows-1250", "windows-1252", "windows-1254")
        for language in _ALPHABETS[page]
    },
    **dict.fromkeys(("ru", "uk", "bg"), "windows-1251"),
    **dict.fromkeys(("lt", "lv", "et"), "windows-1257"),
    "el": "windows-1253",
}
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp1257", "cp932", "gb18030", "cp949", "cp950"]
_SIGNS = "\xa0–—•·…“”‘’«»€£°®™©½¼¾×±§²µºª"
# A capital or a sign within a word, or a word of nothing but accents, is another code page's letter.
_ODD = re.compile(r"(?<=[a-z])[À-ÞŠŽŸŒĞİŞ]|(?<=[^\W\d])[£«»©§±¼¾…•·ºª](?=[^\W\d])|£(?=[^\W\d])")
_ACCENTS_ONLY = re.compile("[^\x00-\x7f\xa0çğıöşüÇĞİÖŞÜ–—•·…“”]{4}|[\u2500-\u259f]")


def own_code_page() -> str | None:
    """The one in which this machine's programs save, or would if its language's Windows ran them."""
    if re.fullmatch(r"cp125\d", page := locale.getencoding()):
        return f"windows-{page[2:]}"
    language = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "")
    return _BY_LANGUAGE.get(language[:2])


def code_page_of(content: bytes) -> str | None:
    # The cells with other letters, without the figures around them, show the language best.
    cells = (cell for cell in re.split(rb"[\r\n\t;,|]", content) if not cell.isascii())
    words = b"\n".join(dict.fromkeys(cells))[:200_000]
    faults = {}
    for page in dict.fromkeys(filter(None, (own_code_page(), *_ALPHABETS))):
        with suppress(UnicodeDecodeError):
            content.decode(page)
            faults[page] = _faults(words.decode(page), page)
    best = min(faults, key=faults.__getitem__, default=None)
    if best and faults[best] <= 0.1:
        return best
    from charset_normalizer import from_bytes

    guess = from_bytes(words, cp_isolation=_OTHER_PAGES).best()
    if guess and guess.coherence > 0 and not (best and faults[best] <= 0.4):
        with suppress(UnicodeDecodeError):
            content.decode(guess.encoding)
            return guess.encoding
    return best if best and faults[best] < 1 else None


def _faults(text: str, page: str) -> float:
    """The share of the characters beyond ASCII that the page's best-fitting language would not write."""
    beyond = [letter for letter in text if not letter.isascii()]
    if page not in _ALPHABETS:
        # No word mixes two scripts.
        mixed = re.findall("[a-zA-Z][\u0370-\u052f]|[\u0370-\u052f][a-zA-Z]", text)
        return (len(mixed) + sum(not (c.isalpha() or c in _SIGNS) for c in beyond)) / max(len(beyond), 1)
    if _ACCENTS_ONLY.search(text):
        return 1.0
    if not _foreign(text, page) and not _ODD.search(text):
        return 0.0
    # Names in several languages are less likely, but each is then in one.
    foreign = sum(_foreign(cell, page) for cell in text.split("\n"))
    return min((foreign + len(_ODD.findall(text)) + 0.01) / len(beyond), 0.99)


def _foreign(text: str, page: str) -> int:
    beyond = [letter for letter in text if not letter.isascii()]
    alphabets = (own + own.upper() + _SIGNS for own in _ALPHABETS[page].values())
    return min(sum(letter not in known for letter in beyond) for known in alphabets)
