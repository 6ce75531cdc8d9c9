"""What a release stored opens whole, and what it offered is still there."""

import hashlib
import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest
import sqlalchemy as sa

from ats.compat import KEYWORDS
from ats.core.db import Base, db
from ats.core.outbox import OutboxRow, chores
from ats.files.models import Blob
from ats.files.operations import read_file
from tests.released import answers, interface
from tests.released.opening import RELEASES, open_in_place, open_restored
from tests.support.cast import Api
from tests.support.pages import Visitor

REMOVED = set((Path(__file__).parent / "removed.txt").read_text().splitlines()[1:])
# Columns that have another name now, and those whose meaning another column has taken over.
RENAMED = {
    (table, old): new for table, old, new in import_module("ats.migrations.versions.0016_rejections").RENAMED
}
REPLACED = {("applications", "is_untold"), ("messages", "held_for")}
NOW_WRITABLE = {"interview.candidate_zone type=string managed=True max=64"}

# What the upgrade repairs, by release and person: the table, and the new values.
REPAIRED = {
    "0b38851": {
        "Mika Mistake": ("candidates", {"gdpr_retention_until": "2026-12-18"}),
        "Rosa Rejected": ("interviews", {"status": "cancelled"}),
    }
}
# The upgrade brings forward the invitations that waited a year ahead; see test_waiting_rejections.py.
PARKED = {"28f9603": 3}
STAMPS = {"updated_at", "retention_set_at", "sequence"}  # these change along with a repair

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def pinned(release, kind):
    return (release / "interface" / f"{kind}.txt").read_text().splitlines()


def rows_in(connection, columns, renamed):
    """Each database writes the search terms in its own way, so searching checks those."""
    found = {}
    for name, names in columns.items():
        table = Base.metadata.tables[name]
        kept = [each for each in names if each != "terms" and (name, each) not in REPLACED]
        types = {each: table.c[RENAMED.get((name, each), each)].type for each in kept}
        query = sa.select(
            *(sa.column(renamed.get((name, each), each), types[each]).label(each) for each in kept)
        )
        for row in connection.execute(query.select_from(sa.table(name))).mappings():
            found[name, *(row[key.name] for key in table.primary_key)] = dict(row)
    return found


def differences(before, after):
    found = {}
    for (table, *key), old in before.items():
        if (new := after[table, *key]) != old:
            person = before.get(("candidates", old.get("candidate_id", key[0])), {}).get("name", key[0])
            found[person] = (
                table,
                {name: str(new[name]) for name in old.keys() - STAMPS if new[name] != old[name]},
            )
    return found


def assert_rows_are_kept(app, release):
    original = sa.create_engine(f"sqlite:///file:{release}/instance/hireline.db?immutable=1&uri=true")
    with original.connect() as connection:
        inspector = sa.inspect(connection)
        tables = [
            name for name in inspector.get_table_names() if not name.startswith(("alembic", "search_index"))
        ]
        columns = {name: [column["name"] for column in inspector.get_columns(name)] for name in tables}
        before = rows_in(connection, columns, {})
    with app.app_context():
        after = rows_in(db.session, columns, RENAMED)
        changed = differences(before, after)
        brought_forward = [
            key for key, (table, new) in changed.items() if (table, *new) == ("outbox", "due_at")
        ]
        assert len(brought_forward) == PARKED.get(release.name, 0)
        assert {key: changed[key] for key in changed.keys() - brought_forward} == REPAIRED.get(
            release.name, {}
        )
        assert {table for table, *_key in after.keys() - before.keys()} <= {"audit_entries"}
        assert set(db.session.scalars(sa.select(OutboxRow.chore))) <= chores.keys()
        for blob in db.session.scalars(sa.select(Blob)):
            assert hashlib.sha256(read_file(blob)).hexdigest() == blob.sha256


def as_far_as(known, record):
    """A later version may add fields."""
    return {key: record[key] for key in known} | {"data": {key: record["data"][key] for key in known["data"]}}


@pytest.mark.slow
@pytest.mark.parametrize("open_it", [open_in_place, open_restored])
def test_an_installation_opens_whole(release, open_it, settings, clock):
    told = json.loads((release / "answers.json").read_text())
    clock.set(told["moment"])
    app = open_it(release, settings)

    assert_rows_are_kept(app, release)
    api, pages = Api(app, told["token"]), answers.sign_in(app, "ada@acme.test")
    records = answers.records(api)
    changed = [id for id, known in told["records"].items() if as_far_as(known, records[id]) != known]
    assert len(changed) == len(REPAIRED.get(release.name, {}))
    assert answers.searches(api) == told["searches"]
    assert answers.reports(pages).items() >= told["reports"].items()
    assert {Visitor(app).get(link).status for link in told["links"]} == {200}


def test_routes_fields_flags_settings_and_migrations_are_as_released(release, app, api):
    schemas = api.get("/schema").json["data"]
    offered = {
        "routes": interface.routes(app),
        "fields": interface.fields(schemas),
        "flags": interface.flags(schemas),
        "settings": interface.settings(),
        "migrations": interface.migrations(),
    }
    for kind, lines in offered.items():
        assert set(pinned(release, kind)) - set(lines) - NOW_WRITABLE == set()


def test_python_names_are_still_there(release, app):
    def works(line):
        place, _bracket, parameters = line.removesuffix(")").partition("(")
        module, _colon, path = place.partition(":")
        try:
            found = interface.resolve(module, path)
        except (ImportError, AttributeError):
            return False
        old = [KEYWORDS.get(name, name) for name in parameters.split(", ") if name]
        return not inspect.isfunction(found) or interface.parameters_of(found)[: len(old)] == old

    broken = {line.partition("(")[0] for line in pinned(release, "python") if not works(line)}
    assert broken - REMOVED == set()
