import io
import json
import secrets
import tarfile
import threading
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command
from click.testing import CliRunner

from ats import create_app
from ats.cli import main
from ats.core.db import Base, db
from ats.core.db.migrations import migrate
from ats.files.models import Blob
from ats.files.operations import read_file
from tests.support.cast import Api, path_of
from tests.support.pages import Visitor
from tests.support.server import run_ats

pytestmark = pytest.mark.slow


def ats(settings, *args):
    return CliRunner().invoke(main, list(map(str, args)), env=settings, catch_exceptions=False)


def succeed(settings, *args):
    result = ats(settings, *args)
    assert result.exit_code == 0, result.output
    return result.output


def settings_of(app):
    return {name: str(app.config[name]) for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")}


def everything(app):
    """Every row and every file. Each database writes the search terms in its own way."""
    with app.app_context():
        found = {"key": app.secret_key}
        for name, table in Base.metadata.tables.items():
            query = sa.select(*(column for column in table.c if column.name != "terms"))
            found[name] = db.session.execute(query.order_by(*table.primary_key)).all()
        for blob in db.session.scalars(sa.select(Blob)):
            assert sha256(read_file(blob)).hexdigest() == blob.sha256
        return found


def members(path):
    with tarfile.open(path) as archive:
        return {member.name: archive.extractfile(member).read() for member in archive}


def repack(path, parts):
    with tarfile.open(path, "w:gz") as archive:
        for name, content in parts.items():
            member = tarfile.TarInfo(name)
            if isinstance(content, str):
                member.type, member.linkname, content = tarfile.SYMTYPE, content, b""
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return path


def with_manifest(parts, **changes):
    return parts | {"manifest.json": json.dumps(json.loads(parts["manifest.json"]) | changes).encode()}


@pytest.fixture
def cv(api):
    blob = api.upload(b"Sourdough", "cv.txt")
    api.make("candidate", name="Mara Lind", cv_blob_id=blob["id"])
    return blob


@pytest.fixture
def archive(app, cv, tmp_path):
    succeed(settings_of(app), "backup", tmp_path / "backup.tar.gz")
    return tmp_path / "backup.tar.gz"


def test_a_backup_under_writes_and_deletes_has_every_record_and_file(app, api, settings, tmp_path):
    def add(client):
        blob = client.upload(secrets.token_bytes(20_000), "cv.bin")
        return client.make("candidate", cv_blob_id=blob["id"])

    def churn():
        client, rounds = Api(app, api.token), 0
        people = [add(client) for _ in range(3)]
        while not stop.wait(0.1):
            people.append(add(client))
            assert client.delete(path_of(people.pop(0))).status_code < 300
            rounds += 1
        return rounds

    lasting, stop, path = [add(api) for _ in range(30)], threading.Event(), tmp_path / "backup.tar.gz"
    with ThreadPoolExecutor() as pool:
        writers = [pool.submit(churn) for _ in range(2)]
        result = run_ats(settings_of(app), "backup", str(path))
        stop.set()
    assert result.returncode == 0, result.stderr
    assert all(writer.result() for writer in writers)
    assert path.stat().st_mode & 0o777 == 0o600
    assert list(tmp_path.iterdir()) == [path]

    succeed(settings, "restore", path)
    restored = create_app(settings)
    found, client = everything(restored), Api(restored, api.token)
    assert [client.read(each) for each in lasting] == lasting
    assert len(found["candidates"]) > len(lasting)
    assert {f"files/{row.id}" for row in found["blobs"]} == {name for name in members(path) if "/" in name}


def test_an_installation_moves_to_sqlite_and_back_whole(app, api, settings, tmp_path):
    """With TEST_POSTGRES_URL, both ends are on PostgreSQL."""
    succeed(settings_of(app), "demo", "--candidates", 40)
    api.make("candidate", name="Zoë Müller", summary="Bakes rye bread with C++")
    api.make("offer", salary=1234567.89)
    before = everything(app)
    on_sqlite = {"ATS_INSTANCE": str(tmp_path / "between"), "ATS_DATABASE_URL": ""}

    for source, target in ((settings_of(app), on_sqlite), (on_sqlite, settings)):
        succeed(source, "backup", tmp_path / "backup")
        succeed(target, "restore", tmp_path / "backup")
        assert everything(create_app(target)) == before

    for target in (on_sqlite, settings):
        moved = create_app(target)
        Api(moved, api.token).make("candidate", name="Next Number")
        visitor = Visitor(moved)
        visitor.post("/login", {"email": "rita@acme.test", "password": "correct horse battery"})
        for words, is_found in (('"rye bread" c++', True), ("mueller rye", True), ('"bread rye"', False)):
            assert ("Zoë Müller" in visitor.get("/search", query_string={"q": words}).text) is is_found


def test_an_unsound_archive_is_refused_and_leaves_nothing(archive, cv, settings, tmp_path):
    parts, file = members(archive), f"files/{cv['id']}"
    outside, instance = tmp_path / "outside", Path(settings["ATS_INSTANCE"])
    for changed, words in (
        (parts | {file: b"Sourdoug!"}, "missing or altered"),
        ({name: parts[name] for name in parts if name != file}, "missing or altered"),
        (parts | {"hireline.db": b"other"}, "missing or altered"),
        (parts | {"../../outside": b"x"}, "no Hireline backup"),
        (parts | {str(outside): b"x"}, "no Hireline backup"),
        (parts | {"files/../../../outside": b"x"}, "no Hireline backup"),
        (parts | {"secret_key": str(outside)}, "no Hireline backup"),
        (parts | {"manifest.json": b"[]"}, "manifest cannot be read"),
        ({"notes.txt": b"x"}, "no Hireline backup"),
        (with_manifest(parts, format=2), "newer Hireline"),
        (with_manifest(parts, schema="9999"), "newer Hireline"),
        (archive.read_bytes()[:5000], "damaged"),
        (b"plain text", "damaged"),
    ):
        bad = tmp_path / "bad"
        bad.write_bytes(changed) if isinstance(changed, bytes) else repack(bad, changed)
        result = ats(settings, "restore", bad)
        assert (result.exit_code, words in result.output) == (1, True), result.output
        assert not list(instance.iterdir())
        assert not outside.exists()


def test_only_an_empty_installation_is_restored_into(app, archive, tmp_path):
    before = everything(app)
    assert "is not empty" in ats(settings_of(app), "restore", archive).output
    url = app.config["SQLALCHEMY_DATABASE_URI"]
    elsewhere = {"ATS_INSTANCE": str(tmp_path / "new"), "ATS_DATABASE_URL": url}
    assert "The database is not empty" in ats(elsewhere, "restore", archive).output
    assert everything(app) == before


def test_a_refused_backup_is_not_in_the_way_of_a_restore(archive, tmp_path):
    empty = {"ATS_INSTANCE": str(tmp_path / "new"), "ATS_DATABASE_URL": ""}
    assert "There is no installation" in ats(empty, "backup", tmp_path / "none.tar.gz").output
    assert "Restored the backup" in ats(empty, "restore", archive).output


def test_an_older_backup_is_migrated(archive, api, settings, tmp_path):
    parts, old = members(archive), tmp_path / "old.db"
    old.write_bytes(parts["hireline.db"])
    older = create_app({"ATS_INSTANCE": tmp_path / "old", "ATS_DATABASE_URL": f"sqlite:///{old}"})
    with older.app_context():
        command.downgrade(migrate.get_config(), "0001")
        db.engine.dispose()
    parts["hireline.db"] = old.read_bytes()
    digests = {name: sha256(parts[name]).hexdigest() for name in ("hireline.db", "secret_key")}

    succeed(settings, "restore", repack(archive, with_manifest(parts, schema="0001", sha256=digests)))

    restored = Api(create_app(settings), api.token)
    [mara] = restored.list("candidate")
    assert restored.update(mara, name="Mara Berg")["data"]["name"] == "Mara Berg"


def test_a_lost_file_is_named_and_costs_nothing_else(app, cv, api, settings, tmp_path):
    next(Path(app.instance_path).rglob(cv["id"])).unlink()
    result = ats(settings_of(app), "backup", tmp_path / "backup")
    assert result.exit_code == 1
    assert cv["id"] in result.output

    output = succeed(settings | {"ATS_SECRET_KEY": "another"}, "restore", tmp_path / "backup")
    assert cv["id"] in output
    assert "ATS_SECRET_KEY differs" in output
    assert len(Api(create_app(settings), api.token).list("candidate")) == 1


def test_a_wrong_instance_folder_does_not_replace_a_backup(settings, tmp_path):
    (tmp_path / "backup").write_text("yesterday")
    assert "Check ATS_INSTANCE" in ats(settings, "backup", tmp_path / "backup").output
    assert (tmp_path / "backup").read_text() == "yesterday"


def test_files_move_into_a_bucket_and_out_again(archive, cv, api, bucket, settings, tmp_path, monkeypatch):
    for name, value in bucket.settings.items():
        monkeypatch.setenv(name, value)
    failed = ats(settings | {"ATS_FILES_URL": "s3://no-such-bucket"}, "restore", archive)
    assert "Nothing was restored" in failed.output
    assert not list(Path(settings["ATS_INSTANCE"]).iterdir())

    succeed(settings, "restore", archive)
    succeed(settings, "demo", "--candidates", 5)
    assert f"hireline/{cv['id']}" in bucket.listing()
    assert not (Path(settings["ATS_INSTANCE"]) / "files").exists()
    moved = create_app(settings)
    client, large = Api(moved, api.token), secrets.token_bytes(3_000_000)
    blob = client.upload(large, "large.bin")
    assert client.get(f"/blobs/{blob['id']}").data == large
    client.delete(path_of(client.make("candidate", cv_blob_id=blob["id"])))
    assert blob["id"] not in bucket.listing()

    succeed(settings, "backup", archive)
    in_folder = {"ATS_INSTANCE": str(tmp_path / "back"), "ATS_FILES_URL": ""}
    succeed(in_folder, "restore", archive)
    assert everything(create_app(in_folder)) == everything(moved)
