from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from tests.support.mail import link_in

SLOTS = ["2090-05-02T08:00:00Z", "2090-05-02T12:00:00Z"]
FIRST = "2090-05-02T08:00:00+00:00"


def link_to(pages, interview):
    return pages.get(f"/interviews/{interview['id']}").soup.select_one("#slots-url")["value"]


def test_the_candidate_picks_a_time_and_is_invited(api, pages, stranger, smtp, work):
    form = pages.get(f"/interviews/new?application_id={api.make('application')['id']}")
    form.submit("Save", slots=["2090-05-02T14:00", "", "2090-05-02T10:00"], send_invite="true")
    work()
    [interview], [mail] = api.list("interview"), smtp.mails
    page = stranger.get(link_in(mail))
    assert "noindex" in page.response.headers["X-Robots-Tag"]
    assert stranger.get(link_in(mail) + "x").status == 404
    assert api.read(interview) == interview

    for _click in range(2):
        assert "Your time is booked" in page.submit("Book this time", slot=FIRST).text
    work()
    assert api.read(interview)["data"]["scheduled_at"] == interview["data"]["slots"][0]
    assert [each["Subject"].split(":")[0] for each in smtp.mails[1:]] == ["Invitation"] * 2


def test_a_slot_goes_to_one_of_those_who_pick_it_at_once(app, api, pages, stranger, interviewer):
    def pick(link):
        barrier.wait()
        return app.test_client().post(link, data={"slot": FIRST}).status_code

    barrier, job = Barrier(3), api.make("job")
    for people, on_job in (({"interviewer_id": interviewer.id}, {}), ({}, {"job_id": job["id"]})):
        ids = [api.make("application", **on_job)["id"] for _ in range(3)]
        links = [
            link_to(pages, api.make("interview", application_id=id, slots=SLOTS, **people)) for id in ids
        ]
        with ThreadPoolExecutor(3) as pool:
            assert sorted(pool.map(pick, links)) == [303, 409, 409]
        assert sorted(len(stranger.get(link).soup.select("[name=slot]")) for link in links) == [1, 1, 1]


def test_a_cancelled_interview_offers_nothing(api, pages, stranger):
    interview = api.make("interview", slots=SLOTS)
    page = stranger.get(link_to(pages, interview))
    api.update(interview, status="cancelled")
    assert page.submit("Book this time", slot=FIRST).status == 409


def test_slots_are_at_most_twenty_timestamps(api):
    for slots in (["soon"], [1], [f"2090-05-{day:02}T08:00:00Z" for day in range(1, 22)]):
        assert "slots" in api.post("/data/interview", api.least("interview", slots=slots)).json["errors"]


def test_the_status_page_says_what_waits_for_the_candidate(api, stranger, smtp, work):
    on_it = {"application_id": api.make("application")["id"]}
    api.make("message", **on_it, subject="Hi", body="{status_url}", status="queued")
    work()
    api.make("interview", **on_it, slots=SLOTS, send_invite=True)
    api.make("interview", **on_it, kind="take_home", instructions="Bake.", send_invite=True)
    page = stranger.get(link_in(smtp.mails[0]))
    assert "Book this time" in page.follow("Please choose a time: Interview").text
    assert "Bake." in page.follow("Please hand in your work: Take-home task").text
