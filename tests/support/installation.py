"""An app on a real database: SQLite, or the PostgreSQL server that TEST_POSTGRES_URL names."""

import gc
import os
import random
import secrets
import shutil
import subprocess
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path

import hypothesis
import pytest
import sqlalchemy as sa
import time_machine
from blinker import Signal

from ats import create_app
from ats.core.db import Base, connections, db

POSTGRES_URL = os.environ.get("TEST_POSTGRES_URL")
BASE_URL = "http://hire.test"

hypothesis.settings.register_profile(
    "seeded", derandomize=True, max_examples=50, deadline=None, database=None
)
hypothesis.settings.load_profile("seeded")
for name in [name for name in os.environ if name.startswith("ATS_")]:
    del os.environ[name]  # a developer's own installation is none of the tests' business
# The tests run many more kinds of statement than a server does, and have memory to spare.
connections.EITHER["query_cache_size"] = 3000
gc.set_threshold(50_000)


@contextmanager
def fresh_database():
    """The ATS_DATABASE_URL of an empty database; on SQLite that is the default."""
    if not POSTGRES_URL:
        yield ""
        return
    url, name = sa.make_url(POSTGRES_URL), f"test_{secrets.token_hex(6)}"
    server = sa.create_engine(url.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT")
    with server.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
    try:
        yield url.set(database=name).render_as_string(hide_password=False)
    finally:
        server.dispose()
        with server.connect() as connection:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
        server.dispose()


@pytest.fixture(scope="session")
def shared_app(tmp_path_factory):
    with fresh_database() as url:
        instance = tmp_path_factory.mktemp("instance")
        app = create_app(
            {
                "TESTING": True,
                "ATS_RATE_LIMITS": "off",
                "ATS_INSTANCE": instance,
                "ATS_DATABASE_URL": url,
                "ATS_BASE_URL": BASE_URL,
            }
        )
        if not url:
            _never_wait_for_the_disk(app)
        gc.freeze()
        yield app


def _never_wait_for_the_disk(app):
    with app.app_context():
        sa.event.listen(
            db.engine, "connect", lambda connection, _: connection.execute("PRAGMA synchronous=OFF")
        )
        db.engine.dispose()


@cache
def _tables_to_empty():
    return [table.name for table in reversed(Base.metadata.sorted_tables)]


def empty(app):
    with app.app_context(), db.engine.begin() as connection:
        for name in _tables_to_empty():
            connection.exec_driver_sql(f'DELETE FROM "{name}"')
    shutil.rmtree(Path(app.instance_path) / "files", ignore_errors=True)


@pytest.fixture
def app(shared_app):
    """The app with nothing in it. Changes to its config last for one test."""
    empty(shared_app)
    config = dict(shared_app.config)
    yield shared_app
    shared_app.config.clear()
    shared_app.config.update(config)


@pytest.fixture
def settings(tmp_path):
    """The environment of a second, untouched installation, for commands and servers."""
    with fresh_database() as url:
        yield {"ATS_INSTANCE": str(tmp_path / "instance"), "ATS_DATABASE_URL": url}


@pytest.fixture
def clock():
    """`clock.set("2027-01-05T09:00Z")` and `clock.advance(days=3)` move this process's time."""

    class Clock:
        def set(self, moment):
            traveller.move_to(datetime.fromisoformat(moment).timestamp())

        def advance(self, **span):
            traveller.shift(timedelta(**span))

    with time_machine.travel(datetime.now(UTC).timestamp()) as traveller:
        yield Clock()


@contextmanager
def counting_queries(app):
    """Yields the list of SQL statements that run inside the block."""
    statements = []

    def note(_connection, _cursor, statement, *_rest):
        statements.append(statement)

    with app.app_context():
        engine = db.engine
    sa.event.listen(engine, "before_cursor_execute", note)
    try:
        yield statements
    finally:
        sa.event.remove(engine, "before_cursor_execute", note)


def contents_of(folder):
    """Each file's bytes. Another process reads them: closing the database here would drop its locks."""
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {str(path): subprocess.run(["cat", path], capture_output=True).stdout for path in files}


def sample(name):
    """Real-world sample files, from the folder that TEST_SAMPLES names. The test is skipped without them."""
    folder = os.environ.get("TEST_SAMPLES")
    if not (folder and (path := Path(folder) / name).exists()):
        pytest.skip("TEST_SAMPLES names no folder with these sample files")
    return path


@pytest.fixture(autouse=True)
def shuffled_receivers(request, monkeypatch):
    """No receiver may depend on another. Each test has its own order, and TEST_SEED changes them all."""
    dice, in_any_order = (
        random.Random(os.environ.get("TEST_SEED", "") + request.node.nodeid),
        Signal.receivers_for,
    )

    def receivers_for(signal, sender):
        found = sorted(in_any_order(signal, sender), key=lambda each: (each.__module__, each.__name__))
        return iter(dice.sample(found, len(found)))

    monkeypatch.setattr(Signal, "receivers_for", receivers_for)
