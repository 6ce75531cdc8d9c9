"""Finding people for a job in the talent pool."""

import pytest

from ats.screening.pool import SMALL_POOL

BOTH = "Runs Postgres for a bank and writes its tools in Python."


@pytest.fixture
def job(api):
    return api.make("job", requirements="PostgreSQL\nPython")


def pool_of(pages, job):
    return pages.get(f"/jobs/{job['id']}").follow("Find in talent pool")


def test_only_people_who_may_be_asked_are_ranked_and_can_be_added(api, pages, job, work):
    cv = api.upload(BOTH.encode(), "cv.txt")["id"]
    best = api.make("candidate", name="Best", gdpr_consent=True, cv_blob_id=cv)
    api.make("candidate", name="Half", gdpr_consent=True, skills=["Python"])
    api.make("candidate", gdpr_consent=True, skills=["Pastry"])
    api.make("candidate", summary=BOTH)
    for status in ("blocked", "withdrawn"):
        api.make("candidate", gdpr_consent=True, summary=BOTH, pool_status=status)
    api.act(api.make("candidate", gdpr_consent=True, summary=BOTH), "archive")
    applied = api.make("candidate", gdpr_consent=True, summary=BOTH)
    api.make("application", job_id=job["id"], candidate_id=applied["id"], stage="rejected")
    work()
    page = pool_of(pages, job)
    assert page.texts(".panel h2") == ["Best Fit 100", "Half Fit 50"]
    assert BOTH in page.texts(".evidence q")
    assert page.submit("Add to job").texts(".panel h2") == ["Half Fit 50"]
    assert len(api.list("application", data__candidate_id=best["id"])) == 1


def test_the_search_finds_an_old_match_in_a_large_pool(api, pages, job, work):
    api.make("candidate", name="Oldest", gdpr_consent=True, summary=BOTH)
    for _number in range(SMALL_POOL + 1):
        api.make("candidate", gdpr_consent=True, skills=["Python"])
    work()
    assert pool_of(pages, job).texts(".panel h2")[0] == "Oldest Fit 100"
