"""The design of the careers site, how a job is listed, and referrals"""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0007"
down_revision = "0006"

ID = sa.String(24).with_variant(sa.String(24, collation="C"), "postgresql")
JSON = sa.JSON().with_variant(JSONB(), "postgresql")
REFERENCES = [
    ("applications", "referred_by", "users"),
    ("jobs", "contact_id", "users"),
    ("organisation", "cover_blob_id", "blobs"),
]


def upgrade() -> None:
    op.create_table(
        "organisation_pictures",
        _reference("organisation_pictures", "owner_id", "organisation"),
        _reference("organisation_pictures", "target_id", "blobs"),
        sa.Column("position", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("owner_id", "target_id", name=op.f("pk_organisation_pictures")),
    )
    op.create_index("ix_organisation_pictures_target_id", "organisation_pictures", ["target_id"])
    op.create_table(
        "referrals",
        sa.Column("id", ID, nullable=False),
        *(_reference("referrals", f"{name}_id", f"{name}s") for name in ("user", "job", "candidate")),
        sa.Column("name", sa.String(400), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_referrals")),
    )
    for name in ("user_id", "job_id", "candidate_id"):
        op.create_index(f"ix_referrals_{name}", "referrals", [name])

    op.add_column("organisation", sa.Column("headline", sa.String(200)))
    op.add_column("organisation", sa.Column("sections", JSON, nullable=False, server_default="[]"))
    op.add_column("jobs", sa.Column("listing", sa.String(32), nullable=False, server_default="listed"))
    op.add_column("jobs", sa.Column("required_fields", JSON, nullable=False, server_default="[]"))
    op.add_column("jobs", sa.Column("shows_steps", sa.Boolean, nullable=False, server_default=sa.true()))
    # Whoever named a job's own steps so far did so for colleagues.
    op.execute("UPDATE jobs SET shows_steps = false WHERE CAST(steps AS TEXT) != '[]'")
    for table, name, target in REFERENCES:
        with op.batch_alter_table(table) as batch:
            batch.add_column(sa.Column(name, ID))
            batch.create_foreign_key(op.f(f"fk_{table}_{name}"), target, [name], ["id"], ondelete="SET NULL")
            if table == "jobs":
                batch.create_check_constraint(
                    op.f("ck_jobs_listing"), "listing IN ('listed', 'unlisted', 'open_application')"
                )
        if target == "users":
            is_set = sa.text(f"{name} IS NOT NULL")
            op.create_index(f"ix_{table}_{name}", table, [name], sqlite_where=is_set, postgresql_where=is_set)
        if op.get_bind().dialect.name == "sqlite":  # it drops a table's statistics when it rebuilds it
            op.execute(f"ANALYZE {table}")


def downgrade() -> None:
    op.execute("UPDATE jobs SET public = false WHERE listing = 'unlisted'")
    for table, name, target in REFERENCES:
        if target == "users":
            op.drop_index(f"ix_{table}_{name}")
        with op.batch_alter_table(table) as batch:
            if table == "jobs":
                batch.drop_constraint(op.f("ck_jobs_listing"), type_="check")
            batch.drop_column(name)
    for table, names in {
        "organisation": "headline sections",
        "jobs": "listing required_fields shows_steps",
    }.items():
        for name in names.split():
            op.drop_column(table, name)
    op.drop_table("referrals")
    op.drop_table("organisation_pictures")


def _reference(table: str, name: str, target: str) -> sa.Column[str]:
    ondelete = "RESTRICT" if target == "blobs" else "CASCADE"
    key = sa.ForeignKey(f"{target}.id", name=op.f(f"fk_{table}_{name}"), ondelete=ondelete)
    return sa.Column(name, ID, key, nullable=False)
