from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import sqlalchemy as sa

from ats.core.db import db
from ats.hiring.applications.models import StageChange
from tests.support.cast import Api, path_of


def at_once(api, calls):
    """The sorted statuses of `(method, path, body)` requests that start together."""
    start = Barrier(len(calls))

    def send(call):
        method, path, body = call
        own = Api(api.client.application, api.token)
        start.wait()
        return own.request(method, path, json=body).status_code

    with ThreadPoolExecutor(len(calls)) as pool:
        return sorted(pool.map(send, calls))


def test_each_stage_change_adds_to_the_history(app, api):
    application = api.make("application")
    for stage in ("review", "review", "hired"):
        data = api.update(application, stage=stage)["data"]
    assert data["previous_stage"] == "review"
    assert data["last_stage_at"] != application["data"]["last_stage_at"]
    assert api.update(application, tags=["keen"])["data"]["last_stage_at"] == data["last_stage_at"]
    with app.app_context():
        rows = db.session.scalars(sa.select(StageChange).order_by(StageChange.entered_at)).all()
    assert [row.stage for row in rows] == ["new", "review", "hired"]
    assert [row.left_at for row in rows] == [rows[1].entered_at, rows[2].entered_at, None]


def test_only_leaving_rejected_clears_the_reason(api):
    application = api.make("application", rejected_reason="ghosted")
    assert api.update(application, stage="rejected")["data"]["rejected_reason"] == "ghosted"
    assert api.update(application, stage="review")["data"]["rejected_reason"] is None


def test_a_person_has_one_open_application_per_job(api):
    body = api.least("application")
    first = api.create("application", **body)
    assert api.post("/data/application", body).status_code == 409
    api.make("application", candidate_id=body["candidate_id"])
    api.create("application", **body, stage="withdrawn")
    api.update(first, stage="rejected")
    api.create("application", **body)
    assert api.patch(path_of(first), {"stage": "offer"}).status_code == 409


def test_of_simultaneous_applications_one_is_taken(api):
    assert at_once(api, [("POST", "/data/application", api.least("application"))] * 4) == [201, 409, 409, 409]


def test_of_simultaneous_reopenings_one_is_taken(api):
    body = api.least("application", stage="rejected")
    calls = [("PATCH", path_of(api.create("application", **body)), {"stage": "new"}) for _ in range(3)]
    assert at_once(api, calls) == [200, 409, 409]


def test_candidate_and_job_follow_from_the_application(api):
    application, other = api.make("application"), api.make("application")["data"]
    both = ("candidate_id", "job_id")
    for type, names in {"interview": both, "offer": both, "message": ["candidate_id"]}.items():
        body = {"application_id": application["id"]}
        data = api.create(type, **body)["data"]
        for name in names:
            assert data[name] == application["data"][name]
            assert api.post(f"/data/{type}", body | {name: other[name]}).status_code == 400, (type, name)
