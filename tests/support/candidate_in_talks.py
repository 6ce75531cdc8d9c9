"""Mara, who is in the interview stage of a job, on a Monday."""

import pytest

from tests.careers.applicant import publish

MARA = "mara@example.org"


@pytest.fixture(autouse=True)
def monday(clock):
    clock.set("2027-03-01T09:00Z")


@pytest.fixture
def job(api, manager):
    return publish(api, title="Baker", hiring_manager_id=manager.id)


@pytest.fixture
def mara(api):
    return api.make(
        "candidate", name="Mara Lind", email=MARA, phone="+49 30 5550199", salary_expectation=91827
    )


@pytest.fixture
def application(api, job, mara):
    return api.make("application", job_id=job["id"], candidate_id=mara["id"], stage="interview")


# A test module takes these by assigning them to names of its own.
FIXTURES = (monday, job, mara, application)
