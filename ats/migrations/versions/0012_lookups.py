"""Columns and indexes for typed names, word filters, the week and the privacy page"""

from collections.abc import Callable
from functools import partial

import sqlalchemy as sa
from alembic import op

from ats.core.records.record import copy_for, key_for
from ats.hiring.candidates.keys import inner_words

revision = "0012"
down_revision = "0011"

AGENDA = ["scheduled_at", "id", "interviewer_id", "status", "application_id", "job_id", "is_archived"]
COPIED = [("messages", "subject", 600), ("notes", "body", None)]
NAMES = ("name_forward", "name_backward")
WANTED = "'new', 'review', 'screening', 'interview', 'offer', 'hired'"


def upgrade() -> None:
    op.add_column("candidates", sa.Column("name_inner", _bytewise(400)))
    op.add_column("candidates", sa.Column("is_wanted", sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("tasks", sa.Column("title_key", _bytewise(200), nullable=False, server_default=""))
    for table, column, length in COPIED:
        op.add_column(table, sa.Column(f"{column}_folded", sa.Text, nullable=False, server_default=""))
        _derive(table, f"{column}_folded", column, partial(copy_for, length=length))
    _derive("candidates", "name_inner", "name", inner_words)
    _derive("tasks", "title_key", "title", key_for)
    op.execute(
        "UPDATE candidates SET is_wanted = true WHERE gdpr_retention_until IS NULL "
        f"AND id IN (SELECT candidate_id FROM applications WHERE stage IN ({WANTED}))"
    )

    for name in NAMES:
        op.drop_index(f"ix_candidates_{name}")
        op.create_index(f"ix_candidates_{name}_id", "candidates", [name, "id"])
    has_inner = sa.column("name_inner").is_not(None)
    is_undated = sa.column("gdpr_retention_until").is_(None) & ~sa.column("is_wanted", sa.Boolean)
    for name, columns, where in (
        ("ix_candidates_name_inner_id", ["name_inner", "id"], has_inner),
        ("ix_candidates_undated", ["pool_status", "id"], is_undated),
    ):
        op.create_index(name, "candidates", columns, sqlite_where=where, postgresql_where=where)
    op.create_index("ix_tasks_title_key_id", "tasks", ["title_key", "id"])
    op.drop_index("ix_messages_subjects")
    op.create_index("ix_messages_subject_folded_id", "messages", ["subject_folded", "id"])
    op.drop_index("ix_interviews_agenda")
    op.create_index(
        "ix_interviews_agenda", "interviews", [*AGENDA, "duration_minutes", "kind", "candidate_id"]
    )
    for table in ("candidates", "tasks", "messages", "interviews"):
        op.execute(f"ANALYZE {table}")


def downgrade() -> None:
    op.drop_index("ix_interviews_agenda")
    op.create_index("ix_interviews_agenda", "interviews", AGENDA)
    for name in ("ix_tasks_title_key_id", "ix_candidates_undated", "ix_candidates_name_inner_id"):
        op.drop_index(name)
    for name in NAMES:
        op.drop_index(f"ix_candidates_{name}_id")
        op.create_index(f"ix_candidates_{name}", "candidates", [name])
    op.drop_index("ix_messages_subject_folded_id")
    op.create_index("ix_messages_subjects", "messages", ["subject", "id"])
    for table, column, _length in COPIED:
        op.drop_column(table, f"{column}_folded")
    op.drop_column("tasks", "title_key")
    op.drop_column("candidates", "is_wanted")
    op.drop_column("candidates", "name_inner")


def _bytewise(length: int) -> sa.String:
    return sa.String(length).with_variant(sa.String(length, collation="C"), "postgresql")


def _derive(name: str, target: str, source: str, derive: Callable[[str], str | None]) -> None:
    table = sa.table(name, sa.column("id"), sa.column(target), sa.column(source))
    rows = op.get_bind().execute(sa.select(table.c.id, table.c[source]))
    if values := [{"row": id, "value": value} for id, text in rows if (value := derive(text))]:
        update = table.update().where(table.c.id == sa.bindparam("row"))
        op.get_bind().execute(update.values({target: sa.bindparam("value")}), values)
