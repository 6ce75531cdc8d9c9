"""A mail leaves only while the reason for it holds."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.dovecot import bounce, deliver, write_mail
from tests.support.mail import text_of

monday, job, mara, application = candidate_in_talks.FIXTURES


@pytest.fixture
def later(work, clock):
    def later():
        for _ in range(2):
            clock.advance(minutes=11)
            work()

    return later


def send_again(api, message):
    return api.post(f"{path_of(message)}/send")


def test_the_bounced_mail_of_a_revised_offer_cannot_be_tried_again(app, api, pages, application, smtp, work):
    first = api.act(api.make("offer", application_id=application["id"], salary_gross=50000), "send")
    work()
    bounce(app, smtp.mails.pop())
    [mail] = api.list("message")
    assert "Mara Lind" in pages.get("/").text
    api.act(api.update(api.act(first, "revise"), salary_gross=45000), "send")
    work()

    refused = send_again(api, mail)
    assert refused.status_code == 409
    assert "no longer waits for an answer" in refused.json["detail"]
    assert page_of(mail) not in pages.get("/").response.text
    assert "Try again" not in pages.get(page_of(mail)).text
    work()
    assert len(smtp.mails) == 1


def test_a_bounced_offer_that_is_still_out_can_be_tried_again(app, api, application, smtp, work):
    api.act(api.make("offer", application_id=application["id"], salary_gross=50000), "send")
    work()
    bounce(app, smtp.mails.pop())
    assert send_again(api, api.list("message")[0]).status_code == 200
    work()
    assert [each.recipients for each in smtp.mails] == [[MARA]]


def test_a_rejection_that_was_taken_back_is_not_sent_once_the_application_is_open(api, application, smtp):
    api.act(application, "reject", rejected_reason="other", send_mail=True)
    draft = api.act(api.list("message")[0], "take_back")
    api.update(application, stage="interview")
    assert send_again(api, draft).status_code == 409
    assert api.patch(path_of(draft), {"status": "queued"}).status_code == 409


def test_a_bounced_invitation_is_not_sent_again_after_the_time_has_changed(app, api, application, smtp, work):
    interview = api.make(
        "interview", application_id=application["id"], scheduled_at="2027-03-03T10:00Z", send_invite=True
    )
    work()
    bounce(app, smtp.mails.pop())
    [old] = api.list("message")
    api.update(interview, scheduled_at="2027-03-04T10:00Z")
    assert send_again(api, old).status_code == 409


@pytest.mark.parametrize("way", ["close", "bulk", "reject"])
def test_a_jobs_hire_is_never_sent_its_rejection(api, pages, job, mara, application, smtp, later, way):
    api.make("email_template", category="rejection", body="No", stage_trigger="rejected", auto_send=True)
    api.update(application, stage="hired")
    again = api.make("application", job_id=job["id"], candidate_id=mara["id"])
    assert again["data"]["fit_flags"] == ["already_hired"]
    if way == "close":
        api.act(job, "close", reject_remaining=True, send_mail=True)
    elif way == "bulk":
        pages.post(
            f"/bulk/application?do=reject&id={again['id']}", {"rejected_reason": "other", "send_mail": "true"}
        )
    else:
        api.act(again, "reject", rejected_reason="other", send_mail=True)
    later()
    assert api.read(again)["status"] == ("rejected" if way == "reject" else "new")
    assert smtp.mails == []


def test_the_page_asks_before_it_adds_a_hire_to_their_job_again(api, pages, job, mara, application):
    api.update(application, stage="hired")
    asked = pages.get(f"/applications/new?job_id={job['id']}&candidate_id={mara['id']}").submit("Save")
    assert "Mara Lind has already been hired for this job." in asked.text
    assert len(api.list("application")) == 1
    assert "Had already been hired for this job" in asked.submit("Yes, go ahead").text


def test_moving_on_says_that_a_mail_goes_and_moving_back_sends_none(api, pages, application, smtp, later):
    for stage in ("review", "offer"):
        api.make("email_template", subject=stage, body="Hello", stage_trigger=stage, auto_send=True)
    assert (
        "The mail goes out on 1 Mar 2027, 10:10."
        in pages.get(page_of(application)).submit("Move to Offer").text
    )
    assert "mail goes out" not in pages.get(page_of(application)).submit("Review").text
    later()
    assert smtp.mails == []


def test_the_answer_to_an_erasure_request_leaves_although_the_person_is_erased(api, pages, mara, smtp):
    api.make("message", candidate_id=mara["id"], subject="Done", body="We erase you now.", status="queued")
    page = pages.get(f"{page_of(mara)}/anonymise")
    assert "It is sent as you confirm" in page.text
    page.submit("Anonymise")
    assert [text_of(each) for each in smtp.to(MARA)] == ["We erase you now."]
    assert api.list("message") == []


def test_a_last_mail_that_fails_leaves_a_task_that_names_nobody(api, mara, smtp):
    api.make("message", candidate_id=mara["id"], subject="Done", body="We erase you now.", status="queued")
    smtp.refuse[MARA] = "550 No such user"
    api.act(mara, "anonymise")
    assert [each["data"]["title"] for each in api.list("task")] == [
        "The last mail to a person who has just been erased could not be sent"
    ]


@pytest.mark.parametrize(
    ("subject", "body", "doubt"),
    [
        ("", "Hello", "This mail has no subject."),
        ("Hi", "At {interview_time}", "There is no value for {interview_time}"),
    ],
)
def test_the_page_asks_about_a_gap_and_keeps_the_text(api, pages, application, smtp, subject, body, doubt):
    asked = pages.get(f"/messages/new?application_id={application['id']}").submit(
        "Send", subject=subject, body=body
    )
    assert doubt in asked.text
    assert api.list("message") == []
    asked.submit("Yes, go ahead")
    assert [each["status"] for each in api.list("message")] == ["queued"]


def test_writing_to_a_candidate_is_about_their_only_open_application(api, pages, mara, application, smtp):
    pages.get(f"/messages/new?candidate_id={mara['id']}").submit("Send", subject="Hi", body="As {job_title}")
    assert api.list("message")[0]["data"]["body"] == "As Baker"


def test_a_bounced_answer_from_the_inbox_is_no_longer_answered(app, pages, smtp, work):
    deliver(app, write_mail(Subject="A question"))
    pages.get("/inbox").follow("A question").submit("Send", body="An answer")
    work()
    assert "Answered" in pages.get("/inbox").text
    bounce(app, smtp.mails[0])
    inbox = pages.get("/inbox").text
    assert "Reply failed" in inbox
    assert "Answered" not in inbox


def test_the_address_that_was_used_is_recorded(api, mara, smtp, work):
    message = api.make("message", candidate_id=mara["id"], body="Hello", status="queued")
    take = smtp.handle_DATA

    async def change_the_address_meanwhile(*args):
        api.update(mara, email="lind@example.org")
        return await take(*args)

    smtp.stop()
    smtp.handle_DATA = change_the_address_meanwhile
    smtp.start()
    work()
    assert api.read(message)["data"]["to_address"] == MARA


def test_a_mail_that_has_come_in_cannot_be_edited_on_its_page(app, api, pages, mara):
    deliver(app, write_mail("I accept", sender=MARA))
    [message] = api.list("message")
    assert not pages.get(f"{page_of(message)}/edit").soup.select("main [name=body]")
    assert pages.post(f"{page_of(message)}/edit", {"body": "I decline"}).status == 403


def test_an_invitation_that_a_batch_has_made_untrue_is_on_today(api, pages, application, smtp, work):
    when = {"scheduled_at": "2027-03-03T10:00Z", "send_invite": True}
    interview = api.make("interview", application_id=application["id"], **when)
    api.post(
        "/data/interview/batch", {"items": [{"id": interview["id"], "location": "Upstairs"}], "unique": "id"}
    )
    work()
    assert smtp.mails == []
    assert page_of(api.list("message")[0]) in pages.get("/").response.text


def test_a_corrected_address_is_not_blamed_for_the_old_ones_failure(
    api, pages, mara, application, smtp, work
):
    smtp.refuse[MARA] = "550 No such user"
    offer = api.act(api.make("offer", application_id=application["id"]), "send")
    work()
    api.update(mara, email="lind@example.org")
    page = pages.get(page_of(offer))
    assert "The new address has not been tried yet." in page.text
    page.submit("Try again")
    work()
    saved = pages.get(f"{page_of(mara)}/edit").submit("Save", email="third@example.org")
    assert "An offer was mailed to lind@example.org. That link no longer works" in saved.text


def test_an_invitation_that_waits_for_a_second_try_is_still_cancelled(app, api, application, smtp, work):
    when = {"scheduled_at": "2027-03-03T10:00Z", "send_invite": True}
    interview = api.make("interview", application_id=application["id"], **when)
    work()
    bounce(app, smtp.mails.pop())
    api.act(api.list("message")[0], "send")
    api.update(interview, status="cancelled")
    work()
    assert [each["Subject"].split()[0] for each in smtp.to(MARA)] == ["Cancelled:"]
