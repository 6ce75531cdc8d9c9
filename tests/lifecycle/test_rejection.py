"""One contract for a rejection, over every way in."""

import pytest

from ats.core.db import db
from ats.hiring.applications.models import Application
from ats.lifecycle.rejection import state_of
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.mail import link_in

monday, job, mara, application = candidate_in_talks.FIXTURES
REASON = {"rejected_reason": "position_filled"}


def job_of(application):
    return {"type": "job", "id": application["data"]["job_id"]}


def send(page, button, send_mail, **values):
    """Only those who may write to candidates are asked about the mail."""
    if page.soup.select("[name=send_mail]"):
        values["send_mail"] = "true" if send_mail else None
    assert page.submit(button, values).status == 200


def on_the_page(user, application, send_mail):
    send(user.pages.get(page_of(application)), "Position filled", send_mail)


def on_the_board(user, application, send_mail):
    """A script points the board's dialog at the card that was dropped."""
    fields = user.pages.get(f"{page_of(job_of(application))}/board").fields("Reject")
    fields["seen"], fields["rejected_reason"] = "interview", "position_filled"
    if not send_mail:
        fields.poplist("send_mail")
    assert user.pages.post(f"{page_of(application)}/reject", fields).status == 200


def in_bulk(user, application, send_mail):
    send(user.pages.get(f"/bulk/application?do=reject&id={application['id']}"), "Reject", send_mail, **REASON)


def by_the_api(user, application, send_mail):
    user.api.act(application, "reject", send_mail=send_mail, **REASON)


def by_closing_the_job(user, application, send_mail):
    send(user.pages.get(f"{page_of(job_of(application))}/close"), "Close job", send_mail)


def by_closing_the_job_in_the_api(user, application, send_mail):
    user.api.act(job_of(application), "close", reject_remaining=True, send_mail=send_mail)


@pytest.fixture(
    params=[on_the_page, on_the_board, in_bulk, by_the_api, by_closing_the_job, by_closing_the_job_in_the_api]
)
def reject(request, application, smtp):
    return lambda user, send_mail=False: request.param(user, application, send_mail)


@pytest.fixture
def state(app, application):
    def state():
        with app.app_context():
            return state_of(db.session.get(Application, application["id"]))

    return state


@pytest.fixture
def interview(api, application, interviewer, smtp, work):
    when = {"scheduled_at": "2027-03-03T10:00Z", "interviewer_id": interviewer.id, "send_invite": True}
    made = api.make("interview", application_id=application["id"], **when)
    work()
    smtp.mails.clear()
    return made


@pytest.fixture
def knows_it_is_over(api, stranger, application, smtp, work):
    api.make("message", application_id=application["id"], body="{status_url}", status="queued")
    work()
    link = link_in(smtp.mails.pop())
    return lambda: "The process is complete" in stranger.get(link).text


def subjects(smtp):
    return [mail["Subject"].split(" ")[0] for mail in smtp.to(MARA)]


def test_the_candidate_hears_after_ten_minutes_and_only_once(
    reject, api, recruiter, mara, application, interview, knows_it_is_over, state, smtp, work, clock
):
    reject(recruiter, send_mail=True)
    assert api.read(application)["data"]["rejected_reason"] == "position_filled"
    assert api.read(interview)["status"] == "cancelled"
    assert api.read(mara)["data"]["gdpr_retention_until"] == "2027-09-01"
    work()
    assert state() == "mail_queued"
    assert smtp.mails == []
    assert not knows_it_is_over()

    for _ in range(2):
        clock.advance(minutes=11)
        work()
    assert state() == "told"
    assert subjects(smtp) == ["Your", "Cancelled:"]
    assert knows_it_is_over()


def test_undo_leaves_no_trace(reject, api, recruiter, application, interview, state, smtp, work, clock):
    reject(recruiter, send_mail=True)
    api.update(application, stage="interview")
    clock.advance(minutes=11)
    work()
    assert state() is None
    assert smtp.mails == []
    assert api.read(interview)["status"] == "scheduled"
    assert api.read(interview)["data"]["cancelled_at"] is None


def test_a_recruiters_no_beats_a_template(reject, api, recruiter, state, clock):
    api.make("email_template", category="rejection", body="No", stage_trigger="rejected", auto_send=True)
    reject(recruiter, send_mail=False)
    assert api.list("message") == []
    assert state() == "undoable"
    clock.advance(minutes=11)
    assert state() == "told"


def test_a_manager_leaves_the_mail_to_the_recruiters(reject, manager, pages, state, smtp, work, clock):
    reject(manager)
    clock.advance(hours=1)
    assert state() == "waits_for_recruiter"
    pages.get("/").submit("Send the rejection mail")
    work()
    assert subjects(smtp) == ["Your"]
    assert state() == "told"


def test_a_template_that_sends_itself_does_so_for_a_manager(reject, api, manager, state):
    api.make("email_template", category="rejection", body="No", stage_trigger="rejected", auto_send=True)
    reject(manager)
    assert [each["data"]["body"] for each in api.list("message")] == ["No"]
    assert state() == "mail_queued"


@pytest.mark.parametrize("action", ["reject", "close"])
def test_a_token_needs_the_scope_to_send_the_mail(api, recruiter, job, application, action):
    token = recruiter.api_with("application:*", "job:*")
    record, body = (application, REASON) if action == "reject" else (job, {"reject_remaining": True})
    refused = token.post(f"{path_of(record)}/{action}", body | {"send_mail": True})
    assert refused.status_code == 403
    assert "message:create" in refused.json["detail"]
    assert api.read(application)["status"] == "interview"
    assert api.read(job)["status"] == "open"


def test_an_edit_of_the_stage_is_a_rejection_that_asks_nobody_about_the_mail(
    api, manager, application, interview, state
):
    manager.api.update(application, stage="rejected", tags=["later"])
    assert state() == "undoable"
    assert api.read(interview)["status"] == "cancelled"
    assert api.read(application)["data"]["tags"] == ["later"]


def test_an_edit_of_a_cancelled_interview_does_not_let_reopening_book_it_again(
    api, application, interview, smtp, work, clock
):
    api.update(application, stage="rejected")
    clock.advance(days=1)
    work()
    smtp.mails.clear()
    api.update(interview, notes="She knew the ovens.")
    api.update(application, stage="interview")
    work()
    assert api.read(interview)["status"] == "cancelled"
    assert api.read(interview)["data"]["cancelled_at"].startswith("2027-03-01T09:00")
    assert smtp.mails == []


def test_the_mail_can_name_the_interview_that_it_calls_off(reject, api, recruiter, interview):
    wording = {"body": "{interview_time} is off.", "stage_trigger": "rejected", "auto_send": True}
    api.make("email_template", category="rejection", **wording)
    reject(recruiter, send_mail=True)
    bodies = [each["data"]["body"] for each in api.list("message") if each["status"] == "queued"]
    assert bodies == ["Wednesday, 3 March 2027, 11:00 (Europe/Berlin) is off."]


def test_an_interview_that_is_entered_as_cancelled_gets_no_made_up_time(api, application):
    old = {"status": "cancelled", "scheduled_at": "2020-03-03T10:00Z"}
    assert api.make("interview", application_id=application["id"], **old)["data"]["cancelled_at"] is None


def test_an_edit_does_not_let_the_cancellation_overtake_the_rejection(
    api, application, interview, smtp, work
):
    api.act(application, "reject", send_mail=True, **REASON)
    assert api.patch(path_of(interview), {"scheduled_at": "2027-03-04T10:00Z"}).status_code == 409
    api.update(interview, notes="She knew the ovens.")
    work()
    assert smtp.mails == []
