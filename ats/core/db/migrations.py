"""Bringing the database to the current schema, once, however many processes start together."""

import fcntl
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from alembic import command
from flask import Flask, current_app
from flask_migrate import Migrate

from ats.core.clock import now
from ats.core.config import SetupError
from ats.core.db import db, on_postgres

FOLDER = Path(__file__).parents[2] / "migrations"
COPY_NAME = "before-migration-{}.db"
COPY_KEPT = timedelta(days=7)
LOCK_NUMBER = 0x41_54_53  # "ATS"; any number that other users of the database are unlikely to pick


migrate = Migrate(db=db, directory=str(FOLDER))


def init_app(app: Flask) -> None:
    migrate.init_app(app, db)
    with app.app_context():
        try:
            upgrade()
        except sa.exc.DBAPIError as error:
            reason = str(error.orig).strip().splitlines()[0]
            raise SetupError(f"Cannot use the database: {reason}") from error


def upgrade(revision: str = "head") -> None:
    with _migration_lock():
        current = current_revision()
        if current and not is_known(current):
            raise SetupError(
                f"This database was written by a newer Hireline (schema {current}). "
                "Install that version again, or restore a backup made with this one."
            )
        if current != max(_revisions()):
            if current and not on_postgres():
                _copy_database(current)
            command.upgrade(migrate.get_config(), revision)


def current_revision() -> str | None:
    with db.engine.connect() as connection:
        if not sa.inspect(connection).has_table("alembic_version"):
            return None
        found: str | None = connection.scalar(sa.text("SELECT version_num FROM alembic_version"))
        return found


def is_known(revision: str) -> bool:
    return revision in _revisions()


def _revisions() -> list[str]:
    """Each file's name begins with its number."""
    return [path.name[:4] for path in (FOLDER / "versions").glob("[0-9][0-9][0-9][0-9]_*.py")]


def remove_copies(older_than: timedelta = timedelta()) -> None:
    """Erased people must not live on in the copies, nor in the journals of one that was opened."""
    for copy in Path(current_app.instance_path).glob(COPY_NAME.format("*") + "*"):
        with suppress(FileNotFoundError):
            if not older_than or copy.stat().st_mtime < (now() - older_than).timestamp():
                copy.unlink()


def _copy_database(revision: str) -> None:
    """The way back, should the new version turn out wrong."""
    path = Path(current_app.instance_path) / COPY_NAME.format(revision)
    path.touch(mode=0o600)
    with db.engine.connect() as connection, closing(sqlite3.connect(path)) as copy:
        driver: Any = connection.connection.driver_connection
        try:
            driver.backup(copy)
        except sqlite3.Error as error:
            path.unlink()
            raise SetupError(f"Cannot copy the database before migrating it: {error}") from error


@contextmanager
def migrating() -> Iterator[sa.Connection]:
    """A connection on which all migrations succeed together or not at all."""
    with db.engine.connect() as connection:
        if on_postgres():
            with connection.begin():
                yield connection
            return
        # With foreign keys on, rebuilding a parent table would silently delete its cascading children.
        driver: Any = connection.connection.driver_connection
        driver.execute("PRAGMA foreign_keys=OFF")
        try:
            with connection.begin():
                yield connection
                if broken := driver.execute("PRAGMA foreign_key_check").fetchone():
                    raise SetupError(f"The migration would break a reference in {broken[0]} and was undone.")
        finally:
            driver.execute("PRAGMA foreign_keys=ON")


@contextmanager
def _migration_lock() -> Iterator[None]:
    if on_postgres():
        with db.engine.begin() as connection:
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(LOCK_NUMBER)))
            yield
    else:
        with (Path(current_app.instance_path) / "migration.lock").open("w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield
