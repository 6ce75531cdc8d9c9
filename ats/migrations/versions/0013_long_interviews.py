"""An index of the interviews that last longer than an hour"""

import sqlalchemy as sa
from alembic import op

revision = "0013"
down_revision = "0012"


def upgrade() -> None:
    is_long = sa.text("duration_minutes > 60")
    op.create_index(
        "ix_interviews_long", "interviews", ["scheduled_at"], sqlite_where=is_long, postgresql_where=is_long
    )


def downgrade() -> None:
    op.drop_index("ix_interviews_long")
