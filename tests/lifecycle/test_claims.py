"""A typed address is only a claim, and one mailbox is one person."""

import pytest

from tests.careers.applicant import apply, file, publish
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.everything import addresses, fetch
from tests.support.mail import link_in

monday, job, mara, application = candidate_in_talks.FIXTURES

PAY = {"id": "pay", "label": "Pay?", "type": "text"}


@pytest.fixture
def claim(api, stranger, job, mara, smtp, work):
    """Someone has typed Mara's address into the form of Max's job."""
    api.update(mara, cv_blob_id=api.upload(b"Her real career", "cv.txt")["id"], summary="Zymurgist")
    apply(stranger, job, first_name="No", last_name="Body")
    work()
    [application] = api.list("application")
    return application


def sees(person, record):
    return person.api.get(path_of(record)).status_code == 200


@pytest.mark.slow
def test_a_typed_address_opens_nothing_of_the_stored_person(app, api, manager, interviewer, job, mara, claim):
    interview = api.make("interview", application_id=claim["id"], interviewer_id=interviewer.id)
    note = api.make("application_note", body="Zymurgist", parent_kind="application", parent_id=claim["id"])
    cv = [api.read(mara)["data"]["cv_blob_id"]]
    assert claim["data"]["fit_flags"] == ["unconfirmed"]

    for person in (manager, interviewer):
        for address in addresses(app, [job, mara, claim, interview, note], files=cv, blobs=cv):
            shown = fetch(person, address, **{"q": "lind"} if "search" in address else {}).data
            assert not any(word in shown for word in (b"Mara", b"Zymurgist", b"91827", b"real career")), (
                address
            )
    assert manager.api.get("/search?q=zymurgist&count=true").json["meta"]["total"] == 0
    assert manager.api.post(f"{path_of(claim)}/confirm").status_code == 404


@pytest.mark.parametrize("how", ["link", "button", "move"])
def test_the_person_or_a_recruiter_confirms(api, pages, manager, stranger, mara, claim, smtp, how):
    [mail] = smtp.to(MARA)
    page = stranger.get(link_in(mail))
    assert not sees(manager, mara)  # opening the link is no answer
    if how == "link":
        assert "it is confirmed" in page.submit("Yes, I confirm it").text
    else:
        pages.get(page_of(claim)).submit("Confirm" if how == "button" else "Move to Review")

    assert sees(manager, mara)
    assert api.read(claim)["data"]["fit_flags"] == []
    assert len(manager.api.get("/search?q=zymurgist").json["data"]) == 1


@pytest.mark.parametrize("how", ["rejected", "denied"])
def test_turning_a_forgery_down_confirms_nothing(api, pages, manager, stranger, mara, claim, smtp, how):
    if how == "rejected":
        pages.get(page_of(claim)).submit("Other").submit("Undo")
    else:
        stranger.get(link_in(smtp.mails[0])).submit("No, that was not me")
        assert api.read(claim)["status"] == "withdrawn"
    assert not sees(manager, mara)


def test_a_strangers_file_displaces_nothing_and_the_person_is_told(
    api, manager, stranger, job, mara, application, smtp, work
):
    api.update(mara, cv_blob_id=api.upload(b"Her real career", "real.txt")["id"])
    apply(stranger, job, cover_letter="I am a fraud", cv=file(b"Forged", "forged.txt"))
    work()

    data = api.read(application)["data"]
    assert data["cv_blob_id"] is None
    assert data["document_ids"] == []
    assert data["cover_letter"] is None
    assert "unconfirmed" in data["fit_flags"]
    assert sees(manager, application)
    page = stranger.get(link_in(smtp.to(MARA)[0]))
    assert "forged.txt" in page.text
    page.submit("No, that was not me")
    assert api.read(application)["data"]["fit_flags"] == []
    assert api.list("message", data__direction="inbound") == []


def test_a_confirmation_covers_only_what_was_shown(api, stranger, job, application, smtp, work):
    apply(stranger, job, cover_letter="Mine")
    work()
    page = stranger.get(link_in(smtp.mails[0]))
    apply(stranger, job, cover_letter="Slipped in")

    assert "Slipped in" in page.submit("Yes, I confirm it").text
    data = api.read(application)["data"]
    assert data["cover_letter"] == "Added on 1 Mar 2027:\nMine"
    assert "unconfirmed" in data["fit_flags"]


