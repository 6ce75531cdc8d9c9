"""Importing a tracker, and mail from job boards and agencies"""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0009"
down_revision = "0008"

ID = sa.String(24).with_variant(sa.String(24, collation="C"), "postgresql")
JSON = sa.JSON().with_variant(JSONB(), "postgresql")


def upgrade() -> None:
    op.create_table(
        "import_cvs",
        _reference("import_cvs", "import"),
        _reference("import_cvs", "blob"),
        sa.Column("path", sa.String(400), nullable=False),
        sa.Column("candidate_ids", JSON, nullable=False),
        sa.PrimaryKeyConstraint("import_id", "blob_id", name=op.f("pk_import_cvs")),
    )
    op.create_index("ix_import_cvs_blob_id", "import_cvs", ["blob_id"])
    op.create_table(
        "imported_records",
        _reference("imported_records", "import"),
        sa.Column("record_id", ID, nullable=False),
        sa.Column("type", sa.String(32), nullable=False),
        sa.PrimaryKeyConstraint("import_id", "record_id", name=op.f("pk_imported_records")),
    )
    op.add_column("imports", sa.Column("ended_at", sa.DateTime(timezone=True)))
    op.add_column("sources", sa.Column("senders", JSON, nullable=False, server_default="[]"))
    op.add_column("inbox_mails", sa.Column("reply_name", sa.String(200)))
    op.add_column("inbox_mails", sa.Column("reply_address", sa.String(320)))


def downgrade() -> None:
    op.drop_table("imported_records")
    op.drop_table("import_cvs")
    op.execute("DELETE FROM imports WHERE type = 'tracker'")
    op.drop_column("imports", "ended_at")
    op.drop_column("sources", "senders")
    op.drop_column("inbox_mails", "reply_name")
    op.drop_column("inbox_mails", "reply_address")


def _reference(table: str, name: str) -> sa.Column[str]:
    key = sa.ForeignKey(f"{name}s.id", name=op.f(f"fk_{table}_{name}_id"), ondelete="CASCADE")
    return sa.Column(f"{name}_id", ID, key, nullable=False)
