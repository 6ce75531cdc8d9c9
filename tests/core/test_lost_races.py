"""Which failures of the database count as someone else's doing."""

import pytest
import sqlalchemy as sa

from ats.core.db import db
from ats.core.records.operations import record_changed
from ats.hiring.jobs.models import Job


@pytest.fixture
def break_jobs(app):
    """`break_jobs(**values)` makes each change of a job also write these, as a bug or a rival would."""
    values = {}

    def write(_model, record, **_):
        db.session.execute(sa.update(Job).filter_by(id=record.id).values(values))

    yield lambda **given: (values.update(given), record_changed.connect(write, Job))
    record_changed.disconnect(write)


@pytest.mark.parametrize("values", [{"slug": "taken"}, {"hiring_manager_id": "0" * 24}])
def test_a_duplicate_or_a_missing_row_is_a_lost_race(api, break_jobs, values):
    api.make("job", slug="taken")
    break_jobs(**values)

    answer = api.post("/data/job", {"title": "Cook"})
    assert answer.status_code == 409
    assert answer.json["detail"][:25] == "Someone else changed this"


@pytest.mark.parametrize("path", ["/data/job", "/data/job/batch"])
@pytest.mark.parametrize("values", [{"title": None}, {"headcount": 0}])
def test_any_other_violation_is_logged_as_a_bug_without_the_row(app, api, break_jobs, caplog, values, path):
    break_jobs(**values)
    job = {"title": "Cook", "location": "Secretville"}

    answer = api.post(path, {"items": [job]} if "batch" in path else job)
    assert answer.status_code == (200 if "batch" in path else 500)
    assert "Something went wrong on our side" in answer.text
    assert "IntegrityError" in caplog.text
    assert next(iter(values)) in caplog.text
    assert "Secretville" not in caplog.text
    assert api.list("job") == []


def test_an_empty_reference_is_no_race(api, manager):
    job = api.make("job", hiring_manager_id=manager.id)
    assert api.update(job, hiring_manager_id="")["data"]["hiring_manager_id"] is None
    assert api.post("/data/offer", {"application_id": ""}).json["errors"] == {
        "application_id": ["this is required"]
    }
