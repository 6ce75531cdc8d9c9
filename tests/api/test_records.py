"""Single records: the envelope, values, ETags, errors and who may ask."""

from ats.core.records import record_type
from tests.core.doors import TYPES, fields_of, part
from tests.support.cast import Api, path_of


def assert_error(answer, status):
    assert answer.status_code == status
    assert set(answer.json) == {"detail", "i18n", "errors"}
    assert answer.json["i18n"]["en"] == answer.json["detail"] != ""
    assert answer.json["i18n"]["de"]


def test_every_type_is_created_read_archived_and_deleted(recruiter, api):
    statuses = {"job": "draft", "application": "new", "interview": "scheduled", "task": "open"}
    statuses |= {"offer": "draft", "message": "draft"}
    for type in TYPES:
        created = api.post(f"/data/{type}", api.least(type))
        record = created.json
        assert created.status_code == 201
        assert created.location == f"/xapi2{path_of(record)}"
        assert record == {
            "id": record["id"],
            "type": type,
            "status": statuses.get(type, "active"),
            "is_archived": False,
            "owned_by": recruiter.id,
            "created_by": recruiter.id,
            "created_at": record["updated_at"],
            "updated_at": record["created_at"],
            "data": part(record["data"], record_type(type).fields),
        }
        assert record["created_at"].endswith("Z")
        assert api.read(record) == record
        assert api.act(record, "archive")["is_archived"] is True
        assert api.act(record, "unarchive")["is_archived"] is False
        assert api.delete(path_of(record)).status_code == 204
        assert_error(api.get(path_of(record)), 404)


def test_a_patch_touches_only_what_it_sends_and_null_clears(api):
    job = api.make("job", location="Bonn", department="Kitchen", tags=["a"])
    changed = api.update(job, location=None, tags=None, id="other", is_archived=True)
    assert changed["data"] == job["data"] | {"location": None, "tags": []}
    assert changed["id"] == job["id"]
    assert changed["is_archived"] is False
    assert api.update(job, **changed["data"]) == changed


def test_the_envelope_status_mirrors_its_field(api):
    assert api.make("job", status="paused")["status"] == "paused"
    assert api.make("task", status="completed")["status"] == "open"
    assert api.make("task", completed=True)["status"] == "completed"
    assert api.make("candidate", pool_status="blocked")["status"] == "blocked"


def test_types_are_strict(api):
    wrong = {"number": ("5", True), "bool": (1, "true"), "tags": ("a", [1]), "list": ({}, [1])}
    for type in TYPES:
        for turn in (0, 1):
            body = {name: wrong.get(spec.type, (5, ["a"]))[turn] for name, spec in fields_of(type).items()}
            answer = api.post(f"/data/{type}", body)
            assert answer.status_code == 400
            assert set(answer.json["errors"]) == set(body)


def test_times_come_back_in_utc(api):
    offer = api.make("offer")
    for name, sent, kept in (
        ("sent_at", "2027-01-05T09:30:00.123456+02:00", "2027-01-05T07:30:00.123456Z"),
        ("sent_at", "2027-01-05T09:30:00Z", "2027-01-05T09:30:00Z"),
        ("sent_at", "2027-01-05T09:30", "2027-01-05T08:30:00Z"),
        ("sent_at", "2027-07-05T09:30", "2027-07-05T07:30:00Z"),
        ("sent_at", "2027-01-05", "2027-01-04T23:00:00Z"),
        ("expires_at", "2027-01-05", "2027-01-05T22:59:59Z"),
        ("start_date", "2027-01-05T23:30:00-08:00", "2027-01-05"),
    ):
        api.update(offer, **{name: sent})
        assert api.read(offer)["data"][name] == kept
    for sent in ("05.01.2027", "tomorrow", "", "2027-01-05T25:00"):
        assert set(api.patch(path_of(offer), {"start_date": sent}).json["errors"]) == {"start_date"}


