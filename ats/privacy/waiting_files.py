"""Files that belong to no record yet: in the inbox, dropped on a job, or left by a form."""

import sqlalchemy as sa

from ats.core.db import db
from ats.files.operations import discard_unreferenced
from ats.mail.incoming.models import InboxFile
from ats.screening.intake import IntakeFile


def remove_waiting_files(ids: set[str]) -> None:
    """A file that a record also refers to is kept for that record."""
    db.session.flush()
    db.session.execute(sa.delete(InboxFile).where(InboxFile.target_id.in_(ids)))
    db.session.execute(sa.delete(IntakeFile).where(IntakeFile.blob_id.in_(ids)))
    discard_unreferenced(ids)
