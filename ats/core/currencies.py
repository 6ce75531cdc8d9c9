"""Currencies as people type them, and their ISO 4217 codes."""

from functools import cache

from babel import Locale

from ats.core.i18n import LANGUAGES
from ats.core.text import fold

_USUAL = {
    "$": "USD",
    "dollar": "USD",
    "dollars": "USD",
    "euros": "EUR",
    "franken": "CHF",
    "pfund": "GBP",
    "pounds": "GBP",
}


def currency_code(typed: str | None, own: str | None = None) -> str | None:
    """`€` and `Euro` are EUR. A bare `$` is the company's `own` dollar, if it has one."""
    word = fold(typed or "").strip()
    if word == "$" and own and "dollar" in fold(Locale("en").currencies.get(own, "")):
        return own
    return _codes().get(word)


@cache
def _codes() -> dict[str, str]:
    locales = [Locale(code) for code in LANGUAGES]
    words = (pair for each in locales for pair in (*each.currencies.items(), *each.currency_symbols.items()))
    return (
        {fold(word): str(code) for code, word in words}
        | {str(code).lower(): str(code) for code in locales[0].currencies}
        | _USUAL
    )
