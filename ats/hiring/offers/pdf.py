"""A letter as a PDF. Typst keeps the memory that it takes, so it runs in a process of its own."""

import json
import subprocess
import sys
from contextlib import suppress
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


def typeset(layout: Path, data: dict[str, Any], format: str = "pdf") -> bytes:
    command = [sys.executable, "-P", str(TYPESETTER), str(layout), format]
    given = json.dumps(data).encode()
    return subprocess.run(
        command, input=given, capture_output=True, timeout=TIMEOUT_SECONDS, check=True
    ).stdout
