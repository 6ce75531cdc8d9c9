from tests.hiring.scene import page_of
from tests.support.cast import path_of


def test_completing_stamps_and_reopening_clears(api):
    task = api.update(api.make("task"), completed=True)
    assert task["status"] == "completed"
    assert task["data"]["completed_at"]
    assert api.update(task, title="Renamed")["data"]["completed_at"] == task["data"]["completed_at"]
    assert api.update(task, completed=False)["data"]["completed_at"] is None


def test_a_given_stamp_is_kept_in_any_state(api):
    moment = "2025-03-01T10:00:00Z"
    assert api.update(api.make("task"), completed=True, completed_at=moment)["data"]["completed_at"] == moment
    for completed in (False, True):
        assert api.make("task", completed=completed, completed_at=moment)["data"]["completed_at"] == moment


def test_overdue_is_judged_in_the_organisations_time_zone(clock, recruiter):
    clock.set("2031-01-05T22:30Z")
    task = recruiter.api.make("task", due_date="2031-01-05")
    assert "Overdue" not in recruiter.pages.get(page_of(task)).text
    clock.advance(hours=1)  # past midnight in Berlin
    assert "Overdue" in recruiter.pages.get(page_of(task)).text


def test_a_task_is_added_and_completed_on_its_parents_page(api, pages):
    job = api.make("job")
    page = pages.get(page_of(job)).submit("Add task", title="Call back").submit("Complete Call back")
    assert page.path == page_of(job)
    assert [task["status"] for task in api.list("task", data__parent_id=job["id"])] == ["completed"]


def test_anyone_completes_their_task_without_seeing_its_parent(api, interviewer, manager):
    candidate = api.make("candidate", name="Unseen Person")
    for person in (manager, interviewer):
        task = api.make("task", assigned_to=person.id, parent_kind="candidate", parent_id=candidate["id"])
        assert "Unseen" not in person.pages.get(page_of(task)).text
        assert person.api.update(task, completed=True)["status"] == "completed"
    assert interviewer.api.patch(path_of(task), {"title": "Easier"}).status_code == 403


def test_a_task_moves_to_another_parent_and_outlives_the_first(api):
    candidate, job = api.make("candidate"), api.make("job")
    task = api.make("task", parent_kind="candidate", parent_id=candidate["id"])
    assert api.patch(path_of(task), {"parent_kind": "job"}).status_code == 400
    api.update(task, parent_kind="job", parent_id=job["id"])
    api.delete(path_of(candidate))
    assert api.read(task)["data"]["parent_id"] == job["id"]
