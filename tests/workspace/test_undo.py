"""Undo says what it cannot undo, and overwrites nothing."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.mail import link_in, text_of

monday, job, mara, application = candidate_in_talks.FIXTURES


def test_undo_says_that_the_rejection_has_left_and_no_second_one_follows(
    pages, application, smtp, work, clock
):
    rejected = pages.get(page_of(application)).submit("Other")
    clock.advance(minutes=11)
    work()
    undone = rejected.submit("Undo")
    assert "The mail to Mara Lind has already gone out" in undone.text
    assert "They have already been sent a rejection" in undone.submit("Other").text
    clock.advance(minutes=11)
    work()
    assert len(smtp.to(MARA)) == 1


def test_undo_leaves_those_who_were_moved_on_and_gives_the_others_their_place(api, pages, job):
    first, second, _third = (api.make("application", job_id=job["id"]) for _ in range(3))
    moved = pages.get(f"/bulk/application?do=move&id={first['id']}&id={second['id']}").submit(
        "Move", stage="review"
    )
    api.update(first, stage="offer")
    assert "Not undone, because something has changed since: Candidate" in moved.submit("Undo").text
    assert api.read(first)["status"] == "offer"
    assert api.read(second)["status"] == "new"
    assert api.read(second)["data"]["position"] == second["data"]["position"]


def test_undoing_a_reopening_brings_the_reason_back(api, pages, application):
    api.act(application, "reject", rejected_reason="ghosted", rejected_note="Twice")
    pages.get(page_of(application)).submit("Review").submit("Undo")
    assert api.read(application)["data"]["rejected_reason"] == "ghosted"
    assert api.read(application)["data"]["rejected_note"] == "Twice"


def test_moving_many_offers_one_list_and_rejects_nobody(api, pages, application):
    address = f"/bulk/application?do=move&id={application['id']}"
    assert len(pages.get(address).soup.select("main select")) == 1
    assert "Rejected" not in pages.get(address).texts("main option")
    assert pages.post(address, {"stage": "rejected"}).status == 400
    assert api.read(application)["status"] == "interview"


@pytest.mark.parametrize("way", ["undo", "edit"])
def test_reopening_a_job_takes_its_rejections_back(api, pages, job, application, smtp, work, clock, way):
    closed = pages.get(f"{page_of(job)}/close").submit("Close job")
    assert "1 person is turned down. 1 mail goes out on 1 Mar 2027, 10:10." in closed.text
    if way == "undo":
        closed.submit("Undo")
    else:
        api.update(job, status="open")
    clock.advance(minutes=11)
    work()
    assert api.read(job)["status"] == "open"
    assert api.read(application)["status"] == "interview"
    assert smtp.mails == []


def test_reopening_a_job_leaves_those_who_have_been_told(api, job, application, smtp, work, clock):
    api.act(job, "close", reject_remaining=True, send_mail=True)
    clock.advance(minutes=11)
    work()
    api.update(job, status="open")
    assert api.read(application)["status"] == "rejected"


def test_a_stale_page_does_not_turn_filled_into_closed(api, pages, job, application):
    stale = pages.get(f"{page_of(job)}/close")
    api.act(job, "close", status="filled")
    refused = stale.submit("Close job")
    assert "Its status is “Filled”" in refused.text
    assert api.read(application)["status"] == "interview"
    refused.submit("Close job")
    assert api.act(job, "close")["status"] == "filled"


def test_moving_to_the_pool_asks_for_consent_and_the_pool_names_who_lacks_it(
    api, pages, stranger, application, smtp, work, clock
):
    assert "The mail goes out on" in pages.get(page_of(application)).submit("Talent pool").text
    pool = f"{page_of(api.make('job'))}/pool"
    assert "left out until they agree to it: Mara Lind" in pages.get(pool).text
    clock.advance(minutes=11)
    work()
    [mail] = smtp.to(MARA)
    stranger.get(link_in(mail)).submit("Yes, keep me in mind")
    assert "left out" not in pages.get(pool).text


def test_lifting_a_legal_hold_asks_first(api, pages, mara):
    api.update(mara, legal_hold=True)
    asked = pages.get(page_of(mara)).submit("Lift the hold")
    assert api.read(mara)["data"]["legal_hold"] is True
    asked.submit("Yes, go ahead")
    assert api.read(mara)["data"]["legal_hold"] is False


def test_undoing_a_reopening_sends_no_rejection_by_itself(api, pages, application, smtp, work, clock):
    api.make("email_template", category="rejection", body="No", stage_trigger="rejected", auto_send=True)
    api.act(application, "reject", rejected_reason="other", send_mail=False)
    undone = pages.get(page_of(application)).submit("Review").submit("Undo")
    assert "No rejection mail waits for Mara Lind" in undone.text
    clock.advance(minutes=11)
    work()
    assert smtp.mails == []


def test_undo_leaves_a_later_rejection_that_looks_the_same(api, pages, application, smtp):
    rejected = pages.get(page_of(application)).submit("Other")
    api.update(application, stage="offer")
    api.act(application, "reject", rejected_reason="other")
    assert "Not undone" in rejected.submit("Undo").text
    assert api.read(application)["status"] == "rejected"


def test_undo_does_not_move_away_from_an_offer_that_is_out(api, pages, application):
    moved = pages.get(page_of(application)).submit("Move to Offer")
    api.act(api.make("offer", application_id=application["id"]), "send")
    assert "Not undone" in moved.submit("Undo").text


def test_undoing_a_rejection_lets_the_stages_mail_leave(api, pages, application, smtp, work, clock):
    api.make("email_template", subject="Good news", body="Hello", stage_trigger="offer", auto_send=True)
    pages.get(page_of(application)).submit("Move to Offer").submit("Other").submit("Undo")
    clock.advance(minutes=11)
    work()
    assert [each["Subject"] for each in smtp.mails] == ["Good news"]


def test_reopening_a_job_leaves_an_earlier_rejection(api, job, application, smtp, clock):
    api.act(application, "reject", rejected_reason="position_filled", send_mail=True, send_when="three_days")
    clock.advance(days=1)
    api.update(api.act(job, "close"), status="open")
    assert api.read(application)["status"] == "rejected"


def test_a_token_without_the_scope_reopens_no_application(api, recruiter, job, application):
    api.act(job, "close", reject_remaining=True)
    recruiter.api_with("job:update", "job:read").update(job, status="open")
    assert api.read(application)["status"] == "rejected"


def test_someone_who_was_told_is_not_turned_down_again_by_the_pool(
    api, pages, application, smtp, work, clock
):
    for button in ("Other", "Talent pool"):
        pages.get(page_of(application)).submit(button)
        clock.advance(minutes=11)
        work()
    assert "please confirm it here" in text_of(smtp.mails[1])
    assert "cannot offer" not in text_of(smtp.mails[1])
    assert (
        "The last that they heard from you is a rejection"
        in pages.get(page_of(application)).submit("Review").text
    )
