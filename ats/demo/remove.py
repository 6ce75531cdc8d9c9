"""Removing the example data without touching anything real."""

from typing import Any

import sqlalchemy as sa

from ats.accounts.models import CAN_SIGN_IN, User
from ats.accounts.roles import require_admin
from ats.core.actor import Actor
from ats.core.db import db
from ats.core.records import AuditEntry, record_types
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job

FILES_AT_ONCE = 5000
# An example colleague who was given a password has become someone's account.
_IS_EXAMPLE = User.is_example & ~CAN_SIGN_IN
_EXAMPLE_USERS = sa.select(User.id).where(_IS_EXAMPLE)


def remove_examples(actor: Actor) -> int:
    """Returns how many example records stay because something real depends on them."""
    require_admin(actor)
    own: list[Any] = [kind.model.__table__ for kind in record_types()]
    tables, kept = sa.schema.sort_tables(own), 0
    # Dependent tables go first, so any row that still refers to a record is one that stays.
    for table in reversed(tables):
        is_example = table.c.created_by.in_(_EXAMPLE_USERS)
        is_removable = sa.and_(is_example, *(~reason for reason in _reasons_to_keep(table, tables)))
        _delete_audit_entries(sa.select(table.c.id).where(is_removable))
        db.session.execute(table.delete().where(is_removable))
        kept += db.session.execute(sa.select(sa.func.count()).where(is_example)).scalar_one()
    # A candidate who stays may have lost their application, so the privacy page must check them again.
    remaining = sa.update(Candidate).where(Candidate.created_by.in_(_EXAMPLE_USERS))
    db.session.execute(remaining.values(is_hired_or_in_process=False))
    # Example jobs that stay must not take new applications.
    db.session.execute(sa.update(Job).where(Job.created_by.in_(_EXAMPLE_USERS)).values(public=False))
    files = db.session.scalars(sa.select(Blob.id).where(Blob.uploaded_by.in_(_EXAMPLE_USERS))).all()
    for start in range(0, len(files), FILES_AT_ONCE):
        discard_unreferenced(files[start : start + FILES_AT_ONCE])
    _delete_audit_entries(_EXAMPLE_USERS)
    db.session.execute(sa.delete(User).where(_IS_EXAMPLE))
    db.session.execute(sa.update(User).where(User.is_example).values(is_example=False))
    return kept


def _reasons_to_keep(table: sa.Table, tables: list[sa.Table]) -> list[sa.Exists]:
    """Another record refers to it, or it refers to a file that is not an example."""
    keys = [key for other in tables for key in other.foreign_keys if key.column.table is table]
    files = [key for key in table.foreign_keys if key.column.table is Blob.__table__]
    is_real = sa.func.coalesce(Blob.uploaded_by, "").not_in(_EXAMPLE_USERS)
    return [
        *(sa.exists().where(key.parent == table.c.id).correlate(table) for key in keys),
        *(sa.exists().where(Blob.id == key.parent, is_real).correlate(table) for key in files),
    ]


def _delete_audit_entries(ids: sa.Select[Any]) -> None:
    db.session.execute(sa.delete(AuditEntry).where(AuditEntry.record_id.in_(ids)))
