"""Form fields for files: an upload on a page, a file's id in JSON."""

from typing import Any

from werkzeug.datastructures import FileStorage, MultiDict
from wtforms import ValidationError

from ats.core.actor import Actor
from ats.core.db import transaction
from ats.core.errors import TooLarge, Unavailable
from ats.core.forms import Field, RefField, RefsField
from ats.core.i18n import _l
from ats.files.access import blobs
from ats.files.operations import clean_filename, store_file, too_large


def _receive(actor: Actor, name: str, data: MultiDict[str, str], uploads: list[FileStorage]) -> list[str]:
    """Store the uploads. One that is refused leaves its name in `data`, for its field to report."""
    ids = []
    for upload in filter(None, uploads):
        try:
            with transaction():
                blob = store_file(actor, upload.filename or "", upload.stream)
            if blob.size:
                ids.append(blob.id)
            else:
                data[f"{name}-empty"] = blob.filename
        except (TooLarge, Unavailable) as refusal:
            data[f"{name}-{refusal.status}"] = clean_filename(upload.filename or "")
    return ids


class _Files(Field):
    control = "file"

    def files(self) -> list[tuple[str, str]]:
        """The id and name of each file in the field so far."""
        named = ((id, blobs.name_of(self.form.actor, id)) for id in self.text.split())
        return [(id, name) for id, name in named if name]

    def _process_text(self, formdata: Any) -> None:
        super()._process_text(formdata)
        if filename := formdata.get(f"{self.name}-{TooLarge.status}"):
            raise ValidationError(too_large(filename))
        if filename := formdata.get(f"{self.name}-empty"):
            raise ValidationError(_l("“%(name)s” is empty; please attach it again", name=filename))
        if filename := formdata.get(f"{self.name}-{Unavailable.status}"):
            raise ValidationError(_l("“%(name)s” could not be stored; please attach it again", name=filename))


class FileField(_Files, RefField):
    @staticmethod
    def receive(actor: Actor, name: str, data: MultiDict[str, str], uploads: list[FileStorage]) -> None:
        for id in _receive(actor, name, data, uploads[:1]):
            data[name] = id

    def submitted(self, formdata: Any) -> str | None:
        # The current file is shown as a ticked box, so a missing value means that it was removed.
        return formdata.get(self.name) or ("" if self.form.is_whole else None)


class FilesField(_Files, RefsField):
    max_items = 20

    @staticmethod
    def receive(actor: Actor, name: str, data: MultiDict[str, str], uploads: list[FileStorage]) -> None:
        for id in _receive(actor, name, data, uploads[: FilesField.max_items + 1]):
            data.add(name, id)
