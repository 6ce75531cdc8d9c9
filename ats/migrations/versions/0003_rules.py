"""The columns that the rules between records need"""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0003"
down_revision = "0002"

ID = sa.String(24).with_variant(sa.String(24, collation="C"), "postgresql")
JSON = sa.JSON().with_variant(JSONB(), "postgresql")
TIME = sa.DateTime(timezone=True)

FLAGS = {
    "applications": ["is_unconfirmed", "is_shelved", "was_hired"],
    "candidates": ["is_colleague"],
    "interviews": ["is_cancellation_held"],
}
COLUMNS: dict[str, dict[str, Any]] = {
    "applications": {"held_until": TIME},
    "blobs": {"sent_as": sa.String(129)},
    "interviews": {"link_nonce": ID, "status_before_closing": sa.String(32)},
    "messages": {"needs_scopes": JSON, "submission": JSON},
    "organisation": {"unfiled_counted_from": TIME},
    "users": {"restrictions": JSON},
}
USER_REFERENCES = {"candidates": "colleague_id", "evaluations": "changed_by"}
FLAG_INDEXES = {
    "ix_applications_unconfirmed": ("applications", "is_unconfirmed"),
    "ix_candidates_colleagues": ("candidates", "is_colleague"),
}


def upgrade() -> None:
    op.create_table(
        "passages",
        sa.Column("id", ID, nullable=False),
        sa.Column("group_id", ID, nullable=False),
        sa.Column("table_name", sa.String(64), nullable=False),
        sa.Column("row_id", ID, nullable=False),
        sa.Column("column_name", sa.String(64), nullable=False),
        sa.Column("length", sa.Integer(), nullable=False),
        sa.Column("digest", sa.String(64), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_passages")),
    )
    for table, name in USER_REFERENCES.items():
        with op.batch_alter_table(table) as batch:
            batch.add_column(sa.Column(name, ID))
            batch.create_foreign_key(op.f(f"fk_{table}_{name}"), "users", [name], ["id"], ondelete="SET NULL")
        _create_index(f"ix_{table}_{name}", table, [name], only_set=True)
    for table, names in FLAGS.items():
        for name in names:
            op.add_column(table, sa.Column(name, sa.Boolean(), nullable=False, server_default=sa.false()))
    for table, columns in COLUMNS.items():
        for name, type_ in columns.items():
            op.add_column(table, sa.Column(name, type_))
    for name, (table, flag) in FLAG_INDEXES.items():
        op.create_index(
            name, table, ["id"], sqlite_where=sa.text(f"{flag} = 1"), postgresql_where=sa.text(flag)
        )
    _create_index("ix_tasks_privacy_request", "tasks", ["privacy_request"], only_set=True)
    _rebuild_covering_indexes(["is_shelved"], ["overall_score", "recommendation"])
    if op.get_bind().dialect.name == "sqlite":  # it keeps statistics by index
        for table in ("applications", "tasks", *USER_REFERENCES):
            op.execute(f"ANALYZE {table}")


def downgrade() -> None:
    _rebuild_covering_indexes([], [])
    for name in (*FLAG_INDEXES, "ix_tasks_privacy_request"):
        op.drop_index(name)
    for table, names in (*FLAGS.items(), *COLUMNS.items()):
        for name in names:
            op.drop_column(table, name)
    for table, name in USER_REFERENCES.items():
        op.drop_index(f"ix_{table}_{name}")
        with op.batch_alter_table(table) as batch:
            batch.drop_constraint(op.f(f"fk_{table}_{name}"), type_="foreignkey")
            batch.drop_column(name)
    op.drop_table("passages")


def _rebuild_covering_indexes(shelved: list[str], verdict: list[str]) -> None:
    for name in ("ix_applications_board", "ix_applications_waiting", "ix_evaluations_handed_in"):
        op.drop_index(name)
    _create_index(
        "ix_applications_board",
        "applications",
        ["job_id", "stage", "is_archived", "position", "id", *shelved],
    )
    filters = ["job_id", "applied_at", "source_id", "source_label"]
    _create_index(
        "ix_applications_waiting",
        "applications",
        ["waiting_since", "id", "is_archived", *shelved, *filters],
        only_set=True,
    )
    _create_index(
        "ix_evaluations_handed_in",
        "evaluations",
        ["application_id", "interviewer_id", "interview_id", *verdict],
    )


def _create_index(name: str, table: str, columns: list[str], only_set: bool = False) -> None:
    where = sa.text(f"{columns[0]} IS NOT NULL") if only_set else None
    op.create_index(name, table, columns, sqlite_where=where, postgresql_where=where)
