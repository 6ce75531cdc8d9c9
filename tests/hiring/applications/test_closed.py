"""A closed application changes only by a deliberate act on that one."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.workspace.test_bulk import tick

monday, job, mara, application = candidate_in_talks.FIXTURES


def test_rejecting_the_rest_spares_the_hire_and_says_so(api, pages, job, application, smtp, work, clock):
    api.update(application, stage="hired")
    rest = api.make("application", job_id=job["id"])

    page = tick(pages, "/applications", [application, rest], "Reject")
    assert "closed and will be skipped" in page.text
    page = page.submit("Reject", rejected_reason="other", send_mail="true")
    clock.advance(minutes=11)
    work()

    assert "Skipped 1 closed application: Mara Lind (Hired)" in page.text
    assert [api.read(each)["status"] for each in (application, rest)] == ["hired", "rejected"]
    assert len(smtp.mails) == 1
    assert smtp.to("mara@example.org") == []


@pytest.mark.parametrize("stage", ["hired", "rejected", "withdrawn", "talent_pool"])
def test_moving_many_skips_the_closed_but_a_batch_is_deliberate(api, pages, application, stage):
    api.update(application, stage=stage)
    tick(pages, "/applications", [application], "Move").submit("Move", stage="review")
    assert api.read(application)["status"] == stage

    api.post(
        "/data/application/batch", {"unique": "id", "items": [{"id": application["id"], "stage": "review"}]}
    )
    assert api.read(application)["status"] == "review"


@pytest.mark.parametrize("button", ["Move to Offer", "Other", "Talent pool"])
def test_a_page_that_is_older_than_the_hire_changes_nothing(api, pages, application, button):
    page = pages.get(page_of(application))
    api.update(application, stage="hired")

    assert "has been moved to Hired meanwhile" in page.submit(button).text
    assert api.read(application)["status"] == "hired"


def test_a_second_click_on_reject_is_no_error(pages, application):
    page = pages.get(page_of(application))
    assert [page.submit("Other").status for _ in range(2)] == [200, 200]


@pytest.mark.parametrize("many", [False, True])
def test_undo_does_not_reopen_what_has_closed_since(api, pages, application, many):
    if many:
        page = tick(pages, "/applications", [application], "Move").submit("Move", stage="offer")
    else:
        page = pages.get(page_of(application)).submit("Move to Offer")
    api.update(application, stage="hired")

    page.submit("Undo")
    assert api.read(application)["status"] == "hired"


def test_a_drafts_button_hires_nobody_who_is_rejected_or_too_late(api, pages, application):
    offer = api.make("offer", application_id=application["id"])
    page = pages.get(page_of(offer))
    api.update(application, stage="rejected")
    assert "Record acceptance" not in pages.get(page_of(offer)).text
    assert "The application is closed" in page.submit("Record acceptance").text

    api.update(application, stage="interview")
    api.update(offer, expires_at="2027-02-01")
    assert "has passed" in page.submit("Record acceptance").text
    assert api.read(offer)["status"] == "draft"
    assert api.read(application)["status"] == "interview"

    api.update(offer, status="accepted")  # an edit stays free, for old data
    assert api.read(application)["status"] == "hired"
