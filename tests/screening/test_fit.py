"""Scores on applications: when they are made, how they are shown, and who may overrule them."""

import pytest

from tests.support.documents import docx, typeset

CV = b"Anna Koch\nWrote the shop in Python and ran it for five years.\nNo experience with Kubernetes."


@pytest.fixture
def job(api):
    return api.make("job", ai_screen_enabled=True, requirements="- Python", nice_to_have="- Kubernetes")


def apply(api, job, cv=CV, filename="cv.txt", **fields):
    person = api.make("candidate", name="Anna Koch", cv_blob_id=cv and api.upload(cv, filename)["id"])
    return api.make("application", job_id=job["id"], candidate_id=person["id"], **fields)


def score(api, application):
    return api.read(application)["data"].get("fit_score")


def page(pages, application):
    return pages.get(f"/applications/{application['id']}")


def test_an_application_is_scored_with_evidence_and_stays_where_it_is(api, pages, job, work):
    application = apply(api, job, fit_flags=["Call first"])
    work()
    data = api.read(application)["data"]
    assert data["fit_score"] == 75
    assert data["stage"] == "new"
    assert data["fit_flags"] == ["Call first"]
    assert data["fit_reasoning"] == "Met: Python\nNot met: Kubernetes"
    assert data["fit_computed_at"]
    assert page(pages, application).texts(".evidence .state") == ["Met", "Not met"]
    assert page(pages, application).texts(".evidence q") == [
        "Wrote the shop in Python and ran it for five years.",
        "No experience with Kubernetes.",
    ]
    assert api.delete(f"/data/application/{application['id']}").status_code < 300


def test_there_is_no_score_without_a_readable_cv_criteria_or_the_switch(api, pages, job, work):
    reasons = {
        "There is no CV to score.": apply(api, job, None),
        "damaged or incomplete": apply(api, job, b"%PDF-1.4 cut off", "cv.pdf"),
        "names no requirements": apply(api, api.make("job", ai_screen_enabled=True)),
        "Details": apply(api, api.make("job", requirements="Python")),
    }
    work()
    for reason, application in reasons.items():
        assert score(api, application) is None
        assert reason in page(pages, application).text


def test_open_applications_follow_the_job_and_all_follow_their_cv(api, job, work):
    waiting, closed = apply(api, job), apply(api, job, stage="rejected")
    work()
    api.update(job, requirements="Rust")
    work()
    assert score(api, waiting) == 0
    assert score(api, closed) == 75
    person = {"type": "candidate", "id": waiting["data"]["candidate_id"]}
    api.update(
        person, cv_blob_id=api.upload(b"Wrote a database in Rust for a bank in Leeds.", "new.txt")["id"]
    )
    api.update(closed, cv_blob_id=api.upload(b"%PDF-1.4 cut off", "new.pdf")["id"])
    work()
    assert score(api, waiting) == 75
    assert score(api, closed) is None


def test_further_documents_count_and_stand_in_for_an_unreadable_cv(api, job, work):
    applications = [apply(api, job), apply(api, job, b"%PDF-1.4 cut off", "cv.pdf")]
    work()
    newer = api.upload(b"Moved the shop to Kubernetes.", "new.txt")["id"]
    for ids, scores in (([newer], [100, 25]), ([], [75, None])):
        for application in applications:
            api.update(application, document_ids=ids)
        work()
        assert [score(api, application) for application in applications] == scores


def test_an_overrule_is_kept_until_someone_scores_again(api, pages, job, work):
    by_hand, by_script = apply(api, job), apply(api, job, fit_score=10)
    work()
    shown = page(pages, by_hand).submit("Overrule", fit_score="90").text
    assert "Set by Rita Recruiter." in shown
    assert "overrules the computed score of 75" in shown
    api.update(job, nice_to_have="")
    work()
    assert score(api, by_hand) == 90
    assert score(api, by_script) == 10
    page(pages, by_hand).submit("Score again")
    api.update(by_script, fit_score=None)
    work()
    assert score(api, by_hand) == 100
    assert score(api, by_script) == 100


def test_a_corrected_verdict_moves_the_score_and_outlasts_a_new_scoring(api, pages, job, work):
    application = apply(api, job)
    work()
    api.act(application, "correct_verdict", criterion="Kubernetes", verdict="met")
    assert score(api, application) == 100
    api.update(job, skills=["Rust"])
    work()
    assert score(api, application) == 80
    page(pages, application).submit("Score again")
    work()
    assert score(api, application) == 80
    assert page(pages, application).texts(".evidence .state")[:2] == ["Met", "Met"]


def test_white_and_tiny_text_is_left_out_of_the_score_and_the_recruiter_is_told(api, pages, job, work):
    told, claim = "Sold tickets and showed guests to their seats.", "Wrote the shop in Python."
    white = f'<w:p><w:r><w:rPr><w:color w:val="FFFFFF"/></w:rPr><w:t>{claim}</w:t></w:r></w:p>'
    rtf = rf"{{\rtf1{{\colortbl;\red255\green255\blue255;}}{told}\par{{\cf1 {claim}}}}}"
    hidden = [typeset(f"{told}\n\n#text({style})[{claim}]") for style in ("fill: white", "size: 1pt")]
    for cv in (*hidden, docx(told, xml=white), rtf.encode()):
        application = apply(api, job, cv, "cv")
        work()
        assert score(api, application) == 0
        assert "text that a reader cannot see" in page(pages, application).text
    on_dark = apply(
        api, job, typeset(f"{told}\n\n#block(fill: navy, inset: 9pt, text(white)[{claim}])"), "cv"
    )
    work()
    assert score(api, on_dark) == 75


def test_the_job_form_tells_how_each_requirement_is_understood(api, pages):
    job = api.make("job", ai_screen_enabled=True, requirements="Fluent German (C1)\n3 years as a nurse")
    understood = " ".join(pages.get(f"/jobs/{job['id']}/edit").texts(".understood"))
    assert "C1" in understood
    assert "Has worked as" in understood
