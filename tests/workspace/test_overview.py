"""The sidebar, the marks on cards, a job's preview, adding someone, and long timelines."""

import io

import pytest

from tests.hiring.scene import page_of
from tests.support.documents import pdf

LICENCE = [{"id": "licence", "label": "Licence?", "type": "yes_no", "expected": True}]


def test_the_sidebar_counts_what_waits_and_lists_my_open_jobs(api, recruiter, manager, pages):
    job = api.make("job", title="Baker", status="open", hiring_manager_id=manager.id)
    api.make("job", title="Unfinished")
    application = api.make("application", job_id=job["id"])
    api.make("message", application_id=application["id"], direction="inbound", body="Hello")
    api.make("task", assigned_to=recruiter.id, due_date="2020-01-01")
    assert pages.get("/").texts(".sidebar a:has(.waiting)") == [
        "Inbox 1 waiting",
        "Tasks 1 waiting",
        "Baker 1 waiting",
    ]
    assert manager.pages.get("/").texts(".sidebar a:has(.waiting)") == ["Baker 1 waiting"]
    assert "Unfinished" not in pages.get("/").soup.nav.get_text()


def test_cards_show_knockouts_verdicts_and_replies_and_filter_by_them(api, pages, interviewer):
    job = api.make("job", knockout_questions=LICENCE)
    wanted = {
        name: api.make("application", job_id=job["id"])
        for name in ("knockout", "unread", "in_favour", "against")
    }
    api.update(wanted["knockout"], answers=[{"id": "licence", "label": "Licence?", "value": False}])
    api.make("message", application_id=wanted["unread"]["id"], direction="inbound", body="Hello")
    for name, said in (("in_favour", "yes"), ("against", "no")):
        api.make("evaluation", application_id=wanted[name]["id"], recommendation=said)
    marks = {"knockout": "Knockout", "unread": "Unread reply", "in_favour": "1 yes", "against": "1 no"}
    for name, application in wanted.items():
        assert [each["id"] for each in api.list("application", only=name)] == [application["id"]]
        (card,) = pages.get(f"{page_of(job)}/board?only={name}").texts(".board-card")
        (row,) = pages.get(f"/applications?only={name}").texts("tbody tr")
        assert marks[name] in card
        assert marks[name] in row
    assert len(api.list("application", only="no_knockout")) == 3
    assert api.get("/data/application?only=other").status_code == 400
    api.make("interview", application_id=wanted["knockout"]["id"], interviewer_id=interviewer.id)
    assert interviewer.api.get("/data/application?only=knockout").status_code == 403
    assert "Knockout" not in interviewer.pages.get(f"{page_of(job)}/board").text


def test_a_new_knockout_question_is_required_and_a_draft_can_be_previewed(api, pages, stranger):
    question = {"knockout_questions-0-label": "Licence?", "knockout_questions-0-passes": "yes"}
    page = pages.get("/jobs/new").submit("Save", question, title="Nurse", description="**Days** only")
    (job,) = api.list("job")
    assert [each["required"] for each in job["data"]["knockout_questions"]] == [True]
    assert page.follow("Preview the posting").texts(".posting strong") == ["Days"]
    assert stranger.get(f"{page_of(job)}/preview").path == "/login"


def test_a_new_person_is_added_with_a_cv_and_a_known_one_is_asked_about(api, pages):
    job = api.make("job", title="Baker")
    rosa = {"person-name": "Rosa Diaz", "person-email": "rosa@example.org"}
    form = pages.get(f"{page_of(job)}/board").follow("Add application")
    page = form.submit("Add to this job", rosa | {"cv_blob_id-file": (io.BytesIO(pdf("Rosa")), "rosa.pdf")})
    assert "Rosa Diaz is added to “Baker”" in page.text
    assert api.list("application")[0]["data"]["cv_blob_id"]
    assert "Already on file" in form.submit("Add to this job", rosa).text
    page = form.follow("Someone on file").submit("Save", {"candidate_id-name": "Tilda"})
    assert page.follow("Add “Tilda” as a new person").fields("Add to this job")["person-name"] == "Tilda"


@pytest.mark.parametrize("type", ["job", "candidate", "application", "offer", "task", "message", "interview"])
def test_stamps_wait_behind_correct_the_record(api, pages, type):
    record = api.make(type, **({"status": "sent"} if type == "message" else {}))
    page = pages.get(f"{page_of(record)}/edit")
    shown = {each["name"] for each in page.soup.select("main input[name]:not(details input, [type=hidden])")}
    assert not shown & {"position", "opened_at", "sent_at", "completed_at", "last_touched_at", "handed_in_at"}
    assert "Correct the record" in page.texts("summary")


def test_a_timeline_reaches_all_its_entries_and_an_old_pinned_note_stays_on_top(api, pages):
    application = api.make("application")
    on_it = {"parent_kind": "application", "parent_id": application["id"]}
    notes = [{**on_it, "body": f"Note {number}", "pinned": number == 0} for number in range(130)]
    assert api.post("/data/application_note/batch", {"items": notes}).status_code == 200
    page = pages.get(page_of(application))
    seen = page.texts(".timeline .prose")
    while "Older entries" in page.text:
        page = page.follow("Older entries")
        seen += page.texts(".timeline .prose")
    assert seen == ["Note 0", *(f"Note {number}" for number in range(129, 0, -1))]
    assert "Created" in page.texts(".timeline > li")[-1]
