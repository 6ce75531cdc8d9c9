"""The sweeps that look after the database."""

from datetime import timedelta

import sqlalchemy as sa

from ats.core.db import db, on_postgres, transaction
from ats.core.db.migrations import COPY_KEPT, remove_copies
from ats.core.i18n import _l
from ats.core.outbox import OutboxRow, chore, id_of_sweep

BACKUP = "backup.nightly"  # named here, since Today shows its trouble


def trouble_with(sweep: str) -> sa.ScalarSelect[str | None]:
    """Why its last run failed, if it did."""
    return sa.select(OutboxRow.error).filter_by(id=id_of_sweep(sweep)).scalar_subquery()


@chore("migrations.remove_copies", _l("Remove old copies of the database"), every=timedelta(hours=6))
def remove_old_copies() -> None:
    remove_copies(older_than=COPY_KEPT)


@chore("database.analyse", _l("Update the database's statistics"), every=timedelta(minutes=10))
def analyse() -> None:
    """Without statistics a database takes any index for as good as another, and old ones mislead it."""
    known = _sizes_in_statistics()
    for table in db.metadata.sorted_tables:
        size = db.session.scalar(sa.select(sa.func.count()).select_from(table)) or 0
        if abs(size - known.get(table.name, 0)) > size / 4:
            with transaction():  # one each, so that writers get their turn
                db.session.execute(sa.text(f'ANALYZE "{table.name}"'))


def _sizes_in_statistics() -> dict[str, float]:
    if on_postgres():
        query = "SELECT relname, greatest(reltuples, 0) FROM pg_class WHERE pg_table_is_visible(oid)"
    elif db.session.scalar(sa.text("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_stat1'")):
        query = "SELECT tbl, max(CAST(stat AS INTEGER)) FROM sqlite_stat1 GROUP BY tbl"
    else:
        return {}
    return dict(db.session.execute(sa.text(query)).all())