def test_a_second_submissions_answers_never_reach_interviewers(api, interviewer, stranger, job, application):
    api.update(job, screening_questions=[PAY])
    api.make("interview", application_id=application["id"], interviewer_id=interviewer.id)
    apply(stranger, job, **{"question-pay": "77777"})

    for _ in range(2):
        assert "77777" not in interviewer.pages.get(page_of(application)).text + str(
            interviewer.api.read(application)
        )
        api.post(f"{path_of(application)}/confirm")
    assert api.read(application)["data"]["answers"] == [{"id": "pay", "label": "Pay?", "value": "77777"}]


def test_another_spelling_of_a_mailbox_is_the_same_person_unless_the_name_differs(api, stranger, job):
    api.make("candidate", name="Mara Lind", email="mara.lind@gmail.com")
    apply(stranger, job, email="MaraLind+jobs@googlemail.com")
    assert len(api.list("candidate")) == 1
    apply(stranger, job, first_name="Ivo", last_name="Novak", email="mara.lind+ivo@gmail.com")
    assert len(api.list("candidate")) == 2


def test_a_script_that_writes_flags_confirms_nothing(api, manager, mara, claim):
    assert api.update(claim, fit_flags=["remote"])["data"]["fit_flags"] == ["remote", "unconfirmed"]
    assert not sees(manager, mara)


def test_hiring_someone_who_was_rejected_confirms(api, manager, claim):
    api.update(claim, stage="rejected")
    api.update(claim, stage="hired")
    assert sees(manager, claim)


def test_only_recruiters_find_what_is_unconfirmed(api, manager, stranger, job, application, work):
    other = publish(api, title="Cook", hiring_manager_id=manager.id)
    apply(stranger, other, cv=file(b"Zymurgy is my trade"))
    work()
    assert [len(each.get("/search?q=zymurgy").json["data"]) for each in (api, manager.api)] == [1, 0]


@pytest.mark.parametrize("has_a_date", [True, False])
def test_a_denied_claim_leaves_nothing_behind(api, stranger, job, mara, smtp, work, clock, has_a_date):
    if has_a_date:
        api.make("application", candidate_id=mara["id"], stage="rejected")
    clock.advance(days=20)
    apply(stranger, job, first_name="No", last_name="Body", cover_letter="Forged", cv=file(b"Forged"))
    work()
    assert "withdrawn" not in stranger.get(link_in(smtp.mails[-1])).submit("No, that was not me").text

    assert api.read(mara)["data"]["gdpr_retention_until"] == ("2027-09-01" if has_a_date else None)
    [data] = [each["data"] for each in api.list("application", data__job_id=job["id"])]
    assert data["cover_letter"] is None
    assert data["cv_blob_id"] is None
    assert data["answers"] == []


def test_the_person_picks_their_own_submission_over_an_earlier_forgery(api, stranger, job, mara, smtp, work):
    apply(stranger, job, cover_letter="I am a fraud", cv=file(b"Forged", "forged.txt"))
    apply(stranger, job, cover_letter="Mine", cv=file(b"Real", "real.txt"))
    work()
    page = stranger.get(link_in(smtp.to(MARA)[-1]))
    page.submit("Yes, I confirm it", mine=page.fields("Yes, I confirm it").getlist("mine")[1])

    data = api.list("application")[0]["data"]
    assert api.get(f"/blobs/{data['cv_blob_id']}").data == b"Real"
    assert data["fit_flags"] == ["updated"]
    assert "fraud" not in data["cover_letter"]


def test_confirming_under_a_legal_hold_keeps_the_submission(api, stranger, job, mara, application):
    apply(stranger, job, cover_letter="Mine")
    api.update(mara, legal_hold=True)
    assert "Mine" in api.act(application, "confirm")["data"]["cover_letter"]
    assert len(api.list("message", data__direction="inbound")) == 1
