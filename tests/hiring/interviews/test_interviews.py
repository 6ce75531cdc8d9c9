from icalendar import Calendar

from tests.support.installation import counting_queries

AT = "2090-05-02T08:00:00Z"


def test_a_clash_tells_only_what_the_viewer_may_see(api, pages, manager, interviewer):
    application = api.make("application", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    held = {"interviewer_id": interviewer.id}
    ours = api.make("interview", application_id=application["id"], scheduled_at=AT, **held)
    other, url = (
        api.make("interview", scheduled_at="2090-05-02T08:30:00Z", **held),
        f"/interviews/{ours['id']}",
    )
    assert "Ida Interviewer has another interview on 2 May 2090" in pages.get(url).text
    assert manager.pages.get(url).texts(".notice.amber") == [
        "Ida Interviewer is already booked at this time."
    ]
    api.update(other, scheduled_at="2090-05-02T09:00:00Z")
    assert pages.get(url).texts(".notice.amber") == []


def test_further_clashes_cost_the_form_no_queries(app, api, pages, interviewer):
    def queries():
        with counting_queries(app) as statements:
            pages.get(f"/interviews/{ours['id']}/edit")
        return len(statements)

    ours, _other = (api.make("interview", scheduled_at=AT, interviewer_id=interviewer.id) for _ in range(2))
    with_one = queries()
    for minute in (10, 20, 30):
        api.make("interview", scheduled_at=f"2090-05-02T08:{minute}:00Z", interviewer_id=interviewer.id)
    assert queries() == with_one


def test_the_page_says_who_is_not_reached(api, pages, manager):
    application = api.make("application", candidate_id=api.make("candidate", email=None)["id"])
    interview = api.make(
        "interview", application_id=application["id"], interviewer_id=manager.id, send_invite=True
    )
    text = pages.get(f"/interviews/{interview['id']}").text
    for words in ("Max Manager is not on the job's team", "has no e-mail address", "No mail server"):
        assert words in text


def test_a_feed_is_its_users_alone(admin, api, manager, stranger):
    application = api.make("application", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    ours = {"application_id": application["id"], "scheduled_at": AT}
    held = api.make("interview", **ours, interviewer_ids=[manager.id])
    api.make("interview", **ours)
    api.make("interview", scheduled_at=AT, interviewer_id=manager.id)
    page = manager.pages.get("/settings/calendar")
    old, new = (
        each.soup.select_one("#address")["value"] for each in (page, page.submit("Replace the address"))
    )
    assert stranger.get(old).status == 404
    events = Calendar.from_ical(stranger.get(new).response.data).events
    assert [event["uid"] for event in events] == [f"{held['id']}@hireline"]
    admin.pages.get(f"/settings/users/{manager.id}/edit").submit("Save", active=None)
    assert stranger.get(new).status == 404
