"""Rejections and cancellations that wait at the upgrade leave once, and on time."""

import json

import pytest
import sqlalchemy as sa

from ats.core.db import db, transaction
from ats.core.outbox.worker import work_once
from ats.events.models import Webhook
from tests.released import answers
from tests.released.opening import RELEASES, open_in_place
from tests.support.cast import Api
from tests.support.mail import MailServer

RELEASE = next(folder for folder in RELEASES if folder.name == "28f9603")
PEOPLE = ("uma", "ulf", "lena", "milo", "paula", "arne")

pytestmark = pytest.mark.slow


@pytest.fixture
def upgraded(settings, clock):
    """The installation at 09:00. Its people were rejected or archived five minutes earlier."""
    clock.set("2026-12-01T09:00Z")
    server = MailServer().start()
    app = open_in_place(RELEASE, settings | server.settings)
    pages = answers.sign_in(app, "ada@acme.test")
    with app.app_context(), transaction():
        db.session.execute(sa.delete(Webhook))  # nothing listens at its address

    def mail_by(moment):
        clock.set(moment)
        work_once(app, sweep=False)
        subjects = {
            name: [mail["Subject"].split()[0] for mail in server.to(f"{name}@example.org")] for name in PEOPLE
        }
        return {name: words for name, words in subjects.items() if words}

    yield Api(app, json.loads((RELEASE / "answers.json").read_text())["token"]), pages, mail_by
    server.stop()


def test_each_leaves_once_at_its_time(upgraded):
    _api, pages, mail_by = upgraded
    assert mail_by("2026-12-01T09:04Z") == {}
    first = {"uma": ["Your", "Cancelled:"], "ulf": ["Your"], "milo": ["Cancelled:"], "arne": ["Cancelled:"]}
    assert mail_by("2026-12-01T09:06Z") == first
    assert mail_by("2026-12-02T07:59Z") == first
    pages.get("/").submit("Send the rejection mail")
    later = first | {"lena": ["Your"], "milo": ["Cancelled:", "Your"]}
    assert mail_by("2026-12-02T08:01Z") == later
    assert mail_by("2027-12-02T09:00Z") == later


def test_undo_lets_an_invitation_leave_that_had_waited(upgraded):
    api, _pages, mail_by = upgraded
    [ulf] = api.list("candidate", data__email="ulf@example.org")
    [application] = api.list("application", data__candidate_id=ulf["id"])
    api.update(application, stage="new")
    assert mail_by("2026-12-01T09:06Z")["ulf"] == ["Invitation:"]
