"""Telling a job's people what has happened."""

import pytest

from tests.careers.applicant import apply
from tests.support import job_with_steps
from tests.support.dovecot import deliver, write_mail
from tests.support.job_with_steps import MARA
from tests.support.mail import link_in, text_of

monday, job, mara, application = job_with_steps.FIXTURES


def choose(person, how):
    person.pages.get("/settings/profile").submit("Save", notices=how)


@pytest.fixture
def told(manager, smtp, work, clock):
    """The subjects of the mails that Max gets from now on, each time after a quiet while."""
    choose(manager, "at_once")

    def since_last_time(minutes=11):
        for _round in range(2):
            work()
            clock.advance(minutes=minutes / 2)
        work()
        mails = [mail["Subject"] for mail in smtp.to(manager.email)]
        smtp.mails.clear()
        return mails

    return since_last_time


def test_a_manager_who_never_looks_misses_nothing(
    app, api, stranger, interviewer, recruiter, job, told, smtp, work
):
    apply(stranger, job)
    assert told() == ["New application: Mara Lind · Engineer"]
    [application] = api.list("application")
    on_it = {"application_id": application["id"]}
    deliver(app, write_mail(sender=MARA))
    assert told() == ["New message: Mara Lind · Engineer"]
    task = api.make(
        "interview", **on_it, kind="take_home", interviewer_id=interviewer.id, interviewer_ids=[recruiter.id]
    )
    api.update(task, handed_in_at="2027-03-01T09:00Z")
    assert told() == ["Task handed in: Mara Lind · Engineer"]
    interviewer.api.make("evaluation", **on_it, interview_id=task["id"], recommendation="yes")
    assert told() == []
    api.make("evaluation", **on_it, interview_id=task["id"], recommendation="yes")
    assert told() == ["All scorecards are in: Mara Lind · Engineer"]
    api.act(api.act(api.make("offer", **on_it), "send"), "decline")
    assert told() == ["Offer declined: Mara Lind · Engineer"]
    api.update(application, stage="withdrawn")
    assert told() == ["Withdrawn: Mara Lind · Engineer"]


def test_at_once_is_at_most_one_mail_in_ten_minutes(api, job, told):
    api.make("application", job_id=job["id"])
    assert len(told(minutes=0)) == 1
    for _ in range(7):
        api.make("application", job_id=job["id"])
    assert told(minutes=9) == []
    assert told(minutes=2) == ["7 updates on your jobs"]


def test_daily_comes_in_the_morning_and_off_never(api, manager, job, told):
    choose(manager, "daily")
    api.make("application", job_id=job["id"])
    assert told(minutes=20 * 60) == []
    assert len(told(minutes=61)) == 1
    choose(manager, "off")
    api.make("application", job_id=job["id"])
    assert told(minutes=24 * 60) == []


def test_nobody_hears_of_imports_slips_or_their_own_doing(api, manager, job, application, told):
    told()
    api.post("/data/application/batch", {"items": [api.least("application", job_id=job["id"])]})
    api.update(application, stage="withdrawn")
    api.update(application, stage="new")
    manager.api.update(application, stage="withdrawn")
    api.update(application, stage="new")
    deliver(api.client.application, write_mail(sender=MARA, **{"Auto-Submitted": "auto-replied"}))
    assert told() == []


def test_a_notice_holds_only_what_its_reader_may_see(api, stranger, interviewer, job, mara, told, smtp, work):
    choose(interviewer, "at_once")
    api.update(job, team_ids=[interviewer.id])
    apply(stranger, job)
    work()
    assert [mail.recipients for mail in smtp.mails] == [[MARA]]
    stranger.get(link_in(smtp.mails[0])).submit("Yes, I confirm it")
    work()
    assert smtp.to(interviewer.email) == []
    assert "Mara Lind" in text_of(smtp.mails[-1])
    assert told() == ["New application: Mara Lind · Engineer"]


def test_someone_who_is_erased_meanwhile_is_left_out(api, manager, job, told):
    choose(manager, "daily")
    application = api.make("application", job_id=job["id"])
    told()
    api.post(f"/data/candidate/{application['data']['candidate_id']}/anonymise")
    assert told(minutes=24 * 60) == []


def test_a_new_account_starts_with_at_once(admin, stranger):
    form = admin.pages.get("/settings/users/new")
    form.submit(
        "Save",
        name="Nia",
        email="nia@acme.test",
        password="a long password",
    )
    stranger.post("/login", {"email": "nia@acme.test", "password": "a long password"})
    assert stranger.get("/settings/profile").fields("Save")["notices"] == "at_once"
