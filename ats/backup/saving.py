"""Making a consistent backup while people go on working.

A file can be deleted between reading its row and reading its bytes, so the files are copied first.
Then writers are blocked while the snapshot is taken and the few files added meanwhile are copied.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

import sqlalchemy as sa
from flask import current_app

from ats.accounts.models import User
from ats.backup.archive import FORMAT, BackupError, Contents, Manifest, pack
from ats.backup.databases import copy_from, list_files, using
from ats.core.clock import now
from ats.core.db import db, exists, on_postgres, transaction
from ats.core.db.migrations import current_revision
from ats.files.store import store, sync
from ats.search.engines import purge_index

FEW = 20  # so many files may be left to fetch while writers wait
MOST_ROUNDS = 5


def save_backup(target: Path) -> Manifest:
    if not exists(User.id.is_not(None)):
        raise BackupError(f"There is no installation in {current_app.instance_path}. Check ATS_INSTANCE.")
    db.session.rollback()
    with TemporaryDirectory(prefix=f".{target.name}.", dir=target.parent) as folder:
        contents = Contents(Path(folder))
        draft, chosen = contents.folder / "archive", contents.folder / "chosen"
        contents.key.write_text(current_app.config["SECRET_KEY"])
        with _snapshot(contents) as snapshot, using(contents.database):
            copy_from(snapshot)
            _clear_out_erased()
            schema = str(current_revision())
            lost = _choose_files(contents, chosen)
        manifest = Manifest(FORMAT, schema, now().isoformat(), contents.digests(), lost)
        with chosen.open() as ids:
            pack(contents, manifest, map(str.strip, ids), draft)
        sync(draft)
        draft.replace(target)
    sync(target.parent)
    return manifest


@contextmanager
def _snapshot(contents: Contents) -> Iterator[sa.Connection]:
    """A view of the database that does not change, and whose files are all in `contents`."""
    for _ in range(MOST_ROUNDS):
        with db.engine.connect() as connection:
            if _gather_files(connection, contents) <= FEW:
                break
    with db.engine.connect() as snapshot:
        if on_postgres():
            snapshot.execution_options(isolation_level="REPEATABLE READ")
        snapshot.begin()  # both databases take the snapshot only at the first query
        with transaction():
            # On SQLite any statement takes the write lock.
            db.session.execute(sa.text("LOCK TABLE blobs IN SHARE MODE" if on_postgres() else "SELECT 1"))
            _gather_files(snapshot, contents)
        yield snapshot


def _gather_files(connection: sa.Connection, contents: Contents) -> int:
    fetched = 0
    for id, _sha256 in chain.from_iterable(list_files(connection)):
        if not contents.files.has(id):
            with suppress(FileNotFoundError), store().open(id) as file:
                contents.files.put_many({id: file})
                fetched += 1
    return fetched


def _choose_files(contents: Contents, chosen: Path) -> list[str]:
    """Write the ids of the snapshot's intact files to `chosen`, and return those of its lost files."""
    lost = []
    with db.engine.connect() as connection, chosen.open("w") as ids:
        for id, sha256 in chain.from_iterable(list_files(connection)):
            if contents.has_intact_file(id, sha256):
                print(id, file=ids)
            else:
                lost.append(id)
    return lost


def _clear_out_erased() -> None:
    """Remove erased data from the copy, since the original may not have had its nightly scrub yet."""
    with transaction():
        purge_index()
    with db.engine.connect() as connection:
        connection.connection.cursor().execute("VACUUM")
