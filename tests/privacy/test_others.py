"""Erasing a person changes no fact about anyone else, and cannot be undone."""

import pytest

from tests.careers.applicant import apply, file
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks, documents
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.dovecot import deliver, write_mail
from tests.support.everything import inbox_ids, places_with, take_in
from tests.support.installation import contents_of
from tests.transfer.steps import upload

monday, job, mara, application = candidate_in_talks.FIXTURES


@pytest.fixture
def ivo(api):
    return api.make("candidate", name="Ivo Novak")


def note_on(api, person, body, **fields):
    return api.create(
        "application_note", body=body, parent_kind="candidate", parent_id=person["id"], **fields
    )


def body_of(api, note):
    return api.read(note)["data"]["body"]


def privacy(admin):
    return admin.pages.get("/settings/privacy")


def test_a_misread_name_rewrites_nobodys_offer(admin, api):
    misread = api.update(api.make("candidate", name="Software Engineer"), name="Mara Lind")
    offer = api.act(api.make("offer", letter_body="We offer you the post of Software Engineer."), "send")
    api.act(misread, "anonymise")

    assert api.read(offer) == offer
    page = privacy(admin)
    assert "the post of Software Engineer" in page.text
    assert "never rewritten" in page.text
    assert "Remove the words" not in page.text
    assert "Open passages" not in page.submit("Keep").text
    assert api.read(offer) == offer


@pytest.mark.parametrize("written", ["Mara Lind", "Lind, Mara", "MARA\nLIND"])
def test_a_name_in_someone_elses_record_waits_for_an_admin(app, admin, api, mara, ivo, written):
    note = note_on(api, ivo, f"Worked with {written} for years.")
    api.act(mara, "anonymise")
    assert written in body_of(api, note)
    assert "may still be named" in admin.pages.get("/").text

    assert "Open passages" not in privacy(admin).submit("Remove the words").text
    assert body_of(api, note) == "Worked with […] for years."
    assert "An erased person's details removed" in admin.pages.get(page_of(note)).text
    assert places_with(app, "mara lind", "lind, mara") == []


def test_an_admin_reads_no_more_of_a_private_note_than_the_name(admin, api, mara, ivo):
    note_on(api, ivo, "Mara Lind told me a secret.", private=True)
    api.act(mara, "anonymise")
    assert "A private note by Rita" in privacy(admin).text
    assert "secret" not in privacy(admin).text


@pytest.mark.parametrize(
    "written",
    [MARA, "Mara@Example.org", "+49 30 5550199", "030/555 01 99", "+49 (0)30 555-0199", "0049305550199"],
)
def test_address_and_number_go_from_other_profiles_by_themselves(app, admin, api, mara, ivo, written):
    api.update(ivo, summary=f"Referee: Mara Lind, {written}.")
    api.act(mara, "anonymise")

    assert api.read(ivo)["data"]["summary"] == "Referee: […], […]."
    assert "An erased person's details removed" in admin.pages.get(page_of(ivo)).text
    assert places_with(app, written.lower(), "mara lind") == []


def test_what_only_looks_alike_or_is_shared_stays(api, mara, ivo):
    text = "ask.mara@example.org, mara@example.org.uk, 040 5550199, 030 55501990"
    note = note_on(api, ivo, text)
    twin = api.make("candidate", email="home@example.org", phone="0171 2223334")
    api.make("candidate", email="home@example.org", phone="+49 171 2223334")
    shared = note_on(api, ivo, "home@example.org, 0171 2223334")
    for person in (mara, twin):
        api.act(person, "anonymise")
    assert body_of(api, note) == text
    assert api.read(shared) == shared


def test_the_records_of_someone_on_hold_stay_and_are_listed(admin, api, mara, ivo):
    note = note_on(api, ivo, f"Witness: {MARA}")
    api.update(ivo, legal_hold=True)
    api.act(mara, "anonymise")
    assert api.read(note) == note
    assert "until the hold is lifted" in privacy(admin).text

    api.update(ivo, legal_hold=False)
    privacy(admin).submit("Remove the words")
    assert body_of(api, note) == "Witness: […]"


