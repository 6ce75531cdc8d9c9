"""The pictures of the careers site, shrunk so that it loads quickly."""

import subprocess
import sys
from datetime import timedelta
from functools import lru_cache
from pathlib import Path, PurePath
from typing import NamedTuple

from ats.accounts.organisation import organisation, update_organisation
from ats.accounts.roles import system
from ats.careers.theme import text_colour_on
from ats.core.actor import Actor, Via
from ats.core.db import db, transaction
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.files.models import Blob
from ats.files.operations import read_file, store_file
from ats.hiring.brand import LARGEST_LOGO
from ats.hiring.offers.pdf import typeset

SECONDS = 30
FOLDER = Path(__file__).parent


class Size(NamedTuple):
    format: str
    width: int
    height: int
    most_bytes: int


LOGO = Size("PNG", 480, 160, 20_000)
COVER = Size("JPEG", 1400, 1000, 100_000)
SECTION = Size("WEBP", 840, 700, 32_000)


def store_picture(actor: Actor, filename: str, content: bytes, size: Size) -> Blob:
    """Call it outside of a transaction, since shrinking is slow."""
    command = [sys.executable, "-P", str(FOLDER / "shrink.py"), *map(str, size)]
    try:
        result = subprocess.run(command, input=content, capture_output=True, timeout=SECONDS, check=True)
    except subprocess.SubprocessError as error:
        raise Invalid(_l("use a PNG or JPEG file, or WebP, of up to 80 megapixels")) from error
    with transaction():
        blob = store_file(actor, f"{PurePath(filename).stem}.{size.format.lower()}", result.stdout)
        blob.content_type = f"image/{size.format.lower()}"
    return blob


@lru_cache(maxsize=2)
def title_card(company: str, headline: str, colour: str) -> bytes:
    """What a shared link shows where there is no cover picture."""
    words = {"company": company, "headline": headline, "colour": colour, "text": text_colour_on(colour)}
    return typeset(FOLDER / "card.typ", words, "png")


@chore("careers.shrink_logo", _l("Shrink a large logo"), every=timedelta(hours=6))
def shrink_old_logo() -> None:
    """Earlier releases kept the logo as it was uploaded."""
    old = db.session.get(Blob, id) if (id := organisation().logo_blob_id) else None
    if old is None or old.size <= LARGEST_LOGO:
        return
    try:
        new = store_picture(system(Via.WORKER), old.filename, read_file(old), LOGO)
    except Invalid:
        return
    with transaction():
        if organisation().logo_blob_id == id:
            update_organisation(system(Via.WORKER), logo_blob_id=new.id)
