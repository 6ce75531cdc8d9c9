import io
import json
import zipfile
from email.message import EmailMessage

import pytest

from ats.mail.incoming.filing import receive
from tests.careers.applicant import apply, file, publish
from tests.events.test_webhooks import receiver  # noqa: F401
from tests.support.cast import path_of
from tests.support.everything import places_with

NAME, ADDRESS = "Zebulon Quixwright", "zq4711@example.org"
TELLTALES = ("zebulon", "quixwright", "zq4711")
REPORTS = ("funnel", "sources", "time", "offers", "declines", "rejections")


def mail_from(sender, text):
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = sender, "jobs@acme.test", f"About {NAME}"
    mail.set_content(text)
    return mail.as_bytes()


@pytest.fixture
def candidate(app, admin, api, pages, stranger, interviewer, smtp, work, receiver):  # noqa: F811
    """A person who is everywhere that a person can be."""
    app.config["ATS_WEBHOOKS_ALLOW_PRIVATE"] = "on"
    admin.pages.post("/settings/webhooks", {"url": receiver.url, "types": ["candidate"]})
    job = publish(api, requirements="Baking bread", ai_screen_enabled=True)
    with app.app_context():
        receive(mail_from(f"{NAME} <{ADDRESS}>", "I write before applying."))
    cv = f"{NAME}\n{ADDRESS}\n\nExperience\n{NAME} has been baking bread for years.".encode()
    person = {"first_name": "Zebulon", "last_name": "Quixwright", "email": ADDRESS}
    apply(stranger, job, **person, cover_letter=NAME, cv=file(cv, f"{NAME}.txt"), documents=file(cv + b"!"))
    [candidate], [application] = api.list("candidate"), api.list("application")
    on = {"application_id": application["id"]}
    api.patch(path_of(candidate), {"summary": NAME, "tags": ["quixwright"]})
    api.post("/data/message", on | {"subject": NAME, "body": ADDRESS}, headers={"Idempotency-Key": "k"})
    api.create(
        "application_note",
        body=f"{NAME} is private",
        private=True,
        parent_kind="candidate",
        parent_id=candidate["id"],
    )
    api.create("application_note", body=f"Ask {NAME.upper()}", parent_kind="job", parent_id=job["id"])
    api.create("task", title="Call Zebulon", parent_kind="application", parent_id=application["id"])
    api.create("task", title=f"Write to {ADDRESS}")
    when = {"scheduled_at": "2099-01-05T10:00", "interviewer_id": interviewer.id, "send_invite": True}
    api.create("interview", **on, **when, title=NAME, agenda=NAME, notes=NAME)
    api.create("evaluation", **on, summary=NAME, skills_score=4)
    offer = api.act(api.create("offer", **on, salary_gross=1, bonus_note=NAME), "send")
    work()
    api.act(offer, "decline", decline_reason=f"{NAME} wants more money")
    api.update(application, stage="rejected", rejected_reason="withdrew", rejected_note=NAME)
    smtp.refuse[ADDRESS] = f"550 No {ADDRESS} here"
    api.create("message", **on, body="Again", status="queued")
    with app.app_context():
        receive(mail_from(ADDRESS, "A reply"))
        receive(mail_from("friend@example.org", f"I recommend {NAME}."))
    sheet = b"Last name,Phone,First name,Years of experience\nQuixwright,1,Zebulon,many\nOther,2,Some,many\n"
    for _ in range(2):  # one is left unfinished
        mapping = pages.get("/import").submit("Continue", type="candidate", file=file(sheet, f"{NAME}.csv"))
    pages.post(f"{mapping.submit('Preview').path}")
    work()
    assert receiver.calls
    return candidate


def reports(pages):
    answers = [pages.get(f"/reports/{name}.csv") for name in REPORTS]
    assert {answer.status for answer in answers} == {200}
    return [answer.response.text for answer in answers]


def test_anonymising_leaves_no_byte_of_the_person_and_changes_no_report(app, api, pages, candidate):
    before = reports(pages)
    assert places_with(app, *TELLTALES)

    page = pages.get(f"/candidates/{candidate['id']}").follow("Anonymise…").submit("Anonymise")

    assert places_with(app, *TELLTALES) == []
    assert reports(pages) == before
    assert page.texts("h1") == ["Anonymised Anonymised"]
    assert [task["data"]["title"] for task in api.list("task")] == ["Write to […]"]
    assert api.list("evaluation")[0]["data"]["overall_score"] == 4
    assert api.get("/search?q=baking").json["data"] == []


def test_deleting_leaves_no_byte_of_the_person(app, api, candidate):
    assert api.delete(path_of(candidate)).status_code == 204
    assert places_with(app, *TELLTALES) == []


def test_a_namesake_and_similar_names_are_left_alone(api, recruiter):
    gone = api.make("candidate", name="Mara Lind", email="ann@example.org")
    note = api.make("application_note", body="Mara Lindner, joann@example.org, Mara Lind, ann@example.org")
    namesake = api.make("candidate", name="Mara Lind")
    assert recruiter.api_with("candidate:update").post(f"{path_of(gone)}/anonymise").status_code == 403
    api.act(gone, "anonymise")
    assert api.read(note)["data"]["body"] == "Mara Lindner, joann@example.org, Mara Lind, […]"
    assert api.read(namesake) == namesake


def test_the_export_has_everything_including_private_notes(admin, candidate):
    download = admin.pages.get(f"/candidates/{candidate['id']}").submit("Export data")
    archive = zipfile.ZipFile(io.BytesIO(download.response.data))
    data = json.loads(archive.read("data.json"))

    types = {record["type"] for record in data["records"]}
    assert types == {
        "candidate",
        "application",
        "interview",
        "evaluation",
        "offer",
        "message",
        "application_note",
        "task",
    }
    assert data["stage_history"]
    assert data["fit_evidence"]
    assert data["audit_trail"][-1]["action"] == "exported"
    assert b"baking bread" in archive.read(f"files/1-{NAME}.txt")
    assert f"{NAME} is private" in archive.read("index.html").decode()


def test_an_anonymised_person_cannot_be_brought_back(api):
    person = api.make("candidate", name="Erika Beispiel")
    erased = api.act(person, "anonymise")
    again = {"job_id": api.make("job")["id"], "candidate_id": person["id"]}
    assert api.patch(path_of(person), {"name": "Erika Beispiel"}).status_code == 409
    assert api.post("/data/application", again).status_code == 409
    assert api.update(erased, **erased["data"]) == erased