def test_the_outermost_times_can_be_read_and_shown(api, pages):
    for moment in ("0002-01-01T00:00:00Z", "9998-12-31T23:59:59Z"):
        interview = api.make("interview", scheduled_at=moment, duration_minutes=20160)
        assert api.read(interview)["data"]["scheduled_at"] == moment
        assert pages.get(f"/interviews/{interview['id']}").status == 200
    for moment in ("0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00"):
        assert_error(api.patch(path_of(interview), {"scheduled_at": moment}), 400)


def test_numbers_keep_their_digits(api):
    for amount in (0.1, 65000, 999_999_999_999.99, 1e-7):
        assert repr(api.read(api.make("job", salary_min=amount))["data"]["salary_min"]) == repr(amount)


def test_a_stale_if_match_is_refused(api):
    task = api.make("task")
    opened = {"If-Match": api.get(path_of(task)).headers["ETag"]}
    first = api.patch(path_of(task), {"title": "First"}, headers=opened)
    assert first.headers["ETag"] == api.get(path_of(task)).headers["ETag"] != opened["If-Match"]
    assert_error(api.patch(path_of(task), {"title": "Second"}, headers=opened), 412)
    assert_error(api.post(f"{path_of(task)}/archive", {}, headers=opened), 412)
    assert_error(api.delete(path_of(task), headers=opened), 412)
    assert api.read(task) == first.json
    assert api.patch(path_of(task), {"title": "Any"}, headers={"If-Match": "*"}).status_code == 200


def test_errors_are_json(api):
    long = api.post("/data/task", {"title": "x" * 201})
    assert_error(long, 400)
    assert long.json["detail"] == "title: use at most 200 characters"
    assert "200 Zeichen" in long.json["i18n"]["de"]
    assert long.json["errors"] == {"title": ["use at most 200 characters"]}
    for path in ("/nothing", "/data/user", "/data/task/nothing", "/schema/nothing"):
        assert_error(api.get(path), 404)
    task = api.make("task")
    assert_error(api.post(f"{path_of(task)}/nothing"), 404)
    put = api.request("PUT", path_of(task))
    assert_error(put, 405)
    assert "PATCH" in put.allow
    assert_error(api.post("/data/job", {"title": "Cook", "slug": api.make("job")["data"]["slug"]}), 409)


def test_what_is_hidden_answers_like_what_is_absent(api, manager):
    candidate = api.make("candidate")
    assert manager.api.get(path_of(candidate)).json == manager.api.get(f"/data/candidate/{'0' * 24}").json
    assert manager.api.list("candidate") == []
    task = {"title": "Call", "parent_kind": "candidate", "parent_id": candidate["id"]}
    assert set(manager.api.post("/data/task", task).json["errors"]) == {"parent_id"}


def test_only_a_token_opens_the_api(app, pages):
    assert_error(pages.client.get("/xapi2/me"), 401)
    assert_error(Api(app, "pat_unknown").get("/data/task"), 401)


def test_each_request_needs_its_own_scope(recruiter, interviewer, api):
    path = path_of(api.make("task"))
    requests = [
        ("list", "GET", "/data/task"),
        ("read", "GET", path),
        ("create", "POST", "/data/task"),
        ("update", "PATCH", path),
        ("update", "POST", f"{path}/archive"),
        ("delete", "DELETE", path),
    ]
    for scope in ("list", "read", "create", "update", "delete"):
        client = recruiter.api_with(f"task:{scope}", "job:*")
        for needed, method, url in requests:
            answer = client.request(method, url, json={"title": "Call"})
            assert answer.status_code in ((200, 201, 204) if needed == scope else (403,)), (scope, method)
    assert client.create("job", title="Cook")["type"] == "job"
    assert_error(interviewer.api.post("/data/job", {"title": "Cook"}), 403)


def test_me_users_and_health(admin, recruiter, stranger):
    client = recruiter.api_with("task:list")
    me = {"id": recruiter.id, "email": recruiter.email, "name": recruiter.name, "role": "recruiter"}
    assert client.get("/me").json == me | {"active": True, "scopes": ["task:list"]}
    assert [user["id"] for user in client.get("/users").json["data"]] == [admin.id, recruiter.id]
    assert stranger.get("/healthz").status == 200
