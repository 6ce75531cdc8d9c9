"""A verdict is its author's, and is given blind."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.cast import path_of

monday, job, mara, application = candidate_in_talks.FIXTURES


@pytest.fixture
def round_one(api, application, interviewer):
    held = {"scheduled_at": "2027-02-26T10:00Z", "interviewer_id": interviewer.id}
    return {
        "application_id": application["id"],
        "interview_id": api.make("interview", application_id=application["id"], **held)["id"],
    }


@pytest.fixture
def others(api, round_one):
    return api.create("evaluation", **round_one, recommendation="yes")


def test_an_empty_card_is_a_draft_that_opens_nothing_and_counts_nowhere(
    pages, interviewer, application, round_one, others
):
    draft = interviewer.api.create("evaluation", **round_one, summary="Thinking")
    assert interviewer.api.list("evaluation") == [draft]
    assert "Still missing: Ida Interviewer" in pages.get(f"{page_of(application)}/scorecards").text

    form = interviewer.pages.get("/").follow("Write scorecard")
    assert form.path == f"{page_of(draft)}/edit"
    form.submit("Save", skills_score="4")
    assert len(interviewer.api.list("evaluation")) == 2
    assert "Scorecards that you owe" not in interviewer.pages.get("/").text


def test_a_card_that_is_handed_in_cannot_be_taken_back(api, interviewer, round_one, others):
    draft = interviewer.api.create("evaluation", **round_one)
    assert interviewer.api.delete(path_of(draft)).status_code == 204

    card = interviewer.api.create("evaluation", **round_one, skills_score=2)
    ways = [
        interviewer.api.delete(path_of(card)),
        interviewer.api.post(f"{path_of(card)}/archive"),
        interviewer.api.patch(path_of(card), {"skills_score": None}),
    ]
    assert [each.status_code for each in ways] == [403, 403, 409]
    assert api.delete(path_of(card)).status_code == 204


def test_each_round_is_blind(api, interviewer, application, round_one):
    interviewer.api.create("evaluation", **round_one, skills_score=2)
    second = api.make("interview", application_id=application["id"], interviewer_id=interviewer.id)
    round_two = round_one | {"interview_id": second["id"]}
    card = api.create("evaluation", **round_two, recommendation="no")

    assert interviewer.api.get(path_of(card)).status_code == 404
    interviewer.api.create("evaluation", **round_two, skills_score=3)
    assert interviewer.api.read(card) == card


def test_only_recruiters_change_anothers_card_and_it_says_so(
    api, recruiter, manager, interviewer, application, round_one
):
    card = interviewer.api.create("evaluation", **round_one, recommendation="strong_no")
    assert manager.api.patch(path_of(card), {"recommendation": "strong_yes"}).status_code == 403
    assert manager.api.delete(path_of(card)).status_code == 403
    forged = {"application_id": application["id"], "interviewer_id": interviewer.id, "recommendation": "yes"}
    assert manager.api.post("/data/evaluation", forged).status_code == 403

    assert api.update(card, recommendation="no")["data"]["changed_by"] == recruiter.id
    for path in (page_of(card), page_of(application), f"{page_of(application)}/scorecards"):
        assert "Changed by Rita Recruiter" in manager.pages.get(path).text


def test_a_card_cannot_be_pointed_at_another_round_to_open_that(api, interviewer, application):
    on = {"application_id": application["id"]}
    first, second = (api.make("interview", **on, interviewer_id=interviewer.id) for _ in range(2))
    own = interviewer.api.make("evaluation", **on, interview_id=first["id"], recommendation="yes")
    assert {
        interviewer.api.patch(path_of(own), {"interview_id": id}).status_code for id in (second["id"], None)
    } == {403}
