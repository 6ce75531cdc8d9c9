"""Removing stored files that have no row. A crash or a failed commit can leave them behind."""

from datetime import timedelta
from itertools import islice

import sqlalchemy as sa

from ats.accounts.models import User
from ats.core.clock import now
from ats.core.db import db
from ats.core.i18n import _l
from ats.core.ids import id_at, is_id
from ats.core.outbox import chore
from ats.files.models import Blob
from ats.files.store import store

GRACE = timedelta(days=2)


@chore("files.remove_strays", _l("Remove files left by a crash"), every=timedelta(days=1))
def remove_strays() -> None:
    # A server that is given an empty database by mistake must not take all older files for strays.
    first = db.session.scalar(sa.select(sa.func.min(User.id)).where(~User.is_example))
    if first is None:
        return
    last = id_at(now() - GRACE)
    keys = (key for key in store().list_keys() if is_id(key) and first < key < last)
    while batch := set(islice(keys, 500)):
        known = set(db.session.scalars(sa.select(Blob.id).where(Blob.id.in_(batch))))
        db.session.rollback()  # no transaction stays open while the store takes its time
        for key in batch - known:
            store().delete(key)
