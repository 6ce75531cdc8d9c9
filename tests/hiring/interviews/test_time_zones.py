"""Times are the reader's."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.mail import link_in, text_of

monday, job, mara, application = candidate_in_talks.FIXTURES
NEW_YORK, TOKYO = "America/New_York", "Asia/Tokyo"


def book(api, application, lead, **more):
    return api.make(
        "interview", application_id=application["id"], interviewer_id=lead.id, send_invite=True, **more
    )


def test_a_user_reads_and_types_times_on_their_own_clock(api, recruiter, admin, application, smtp, work):
    recruiter.pages.get("/settings/profile").submit("Save", time_zone=NEW_YORK)
    interview = book(api, application, recruiter, scheduled_at="2027-03-02T16:00")
    work()
    for address in ("/", "/interviews", page_of(interview), page_of(application)):
        assert "10:00" in recruiter.pages.get(address).text
        assert "16:00" not in recruiter.pages.get(address).text.replace("16:00 (Europe/Berlin)", "")
    assert "16:00" in admin.pages.get(page_of(interview)).text
    assert f"When: Tuesday, 2 March 2027, 10:00 ({NEW_YORK})" in text_of(smtp.to(recruiter.email)[0])

    recruiter.pages.get(f"{page_of(interview)}/edit").submit("Save", scheduled_at="2027-03-02T11:00")
    work()
    assert api.read(interview)["data"]["scheduled_at"] == "2027-03-02T16:00:00Z"
    assert "When: Tuesday, 2 March 2027, 17:00 (Europe/Berlin)" in text_of(smtp.to(MARA)[-1])


def test_a_deadline_is_the_same_day_for_a_colleague_further_east(api, recruiter, application):
    recruiter.pages.get("/settings/profile").submit("Save", time_zone=TOKYO)
    offer = api.make("offer", application_id=application["id"], expires_at="2027-03-20")
    page = recruiter.pages.get(page_of(offer)).text
    assert "20 Mar" in page
    assert "21 Mar" not in page


def test_the_candidates_zone_outlasts_a_move_and_a_cancellation(api, recruiter, application, smtp, work):
    interview = book(api, application, recruiter, scheduled_at="2027-03-02T08:00Z", candidate_zone=TOKYO)
    for change, time in [
        ({}, "17:00"),
        ({"scheduled_at": "2027-03-02T09:00Z"}, "18:00"),
        ({"status": "cancelled"}, "18:00"),
    ]:
        api.update(interview, **change)
        work()
        assert f"2 March 2027, {time} ({TOKYO})" in text_of(smtp.to(MARA)[-1])
    assert book(api, application, recruiter)["data"]["candidate_zone"] == TOKYO


@pytest.mark.parametrize(
    ("zone", "hours", "first", "last"),
    [
        ("Asia/Kathmandu", ("09:00", "17:00"), "09:00", "16:00"),
        ("Europe/Berlin", ("21:00", "06:00"), "00:00", "23:30"),
    ],
)
def test_slots_follow_the_local_clock(
    api, recruiter, stranger, application, smtp, work, zone, hours, first, last
):
    recruiter.pages.get("/settings/calendar").submit(
        "Save", time_zone=zone, works_from=hours[0], works_until=hours[1]
    )
    book(api, application, recruiter, pick_within_days=4)
    work()
    page = stranger.get(link_in(smtp.to(MARA)[0]), query_string={"zone": zone})
    wednesday = page.texts("[aria-label='Wednesday, 3 March 2027'] label")
    assert wednesday[0] == first
    assert wednesday[-1] == last
    assert ("05:00" in wednesday) is (first == "00:00")
    assert "05:30" not in wednesday
    assert last in recruiter.pages.get(f"/interviews/new?application_id={application['id']}").text


def test_the_page_asks_before_it_moves_an_interview_into_the_candidates_night(api, recruiter, application):
    interview = book(api, application, recruiter, scheduled_at="2027-03-02T08:00Z", candidate_zone=TOKYO)
    asked = recruiter.pages.get(f"{page_of(interview)}/edit").submit("Save", scheduled_at="2027-03-02T17:00")
    assert f"For the candidate that is 01:00 ({TOKYO})." in asked.text
    assert f"3 March 2027, 01:00 ({TOKYO})" in asked.submit("Yes, go ahead").text
