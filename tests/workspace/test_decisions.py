import pytest


def page_of(pages, application, query=""):
    return pages.get(f"/applications/{application['id']}{query}")


def test_deciding_in_a_pile_leads_on_and_ends_at_today(api, pages):
    older, newer = api.make("application"), api.make("application")
    page = pages.get("/").follow("Review new applications")
    assert page.path.endswith(newer["id"])
    page = page.submit("Move to Review")
    assert page.path.endswith(older["id"])
    assert page.submit("Not qualified").path == "/"
    assert api.read(newer)["status"] == "review"
    assert api.read(older)["data"]["rejected_reason"] == "not_qualified"


def test_previous_and_next_follow_the_boards_column(api, pages):
    job = api.make("job")["id"]
    top, middle, bottom = (api.make("application", job_id=job, position=place) for place in (1, 2, 3))
    api.make("application", job_id=job, position=2.5, stage="review")
    links = page_of(pages, middle).soup.select("[data-key=k], [data-key=j]")
    assert [link["href"] for link in links] == [f"/applications/{each['id']}" for each in (top, bottom)]


def test_a_rejection_mails_after_ten_minutes_and_undo_takes_it_back(api, pages, smtp, work, clock):
    kept, undone = api.make("application"), api.make("application")
    page_of(pages, kept).submit("Not qualified", rejected_note="No German")
    page_of(pages, undone).submit("Not qualified").submit("Undo")
    clock.advance(minutes=11)
    work()
    assert len(smtp.mails) == 1
    assert api.read(kept)["data"]["rejected_note"] == "No German"
    assert api.read(undone)["status"] == "new"
    assert api.read(undone)["data"]["rejected_reason"] is None


@pytest.mark.parametrize("is_automatic", [False, True])
def test_the_dialog_has_the_last_word_on_the_mail(api, pages, smtp, is_automatic):
    for template in api.list("email_template", data__category="rejection"):
        api.update(template, auto_send=is_automatic)
    page_of(pages, api.make("application")).submit("Other", send_mail=None)
    page_of(pages, api.make("application")).submit("Duplicate")
    assert api.list("message") == []
    page_of(pages, api.make("application")).submit("Other")
    assert [message["status"] for message in api.list("message")] == ["queued"]


def test_someone_in_withdrawn_gets_the_rejection_only_if_it_is_ticked(api, pages, smtp):
    for template in api.list("email_template", data__category="rejection"):
        api.update(template, auto_send=True)
    gone, misplaced = (api.make("application", stage="withdrawn")["id"] for _ in range(2))
    pages.get(f"/applications/{gone}/reject").submit("Other")
    pages.get(f"/applications/{misplaced}/reject").submit("Other", send_mail="true")
    assert [message["data"]["application_id"] for message in api.list("message")] == [misplaced]


def test_a_card_moves_without_javascript(api, pages):
    application = api.make("application")
    board = pages.get(f"/jobs/{application['data']['job_id']}/board")
    page = pages.get(board.soup.select_one(".move")["href"]).submit("Move", stage="offer")
    assert page.path == board.path
    assert api.read(application)["status"] == "offer"
