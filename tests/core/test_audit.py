from ats.core.records.audit_trail import history
from tests.hiring.scene import page_of
from tests.support.cast import path_of


def entries(app, record):
    with app.app_context():
        return history(record["id"])[::-1]


def test_each_change_says_who_made_it_how_and_what_it_was(app, api, recruiter, admin):
    task = api.make("task", title="Call")
    admin.pages.get(f"{page_of(task)}/edit").submit("Save", title="Write")
    api.act(task, "archive")
    api.delete(path_of(task))
    assert [
        (each.action, each.user_id, each.via, each.changes.get("title")) for each in entries(app, task)
    ] == [
        ("created", recruiter.id, "api", [None, "Call"]),
        ("updated", admin.id, "page", ["Call", "Write"]),
        ("archived", recruiter.id, "api", None),
        ("deleted", recruiter.id, "api", ["Write", None]),
    ]


def test_what_changes_nothing_leaves_no_entry(app, api):
    task = api.make("task", title="Call")
    api.update(task, title="Call")
    api.act(task, "unarchive")
    assert api.patch(path_of(task), {"title": "Write", "priority": "soon"}).status_code == 400
    assert len(entries(app, task)) == 1


def test_a_deleted_candidate_leaves_entries_without_values(app, api):
    candidate = api.make("candidate")
    note = api.make("application_note", parent_id=candidate["id"])
    api.delete(path_of(candidate))
    for record in (candidate, note):
        assert [(each.action, each.changes) for each in entries(app, record)] == [
            ("created", {}),
            ("deleted", {}),
        ]


def test_the_second_of_two_editors_sees_the_conflict_and_keeps_their_input(api, pages):
    task = api.make("task")
    form = pages.get(f"{page_of(task)}/edit")
    api.update(task, priority="high")
    page = form.submit("Save", title="Mine")
    assert page.status == 409
    assert page.fields("Save")["title"] == "Mine"
    page.submit("Save")
    data = api.read(task)["data"]
    assert data["title"] == "Mine"
    assert data["priority"] == "high"
