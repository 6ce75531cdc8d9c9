"""Storing files, and removing them with their last reference."""

import hashlib
import io
import mimetypes
import re
import unicodedata
from collections.abc import Iterable
from functools import partial
from pathlib import PurePath
from typing import IO, Any

import sqlalchemy as sa
from flask import current_app

from ats.core.actor import Actor
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db import after_commit, after_rollback, before_commit, db, transaction
from ats.core.db.columns import specs
from ats.core.errors import DISK_FULL, TooLarge, Unavailable
from ats.core.i18n import Text, _l
from ats.core.ids import new_id
from ats.core.outbox import TryLater, chore
from ats.core.records import Changes
from ats.core.values import storable
from ats.core.web.uploads import is_disk_full
from ats.files.access import is_referenced
from ats.files.models import Blob
from ats.files.store import store

# Only these are ever shown in the browser, and only if their first bytes agree.
SIGNATURES = {b"%PDF-": "application/pdf", b"\x89PNG\r\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
# Python knows these only where the system has a table of types.
OFFICE_TYPES = {
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".odt": "application/vnd.oasis.opendocument.text",
}
UNKNOWN_TYPE = "application/octet-stream"
NOT_STORED = _l("The file could not be stored, so nothing was saved. Please try again.")


def too_large(filename: str) -> Text:
    return _l(
        "“%(name)s” is too large; use at most %(size)s MB", name=filename, size=MAX_FILE_BYTES // MEGABYTE
    )


def store_file(actor: Actor, filename: str, content: IO[bytes] | bytes) -> Blob:
    """Write the bytes before the row, so that no record ever points at a missing file."""
    stream = io.BytesIO(content) if isinstance(content, bytes) else content
    filename, size = clean_filename(filename), stream.seek(0, io.SEEK_END)
    if size > MAX_FILE_BYTES:
        raise TooLarge.of("file", too_large(filename))
    blob = Blob(id=new_id(), filename=filename, size=size, uploaded_by=actor.id)
    try:
        stream.seek(0)
        digest = hashlib.sha256(start := stream.read(MEGABYTE))
        while chunk := stream.read(MEGABYTE):
            digest.update(chunk)
        stream.seek(0)
        store().put(blob.id, stream)
    except OSError as error:
        current_app.logger.error("A file could not be stored: %s", error)
        raise Unavailable(DISK_FULL if is_disk_full(error) else NOT_STORED) from error
    blob.sha256, blob.content_type = digest.hexdigest(), _content_type(filename, start)
    after_rollback(partial(_remove_after_rollback, blob.id))
    db.session.add(blob)
    db.session.flush()
    return blob


def read_file(blob: Blob) -> bytes:
    with store().open(blob.id) as file:
        return file.read()


def discard_unreferenced(ids: Iterable[str]) -> None:
    unreferenced = db.session.scalars(
        sa.select(Blob.id).where(Blob.id.in_(list(ids)), ~is_referenced())
    ).all()
    db.session.execute(sa.delete(Blob).where(Blob.id.in_(unreferenced)))
    for id in unreferenced:
        after_commit(partial(_remove_now_or_later, id))


@chore("files.remove", _l("Remove a deleted file"))
def remove_file(id: str) -> None:
    try:
        store().delete(id)
    except OSError as error:
        raise TryLater(str(error)) from error


def _remove_now_or_later(id: str) -> None:
    """If the store fails, retry from the outbox, since the file's row is already gone."""
    try:
        remove_file.run(id)
    except TryLater:
        with transaction():
            remove_file.enqueue(id)


def _remove_after_rollback(id: str) -> None:
    """Only log a failure, so that it does not hide the error that caused the rollback."""
    try:
        store().delete(id)
    except OSError as error:
        current_app.logger.error("The unused file %s could not be removed: %s", id, error)


def clean_filename(name: str) -> str:
    """The name without folders or control characters, and with its quotes decoded."""
    name = unicodedata.normalize("NFC", storable(name)).replace("%22", '"')  # as browsers send them
    name = re.sub(r"[\x00-\x1f\x7f\u202a-\u202e\u2066-\u2069]", "", re.split(r"[/\\]", name)[-1]).strip()
    suffix = PurePath(name).suffix[:16]
    return name[: 255 - len(suffix)] + suffix if len(name) > 255 else name or "file"


def _content_type(filename: str, start: bytes) -> str:
    for signature, content_type in SIGNATURES.items():
        if start.startswith(signature):
            return content_type
    guess = OFFICE_TYPES.get(PurePath(filename).suffix.lower()) or mimetypes.guess_type(f"/{filename}")[0]
    return guess if guess and guess not in SIGNATURES.values() else UNKNOWN_TYPE


def release_files(model: Any, *, changes: Changes, **_: Any) -> None:
    fields = specs(model)
    before = [
        old if fields[name].many else [old]
        for name, (old, _new) in changes.items()
        if fields[name].to == "blob"
    ]
    if ids := [id for each in before for id in each if id]:
        # At the end, since the same transaction may yet hand the file to another record.
        before_commit(partial(discard_unreferenced, ids))