def test_a_namesakes_mail_and_cv_are_not_deleted(app, admin, recruiter, api, job, mara, work):
    deliver(app, write_mail("Regards, Mara Lind", sender="Mara Lind <other@example.net>"))
    cv = take_in(recruiter, job, b"Name: Mara Lind\nmara.lind@example.net", "cv.txt")
    work()
    api.act(mara, "anonymise")

    [id] = inbox_ids(recruiter)
    assert "Regards, Mara Lind" in recruiter.pages.get(f"/inbox/{id}").text
    assert api.get(f"/blobs/{cv}").status_code == 200
    privacy(admin).submit("Delete the file")
    assert api.get(f"/blobs/{cv}").status_code == 404
    assert "Open passages" not in privacy(admin).submit("Keep these words everywhere").text


def test_nothing_can_be_written_on_an_anonymised_person(api, mara, application):
    api.act(mara, "anonymise")
    batch = {"unique": "id", "items": [{"id": application["id"], "cover_letter": "I am Mara"}]}
    assert api.post("/data/application/batch", batch).json["data"][0]["result"] == "error"
    about = {"application_id": application["id"]}
    under = {"parent_kind": "application", "parent_id": application["id"]}
    for type, fields in {
        "application_note": under | {"body": "Mara"},
        "task": under | {"title": "Mara"},
        "message": about,
        "offer": about,
    }.items():
        answer = api.post(f"/data/{type}", fields)
        assert answer.status_code == 409
        assert "add them as a new candidate" in answer.text
    assert api.patch(path_of(api.make("task")), under).status_code == 409
    assert api.update(application, stage="rejected")["status"] == "rejected"


def test_the_person_goes_from_attached_mail_copies_refused_forms_and_sheets(app, api, pages, stranger, job):
    theirs = write_mail("My CV", [("cv.pdf", documents.pdf("A career"))], sender=f"Mara Lind <{MARA}>")
    about_them = write_mail(f"Grüße! Try Mara Lind, {MARA}", sender="ivo@example.net", Cc=MARA)
    deliver(
        app,
        write_mail("See these", [("a.eml", theirs), ("b.eml", about_them)], sender="rita@acme.test", Cc=MARA),
    )
    assert (
        apply(stranger, job, email="mistyped", cv=file(documents.pdf("Quite private"), "cv.pdf")).status
        == 400
    )
    draft = upload(pages, "candidate", f"Mara Lind,{MARA}\nIvo Novak,ivo@example.net\n")

    api.act(api.make("candidate", name="Mara Lind", email=MARA), "anonymise")

    assert places_with(app, MARA, "mara lind") == []
    [kept] = contents_of(f"{app.instance_path}/files").values()
    assert b"ivo@example.net" in kept
    assert pages.get(draft.path).status == 200


def test_a_passage_that_is_edited_away_stays_listed_for_the_history(admin, api, mara):
    on_legal_hold = api.make("candidate", legal_hold=True)
    note = api.make("application_note", parent_id=on_legal_hold["id"], body="Ask mara@example.org")
    api.act(mara, "anonymise")
    api.update(note, body="Nothing")
    api.update(on_legal_hold, legal_hold=False)

    admin.pages.get("/settings/privacy").submit("Remove the words")
    assert "mara@" not in admin.pages.get(f"/notes/{note['id']}").text


def test_an_erased_persons_application_takes_no_label_and_stops_no_bulk_action(api, pages, mara, application):
    other = api.make("application")
    api.act(mara, "anonymise")
    assert api.patch(path_of(application), {"source_label": "Mara Lind"}).status_code == 409

    ticked = pages.get(f"/bulk/application?do=reject&id={application['id']}&id={other['id']}")
    assert "Skipped 1" in ticked.submit("Reject", rejected_reason="other", rejected_note="Too late").text
    assert api.read(other)["status"] == "rejected"
