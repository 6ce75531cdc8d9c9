"""Closing an application cancels its interviews and pending mail."""

import pytest

from tests.careers.applicant import apply
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.everything import calendar_feed
from tests.support.mail import link_in, text_of

monday, job, mara, application = candidate_in_talks.FIXTURES

WEDNESDAY = "2027-03-03T10:00:00Z"


@pytest.fixture
def interview(api, application, interviewer, smtp, work):
    """Everyone has their invitation."""
    when = {"scheduled_at": WEDNESDAY, "interviewer_id": interviewer.id, "send_invite": True}
    made = api.make("interview", application_id=application["id"], **when)
    work()
    smtp.mails.clear()
    return made


@pytest.fixture
def status_link(api, application, smtp, work):
    api.make("message", application_id=application["id"], body="{status_url}", status="queued")
    work()
    return link_in(smtp.mails.pop())


def subjects(smtp, address):
    return [mail["Subject"].split(" ")[0] for mail in smtp.to(address)]


def is_shown(person, application):
    board = person.pages.get(f"/jobs/{application['data']['job_id']}/board")
    return [
        *board.texts(".board-card"),
        "Mara" in person.pages.get("/").text,
        "Mara" in calendar_feed(person).text,
    ]


@pytest.mark.parametrize(
    "ending", ["rejected", "talent_pool", "withdrawn", "application", "candidate", "job", "erased"]
)
def test_every_ending_cancels_and_clears_the_views(
    api, admin, mara, job, application, interview, interviewer, smtp, work, clock, ending
):
    assert is_shown(interviewer, application)[1:] == [True, True]
    archivable = {"application": application, "candidate": mara, "job": job}
    if ending in archivable:
        api.act(archivable[ending], "archive")
    elif ending == "erased":
        api.act(mara, "anonymise")
    else:
        api.update(application, stage=ending)

    assert api.read(interview)["status"] == "cancelled"
    assert is_shown(interviewer, application) == is_shown(admin, application) == [False, False]
    assert application["id"] in admin.pages.get(page_of(mara)).response.text
    work()
    assert len(smtp.mails) == (2 if ending in ("withdrawn", "erased") else 0)
    clock.advance(minutes=11)
    work()
    assert subjects(smtp, MARA) == subjects(smtp, interviewer.email) == ["Cancelled:"]
    told = smtp.to(interviewer.email)[0]
    assert ("Mara" in told["Subject"]) == (ending != "erased")
    assert "/interviews/" not in text_of(told)


def test_a_hire_and_the_past_keep_their_interviews(api, application, interview):
    held = api.make("interview", application_id=application["id"], scheduled_at="2027-02-01T10:00Z")
    api.update(application, stage="hired")
    assert api.read(interview)["status"] == "scheduled"
    api.update(application, stage="withdrawn")
    assert [api.read(each)["status"] for each in (interview, held)] == ["cancelled", "scheduled"]


def test_the_time_is_free_for_another_at_once(api, pages, job, application, interview, interviewer):
    other = api.make("application", job_id=job["id"])
    picking = api.make(
        "interview", application_id=other["id"], slots=[WEDNESDAY], interviewer_id=interviewer.id
    )
    assert "No longer free" in pages.get(page_of(picking)).text
    api.update(application, stage="rejected")
    assert "No longer free" not in pages.get(page_of(picking)).text


def test_the_cancellation_and_the_status_page_wait_for_the_rejection_mail(
    pages, stranger, application, interview, status_link, smtp, work, clock
):
    pages.get(page_of(application)).submit("Other")
    smtp.refuse[MARA] = "451 Try later"
    clock.advance(minutes=11)
    work()
    assert smtp.mails == []
    assert stranger.get(status_link).texts("[aria-current]") == ["In talks"]

    smtp.refuse.clear()
    clock.advance(minutes=1)
    work()
    assert subjects(smtp, MARA) == ["Your", "Cancelled:"]
    assert "The process is complete" in stranger.get(status_link).text


def test_the_rejection_mail_never_waits_past_the_interview(
    api, pages, application, interview, smtp, work, clock
):
    clock.set("2027-03-03T09:55Z")
    pages.get(page_of(application)).submit("Other")
    work()
    assert subjects(smtp, MARA) == ["Your", "Cancelled:"]


@pytest.mark.parametrize("how", ["reject", "archive"])
def test_undo_restores_all_and_nobody_hears_of_it(
    api, pages, mara, application, interview, smtp, work, clock, how
):
    api.update(interview, status="rescheduled")
    page = pages.get(page_of(application)).submit("Other") if how == "reject" else api.act(mara, "archive")
    clock.advance(minutes=9)
    work()
    page.submit("Undo") if how == "reject" else api.act(mara, "unarchive")
    clock.advance(minutes=30)
    work()

    assert api.read(interview)["status"] == "rescheduled"
    assert smtp.mails == []
    assert len(pages.get(f"/jobs/{application['data']['job_id']}/board").texts(".board-card")) == 1


