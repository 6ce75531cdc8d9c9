"""Each form on a staff page has a one-time key, so that sending it twice does the work once.

The key also says whose page the form was on; see accounts/interrupted.py.
"""

import hashlib
import json
import secrets
from datetime import datetime, timedelta
from typing import IO

import sqlalchemy as sa
from flask import Blueprint, g, request
from sqlalchemy.orm import Mapped, mapped_column

from ats.core.clock import now
from ats.core.db import Base, advisory_lock, before_commit, db, exists, transaction
from ats.core.db.columns import Timestamp
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.signing import is_signature, signature

FIELD = "form_key"
KEPT = timedelta(days=15)  # longer than a browser keeps a draft, which asks whether its form was saved

blueprint = Blueprint("form_keys", __name__)


class SavedForm(Base):
    __tablename__ = "saved_forms"

    # Of the key and the input. Whoever goes back, changes something and sends again does mean it.
    digest: Mapped[str] = mapped_column(sa.String(32), primary_key=True)
    nonce: Mapped[str] = mapped_column(sa.String(16), index=True)
    led_to: Mapped[str] = mapped_column(sa.Text)
    saved_at: Mapped[datetime] = mapped_column(Timestamp)


class SavedBefore(Exception):
    """Carries the address that the first time led to."""


def form_key() -> str | None:
    if not (author := g.get("form_author")):
        if "actor" not in g:
            return None
        g.form_author = author = f"{g.actor.id}.{signature('form', str(g.actor.id))}"
    return f"{secrets.token_hex(8)}.{author}"


def author_of(key: str) -> str | None:
    """The id of the user who was given this key. None if we did not make it."""
    _nonce, user_id, proof, *_rest = [*key.split("."), "", ""]
    return user_id if is_signature(proof, "form", user_id) else None


def refuse_repeat() -> None:
    if (digest := _digest()) and (saved := db.session.get(SavedForm, digest)):
        raise SavedBefore(saved.led_to)


def use_once() -> None:
    """For the start of the transaction that saves a form. Of two at once, the second waits here."""
    if digest := _digest():
        advisory_lock(digest)
        refuse_repeat()
        before_commit(lambda: _remember(digest))


def leads_to(address: str) -> None:
    g.form_led_to = address


@blueprint.get("/forms/<key>")
def is_saved(key: str) -> dict[str, bool]:
    """The browser asks before it drops a draft."""
    return {"saved": exists(SavedForm.nonce == key)}


@chore("forms.expire", _l("Forget old forms"), every=timedelta(hours=6))
def forget_old_forms() -> None:
    with transaction():
        db.session.execute(sa.delete(SavedForm).where(SavedForm.saved_at < now() - KEPT))


def _remember(digest: str) -> None:
    """Not where the answer is a page, such as that with a new token: no address shows it again."""
    if "form_led_to" in g:
        nonce = request.form[FIELD][:16]
        db.session.add(SavedForm(digest=digest, nonce=nonce, led_to=g.form_led_to, saved_at=now()))


def _digest() -> str | None:
    key = request.form.get(FIELD, "")
    if not (key.isprintable() and author_of(key)):
        return None
    typed = [pair for pair in request.form.items(multi=True) if not is_secret(pair[0])]
    files = [
        (file.filename, _hash_of(file.stream)) for _name, file in request.files.items(multi=True) if file
    ]
    return signature("saved form", request.path, json.dumps([sorted(typed), files]))


def _hash_of(stream: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while piece := stream.read(65536):
        digest.update(piece)
    stream.seek(0)
    return digest.hexdigest()


def is_secret(name: str) -> bool:
    return name == "csrf_token" or "password" in name or "secret" in name
