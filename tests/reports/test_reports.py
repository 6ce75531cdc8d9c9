import csv
import io

import pytest

from ats.sheets.writing import write_csv
from tests.support.installation import counting_queries

START = "2027-01-05T09:00Z"


def sheet(person, name, **filters):
    response = person.pages.get(f"/reports/{name}.csv", query_string=filters).response
    assert response.data.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(response.data.decode("utf-8-sig"))))[1:]


def reached(person, **filters):
    return [int(row[1]) for row in sheet(person, "funnel", **filters)]


@pytest.fixture
def history(clock, api, manager):
    """All four apply on day 0. One is hired on day 12, one rejected after an interview, two wait."""
    clock.set(START)
    job, source = api.make("job", hiring_manager_id=manager.id), api.make("source", name="=Board")
    hired, rejected, waiting = (
        api.make("application", job_id=job["id"], source_id=source["id"]) for _ in "abc"
    )
    elsewhere = api.make("application")
    clock.advance(days=3)
    api.update(hired, stage="review")
    api.update(rejected, stage="interview")
    clock.advance(days=7)
    api.update(hired, stage="offer")
    api.update(rejected, stage="rejected", rejected_reason="ghosted", rejected_note="Gone")
    clock.advance(days=2)
    api.make("offer", application_id=hired["id"], status="accepted")
    return {"job": job, "source": source, "hired": hired, "rejected": rejected, "open": [waiting, elsewhere]}


def test_the_figures_follow_the_history(history, recruiter):
    recruiter.api.act(history["rejected"], "archive")
    assert reached(recruiter) == [4, 2, 2, 2, 1, 1]
    assert [row[2] for row in sheet(recruiter, "funnel")] == ["", "50.0", "100.0", "100.0", "50.0", "100.0"]
    assert sheet(recruiter, "time") == [
        ["New", "3.0", "2"],
        ["Review", "7.0", "1"],
        ["Interview", "7.0", "1"],
        ["Offer", "2.0", "1"],
        ["Time to hire", "12.0", "1"],
    ]
    assert sheet(recruiter, "sources") == [
        ["'=Board", "3", "2", "1", "33.33"],
        ["No source", "1", "0", "0", "0.0"],
    ]
    assert sheet(recruiter, "rejections") == [["Stopped answering", "1", "100.0"]]
    page = recruiter.pages.get("/reports")
    assert page.texts(".headlines dd") == ["4", "2", "2", "1", "12 days", "100%"]
    links = [link["href"] for link in page.soup.select("#waiting table a")]
    assert links == [f"/applications/{each['id']}" for each in history["open"]]


def test_the_median_is_the_middle_value_or_between_the_two(clock, api, recruiter):
    clock.set(START)
    waiting = [api.make("application") for _ in range(4)]
    for application, days, median in zip(waiting, (1, 1, 8, 10), ("1.0", "1.5", "2.0", "6.0"), strict=True):
        clock.advance(days=days)
        api.update(application, stage="review")
        assert sheet(recruiter, "time")[0][1] == median


def test_correcting_the_day_of_applying_corrects_the_time_to_hire(history, recruiter):
    recruiter.api.update(history["hired"], applied_at="2027-01-01T09:00:00Z")
    assert sheet(recruiter, "time")[-1] == ["Time to hire", "16.0", "1"]


def test_a_move_undone_within_a_minute_never_happened(clock, api, recruiter):
    clock.set(START)
    application = api.make("application")
    clock.advance(days=2)
    for stage in ("review", "hired", "review", "new", "rejected", "new"):
        api.update(application, stage=stage)
    assert reached(recruiter) == [1, 0, 0, 0, 0, 0]
    assert sheet(recruiter, "time") == []
    assert sheet(recruiter, "waiting")[0][-1] == "2"
    api.update(application, stage="interview")
    clock.advance(minutes=2)
    api.update(application, stage="new")
    assert reached(recruiter) == [1, 1, 1, 1, 0, 0]


def test_a_manager_sees_only_their_own_jobs(history, manager):
    assert reached(manager) == reached(manager, source_label="=Board") == [3, 2, 2, 2, 1, 1]
    assert len(sheet(manager, "waiting")) == 1
    other = history["open"][1]["data"]["job_id"]
    assert other not in manager.pages.get("/reports").response.text
    assert manager.pages.get(f"/reports?job={other}").status == 404


