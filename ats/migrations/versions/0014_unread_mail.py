"""Count unread mail in its index alone"""

import sqlalchemy as sa
from alembic import op

revision = "0014"
down_revision = "0013"


def upgrade() -> None:
    _index_unread("id", "is_automatic", "is_archived")


def downgrade() -> None:
    _index_unread("id")


def _index_unread(*columns: str) -> None:
    unread = sa.text("direction = 'inbound' AND read_at IS NULL")
    op.drop_index("ix_messages_unread")
    op.create_index("ix_messages_unread", "messages", columns, sqlite_where=unread, postgresql_where=unread)
