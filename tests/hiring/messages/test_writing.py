"""Writing to one person, to many and to a stranger, and choosing a rejection's mail."""

import pytest

from tests.hiring.scene import page_of
from tests.support.dovecot import deliver, waiting_mail, write_mail
from tests.support.mail import text_of


@pytest.fixture(autouse=True)
def monday(clock):
    clock.set("2027-03-01T15:00Z")


def to_all(pages, do, *records):
    return pages.get(
        f"/bulk/{records[0]['type']}?do={do}&" + "&".join(f"id={each['id']}" for each in records)
    )


def applicant(api, name, **fields):
    person = api.make("candidate", name=name, email=f"{name.split()[0].lower()}@example.org")
    return api.make("application", candidate_id=person["id"], **fields)


def test_a_template_asks_before_it_replaces_typed_text_and_is_signed(api, pages, smtp, work):
    pages.get("/settings/profile").submit("Save", signature="Rita R.\nPeople team")
    page = pages.get(f"/messages/new?application_id={applicant(api, 'Mara Lind')['id']}")
    assert not {"Thread", "Error", "Channel"} & set(page.texts("label"))
    page = page.submit("Invitation").submit("Receipt")  # nothing typed, so no question
    page = page.submit("Rejection", body="My own words")
    assert page.submit("Keep my text").fields("Send")["body"] == "My own words"
    assert api.list("message") == []
    assert "The mail to Mara Lind is on its way" in page.submit("Replace it").submit("Send").text
    work()
    assert text_of(smtp.mails[0]).endswith("Kind regards\nRita R.\nPeople team")


def test_a_reply_is_written_under_its_thread(api, pages, smtp, work):
    applicant(api, "Nora New")
    deliver(pages.client.application, write_mail(sender="nora@example.org", Message_ID="<1@example.org>"))
    pages.get(page_of(api.list("message")[0])).submit("Send", body="Gladly.", cc_addresses="max@acme.test")
    work()
    (mail,) = smtp.mails
    assert mail["Subject"] == "Re: Hello"
    assert mail["In-Reply-To"] == "<1@example.org>"
    assert mail["Cc"] == "max@acme.test"


def test_a_logged_call_is_neither_sent_nor_unread(api, pages, smtp, work):
    page = pages.get(page_of(applicant(api, "Mara Lind"))).follow("Log a call")
    assert "No mail was sent" in page.submit("Save", body="Asks about shifts", direction="inbound").text
    work()
    assert smtp.mails == []
    assert "Unread replies" not in pages.get("/").text


@pytest.mark.parametrize(("when", "day"), [("tomorrow", 2), ("three_days", 4)])
def test_a_rejection_goes_with_the_chosen_template_at_the_chosen_time(
    api, pages, smtp, work, clock, when, day
):
    kind = api.make(
        "email_template", category="rejection", subject="Close call", body="Nearly, {candidate_name}."
    )
    page = pages.get(f"{page_of(applicant(api, 'Mara Lind'))}/reject")
    assert "Nearly, Mara Lind." in page.text
    assert f"{day} Mar 2027, 09:00" in page.submit("Other", template_id=kind["id"], send_when=when).text
    for minute, subjects in (("07:59", []), ("08:01", ["Close call"])):
        clock.set(f"2027-03-0{day}T{minute}Z")
        work()
        assert [mail["Subject"] for mail in smtp.mails] == subjects


def test_someone_with_an_interview_booked_is_not_kept_waiting(api, smtp, work, clock):
    mara = applicant(api, "Mara Lind")
    api.make("interview", application_id=mara["id"], scheduled_at="2027-03-09T10:00Z")
    api.act(mara, "reject", rejected_reason="other", send_mail=True, send_when="three_days")
    clock.advance(minutes=11)
    work()
    assert len(smtp.mails) == 1


def test_each_of_many_gets_their_own_mail_and_the_closed_are_unticked(api, pages, smtp, work, clock):
    people = [
        applicant(api, "Ann Abel"),
        applicant(api, "Bo Berg"),
        applicant(api, "Cy Cole", stage="rejected"),
    ]
    people.append(api.make("application", candidate_id=api.make("candidate", email=None)["id"]))
    page = to_all(pages, "write", *people)
    assert "there is no address" in page.text
    assert "has no value" in page.submit("Send to each", subject="Hi", body="See you {interview_time}").text
    page = page.submit("Send to each", subject="Hi", body="Dear {candidate_name}")
    assert "in ten minutes: Ann Abel, Bo Berg" in page.text
    clock.advance(minutes=11)
    work()
    assert {(*mail.recipients, text_of(mail)) for mail in smtp.mails} == {
        ("ann@example.org", "Dear Ann Abel"),
        ("bo@example.org", "Dear Bo Berg"),
    }
    assert "taken back: 0 of 2" in page.submit("Undo").text


