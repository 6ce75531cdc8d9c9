"""Removing uploads that no record refers to, such as those of an abandoned form."""

from datetime import timedelta

import sqlalchemy as sa

from ats.core.clock import now
from ats.core.db import db, transaction
from ats.core.i18n import _l
from ats.core.ids import id_at
from ats.core.outbox import chore
from ats.files.access import is_referenced
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced

KEPT_UNREFERENCED = timedelta(days=2)


@chore("files.discard", _l("Remove unused uploads"), every=timedelta(hours=6))
def discard_abandoned() -> None:
    abandoned = (
        sa.select(Blob.id).where(Blob.id < id_at(now() - KEPT_UNREFERENCED), ~is_referenced()).limit(500)
    )
    while ids := db.session.scalars(abandoned).all():
        with transaction():
            discard_unreferenced(ids)
