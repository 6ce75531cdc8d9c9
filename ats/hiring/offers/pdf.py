"""A letter as a PDF. Typst keeps the memory that it takes, so it runs in a process of its own."""

import json
import subprocess
import sys
import unicodedata
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from flask import current_app

from ats.accounts.organisation import organisation
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.hiring import brand
from ats.hiring.offers.letter import Letter

TYPESETTER = Path(__file__).with_name("typeset.py")
LAYOUT = Path(__file__).with_name("letter.typ")
TIMEOUT_SECONDS = 20


def render_pdf(letter: Letter) -> bytes:
    plain = {**letter, "colour": organisation().colour, "logo": None}
    if logo := brand.logo():
        with suppress(subprocess.SubprocessError):  # a damaged logo must not hold up an offer
            return typeset(LAYOUT, plain | {"logo": list(logo[0])})
    try:
        return typeset(LAYOUT, plain)
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        current_app.logger.error("A letter could not be typeset: %s %s", error, (error.stderr or b"")[-300:])
        raise Conflict(
            _l("The PDF could not be made, so nothing was sent. The server's log has the details.")
        ) from error


def without_font(letter: Letter) -> str:
    """The characters that would print as boxes.

    The built-in font has Latin, Greek, Cyrillic and punctuation.
    """
    text = set(json.dumps(letter, ensure_ascii=False))
    by_script = {
        unicodedata.name(each, "?").split()[0]: each
        for each in sorted(text)
        if each > "\u052f" and not "\u1e00" <= each <= "\u2122" and each.isprintable()
    }
    return " ".join(each for each in list(by_script.values())[:5] if not _has_font(each))


@lru_cache(maxsize=500)
def _has_font(character: str) -> bool:
    try:
        typeset(LAYOUT.with_name("glyph.typ"), {"text": character}, "strict")
    except subprocess.SubprocessError as error:
        return b"could not be displayed" not in (getattr(error, "stderr", None) or b"")
    return True


def typeset(layout: Path, data: dict[str, Any], format: str = "pdf") -> bytes:
    command = [sys.executable, "-P", str(TYPESETTER), str(layout), format]
    given = json.dumps(data).encode()
    return subprocess.run(
        command, input=given, capture_output=True, timeout=TIMEOUT_SECONDS, check=True
    ).stdout
