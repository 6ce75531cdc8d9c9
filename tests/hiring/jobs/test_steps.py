"""A job's own steps: placing people, editing the steps, and what a step sets off."""

import io

import pytest

from tests.hiring.scene import page_of
from tests.support import job_with_steps
from tests.support.cast import path_of
from tests.support.job_with_steps import MARA, place, steps_with

monday, job, mara, application = job_with_steps.FIXTURES

NEW, CALL = {"name": "In", "stage": "new"}, {"name": "Call", "stage": "screening"}


def columns(pages, job):
    board = pages.get(f"/jobs/{job['id']}/board").soup.select("section.column")
    return {each.select_one(".state").text: len(each.select(".board-card")) for each in board}


def editor(pages, job):
    return pages.get(page_of(job)).follow("Edit the steps")


@pytest.mark.parametrize(
    ("changes", "ends_in"),
    [
        ([], ("new", "in")),
        ([{"step_id": "two"}], ("interview", "two")),
        ([{"step_id": "second PANEL"}], ("interview", "two")),
        ([{"stage": "interview"}], ("interview", "one")),
        ([{"stage": "review"}], ("review", None)),
        ([{"step_id": "two"}, {"stage": "interview"}], ("interview", "two")),
        ([{"step_id": "two"}, {"step_id": None}], ("interview", "one")),
        ([{"step_id": "two"}, {"stage": "rejected"}], ("rejected", "two")),
        ([{"step_id": "two"}, {"stage": "rejected"}, {"step_id": "two"}], ("interview", "two")),
        (
            [{"step_id": "two"}, {"stage": "rejected"}, {"stage": "rejected", "step_id": "one"}],
            ("rejected", "one"),
        ),
        ([{"stage": "interview", "step_id": "in"}], ("interview", "one")),
        ([{"stage": "new", "step_id": "two"}], ("interview", "two")),
    ],
)
def test_step_and_stage_agree(api, application, changes, ends_in):
    for change in changes:
        api.update(application, **change)
    assert place(api, application) == ends_in


def test_bad_input_names_its_cause(api, job, application):
    bad_steps = {
        "cannot come after “Call”": [CALL, NEW],
        "“a” is there twice": [NEW | {"id": "a"}, CALL | {"id": "a"}],
        "choose one of new, review": [NEW | {"stage": "hired"}],
        "criterion luck": [NEW | {"criterion_ids": ["luck"]}],
        "interviewer nobody": [NEW | {"interviewer_ids": ["nobody"]}],
        "template none": [NEW | {"template_id": "none"}],
        "whole number": [NEW | {"minutes": True}],
        "at most 20": [NEW] * 21,
    }
    for words, steps in bad_steps.items():
        assert words in api.patch(path_of(job), {"steps": steps}).json["errors"]["steps"][0]
    for words, values in {
        "one (First panel)": {"step_id": "x"},
        "only one": {"stage": "offer", "step_id": "two"},
    }.items():
        assert words in api.patch(path_of(application), values).json["errors"]["step_id"][0]


def test_a_job_without_steps_behaves_as_ever(api, pages):
    application = api.make("application", stage="review")
    assert place(api, application) == ("review", None)
    assert api.update(application, step_id="offer")["status"] == "offer"
    job = api.list("job")[0]
    assert list(columns(pages, job)) == ["New", "Review", "Screening", "Interview", "Offer"]
    editor(pages, job).submit("Save")
    assert api.read(job) == job


def test_a_stage_without_a_step_shows_only_while_someone_is_in_it(api, pages, job, application):
    assert columns(pages, job) == {"Applied": 1, "Homework": 0, "First panel": 0, "Second panel": 0}
    api.update(application, stage="review")
    assert list(columns(pages, job).items())[:3] == [("Applied", 0), ("Review", 1), ("Homework", 0)]


def test_people_follow_their_step_and_nobody_is_mailed(api, job, application, smtp, work, clock):
    api.make("email_template", body="Hello", stage_trigger="screening", auto_send=True)
    other = api.make("application", job_id=job["id"], step_id="one")
    api.update(application, step_id="two")
    applied, _task, one, two = steps_with()

    api.update(job, steps=[applied, two | {"name": "Renamed"}, one])
    assert [place(api, each) for each in (application, other)] == [("interview", "two"), ("interview", "one")]
    api.update(
        job, steps=[applied, two | {"stage": "screening"}, {"name": "Visit", "stage": "interview", "id": "v"}]
    )
    assert [place(api, each) for each in (application, other)] == [("screening", "two"), ("interview", "v")]
    api.update(job, steps=[])
    assert [place(api, each) for each in (application, other)] == [("screening", None), ("interview", None)]
    clock.advance(minutes=11)
    work()
    assert smtp.mails == []


def test_sending_the_same_names_again_keeps_the_ids(api, job):
    without_ids = [{key: it for key, it in step.items() if key != "id"} for step in job["data"]["steps"]]
    assert api.update(job, steps=without_ids) == job


def test_removing_a_step_asks_where_its_people_go(api, pages, job, application):
    api.update(application, step_id="one")
    typed = {"steps-2-name": "", "steps-4-name": "Trial shift", "steps-4-stage": "screening"}
    asked = editor(pages, job).submit("Save", typed)
    assert asked.status == 409
    assert api.read(job) == job
    assert "1 person in “First panel” goes to" in asked.text

    trial = asked.soup.select_one("[name=goes-one]").find(string="Trial shift").parent["value"]
    asked.submit("Save", {"goes-one": trial})
    assert columns(pages, job) == {"Applied": 0, "Homework": 0, "Trial shift": 1, "Second panel": 0}


