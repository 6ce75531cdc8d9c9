"""What a job asks for, and what happens to the text and files of a form that is refused."""

import pytest

from ats.careers import uploads
from tests.careers.applicant import PERSON, apply, file, page_of, publish

QUESTIONS = [
    {"id": "shifts", "label": "Shifts", "type": "choices", "options": ["Early, mostly", "Late", "Night"]},
    {"id": "start", "label": "Start", "type": "date"},
    {"id": "licence", "label": "Licence", "type": "file", "required": True},
]


@pytest.fixture
def stored(app):
    return lambda: sum(
        path.stat().st_size for path in (app.config["ATS_INSTANCE"] / "files").rglob("*") if path.is_file()
    )


def test_several_choices_a_date_and_a_file(api, pages, stranger):
    page = stranger.get(page_of(publish(api, screening_questions=QUESTIONS)))
    ticked = [box["value"] for box in page.soup.select("[name=question-shifts]")][::2]
    page = page.submit(
        "Send application", PERSON | {"question-shifts": ticked, "question-start": "2027-04-01"}
    )
    assert page.texts(".error") == ["This is required."]
    page.submit("Send application", {"question-licence": file(b"Licensed", "licence.txt")})
    (application,) = api.list("application")
    answers = application["data"]["answers"]
    assert [each["value"] for each in answers] == [["Early, mostly", "Night"], "2027-04-01", "licence.txt"]
    assert len(api.update(application, answers=answers)["data"]["document_ids"]) == 1
    assert "Early, mostly, Night Start 1 Apr 2027" in pages.get(f"/applications/{application['id']}").text


def test_required_fields_and_a_single_name(api, stranger):
    job = publish(api, required_fields=["cv", "phone", "cover_letter"])
    assert len(apply(stranger, job).texts(".error")) == 3
    apply(
        stranger, job, first_name="", last_name="Sukarno", phone="030 1234", cover_letter="Hello", cv=file()
    )
    assert [each["data"]["name"] for each in api.list("candidate")] == ["Sukarno"]
    assert api.patch(f"/data/job/{job['id']}", {"required_fields": ["photo"]}).status_code == 400


def test_an_empty_file_is_refused_and_the_text_kept(api, stranger):
    page = apply(stranger, publish(api), cv=file(b"", "cv.pdf"), cover_letter="My words")
    assert "“cv.pdf” is empty" in page.text
    assert page.fields("Send application")["cover_letter"] == "My words"
    assert api.list("application") == []


def test_a_job_that_closed_meanwhile_gives_the_letter_back(api, stranger, stored):
    job, anything = publish(api), publish(api, listing="open_application")
    form = stranger.get(page_of(job))
    api.update(job, status="closed")
    page = form.submit("Send application", PERSON, cover_letter="My words", cv=file())
    assert page.status == 409
    assert page.soup.textarea.get_text() == "My words"
    assert stored() == 0
    page.submit("Use it for an open application").submit("Send application")
    (application,) = api.list("application", data__job_id=anything["id"])
    assert application["data"]["cover_letter"] == "My words"


def test_a_submission_has_a_total_and_refused_ones_a_quota(api, stranger, stored, monkeypatch):
    monkeypatch.setattr(uploads, "TOTAL_BYTES", 500)
    monkeypatch.setattr(uploads, "QUOTA_BYTES", 700)
    job = publish(api)
    page = apply(stranger, job, documents=[file(bytes(300)), file(bytes(300))])
    assert page.status == 413
    assert stored() == 0
    for _ in range(4):
        page = apply(stranger, job, email="wrong", cv=file(bytes(300)))
    assert stored() == 600
    assert "attach these again: cv.txt" in page.text
    apply(stranger, job, cv=file(bytes(400)))
    assert api.list("application")[0]["data"]["cv_blob_id"]


def test_the_source_is_named_in_the_companys_language(api, stranger):
    stranger.get(page_of(publish(api, language="de"))).submit("Bewerbung absenden", PERSON)
    assert [each["data"]["name"] for each in api.list("source")] == ["Careers page"]
