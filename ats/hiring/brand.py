"""The company's logo, for letters and mail."""

from ats.accounts.organisation import organisation
from ats.core.db import db
from ats.files.models import Blob
from ats.files.operations import read_file

# In bytes. Only an upload to an earlier release is larger, until the worker has shrunk it.
LARGEST_LOGO = 100_000


def logo() -> tuple[bytes, str] | None:
    """Its bytes and their type. A logo that cannot be had holds up no mail."""
    blob = db.session.get(Blob, id) if (id := organisation().logo_blob_id) else None
    try:
        return (read_file(blob), blob.content_type) if blob and blob.size <= LARGEST_LOGO else None
    except OSError:
        return None
