from datetime import datetime, timedelta

import pytest
from icalendar import Calendar

from tests.support.cast import path_of
from tests.support.mail import link_in, text_of

CANDIDATE = "kim@example.org"


@pytest.fixture
def application(api, clock):
    clock.set("2027-03-20T09:00Z")
    name = 'Kim "K", <b>;\r\nATTENDEE:x {status_url}'
    return api.make("application", candidate_id=api.make("candidate", name=name, email=CANDIDATE)["id"])


@pytest.fixture
def interview(api, application, interviewer):
    fields = {"scheduled_at": "2027-03-22T09:00:00Z", "notes": "Secret", "interviewer_id": interviewer.id}
    return api.make("interview", application_id=application["id"], send_invite=True, **fields)


def calendar_in(mail):
    return Calendar.from_ical(mail.get_body(["calendar"]).get_content())


def story(smtp, address):
    return [(each["method"], each.events[0]["sequence"]) for each in map(calendar_in, smtp.to(address))]


def test_one_entry_follows_the_interview(api, interview, interviewer, smtp, work):
    for change in (
        {"notes": "Secret too"},
        {"status": "rescheduled"},
        {"location": "A, 1"},
        {"status": "cancelled"},
    ):
        work()
        api.update(interview, **change)
    work()
    for address in (CANDIDATE, interviewer.email):
        assert story(smtp, address) == [("REQUEST", 0), ("REQUEST", 1), ("CANCEL", 2)]
    events = [calendar_in(mail).events[0] for mail in smtp.mails]
    assert len({event["uid"] for event in events}) == 1
    assert all("Secret" not in text_of(mail) + text_of(mail, "calendar") for mail in smtp.mails)
    first, second, _third = smtp.to(CANDIDATE)
    assert second["In-Reply-To"] == first["Message-ID"]
    attendee = calendar_in(first).events[0]["attendee"]
    assert attendee.params["CN"] == 'Kim "K", <b>; ATTENDEE:x {status_url}'
    assert link_in(smtp.to(interviewer.email)[0]) == f"/interviews/{interview['id']}"


def test_what_has_not_left_is_replaced(api, interview, interviewer, smtp, work):
    api.update(interview, status="cancelled")
    work()
    assert smtp.mails == []
    api.update(interview, status="scheduled")
    api.update(interview, title="Second round")
    work()
    assert story(smtp, CANDIDATE) == story(smtp, interviewer.email) == [("REQUEST", 3)]


def test_whoever_is_taken_off_gets_a_cancellation(api, interview, interviewer, manager, smtp, work):
    work()
    api.update(interview, interviewer_id=manager.id)
    work()
    assert story(smtp, interviewer.email) == [("REQUEST", 0), ("CANCEL", 1)]
    assert "status" not in calendar_in(smtp.to(interviewer.email)[-1]).events[0]
    [outside_the_team] = smtp.to(manager.email)
    assert "Kim" not in outside_the_team["Subject"] + text_of(outside_the_team, "calendar")


@pytest.mark.parametrize("gone", ["archived", "interview", "application", "candidate"])
def test_removing_cancels(admin, application, interview, interviewer, smtp, work, gone):
    work()
    if gone == "archived":
        admin.api.act(interview, "archive")
    else:
        id = interview["data"].get(f"{gone}_id", interview["id"])
        assert admin.api.delete(path_of({"type": gone, "id": id})).status_code < 300
    work()
    assert story(smtp, interviewer.email) == [("REQUEST", 0), ("CANCEL", 1)]
    is_told = gone in ("archived", "interview")
    assert len(story(smtp, CANDIDATE)) == 1 + (gone != "application")
    assert len(admin.api.list("message")) == 2 * is_told


def test_nothing_is_sent_about_the_past(api, interview, smtp, work):
    api.update(interview, scheduled_at="2027-03-01T09:00:00Z")
    api.update(interview, status="cancelled")
    work()
    assert smtp.mails == []


def test_a_change_of_the_clocks_shifts_nothing(application, recruiter, pages, stranger, smtp, work):
    feed = pages.get("/settings/calendar").soup.select_one("#address")["value"]
    for day, utc in (("2027-03-28", "08:00Z"), ("2027-10-31", "09:00Z")):
        form = pages.get(f"/interviews/new?application_id={application['id']}")
        form.submit("Save", scheduled_at=f"{day}T10:00", send_invite="true")
        work()
        mails = [smtp.to(CANDIDATE)[-1], smtp.to(recruiter.email)[-1]]
        assert all("10:00 (Europe/Berlin)" in text_of(mail) for mail in mails)
        for calendar in (*map(calendar_in, mails), Calendar.from_ical(stranger.get(feed).response.data)):
            event = calendar.events[-1]
            assert event.start == datetime.fromisoformat(f"{day}T{utc}")
            assert event.end - event.start == timedelta(hours=1)


def test_variables_tell_of_the_next_interview(api, application, interview):
    api.make("interview", application_id=application["id"], scheduled_at="2027-03-01T09:00:00Z")
    body = "{interview_time}; {interview_duration}"
    message = api.make("message", application_id=application["id"], body=body, status="queued")
    assert message["data"]["body"].endswith("22 March 2027, 10:00 (Europe/Berlin); 60 minutes")
