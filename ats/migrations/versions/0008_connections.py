"""The mailbox as a setting, users' calendars, answers to invitations, and single sign-on"""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0008"
down_revision = "0007"

ID = sa.String(24).with_variant(sa.String(24, collation="C"), "postgresql")
JSON = sa.JSON().with_variant(JSONB(), "postgresql")
TIMESTAMP = sa.DateTime(timezone=True)
RANGES = {"pick_within_days": (1, 60), "notice_hours": (0, 720), "buffer_minutes": (0, 240)}

# The primary key, the other required columns, and those that may be empty.
TABLES: dict[str, tuple[dict[str, Any], dict[str, Any], dict[str, Any]]] = {
    "mail_accounts": (
        {"id": ID},
        {
            "provider": sa.String(32),
            "address": sa.String(320),
            "smtp_port": sa.Integer,
            "smtp_security": sa.String(32),
            "imap_port": sa.Integer,
            "imap_security": sa.String(32),
            "folder": sa.String(200),
        },
        {
            "user": sa.String(320),
            "smtp_host": sa.String(253),
            "imap_host": sa.String(253),
            "fetch_from": sa.Date,
            "per_minute": sa.Integer,
            "token_url": sa.String(2048),
            "authorise_url": sa.String(2048),
            "client_id": sa.String(400),
            "scope": sa.String(400),
            "encrypted_secret": sa.Text,
            "encrypted_refresh_token": sa.Text,
        },
    ),
    "mail_problems": ({"direction": sa.String(16)}, {"reason": sa.Text, "since": TIMESTAMP}, {}),
    "recent_sends": ({"id": ID}, {}, {}),
    "sso_providers": (
        {"id": ID},
        {"issuer": sa.String(400), "client_id": sa.String(400), "encrypted_secret": sa.Text},
        {"domain": sa.String(253)},
    ),
    "availabilities": (
        {"user_id": ID},
        {"working_days": JSON, "works_from": sa.String(5), "works_until": sa.String(5)},
        {
            "time_zone": sa.String(64),
            "encrypted_url": sa.Text,
            "read_at": TIMESTAMP,
            "problem": sa.String(600),
        },
    ),
    "busy_times": ({"user_id": ID, "starts_at": TIMESTAMP}, {"ends_at": TIMESTAMP}, {}),
}
# Table, name, type, and the value for existing rows where the column is required.
COLUMNS: list[tuple[str, str, Any, Any]] = [
    ("folder_positions", "owed", JSON, "[]"),
    ("organisation", "requires_sso", sa.Boolean, sa.false()),
    ("organisation", "mail_from", sa.String(320), None),
    ("users", "sso_issuer", sa.String(400), None),
    ("users", "sso_subject", sa.String(255), None),
    ("users", "link_nonce", ID, None),
    ("interviews", "pick_within_days", sa.Integer, None),
    ("interviews", "notice_hours", sa.Integer, "24"),
    ("interviews", "buffer_minutes", sa.Integer, "15"),
    ("interviews", "candidate_zone", sa.String(64), None),
    ("interviews", "responses", JSON, "[]"),
    ("interviews", "has_decline", sa.Boolean, sa.false()),
]


def upgrade() -> None:
    for table, (key, required, optional) in TABLES.items():
        owner = sa.ForeignKeyConstraint(
            ["user_id"], ["users.id"], name=op.f(f"fk_{table}_user_id"), ondelete="CASCADE"
        )
        op.create_table(
            table,
            *(
                sa.Column(name, type, nullable=name in optional)
                for name, type in (key | required | optional).items()
            ),
            sa.PrimaryKeyConstraint(*key, name=op.f(f"pk_{table}")),
            *([owner] if "user_id" in key else []),
        )
    for table, name, type, default in COLUMNS:
        op.add_column(table, sa.Column(name, type, nullable=default is None, server_default=default))
    with op.batch_alter_table("interviews") as batch:
        for name, (least, most) in RANGES.items():
            batch.create_check_constraint(op.f(f"ck_interviews_{name}"), f"{name} BETWEEN {least} AND {most}")
    op.create_index("uq_users_sso", "users", ["sso_issuer", "sso_subject"], unique=True)
    op.create_index(
        "ix_interviews_declined",
        "interviews",
        ["id"],
        sqlite_where=sa.text("has_decline = 1"),
        postgresql_where=sa.text("has_decline"),
    )
    if op.get_bind().dialect.name == "sqlite":  # it drops a table's statistics when it rebuilds it
        op.execute("ANALYZE interviews")


def downgrade() -> None:
    op.drop_index("ix_interviews_declined")
    op.drop_index("uq_users_sso")
    with op.batch_alter_table("interviews") as batch:
        for name in RANGES:
            batch.drop_constraint(op.f(f"ck_interviews_{name}"), type_="check")
    for table, name, _type, _default in COLUMNS:
        op.drop_column(table, name)
    for table in TABLES:
        op.drop_table(table)
