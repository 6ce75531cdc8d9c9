"""What the upgrade from the first release puts right."""

import json
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command

from ats import create_app
from ats.core.db import db
from ats.core.db.migrations import migrate
from ats.core.outbox.worker import work_once
from tests.careers.applicant import apply, publish
from tests.released import answers
from tests.released.opening import RELEASES, open_in_place
from tests.support.cast import Api

FIRST = next(folder for folder in RELEASES if folder.name == "0b38851")

pytestmark = pytest.mark.slow


def test_nobody_is_erased_without_thirty_days_on_the_list_and_no_mail_expires_at_once(settings, clock):
    clock.set("2028-01-10T09:00Z")
    app = open_in_place(FIRST, settings)
    api = Api(app, json.loads((FIRST / "answers.json").read_text())["token"])
    [mika] = api.list("candidate", data__email="mika@example.org")
    page = answers.sign_in(app, "ada@acme.test").get("/settings/privacy")
    assert "Mika Mistake On 9 Feb 2028" in page.text
    assert "Arno Archived" in page.text

    for day, status in [("2028-02-08", "active"), ("2028-02-10", "anonymised")]:
        clock.set(f"{day}T09:00Z")
        work_once(app)
        assert api.read(mika)["status"] == status
    assert "kept until 10 Jul 2028" in answers.sign_in(app, "ada@acme.test").get("/inbox").text


def test_what_the_release_let_happen_is_put_right_without_a_mail(
    app, admin, api, manager, stranger, smtp, work, clock
):
    clock.set("2027-03-01T09:00Z")
    job = publish(api, hiring_manager_id=manager.id)
    booked, rival = (api.make("application", job_id=job["id"]) for _ in range(2))
    interview = api.make(
        "interview",
        application_id=booked["id"],
        scheduled_at="2027-03-09T10:00Z",
        send_invite=True,
        interviewer_id=manager.id,
    )
    apply(stranger, job, email="max+test@acme.test")
    with app.app_context():
        command.downgrade(migrate.get_config(), "0002")
        with db.engine.begin() as connection:
            connection.execute(
                sa.text("UPDATE candidates SET is_archived = true WHERE id = :id"),
                {"id": booked["data"]["candidate_id"]},
            )
            connection.execute(sa.text("DELETE FROM messages WHERE thread_id LIKE 'confirm-%'"))
        db.engine.dispose()
    create_app({name: app.config[name] for name in ("ATS_INSTANCE", "ATS_DATABASE_URL")})
    work()

    assert api.read(interview)["status"] == "cancelled"
    assert smtp.mails == []
    assert len(admin.pages.get(f"/jobs/{job['id']}/board").texts(".board-card")) == 2
    assert {each["id"] for each in manager.api.list("application")} == {booked["id"], rival["id"]}
    assert "on file as a candidate yourself" in manager.pages.get("/").text
    for copy in Path(app.instance_path).glob("before-migration-*"):
        copy.unlink()


def test_the_word_filter_finds_what_the_release_stored(settings, clock):
    clock.set("2028-01-10T09:00Z")
    app = open_in_place(FIRST, settings)
    api = Api(app, json.loads((FIRST / "answers.json").read_text())["token"])
    pages = answers.sign_in(app, "ada@acme.test")
    for type, field, path in [
        ("application_note", "body", "/notes"),
        ("task", "title", "/tasks"),
        ("message", "subject", "/messages"),
        ("candidate", "name", "/candidates"),
    ]:
        for record in [each for each in api.list(type) if each["data"][field]][:5]:
            found = pages.get(path, query_string={"q": record["data"][field].upper(), "limit": 100})
            assert record["id"] in found.response.text, record["data"][field]


def test_the_lookups_that_the_upgrade_fills_in_are_those_that_the_app_would(app, api):
    for name in ("Dr. Jörg Maria O'Müller", "王小明", "Łukasz «Luke» Straße-Øre", "Cher", "Prof."):
        api.make(
            "message", candidate_id=api.make("candidate", name=name, last_name="Jones")["id"], subject=name
        )
        api.make("task", title=name)
        api.make("application_note", body=name)
    for stage in ("interview", "hired", "rejected"):
        api.update(api.make("application"), stage=stage)
    columns = {
        "candidates": "name_inner, is_hired_or_in_process",
        "messages": "subject_folded",
        "tasks": "title_folded",
        "notes": "body_folded",
    }

    def stored():
        with db.engine.connect() as connection:
            queries = (f"SELECT {names} FROM {table} ORDER BY id" for table, names in columns.items())
            return [connection.exec_driver_sql(each).all() for each in queries]

    with app.app_context():
        before = stored()
        command.downgrade(migrate.get_config(), "0011")
        command.upgrade(migrate.get_config(), "head")
        assert stored() == before


def test_existing_users_get_their_notices_daily(settings):
    profile = answers.sign_in(open_in_place(FIRST, settings), "ada@acme.test").get("/settings/profile")
    assert profile.soup.select_one("#notices [selected]")["value"] == "daily"
