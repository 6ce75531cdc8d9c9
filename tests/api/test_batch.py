from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from ats.core.db import db
from ats.core.records import AuditEntry
from ats.core.records.batches import TOGETHER, unique_fields
from tests.hiring.scene import build_scene
from tests.support.cast import Api
from tests.support.everything import kinds


def batch(api, type, items, **options):
    response = api.post(f"/data/{type}/batch", {"items": items, **options})
    assert response.status_code == 200, response.text
    return response.json["data"]


def results(*args, **options):
    return [each["result"] for each in batch(*args, **options)]


def test_each_item_stands_or_falls_alone(api):
    job, candidate = api.make("job")["id"], api.make("candidate")["id"]
    item = {"job_id": job, "candidate_id": candidate}
    answers = batch(api, "application", [item | {"stage": "nope"}, item, item, 7])
    assert [each["result"] for each in answers] == ["error", "created", "error", "error"]
    assert [list(each["errors"] or ()) for each in answers] == [["stage"], [], ["item"], ["item"]]
    assert [each["id"] for each in api.list("application")] == [answers[1]["id"]]


def test_an_upsert_updates_creates_and_changes_nothing_the_second_time(api):
    api.act(api.make("candidate", name="Old", email="a@example.org"), "archive")
    items = [
        {"name": "New", "email": " A@Example.org"},
        {"name": "B", "email": "b@example.org", "skills": ["Go"], "salary_expectation": 65000.5},
        {"first_name": "No", "last_name": "Address"},
        {"first_name": "No", "last_name": "Other"},
    ]
    assert results(api, "candidate", items, unique="email") == ["updated", "created", "created", "created"]
    before = api.list("candidate")
    assert results(api, "candidate", items, unique="email") == ["unchanged"] * 4
    assert api.list("candidate") == before


def test_a_value_twice_in_one_batch_is_one_record_and_several_matches_are_an_error(api):
    items = [{"title": "Call", "priority": priority} for priority in ("low", "high")]
    assert results(api, "task", items, unique="title") == ["created", "updated"]
    api.make("task", title="Call")
    assert batch(api, "task", items[:1], unique="title")[0]["errors"] == {
        "title": ["2 records have this value"]
    }


def test_a_refused_item_leaves_those_around_it_stored_once(api):
    api.make("task", title="Old")
    items = [{"title": f"T{number}"} for number in range(TOGETHER + 2)]
    items += [{"title": "Old", "priority": "high"}, {"title": f"T{TOGETHER}", "priority": "high"}]
    items += [{"title": "Bad", "priority": "nope"}, {"title": "T0"}]
    answers = batch(api, "task", items, unique="title")
    wanted = ["created"] * (TOGETHER + 2) + ["updated", "updated", "error", "unchanged"]
    assert [each["result"] for each in answers] == wanted
    stored = {each["id"]: each["data"]["priority"] for each in api.list("task", limit=100)}
    assert stored.keys() == {each["id"] for each in answers} - {None}
    assert list(stored.values()).count("high") == 2


def test_search_and_history_follow_exactly_what_a_batch_stored(app, api):
    ann, bob = ({"name": name, "email": f"{name}@example.org", "city": "Bonn"} for name in ("ann", "bob"))
    assert results(api, "candidate", [ann, ann | {"city": "Kiel"}], unique="email") == ["created", "updated"]
    assert results(api, "candidate", [bob, {"email": "none"}]) == ["created", "error"]
    for city in ("Bonn", "Kiel"):
        assert api.get("/search", query_string={"q": city, "count": "true"}).json["meta"]["total"] == 1
    with app.app_context():
        actions = sa.select(AuditEntry.action).filter_by(record_type="candidate").order_by(AuditEntry.id)
        assert db.session.scalars(actions).all() == ["created", "updated", "created"]


@pytest.mark.slow
def test_every_plain_field_can_be_the_unique_value(api, recruiter):
    for type, record in build_scene(api, recruiter, recruiter, "Ours").items():
        for name in unique_fields(kinds()[record["type"]])[1:]:
            (answer,) = batch(api, record["type"], [record["data"]], unique=name, dry_run=True)
            if record["data"][name] is not None and "records have this value" not in str(answer["errors"]):
                assert (answer["result"], answer["id"]) == ("unchanged", record["id"]), (type, name, answer)


