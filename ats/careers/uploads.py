"""An applicant's files. Those of a refused form are kept for the next try, as far as the quota allows."""

import io
from dataclasses import dataclass, field

import sqlalchemy as sa
from flask import request
from werkzeug.datastructures import FileStorage

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db import advisory_lock, db, transaction
from ats.core.errors import Invalid, Refusal, TooLarge, Unavailable
from ats.core.i18n import _l
from ats.core.ids import id_at
from ats.core.signing import is_signature, signature
from ats.files.access import is_referenced
from ats.files.models import Blob, sender_digests
from ats.files.operations import clean_filename, store_file, too_large
from ats.files.sweep import KEPT_UNREFERENCED
from ats.hiring.candidates.models import Candidate

MOST_FILES = {"cv": 1, "documents": 10}
PROGRAMS = (".exe", ".msi", ".scr", ".lnk")  # a shortcut is often attached in place of its file
TOTAL_BYTES = 50 * MEGABYTE  # of one submission
QUOTA_BYTES = 200 * MEGABYTE  # of all files that refused forms have left


@dataclass
class Uploads:
    files: dict[str, list[Blob]]  # by the input's name
    refusal: Refusal | None = None
    arrived: list[tuple[str, FileStorage]] = field(default_factory=list)  # checked, and not stored yet
    dropped: list[str] = field(default_factory=list)  # the names of files that were valid, but over the quota

    @staticmethod
    def ticket(blob: Blob) -> str:
        """What the form carries for a stored file. It is signed, or anyone could claim any file."""
        return f"{blob.id}.{signature('upload', blob.id)}"

    def recall(self) -> None:
        """Find the files of the last try, and check the new ones."""
        for name, files in self.files.items():
            most = MOST_FILES.get(name, 1)
            for ticket in request.form.getlist(f"{name}-kept")[:most]:
                id, _dot, key = ticket.partition(".")
                if is_signature(key, "upload", id) and (blob := db.session.get(Blob, id)):
                    files.append(blob)
                else:
                    self.refusal = Invalid(_l("A file is no longer there. Please attach it again."))
            new = [each for each in request.files.getlist(name) if each and self._check(each)]
            if new and most == 1:
                files.clear()
            if len(files) + len(new) > most > 1:
                self.refusal = Invalid(_l("Please attach at most %(max)s further documents.", max=most))
            self.arrived += [(name, each) for each in new[: most - len(files)]]
        kept = sum(blob.size for files in self.files.values() for blob in files)
        arrived = sum(_size_of(upload) for _name, upload in self.arrived)
        if kept + arrived > TOTAL_BYTES:
            message = _l(
                "The files are too large together. Please send at most %(size)s MB in all.",
                size=TOTAL_BYTES // MEGABYTE,
            )
            self.refusal, self.arrived = TooLarge(message), []

    def name_in(self, name: str) -> str | None:
        new = (clean_filename(each.filename or "") for input, each in self.arrived if input == name)
        return next(new, next((blob.filename for blob in self.files[name]), None))

    def receive(self, actor: Actor, sender: Candidate | None = None, *, is_complete: bool = True) -> None:
        """Store the new files with their sender, so that erasure finds them even if the form was refused."""
        typed_name = f"{request.form.get('first_name', '')} {request.form.get('last_name', '')}"
        who = (sender.email or "", sender.name) if sender else (request.form.get("email", ""), typed_name)
        for name, upload in self.arrived:
            try:
                with transaction():
                    if not ((is_complete and not self.refusal) or _has_room(_size_of(upload))):
                        self.dropped.append(clean_filename(upload.filename or ""))
                        continue
                    blob = store_file(actor, upload.filename or "", upload.stream)
                    blob.sent_as = sender_digests(*who)
                self.files[name].append(blob)
            except Unavailable as refusal:
                self.refusal = refusal
        self.arrived = []

    def _check(self, upload: FileStorage) -> bool:
        name, size = clean_filename(upload.filename or ""), _size_of(upload)
        if size > MAX_FILE_BYTES:
            self.refusal = TooLarge.of("file", too_large(name))
        elif size == 0 and not getattr(upload.stream, "failure", None):  # storing reports a full disk
            self.refusal = Invalid(_l("“%(name)s” is empty. Please attach it again.", name=name))
        elif name.lower().endswith(PROGRAMS):
            self.refusal = Invalid(_l("“%(name)s” is a program. Please attach a document.", name=name))
        else:
            return True
        return False


def _size_of(upload: FileStorage) -> int:
    return upload.stream.seek(0, io.SEEK_END)


def _has_room(size: int) -> bool:
    advisory_lock("unclaimed files")
    is_recent = Blob.id > id_at(now() - 2 * KEPT_UNREFERENCED)  # older ones have been swept
    used = sa.select(sa.func.sum(Blob.size)).where(is_recent, Blob.sent_as.is_not(None), ~is_referenced())
    return (db.session.scalar(used) or 0) + size <= QUOTA_BYTES
