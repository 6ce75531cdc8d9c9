"""Downloading files, and showing them on a page."""

from typing import NamedTuple

from flask import Blueprint, Response, send_file

from ats.core.actor import current_actor
from ats.core.db import db
from ats.core.errors import Invalid, NotFound
from ats.core.i18n import _l
from ats.files.access import blobs
from ats.files.documents import Reading
from ats.files.models import Blob
from ats.files.operations import SIGNATURES, UNKNOWN_TYPE, read_file
from ats.files.reading.child import draw_page
from ats.files.store import store

# What a browser might run or render as a page is handed over as plain bytes.
ACTIVE_TYPES = ("html", "xml", "script", "css")
PAGES_SHOWN = 6

blueprint = Blueprint("files", __name__)


@blueprint.get("/files/<id>")
def download(id: str) -> Response:
    return send_blob(blobs.get(current_actor(), id))


@blueprint.get("/files/<id>/pages/<int:number>")
def page(id: str, number: int) -> Response:
    blob = blobs.get(current_actor(), id)
    if not 1 <= number <= PAGES_SHOWN:
        raise NotFound
    content = read_file(blob)
    db.session.rollback()  # drawing is slow, and needs no connection
    if not (picture := draw_page(content, number)):
        raise Invalid.of("page", _l("This page cannot be shown."))
    return Response(picture, mimetype="image/png", headers={"Cache-Control": "private, max-age=3600"})


class ShownFile(NamedTuple):
    blob: Blob
    reading: Reading | None
    pictures: int  # how many of its pages are shown as pictures


def shown_file(id: str | None) -> ShownFile | None:
    """The caller has checked that the user sees a record that refers to it."""
    if not (blob := db.session.get(Blob, id) if id else None):
        return None
    reading = db.session.get(Reading, id)
    return ShownFile(blob, reading, min(reading.pages or 0, PAGES_SHOWN) if reading else 0)


def send_blob(blob: Blob, *, inline: bool = True) -> Response:
    is_safe = blob.content_type in SIGNATURES.values()
    response = send_file(
        store().open(blob.id),
        mimetype=UNKNOWN_TYPE if blob.content_type.endswith(ACTIVE_TYPES) else blob.content_type,
        as_attachment=not (inline and is_safe),
        download_name=blob.filename,
    )
    response.content_length = blob.size
    response.headers["Cache-Control"] = "private, no-store"
    if not (inline and is_safe):
        response.headers["Content-Security-Policy"] = "default-src 'none'; sandbox"
    return response
