"""Pay figures stay with those who may know them."""

import re

import pytest

from tests.hiring.scene import build_scene, page_of
from tests.support.cast import path_of

FIGURE = re.compile(r"\b7[12][,.]?234\b")


@pytest.fixture
def scene(api, manager, interviewer):
    scene = build_scene(api, manager, interviewer)
    api.update(scene["job"], salary_min=71234, salary_max=72234)
    api.update(scene["candidate"], salary_expectation=71234)
    return scene


def shows_pay(person, record):
    page = page_of(record)
    addresses = (page, f"{page}/edit", page.rpartition("/")[0])
    texts = [person.pages.client.get(address).text for address in addresses]
    texts += [person.api.get(path).text for path in (path_of(record), f"/data/{record['type']}")]
    return any(FIGURE.search(text) for text in texts)


def test_an_interviewer_sees_no_pay(scene, interviewer, recruiter):
    for type in ("job", "candidate", "application"):
        assert shows_pay(recruiter, scene[type]), type
        assert not shows_pay(interviewer, scene[type]), type


def test_a_manager_sees_a_jobs_pay_unless_it_is_private(scene, api, manager):
    for visibility, shows in [("public", True), ("team", True), ("private", False)]:
        api.update(scene["job"], salary_visibility=visibility)
        assert shows_pay(manager, scene["job"]) == shows, visibility


def test_a_manager_can_neither_uncover_nor_lose_private_pay(scene, api, manager):
    job = api.update(scene["job"], salary_visibility="private")
    for body in ({"salary_visibility": "team"}, {"salary_min": 1}, {"salary_min": 71234}):
        assert manager.api.patch(path_of(job), body).status_code == 403
    manager.api.update(job, **manager.api.read(job)["data"])
    manager.pages.get(f"{page_of(job)}/edit").submit("Save", title="Renamed")
    stored = api.read(job)["data"]
    assert stored["title"] == "Renamed"
    assert stored["salary_min"] == 71234


def test_hidden_pay_cannot_be_guessed_by_filter_or_order(scene, api, manager, interviewer):
    api.update(scene["job"], salary_visibility="private")
    for person in (manager, interviewer):
        for query in ("data__salary_min=71234", "sort=salary_max"):
            assert person.api.get(f"/data/job?{query}").status_code in (400, 403), query
