"""How a connection to each database is set up, and how its transactions begin and end."""

import json
import sqlite3
from contextlib import suppress
from functools import partial
from typing import Any

import sqlalchemy as sa
from flask import Flask
from sqlalchemy.orm import Session

from ats.core.config import SetupError
from ats.core.db import db, is_writing
from ats.core.text import fold

EITHER = {
    "pool_size": 8,
    "max_overflow": 24,
    "hide_parameters": True,  # bound values are people's data and have no place in a logged traceback
    "json_serializer": partial(json.dumps, ensure_ascii=False),
}
SQLITE = {
    "pool_recycle": 600,  # a connection reads the planner's statistics only when it opens
    "connect_args": {"timeout": 30},
}
POSTGRES = {
    "pool_pre_ping": True,
    "connect_args": {"client_encoding": "utf8"},
}
POSTGRES_SETTINGS = {
    "timezone": "UTC",
    "jit": "off",  # compiling a query takes longer than any of ours runs
}
# The default is for spinning disks, and has whole tables read where an index holds all that is asked.
_FOR_SOLID_STATE_DISKS = (
    "SELECT set_config(name, '1.1', false) FROM pg_settings "
    "WHERE name = 'random_page_cost' AND source = 'default'"
)
OLDEST_SQLITE = (3, 35)  # the first with RETURNING


def init_app(app: Flask) -> None:
    on_sqlite = app.config["SQLALCHEMY_DATABASE_URI"].startswith("sqlite")
    app.config["SQLALCHEMY_ENGINE_OPTIONS"] = EITHER | (SQLITE if on_sqlite else POSTGRES)
    db.init_app(app)
    app.teardown_appcontext(_close_session)
    with app.app_context():
        if on_sqlite:
            _require_recent_sqlite()
            sa.event.listen(db.engine, "connect", _prepare_sqlite)
            sa.event.listen(db.engine, "begin", _begin_sqlite)
        else:
            sa.event.listen(db.engine, "connect", _prepare_postgres, insert=True)
            sa.event.listen(db.engine, "begin", _begin_postgres)
            sa.event.listen(db.engine, "rollback", _keep_plans)
            if not sa.event.contains(db.session, "after_begin", _only_read_unless_writing):
                sa.event.listen(db.session, "after_begin", _only_read_unless_writing)


def _close_session(_error: BaseException | None) -> None:
    """Runs before Flask-SQLAlchemy's own, where a lost connection would turn a ready answer into a 500."""
    try:
        db.session.close()
    except sa.exc.OperationalError:
        db.session.registry.clear()


def _driver(connection: sa.Connection) -> Any:
    return connection.connection.driver_connection


def _require_recent_sqlite() -> None:
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        raise SetupError(
            f"This Python has SQLite {sqlite3.sqlite_version}, and Hireline needs 3.35 or later. "
            "Use the container, or PostgreSQL through ATS_DATABASE_URL."
        )


def _prepare_postgres(connection: Any, _record: Any) -> None:
    if connection.info.parameter_status("server_encoding") == "SQL_ASCII":
        connection.close()
        raise SetupError(
            "The database has the encoding SQL_ASCII. Make one with: createdb -T template0 -E UTF8 hireline"
        )
    # PgBouncer refuses these as startup options.
    for name, value in POSTGRES_SETTINGS.items():
        connection.execute("SELECT set_config(%s, %s, false)", (name, value))
    connection.execute(_FOR_SOLID_STATE_DISKS)
    process = connection.execute("SELECT pg_backend_pid()").fetchone()[0]
    connection.commit()
    if process != connection.info.backend_pid:  # a pooler, whose next server would not know what was prepared
        connection.prepare_threshold = None


def _prepare_sqlite(connection: sqlite3.Connection, _record: Any) -> None:
    connection.isolation_level = None  # _begin_sqlite decides how a transaction begins
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")
    connection.create_function("fold", 1, lambda text: text and fold(text), deterministic=True)


def _begin_sqlite(connection: sa.Connection) -> None:
    # A reader that later wants to write fails at once if another wrote meanwhile. IMMEDIATE waits its turn.
    _driver(connection).execute("BEGIN IMMEDIATE" if is_writing() else "BEGIN")


def _begin_postgres(connection: sa.Connection) -> None:
    _driver(connection).read_only = None


def _only_read_unless_writing(_session: Session, _transaction: Any, connection: sa.Connection) -> None:
    if connection.dialect.name == "postgresql" and not is_writing():
        _driver(connection).read_only = True


def _keep_plans(connection: sa.Connection) -> None:
    """End a read-only transaction with COMMIT, since psycopg drops its prepared statements on ROLLBACK."""
    if not connection.invalidated and (driver := _driver(connection)).read_only:
        with suppress(driver.Error):
            driver.commit()
