"""Indexes for the privacy page, the talent pool and the word filter of messages"""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

# Each with its table, its columns, and the flag that a row needs to be in it.
INDEXES = {
    "ix_applications_reach": ("applications", ["candidate_id", "id", "job_id", "stage"], None),
    "ix_applications_was_hired": ("applications", ["stage", "candidate_id"], "was_hired"),
    "ix_applications_is_archived": ("applications", ["stage", "candidate_id"], "is_archived"),
    "ix_applications_is_shelved": ("applications", ["stage", "candidate_id"], "is_shelved"),
    "ix_candidates_willing": ("candidates", ["id", "pool_status", "is_archived"], "gdpr_consent"),
    "ix_messages_subjects": ("messages", ["subject", "id"], None),
}


def upgrade() -> None:
    op.drop_index("ix_applications_reach")
    for name, (table, columns, flag) in INDEXES.items():
        on_sqlite, on_postgres = (sa.text(f"{flag} = 1"), sa.text(flag)) if flag else (None, None)
        op.create_index(name, table, columns, sqlite_where=on_sqlite, postgresql_where=on_postgres)


def downgrade() -> None:
    for name in INDEXES:
        op.drop_index(name)

    op.create_index("ix_applications_reach", "applications", ["candidate_id", "id", "job_id"])
