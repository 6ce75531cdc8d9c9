"""A mail's cause, an application's language, the site's translations, and two facts about interviews"""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0017"
down_revision = "0016"

JSON = sa.JSON().with_variant(JSONB(), "postgresql")


def upgrade() -> None:
    op.add_column("messages", sa.Column("cause", sa.String(32)))
    op.add_column("messages", sa.Column("cause_key", sa.String(64)))
    op.execute("UPDATE messages SET cause = 'stage', cause_key = for_stage WHERE for_stage IS NOT NULL")
    op.drop_column("messages", "for_stage")
    op.execute(
        "UPDATE messages SET cause = 'offer', cause_key = offers.id FROM offers WHERE offers.mail_id = messages.id"
    )
    # What a waiting invitation said is not known, so it gets no cause. A cancellation has to outlive an erasure.
    op.execute(
        "UPDATE messages SET cause = 'cancellation' WHERE status = 'queued' AND is_automatic "
        "AND id IN (SELECT owner_id FROM message_files) AND thread_id IN "
        "(SELECT id FROM interviews WHERE status = 'cancelled' AND NOT is_cancellation_delayed)"
    )
    op.add_column("applications", sa.Column("language", sa.String(16)))
    op.add_column("organisation", sa.Column("translations", JSON, nullable=False, server_default="[]"))
    op.add_column("interviews", sa.Column("last_added_at", sa.DateTime(timezone=True)))
    op.add_column("interviews", sa.Column("is_picked", sa.Boolean, nullable=False, server_default=sa.false()))
    op.execute("UPDATE interviews SET is_picked = true WHERE candidate_zone IS NOT NULL")


def downgrade() -> None:
    op.execute("UPDATE interviews SET candidate_zone = NULL WHERE NOT is_picked")
    op.drop_column("interviews", "is_picked")
    op.drop_column("interviews", "last_added_at")
    op.drop_column("organisation", "translations")
    op.drop_column("applications", "language")
    op.add_column("messages", sa.Column("for_stage", sa.String(32)))
    op.execute("UPDATE messages SET for_stage = cause_key WHERE cause = 'stage'")
    op.drop_column("messages", "cause_key")
    op.drop_column("messages", "cause")
