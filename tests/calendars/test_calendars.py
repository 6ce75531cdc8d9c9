"""Users' own calendars, and the times that candidates are offered."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.support.installation import contents_of
from tests.support.mail import link_in, text_of

pytestmark = pytest.mark.slow  # each reading of a calendar starts a process

KIM = "kim@example.org"
# Europe changes its clocks on 28 March 2027, two weeks after New York.
BERLIN = [
    """UID:1\nSUMMARY:Dentist\nDTSTART;TZID=W. Europe Standard Time:20270104T140000
DTEND;TZID=W. Europe Standard Time:20270104T143000\nRRULE:FREQ=DAILY
EXDATE;TZID=W. Europe Standard Time:20270330T140000""",
    """UID:1\nRECURRENCE-ID;TZID=W. Europe Standard Time:20270329T140000
DTSTART;TZID=W. Europe Standard Time:20270329T163000\nDTEND;TZID=W. Europe Standard Time:20270329T170000""",
    "UID:2\nDTSTART;VALUE=DATE:20270331\nDTEND;VALUE=DATE:20270401",
    "UID:3\nDTSTART;VALUE=DATE:20270330\nTRANSP:TRANSPARENT",
]
NEW_YORK = [
    "UID:4\nDTSTART;TZID=America/New_York:20270105T100000\nDURATION:PT30M\nRRULE:FREQ=WEEKLY;BYDAY=TU,FR",
    "UID:5\nDTSTART:20270326T150000Z\nDTEND:20270326T160000Z\nSTATUS:CANCELLED",
]


def calendar(*events):
    body = "".join(f"BEGIN:VEVENT\n{each}\nEND:VEVENT\n" for each in events)
    return f"BEGIN:VCALENDAR\nVERSION:2.0\n{body}END:VCALENDAR\n".replace("\n", "\r\n")


@pytest.fixture
def connect(app, provider, clock):
    clock.set("2027-03-25T12:00Z")
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "on"

    def connect(person, content, **hours):
        provider.calendars[person.id] = content
        page = person.pages.get("/settings/calendar")
        return page.submit("Save", secret_url=f"{provider.url}/calendars/{person.id}", **hours)

    return connect


@pytest.fixture
def invite(api, smtp, work):
    """An interview whose time the candidate picks, and the path of their page."""

    def invite(*panel, address=KIM, **fields):
        application = api.make("application", candidate_id=api.make("candidate", email=address)["id"])
        rules = {"pick_within_days": 7, "duration_minutes": 30, "buffer_minutes": 0, "send_invite": True}
        people = {"interviewer_id": panel[0].id, "interviewer_ids": [each.id for each in panel[1:]]}
        interview = api.make("interview", application_id=application["id"], **people, **rules | fields)
        work()
        return interview, link_in(smtp.to(address)[-1])

    return invite


def offered(page):
    return [f"{datetime.fromisoformat(each['value']):%d. %H:%M}" for each in page.soup.select("[name=slot]")]


def test_exactly_the_common_free_times_are_offered(
    app, connect, invite, manager, interviewer, stranger, pages
):
    assert "was last read" in connect(manager, calendar(*BERLIN)).text
    connect(interviewer, calendar(*NEW_YORK), time_zone="America/New_York")
    interview, link = invite(manager, interviewer)
    assert offered(stranger.get(link)) == [  # in UTC
        *("26. 13:30", "26. 14:30", "26. 15:00", "26. 15:30"),
        *("29. 13:00", "29. 13:30", "29. 14:00"),
        *("30. 13:00", "30. 13:30", "30. 14:30"),
    ]
    assert stranger.get(f"{link}?zone=Asia/Kolkata").texts(".times span")[:2] == ["19:00", "20:00"]
    assert "Free times in the next 7 days: 10" in pages.get(f"/interviews/{interview['id']}").text
    stored = b"".join(contents_of(app.instance_path).values())
    assert b"Dentist" not in stored
    assert b"/calendars/" not in stored


def test_notice_and_buffer(connect, invite, manager, stranger):
    connect(manager, calendar(*BERLIN))
    _interview, link = invite(manager, notice_hours=23, buffer_minutes=15, pick_within_days=2)
    assert offered(stranger.get(link)) == [
        f"26. {time}" for time in ("11:30", "12:00", "14:00", "14:30", "15:00", "15:30")
    ]


def test_a_booking_is_checked_again_and_can_be_moved(
    api, connect, provider, invite, manager, stranger, smtp, work
):
    connect(manager, calendar())
    interview, link = invite(manager)
    page = stranger.get(f"{link}?zone=America/New_York")
    provider.calendars[manager.id] = calendar("UID:1\nDTSTART:20270329T130000Z\nDTEND:20270329T140000Z")
    page = page.submit("Book this time", slot="2027-03-29T13:00:00+00:00")
    assert page.status == 409
    assert "29. 13:00" not in offered(page)
    page = page.submit("Book this time", slot="2027-03-29T14:00:00+00:00")
    work()
    assert "10:00" in text_of(smtp.to(KIM)[-1])
    assert link in text_of(smtp.to(KIM)[-1])
    _other, rivals_link = invite(manager, address="lou@example.org")
    assert "29. 14:00" not in offered(stranger.get(rivals_link))
    page.submit("Move it to this time", slot="2027-03-30T14:00:00+00:00")
    work()
    assert api.read(interview)["data"]["scheduled_at"] == "2027-03-30T14:00:00Z"
    assert "30 Mar" in text_of(smtp.to(manager.email)[-1])
    assert "29. 14:00" in offered(stranger.get(rivals_link))


def test_a_stale_calendar_is_marked_and_never_taken_for_free(
    connect, provider, invite, manager, stranger, pages, work, clock
):
    connect(manager, calendar())
    interview, link = invite(manager)
    del provider.calendars[manager.id]
    clock.advance(hours=3)
    work(sweep=True)
    assert "No time is free at the moment" in stranger.get(link).text
    assert "answered 404" in manager.pages.get("/settings/calendar").text
    for path in (f"/interviews/{interview['id']}", f"/interviews/{interview['id']}/edit"):
        assert "calendar of Max Manager is out of date" in pages.get(path).text
    provider.calendars[manager.id] = calendar()
    work(sweep=True)
    assert offered(stranger.get(link))


def test_the_week_shows_busy_times(api, connect, manager, pages):
    connect(manager, calendar(*BERLIN))
    interview = api.make("interview", interviewer_id=manager.id, scheduled_at="2027-03-26T13:00:00Z")
    assert "Max Manager is busy" in pages.get(f"/interviews/{interview['id']}").text
    page = pages.get(f"/interviews/{interview['id']}/edit")
    assert page.soup.select(".is-busy")
    assert "Dentist" not in page.text


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("<html>Sign in</html>", "This is no calendar"),
        (calendar(*BERLIN)[:-40], "not a whole one"),
        (calendar("UID:1\nDTSTART:soon"), "damaged"),
        ("\ufeff" + calendar(*BERLIN).replace("\r\n", "\n") + "\n\n", "was last read"),
    ],
    ids=["page", "cut off", "damaged", "saved by an editor"],
)
def test_what_is_wrong_with_a_feed_is_named(connect, manager, content, words):
    assert words in connect(manager, content).text


def test_the_guard_of_webhooks_holds_for_calendars(app, connect, provider, manager):
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "off"
    assert "not on the public internet" in connect(manager, calendar()).text
    address = provider.url.replace("http:", "webcal:")
    page = manager.pages.get("/settings/calendar").submit("Save", secret_url=address)
    assert "not on the public internet" in page.text
    assert "has forgotten" in page.submit("Disconnect it").text


def test_a_feed_of_many_megabytes(connect, invite, manager, stranger, work):
    starts = (datetime(2027, 3, 29, 7, tzinfo=UTC) - timedelta(hours=number * 7) for number in range(8000))
    events = (
        f"UID:{at}\nDTSTART:{at:%Y%m%dT%H%M%SZ}\nDURATION:PT1H\nDESCRIPTION:{'Words ' * 150}" for at in starts
    )
    connect(manager, calendar(*events))
    work()
    times = offered(stranger.get(invite(manager)[1]))
    assert "29. 08:00" in times
    assert "29. 07:30" not in times


def test_the_page_takes_the_browsers_time_zone(connect, invite, manager, live_url, open_tab):
    connect(manager, calendar())
    tab = open_tab(live_url, timezone_id="America/Chicago")
    tab.goto(invite(manager)[1])
    tab.get_by_text("Times are in the time zone America/Chicago").wait_for()
    assert tab.locator(".times span").first.inner_text() == "07:30"


def test_a_feed_of_busy_periods_and_a_new_address(api, connect, invite, manager, stranger):
    periods = "BEGIN:VFREEBUSY\nFREEBUSY:20270325T000000Z/P7D\nEND:VFREEBUSY"
    connect(manager, f"BEGIN:VCALENDAR\n{periods}\nEND:VCALENDAR\n")
    interview, link = invite(manager)
    assert {time[:2] for time in offered(stranger.get(link))} == {"01"}
    api.update({"type": "candidate", "id": interview["data"]["candidate_id"]}, email="kim@example.net")
    assert stranger.get(link).status == 404
