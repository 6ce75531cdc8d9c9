"""An offer's record agrees with the letter that went out, and money has its currency and period."""

import json

import pytest

from tests.careers.applicant import page_of as posting_of
from tests.careers.applicant import publish
from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.cast import path_of

monday, job, mara, application = candidate_in_talks.FIXTURES


def test_no_change_of_status_frees_the_terms_of_a_sent_letter(api, application):
    offer = api.act(api.make("offer", application_id=application["id"], salary_gross=60000), "send")
    for status in ("draft", "sent", "accepted"):
        assert api.patch(path_of(offer), {"status": status, "salary_gross": 1}).status_code == 409
        api.update(offer, status=status)
        answer = api.patch(path_of(offer), {"salary_gross": 1, "letter_blob_id": None})
        assert answer.status_code == 409
        assert list(answer.json["errors"]) == ["salary_gross", "letter_blob_id"]
    assert api.read(offer)["data"]["salary_gross"] == 60000


def test_an_offer_that_went_out_some_other_way_stays_correctable(api):
    offer = api.make("offer", status="sent", salary_gross=6000)
    assert api.update(offer, status="accepted", salary_gross=60000)["data"]["salary_gross"] == 60000
    assert api.update(offer, salary_gross=61000)["data"]["salary_gross"] == 61000


def test_the_form_proposes_the_jobs_period_and_warns_outside_its_range(api, pages, job, application):
    api.update(job, salary_period="month", salary_min=3400, salary_max=4000)
    form = pages.get(f"/offers/new?application_id={application['id']}")
    assert form.fields("Save")["salary_period"] == "monthly"

    page = form.submit("Save and send", salary_gross="3800", salary_period="yearly")
    assert "€3,800 per year is outside the job's range of €3,400 – €4,000 per month" in page.text
    assert [each["status"] for each in api.list("offer")] == ["draft"]
    assert "€3,800 per month" in form.submit("Save and send", salary_gross="3800").text
    assert [each["status"] for each in api.list("offer")] == ["draft", "sent"]


def test_the_warning_tells_a_manager_nothing_of_a_private_range(api, manager, job, application):
    api.update(job, salary_min=50000, salary_max=60000, salary_visibility="private")
    offer = manager.api.create("offer", application_id=application["id"], salary_gross=70000)
    assert "range" not in manager.pages.get(page_of(offer)).text


def test_a_missing_currency_is_the_jobs_then_the_companys_and_a_letter_keeps_its_own(
    api, pages, job, application
):
    offer = api.make("offer", application_id=application["id"], salary_gross=60000)
    assert "€60,000 per year" in pages.get("/offers").text
    api.update(job, currency="GBP")
    api.act(offer, "send")
    api.update(job, currency="CHF")
    assert pages.get(page_of(offer)).text.count("£60,000 per year") == 2  # in the letter and beside it
    assert api.read(offer)["data"]["currency"] is None


@pytest.mark.parametrize(
    ("typed", "code"),
    [(None, "EUR"), ("€", "EUR"), ("Euro", "EUR"), ("chf", "CHF"), ("$", "USD"), ("Taler", None)],
)
def test_markup_has_an_iso_code_or_no_pay(api, stranger, typed, code):
    job = publish(api, salary_min=100, currency=typed)
    page = stranger.get(posting_of(job))
    markup = json.loads(page.soup.find("script", type="application/ld+json").string)
    assert markup.get("baseSalary", {}).get("currency") == code
    assert "from 100 per" not in page.text + stranger.get("/careers/feed.xml").response.text
    assert api.read(job)["data"]["currency"] == typed
