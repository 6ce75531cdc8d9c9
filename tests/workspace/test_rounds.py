"""Take-home tasks and scorecards over several rounds."""

from tests.careers import applicant
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.mail import link_in

monday, job, mara, application = candidate_in_talks.FIXTURES


def test_an_addition_after_the_deadline_is_late_and_shows_on_card_and_scorecard(
    api, recruiter, pages, stranger, job, application, smtp, work, clock
):
    values = {"kind": "take_home", "instructions": "Bake", "due_at": "2027-03-02", "send_invite": True}
    api.make("interview", application_id=application["id"], interviewer_id=recruiter.id, **values)
    work()
    board, link = f"{page_of(job)}/board", link_in(smtp.to(MARA)[0])
    assert "Due on 2 Mar 2027" in pages.get(board).text
    stranger.get(link).submit("Hand in", solution="A loaf")
    assert "Handed in" in pages.get(board).text
    clock.advance(days=2)
    stranger.get(link).submit("Hand in", documents=applicant.file(name="rolls.txt"))
    assert "Added to after the deadline" in pages.get(board).text
    scorecard = pages.get(f"/evaluations/new?application_id={application['id']}").text
    assert "A loaf" in scorecard
    assert "rolls.txt" in scorecard


def test_a_task_that_is_empty_or_overdue_from_the_start_is_not_sent(api, pages, application, smtp, work):
    form = pages.get(f"/interviews/new?application_id={application['id']}")
    assert "say what the task is" in form.submit("Save", kind="take_home").text
    assert (
        "the deadline has passed"
        in form.submit("Save", kind="take_home", instructions="Bake", due_at="2027-02-01").text
    )
    task = {"application_id": application["id"], "kind": "take_home", "send_invite": True}
    assert "No task given yet" in pages.get(page_of(api.make("interview", **task))).text
    api.make("interview", **task, instructions="Bake", due_at="2027-02-01")
    work()
    assert smtp.mails == []


def test_each_round_has_its_own_missing_and_each_person_one_voice(
    api, pages, manager, interviewer, job, application
):
    about = {"application_id": application["id"]}
    panel = {"interviewer_id": manager.id, "interviewer_ids": [interviewer.id]}
    first, second, _coming = (
        api.make("interview", **about, **panel, title=title, scheduled_at=f"2027-{day}T10:00Z")
        for title, day in [("One", "02-20"), ("Two", "02-25"), ("Three", "03-20")]
    )
    for round, author, score, word in [
        (first, manager, 2, "no"),
        (first, interviewer, 3, "yes"),
        (second, manager, 5, "yes"),
    ]:
        api.make(
            "evaluation",
            **about,
            interview_id=round["id"],
            interviewer_id=author.id,
            skills_score=score,
            recommendation=word,
        )
    assert pages.get(f"{page_of(application)}/scorecards").texts(".notice") == [
        "Still missing: Ida Interviewer (Two)"
    ]
    finalists = pages.get(f"{page_of(job)}/finalists").text
    assert "3.3" not in finalists
    assert " 4 " in f"{finalists} "
    assert api.list("application", only="against") == []