@pytest.mark.parametrize("is_undone", [False, True])
def test_an_invitation_that_has_not_left_follows_the_outcome(
    api, application, interviewer, smtp, work, clock, is_undone
):
    when = {"scheduled_at": WEDNESDAY, "interviewer_id": interviewer.id, "send_invite": True}
    api.make("interview", application_id=application["id"], **when)
    api.update(application, stage="rejected")
    work()
    if is_undone:
        api.update(application, stage="interview")
    clock.advance(minutes=11)
    work()
    assert subjects(smtp, MARA) == subjects(smtp, interviewer.email) == ["Invitation:"] * is_undone


def test_reopening_much_later_books_nothing(api, application, interview, work, clock):
    api.update(application, stage="rejected")
    clock.advance(hours=2)
    work()
    api.update(application, stage="interview")
    assert api.read(interview)["status"] == "cancelled"


def test_a_batch_cancels_and_sends_nothing(api, application, interview, smtp, work, clock):
    api.post(
        "/data/application/batch",
        {"unique": "id", "items": [{"id": application["id"], "stage": "withdrawn"}]},
    )
    clock.advance(minutes=11)
    work()
    assert api.read(interview)["status"] == "cancelled"
    assert smtp.mails == []


def test_nothing_is_booked_for_an_application_that_has_ended(api, application, interview):
    api.update(application, stage="rejected")
    again = api.post("/data/interview", {"application_id": application["id"], "scheduled_at": WEDNESDAY})
    assert again.status_code == 409
    assert api.patch(path_of(interview), {"status": "scheduled"}).status_code == 409
    assert "Reopen or restore it" in again.json["detail"]
    api.create("interview", application_id=application["id"], scheduled_at="2027-02-01T10:00Z")


def test_withdrawing_while_a_rejection_waits_counts_and_cannot_be_undone(
    api, pages, stranger, application, interview, status_link, smtp, work
):
    rejected = pages.get(page_of(application)).submit("Other")
    stranger.get(status_link).submit("Withdraw my application")
    rejected.submit("Undo")
    work()
    assert api.read(application)["status"] == "withdrawn"
    assert subjects(smtp, MARA) == ["Cancelled:"]


def test_merging_duplicates_keeps_the_interview(api, job, mara, application, interview, smtp, work, clock):
    ahead = api.make("application", job_id=job["id"], stage="offer")
    api.act(mara, "merge", **{"from": ahead["data"]["candidate_id"]})
    clock.advance(minutes=11)
    work()
    kept = api.read(interview)
    assert kept["status"] == "scheduled"
    assert kept["data"]["application_id"] == ahead["id"]
    assert smtp.mails == []


@pytest.mark.parametrize("at_once", [True, False])
def test_a_duplicate_is_never_told_that_it_was_turned_down(api, application, at_once):
    for template in api.list("email_template", data__category="rejection"):
        api.update(template, auto_send=True)
    api.update(application, stage="rejected", rejected_reason="duplicate" if at_once else "other")
    api.update(application, rejected_reason="duplicate")
    assert api.list("message") == []


def test_an_archived_persons_offer_link_hires_nobody(api, stranger, mara, application, smtp, work):
    api.act(api.make("offer", application_id=application["id"]), "send")
    work()
    api.act(mara, "archive")
    stranger.client.post(link_in(smtp.mails[0]) + "/accept")
    assert api.read(application)["status"] == "offer"


def test_an_archived_person_who_applies_again_is_seen_and_comes_back_on_confirming(
    api, pages, stranger, job, mara, smtp, work
):
    api.act(mara, "archive")
    apply(stranger, job)
    work()
    assert "Unconfirmed" in pages.get(f"/jobs/{job['id']}/board").text
    assert api.read(mara)["is_archived"]
    assert "Please confirm" in text_of(smtp.mails[0])
    stranger.get(link_in(smtp.mails[0])).submit("Yes, I confirm it")
    assert not api.read(mara)["is_archived"]


@pytest.mark.parametrize("choice", ["Send the rejection mail", "No mail"])
def test_the_status_page_waits_for_the_recruiters_after_a_managers_rejection(
    api, pages, manager, stranger, application, status_link, work, clock, choice
):
    api.patch(f"/xapi2/data/job/{application['data']['job_id']}", {"hiring_manager_id": manager.id})
    manager.pages.get(page_of(application)).submit("Other")
    clock.advance(hours=1)
    work()
    assert "The process is complete" not in stranger.get(status_link).text
    pages.get("/").submit(choice)
    work()
    assert "The process is complete" in stranger.get(status_link).text


def test_an_old_rejection_does_not_reopen_on_the_status_page(api, stranger, application, smtp, work, clock):
    api.make("message", application_id=application["id"], body="{status_url}", status="queued")
    work()
    api.update(application, stage="rejected")
    clock.advance(days=7)
    api.update(application, stage="talent_pool")
    assert "The process is complete" in stranger.get(link_in(smtp.mails[0])).text


def test_the_candidate_hears_of_a_cancellation_though_the_invitation_was_deleted(
    api, application, smtp, work
):
    api.make(
        "interview", application_id=application["id"], scheduled_at="2027-03-03T10:00Z", send_invite=True
    )
    work()
    api.delete(path_of(api.list("message")[0]))
    api.update(application, stage="withdrawn")
    work()
    assert [mail["Subject"].partition(":")[0] for mail in smtp.mails] == ["Invitation", "Cancelled"]
