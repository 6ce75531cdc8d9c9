"""Nightly backups, the warnings that admins get, and `ats doctor`."""

import shutil
from pathlib import Path

import pytest

from ats.backup import shelf
from tests.backup.test_backup import ats, settings_of, succeed
from tests.support.mail import text_of
from tests.support.server import free_port


@pytest.fixture
def keep_in(app, monkeypatch):
    def keep_in(place):
        app.config.update(ATS_BACKUP_URL=str(place), ATS_BACKUPS_KEPT="2")
        monkeypatch.setitem(app.extensions, "shelf", None)
        shelf.init_app(app)

    return keep_in


@pytest.mark.slow
def test_each_night_has_one_backup_and_the_newest_are_kept(admin, keep_in, work, clock, tmp_path, settings):
    keep_in(folder := tmp_path / "backups")
    folder.mkdir()
    (folder / "notes.txt").write_text("not ours")
    admin.api.make("candidate", cv_blob_id=admin.api.upload(b"A CV", "cv.txt")["id"])
    for moment in ("01T12:00", "02T00:30", "02T02:10", "02T23:00", "03T03:00"):
        clock.set(f"2031-03-{moment}Z")
        work(sweep=True)
    names = sorted(path.name for path in folder.iterdir())
    assert [name[:22] for name in names] == ["hireline-20310302-0210", "hireline-20310303-0300", "notes.txt"]
    assert names[1] in admin.pages.get("/settings/backups").texts(".rows li")[0]
    assert "Restored" in succeed(settings, "restore", folder / names[1])


@pytest.mark.slow
def test_the_last_whole_backup_stays_while_newer_ones_lack_a_file(
    app, admin, keep_in, work, clock, smtp, tmp_path
):
    keep_in(tmp_path)
    (tmp_path / "hireline-20990101-020000.tar.gz").touch()  # from a wrong clock
    blob = admin.api.upload(b"A CV", "cv.txt")
    admin.api.make("candidate", cv_blob_id=blob["id"])
    for moment in ("01T03:00", "02T03:00", "02T04:00", "03T03:00", "04T03:00"):
        clock.set(f"2031-03-{moment}Z")
        work(sweep=True)
        for path in Path(app.instance_path).glob(f"files/*/{blob['id']}"):
            path.unlink()
    kept = sorted((path.name[15:17], "incomplete" in path.name) for path in tmp_path.glob("hireline-2031*"))
    assert kept == [("01", False), ("03", True), ("04", True)]
    assert len(smtp.to(admin.email)) == 1


def test_a_bucket_takes_them_too(admin, keep_in, work, bucket, monkeypatch):
    for name, value in bucket.settings.items():
        monkeypatch.setenv(name, value)
    keep_in(bucket.settings["ATS_FILES_URL"])
    work(sweep=True)
    assert bucket.listing().count(".tar.gz") == 1
    assert "Last good backup" in admin.pages.get("/settings/backups").text


@pytest.mark.slow
def test_admins_hear_once_of_a_failure_and_see_it_until_it_is_mended(
    admin, recruiter, keep_in, work, smtp, tmp_path
):
    (in_the_way := tmp_path / "file").touch()
    keep_in(in_the_way / "backups")
    work(sweep=True)
    work(sweep=True)
    (mail,) = smtp.to(admin.email)
    assert "Not a directory" in text_of(mail)
    assert not smtp.to(recruiter.email)
    assert "backup has failed" in admin.pages.get("/").text
    in_the_way.unlink()
    work(sweep=True)
    assert "backup has failed" not in admin.pages.get("/").text


def test_admins_hear_of_a_filling_disk(admin, work, smtp, monkeypatch):
    monkeypatch.setattr("ats.backup.nightly.LEAST_FREE", shutil.disk_usage(admin.app.instance_path).total)
    work(sweep=True)
    assert [mail["Subject"] for mail in smtp.to(admin.email)] == ["Hireline: The server's disk is filling up"]
    assert "MB are free" in admin.pages.get("/").text


@pytest.mark.slow
def test_the_doctor_names_each_problem_and_then_none(app, admin, live_url, keep_in, work, smtp, tmp_path):
    def problems(**more):
        result = ats(settings_of(app) | {"NO_PROXY": "127.0.0.1"} | more, "doctor")
        found = [
            line[9:].partition(":")[0] for line in result.output.splitlines() if line.startswith("PROBLEM")
        ]
        assert (result.exit_code, len(result.output.splitlines())) == (int(bool(found)), 8), result.output
        return found

    blob = admin.api.upload(b"A CV", "cv.txt")
    admin.api.make("candidate", cv_blob_id=blob["id"])
    assert [each for each in problems() if each != "Worker"] == ["Base URL", "Mail", "Backups"]
    keep_in(tmp_path)
    work(sweep=True)
    mended = smtp.settings | {"ATS_BASE_URL": live_url, "ATS_BACKUP_URL": str(tmp_path)}
    assert problems(**mended) == []
    next(Path(app.instance_path).glob(f"files/*/{blob['id']}")).write_text("altered")
    assert problems(**mended | {"ATS_SMTP_URL": f"smtp://127.0.0.1:{free_port()}"}) == ["Files", "Mail"]
