import pytest

from tests.careers.applicant import apply, publish
from tests.support.mail import link_in


@pytest.fixture
def link(api, stranger, smtp, work):
    apply(stranger, publish(api, title="Baker"), talent_pool="true")
    work()
    return link_in(smtp.mails[0])


def only(api, type):
    [record] = api.list(type)
    return record


def test_it_shows_one_application_in_neutral_words(api, stranger, link, clock):
    application = only(api, "application")
    apply(stranger, publish(api, title="Butcher"))
    assert stranger.get(link).texts("[aria-current]") == ["Received"]
    assert "Butcher" not in stranger.get(link).text

    api.update(application, stage="rejected", rejected_reason="not_qualified")
    assert stranger.get(link).texts("[aria-current]") == ["Received"]
    clock.advance(minutes=11)

    assert "The process is complete" in stranger.get(link).text
    assert "eject" not in stranger.get(link).text


def test_the_applicant_can_withdraw_but_opening_the_link_does_nothing(api, stranger, link):
    page = stranger.get(f"{link}?do=withdraw")
    assert only(api, "application")["status"] == "new"
    assert "You have withdrawn" in page.submit("Withdraw my application").text
    assert only(api, "application")["status"] == "withdrawn"


def test_a_late_withdrawal_makes_a_task(api, recruiter, stranger, link):
    api.update(only(api, "application"), stage="interview")
    stranger.get(link).submit("Withdraw my application")
    assert "Has withdrawn" in recruiter.pages.get("/").text


def test_pool_consent_counts_once_confirmed_and_can_be_taken_back(api, stranger, link):
    assert only(api, "candidate")["data"]["gdpr_consent"] is False
    page = stranger.get(link).submit("Yes, keep me in mind")
    assert only(api, "candidate")["data"]["gdpr_consent_at"]
    page.submit("Take my consent back")
    data = only(api, "candidate")["data"]
    assert data["gdpr_consent"] is False
    assert data["gdpr_consent_at"] is None


def test_requests_for_a_copy_and_for_erasure_become_one_task_each_for_an_admin(admin, stranger, link):
    page = stranger.get(link)
    for button in ("Ask for a copy", "Ask for erasure") * 2:
        page.submit(button)
    tasks = [task["data"] for task in admin.api.list("task")]
    assert [(task["assigned_to"], task["parent_kind"]) for task in tasks] == [(admin.id, "candidate")] * 2


def test_a_link_dies_with_the_address_that_it_was_sent_to(api, stranger, link):
    assert stranger.get(link[:-1] + "~").status == 404
    api.update(only(api, "candidate"), email="other@example.org")
    assert stranger.get(link).status == 404
