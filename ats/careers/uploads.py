"""An applicant's files. They are stored at once, so that they outlive a validation error."""

from dataclasses import dataclass, field

from flask import request

from ats.core.actor import Actor
from ats.core.db import db, transaction
from ats.core.errors import Invalid, Refusal, TooLarge, Unavailable
from ats.core.i18n import _l
from ats.core.signing import is_signature, signature
from ats.files.models import Blob, sender_digests
from ats.files.operations import store_file
from ats.hiring.candidates.models import Candidate

MOST_FILES = {"cv": 1, "documents": 10}


@dataclass
class Uploads:
    files: dict[str, list[Blob]] = field(default_factory=lambda: {name: [] for name in MOST_FILES})
    refusal: Refusal | None = None

    @staticmethod
    def ticket(blob: Blob) -> str:
        """What the form carries for a stored file. It is signed, or anyone could claim any file."""
        return f"{blob.id}.{signature('upload', blob.id)}"

    def recall(self) -> None:
        for name, files in self.files.items():
            for ticket in request.form.getlist(f"{name}-kept")[: MOST_FILES[name]]:
                id, _dot, key = ticket.partition(".")
                if is_signature(key, "upload", id) and (blob := db.session.get(Blob, id)):
                    files.append(blob)
                else:
                    self.refusal = Invalid(_l("A file is no longer there. Please attach it again."))

    def receive(self, actor: Actor, sender: Candidate | None = None) -> None:
        """Who sent a file is noted, so that erasing them finds it even if the form was refused."""
        typed_name = f"{request.form.get('first_name', '')} {request.form.get('last_name', '')}"
        who = (sender.email or "", sender.name) if sender else (request.form.get("email", ""), typed_name)
        for name, files in self.files.items():
            for upload in filter(None, request.files.getlist(name)):
                if name == "cv":
                    files.clear()
                if len(files) == MOST_FILES[name]:
                    self.refusal = Invalid(
                        _l("Please attach at most %(max)s further documents.", max=MOST_FILES[name])
                    )
                    break
                try:
                    with transaction():
                        blob = store_file(actor, upload.filename or "", upload.stream)
                        blob.sent_as = sender_digests(*who)
                    files.append(blob)
                except (TooLarge, Unavailable) as refusal:
                    self.refusal = refusal
