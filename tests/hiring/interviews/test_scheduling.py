"""The panel's week beside the form, and the agenda."""

import pytest


@pytest.fixture(autouse=True)
def monday(clock):
    clock.set("2027-03-01T09:00Z")


@pytest.fixture
def form(api, recruiter, pages):
    api.make(
        "interview", interviewer_id=recruiter.id, scheduled_at="2027-03-02T09:00Z", title="Earlier round"
    )
    return pages.get(f"/interviews/new?application_id={api.make('application')['id']}")


def booked(api):
    return api.list("interview", sort="-created_at")[0]["data"]


def test_the_week_shows_who_is_busy_and_one_tick_books_and_invites(api, form, smtp, work):
    busy = [box["value"] for box in form.soup.select(".is-busy input")]
    assert busy == ["2027-03-02T09:30", "2027-03-02T10:00", "2027-03-02T10:30"]
    page = form.submit("Save", times="2027-03-02T11:00")
    assert "Tuesday, 2 March 2027, 11:00. Invitations go to" in page.text
    work()
    assert booked(api)["scheduled_at"] == "2027-03-02T10:00:00Z"
    assert len(smtp.mails) == 2


def test_ticks_in_two_weeks_are_offered_to_the_candidate(api, form):
    later = form.submit("The week after", times="2027-03-03T08:00", title="Second round")
    assert len(api.list("interview")) == 1
    later.submit("Save", times=[*later.fields("Save").getlist("times"), "2027-03-09T08:00"])
    found = booked(api)
    assert found["title"] == "Second round"
    assert found["scheduled_at"] is None
    assert found["slots"] == ["2027-03-03T07:00:00Z", "2027-03-09T07:00:00Z"]


def test_a_clash_is_shown_before_anything_is_sent(api, form, pages, smtp, work):
    page = form.submit("Save", times="2027-03-02T10:30")
    page = page.submit("Save")
    work()
    assert "Rita Recruiter has another interview" in page.text
    assert page.status == 409
    assert len(api.list("interview")) == 1
    assert smtp.mails == []
    page = page.submit("Save", accepted_clashes=page.soup.find(attrs={"name": "accepted_clashes"})["value"])
    assert pages.get(f"{page.path}/edit").submit("Save", location="Room 2").status == 200
    assert booked(api)["location"] == "Room 2"


def test_the_agenda_begins_today_and_can_show_only_mine(api, recruiter, interviewer, pages):
    for title, day, who in (("Far", 20, recruiter), ("Near", 2, interviewer), ("Soon", 3, recruiter)):
        api.make("interview", title=title, scheduled_at=f"2027-03-{day:02}T09:00Z", interviewer_id=who.id)
    agenda = pages.get("/interviews")
    assert [each.split()[0] for each in agenda.texts(".agenda .grow small")] == ["Near", "Soon", "Far"]
    assert "Ida Interviewer" in agenda.text
    (entry,) = agenda.follow("Mine").follow("Week").texts(".booked a")
    assert "Soon" in entry
    for odd in ("from=9999-12-31", "from=x&view=week", "skip=-1", "skip=99999999999999999999"):
        assert pages.get(f"/interviews?{odd}").status == 200


def test_one_tick_moves_a_time_that_the_candidate_has_picked(api, pages):
    slots = ["2027-03-03T07:00:00Z", "2027-03-04T07:00:00Z"]
    interview = api.make("interview", slots=slots, scheduled_at=slots[0])
    pages.get(f"/interviews/{interview['id']}/edit").submit("Save", times="2027-03-05T11:00")
    assert api.read(interview)["data"]["scheduled_at"] == "2027-03-05T10:00:00Z"


def test_a_manager_who_could_not_open_it_is_named_before_anything_is_sent(api, manager, form):
    page = form.submit("Save", times="2027-03-03T11:00", interviewer_id=manager.id)
    assert "is not on the job's team" in page.text
    assert len(api.list("interview")) == 1


def test_a_list_by_fit_is_reviewed_in_that_order(api, pages):
    job = api.make("job")
    ids = [api.make("application", job_id=job["id"], fit_score=score)["id"] for score in (50, 90, None, 70)]
    page = pages.get(pages.get("/applications?sort=-data__fit_score").soup.select_one("tbody th a")["href"])
    seen = [page.path]
    for _next in range(3):
        seen.append((page := page.submit("Move to Review")).path)
    assert seen == [f"/applications/{ids[index]}" for index in (1, 3, 0, 2)]
