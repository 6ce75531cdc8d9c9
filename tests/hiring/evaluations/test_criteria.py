"""A job's own criteria, and comparing people by them."""

import pytest

from tests.hiring.scene import page_of
from tests.support import job_with_steps
from tests.support.cast import path_of

monday, job, mara, application = job_with_steps.FIXTURES


@pytest.fixture
def card(api, application):
    ratings = [{"id": "talk", "score": 2, "label": "Forged"}, {"id": "code", "score": 5, "note": "Neat"}]
    return api.make(
        "evaluation", application_id=application["id"], ratings=ratings, skills_score=2, recommendation="yes"
    )


def test_ratings_count_and_keep_their_label(api, job, card):
    code = {"id": "code", "label": "Code", "score": 5, "note": "Neat"}
    assert card["data"]["ratings"] == [code, {"id": "talk", "label": "Talking", "score": 2, "note": None}]
    assert card["data"]["overall_score"] == 3

    api.update(job, criteria=[{"id": "code", "label": "Renamed"}])
    data = api.update(card, ratings=[code, {"id": "talk", "score": 5}])["data"]
    assert [each["label"] for each in data["ratings"]] == ["Code", "Talking"]
    assert data["overall_score"] == 4


def test_bad_ratings_name_their_cause(api, card):
    bad = {
        "no criterion “luck”": [{"id": "luck"}],
        "from 1 to 5": [{"id": "code", "score": 6}],
        "twice": [{"id": "code"}] * 2,
    }
    for words, ratings in bad.items():
        assert words in api.patch(path_of(card), {"ratings": ratings}).json["errors"]["ratings"][0]


def test_a_round_asks_for_its_own_criteria_and_shows_its_guide(api, interviewer, application):
    round = api.make("interview", application_id=application["id"], step_id="one")
    form = interviewer.pages.get(page_of(application)).follow("Write scorecard")
    assert "Ask about tests" in form.text
    assert form.texts("#ratings legend") == ["Code Tested"]

    form.submit("Save", {"ratings-0-score": "4", "ratings-0-note": "Careful"})
    [card] = api.list("evaluation")
    assert card["data"]["interview_id"] == round["id"]
    assert card["data"]["overall_score"] == 4
    interviewer.pages.get(f"{page_of(card)}/edit").submit("Save")
    assert api.read(card) == card
    assert "Code 4 Careful" in interviewer.pages.get(f"{page_of(application)}/scorecards").text


def test_the_grid_the_board_and_the_list_keep_scorecards_blind(api, manager, job, application, card):
    api.make("interview", application_id=application["id"], interviewer_id=manager.id)
    places = [f"/jobs/{job['id']}/finalists", f"/jobs/{job['id']}/board", "/applications"]
    assert not any("★" in manager.pages.get(each).text for each in places)

    manager.api.make(
        "evaluation",
        application_id=application["id"],
        ratings=[{"id": "code", "score": 2}],
        recommendation="no",
    )
    assert all("★ 2.5 · 1 yes · 1 no" in manager.pages.get(each).text for each in places)
    assert manager.pages.get(places[0]).texts("tbody tr")[1:] == ["Code 3.5", "Talking 2", "Skills 2"]


def test_anonymising_keeps_the_scores_and_drops_the_notes(api, mara, card):
    api.act(mara, "anonymise")
    assert [(each["score"], each["note"]) for each in api.read(card)["data"]["ratings"]] == [
        (5, None),
        (2, None),
    ]


def test_a_step_is_one_round_however_many_interviews_it_has(api, recruiter, interviewer, application):
    def interview(step, person):
        return api.make("interview", application_id=application["id"], step_id=step, interviewer_id=person.id)

    def judge(person, round):
        return person.api.make(
            "evaluation", application_id=application["id"], interview_id=round["id"], recommendation="no"
        )

    judge(interviewer, interview("one", interviewer))
    theirs, owed = judge(recruiter, interview("two", recruiter)), interview("two", interviewer)
    assert interviewer.api.get(path_of(theirs)).status_code == 404
    judge(interviewer, owed)
    assert interviewer.api.get(path_of(theirs)).status_code == 200


def test_a_note_outlives_the_removal_of_its_criterion(api, pages, job, application):
    form = pages.get(f"/evaluations/new?application_id={application['id']}")
    api.update(job, criteria=[])
    refused = form.submit("Save", {"ratings-0-score": "4", "ratings-0-note": "Careful"})
    assert refused.status == 400
    assert "Careful" in refused.text


def test_an_import_brings_back_steps_and_criteria_that_the_job_has_dropped(api, job, mara):
    def bring(type, **item):
        [outcome] = api.post(f"/data/{type}/batch", {"items": [item]}).json["data"]
        return api.get(f"/data/{type}/{outcome['id']}").json

    old = bring("application", job_id=job["id"], candidate_id=mara["id"], stage="rejected", step_id="gone")
    round = bring("interview", application_id=old["id"], step_id="gone")
    card = bring(
        "evaluation", application_id=old["id"], ratings=[{"id": "gone", "label": "Gone", "score": 3}]
    )
    assert old["data"]["step_id"] == "gone"
    assert round["data"]["step_id"] == "gone"
    assert card["data"]["ratings"][0]["label"] == "Gone"
