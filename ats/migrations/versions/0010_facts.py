"""What is read out of a CV beside its text, and why a language model gave no score"""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0010"
down_revision = "0009"

JSON = sa.JSON().with_variant(JSONB(), "postgresql")


def upgrade() -> None:
    op.add_column("readings", sa.Column("unseen", sa.Text))
    op.add_column("readings", sa.Column("career", JSON, nullable=False, server_default="{}"))
    op.add_column("readings", sa.Column("is_outdated", sa.Boolean, nullable=False, server_default=sa.true()))
    op.create_index(
        "ix_readings_outdated",
        "readings",
        ["blob_id"],
        sqlite_where=sa.text("is_outdated = 1"),
        postgresql_where=sa.text("is_outdated"),
    )
    op.add_column("assessments", sa.Column("model_failure", sa.String(200)))


def downgrade() -> None:
    op.drop_column("assessments", "model_failure")
    op.drop_index("ix_readings_outdated")
    for name in ("is_outdated", "career", "unseen"):
        op.drop_column("readings", name)
