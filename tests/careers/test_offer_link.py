from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from tests.support.mail import link_in, text_of


@pytest.fixture
def offer(api, smtp):
    return api.act(api.make("offer", expires_at=(datetime.now(UTC) + timedelta(hours=1)).isoformat()), "send")


@pytest.fixture
def link(offer, smtp, work):
    work()
    return link_in(smtp.mails[0])


def test_opening_changes_nothing_and_shows_the_letter_as_sent(api, offer, link, stranger):
    api.update({"type": "candidate", "id": offer["data"]["candidate_id"]}, name="Renamed")
    page = stranger.get(link)
    assert "Dear Candidate" in page.text
    assert "noindex" in page.response.headers["X-Robots-Tag"]
    assert page.follow("Download the letter as a PDF").response.data.startswith(b"%PDF")
    assert [stranger.get(link + end).status for end in ("/decline", "/accept", "x")] == [200, 405, 404]
    assert api.read(offer) == offer


def test_declining_tells_the_sender_why(api, recruiter, offer, link, stranger, smtp, work):
    form = stranger.get(link).follow("Decline…")
    assert form.submit("Decline the offer", decline_reason="x" * 601).status == 400
    assert "You have declined" in form.submit("Decline the offer", decline_reason="Too far away").text
    assert "You have declined" in stranger.post(f"{link}/accept").text
    work()
    (mail,) = smtp.to(recruiter.email)
    assert "has declined" in mail["Subject"]
    assert "Too far away" in text_of(mail)


def test_simultaneous_answers_make_one_decision(app, api, recruiter, offer, link, smtp, work):
    with ThreadPoolExecutor(4) as pool:
        replies = pool.map(lambda end: app.test_client().post(link + end), ["/accept", "/decline"] * 2)
        assert {reply.status_code for reply in replies} == {303}
    work()
    status, stage = api.read(offer)["data"]["status"], api.list("application")[0]["data"]["stage"]
    assert (status, stage) in [("accepted", "hired"), ("declined", "offer")]
    assert len(smtp.to(recruiter.email)) == 1


def test_leaving_sent_ends_the_link_for_good(api, offer, link, stranger):
    for status in ("withdrawn", "sent", "draft"):
        api.update(offer, status=status)
        assert "no longer open" in stranger.post(f"{link}/accept").text
        assert stranger.get(f"{link}/letter.pdf").status == 404
    api.act(offer, "send")
    assert stranger.post(f"{link}/accept").status == 404


def test_the_link_hires_nobody_after_the_date_or_on_a_closed_application(api, offer, link, stranger):
    with time_machine.travel(datetime.now(UTC) + timedelta(hours=2)):
        assert "has expired" in stranger.post(f"{link}/accept").text
    api.update(api.list("application")[0], stage="withdrawn")
    assert "no longer open" in stranger.post(f"{link}/accept").text
    assert api.read(offer)["data"]["status"] == "sent"


def test_an_archived_offer_takes_no_answer_until_it_is_restored(api, offer, link, stranger):
    api.act(offer, "archive")
    assert "no longer open" in stranger.post(f"{link}/accept").text
    api.act(offer, "unarchive")
    assert "You have accepted" in stranger.post(f"{link}/accept").text


@pytest.mark.parametrize("change", ["rejected", "archived", "lapsed"])
def test_a_waiting_mail_stays_when_its_link_has_ended(api, offer, smtp, work, change):
    if change == "rejected":
        api.update(api.list("application")[0], stage="rejected")
    elif change == "archived":
        api.act(offer, "archive")
    else:
        api.update(offer, expires_at=(datetime.now(UTC) - timedelta(minutes=1)).isoformat())
    work()
    assert not smtp.mails
    [message] = api.list("message")
    assert message["data"]["status"] == "failed"
    assert "link stopped working" in message["data"]["error"]
    assert api.post(f"/data/message/{message['id']}/send").status_code == 409
    work()
    assert smtp.mails == []
    assert api.read(message)["data"]["status"] == "failed"


def test_a_mail_that_was_kept_back_can_go_once_its_link_works_again(api, offer, smtp, work, stranger):
    api.act(offer, "archive")
    work()
    api.act(offer, "unarchive")
    api.act(api.list("message")[0], "send")
    work()
    assert "You have accepted" in stranger.post(f"{link_in(smtp.mails[0])}/accept").text
