import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command

from ats import create_app
from ats.core.config import SetupError
from ats.core.db import db
from ats.core.db.migrations import migrate
from tests.support.cast import path_of
from tests.support.installation import POSTGRES_URL


def copies(app):
    return list(Path(app.instance_path).glob("before-migration-*"))


@pytest.fixture
def migrated(app, api):
    """An application that was there before the first schema was migrated to the current one."""
    application = api.make("application", candidate_id=api.make("candidate", name="Mara Lind")["id"])
    with app.app_context():
        command.downgrade(migrate.get_config(), "0001")
    create_app({name: app.config[name] for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")})
    yield application
    for copy in copies(app):
        copy.unlink()


@pytest.mark.slow
def test_records_survive_a_migration_and_sqlite_is_copied_first(app, api, pages, migrated):
    assert api.read(migrated) == migrated
    assert "Mara Lind" in pages.get(f"/applications/{migrated['id']}").text
    assert len(copies(app)) == (0 if POSTGRES_URL else 1)
    for path in copies(app):
        assert path.stat().st_mode & 0o777 == 0o600
        with closing(sqlite3.connect(path)) as copy:
            query = "SELECT version_num, name FROM alembic_version, candidates"
            assert copy.execute(query).fetchall() == [("0001", "Mara Lind")]


@pytest.mark.slow
@pytest.mark.skipif(bool(POSTGRES_URL), reason="only SQLite is copied")
def test_the_copy_goes_after_seven_days(app, migrated, clock, work):
    clock.advance(days=6)
    work(sweep=True)
    assert copies(app)
    clock.advance(days=2)
    work(sweep=True)
    assert not copies(app)


@pytest.mark.slow
@pytest.mark.skipif(bool(POSTGRES_URL), reason="only SQLite is copied")
def test_the_copy_goes_when_someone_is_erased(app, api, migrated):
    assert copies(app)
    assert api.delete(path_of(api.make("candidate"))).status_code < 300
    assert not copies(app)


@pytest.mark.slow
def test_an_older_program_refuses_a_newer_database(settings):
    with create_app(settings).app_context(), db.engine.begin() as connection:
        connection.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(SetupError, match=r"written by a newer Hireline \(schema 9999\)"):
        create_app(settings)
