"""Starting today's code on what a release left behind."""

import shutil
from pathlib import Path

import psycopg
from click.testing import CliRunner

from ats import create_app
from ats.cli import main
from tests.support.installation import BASE_URL

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.tar.gz"))
CONFIG = {"TESTING": True, "ATS_RATE_LIMITS": "off", "ATS_BASE_URL": BASE_URL}


def open_in_place(release, settings):
    instance = shutil.copytree(release / "instance", Path(settings["ATS_INSTANCE"]))
    if url := settings["ATS_DATABASE_URL"]:
        (instance / "hireline.db").unlink()
        with psycopg.connect(url) as connection:
            connection.execute((release / "postgres.sql").read_text())
    return create_app(CONFIG | settings)


def open_restored(release, settings):
    ats(settings, "restore", release / "backup.tar.gz")
    return create_app(CONFIG | settings)


def ats(settings, *args):
    result = CliRunner().invoke(main, list(map(str, args)), env=settings, catch_exceptions=False)
    assert result.exit_code == 0, result.output
