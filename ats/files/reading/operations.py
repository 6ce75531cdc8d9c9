"""Reading a document now or in the background, and keeping what was found."""

from contextlib import suppress
from typing import Any

from wtforms import ValidationError

from ats.core.db import advisory_lock, db, exists, transaction
from ats.core.errors import NotFound
from ats.core.i18n import _l
from ats.core.outbox import chore
from ats.core.records import Changes
from ats.core.values import read_email
from ats.files.career import career_in
from ats.files.documents import Reading, document_read
from ats.files.models import Blob
from ats.files.operations import read_file
from ats.files.reading.child import describe


def ensure_read(blob_id: str) -> Reading:
    """Call this outside of a transaction. It raises `NotFound` if the file is gone."""
    if (reading := db.session.get(Reading, blob_id)) and not reading.is_outdated:
        return reading
    content = read_file(_blob(blob_id))
    db.session.rollback()  # reading is slow, and needs no connection
    values = describe(content)
    values |= {
        "email": _valid_email(values.get("email")),
        "career": career_in(values.get("text", "")),
        "is_outdated": False,
    }
    with transaction():
        advisory_lock(f"reading {blob_id}")
        if (reading := db.session.get(Reading, blob_id)) and not reading.is_outdated:
            return reading
        is_again = bool(reading and reading.text)
        if reading and reading.text and values["problem"]:  # keep the earlier text if reading again failed
            values = {"career": career_in(reading.text), "is_outdated": False}
        reading = db.session.merge(Reading(blob_id=_blob(blob_id).id, **values))
        db.session.flush()
        document_read.send(reading, is_again=is_again)
    return reading


@chore("files.read", _l("Read a document"))
def read_document(blob_id: str) -> None:
    with suppress(NotFound):
        ensure_read(blob_id)


def _blob(id: str) -> Blob:
    if blob := db.session.get(Blob, id):
        return blob
    raise NotFound


def _valid_email(email: str | None) -> str | None:
    try:
        return read_email(email) if email else None
    except ValidationError:
        return None


def queue_new_documents(_model: Any, changes: Changes, **_: Any) -> None:
    _old_cv, cv = changes.get("cv_blob_id", (None, None))
    before, after = changes.get("document_ids", (None, None))
    for id in filter(None, [cv, *(id for id in after or () if id not in (before or ()))]):
        if not exists(Reading.blob_id == id) and not read_document.pending(id):
            read_document.enqueue(id)
