import pytest

from tests.hiring.scene import page_of
from tests.support.cast import path_of


@pytest.mark.parametrize("role", ["interviewer", "manager"])
def test_others_scorecards_show_only_after_ones_own(role, api, manager, request):
    person = request.getfixturevalue(role)
    application = api.make("application", job_id=api.make("job", hiring_manager_id=manager.id)["id"])
    api.make("interview", application_id=application["id"], interviewer_id=person.id)
    other = api.make("evaluation", application_id=application["id"], summary="Brilliant")
    assert person.api.list("evaluation") == []
    assert person.api.get(path_of(other)).status_code == 404
    assert "Brilliant" not in person.pages.get(page_of(application)).text
    person.api.create("evaluation", application_id=application["id"], recommendation="yes")
    assert len(person.api.list("evaluation")) == 2
    assert "Brilliant" in person.pages.get(page_of(application)).text


def test_an_interviewer_writes_only_their_own(api, recruiter, admin, interviewer):
    on_it = {"application_id": api.make("interview", interviewer_id=interviewer.id)["data"]["application_id"]}
    other = api.create("evaluation", **on_it)
    assert other["data"]["interviewer_id"] == recruiter.id
    for colleague in (admin, recruiter):
        assert (
            interviewer.api.post("/data/evaluation", on_it | {"interviewer_id": colleague.id}).status_code
            == 403
        )
    interviewer.api.create("evaluation", **on_it, skills_score=3)
    assert interviewer.api.patch(path_of(other), {"summary": "Mine"}).status_code == 403
    assert len(api.list("evaluation")) == 2


def test_there_is_one_per_interviewer_and_interview(api):
    interview = api.make("interview")
    general = {"application_id": interview["data"]["application_id"]}
    for body in (general | {"interview_id": interview["id"]}, general):
        card = api.create("evaluation", **body)
        assert api.post("/data/evaluation", body).status_code == 409
    assert api.patch(path_of(card), {"interview_id": interview["id"]}).status_code == 409
    assert api.patch(path_of(card), {"interview_id": api.make("interview")["id"]}).status_code == 400
    assert api.delete(path_of(interview)).status_code == 204
    assert [each["data"]["interview_id"] for each in api.list("evaluation")] == [None, None]


def test_the_overall_score_is_the_mean_until_someone_sets_it(api, pages):
    card = api.make("evaluation", skills_score=5, culture_score=2)
    assert card["data"]["overall_score"] == 3.5
    assert api.update(card, culture_score=4)["data"]["overall_score"] == 4.5
    pages.get(f"{page_of(card)}/edit").submit("Save", culture_score="3")
    assert api.read(card)["data"]["overall_score"] == 4
    api.update(card, overall_score=1)
    assert api.update(card, culture_score=5)["data"]["overall_score"] == 1
    assert api.update(card, overall_score=None)["data"]["overall_score"] == 5
