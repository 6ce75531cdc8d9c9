"""One state for a rejection, the time of a cancellation, plainer names and fewer indexes"""

from alembic import op

revision = "0016"
down_revision = "0015"

RENAMED = [
    ("applications", "furthest_step", "furthest_stage_index"),
    ("applications", "held_until", "undo_until"),
    ("candidates", "is_wanted", "is_hired_or_in_process"),
    ("interviews", "is_cancellation_held", "is_cancellation_delayed"),
    ("messages", "held_for", "for_stage"),
    ("messages", "held_until", "delayed_until"),
]


def upgrade() -> None:
    for table, old, new in RENAMED:
        op.alter_column(table, old, new_column_name=new)


def downgrade() -> None:
    for table, old, new in RENAMED:
        op.alter_column(table, new, new_column_name=old)
