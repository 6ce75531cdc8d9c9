"""Uploading and downloading files."""

import hashlib

from flask import Blueprint, Response, jsonify, request, url_for

from ats.api.gate import require_scope
from ats.api.retries import run_idempotently
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.errors import Invalid
from ats.core.i18n import _l
from ats.files.access import blobs
from ats.files.operations import store_file
from ats.files.reading import ensure_read
from ats.files.views import send_blob

blueprint = Blueprint("blobs", __name__, url_prefix="/blobs")


@blueprint.post("")
def create() -> Response:
    actor = require_scope("blob:create")
    request.max_content_length = MAX_FILE_BYTES + MEGABYTE
    upload = request.files.get("file")
    if not upload:
        raise Invalid.of("file", _l("send a file as multipart/form-data, in the part named “file”"))

    def work() -> Response:
        blob = store_file(actor, upload.filename or "", upload.stream)
        response = jsonify(id=blob.id, filename=blob.filename, size=blob.size, content_type=blob.content_type)
        response.status_code = 201
        response.location = url_for(".read", id=blob.id)
        return response

    # A retry is recognised by the file alone, since the multipart boundary differs each time.
    digest = hashlib.file_digest(upload.stream, "sha256")  # type: ignore[arg-type]
    return run_idempotently(digest.digest(), work)


@blueprint.get("/<id>")
def read(id: str) -> Response:
    return send_blob(blobs.get(require_scope("blob:read"), id), inline=False)


@blueprint.get("/<id>/profile")
def profile(id: str) -> Response:
    reading = ensure_read(blobs.get(require_scope("blob:read"), id).id)
    return jsonify(
        name=reading.name,
        email=reading.email,
        phone=reading.phone,
        skills=reading.skills or None,
        **{name: reading.career.get(name) or None for name in ("positions", "education", "languages")},
        unseen_text=reading.unseen,
        text=reading.text,
        problem=reading.problem and reading.problem.value,
    )
