"""Undo says what it cannot undo, and overwrites nothing."""

import pytest

from tests.hiring.scene import page_of
from tests.support import candidate_in_talks
from tests.support.candidate_in_talks import MARA
from tests.support.mail import link_in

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