def test_two_edit_the_steps_while_a_third_moves_a_card(api, admin, manager, pages, job, application):
    first, second, card = (
        editor(pages, job),
        editor(admin.pages, job),
        manager.pages.get(page_of(application)),
    )
    first.submit("Save", {"steps-3-name": ""})

    late = second.submit("Save", {"steps-0-name": "Inbox"})
    assert late.status == 409
    assert "Steps is now: Applied, Homework, First panel" in late.text
    assert "this job has no such step" in card.submit("Second panel").text
    assert columns(pages, job) == {"Applied": 1, "Homework": 0, "First panel": 0}


def test_a_manager_edits_a_step_and_keeps_what_they_cannot_see(api, manager, interviewer, job):
    steps = job["data"]["steps"]
    steps[2]["template_id"] = api.make("email_template")["id"]
    api.update(job, steps=steps)
    editor(manager.pages, job).submit(
        "Save", {"steps-2-name": "Visit", "criteria-0-label": "", "criteria-2-label": "Calm"}
    )

    del steps[2]["criterion_ids"]
    data = api.read(job)["data"]
    assert data["steps"][2] == steps[2] | {"name": "Visit"}
    assert [each["label"] for each in data["criteria"]] == ["Talking", "Calm"]


def test_a_new_job_starts_from_a_plan_or_from_another_job(api, pages, job):
    for plan, names in {
        "trial_day": ["New", "Phone call", "Trial day", "Offer"],
        job["id"]: list(columns(pages, job)),
        "": [],
    }.items():
        pages.get("/jobs/new").submit("Save", title=f"From {plan}", plan=plan)
        assert [step["name"] for step in api.list("job")[-1]["data"]["steps"]] == names
    editor(pages, job).follow("With a take-home task").submit("Save")
    assert list(columns(pages, job)) == ["New", "Phone call", "Take-home task", "Panel", "Offer"]


def test_undo_goes_back_to_the_very_step(api, pages, job, application):
    api.update(application, step_id="one")
    moved = pages.get(page_of(application)).submit("Move to Second panel")
    assert "Step: First panel → Second panel" in moved.text
    moved.submit("Other").submit("Undo")
    assert place(api, application) == ("interview", "two")
    done = pages.get(f"/bulk/application?do=move&id={application['id']}").submit("Move", step_id="task")
    assert place(api, application) == ("screening", "task")
    done.submit("Undo")
    assert place(api, application) == ("interview", "two")


def test_a_step_mails_its_template_unless_the_card_goes_back(api, job, application, smtp, work, clock):
    steps = job["data"]["steps"]
    steps[3]["template_id"] = api.make("email_template", subject="Round two", body="Well done")["id"]
    api.update(job, steps=steps)
    for moves, subjects in [(["two", "one"], []), (["two"], ["Round two"]), (["one", "two"], ["Round two"])]:
        for step in moves:
            api.update(application, step_id=step)
        clock.advance(minutes=11)
        work()
        assert [mail["Subject"] for mail in smtp.to(MARA)] == subjects


def test_scheduling_from_a_step_fills_it_in_and_moves_on_but_never_back(
    api, pages, manager, interviewer, application
):
    form = pages.get(page_of(application)).follow("Schedule").follow("First panel")
    form.submit("Save", scheduled_at="2027-03-04T10:00")
    by_api = api.make("interview", application_id=application["id"], step_id="one")
    for each in api.list("interview"):
        assert (
            each["data"].items()
            >= {"kind": "onsite", "duration_minutes": 45, "interviewer_id": interviewer.id}.items()
        )
    assert by_api["data"]["interviewer_ids"] == [manager.id]
    assert place(api, application) == (
        "interview",
        "one",
    )

    api.make("interview", application_id=application["id"], step_id="task")
    assert api.make("interview", application_id=application["id"])["data"]["step_id"] == "one"


def test_the_jobs_funnel_is_by_step(api, pages, job):
    for step, stage in [("in", "new"), ("one", "rejected"), ("two", "interview"), ("two", "hired")]:
        api.update(api.make("application", job_id=job["id"], step_id=step), stage=stage)
    figures = [each.split()[-1] for each in pages.get(page_of(job)).texts(".chart .figure")]
    assert figures == ["4", "3", "3", "2", "1"]


def test_a_sheet_names_steps_in_words(api, pages, job, mara):
    sheet = io.BytesIO(f"Job,Candidate,Step\nEngineer,{MARA},Second panel".encode())
    columns_page = pages.post("/import", {"type": "application", "file": [(sheet, "old.csv")]})
    assert columns_page.soup.select("option[selected][value=step_id]")
    answer = api.post(
        "/data/application/batch",
        {"items": [{"job_id": "Engineer", "candidate_id": MARA, "step_id": "Second panel"}]},
    )
    assert answer.json["data"][0]["result"] == "created"
    assert place(api, api.list("application")[0]) == ("interview", "two")


def test_a_colleague_who_has_applied_is_not_proposed_for_the_panel(
    api, pages, manager, interviewer, job, application
):
    api.make(
        "application", job_id=job["id"], candidate_id=api.make("candidate", email=interviewer.email)["id"]
    )
    assert (
        api.make("interview", application_id=application["id"], step_id="one")["data"]["interviewer_id"]
        == manager.id
    )
    saved = pages.get(page_of(application)).follow("Schedule").submit("Save", interviewer_id=interviewer.id)
    assert "Ida Interviewer has applied for this job" in saved.text
