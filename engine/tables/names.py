"""The names of months, weekdays and currencies, from Babel. All are in small letters without accents."""

from collections import defaultdict
from functools import cache

from engine.tables.sheet import words_of

# Where two languages give one word to different months, the first two decide; otherwise it is no month.
_OWN_LANGUAGES = ("en", "tr")
_LANGUAGES = [
    "de",
    "fr",
    "es",
    "it",
    "pt",
    "nl",
    "pl",
    "sv",
    "da",
    "nb",
    "fi",
    "cs",
    "sk",
    "ro",
    "hu",
    "ru",
    "uk",
    "bg",
    "el",
    "id",
    "az",
    "ca",
    "sl",
    "lt",
    "lv",
    "et",
]


@cache
def _months(languages: tuple[str, ...]) -> dict[str, int]:
    from babel.dates import get_month_names

    found: dict[str, set[int]] = defaultdict(set)
    for language in languages:
        for width in ("wide", "abbreviated"):
            for context in ("format", "stand-alone"):
                for number, name in get_month_names(width, context, language).items():
                    word = max(words_of(name), key=len)
                    for spelling in {word, word[:3]} if not word.isdigit() else ():
                        found[spelling].add(number)
    return {word: min(numbers) for word, numbers in found.items() if len(numbers) == 1}


def month_number(word: str, *, any_language: bool = True) -> int | None:
    # Excel abbreviates these otherwise than Babel.
    own = _months(_OWN_LANGUAGES).get(word) or {"sept": 9, "mrz": 3}.get(word)
    return own or (_months(tuple(_LANGUAGES)).get(word) if any_language and len(word) > 2 else None)


@cache
def weekday_names() -> frozenset[str]:
    from babel.dates import get_day_names

    names = (
        name
        for language in (*_OWN_LANGUAGES, *_LANGUAGES[:6])
        for width in ("wide", "abbreviated")
        for name in get_day_names(width, locale=language).values()
    )
    words = {word for name in names for word in words_of(name)} | {"tues", "thur", "thurs"}
    return frozenset(word for word in words if not month_number(word, any_language=False))


@cache
def currency_codes() -> frozenset[str]:
    from babel.core import get_global
    from babel.numbers import get_territory_currencies

    codes = {
        code.lower() for land in get_global("territory_currencies") for code in get_territory_currencies(land)
    }
    # These are likelier words.
    return frozenset(codes - {"all", "top", "cup", "pen", "mad", "gel", "bob", "kgs", "mop", "sos"} | {"tl"})
