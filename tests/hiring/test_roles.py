"""Who sees and changes which records."""

import pytest

from ats.accounts.roles import Role
from ats.hiring import reach
from tests.hiring.scene import build_scene, page_of
from tests.support.cast import Person, path_of

INTERVIEWER_SEES = {"job", "candidate", "application", "interview", "evaluation", "task"}
SEES = {
    "interviewer": INTERVIEWER_SEES,
    "manager": INTERVIEWER_SEES | {"offer", "message", "application_note"},
}


@pytest.fixture(autouse=True, params=[reach.MANY, 0], ids=["few", "many"])
def either_query(request, monkeypatch):
    """Someone with many applications gets other SQL, which has to show the same."""
    monkeypatch.setattr(reach, "MANY", request.param)


@pytest.fixture
def ours(api, manager, interviewer):
    return build_scene(api, manager, interviewer)


@pytest.fixture
def theirs(app, api):
    others = Person(app, Role.HIRING_MANAGER, "Mia Other"), Person(app, Role.INTERVIEWER, "Ian Other")
    return build_scene(api, *others, word="Foreign")


@pytest.mark.slow
@pytest.mark.parametrize("role", SEES)
def test_a_role_reaches_only_its_own_records_by_every_way(role, ours, theirs, request):
    person = request.getfixturevalue(role)
    for type, record in ours.items():
        sees, other = type in SEES[role], theirs[type]
        expected = [record["id"]] if sees else []
        listed = person.api.get(f"/data/{type}?count=true").json
        assert [each["id"] for each in listed["data"]] == expected, type
        assert listed["meta"]["total"] == len(expected), type
        assert [each["id"] for each in person.pages.get(f"/pick/{type}").response.json] == expected, type
        assert person.api.get(path_of(record)).status_code == (200 if sees else 404), type
        for method in ("GET", "PATCH", "DELETE"):
            assert person.api.request(method, path_of(other), json={}).status_code == 404, type
        assert person.pages.client.get(page_of(other)).status_code == 404, type
        index = page_of(record).rpartition("/")[0]
        for address in (index, page_of(record), f"{index}/new?application_id={theirs['application']['id']}"):
            assert "Foreign" not in person.pages.client.get(address).text, address


def test_an_interviewers_pages_hold_no_offer_message_or_note(ours, interviewer):
    for type in ("application", "candidate"):
        html = interviewer.pages.get(page_of(ours[type])).response.text
        assert "Ours scorecard" in html
        assert not any(ours[kept]["id"] in html for kept in ("offer", "message", "application_note"))


def test_files_are_reached_through_their_records(ours, theirs, manager, interviewer):
    cv, letter = ours["candidate"]["data"]["cv_blob_id"], ours["offer"]["data"]["letter_blob_id"]
    foreign = theirs["candidate"]["data"]["cv_blob_id"]
    for person, statuses in [(manager, [200, 200, 404]), (interviewer, [200, 404, 404])]:
        assert [person.api.get(f"/blobs/{id}").status_code for id in (cv, letter, foreign)] == statuses
        assert [person.pages.get(f"/files/{id}").status for id in (cv, letter, foreign)] == statuses
    assert manager.api.patch(path_of(ours["application"]), {"cv_blob_id": foreign}).status_code == 400


def test_nothing_can_be_hung_on_a_record_out_of_reach(ours, theirs, manager):
    id = theirs["application"]["id"]
    for type in ("interview", "evaluation", "offer"):
        assert manager.api.post(f"/data/{type}", {"application_id": id}).status_code == 400
    for type in ("task", "application_note"):
        body = manager.api.least(type, parent_kind="application", parent_id=id)
        assert manager.api.post(f"/data/{type}", body).status_code == 400


def test_reach_follows_the_team_and_the_panel(api, manager, interviewer):
    job = api.make("job", team_ids=[manager.id])
    application = api.make("application", job_id=job["id"])
    interview = api.make("interview", application_id=application["id"], interviewer_ids=[interviewer.id])
    api.make("application", candidate_id=application["data"]["candidate_id"])
    for person in (manager, interviewer):
        assert [each["id"] for each in person.api.list("application")] == [application["id"]]
    api.update(job, team_ids=[])
    api.update(interview, status="cancelled")
    assert manager.api.list("application") == interviewer.api.list("application") == []


def test_a_manager_drafts_offers_and_leaves_their_status_to_recruiters(ours, api, manager):
    offer = manager.api.update(ours["offer"], salary_gross=70000)
    assert manager.api.patch(path_of(offer), {"status": "sent"}).status_code == 403
    body = {"application_id": ours["application"]["id"], "status": "accepted"}
    assert manager.api.post("/data/offer", body).status_code == 403
    api.update(offer, status="sent")
    assert manager.api.patch(path_of(offer), {"bonus_note": "More"}).status_code == 403
    assert manager.api.delete(path_of(offer)).status_code == 403