def test_a_mail_to_many_can_be_taken_back_and_is_not_for_managers(api, pages, manager):
    ann = applicant(api, "Ann Abel", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    to_all(pages, "write", ann).submit("Send to each", subject="Hi", body="Oops").submit("Undo")
    assert [(each["status"], each["data"]["body"]) for each in api.list("message")] == [("draft", "Oops")]
    assert to_all(manager.pages, "write", ann).status == 403


def test_someone_who_is_rejected_meanwhile_is_not_invited(api, pages, smtp, work, clock):
    ann, bob = applicant(api, "Ann Abel"), applicant(api, "Bob Berg")
    to_all(pages, "write", ann, bob).submit("Send to each", subject="Please come", body="Hello")
    api.update(ann, stage="rejected")
    api.update(bob, stage="interview")
    clock.advance(minutes=11)
    work()
    assert [mail.recipients for mail in smtp.mails if mail["Subject"] == "Please come"] == [
        ["bob@example.org"]
    ]


def test_a_mail_to_more_than_fit_a_page_reaches_each_once(api, pages, monkeypatch):
    monkeypatch.setattr("ats.workspace.bulk.MOST_ROWS", 2)
    people = [applicant(api, name)["data"]["candidate_id"] for name in ("Ann", "Bob", "Cem")]
    first = pages.get("/applications?limit=1").submit("Write", all="true")
    for page in (first.follow("Open the next ones in a new tab"), first):
        page.submit("Send to each", subject="Hi", body="News")
    assert sorted(each["data"]["candidate_id"] for each in api.list("message")) == people


def test_a_rejection_that_waits_is_neither_lost_nor_late(api, smtp, work, clock):
    ann = applicant(api, "Ann Abel")
    api.act(ann, "reject", rejected_reason="other", send_mail=True, send_when="three_days")
    clock.advance(days=1)
    api.update(ann, stage="talent_pool")
    work()
    assert len(api.list("message")) == 1
    assert smtp.mails == []
    api.make("application", **{name: ann["data"][name] for name in ("job_id", "candidate_id")})
    work()
    assert len(smtp.mails) == 1


def test_an_answer_to_a_stranger_holds_nothing_of_candidates_and_can_be_taken_back(
    api, recruiter, pages, smtp, work
):
    page = pages.get(f"/inbox/{waiting_mail(recruiter)}")
    link = f"http://hire.test/careers/my/application/{api.make('application')['id']}/key"
    assert [page.submit("Send", body=text).status for text in (link, "About {job_title}")] == [400, 400]
    assert page.submit("Send", body="Too soon").submit("Take it back").fields("Send")["body"] == "Too soon"
    work()
    assert smtp.mails == []


def test_all_that_fit_are_those_that_the_page_named(api, pages):
    job = api.make("job")
    first = [api.make("application", job_id=job["id"]) for _ in range(3)]
    other = api.make("application")
    listed = pages.get(f"/applications?data__job_id={job['id']}&limit=2")
    page = listed.submit("Reject", all="true")
    late = api.make("application", job_id=job["id"])
    page = page.submit("Reject", rejected_reason="other", id=[each["id"] for each in first[:2]])
    stages = lambda: [api.read(each)["status"] for each in (*first, other, late)]  # noqa: E731
    assert stages() == ["rejected", "rejected", "new", "new", "new"]
    page.submit("Undo")
    assert set(stages()) == {"new"}


def test_a_stranger_is_answered_and_the_answer_is_filed_with_their_mail(api, recruiter, pages, smtp, work):
    api.make("job")
    page = pages.get(f"/inbox/{waiting_mail(recruiter)}").submit("Send", body="Please send a CV.")
    assert "has not left yet" in page.submit("Delete for good").text
    work()
    assert [(mail["Subject"], *mail.recipients) for mail in smtp.mails] == [("Re: Hello", "nora@example.net")]
    pages.get(page.url).submit("Make candidate", job_id=api.list("job")[0]["id"])
    work()
    filed = {(each["data"]["direction"], each["data"]["body"].strip()) for each in api.list("message")}
    assert filed == {("inbound", "Hello"), ("outbound", "Please send a CV.")}
    assert len(smtp.mails) == 1


def test_many_mails_become_applicants_or_are_deleted(app, api, pages):
    job = api.make("job")
    for name in ("Ann Abel", "Bo Berg", "Cheap Pills"):
        deliver(app, write_mail(name, sender=f"{name} <{name.split()[0]}@example.net>"))
    inbox = pages.get("/inbox")
    spam, *real = [box["value"] for box in inbox.soup.select("[form=bulk]")]
    inbox.submit("Add to a job", id=real).submit("Add to a job", job_id=job["id"])
    page = inbox.submit("Delete…", id=spam).submit("Delete for good")
    assert sorted(each["data"]["name"] for each in api.list("candidate")) == ["Ann Abel", "Bo Berg"]
    assert page.soup.select("[form=bulk]") == []
    assert len(api.list("application")) == 2
