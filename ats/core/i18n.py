"""Translation: the languages, text that is translated when shown, and the catalogues."""

from collections.abc import Callable
from functools import cache
from io import BytesIO
from pathlib import Path

import flask_babel
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.support import NullTranslations, Translations

# The one list of languages, each under its own name. What a catalogue lacks is shown in English.
LANGUAGES = {"en": "English", "de": "Deutsch"}
CATALOGUES = Path(__file__).parent.parent / "translations"

ngettext: Callable[..., str] = flask_babel.ngettext


def _(message: str, **values: object) -> str:
    text = catalogue(language()).gettext(message)
    return text % values if values else text


class LazyText:
    """Translated when it is shown, so that one error can be given in every language.

    Flask-Babel's own lazy string declares itself safe HTML, which would let a user's text through.
    """

    def __init__(self, message: str, **values: object) -> None:
        self.message = message
        self.values = values

    def __str__(self) -> str:
        return _(self.message, **self.values)

    def __repr__(self) -> str:
        return f"LazyText({self.message!r})"


_l = LazyText
Text = str | LazyText


def language_of(*tags: str | None) -> str | None:
    """The first of `tags` that is in LANGUAGES; `de-AT` and `de_DE` count as `de`."""
    codes = ((tag or "").strip().lower().replace("_", "-").partition("-")[0] for tag in tags)
    return next((code for code in codes if code in LANGUAGES), None)


def language() -> str:
    locale = flask_babel.get_locale()
    return str(locale.language) if locale else "en"


def in_language(code: str, text: object) -> str:
    with flask_babel.force_locale(code):
        return str(text)


@cache
def catalogue(code: str) -> NullTranslations:
    path = CATALOGUES / f"{code}.po"
    if not path.exists():
        return NullTranslations()
    compiled = BytesIO()
    with path.open("rb") as source:
        write_mo(compiled, read_po(source))
    compiled.seek(0)
    return Translations(compiled)


class _SourceDomain(flask_babel.Domain):
    def get_translations(self) -> NullTranslations:
        return catalogue(language())


class Babel(flask_babel.Babel):
    """Reads the .po files themselves, so there is no build step and no stale .mo file."""

    domain_instance = _SourceDomain()