def test_inactive_and_deleted_sources_stay(history, recruiter):
    before, source = sheet(recruiter, "sources"), history["source"]
    recruiter.api.update(source, active=False)
    assert sheet(recruiter, "sources") == before
    assert recruiter.api.delete(f"/data/source/{source['id']}").status_code < 300
    assert sheet(recruiter, "sources") == before
    assert recruiter.pages.get("/reports").follow("=Board").texts(".headlines dd")[0] == "3"


def test_job_and_source_pages_show_the_funnel_of_their_report(history, recruiter, interviewer):
    for path in (f"/jobs/{history['job']['id']}", f"/sources/{history['source']['id']}"):
        page = recruiter.pages.get(path)
        assert page.texts(".chart .figure")[:2] == ["3", "67% · 2"]
        assert page.follow("Full report").texts("#funnel .figure") == page.texts(".chart .figure")
    assert not interviewer.pages.get("/").soup.select("a[href='/reports']")


def test_a_period_is_in_the_organisations_time_zone(clock, api, admin):
    clock.set("2027-03-01T12:00Z")
    admin.pages.get("/settings/company").submit("Save", time_zone="Europe/Berlin")
    for moment in ("2026-12-31T22:59:59Z", "2026-12-31T23:00:00Z", "2027-02-20T10:00:00Z"):
        api.make("offer", application_id=api.make("application", applied_at=moment)["id"], status="accepted")
    for period, count in {"last_year": 1, "this_year": 2, "30d": 1, "90d": 3}.items():
        assert reached(admin, period=period)[0] == int(sheet(admin, "offers", period=period)[0][1]) == count
    page = admin.pages.get("/reports").submit("Show period", {"from": "2027-01-01", "to": "2027-01-01"})
    assert page.texts(".headlines dd")[0] == "1"


def test_reasons_for_declining_are_sorted_and_outlive_their_text(api, recruiter):
    reasons = {
        "The salary is too low": "Pay",
        "Die Vergütung passt nicht": "Pay",
        "Ich habe ein anderes Jobangebot angenommen": "Took another offer",
        "Der Arbeitsweg ist zu weit.": "Location or commute",
        "The current employer matched the pay.": "Stays with their employer",
        "Aus familiären Gründen": "Personal reasons",
        "Just no": "Other",
        None: "No reason given",
    }
    offers = [api.make("offer", status="declined", decline_reason=reason) for reason in reasons]
    before = sheet(recruiter, "declines")
    assert sorted(row[0] for row in before for _ in range(int(row[1]))) == sorted(reasons.values())
    for offer in offers:
        api.update(offer, decline_reason=None)
    assert sheet(recruiter, "declines") == before


def test_drafts_do_not_count_and_an_offer_past_its_date_is_expired(clock, api, recruiter):
    clock.set(START)
    for status in ("draft", "sent", "accepted", "declined"):
        api.make("offer", status=status, expires_at="2027-01-06")
    clock.advance(days=3)
    assert [row[0] for row in sheet(recruiter, "offers")] == ["Accepted", "Declined", "Expired"]
    assert recruiter.pages.get("/reports").texts(".headlines dd")[-1] == "50%"


def test_empty_reports_and_bad_filters_say_what_is_wrong(pages):
    assert "Nothing to report yet" in pages.get("/reports").text
    assert "No applications match" in pages.get("/reports?period=30d").text
    for query in ("from=soon", "to=9999-12-31", "from=0001-01-01", "period=ever", "source_label=%00"):
        assert pages.get(f"/reports?{query}").status == 400, query


def test_the_page_makes_few_queries(app, history, pages):
    with counting_queries(app) as statements:
        assert pages.get("/reports").status == 200
    assert len(statements) <= 13


def test_csv_keeps_text_from_running_and_suits_a_german_excel():
    written = b"".join(write_csv([["=1+1", " @x", "'-x", "O'Größe;", -1.5, None]], ","))
    assert written.decode() == "\ufeff'=1+1;' @x;''-x;\"O'Größe;\";-1,5;\r\n"
