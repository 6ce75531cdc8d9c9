"""One state for a rejection, the time of a cancellation, plainer names and fewer indexes"""

from datetime import UTC, datetime, timedelta

import sqlalchemy as sa
from alembic import op

revision = "0016"
down_revision = "0015"

REJECTED = "('rejected', 'talent_pool')"
TIMESTAMP = sa.DateTime(timezone=True)
RENAMED = [
    ("applications", "furthest_step", "furthest_stage_index"),
    ("applications", "held_until", "undo_until"),
    ("candidates", "is_wanted", "is_hired_or_in_process"),
    ("interviews", "is_cancellation_held", "is_cancellation_delayed"),
    ("messages", "held_for", "for_stage"),
    ("messages", "held_until", "delayed_until"),
]


def upgrade() -> None:
    for table, old, new in RENAMED:
        op.alter_column(table, old, new_column_name=new)
    _add_rejection_state()
    _add_cancelled_at()
    op.drop_index("ix_applications_best")
    _index_board("step_id", "position", "id", "is_archived", "is_shelved")
    # Invitations were put a year ahead while a cancellation waited. Now they look for that as they leave.
    delayed = "SELECT id FROM interviews WHERE is_cancellation_delayed"
    unpark = sa.text(
        "UPDATE outbox SET due_at = :now WHERE chore IN ('mail.interview', 'mail.message') "
        f"AND due_at > :now AND lease IS NULL AND (target_id IN ({delayed}) "
        f"OR target_id IN (SELECT id FROM messages WHERE is_automatic AND thread_id IN ({delayed})))"
    )
    op.execute(unpark.bindparams(sa.bindparam("now", datetime.now(UTC), TIMESTAMP)))


def _add_rejection_state() -> None:
    """`undoable` counts as told once its time is up."""
    op.add_column("applications", sa.Column("rejection_state", sa.String(32)))
    op.execute(
        "UPDATE applications SET rejection_state = CASE WHEN id IN (SELECT application_id FROM messages "
        f"WHERE status = 'queued' AND for_stage IN {REJECTED}) THEN 'mail_queued' "
        "WHEN is_untold THEN 'waits_for_recruiter' WHEN undo_until IS NULL THEN 'told' ELSE 'undoable' END "
        f"WHERE stage IN {REJECTED}"
    )
    op.drop_index("ix_applications_untold")
    op.drop_column("applications", "is_untold")
    _create_partial_index("untold", ["id"], "rejection_state = 'waits_for_recruiter'")


def _add_cancelled_at() -> None:
    """The time is that of the audit entry. Where an erasure has emptied that, it is not known."""
    op.add_column("interviews", sa.Column("cancelled_at", TIMESTAMP))
    interviews = sa.table(
        "interviews", sa.column("id"), sa.column("status"), sa.column("cancelled_at", TIMESTAMP)
    )
    audit = sa.table("audit_entries", sa.column("id"), sa.column("record_id"), sa.column("changes", sa.JSON))
    cancelled = sa.select(interviews.c.id).where(interviews.c.status == "cancelled")
    entries = sa.select(audit).where(audit.c.record_id.in_(cancelled)).order_by(audit.c.id)
    latest = {each.record_id: each.id for each in op.get_bind().execute(entries) if "status" in each.changes}
    for id, entry_id in latest.items():
        moment = datetime.fromtimestamp(0, UTC) + timedelta(microseconds=int(entry_id[:14], 16))
        op.execute(interviews.update().where(interviews.c.id == id).values(cancelled_at=moment))


def _create_partial_index(name: str, columns: list[str], where: str, on_sqlite: str | None = None) -> None:
    op.create_index(
        f"ix_applications_{name}",
        "applications",
        columns,
        sqlite_where=sa.text(on_sqlite or where),
        postgresql_where=sa.text(where),
    )


def _index_board(*columns: str) -> None:
    op.drop_index("ix_applications_board")
    op.create_index("ix_applications_board", "applications", ["job_id", "stage", *columns])
    op.execute("ANALYZE applications")


def downgrade() -> None:
    op.create_index(
        "ix_applications_best", "applications", ["job_id", "stage", "is_archived", "fit_score", "id"]
    )
    _index_board("is_archived", "position", "id", "is_shelved", "step_id")
    op.drop_column("interviews", "cancelled_at")
    op.add_column(
        "applications", sa.Column("is_untold", sa.Boolean, nullable=False, server_default=sa.false())
    )
    op.execute("UPDATE applications SET is_untold = true WHERE rejection_state = 'waits_for_recruiter'")
    op.drop_index("ix_applications_untold")
    op.drop_column("applications", "rejection_state")
    _create_partial_index("untold", ["id"], "is_untold", "is_untold = 1")
    for table, old, new in RENAMED:
        op.alter_column(table, new, new_column_name=old)
