"""A private link reaches only its person, and a variable gives a token nothing that its scopes do not."""

import pytest

from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.cast import path_of
from tests.support.mail import link_in, text_of

monday, job, mara, application = candidate_in_talks.FIXTURES

THIEF = "thief@example.com"
ELSEWHERE = [{"to_address": THIEF}, {"cc_addresses": [THIEF]}]


@pytest.fixture
def link(api, application, smtp, work):
    api.act(api.make("offer", application_id=application["id"], salary_gross=64738), "send")
    work()
    return link_in(smtp.mails.pop())


def queue(api, application, body, **fields):
    return api.post(
        "/data/message", {"application_id": application["id"], "body": body, "status": "queued", **fields}
    )


@pytest.mark.parametrize("to", ELSEWHERE)
def test_a_link_goes_to_no_other_address_and_with_no_copy(api, application, link, smtp, work, to):
    for body in ("{offer_url}", "{status_url}", f"http://hire.test{link}"):
        answer = queue(api, application, body, **to)
        assert answer.status_code == 400
        assert list(answer.json["errors"]) == list(to)
    queued = queue(api, application, "{offer_url}").json
    assert api.patch(path_of(queued), to).status_code == 400
    work()
    assert [mail.recipients for mail in smtp.mails] == [[MARA]]


def test_a_pasted_link_goes_to_no_other_candidate(api, link):
    assert (
        "someone else's private link"
        in queue(api, api.make("application"), f"http://hire.test{link}").json["detail"]
    )


@pytest.mark.parametrize("to", ELSEWHERE)
def test_a_token_cannot_mail_itself_what_it_may_not_read(recruiter, application, link, to):
    narrow = recruiter.api_with("message:create")
    assert queue(narrow, application, "{offer_salary} {offer_url}", **to).status_code in (400, 403)
    assert "offer:read" in queue(narrow, application, "{offer_salary}", **to).json["detail"]
    assert (
        queue(
            recruiter.api_with("message:create", "offer:read"), application, "{offer_salary}", **to
        ).status_code
        == 201
    )


def test_a_token_can_greet_the_candidate_without_reading_the_greeting(
    api, recruiter, application, link, smtp, work
):
    narrow = recruiter.api_with("message:*")
    message = queue(narrow, application, "Dear {candidate_name}: {offer_salary}").json
    assert narrow.patch(path_of(message), {"to_address": THIEF}).status_code == 403
    work()

    assert message["data"]["body"] is narrow.read(message)["data"]["body"] is None
    assert (
        api.read(message)["data"]["body"] == text_of(smtp.to(MARA)[0]) == "Dear Mara Lind: €64,738 per year"
    )


def test_a_token_cannot_get_the_link_by_changing_the_address(recruiter, mara, application, link, smtp, work):
    narrow = recruiter.api_with("message:create", "candidate:update")
    narrow.update(mara, email=THIEF)
    assert queue(narrow, application, "{offer_url}").status_code == 403
    work()
    assert smtp.mails == []


def test_links_that_went_to_a_mistyped_address_end_and_new_ones_are_mailed(
    api, stranger, mara, application, link, smtp, work
):
    api.make("interview", application_id=application["id"], slots=["2027-03-09T10:00Z"], send_invite=True)
    work()
    old = [link, link_in(smtp.mails.pop())]
    api.update(mara, email="right@example.org")
    work()

    assert [stranger.get(each).status for each in old] == [404, 404]
    assert [stranger.get(link_in(mail)).status for mail in smtp.to("right@example.org")] == [200, 200]


def test_an_old_offer_link_ends_though_its_mail_was_deleted(api, stranger, mara, application, smtp, work):
    api.act(api.make("offer", application_id=application["id"]), "send")
    work()
    api.delete(path_of(api.list("message")[0]))
    api.update(mara, email="right@example.org")
    assert stranger.get(link_in(smtp.mails[0])).status == 404


def test_a_token_that_changes_the_address_gets_no_offer(api, recruiter, mara, application, smtp, work, clock):
    api.act(api.make("offer", application_id=application["id"], salary_gross=64738), "send")
    api.make("email_template", body="{offer_salary} {offer_url}", stage_trigger="hired", auto_send=True)
    narrow = recruiter.api_with("candidate:update", "application:update")

    narrow.update(mara, email="thief@example.com")
    assert narrow.patch(path_of(application), {"stage": "hired"}).status_code == 403
    clock.advance(minutes=11)
    work()
    assert smtp.mails == []
    assert [each["status"] for each in api.list("message")] == ["draft"]
