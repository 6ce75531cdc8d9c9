"""Everyone who was not hired is in a running process, has a date, or is listed for review."""

import re

import pytest

from tests.hiring.scene import build_scene
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.dovecot import deliver, write_mail
from tests.support.everything import inbox_ids, take_in

monday, job, mara, application = candidate_in_talks.FIXTURES


def listed(admin):
    return admin.pages.get("/settings/privacy").text


@pytest.mark.parametrize("minutes", [0, 600])
def test_a_hire_that_was_taken_back_gets_a_date(api, mara, application, clock, minutes):
    for stage in ("hired", "new", "rejected"):
        clock.advance(minutes=minutes)
        api.update(application, stage=stage)
    assert re.fullmatch(r"2027-09-0[12]", api.read(mara)["data"]["gdpr_retention_until"])


def test_someone_who_left_after_the_hire_is_listed(admin, api, application, clock):
    api.update(application, stage="hired")
    assert "Mara Lind" not in listed(admin)
    clock.advance(days=3)
    api.update(application, stage="withdrawn")
    assert "Was hired, and the application was closed afterwards" in listed(admin)


@pytest.mark.parametrize("stalled", ["application", "candidate", "job", "closed"])
def test_an_open_application_that_no_longer_runs_is_listed(admin, api, job, mara, application, stalled):
    assert "Mara Lind" not in listed(admin)
    if stalled == "closed":
        api.update(job, status="closed")
    else:
        api.act({"application": application, "candidate": mara, "job": job}[stalled], "archive")
    assert re.search("Mara Lind .* Close it to set a date", listed(admin))


def test_unfiled_mail_and_cvs_expire_unless_their_person_is_on_hold(app, recruiter, api, job, work, clock):
    for sender in ("nora@example.net", MARA):
        deliver(app, write_mail(sender=sender))
    dropped = take_in(recruiter, job, b"A CV", "cv.txt")
    api.make("candidate", email=MARA, legal_hold=True)
    assert "kept until 1 Sept 2027" in recruiter.pages.get("/inbox").text

    for day, mails, status in [("2027-09-01", 2, 200), ("2027-09-02", 1, 404)]:
        clock.set(f"{day}T12:00Z")
        work(sweep=True)
        del recruiter.pages
        assert len(inbox_ids(recruiter)) == mails
        assert api.get(f"/blobs/{dropped}").status_code == status


def test_a_legal_hold_keeps_all_that_hangs_on_the_person(api, pages, manager, interviewer):
    scene = build_scene(api, manager, interviewer)
    api.update(scene["candidate"], legal_hold=True)
    for type in ("task", "application_note", "message", "offer", "evaluation", "interview", "application"):
        answer = api.delete(path_of(scene[type]))
        assert (answer.status_code, "Lift the hold first" in answer.text) == (409, True), type
    assert api.patch(path_of(scene["candidate"]), {"cv_blob_id": None}).status_code == 409
    assert api.get(f"/blobs/{scene['candidate']['data']['cv_blob_id']}").status_code == 200


def test_a_hold_keeps_a_task_on_its_person_and_their_mail_in_the_inbox(app, api, recruiter, pages):
    deliver(app, write_mail(sender="sven@example.org"))
    sven = api.make("candidate", email="sven@example.org", legal_hold=True)
    task, [mail_id] = api.make("task", parent_kind="candidate", parent_id=sven["id"]), inbox_ids(recruiter)

    assert api.patch(path_of(task), {"parent_kind": None, "parent_id": None}).status_code == 409
    assert pages.get(f"/inbox/{mail_id}").submit("Delete for good").status == 409
