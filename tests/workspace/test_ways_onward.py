from tests.hiring.scene import page_of


def test_an_interviewer_writes_one_scorecard_and_then_edits_it(api, interviewer):
    application = api.make("application")
    api.make("interview", application_id=application["id"], interviewer_id=interviewer.id)
    form = interviewer.pages.get(page_of(application)).follow("Write scorecard")
    assert not form.soup.select("[name^=interviewer_id]")

    back = form.submit("Save", summary="Sound")
    assert back.path == page_of(application)
    assert back.follow("Edit your scorecard").submit("Save", summary="Very sound").path == back.path
    [card] = api.list("evaluation")
    assert card["data"]["summary"] == "Very sound"
    assert card["data"]["interviewer_id"] == interviewer.id


def test_scheduling_and_writing_return_to_the_application(api, pages):
    page = pages.get(page_of(api.make("application")))
    assert page.follow("Schedule").submit("Save").path == page.path
    assert page.follow("Write").submit("Save", subject="Hello", body="Hello").path == page.path


def test_a_candidates_page_pictures_a_pdf_and_no_other_cv(api, pages):
    for name, content, pictures in [("CV.pdf", b"%PDF-1.4", 1), ("CV.txt", b"Python", 0)]:
        candidate = api.make("candidate", cv_blob_id=api.upload(content, name)["id"])
        page = pages.get(page_of(candidate))
        assert name in page.text
        assert len(page.soup.select(".viewer img")) == pictures
