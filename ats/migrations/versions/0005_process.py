"""A job's own steps and criteria, take-home tasks, the approval of offers, and notices"""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0005"
down_revision = "0004"

ID = sa.String(24).with_variant(sa.String(24, collation="C"), "postgresql")
JSON = sa.JSON().with_variant(JSONB(), "postgresql")
TIME = sa.DateTime(timezone=True)
STEP = sa.String(64)

# Lists of references: the owner's table and the target's.
LINKS = {
    "job_approvers": ("jobs", "users"),
    "organisation_approvers": ("organisation", "users"),
    "offer_approvers": ("offers", "users"),
    "offer_approvals": ("offers", "users"),
    "interview_attachments": ("interviews", "blobs"),
    "interview_solutions": ("interviews", "blobs"),
}
OPTIONAL: dict[str, dict[str, Any]] = {
    "applications": {"step_id": STEP, "step_entered_at": TIME, "moved_to_id": ID},
    "stage_changes": {"step_id": STEP},
    "interviews": {
        "step_id": STEP,
        "instructions": sa.Text,
        "due_at": TIME,
        "handed_in_at": TIME,
        "solution": sa.Text,
    },
    "offers": {"approval": sa.String(32), "refusal_reason": sa.Text, "requested_by": ID},
    "users": {"notified_at": TIME},
}
# With the value for the rows that exist.
REQUIRED: dict[str, dict[str, Any]] = {
    "applications": {"is_untold": (sa.Boolean, sa.false())},
    "jobs": {"steps": (JSON, "[]"), "criteria": (JSON, "[]")},
    "evaluations": {"ratings": (JSON, "[]")},
    "users": {"notices": (sa.String(32), "daily"), "is_approver": (sa.Boolean, sa.false())},
}
REASONS = """not_qualified salary_mismatch location_mismatch culture_mismatch withdrew ghosted filled_internally
    duplicate other"""


def upgrade() -> None:
    for name, (owner, target) in LINKS.items():
        op.create_table(
            name,
            _reference(name, "owner_id", owner),
            _reference(name, "target_id", target),
            sa.Column("position", sa.Integer, nullable=False),
            sa.PrimaryKeyConstraint("owner_id", "target_id", name=op.f(f"pk_{name}")),
        )
        op.create_index(f"ix_{name}_target_id", name, ["target_id"])
    op.create_table(
        "notices",
        sa.Column("id", ID, nullable=False),
        _reference("notices", "user_id", "users"),
        sa.Column("event", sa.String(32), nullable=False),
        sa.Column("record_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_notices")),
    )
    op.create_index("ix_notices_user_id", "notices", ["user_id"])
    for table, columns in OPTIONAL.items():
        for name, type_ in columns.items():
            op.add_column(table, sa.Column(name, type_))
    for table, columns in REQUIRED.items():
        for name, (type_, value) in columns.items():
            op.add_column(table, sa.Column(name, type_, nullable=False, server_default=value))
    with op.batch_alter_table("offers") as batch:
        batch.create_check_constraint(
            op.f("ck_offers_approval"), "approval IN ('requested', 'approved', 'refused', 'not_approved')"
        )
    _alter_applications([*REASONS.split(), "position_filled"], ["step_id"])
    op.create_index(
        "ix_applications_untold",
        "applications",
        ["id"],
        sqlite_where=sa.text("is_untold = 1"),
        postgresql_where=sa.text("is_untold"),
    )
    if op.get_bind().dialect.name == "sqlite":  # it drops a table's statistics when it rebuilds it
        for table in ("applications", "offers"):
            op.execute(f"ANALYZE {table}")


def downgrade() -> None:
    op.execute("UPDATE applications SET rejected_reason = 'other' WHERE rejected_reason = 'position_filled'")
    op.drop_index("ix_applications_untold")
    _alter_applications(REASONS.split(), [])
    with op.batch_alter_table("offers") as batch:
        batch.drop_constraint(op.f("ck_offers_approval"), type_="check")
    for table, names in (*OPTIONAL.items(), *REQUIRED.items()):
        for name in names:
            op.drop_column(table, name)
    for name in ("notices", *LINKS):
        op.drop_table(name)


def _reference(table: str, name: str, target: str) -> sa.Column[str]:
    ondelete = "RESTRICT" if target == "blobs" else "CASCADE"
    key = sa.ForeignKey(f"{target}.id", name=op.f(f"fk_{table}_{name}"), ondelete=ondelete)
    return sa.Column(name, ID, key, nullable=False)


def _alter_applications(reasons: list[str], covered: list[str]) -> None:
    indexes = {
        "ix_applications_board": ["job_id", "stage", "is_archived", "position", "id", "is_shelved"],
        "ix_applications_funnel": ["job_id", "furthest_step"],
    }
    for name in indexes:
        op.drop_index(name)
    with op.batch_alter_table("applications") as batch:
        check = op.f("ck_applications_rejected_reason")
        batch.drop_constraint(check, type_="check")
        batch.create_check_constraint(check, f"rejected_reason IN ({', '.join(map(repr, reasons))})")
    for name, columns in indexes.items():
        op.create_index(name, "applications", [*columns, *covered])
