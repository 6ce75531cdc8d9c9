"""Mara, who has just applied for a job with steps and criteria of its own, on a Monday."""

import pytest

from tests.careers.applicant import publish

MARA = "mara@example.org"
CRITERIA = [{"id": "code", "label": "Code", "hint": "Tested"}, {"id": "talk", "label": "Talking"}]


def steps_with(interviewer_ids=()):
    return [
        {"id": "in", "name": "Applied", "stage": "new"},
        {"id": "task", "name": "Homework", "stage": "screening", "kind": "take_home"},
        {"id": "one", "name": "First panel", "stage": "interview", "kind": "onsite", "minutes": 45}
        | {"criterion_ids": ["code"], "guide": "Ask about **tests**."}
        | ({"interviewer_ids": list(interviewer_ids)} if interviewer_ids else {}),
        {"id": "two", "name": "Second panel", "stage": "interview", "kind": "video"},
    ]


def place(api, application):
    data = api.read(application)["data"]
    return data["stage"], data["step_id"]


@pytest.fixture(autouse=True)
def monday(clock):
    clock.set("2027-03-01T09:00Z")


@pytest.fixture
def job(api, manager, interviewer):
    steps = steps_with([interviewer.id, manager.id])
    return publish(api, title="Engineer", hiring_manager_id=manager.id, steps=steps, criteria=CRITERIA)


@pytest.fixture
def mara(api):
    return api.make("candidate", name="Mara Lind", email=MARA)


@pytest.fixture
def application(api, job, mara):
    return api.make("application", job_id=job["id"], candidate_id=mara["id"])


# A test module takes these by assigning them to names of its own.
FIXTURES = (monday, job, mara, application)
