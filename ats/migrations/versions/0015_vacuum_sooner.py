"""Have PostgreSQL vacuum applications sooner, since it reads an index alone only where it has vacuumed"""

from alembic import op

revision = "0015"
down_revision = "0014"


def upgrade() -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute("ALTER TABLE applications SET (autovacuum_vacuum_scale_factor = 0.01)")


def downgrade() -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute("ALTER TABLE applications RESET (autovacuum_vacuum_scale_factor)")
