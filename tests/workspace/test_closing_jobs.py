"""Copying a job, closing it, and moving someone to another."""

from tests.careers.applicant import publish
from tests.hiring.scene import page_of
from tests.support import job_with_steps
from tests.support.cast import path_of
from tests.support.job_with_steps import MARA, place
from tests.support.mail import link_in

monday, job, mara, application = job_with_steps.FIXTURES


def test_a_copy_is_a_draft_with_the_same_process(api, manager, job, application):
    job = api.update(job, team_ids=[manager.id], description="Join us")
    copy = api.act(job, "copy")["data"]
    differing = {name for name, value in copy.items() if value != job["data"][name]}
    assert differing == {"slug", "status", "public", "opened_at"}
    assert copy["status"] == "draft"
    assert manager.api.post(f"{path_of(job)}/copy").status_code == 403


def test_closing_a_job_with_seven_people_left_takes_two_clicks(api, pages, job, smtp, work, clock):
    hired = api.make("application", job_id=job["id"], stage="hired")
    for _ in range(7):
        api.make("application", job_id=job["id"])

    form = pages.get(page_of(job)).follow("Close job…")
    assert "7 people are still open" in form.text
    assert "Your application as Engineer" in form.text
    form.submit("Close job")
    work()
    assert smtp.mails == []
    assert api.read(job)["status"] == "filled"
    assert api.read(hired)["status"] == "hired"
    clock.advance(minutes=11)
    work()
    assert len(smtp.mails) == len(api.list("application", data__rejected_reason="position_filled")) == 7


def test_some_go_to_the_pool_or_another_job_and_an_offer_that_is_out_stays(
    api, pages, job, smtp, work, clock
):
    other = publish(api, title="Tester")
    offered, pooled, moved, kept = (api.make("application", job_id=job["id"]) for _ in range(4))
    api.make("offer", application_id=offered["id"], status="sent")

    form = pages.get(f"{page_of(job)}/close")
    rows = {value: name.replace("application_id", "to") for name, value in form.fields("Close job").items()}
    form.submit(
        "Close job",
        {rows[pooled["id"]]: "talent_pool", rows[moved["id"]]: other["id"], rows[kept["id"]]: "open"},
    )
    clock.advance(minutes=11)
    work()
    assert [api.read(each)["status"] for each in (offered, pooled, moved, kept)] == [
        "new",
        "talent_pool",
        "withdrawn",
        "new",
    ]
    assert len(api.list("application", data__job_id=other["id"])) == len(smtp.mails) == 1
    assert "2 people are still waiting" in pages.get(page_of(job)).text


def test_by_api_it_rejects_and_mails_only_when_asked(api, manager, job, application, smtp):
    close = f"{path_of(job)}/close"
    assert api.post(close, {"status": "open"}).json["errors"] == {"status": ["choose one of closed, filled"]}
    assert manager.api.post(close, {"send_mail": True}).status_code == 403
    assert api.act(job, "close")["status"] == "closed"
    assert place(api, application) == ("new", "in")
    api.act(job, "close", status="filled", reject_remaining=True)
    assert place(api, application) == ("rejected", "in")
    assert api.list("message") == []


def test_moving_to_another_job_takes_the_files_along_and_mails_nothing(
    api, pages, stranger, application, smtp, work, clock
):
    files = {
        "cv_blob_id": api.upload(b"CV", "cv.txt")["id"],
        "document_ids": [api.upload(b"Ref", "ref.txt")["id"]],
    }
    api.update(application, **files)
    api.make("message", application_id=application["id"], body="{status_url}", status="queued")
    other = publish(api, title="Tester")

    form = pages.get(page_of(application)).follow("Move to another job…")
    form.submit("Move to another job", job_id=other["id"])
    assert pages.get(form.url).submit("Move to another job", job_id=other["id"]).status == 409
    clock.advance(minutes=11)
    work()
    [new] = api.list("application", data__job_id=other["id"])
    assert new["data"].items() >= files.items()
    assert api.read(application)["status"] == "withdrawn"
    [mail] = smtp.to(MARA)
    assert "considering you for another job" in stranger.get(link_in(mail)).text


def test_an_action_reaches_no_further_than_the_tokens_scopes(api, recruiter, job, application):
    jobs, applications = recruiter.api_with("job:update"), recruiter.api_with("application:update")
    answers = [
        jobs.post(f"{path_of(job)}/copy"),
        jobs.post(f"{path_of(job)}/close", {"reject_remaining": True}),
        applications.post(f"{path_of(application)}/move_to_job", {"job_id": api.make("job")["id"]}),
    ]
    assert {each.status_code for each in answers} == {403}
    assert api.read(job)["status"] == "open"


def test_reopening_takes_back_the_reason_of_a_move(api, application):
    api.act(application, "move_to_job", job_id=api.make("job")["id"])
    data = api.update(application, stage="new")["data"]
    assert data["rejected_reason"] is None
    assert data["rejected_note"] is None


def test_recruiters_are_asked_to_tell_those_whom_a_manager_rejects(
    api, pages, manager, job, application, smtp, work, clock
):
    other = api.make("application", job_id=job["id"])
    manager.pages.get(page_of(other)).submit("Other").submit("Undo")
    assert "not told yet" not in pages.get("/").text
    manager.pages.get(page_of(application)).submit("Other")
    manager.pages.get(f"{page_of(job)}/close").submit("Close job")

    today = pages.get("/").submit("No mail")
    for _click in range(2):
        done = today.submit("Send the rejection mail")
    clock.advance(minutes=11)
    work()
    assert [mail.recipients for mail in smtp.mails] == [[MARA]]
    assert "not told yet" not in done.text
