"""Getting what was erased out of the database's own files."""

import sqlite3
from contextlib import closing, suppress
from datetime import timedelta
from pathlib import Path

from flask import has_request_context

from ats.core import clock
from ats.core.db import after_commit, db, on_postgres, transaction
from ats.core.db.migrations import remove_copies
from ats.core.errors import Unavailable
from ats.core.i18n import _l
from ats.core.outbox import TryLater, chore
from ats.search.engines import purge_index

# Rewriting the file blocks writers, so a database larger than this is scrubbed at night.
SMALL_BYTES = 50 * 1024 * 1024
NIGHT = timedelta(days=1, hours=3)
_DATABASE = "0" * 24


def ask_for_scrub() -> None:
    """Queue one scrub for any number of erasures. In a request, a small database is scrubbed at once."""
    after_commit(remove_copies)
    if on_postgres():
        return  # its own VACUUM reuses the space, and nothing of ours can reach its files
    is_small = _path().stat().st_size <= SMALL_BYTES
    scrub.cancel(_DATABASE)
    scrub.enqueue(_DATABASE, at=clock.now() if is_small else clock.start_of(clock.today()) + NIGHT)
    if is_small and has_request_context():
        after_commit(_try_at_once)


@chore("privacy.scrub", _l("Clear erased data out of the database file"))
def scrub(_database: str) -> None:
    with transaction():
        purge_index()
    with closing(sqlite3.connect(_path(), timeout=5, isolation_level=None)) as connection:
        try:
            # Deleted rows are zeroed, but moving rows between pages leaves copies that only this removes.
            connection.execute("VACUUM")
            is_busy = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
        except sqlite3.OperationalError as error:
            raise TryLater(str(error)) from error
    if is_busy:
        raise TryLater("A long read is in the way.")


def _try_at_once() -> None:
    """If this fails, the row in the outbox remains."""
    with suppress(TryLater, Unavailable):
        scrub.run(_DATABASE)


def _path() -> Path:
    return Path(str(db.engine.url.database))