def test_a_unique_value_that_the_server_fills_in_adds_nothing_the_second_time(api):
    for type, unique, item in [
        ("candidate", "name", {"first_name": "Ida", "last_name": "Roe"}),
        ("job", "slug", {"title": "Cook"}),
        ("offer", "candidate_id", {"application_id": api.make("application")["id"]}),
        ("task", "priority", {"title": "Call"}),
    ]:
        assert results(api, type, [item, item], unique=unique) == ["created", "unchanged"], type


def test_an_item_for_another_job_does_not_change_the_matching_application(api):
    application = api.make("application")
    item = application["data"] | {"job_id": api.make("job")["id"], "stage": "rejected"}
    assert list(batch(api, "application", [item], unique="candidate_id")[0]["errors"]) == ["job_id"]
    assert api.read(application) == application


def test_the_id_can_be_the_unique_value(api):
    source = api.make("source")
    assert results(api, "source", [{"id": source["id"], "name": "X"}, {"name": "Y"}], unique="id") == [
        "updated",
        "created",
    ]


def test_a_dry_run_answers_alike_and_stores_nothing(api):
    old = api.make("source", name="Old")
    answers = batch(
        api, "source", [{"name": "Old", "kind": "event"}, {"name": "New"}], unique="name", dry_run=True
    )
    assert [(each["result"], each["id"]) for each in answers] == [("updated", old["id"]), ("created", None)]
    assert api.list("source") == [old]


def test_a_batch_sends_no_mail(api, smtp, work, clock):
    api.make("email_template", body="Sorry", stage_trigger="rejected", auto_send=True)
    job, candidate = api.make("job")["id"], api.make("candidate")["id"]
    batch(api, "application", [{"job_id": job, "candidate_id": candidate, "stage": "rejected"}])
    batch(api, "message", [{"candidate_id": candidate, "body": "Hi", "status": "queued"}])
    clock.advance(minutes=11)
    work()
    assert [each["status"] for each in api.list("message")] == ["draft"]
    assert smtp.mails == []


def test_the_request_itself_is_checked(api, recruiter):
    for body, cause in [
        ({}, "items"),
        ({"items": None}, "items"),
        ({"items": [{}] * 501}, "items"),
        ({"items": [], "unique": "nope"}, "unique"),
    ]:
        refused = api.post("/data/task/batch", body)
        assert refused.status_code == 400
        assert list(refused.json["errors"]) == [cause]
    creator = recruiter.api_with("task:create")
    assert results(creator, "task", [{"title": "A"}]) == ["created"]
    assert creator.post("/data/task/batch", {"items": [], "unique": "title"}).status_code == 403


def test_a_repeated_post_gets_the_first_answer_for_a_day(app, api, admin, clock):
    def post(title="Call", client=api):
        return Api(app, client.token).post("/data/task", {"title": title}, headers={"Idempotency-Key": "k"})

    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: post(), range(4)))
    assert (
        len({(each.status_code, each.location, each.text) for each in answers}) == len(api.list("task")) == 1
    )
    assert post("Other").status_code == 409
    assert post(client=admin.api).location != answers[0].location
    clock.advance(hours=25)
    assert post("Other").status_code == 201


def test_new_people_who_are_written_together_still_stand_or_fall_alone(api, pages):
    cv = api.upload(b"Bakes sourdough", "cv.txt")
    items = [
        {"name": "Kim Berg", "email": "kim@example.org"},
        {"name": "Ada Lind", "email": "ada@example.org", "cv_blob_id": cv["id"]},
        {"name": "Kim Bergen", "email": "kim@example.org"},
        {"name": "Ole Dahl", "email": "ole@example.org"},
    ]
    for more, last in [([], []), ([{"name": "Eva Ek", "email": "no address"}], ["error"])]:
        answer = api.post("/data/candidate/batch", {"unique": "email", "items": items + more}).json["data"]
        assert [each["result"] for each in answer] == ["created", "created", "updated", "created", *last]
        people = api.list("candidate")
        assert [each["data"]["name"] for each in people] == ["Kim Bergen", "Ada Lind", "Ole Dahl"]
        assert all(name in pages.get(f"/search?q={name}").text for name in ("Kim Bergen", "Ole Dahl"))
        items[1].pop("cv_blob_id", None)
        for each in people:
            api.delete(f"/data/candidate/{each['id']}")
