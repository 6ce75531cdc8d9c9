"""The messages in the code, and their translations."""

import tempfile
from contextlib import chdir
from pathlib import Path

from babel.messages.frontend import CommandLineInterface
from babel.messages.pofile import read_po

ROOT = Path(__file__).parents[2]


def forms_of(text):
    """A text as a tuple: itself alone, or its singular and plural."""
    return (text,) if isinstance(text, str) else tuple(text)


def entries_of(path):
    """Fuzzy entries do not count, as the app does not show them."""
    with Path(path).open("rb") as source:
        return [entry for entry in read_po(source, abort_invalid=True) if entry.id and not entry.fuzzy]


def extract_messages():
    """The English forms of every message in the code, by msgid."""
    with tempfile.NamedTemporaryFile() as template, chdir(ROOT):
        options = ["-F", "pyproject.toml", "-k", "_l", "-o", template.name]
        CommandLineInterface().run(["pybabel", "-q", "extract", *options, "ats", "templates"])
        return {forms_of(entry.id)[0]: forms_of(entry.id) for entry in entries_of(template.name)}


def read_translations(code="de"):
    """The translated forms by msgid."""
    entries = entries_of(ROOT / "ats" / "translations" / f"{code}.po")
    return {forms_of(entry.id)[0]: forms_of(entry.string) for entry in entries}


def untranslated(messages, translations):
    def is_translated(msgid):
        forms = translations.get(msgid, ())
        return len(forms) == len(messages[msgid]) and all(form.strip() for form in forms)

    return sorted(msgid for msgid in messages if not is_translated(msgid))
