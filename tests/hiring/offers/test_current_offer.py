"""One offer is the current one, and the page asks before a doubtful step."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.cast import path_of
from tests.support.mail import link_in

monday, job, mara, application = candidate_in_talks.FIXTURES


def offer_of(api, application, **terms):
    return api.make("offer", application_id=application["id"], **terms)


def salary_in_a_mail(api, application):
    return api.make("message", application_id=application["id"], body="{offer_salary}", status="queued")[
        "data"
    ]["body"]


def test_a_superseded_offer_cannot_be_revised_and_the_accepted_one_stays_current(api, pages, application):
    first = api.act(offer_of(api, application, salary_gross=50000), "send")
    second = api.act(api.update(api.act(first, "revise"), salary_gross=45000), "send")
    assert api.post(f"{path_of(first)}/revise").status_code == 409
    api.act(second, "accept")
    assert api.post(f"{path_of(first)}/revise").status_code == 409
    assert "Revise" not in pages.get(page_of(first)).texts("main button")
    offer_of(api, application, salary_gross=1)
    assert salary_in_a_mail(api, application) == "€45,000 per year"


@pytest.mark.parametrize(
    ("button", "status", "doubt"),
    [
        ("Send offer", "sent", "This offer names no pay. The start, 1 Jan 2027, is in the past."),
        (
            "Record acceptance",
            "accepted",
            "This offer has not been sent. Recording its acceptance hires Mara Lind.",
        ),
    ],
)
def test_the_page_asks_first(api, pages, application, button, status, doubt):
    offer = offer_of(api, application, start_date="2027-01-01")
    asked = pages.get(page_of(offer)).submit(button)
    assert doubt in asked.text
    assert api.read(offer)["status"] == "draft"
    asked.submit("Yes, go ahead")
    assert api.read(offer)["status"] == status


def test_a_sent_offers_page_edits_no_terms_and_only_extends_it(api, pages, stranger, application, smtp, work):
    offer = api.act(offer_of(api, application, salary_gross=50000, expires_at="2027-03-20"), "send")
    work()
    form = pages.get(f"{page_of(offer)}/edit")
    assert not form.soup.select("[name=salary_gross]")
    assert "withdraw and revise the offer" in form.submit("Save", expires_at="2027-03-10").text
    assert "has changed" not in stranger.get(link_in(smtp.mails[0])).text
    assert "are saved" in form.submit("Save", expires_at="2027-03-25").text
    assert api.read(offer)["data"]["salary_gross"] == 50000
    told = stranger.get(link_in(smtp.mails[0])).text
    assert "has changed since this letter was written. You can answer until 25 March 2027." in told


@pytest.mark.parametrize(
    ("typed", "currency", "period", "words"),
    [
        ("1250.125", "KWD", "monthly", "KWD1,250.125 per month"),
        ("15.375", "USD", "hourly", "US$15.375 per hour"),
        ("65.000", "EUR", "yearly", "€65,000 per year"),
    ],
)
def test_pay_is_not_rounded(api, pages, application, typed, currency, period, words):
    form = pages.get(f"/offers/new?application_id={application['id']}")
    assert words in form.submit("Save", salary_gross=typed, currency=currency, salary_period=period).text
    assert salary_in_a_mail(api, application) == words


def test_rejecting_a_hire_names_the_accepted_offer(api, pages, application):
    api.act(api.act(offer_of(api, application, salary_gross=50000), "send"), "accept")
    warning = "has accepted your offer (1 Mar 2027, €50,000 per year)"
    assert warning in pages.get(f"{page_of(application)}/edit").submit("Save", stage="rejected").text
    assert warning in pages.post(f"{page_of(application)}/reject", {"rejected_reason": "other"}).text
    assert api.read(application)["status"] == "hired"
    page = pages.get(f"{page_of(application)}/reject")
    assert warning in page.text
    page.submit("Other")
    assert api.read(application)["status"] == "rejected"
