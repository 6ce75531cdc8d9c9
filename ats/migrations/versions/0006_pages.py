"""One-time keys of forms, signatures, and replies from the inbox."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.create_table(
        "saved_forms",
        sa.Column("digest", sa.String(length=32), nullable=False),
        sa.Column("nonce", sa.String(length=16), nullable=False),
        sa.Column("led_to", sa.Text(), nullable=False),
        sa.Column("saved_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_saved_forms")),
    )
    with op.batch_alter_table("saved_forms", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_saved_forms_nonce"), ["nonce"], unique=False)

    with op.batch_alter_table("inbox_mails", schema=None) as batch_op:
        batch_op.add_column(sa.Column("reply", sa.Text(), nullable=True))
        batch_op.add_column(sa.Column("replied_at", sa.DateTime(timezone=True), nullable=True))
        batch_op.add_column(sa.Column("reply_error", sa.String(length=600), nullable=True))

    with op.batch_alter_table("tasks", schema=None) as batch_op:
        batch_op.create_index(
            "ix_tasks_due",
            ["assigned_to", "due_date"],
            sqlite_where=sa.text("completed = 0"),
            postgresql_where=sa.text("NOT completed"),
        )

    with op.batch_alter_table("users", schema=None) as batch_op:
        batch_op.add_column(sa.Column("signature", sa.Text(), nullable=True))


def downgrade() -> None:
    with op.batch_alter_table("users", schema=None) as batch_op:
        batch_op.drop_column("signature")

    with op.batch_alter_table("tasks", schema=None) as batch_op:
        batch_op.drop_index("ix_tasks_due")

    with op.batch_alter_table("inbox_mails", schema=None) as batch_op:
        batch_op.drop_column("reply_error")
        batch_op.drop_column("replied_at")
        batch_op.drop_column("reply")

    with op.batch_alter_table("saved_forms", schema=None) as batch_op:
        batch_op.drop_index(batch_op.f("ix_saved_forms_nonce"))

    op.drop_table("saved_forms")
