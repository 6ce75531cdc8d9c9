"""The letters of example offers that have gone out. They are written from the stored offers."""

from collections.abc import Iterator

from flask_babel import force_locale

from ats.accounts.models import User
from ats.core.actor import Via
from ats.core.db import db
from ats.core.ids import new_id
from ats.core.text import one_line
from ats.core.web.display import day
from ats.demo.pdf import Line, Style, write_pdf
from ats.files.operations import store_file
from ats.hiring.offers.blocks import Block
from ats.hiring.offers.letter import write_letter
from ats.hiring.offers.models import Offer, OfferStatus


def add_letter(offer_id: str) -> None:
    offer = db.session.get_one(Offer, offer_id)
    sender = db.session.get_one(User, offer.created_by).acting(Via.PAGE)
    letter = write_letter(offer, offer.application, sender.name)
    with force_locale(letter["language"]):
        letter["date"] = day(offer.created_at, "long")
    lines = [(Style.QUIET, line) for line in (*letter["address"], letter["date"])]
    lines += [(Style.HEADING, letter["subject"]), *_lines(letter["blocks"])]
    pdf = store_file(sender, f"{letter['subject'].partition(':')[0]}.pdf", write_pdf(lines))
    offer.letter_as_sent, offer.letter_blob_id, offer.sent_by = dict(letter), pdf.id, sender.id
    offer.link_nonce, offer.link_is_open = new_id(), offer.status is OfferStatus.SENT


def _lines(blocks: list[Block]) -> Iterator[Line]:
    for block in blocks:
        if text := one_line("".join(run.get("text", " ") for run in block.get("runs", ()))):
            yield Style.TEXT, text
        yield from _lines(block.get("blocks", []))
